"""Derivatives at chosen points, against closed forms and mpmath's finite differences in high precision."""

import math

import flint
import numpy as np
import pytest
from mpmath import mp
from taylor import derivative

from barnesg import _ufuncs


def barnesg(z):
    """Arb's, because mpmath's own takes seconds at the precision of a sixth difference."""
    with flint.ctx.workprec(mp.prec + 30):
        return mp.make_mpc(flint.acb(z).barnes_g().mid()._mpc_)


def logbarnesg(z):
    """Up to a constant, which a derivative does not see."""
    return mp.log(abs(barnesg(z))) if mp.im(z) == 0 else mp.log(barnesg(z))


TRUE = {
    "loggamma": mp.loggamma,
    "gammaln": lambda x: mp.log(abs(mp.gamma(x))),
    "digamma": mp.digamma,
    "logbarnesg": logbarnesg,
    "barnesgln": logbarnesg,
    "dlogbarnesg": lambda z: (z - 1) * mp.digamma(z) - z,
    "gamma": mp.gamma,
    "rgamma": mp.rgamma,
    "barnesg": barnesg,
    "dilog": lambda z: mp.polylog(2, z),
}


def true_derivative(function, z, k):
    with mp.workdps(40):
        return complex(mp.diff(function, mp.convert(z), k))


def assert_close(got, expected, tolerance=1e-13):
    assert abs(got - expected) <= tolerance * abs(expected), (got, expected)


@pytest.mark.parametrize("name", [name for name in TRUE if name != "dilog"])
@pytest.mark.parametrize("k", [1, 2, 3, 6])
def test_one_argument(name, k):
    points = [0.1, 0.7, 12.5, -2.3] + ([] if name.endswith("ln") else [0.1 + 0.1j, 3 - 4j, -4.5 + 0.5j])
    for z in points:
        assert_close(derivative(name, (k,), z), true_derivative(TRUE[name], z, k))


@pytest.mark.parametrize("name", ["rgamma", "barnesg"])
@pytest.mark.parametrize("n", [0, 1, 2, 5])
@pytest.mark.parametrize("offset", [1e-12, -1e-5, 0.24, 0.26, 1e-9j, -0.1 + 0.2j])
def test_beside_a_zero(name, n, offset):
    for k in (1, 2, 4):
        assert_close(derivative(name, (k,), offset - n), true_derivative(TRUE[name], offset - n, k), 1e-12)


@pytest.mark.parametrize("n", range(5))
@pytest.mark.parametrize("offset", [0.0, 0j, 1e-200j, 5e-324])
def test_at_a_zero(n, offset):
    """G has a zero of order n + 1 at -n."""
    z = offset - n
    assert_close(derivative("rgamma", (1,), z), (-1) ** n * math.factorial(n))
    assert_close(derivative("rgamma", (3,), z), true_derivative(mp.rgamma, -n, 3))
    leading = math.prod((-1) ** j * math.factorial(j) for j in range(n + 1))
    assert_close(derivative("barnesg", (n + 1,), z), math.factorial(n + 1) * leading)
    assert_close(derivative("barnesg", (n + 2,), z), true_derivative(barnesg, -n, n + 2))
    assert all(abs(derivative("barnesg", (k,), z)) < 1e-190 for k in range(1, n + 1))


@pytest.mark.parametrize("x", [-30.0, -171.0, -1e300])
def test_far_zeros_of_g_are_flat(x):
    assert [derivative("barnesg", (k,), x) for k in (1, 2, 3)] == [0, 0, 0]


@pytest.mark.parametrize("k", [1, 2, 3, 8])
def test_dilog(k):
    assert_close(derivative("dilog", (k,), 0.0), math.factorial(k) / k**2)
    for z in [1e-9, 0.1, 0.12, 0.3, 0.45, 0.999, -0.5, -3.0, -1e6, 1e-7j, 0.2 + 0.3j, 2 + 1j, -9 - 9j]:
        assert_close(derivative("dilog", (k,), z), true_derivative(lambda z: -mp.log1p(-z) / z, z, k - 1))


