"""What is particular to rgamma, digamma, polygamma and dlogbarnesg."""

import math
from fractions import Fraction

import numpy as np
import pytest
from flint import acb, ctx
from numpy import inf, nan

from support import samples
from support.calls import assert_accurate, assert_same_bits, evaluate, observe, value
from support.families.digamma import real_zeros
from support.functions import COMPLEX, REAL, loops
from support.logarithms import derivative
from support.reference import error
from support.samples import ORDERS

POLES = (-1, -2, -171, -(2.0**23) - 1, -(2.0**60), -(2.0**127))


def check(n, z, expected, flag):
    (got,), flags = observe("polygamma", n, z)
    assert_same_bits(got, z.dtype.type(expected), (n, z))
    assert flags == set(flag.split()), (n, z)


@pytest.mark.parametrize("code", REAL + COMPLEX)
def test_order_zero_has_the_bits_of_digamma(code):
    (z,) = samples.mixture("digamma", code, 1500)
    assert_same_bits(evaluate("polygamma", 0, z), evaluate("digamma", z), (z,))


@pytest.mark.parametrize("code", REAL)
@pytest.mark.parametrize("n", ORDERS)
def test_real_special_values_of_each_order(n, code):
    real = np.dtype(code).type
    check(n, real(0.0), inf if n % 2 else -inf, "divide")
    check(n, real(-0.0), inf, "divide")
    check(n, real(-inf), nan, "invalid")
    for x in POLES:
        check(n, real(x), *((inf, "divide") if n % 2 else (nan, "invalid")))
    assert observe("polygamma", n, real(inf)) == ((0 if n else inf,), set())


@pytest.mark.parametrize("code", COMPLEX)
@pytest.mark.parametrize("n", ORDERS)
def test_complex_poles_of_each_order(n, code):
    for x in (0.0, -0.0, *POLES):
        for zero in (0.0, -0.0):
            check(n, np.dtype(code).type(complex(x, zero)), complex(inf, zero), "divide")


@pytest.mark.parametrize("code", REAL + COMPLEX)
def test_an_order_out_of_range_gives_nan(code):
    z = np.dtype(code).type(2.5)
    wrong = [
        -1,
        21,
        32,
        np.int8(-128),
        np.uint8(255),
        np.int32(-(2**31)),
        2**32 + 1,
        -(2**32),
        np.uint64(2**63),
    ]
    for n in wrong:
        check(n, z, complex(nan, nan) if code in COMPLEX else nan, "invalid")


@pytest.mark.parametrize("code", REAL + COMPLEX)
def test_every_order_along_the_axis_and_above_it(code):
    z = np.concatenate([np.arange(-30, 42, 1.5) + 0.25, [0.5, 1, -0.5, -7.5]])
    z = samples.join(z, np.resize([0, 0.3, 1, 4, 11], len(z))) if code in COMPLEX else z
    n, z = samples.cast("polygamma", code, (np.array(ORDERS)[:, None], z))
    assert_accurate("polygamma", n.ravel(), z.ravel())


@pytest.mark.parametrize("code", REAL + COMPLEX)
@pytest.mark.parametrize(
    ("name", "logarithm", "order"),
    [("digamma", "loggamma", 1), ("dlogbarnesg", "logbarnesg", 1), ("polygamma", "loggamma", 3)],
)
def test_the_floats_nearest_to_the_zeros(name, logarithm, order, code):
    x = samples.neighbours(real_zeros(logarithm, order).astype(code.lower()), 3).astype(code)
    assert_accurate(name, *samples.as_arguments(name, x[~samples.is_pole(x)]))


