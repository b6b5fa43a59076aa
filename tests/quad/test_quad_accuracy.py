"""binary128 arguments, with all 113 bits in play, against Arb."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest
from numpy_quaddtype import QuadPrecDType

import barnesg
from support import samples
from support.calls import call, cpu_paths, using
from support.functions import NAMES, PAIRED, ZEROS
from support.reference import assert_within_bound

BITS, MIN_EXPONENT = 113, -16382
ONE = 1 << (BITS - 1)


def encode(x):
    """The bits of a Fraction in binary128, rounded towards zero, with the last bit set."""
    exponent = abs(x.numerator).bit_length() - x.denominator.bit_length()
    exponent = max(exponent - (abs(x) < Fraction(2) ** exponent), MIN_EXPONENT)
    significand = math.floor(abs(x) * Fraction(2) ** (BITS - 1 - exponent)) | 1
    return (x < 0) << 127 | (exponent - MIN_EXPONENT) * ONE + significand


def quads(words):
    return np.array([[word % 2**64, word >> 64] for word in words], np.uint64).view(QuadPrecDType()).ravel()


def spread(low, high, centres=(0,), signs=(1,), n=60):
    """Points whose distance from one of the centres is between 2**low and 2**(high + 1)."""
    rng = random.Random(f"{low} {high} {centres} {signs}")
    exponents = [low, high, *(rng.randint(low, high) for _ in range(n - 2))]
    sizes = [Fraction(ONE + rng.getrandbits(BITS - 1), ONE) * Fraction(2) ** e for e in exponents]
    return quads(encode(rng.choice(centres) + rng.choice(signs) * size) for size in sizes)


BOTH = (1, -1)
POSITIVE = {
    "ordinary": spread(-3, 6, n=150),
    "beside 1, 2 and 3": spread(-112, -3, (1, 2, 3), BOTH, n=200),
    "integers": np.arange(4.0, 41).astype(QuadPrecDType()),
    "large": spread(7, 130),
    "huge": spread(130, 16383),
    "huge with ln G in range": spread(130, 8180),
    "small": spread(-130, -3),
    "tiny": spread(-16382, -130),
    "around the limits of double": np.concatenate([spread(-1100, -580), spread(780, 1040)]),
    "subnormal": spread(-16494, -16383),
}
NEGATIVE = {
    "negative": spread(-3, 6, signs=(-1,), n=150),
    "negative and large": spread(7, 111, signs=(-1,)),
    "negative and tiny": spread(-16494, -3, signs=(-1,)),
    "beside poles": spread(-112, -3, (-1, -2, -3, -10, -41, -170), BOTH, n=200),
    "beside far poles": spread(-100, -3, (-1000, -1755, -(10**6), -(2**70)), BOTH),
}
EDGES = {
    "where Gamma overflows": spread(-3, 1, (1755,), BOTH),
    "where G overflows": spread(-3, 2, (82,), BOTH),
}
DILOG = {
    "ordinary": spread(-3, 1, (1,), (-1,), n=150),
    "beside -1 and 1/2": spread(-112, -3, (-1, Fraction(1, 2)), BOTH),
    "below 1": spread(-111, -3, (1,), (-1,)),
    "small": spread(-130, -3, signs=BOTH),
    "tiny": spread(-16494, -130, signs=BOTH),
    "large": spread(2, 130, signs=(-1,)),
    "huge": spread(130, 16383, signs=(-1,)),
}
REGIONS = {
    **dict.fromkeys(["loggamma", "logbarnesg"], POSITIVE),
    **dict.fromkeys(["gammaln", "barnesgln", "gammasgn", "barnesgsgn"], POSITIVE | NEGATIVE),
    **dict.fromkeys(["gamma", "barnesg"], POSITIVE | NEGATIVE | EDGES),
    **dict.fromkeys(["gammaln_remainder", "digamma_remainder"], POSITIVE),
    "dilog": DILOG,
}


@pytest.mark.parametrize(("name", "region"), [(name, region) for name in REGIONS for region in REGIONS[name]])
def test_keeps_the_bound_on_every_cpu_path(name, region):
    x = REGIONS[name][region]
    (got,) = call(name, x)
    assert_within_bound(name, x, got)
    for path in cpu_paths():
        with using(path):
            assert call(name, x)[0].tobytes() == got.tobytes()


@pytest.mark.parametrize("name", [name for name in NAMES if name not in (*REGIONS, *PAIRED)])
def test_the_other_functions_keep_their_bounds(name):
    """Their arguments here are doubles. tests/c tries them with all 113 bits."""
    arguments = tuple(
        x.astype(QuadPrecDType()) if x.dtype == "d" else x for x in samples.ordinary(name, "d", 2)
    )
    assert_within_bound(name, arguments, *call(name, *arguments))


@pytest.mark.parametrize(
    "x",
    [Fraction(2 * ONE - 1, ONE), Fraction(-3, 2**16494), Fraction((ONE + 1) << 16271)],
    ids=["2", "tiny", "huge"],
)
def test_arb_sees_every_bit(x):
    assert Fraction(*quads([encode(x)])[0].as_integer_ratio()) == x


def test_a_result_rounded_to_long_double_would_fail():
    x = POSITIVE["ordinary"]
    coarse = barnesg.logbarnesg(x).view(np.uint64) & np.tile(
        np.array([2**64 - 2**49, 2**64 - 1], np.uint64), len(x)
    )
    with pytest.raises(AssertionError, match="break the bound"):
        assert_within_bound("logbarnesg", x, coarse.view(x.dtype))


@pytest.mark.parametrize(("name", "n"), [(name, n) for name in ZEROS for n in ZEROS[name]])
def test_the_zeros_of_the_logarithms_are_exact(name, n):
    assert call(name, np.array([n], QuadPrecDType()))[0].tobytes() == bytes(16)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("betaln", (0x7FF381B8888899CF104E000000000000, 0xFFF57702B84832841DE200000028F3A5)),
        ("betaln", (0x7FF381B8888899CF104E000000000000, 0x7FF57702B84832841DE200000028F3A5)),
        ("digamma_diff", (0xBFFF52C25BC0E6EDF0C4000000000000, 0x5F7EA970A1A32273ABFE9E96747DA29A)),
    ],
)
def test_huge_arguments_with_all_their_bits(name, words):
    arguments = tuple(quads([word]) for word in words)
    assert_within_bound(name, arguments, call(name, *arguments))


@pytest.mark.parametrize("name", ["poch", "beta"])
def test_a_value_whose_logarithm_is_in_the_thousands(name):
    tiny = spread(-16000, -8000, signs=BOTH)
    for others in tiny[::-1], spread(-3, 3):
        assert_within_bound(name, (tiny, others), call(name, tiny, others))


@pytest.mark.parametrize("region", POSITIVE)
def test_the_poisson_probability_of_no_events_has_every_bit_of_the_mean(region):
    means = POSITIVE[region]
    for path in cpu_paths():
        with using(path):
            assert barnesg.poissonln(0, means).tobytes() == (-means).tobytes()


@pytest.mark.parametrize("region", POSITIVE)
def test_the_poisson_probability_with_all_the_bits_of_both_arguments(region):
    k = POSITIVE[region]
    for means in k, k[::-1], k * (1 - spread(-112, -2, n=len(k))):
        inside = means > 0
        assert_within_bound(
            "poissonln", (k[inside], means[inside]), call("poissonln", k[inside], means[inside])
        )
