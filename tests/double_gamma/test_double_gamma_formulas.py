"""Every loop, and the tests' own reference, against formulas other than the one that they share."""

import formulas
import numpy as np
import pytest
from flint import acb, arb, ctx

from support import reference
from support.calls import evaluate
from support.families.double_gamma import NAMES
from support.functions import COMPLEX, REAL
from support.reference import ball

BITS = 256


@pytest.fixture(autouse=True)
def precision():
    with ctx.workprec(BITS):
        yield


@pytest.fixture(params=["reference", "ufunc"])
def check(request):
    """check(name, expected, (weight, z, parameter), ...): the weighted sum of the values is as expected."""
    return check_reference if request.param == "reference" else check_ufunc


def check_reference(name, expected, *terms):
    found = sum(weight * reference.true_value(name, tuple(point)) for weight, *point in terms)
    assert abs(found - expected) < 1e-36 * abs(expected).max(1), (name, terms, found, expected)


def check_ufunc(name, expected, *terms):
    """In each loop that takes these arguments, which must be exact even in single precision."""
    weights, *columns = zip(*terms, strict=True)
    for code in COMPLEX if any(map(np.iscomplexobj, columns)) else REAL + COMPLEX:
        arguments = [np.array(column, code) for column in columns]
        assert all(np.array_equal(*pair) for pair in zip(arguments, map(np.array, columns), strict=True))
        values = list(map(ball, evaluate(name, *arguments)[0]))
        found = sum(weight * f for weight, f in zip(weights, values, strict=True))
        allowed = sum(
            reference.bound(name, tuple(t[1:]), code, f) for t, f in zip(terms, values, strict=True)
        )
        assert abs(found - expected) <= allowed, (name, code, terms, found, expected)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("z", "b"),
    [(0.75, 0.875), (1.25 - 1.5j, 1.875), (1 + 0.25j, 0.75 + 0.375j), (0.875, 1.25 - 0.75j), (3.5, 5.25)],
)
def test_integral_representation(check, name, z, b):
    check(name, formulas.by_integral(name, acb(z), acb(b)), (1, z, b))


# Reciprocals are exact only for these. A point and its neighbours are outside the cones of every one.
PARAMETERS = [1.0, 2.0, 1 / 64, 1 + 1j, 2 - 2j]
POINTS = [0.25 + 7.5j, -2.125 - 9j, 3.5 + 90j]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("b", [*PARAMETERS, 0.875, 11.5, 1.25 + 0.375j])
def test_both_shift_equations(check, name, b):
    steps = [1.0, b] if name == "logdoublebarnesg" else [b, 1 / b] if b in PARAMETERS else [b]
    for step in steps:
        for z in POINTS:
            check(name, formulas.shift(name, acb(z), acb(step), acb(b)), (1, z + step, b), (-1, z, b))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("b", PARAMETERS[1:])
def test_the_periods_can_change_places(check, name, b):
    for z in [0.375, *POINTS]:
        if name != "logdoublebarnesg":
            check(name, acb(0), (1, z, b), (-1, z, 1 / b))
            continue
        w, tau = acb(z), acb(b)  # the modular transformation
        factor = (
            w * (1 - 1 / tau) * (2 * arb.pi()).log() / 2 + ((w - w * w) / (2 * tau) + w / 2 - 1) * tau.log()
        )
        check(name, factor, (1, z, b), (-1, z / b, 1 / b))


@pytest.mark.parametrize("z", [0.375, 1.0, 3.0, 41.5, 2.5 + 1j, -7.375 + 0.25j, -3.5 + 0j, 5 - 60j, -90 - 1j])
def test_tau_1_gives_barnes_g(check, z):
    check("logdoublebarnesg", reference.true_value("logbarnesg", z), (1, z, 1.0))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("parameter", [2.0, 0.5, 1.5])
def test_rational_periods_give_a_finite_product(check, name, parameter):
    ratio = parameter if name == "logdoublebarnesg" else parameter**2
    for z in 0.625, 1.75 - 2j, -4.0625 + 0j, 6.0625 + 0j, -11.5 + 0.5j:
        expected = formulas.by_product(name, acb(z), acb(parameter), *ratio.as_integer_ratio())
        check(name, expected, (1, z, parameter))


@pytest.mark.parametrize("b", [*PARAMETERS, 0.875, 37.25, 0.5 + 1.75j])
def test_special_values_of_the_double_sine(check, b):
    check("logdoublesine", -acb(2).log() / 2, (1, b / 2, b))
    check("logdoublesine", acb(b).log(), (1, b, b))


@pytest.mark.parametrize("b", PARAMETERS)
def test_normalisation(check, b):
    for name in NAMES:
        check(name, acb(0), (1, 1.0 if name == "logdoublebarnesg" else (b + 1 / b) / 2, b))


@pytest.mark.parametrize("z", [0.5 + 0.125j, -6.25 + 0.5j, 17 + 2j, -1000 + 40j, 2.0**40 * (3 + 1j)])
def test_the_double_sine_at_b_1_is_a_dilogarithm(check, z):
    check("logdoublesine", formulas.sine_by_dilogarithm(acb(z)), (1, z, 1.0))


@pytest.mark.parametrize(
    ("z", "b"), [(0.5 + 2j, 1 + 0.25j), (-3 + 5j, 0.5 - 0.5j), (9j, 0.375 + 2j), (4 + 30j, 20 + 9j)]
)
def test_the_double_sine_at_complex_b_is_a_series(check, z, b):
    check("logdoublesine", formulas.sine_by_series(acb(z), acb(b)), (1, z, b))
