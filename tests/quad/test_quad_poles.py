"""A sum of binary128 arguments is exact, however near a pole it falls."""

import random
from fractions import Fraction

import numpy as np
import pytest
from numpy_quaddtype import QuadPrecision
from test_quad_accuracy import BITS, encode, quads

import barnesg
from support import reference
from support.calls import call, cpu_paths, using


def as_fraction(x):
    return Fraction(*x.as_integer_ratio())


def nearest(x):
    """The Fraction x, cut to binary128."""
    odd = encode(x)
    return min(quads([odd, odd & ~1]), key=lambda q: abs(as_fraction(q) - x))


def number(rng, exponent):
    """With all the bits, with those of a double, or with a gap between the first and the last."""
    bits = rng.choice([rng.getrandbits(BITS - 1), rng.getrandbits(52) << 60, rng.getrandbits(9)])
    return (1 + Fraction(bits, 2 ** (BITS - 1))) * Fraction(2) ** exponent


def beside_a_pole(name, rng):
    """Arguments of which the last is chosen to bring the sum to a pole, but for its own rounding."""
    first = number(rng, rng.choice([-4, -4, -2, -1, 0, 2, 5, -60, -400, -3000]))
    pole = -rng.randrange(6)
    if name == "logbarnesg_diff2":
        second = -as_fraction(nearest(first * number(rng, rng.choice([-1, -2, -3, -9, -90, -2000]))))
        return first, second, -first - second
    if name == "multigammaln":
        d = rng.choice([2, 3, 12])
        return Fraction(d - 1, 2) + number(rng, -108), Fraction(d)
    if name in ("loggamma_diff", "logbarnesg_diff"):
        return first, -first * (1 - Fraction(rng.randrange(9), 2**112))
    first *= rng.choice([1, -1])
    return first, first + 1 - pole if name.startswith("binom") else pole - first


@pytest.mark.parametrize(
    "name",
    [
        "poch",
        "beta",
        "binom",
        "betaln",
        "binomln",
        "multigammaln",
        "digamma_diff",
        "loggamma_diff",
        "logbarnesg_diff",
        "logbarnesg_diff2",
    ],
)
def test_a_sum_beside_a_pole(name):
    """The bound would allow almost any finite value here, so this asks for 25 digits."""
    rng, checked = random.Random(name), 0
    points = [tuple(map(nearest, beside_a_pole(name, rng))) for _ in range(120)]
    arguments = tuple(map(np.array, zip(*points, strict=True)))
    (results,) = call(name, *arguments)
    for point, got in zip(points, results, strict=True):
        if name.startswith("log") and (total := sum(map(as_fraction, point))) <= 0:
            assert np.isnan(got) if total else np.isinf(got), point
            continue
        try:
            true = reference.true_value(name, point)
        except ArithmeticError:
            assert not np.isfinite(got), point
            continue
        assert reference.distance(got, true) <= 1e-25 * abs(true), (point, got, true)
        checked += 1
    assert checked > 20
    for path in cpu_paths():
        with using(path):
            alone = [call(name, *point)[0] for point in points]
            assert np.array(alone).tobytes() == results.tobytes()


@pytest.mark.parametrize(
    ("name", "second", "true"),
    [("poch", "-2.1", -7.277087166298517e32), ("binom", "2.1", 3.126509649979279e-35)],
)
def test_decimal_arguments_that_only_seem_to_meet_a_pole(name, second, true):
    """The values are from Arb."""
    got = getattr(barnesg, name)(QuadPrecision("0.1"), QuadPrecision(second))
    assert float(got) == pytest.approx(true, rel=1e-15, abs=0)