def test_dilog_at_its_branch_point_and_on_both_sides_of_the_cut():
    assert derivative("dilog", (1,), 1.0) == math.inf
    for side in (1, -1):
        assert_close(derivative("dilog", (1,), complex(2, side * 0.0)), side * 0.5j * math.pi)


def test_polygamma_keeps_to_its_orders():
    got = _ufuncs._differentiate("polygamma", (0, 2), np.array([-1, 0, 18, 19], np.int8), np.array(1.5))
    assert np.isnan(got).tolist() == [True, False, False, True]
    assert_close(got[2], float(mp.polygamma(20, 1.5)))


SLOPES = {
    "loggamma_diff": lambda k, z: mp.polygamma(k - 1, z),
    "logbarnesg_diff": lambda k, z: (
        mp.diff(TRUE["dlogbarnesg"], z, k - 1) + (k == 1) * (1 + mp.log(2 * mp.pi)) / 2
    ),
}
STEPS = [
    (2.5, 0.6),
    (2.5, 0.7),
    (2.5, 1e-20),
    (1e15, 0.5),
    (1e15, -9e14),
    (1e-3, 1e-9),
    (3 + 4j, -1e-7j),
    (-7.3 + 1e3j, 2 + 1j),
    (-2.5 + 0.1j, 6.25),
]


@pytest.mark.parametrize("name", SLOPES)
@pytest.mark.parametrize(("z", "a"), STEPS)
def test_first_differences(name, z, a):
    with mp.workdps(60):
        slope, end = SLOPES[name], mp.convert(z) + a
        for k in (1, 2):
            assert_close(derivative(name, (k, 0), z, a), complex(slope(k, end) - slope(k, mp.convert(z))))
            assert_close(derivative(name, (k - 1, 1), z, a), complex(slope(k, end)))


@pytest.mark.parametrize(("z", "a"), STEPS)
@pytest.mark.parametrize("b", [1e-9, 1.75])
def test_second_difference(z, a, b):
    with mp.workdps(90):
        start = mp.convert(z)
        at_z, at_a, at_b, at_both = (
            SLOPES["logbarnesg_diff"](1, x) for x in (start, start + a, start + b, start + a + b)
        )
        for orders, expected in {
            (1, 0, 0): at_both - at_a - at_b + at_z,
            (0, 1, 0): at_both - at_a,
            (0, 0, 1): at_both - at_b,
            (0, 1, 1): SLOPES["logbarnesg_diff"](2, start + a + b),
        }.items():
            assert_close(derivative("logbarnesg_diff2", orders, z, a, b), complex(expected), 1e-12)


@pytest.mark.parametrize("z", [-3 + 0j, -3 + 1e-12j])
def test_where_the_poles_of_a_difference_cancel(z):
    """These are ln z(z + 1), and 0."""
    for name, steps in [("loggamma_diff", (2,)), ("logbarnesg_diff2", (2, 1))]:
        rest = (0,) * len(steps)
        assert_close(derivative(name, (1, *rest), z, *steps), 1 / z + 1 / (z + 1))
        assert_close(derivative(name, (2, *rest), z, *steps), -1 / z**2 - 1 / (z + 1) ** 2)
    assert derivative("logbarnesg_diff", (1, 0), z, 0) == 0


def test_polygamma_has_an_order_for_each_element():
    n, z = np.arange(1000) % 19, np.linspace(0.5, 9, 1000)
    np.testing.assert_array_equal(
        _ufuncs._differentiate("polygamma", (0, 2), n, z), _ufuncs.polygamma(n + 2, z)
    )


@pytest.mark.parametrize("name", ["gammasgn", "barnesgsgn"])
def test_a_sign_is_flat(name):
    assert derivative(name, (1,), np.array([-2.5, -1, 0, 3, np.inf])).tolist() == [0] * 5


