"""What is particular to poch, beta, binom, their logarithms and multigammaln."""

import functools
import itertools
import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from flint import ctx
from numpy import inf, nan

import barnesg
from support import samples
from support.calls import assert_accurate, assert_same_bits, call, evaluate, observe, take
from support.families.ratios import EXPONENTIALS, NAMES, Ratio, sum_is_pole
from support.functions import COMPLEX, REAL, loops
from support.reference import true_value

ALL = (*NAMES, "multigammaln")
BETAS = ("beta", "betaln", "logbeta")


def columns(rows, code):
    return tuple(np.array(list(rows), code).T)


def rising(z, a):
    """The Pochhammer symbol as a Fraction, or None where it is infinite."""
    product = Fraction(math.prod(range(z + min(a, 0), z + max(a, 0))))
    return product if a >= 0 else 1 / product if product else None


@functools.cache
def rational(name, x, y):
    if name == "poch":
        return rising(x, y)
    if name == "binom":
        return rising(x - y + 1, y) / math.factorial(y) if y >= 0 else Fraction(0)
    small, large = sorted((x, y))
    return math.factorial(large - 1) / rising(small, large) if large > 0 and rising(small, large) else None


BY_MPMATH = {
    "poch": lambda z, a: mpmath.gamma(z + a) / mpmath.gamma(z),
    "beta": mpmath.beta,
    "betaln": lambda p, q: mpmath.log(abs(mpmath.beta(p, q))),
    "logbeta": lambda p, q: mpmath.loggamma(p) + mpmath.loggamma(q) - mpmath.loggamma(p + q),
    "binom": mpmath.binomial,
    "binomln": lambda n, k: mpmath.log(abs(mpmath.binomial(n, k))),
    "multigammaln": lambda a, d: (
        d * (d - 1) * mpmath.log(mpmath.pi) / 4 + sum(mpmath.loggamma(a - j / 2) for j in range(int(d)))
    ),
}


@pytest.mark.parametrize("name", ALL)
def test_the_reference_agrees_with_mpmath(name):
    firsts = [7.25, -3.375, 2.0**-40] + [-4.5 + 0.25j, 3 - 2j] * (name not in ("betaln", "binomln"))
    seconds = [1, 2, 5, 13, 40] if name == "multigammaln" else [2.5, -6.125, 3, 2.0**-90]
    for point in itertools.product(firsts, seconds):
        true = true_value(name, point)
        with mpmath.workprec(400):
            found = mpmath.mpc(*(part.mid().str(50, radius=False) for part in (true.real, true.imag)))
            assert abs(found / BY_MPMATH[name](*map(mpmath.mpmathify, point)) - 1) < 1e-36, point


def test_values_that_the_plain_formulas_lose():
    """The right values are from mpmath."""
    assert barnesg.binomln(np.uint32(10), np.uint32(3)) == pytest.approx(4.787491742782046, rel=4e-16, abs=0)
    assert barnesg.binomln(3e-5, 1.5e-5) == pytest.approx(3.7010205134852406e-10, rel=4e-16, abs=0)
    assert barnesg.multigammaln(1e-17, 1) == pytest.approx(39.14394658089878, rel=4e-16, abs=0)
    assert barnesg.betaln(1e308, 1e308) == pytest.approx(-1.3862943611198907e308, rel=4e-16, abs=0)
    assert barnesg.logbeta(1, -1 + 0j) == -np.pi * 1j


@pytest.mark.parametrize(("name", "code"), loops(EXPONENTIALS))
def test_whole_values_are_exact(name, code):
    firsts = [*range(-60, 70), 100, 1023, 1024, 1025, 4000, 208_000, 2**24 - 1, 1 - 2**24]
    firsts += [94_906_265, 2**53 - 1, 1 - 2**53] * (code not in "fF")
    points = [(x, y) for x in firsts for y in range(-3, 62) if name != "beta" or abs(x) < 9]
    wanted = {point: rational(name, *point) for point in points}
    if name == "binom":
        wanted |= {(n, n - k): f for (n, k), f in wanted.items() if 0 <= k <= n}
    limit = 2**24 if code in "fF" else 2**53
    wanted = {at: int(f) for at, f in wanted.items() if f is not None and f % 1 == 0 and abs(f) < limit}
    arguments = columns(wanted, code)
    (got,), flags = observe(name, *arguments)
    wrong = got != np.array(list(wanted.values()), code)
    assert not wrong.any(), take((*arguments, got), wrong)
    assert flags == set()


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_limits_at_the_poles(name, code):
    """Every way for the terms to lie on poles: alone, in pairs that cancel, or all three."""
    places = [-1e6, -2.5, -2, -1, -0.0, 0, 0.5, 1, 2, 1e6] + [-2 + 1j, -1j] * (code in COMPLEX)
    x, y = columns(itertools.product(places, repeat=2), code)
    if name == "logbeta" and code in REAL:
        x, y = take((x, y), (x >= 0) & (y >= 0))
    order = np.array([Ratio(name, point).order() for point in zip(x, y, strict=True)])
    assert np.array_equal(order == 0, samples.in_domain(name, x, y))
    assert_accurate(name, *take((x, y), order == 0))

    (got,), flags = observe(name, *take((x, y), order < 0))
    assert np.all(got.real == inf if name == "logbeta" else got == inf)
    assert flags == {"divide"}
    if np.any(order > 0):
        (got,), flags = observe(name, *take((x, y), order > 0))
        assert np.all(got == 0 if name in EXPONENTIALS else got.real == -inf)
        assert flags == (set() if name in EXPONENTIALS else {"divide"})


