"""Arguments that random sampling does not find, and that other libraries get wrong."""

import bisect
import functools
import itertools
import math
from fractions import Fraction

import numpy as np
import pytest

from support import samples
from support.calls import assert_accurate, take, value
from support.functions import COMPLEX, LOGARITHM_OF, LOGARITHMS, ORDERED, PAIRED, REAL, UNARY, loops
from support.reference import ball, fractions, true_value

EXPONENTIALS = ("gamma", "barnesg")
ONE_POINT = (*UNARY, *PAIRED, *ORDERED)
LOG_MODULI = ("gammaln", "barnesgln")


def check(name, z):
    """Accuracy at the elements of z that are in the function's domain."""
    arguments = samples.as_arguments(name, z)
    assert_accurate(name, *take(arguments, samples.in_domain(name, *arguments)))


def find_change(is_positive, a, b):
    """A Fraction between a and b where `is_positive` changes, to finer than any 64-bit significand."""
    at_a = is_positive(a)
    assert at_a != is_positive(b)
    while abs(a - b) > abs(a) / 2**66:
        middle = (a + b) / 2
        a, b = (middle, b) if is_positive(middle) == at_a else (a, middle)
    return a


def floats_around(roots, code):
    high = [float(root) for root in roots]
    low = [float(root - Fraction(word)) for root, word in zip(roots, high, strict=True)]
    return samples.neighbours((np.array(high, "g") + low).astype(np.finfo(code).dtype), 3).astype(code)


def integer_value(name, n):
    return math.factorial(n - 1) if name == "gamma" else math.prod(map(math.factorial, range(n - 1)))