@pytest.mark.parametrize("unit", [1.0, 1 + 0j])
@pytest.mark.parametrize("x", [-7, -3, -2, -1, 0, 1, 5])
@pytest.mark.parametrize("m", range(5))
def test_polynomials_on_their_zeros_and_where_poles_cancel(m, x, unit):
    """poch(z, m) = z (z + 1) ... (z + m - 1), and binom(n, m) = n (n - 1) ... (n - m + 1) / m!."""
    for name, roots, divisor in [("poch", range(0, -m, -1), 1), ("binom", range(m), math.factorial(m))]:
        polynomial = math.prod((flint.fmpq_poly([-root, 1]) for root in roots), start=flint.fmpq_poly([1]))
        for k in range(1, 6):
            polynomial = polynomial.derivative()
            expected = float(polynomial(x) / divisor)
            assert abs(derivative(name, (k, 0), x * unit, m) - expected) <= 1e-14 * max(abs(expected), 1)


def test_ratios_that_are_limits():
    assert derivative("poch", (1, 0), -1, 3) == -1
    assert_close(derivative("beta", (0, 2), 1, -2), -1 / 4)  # B(1, q) = 1/q
    assert_close(derivative("beta", (1, 0), -2, 1), -1 / 4)
    assert_close(derivative("beta", (1, 0), 2, 0), 1 - math.pi**2 / 6)  # 1/q - psi(p) - gamma + O(q)
    assert_close(derivative("beta", (0, 2), 0, 2), float(-mp.polygamma(2, 2)))
    assert_close(derivative("beta", (1, 1), 2, 0), float(mp.polygamma(1, 2) - mp.polygamma(2, 2) / 2))
    assert_close(derivative("betaln", (1, 0), -2, 1), 1 / 2)
    assert_close(derivative("binomln", (1, 0), -3, 2), -1 / 3 - 1 / 4)
    assert [derivative("binom", (2, 0), n, -2) for n in (-5, -1, 0, 2.5, 4)] == [0] * 5
    assert derivative("poch", (0, 1), -3, 0.5) == derivative("poch", (0, 2), -1e300, 1e300 + 1j) == 0
    assert not np.isfinite(derivative("poch", (0, 1), -3, 2))  # it is 6 there, and 0 at any a nearby


def test_the_dimension_is_a_constant():
    assert derivative("multigammaln", (0, 1), 5.5, 3) == derivative("multigammaln", (1, 1), 5.5, 3) == 0
    assert np.isnan(derivative("multigammaln", (1, 0), 9.25, np.array([0, -1, 2.5, np.inf]))).all()
    assert np.isnan(derivative("multigammaln", (1, 0), 9.25, 2 + 1j))


inf, nan = math.inf, math.nan