@pytest.mark.parametrize("code", COMPLEX)
@pytest.mark.parametrize(
    ("name", "order"), [("digamma", ()), ("dlogbarnesg", ()), ("polygamma", (2,)), ("polygamma", (20,))]
)
def test_just_above_a_pole_the_real_part_is_the_regular_one(name, order, code):
    """The pole's term is imaginary there, and may overflow."""
    for x in (0, -1, -3, -40):
        for y in (np.finfo(code).smallest_subnormal, 2.0**-100):
            point = (
                *map(np.intc, order),
                samples.join(np.dtype(code.lower()).type(x), np.dtype(code.lower()).type(y))[()],
            )
            with ctx.workprec(3000):
                expected = derivative(
                    "logbarnesg" if name == "dlogbarnesg" else "loggamma",
                    1 + sum(order),
                    Fraction(x),
                    Fraction(1, 2**100),
                ).real
            assert error(evaluate(name, *point)[0].real, acb(expected)) < 16, point


def test_just_far_enough_from_a_zero_not_to_be_retried():
    assert_accurate("dlogbarnesg", np.array([-4.552679414726696]))


@pytest.mark.parametrize(("name", "code"), loops(("rgamma", "digamma", "polygamma", "dlogbarnesg"), COMPLEX))
def test_real_on_the_real_axis(name, code):
    *order, x = samples.ordinary(name, code.lower(), 20)
    for zero in (0.0, -0.0):
        assert np.all(evaluate(name, *order, samples.join(x, x.dtype.type(zero)))[0].imag == 0)


@pytest.mark.parametrize(("name", "code"), loops(("digamma", "dlogbarnesg"), COMPLEX))
def test_a_zero_imaginary_part_has_one_sign_in_any_array(name, code):
    z = np.array([-9.75, -5834900.5, -0.5, 2.25] * 10, code)
    assert_same_bits(np.array([value(name, point) for point in z[:4]]), value(name, z)[:4])


@pytest.mark.parametrize("code", REAL + COMPLEX)
def test_rgamma_is_exact_where_it_is_representable(code):
    np.testing.assert_array_equal(value("rgamma", np.array([1, 2, 3], code)), [1, 1, 0.5])


def test_rgamma_where_the_reciprocal_of_gamma_is_nan():
    assert observe("rgamma", -35.0) == ((0,), set())
    assert observe("rgamma", 200 + 1j) == ((0,), set())
    assert value("rgamma", 172 + 0.1j) == pytest.approx(7.0151e-310 - 3.9651e-310j, rel=2e-5, abs=0)
    assert_accurate("rgamma", np.array([172 + 0.1j, 200 + 1j]))


@pytest.mark.parametrize("code", REAL)
def test_rgamma_at_both_ends_of_the_range(code):
    """It fades through the subnormals on the right, and on the left is in range only beside its zeros."""
    first = next(n for n in range(2000) if math.lgamma(n + 1) > np.finfo(code).maxexp * math.log(2)) - 3
    x = (np.arange(first, first + 16) + np.array([[2.0**-17], [0.1], [0.5], [0.9]])).ravel()
    assert_accurate("rgamma", np.concatenate([x, -x]).astype(code))


@pytest.mark.parametrize("code", COMPLEX)
def test_limits_at_complex_infinities(code):
    right, upward, left = samples.join([inf, 2.5, -inf], [1, inf, 1]).astype(code)
    (got,), flags = observe("digamma", upward)
    assert (got.real, got.imag, flags) == (inf, np.arctan2(1, 0, dtype=code.lower()), set())
    for n in ORDERS[1:]:
        assert observe("polygamma", n, right) == observe("polygamma", n, upward) == ((0,), set())
        check(n, left, complex(nan, nan), "invalid")


def test_a_result_that_underflows_keeps_its_sign():
    """Far to the right psi rises, and its derivatives alternate in sign."""
    found = [
        evaluate("polygamma", np.array([2, 3]), 1e300),
        evaluate("digamma_diff", 1e300, [-1e-300, 1e-300]),
    ]
    assert_same_bits(np.ravel(found), np.array([-0.0, 0.0, -0.0, 0.0]))