@pytest.mark.parametrize("name", EXPONENTIALS)
def test_the_limits_are_those_of_the_products(name):
    points = list(itertools.product(range(-7, 8), repeat=2))
    expected = [inf if (f := rational(name, *point)) is None else float(f) for point in points]
    np.testing.assert_allclose(*evaluate(name, *columns(points, "d")), expected, rtol=4e-16)


@pytest.mark.parametrize("code", REAL)
def test_the_logarithm_of_one_is_zero(code):
    x = np.array([-2.5, -1e-30, 0, 1e-30, 0.3, 1, 7, 1e30], code)
    k = np.array([0, 1, 2, 3, 50, 5000, 1e30], code)
    one = np.ones(1, code)
    for name, *arguments in [
        ("binomln", x, 0),
        ("binomln", x, x),
        ("binomln", -1, k),
        ("betaln", one * [1, -1], 1),
        ("logbeta", one, 1),
        ("multigammaln", one * [1, 2], 1),
    ]:
        (got,), flags = observe(name, *(np.asarray(a, code) for a in arguments))
        assert_same_bits(got, np.zeros_like(got), what=name)
        assert flags == set()


@pytest.mark.parametrize("code", "fdg")
def test_beside_the_zeros_in_closed_form(code):
    info = np.finfo(code)
    offsets = np.array([info.eps, -info.eps, 37 * info.eps, info.eps**0.5, -3e-4], code)
    for name, centre, other in [("betaln", 1, 1), ("betaln", -1, 1), ("binomln", 1, 1), ("binomln", -1, 1)]:
        assert_accurate(name, centre + offsets, np.full(5, other, code))
    for k in (2, 7, 1000):
        assert_accurate("binomln", offsets - 1, np.full(5, k, code))
        assert_accurate("binomln", k * (1 + offsets), np.full(5, k, code))


@pytest.mark.parametrize(("name", "code"), loops(BETAS))
@np.errstate(all="ignore")
def test_beta_is_symmetric(name, code):
    p, q = samples.mixture(name, code, 400)
    others = [q, -p, np.nextafter(p.real, 0).astype(code)]
    if code in COMPLEX:
        others += [samples.join(p.imag, p.real), samples.join(-p.real, p.imag), samples.join(q.real, -p.imag)]
    for other in others:
        on_cut = (p.imag == -other.imag) & (p.real + other.real < 0) & (name == "logbeta")
        # Conjugates would need a zero imaginary part of both signs at once.
        pair = take((p, other), ~on_cut & ((p != other.conj()) | (code in REAL)))
        assert_same_bits(call(name, *pair), call(name, *pair[::-1]), pair)


@pytest.mark.parametrize(("name", "code"), loops(BETAS, COMPLEX))
def test_beta_of_conjugates_is_real(name, code):
    p = np.array([0.25 + 3j, 7 - 1e-3j, 30 + 40j], code)
    assert_accurate(name, p, p.conj())
    assert not evaluate(name, p, p.conj())[0].imag.any()


@pytest.mark.parametrize("code", COMPLEX)
def test_each_argument_of_logbeta_has_its_own_side_of_the_cut(code):
    places = [-40.25, -2.5, -1, 0.25, 1, 37.5]
    rows = itertools.product(places, (0.0, -0.0, 1, -1), places, (0.0, -0.0, 1, -1))
    p, q = columns(((complex(*row[:2]), complex(*row[2:])) for row in rows), code)
    assert_accurate("logbeta", *take((p, q), samples.in_domain("logbeta", p, q)))


@pytest.mark.parametrize("code", "DG")
def test_the_modulus_survives_an_enormous_phase(code):
    """|B(iy, iy)|^2 = 4 pi / y but for terms in exp(-2 pi y), and Gamma has one modulus at conjugates."""
    y = np.array([1e35, 1e40, 1e150, 1e300], code).real
    (got,) = evaluate("beta", samples.join(0 * y, y), samples.join(0 * y, y))
    np.testing.assert_allclose(abs(got) ** 2 * y / (4 * np.pi), 1, rtol=1e-14)
    (got,) = evaluate("poch", samples.join(-y, 0.25), np.array(1 - 0.5j, code))
    np.testing.assert_allclose(abs(got) / y, 1, rtol=1e-14)


