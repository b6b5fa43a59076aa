"""What holds of every derivative: its bits, its types and its refusals."""

import numpy as np
import pytest
from hard_points import hard_point, ordinary_point
from taylor import EXPANSIONS, derivative, loops, orders_up_to

import barnesg
from barnesg import _ufuncs
from support.calls import cpu_paths, using

LOOPS = loops()
EITHER = [name for name, is_complex in LOOPS if is_complex]
DOUBLE_GAMMA = ["logdoublegamma", "logdoublesine", "logupsilon", "logdoublebarnesg"]


def columns(name, is_complex, count=70):
    rng = np.random.default_rng(5)
    samples = [ordinary_point, ordinary_point, hard_point]
    return np.transpose([samples[i % 3](name, rng, is_complex) for i in range(count)])


def assert_same(got, expected):
    assert got.dtype == expected.dtype
    for ours, theirs in [(got.real, expected.real), (got.imag, expected.imag)]:
        np.testing.assert_array_equal(ours, theirs)
        np.testing.assert_array_equal(np.signbit(ours[ours == 0]), np.signbit(theirs[ours == 0]))


def test_every_function_is_accounted_for():
    ufuncs = {f.__name__ for f in vars(barnesg).values() if isinstance(f, np.ufunc)}
    others = {*DOUBLE_GAMMA, "polygamma", "psi", "gammasgn", "barnesgsgn", "loggamma_dd", "logbarnesg_dd"}
    assert ufuncs == others | set(EXPANSIONS)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(
    ("name", "orders", "same"),
    [
        ("poch", (0, 0), barnesg.poch),
        ("loggamma", (1,), barnesg.digamma),
        ("digamma", (2,), lambda z: barnesg.polygamma(2, z)),
        ("logbarnesg", (1,), barnesg.dlogbarnesg),
        ("loggamma_diff", (1, 0), barnesg.digamma_diff),
        ("logbeta", (1, 0), lambda p, q: -barnesg.digamma_diff(p, q)),
        ("logbeta", (0, 1), lambda p, q: -barnesg.digamma_diff(q, p)),
    ],
)
def test_a_derivative_that_is_a_ufunc_has_its_bits(name, orders, same, dtype):
    with np.errstate(all="ignore"):
        x = columns(name, dtype in "FD").astype(dtype)
        assert_same(_ufuncs._differentiate(name, orders, *x), same(*x))


@pytest.mark.parametrize(("name", "is_complex"), LOOPS)
@pytest.mark.parametrize("codes", ["fF", "dD"])
def test_the_bits_depend_on_the_input_alone(name, is_complex, codes, cpu_path):
    with np.errstate(all="ignore"):
        x = columns(name, is_complex).astype(codes[is_complex])
    for orders in orders_up_to(2, len(x))[1:]:
        backwards = derivative(name, orders, *x[:, ::-1])[::-1]
        assert_same(derivative(name, orders, *x[:, 33:34]), backwards[33:34])
        with using(cpu_paths()[-1]):  # the baseline, unless the build has only one
            assert_same(derivative(name, orders, *x), backwards)


@pytest.mark.parametrize("name", EITHER)
def test_conjugate_symmetry(name):
    """On the axis too, where it decides the sign of a zero."""
    x = np.hstack([columns(name, True), columns(name, False) + 0j])
    for orders in orders_up_to(2, len(x))[1:]:
        assert_same(derivative(name, orders, *x.conj()), derivative(name, orders, *x).conj())


def test_the_sign_of_a_zero_does_not_depend_on_the_neighbours():
    p, q = np.array([30.25, -3.001]) + 0j, np.array([7, 0.2]) + 0j
    assert_same(derivative("beta", (1, 0), p, q)[:1], derivative("beta", (1, 0), p[:1], q[:1]))


@pytest.mark.parametrize(("name", "is_complex"), LOOPS)
def test_nan_in_gives_nan_out(name, is_complex):
    count = getattr(barnesg, name).nin
    for position in range(count):
        x = np.where(np.arange(count) == position, np.nan, 3 + 0j if is_complex else 3)
        for order in (1, 2):
            got = derivative(name, (order, 0, 0)[:count], *x)
            assert np.isnan(got.real) and np.isnan(got.imag) == is_complex


@pytest.mark.parametrize("name", EXPANSIONS)
def test_nan_beyond_the_depth_of_polygamma(name):
    count = getattr(barnesg, name).nin
    last = 20 if name in ("digamma", "dlogbarnesg", "digamma_diff", "digamma_remainder") else 21
    found = [derivative(name, (k, 0, 0)[:count], *(0.75, 1, 2)[:count]) for k in (last, last + 1, 1000)]
    assert np.isnan(found).tolist() == [False, True, True]


@pytest.mark.parametrize("name", DOUBLE_GAMMA)
def test_a_double_gamma_function_has_a_value_and_no_derivative(name):
    assert derivative(name, (0, 0), 0.7, 1.1) == getattr(barnesg, name)(0.7, 1.1)
    for orders in [(1, 0), (0, 1)]:
        with pytest.raises(NotImplementedError):
            derivative(name, orders, 0.7, 1.1)


@pytest.mark.parametrize("dtype", "fd")
@pytest.mark.parametrize("orders", [(0, 1), (1, 1), (0, 21)])
def test_the_slope_in_a_step_does_not_depend_on_its_neighbours(orders, dtype):
    """A block of positive arguments has a shorter way."""
    x = np.random.default_rng(1).lognormal(0, 3, (2, 300)).astype(dtype)
    expected = _ufuncs._differentiate("loggamma_diff", orders, *x)
    x[0, ::50] = -1e9
    got = _ufuncs._differentiate("loggamma_diff", orders, *x)
    assert_same(got[x[0] > 0], expected[x[0] > 0])
