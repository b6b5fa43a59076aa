"""The yardstick itself: its values agree with other sources, and it rejects wrong results."""

from fractions import Fraction

import mpmath
import numpy as np
import pytest
from flint import acb, ctx

from support import reference
from support.families import families
from support.functions import NAMES
from support.reference import ball, error, share_of_bound, true_value

EPS = np.finfo(float).eps
MPMATH = {
    "loggamma": mpmath.loggamma,
    "gamma": mpmath.gamma,
    "barnesg": mpmath.barnesg,
    "rgamma": mpmath.rgamma,
    "digamma": mpmath.digamma,
    "dlogbarnesg": lambda z: mpmath.diff(mpmath.barnesg, z) / mpmath.barnesg(z),
    "dilog": lambda z: mpmath.polylog(2, z),
}


@pytest.mark.parametrize("name", MPMATH)
@pytest.mark.parametrize("z", [0.3, -2.5, -4.25 + 0.5j, 2.5 - 7j, -41.75 - 0.125j])
def test_values_agree_with_mpmath(name, z):
    with mpmath.workdps(30):
        expected = complex(MPMATH[name](z))
    assert complex(true_value(name, z)) == pytest.approx(expected, rel=4 * EPS, abs=0)


@pytest.mark.parametrize(
    "z", [1 + 1e-50j, 2 + 1e-60j, 3 + 1e-50j, 1e-70j, -3 + 1e-60j, -45.5, -50 + 1e-30j, -60.2 + 3j, 1e61j]
)
@pytest.mark.parametrize(("name", "method"), [("loggamma", acb.lgamma), ("logbarnesg", acb.log_barnes_g)])
def test_shortcuts_agree_with_plain_arb(name, method, z):
    with ctx.workprec(1000):
        expected = method(ball(z))
    assert expected.rel_accuracy_bits() > 200
    assert true_value(name, z).overlaps(expected)


@pytest.mark.parametrize("z", [0.3, -2.5, -4.25 + 0.5j, -30.5 - 1e-9j, -3 + 40j, 1e13 + 1e13j, 1e-30j])
@pytest.mark.parametrize("n", [0, 1, 2, 9, 20])
def test_polygamma_agrees_with_mpmath(n, z):
    with mpmath.workdps(80):
        expected = mpmath.mpc(mpmath.psi(n, z))
        with ctx.workprec(256):
            assert (
                abs(true_value("polygamma", (n, z)) / acb(str(expected.real), str(expected.imag)) - 1) < 1e-37
            )


@pytest.mark.parametrize(
    "point",
    [
        (0.3, 2.5, -1.25),
        (1, 1e-80, 1e-40),
        (2, 1e-50, 1e-20),
        (-2.5 + 1e-90j, -3e-90j, 4 + 1e-90j),
        (-2.5 + 1e-90j, -3e-90j, 1e-85 - 1e-90j),
        (-45.25 + 0.5j, 1, 1e-100),
        (1e70, 3, 1e60j),
        (1e25 + 1e25j, -1e25 - 1e25j + 2**40, 0.5),
    ],
)
def test_differences_agree_with_plain_arb(point):
    def log_g(z):
        return z.log_barnes_g() if z.imag >= 0 else z.conjugate().log_barnes_g().conjugate()

    with ctx.workprec(900):
        z, a, b = map(ball, point)
        first = log_g(z + a) - log_g(z)
        plain = {
            ("loggamma_diff", point[:2]): (z + a).lgamma() - z.lgamma(),
            ("logbarnesg_diff", point[:2]): first,
            ("logbarnesg_diff2", point): log_g(z + a + b) - log_g(z + b) - first,
        }
        for (name, arguments), expected in plain.items():
            assert abs(true_value(name, arguments) / expected - 1) < 2**-127, name


@pytest.mark.parametrize(("name", "steps"), [("loggamma_diff", (2,)), ("logbarnesg_diff2", (2, -3))])
@pytest.mark.parametrize("side", [1, -1])
def test_poles_that_cancel_give_the_limit(name, steps, side):
    limit = complex(true_value(name, (complex(-3, side * 1e-30), *steps)))
    assert complex(true_value(name, (complex(-3, side * 0.0), *steps))) == pytest.approx(limit)


@pytest.mark.parametrize(
    ("name", "point", "is_allowed"),
    [
        ("digamma", 1.4616321449683622, True),
        ("digamma", -3 + 2**-51, False),
        ("loggamma_diff", (1.4616321449683622, 2.0**-60), True),
        ("loggamma_diff", (1, 1 + EPS), False),
        ("logbarnesg_diff", (1 + EPS, 1), False),
        ("logbarnesg_diff2", (1, 1, 1 + EPS), False),
    ],
)
def test_only_zeros_with_no_closed_form_have_an_allowance(name, point, is_allowed):
    assert (
        families()[name].allowance(name, point, np.dtype(float), true_value(name, point)) > 0
    ) == is_allowed


def test_the_families_describe_just_the_functions_that_there_are():
    assert set(families()) == set(NAMES)


def test_the_sign_of_zero_picks_the_side_of_the_cut():
    for side in (1, -1):
        for name, x in [("loggamma", -2.5), ("logbarnesg", -2.5), ("dilog", 2.5)]:
            limit = complex(true_value(name, complex(x, side * 1e-30)))
            assert complex(true_value(name, complex(x, side * 0.0))) == pytest.approx(limit)


def test_pairs_and_fractions_are_exact():
    assert true_value("loggamma", (1.0, 2.0**-100)).overlaps(true_value("loggamma", 1 + Fraction(1, 2**100)))
    assert float(true_value("loggamma", (1.0, 2.0**-100)).real) * 2.0**100 == pytest.approx(-np.euler_gamma)
    assert float(true_value("gamma", Fraction(1, 3)).real) == pytest.approx(float(mpmath.gamma("1/3")))


def test_a_pole_has_no_value():
    with pytest.raises(ArithmeticError):
        true_value("gamma", -3.0)


def test_units_of_error():
    assert error(np.float64(24 + 3 * 16 * EPS), true_value("gamma", 5)) == pytest.approx(3)
    assert error(np.complex128(24 + 48j * EPS), true_value("gamma", 5)) == pytest.approx(2)


@pytest.mark.parametrize(
    ("name", "z", "right", "wrong"),
    [
        ("gamma", 5, 24 + 2 * 16 * EPS, 24 + 3 * 16 * EPS),
        ("gamma", 5, 24 + 47j * EPS, 24 + 49j * EPS),
        ("gamma", 5, 24.0, np.nan),
        ("gamma", 5, 24.0, np.inf),
        ("gamma", 172, np.inf, -np.inf),
        ("gamma", 172, np.inf, 1e308),
        ("gamma", 1e300, np.inf, -np.inf),
        ("gamma", 1e5 + 0.1j, complex(np.inf, np.inf), complex(np.inf, -np.inf)),
        ("gamma", 1e300j, 0j, 1e-300j),
        ("gammasgn", -0.5, -1.0, 1.0),
        ("loggamma", 1, 0.0, 1e-320),
        ("loggamma_dd", 3, (np.log(2), 2.3190468138462996e-17), (np.log(2), 2.3190468138465e-17)),
    ],
)
def test_wrong_results_break_the_bound(name, z, right, wrong):
    right, wrong = (tuple(np.array(reference.terms(got))) for got in (right, wrong))
    assert share_of_bound(name, z, right) <= 1 < share_of_bound(name, z, wrong)