@pytest.mark.parametrize(("name", "code"), loops(EXPONENTIALS, COMPLEX))
def test_real_on_the_real_axis(name, code):
    x, y = samples.ordinary(name, code.lower(), 2)
    for side in (0.0, -0.0):
        (got,) = evaluate(name, samples.join(x, 0 * x.dtype.type(1)), samples.join(y, x.dtype.type(side)))
        assert not got.imag.any()
        assert np.array_equal(np.signbit(got.real), np.signbit(*evaluate(name, x, y)))


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("code", "?bBhHiIlLqQ")
def test_integers_do_not_wrap_round(name, code):
    low, high = (0, 1) if code == "?" else (np.iinfo(code).min, np.iinfo(code).max)
    places = {n for n in (low, low + 1, -3, 0, 1, 3, 10, high - 1, high) if low <= n <= high}
    integers = columns(itertools.product(places, repeat=2), code)
    doubles = tuple(n.astype(float) for n in integers)
    held = (abs(doubles[0]) < 2**53) & (abs(doubles[1]) < 2**53)  # test_integers.py has the others
    assert_same_bits(*(take(x, held) for x in (call(name, *integers), call(name, *doubles), integers)))
    assert_accurate(name, *take(doubles, samples.in_domain(name, *doubles)))


AT_INFINITY = {
    "poch": {
        inf: [(inf, 1e-30), (inf, inf), (3, inf), (-1.5, inf), (-inf, 2)],
        -inf: [(-0.5, inf), (-inf, 3)],
        0: [(inf, -0.5), (-2, inf), (-3, -inf), (0, -inf), (-inf, -2)],
        1: [(inf, 0), (-inf, 0)],
        nan: [(inf, -inf), (1, -inf), (-inf, 0.5), (-inf, inf)],
    },
    "beta": {
        inf: [(inf, 0), (inf, -1), (-1, -inf), (-1.5, inf)],
        -inf: [(inf, -0.5)],
        0: [(inf, 1e-30), (3, inf), (inf, inf), (-inf, 2)],
        nan: [(-inf, 0.5), (inf, -inf), (-inf, -inf)],
    },
    "binom": {
        inf: [(inf, 0.5), (-inf, 2)],
        -inf: [(-inf, 1)],
        0: [(inf, -0.5), (inf, -2), (-inf, -2), (3, inf), (-0.5, -inf)],
        1: [(inf, 0), (-inf, 0)],
        nan: [(inf, inf), (-inf, 0.5), (-1, inf), (-2.5, -inf)],
    },
    "multigammaln": {inf: [(inf, 1), (inf, 3), (inf, 1e6)], nan: [(-inf, 1), (3, inf), (inf, inf)]},
}


@pytest.mark.parametrize(("name", "code"), loops(AT_INFINITY))
def test_limits_at_infinity(name, code):
    for expected, rows in AT_INFINITY[name].items():
        arguments = columns(rows, code)
        (got,), flags = observe(name, *arguments)
        np.testing.assert_array_equal(got.real, expected)
        np.testing.assert_array_equal(got.imag, nan if code in COMPLEX and np.isnan(expected) else 0)
        assert flags == ({"invalid"} if np.isnan(expected) else set())
        if code in REAL and name in ("beta", "binom"):
            with np.errstate(all="ignore"):
                np.testing.assert_array_equal(*evaluate(f"{name}ln", *arguments), np.log(abs(expected)))


def trend(name, place, direction, fixed, start):
    """0, inf or NaN: where Arb says that |f| goes as one argument runs away, on and between the poles."""

    def log_modulus(distance):
        runaway = start + direction * distance
        f = Ratio(name, (fixed, runaway) if place else (runaway, fixed))
        with ctx.workprec(256):
            return -f.order() * inf if f.order() else float(f.logarithm().real)

    near, far = (np.array([log_modulus(2.0**k + i / 4) for i in range(8)]) for k in (20, 40))
    if np.all((far == -inf) | (far < near - 1)):
        return 0
    return inf if np.all((far == inf) | (far > near + 1)) else nan