@pytest.mark.parametrize(("name", "code"), loops(EXPONENTIALS))
def test_exact_at_integers_whose_value_is_representable(name, code):
    digits = min(np.finfo(code).nmant + 1, 64)
    values = [integer_value(name, n) for n in range(1, 40)]
    expected = list(itertools.takewhile(lambda k: (k // (k & -k)).bit_length() <= digits, values))
    if code in "dD":
        assert len(expected) == {"gamma": 23, "barnesg": 11}[name]
    got = value(name, np.arange(1, len(expected) + 1).astype(code))
    assert [fractions(result) for result in got] == [(k, 0) for k in expected]


@pytest.mark.parametrize(("name", "code"), loops(ONE_POINT))
def test_integers_and_half_integers(name, code):
    x = np.arange(-16, 64) / 2
    check(name, x.astype(code))
    if code in COMPLEX:
        check(name, samples.join(x[:33], np.array([[0.25], [0.5], [1]])).ravel().astype(code))


@pytest.mark.parametrize(("name", "code"), loops(ONE_POINT))
def test_neighbours_of_integers_and_half_integers(name, code):
    check(name, samples.neighbours(np.arange(-13, 5, 0.5, dtype=np.finfo(code).dtype), 2).astype(code))


@pytest.mark.parametrize(("name", "code"), loops(ONE_POINT))
def test_extremes_of_the_format(name, code):
    check(name, samples.landmarks(code))


@pytest.mark.parametrize(("name", "code"), loops(ONE_POINT, "gG"))
def test_long_double_far_outside_the_range_of_double(name, code):
    decades = min(4900, np.finfo(code).maxexp * 3 // 10)
    x = np.array([f"{sign}1e{power}" for sign in "+-" for power in (-decades, 0, decades)], np.longdouble)
    check(name, samples.join(x, x[:, None]).ravel() if code == "G" else x)


@pytest.mark.parametrize("code", "dD")
@pytest.mark.parametrize(
    ("name", "x", "low", "high"),
    [
        ("gamma", 171.6, 1e308, 1.7e308),
        ("gamma", -170.9, 1e-308, 1e-306),
        ("gamma", -172.5, 1e-313, 1e-311),
        ("gamma", -176.5, 1e-323, 1e-320),
        ("barnesg", 28.4, 1e300, 1.79e308),
        ("barnesg", -40 + 1e-13, 1e290, 1e293),
        ("barnesg", -40 + 1e-9, np.inf, np.inf),
    ],
)
def test_edge_of_the_range(name, x, low, high, code):
    z = np.array([x], code)
    assert low <= abs(value(name, z)[0]) <= high
    check(name, z)


@pytest.mark.parametrize(("name", "code"), loops((*EXPONENTIALS, *LOGARITHMS, *LOG_MODULI)))
def test_either_side_of_overflow(name, code):
    largest = ball(np.finfo(code).max).real

    def overflows(x):
        if name in EXPONENTIALS:
            return true_value(LOGARITHM_OF[name], x).real > largest.log()
        return true_value(name, x).real > largest

    power = bisect.bisect(range(np.finfo(code).maxexp), False, key=lambda k: overflows(2**k))
    mantissa = find_change(lambda m: overflows(m * 2**power), Fraction(1, 2), Fraction(1))
    check(name, np.ldexp(floats_around([mantissa], code).real, power).astype(code))


@pytest.mark.parametrize("code", REAL)
def test_gamma_fades_through_the_subnormals(code):
    first, last = {128: (33, 43), 1024: (169, 185), 16384: (1753, 1771)}[np.finfo(code).maxexp]
    fractional = np.array([[2.0**-17], [0.1], [0.5], [0.9]])
    check("gamma", -(np.arange(first, last) + fractional).ravel().astype(code))


@pytest.mark.parametrize(("name", "code"), loops(ONE_POINT, "dD"))
def test_tiny_and_subnormal_arguments(name, code):
    x = np.array([1e-311, 5e-324, 2.0**-600, 2.0**-1024, 2.0**-1023, 2.0**-54])
    check(name, np.concatenate([x, -x]).astype(code))


@functools.cache
def negative_zeros(name):
    """The zeros of ln |f| between -18 and 0, but for those that hug an integer too closely to matter."""

    def is_positive(x):
        return true_value(name, x).real > 0

    offsets = [Fraction(1, 2**60), *(Fraction(k, 8) for k in range(1, 8)), 1 - Fraction(1, 2**60)]
    brackets = [(-n - a, -n - b) for n in range(18) for a, b in itertools.pairwise(offsets)]
    return [find_change(is_positive, a, b) for a, b in brackets if is_positive(a) != is_positive(b)]


def test_the_first_negative_zero_is_found():
    assert float(negative_zeros("gammaln")[0]) == pytest.approx(-2.457, abs=1e-3)


@pytest.mark.parametrize(("name", "code"), loops((*LOG_MODULI, *EXPONENTIALS), REAL))
def test_beside_the_zeros_of_the_log_modulus(name, code):
    check(name, floats_around(negative_zeros(name.removesuffix("ln") + "ln"), code))


@pytest.mark.parametrize(("name", "code"), loops(EXPONENTIALS, COMPLEX))
def test_huge_complex_arguments_give_zeros_or_infinities(name, code):
    (z,) = samples.region(name, code, "huge", 3000)
    got = value(name, z)
    assert np.all((got == 0) | np.isinf(got))
    assert not np.isnan(got).any()


@pytest.mark.parametrize(("name", "code"), loops((*EXPONENTIALS, "gammasgn", "barnesgsgn"), REAL))
def test_sign_changes_only_at_zeros_and_poles_of_odd_order(name, code):
    n = np.arange(2500)
    orders = np.ones_like(n) if name.startswith("gamma") else n + 1
    expected = np.cumprod((-1) ** orders)
    for offset in (1 / 1024, 1 / 2, 1023 / 1024):
        got = value(name, (-n - offset).astype(code))
        np.testing.assert_array_equal(np.copysign(1, got), expected)


@pytest.mark.parametrize(("name", "code"), loops(EXPONENTIALS, COMPLEX))
def test_real_on_the_real_axis(name, code):
    (x,) = samples.ordinary(name, code.lower())
    for zero in (0.0, -0.0):
        assert np.all(value(name, samples.join(x, x.dtype.type(zero))).imag == 0)


@pytest.mark.parametrize(
    ("name", "z"),
    [
        ("gamma", np.complex64(4.6884494e11 + 8.899811e12j)),
        ("gamma", np.complex64(4.242026e12 + 8.6670435e13j)),
        ("barnesg", np.complex64(625319.7 + 587733.06j)),
        ("barnesg", np.complex64(2.8721468e6 + 2.7175695e6j)),
    ],
)
def test_moderate_modulus_beside_an_enormous_phase(name, z):
    """Along one curve the real part of the logarithm cancels, and these floats lie very close to it."""
    assert abs(value(name, z)) == pytest.approx(float(abs(true_value(name, z))), rel=1e-2, abs=0)


@pytest.mark.parametrize(("name", "offset"), [("loggamma_dd", 1), ("logbarnesg_dd", 1.5)])
def test_thirty_digits_where_the_logarithm_less_its_offset_vanishes(name, offset):
    """The kernels take ln z - offset, whose table entry and series cancel on a ring, and on its mirror."""
    draw = samples.Draw("D", 200, samples.generator("ring"))
    z = np.exp(offset + draw.signs() * draw.binades(-26, -9) + 1j * draw.uniform(0, 1.3)).astype("D")
    z = np.append(z, [2.5481073758494546 + 0.945731967862636j, 4.480721754272451 + 0.09309964394169992j])
    assert_accurate(name, z, 0 * z)
    assert_accurate(name, -z, 0 * z + 2 * offset - 1)


def test_long_double_where_the_largest_terms_cancel():
    """Beside these zeros of ln |G| the terms are near 200, and the floats close enough to need 1e-29."""
    roots = [root for root in negative_zeros("barnesgln") if -17.5 < root < -14.5]
    check("barnesgln", np.unique(samples.neighbours(floats_around(roots, "g"), 40)))


@pytest.mark.parametrize(
    ("name", "zero"), [("loggamma", 1), ("loggamma", 2), ("logbarnesg", 2), ("logbarnesg", 3)]
)
def test_results_at_the_edge_of_the_subnormals(name, zero):
    check(name, samples.join(zero, np.geomspace(2.0**-1023, 2.0**-1017, 400)))