@pytest.mark.parametrize(
    ("name", "orders", "x", "expected"),
    [
        ("barnesgln", (3,), [1e155], 1e-155),
        # On a pole
        ("gamma", (1,), [-1], inf),
        ("gamma", (1,), [-1e300], -inf),
        ("gamma", (2,), [-1], nan),
        ("gamma", (2,), [0.0], inf),
        ("gamma", (2,), [-0.0], -inf),
        ("barnesgln", (2,), [-2], -inf),
        ("loggamma_diff", (2, 0), [0, 1], -inf),
        ("loggamma_diff", (2, 0), [-1, 0], 0),
        ("loggamma_diff", (0, 1), [1, -1], -inf),
        ("multigammaln", (1, 0), [1, 3], -inf),
        ("dilog", (1,), [2], nan),
        ("beta", (1, 0), [-17, 0], -inf),
        ("beta", (0, 2), [0, -17], nan),
        # On a pole whose residue has the derivative 0 at this one point
        ("beta", (1, 0), [1.5, -2], nan),
        ("beta", (0, 2), [-3, 2], nan),
        ("binom", (0, 1), [-1, 3.5], nan),
        # Out of range
        ("gamma", (1,), [1e300], inf),
        ("rgamma", (1,), [-201], -inf),
        ("rgamma", (1,), [-1e300], inf),
        ("barnesg", (2,), [-2e15 - 0.5], -inf),
        # At infinity
        ("gamma", (2,), [inf], inf),
        ("gamma", (1,), [-inf], nan),
        ("gamma", (1,), [complex(1, inf)], 0),
        ("rgamma", (3,), [inf], 0),
        ("rgamma", (1,), [-inf], nan),
        ("barnesg", (1,), [inf], inf),
        ("logbarnesg", (2,), [inf], inf),
        ("logbarnesg", (3,), [inf], 0),
        ("logbarnesg", (2,), [complex(1, inf)], complex(inf, math.pi / 2)),
        ("logbarnesg", (3,), [complex(-inf, 1)], nan),
        ("dilog", (2,), [-inf], 0),
        ("loggamma_diff", (2, 0), [inf, 2], 0),
        ("loggamma_diff", (2, 0), [1, inf], -(math.pi**2) / 6),
        ("loggamma_diff", (0, 1), [1, inf], inf),
        ("logbarnesg_diff", (1, 0), [inf, -2], -inf),
        ("logbarnesg_diff", (2, 0), [inf, inf], nan),
        ("logbarnesg_diff2", (1, 0, 0), [inf, 2, 3], 0),
        ("logbarnesg_diff2", (0, 1, 0), [inf, 2, 3], inf),
        ("poch", (1, 0), [inf, 0.99], 0),
        ("poch", (1, 0), [inf, 1.01], inf),
        ("poch", (3, 0), [inf, 3], 6),
        ("poch", (4, 0), [inf, 3], 0),
        ("poch", (2, 0), [complex(1, inf), 2], 2),
        ("beta", (0, 1), [inf, 2], 0),
        ("binom", (2, 0), [inf, 2], 1),
        ("binom", (0, 1), [2.5, inf], 0),
        ("binomln", (1, 0), [inf, 2], 0),
        ("multigammaln", (1, 0), [inf, 3], inf),
        ("multigammaln", (2, 0), [inf, 3], 0),
        # At the edges of the remainders' domains
        ("gammaln_remainder", (1,), [0.0], -inf),
        ("gammaln_remainder", (2,), [-0.0], inf),
        ("gammaln_remainder", (1,), [inf], 0),
        ("gammaln_remainder", (1,), [-0.5], nan),
        ("digamma_remainder", (1,), [-0.0], inf),
        ("digamma_remainder", (2,), [inf], 0),
        ("digamma_remainder", (1,), [-inf], nan),
        ("poissonln", (0, 1), [0, 0], -1),
        ("poissonln", (0, 1), [0, 5e-324], -1),
        ("poissonln", (0, 2), [0, 0], 0),
        ("poissonln", (0, 1), [2, -0.0], inf),
        ("poissonln", (0, 2), [2, 0], -inf),
        ("poissonln", (0, 1), [-0.5, 0], -inf),
        ("poissonln", (1, 0), [2, 0], -inf),
        ("poissonln", (2, 0), [0, 0], -(math.pi**2) / 6),
        ("poissonln", (0, 1), [2, inf], -1),
        ("poissonln", (1, 0), [2, inf], inf),
        ("poissonln", (1, 0), [inf, 2], -inf),
        ("poissonln", (1, 0), [inf, inf], nan),
        ("poissonln", (0, 1), [2, -1], nan),
        ("poissonln", (0, 1), [-1.5, 1], nan),
        ("poissonln", (0, 1), [-2, 1], -3),
        ("poissonln", (1, 0), [-2, 1], nan),
    ],
)
def test_special_values(name, orders, x, expected):
    got = complex(derivative(name, orders, *x))
    if np.isnan(expected):
        assert math.isnan(got.real)
    else:
        assert [got.real, got.imag] == pytest.approx([expected.real, expected.imag], rel=1e-15, abs=0)