@pytest.mark.parametrize("name", EXPONENTIALS)
@pytest.mark.parametrize("place", [0, 1])
def test_a_limit_is_zero_or_infinite_just_where_the_modulus_tends_to_that(name, place):
    fixed = [x + y for x in (-3, -2.5, -1, -0.5, 0, 0.5, 2) for y in (0, 1j, -0.5j)]
    ways = [(sign, y) for sign in (1, -1) for y in (0, 1j, -1j, 0.5j)] + [(1j, -2), (-1j, 0.25)]
    for other, (direction, start) in itertools.product(fixed, ways):
        expected = trend(name, place, direction, complex(other), complex(start))
        endless = complex(start.real, direction.imag * inf) if direction.imag else direction * inf + start
        point = (other, endless) if place else (endless, other)
        for code in COMPLEX + REAL * (not np.imag(point).any()):
            arguments = np.array(point if code in COMPLEX else np.real(point), code)
            got = abs(*evaluate(name, *arguments))
            if name == "binom" and point == (-3, inf):
                assert np.isnan(got), "the sign alternates at whole k"
            elif other != 0 or got != 1:
                np.testing.assert_equal(got, expected, str((point, code)))
            if code in REAL and name != "poch" and not np.isnan(expected):
                np.testing.assert_equal(*evaluate(f"{name}ln", *arguments), expected or -inf, str(point))


@pytest.mark.parametrize("code", COMPLEX)
def test_limits_at_complex_infinity(code):
    up = complex(1, inf)
    for name, point, expected in [
        ("poch", (inf, -1 + 1j), 0),
        ("poch", (up, -2), 0),
        ("poch", (2, up), 0),
        ("poch", (inf, 1j), complex(nan, nan)),
        ("poch", (complex(inf, inf), 1), complex(nan, nan)),
        ("beta", (1 + 1j, inf), 0),
        ("logbeta", (inf, 1 + 1j), complex(-inf, -inf)),
        ("logbeta", (up, 2), complex(-inf, -np.pi)),
        ("multigammaln", (complex(inf, 1), 3), complex(inf, inf)),
        ("multigammaln", (up, 30), complex(-inf, inf)),
    ]:
        (got,) = evaluate(name, *np.array(point, code))
        np.testing.assert_allclose([got.real, got.imag], [expected.real, expected.imag], rtol=1e-6)


@pytest.mark.parametrize("code", REAL)
def test_real_logbeta_is_undefined_for_a_negative_argument(code):
    for point in [(-0.5, 3), (3, -1e-30), (-1, 1), (-2, -2), (inf, -1), (-inf, 1)]:
        (got,), flags = observe("logbeta", *np.array(point, code))
        assert np.isnan(got)
        assert flags == {"invalid"}


@pytest.mark.parametrize("code", REAL + COMPLEX)
def test_the_domain_of_multigammaln(code):
    undefined = [(9, d) for d in (0, -1, 2.5, 1e-30)]
    undefined += [(9, 2 + 1j)] if code in COMPLEX else [(-1e-30, 1), (0.9, 3), (9, 20), (-3, 1), (1e6, 1e30)]
    for point in undefined:
        (got,), flags = observe("multigammaln", *np.array(point, code))
        assert np.isnan(got.real), point
        assert flags == {"invalid"}
    poles = [(0, 1), (0.5, 2), (1, 3), (24.5, 50)] + [(-3, 1), (-3.5, 2), (2, 50)] * (code in COMPLEX)
    for a, d in poles:
        (got,), flags = observe("multigammaln", *np.array([a, d], code))
        assert got.real == inf
        half_turns = sum(max(0, math.ceil(j / 2 - a)) for j in range(d))
        assert got.imag == pytest.approx(-np.pi * half_turns, rel=1e-6, abs=0)
        assert flags == {"divide"}


@pytest.mark.parametrize(("name", "code"), loops(("poch", "beta")))
def test_two_of_the_tiniest_arguments(name, code):
    factors = columns(itertools.product((1, 3, -5, 451), (1, 2, -7, 2**20)), code)
    assert_accurate(name, *(factor * 16 * np.finfo(code).smallest_normal for factor in factors))


def test_a_sum_that_only_rounds_to_a_pole_is_not_one():
    x, y = np.array([-3, -3, 1e-200]), np.array([1e-30, -1e-300, -7])
    assert not sum_is_pole(x, y).any()
    assert_accurate("poch", x[2:], y[2:])
    assert_accurate("binomln", y[:2], -x[:2])
    np.testing.assert_array_equal(*evaluate("poch", x[:2], y[:2]), 0)


@pytest.mark.parametrize("code", REAL)
def test_real_logbeta_is_betaln(code):
    arguments = samples.ordinary("logbeta", code, 20)
    assert_same_bits(call("logbeta", *arguments), call("betaln", *arguments), arguments)


@pytest.mark.parametrize("exponent", [e for e in (-900, -1100, -16000) if e > np.finfo("g").minexp])
def test_a_tiny_argument_does_not_leave_a_whole_difference(exponent):
    tiny = np.ldexp(np.longdouble(1), exponent)
    assert_accurate("binomln", *columns([(1, tiny), (1, -tiny), (5, tiny), (tiny, 3)], "g"))
