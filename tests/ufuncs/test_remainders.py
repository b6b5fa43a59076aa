"""What is particular to gammaln_remainder, digamma_remainder and poissonln."""

from fractions import Fraction

import numpy as np
import pytest
from flint import arb, ctx
from numpy import inf, nan

from support import samples
from support.calls import assert_accurate, assert_same_bits, evaluate, observe
from support.families.remainders import SERIES_FROM
from support.functions import REAL
from support.reference import exact, true_value

every_loop = pytest.mark.parametrize("code", REAL)


@pytest.mark.parametrize("x", [Fraction(3, 4), Fraction(SERIES_FROM), Fraction(3 * 2**70)])
def test_the_references_are_the_definitions(x):
    with ctx.workprec(600):
        z, mean = exact(x), exact(x + 5)
        definitions = {
            ("gammaln_remainder", x): z.lgamma() - (z - 0.5) * z.log() + z - (2 * arb.pi()).log() / 2,
            ("digamma_remainder", x): z.digamma() - z.log(),
            ("poissonln", (x, x + 5)): z * mean.log() - mean - (z + 1).lgamma(),
        }
        for (name, point), plain in definitions.items():
            assert abs(true_value(name, point) - plain) < 1e-35 * abs(plain), name


def test_values_that_the_plain_formulas_lose():
    assert_accurate("poissonln", np.float32([1e6]), np.float32([1e6]))
    assert_accurate("poissonln", np.array([1e12]), np.array([1e12 + 1e6]))
    assert_accurate("digamma_remainder", np.float32([1000]))


def assert_gives(name, arguments, code, value, flag):
    for length in 1, 20:
        (got,), flags = observe(name, *(np.full(length, x, code) for x in arguments))
        assert_same_bits(got, np.full(length, value, code))
        assert flags == ({flag} if flag else set())


@every_loop
def test_the_digamma_remainder_overflows_beside_zero(code):
    assert_gives("digamma_remainder", [np.finfo(code).smallest_subnormal], code, -inf, "overflow")


@every_loop
def test_special_values_of_poissonln(code):
    tiny, huge = np.finfo(code).smallest_subnormal, np.finfo(code).max
    above_minus_one, below_minus_one = np.nextafter(np.array(-1, code), np.array([0, -2], code))
    rows = [
        ([-3, -0.5, 0, 2, inf], [-tiny, -2, -inf], nan, "invalid"),
        ([-1, -7, -huge], [0, tiny, 2, huge], -inf, "divide"),
        ([below_minus_one, -1.5, -inf], [0, tiny, 2, inf], nan, "invalid"),
        ([0.0, -0.0], [0.0, -0.0], 0, None),
        ([tiny, 0.5, 3, huge], [0.0, -0.0], -inf, "divide"),
        ([above_minus_one, -0.5, -tiny], [0.0, -0.0], inf, "divide"),
        ([-2, -0.5, 0, 3, huge, inf], [inf], -inf, None),
        ([inf], [0, tiny, 2, huge], -inf, None),
        ([huge], [tiny, 1, huge / 16], -inf, "overflow"),
        ([nan], [-1, 0, 2, inf, nan], nan, None),
        ([-1.5, -1, 0, 2, inf], [nan], nan, None),
    ]
    for counts, means, value, flag in rows:
        for k in counts:
            for mean in means:
                assert_gives("poissonln", [k, mean], code, value, flag)


@every_loop
def test_no_events_give_exactly_minus_the_mean(code):
    (means,) = samples.ordinary("gammaln_remainder", code)
    for zero in 0.0, -0.0:
        assert_same_bits(evaluate("poissonln", zero, means)[0], -means)


@pytest.mark.parametrize("code", np.typecodes["AllInteger"])
def test_every_integer_dtype_is_a_count(code):
    """The largest count would wrap round in k + 1, and the smallest in -k."""
    info = np.iinfo(code)
    k = np.array([0, 1, 100, info.max - 1, info.max], code)
    for mean in k[::-1] | 1, k | 1:
        (got,) = evaluate("poissonln", k, mean)
        assert_same_bits(got, evaluate("poissonln", k.astype(float), mean.astype(float))[0])
        assert_accurate("poissonln", k.astype(float), mean.astype(float))
    assert evaluate("poissonln", np.array([info.min], code), 2.5)[0] == (-inf if info.min else -2.5)
    for name in "gammaln_remainder", "digamma_remainder":
        assert_same_bits(evaluate(name, k), evaluate(name, k.astype(float)))
