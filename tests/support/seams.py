"""Where the kernels change method. When a threshold moves in csrc/kernels, move it here.

The complex seams lie in the upper half-plane, since the lower one is its mirror image.
"""

from typing import NamedTuple

import numpy as np

STIRLING = {"F": 4, "D": 7, "G": 13}  # Stirling's series, where |x| or y reaches this; for G, x - 1
THREE_TERMS = 128  # of that series are enough from this modulus on, in double precision
REFLECTION = 1 / 2  # reflection, for x below this
STRIP = 1 / 2  # reflection works with the offset from the nearest integer for y below this
DISC = 1 / 4  # series about 1, 2 and 3, within this radius
TINY = (2.0**-120,)
RESCALED = (2.0**-400, 2.0**-600)  # offsets from an integer
HUGE = (2.0**120, 2.0**500)
PIECES = (15 / 64, 15 / 32, *(k / 16 * scale for scale in (1, 2, 4) for k in (9, 11, 13, 15)), 4.5, 5.5)
DILOG_SERIES = 2.0**-6

# Those of the derivatives and differences, by the loop's precision.
DIGAMMA_RANGE = 200  # powers of two that the vector kernels take, either way from 1
POLYGAMMA_RADIUS = {"f": (4, 3 / 8), "d": (7.5, 5 / 8), "g": (14, 5 / 8)}  # of the series: a + b n
Q_HEIGHTS = (50, 100, 300)  # between which the periodic part of polygamma is scaled
SPAN_MIRRORS = (
    2.0**-20,
    -2,
    1 / 2,
)  # digamma_diff mirrors a corner left of these: low, high, or as a partner
SPAN_WEDGE = 128  # and a high one, if x is this many times y
SPAN_RANGES = (40, 150, 200, 201)
DIFFERENCES_RADIUS = {"f": 4.5, "d": 8, "g": 14}
DIFFERENCES_RANGE = 190
MOST_SHIFTS = 144
DIFFERENCES_SCALES = (
    30,
    40,
    100,
    200,
    400,
    940,
)  # powers of two, either way from 1, where the method changes
ORIGIN_SQUARE = 0.175  # within it, a term of a difference is a series about 0
MOST_FACTORS = 8
QUADRATURE = {"f": (34, 8), "d": (62, 12), "g": (108, 8)}  # its bits, and its most nodes
LEFT_HEIGHTS = (0.75, 1, 1.5)  # above the first and last, corners may be shifted to the left
MIDPOINT_FROM = {"f": 20, "d": 20, "g": 64}  # the least z for the series about the middle of the corners
MIDPOINT_RATIO = {"f": 6, "d": 6, "g": 24}  # its least ratio to real steps; 1.415 times this to complex ones
MIDPOINT_RANGE, MIDPOINT_REAL_RANGE = 450, 999
POLE_SHARE = {"f": 2.0**-16, "d": 2.0**-30, "g": 2.0**-30}  # a corner so near a pole, for its size, is apart

# Those of the remainders.
POISSON_SERIES_FROM = {"f": 4096, "d": 4096, "g": 32}  # the least count
POISSON_SERIES_REACH = 1 / 8  # how far the mean may be from the count, as a share of it
DOUBLES_REACH = 800  # powers of two, either way from 1, within which a long double is two doubles

# Those of the ratios.
LONGEST_PRODUCT, MOST_TERMS = 28, 8  # of a whole step, and of multigammaln
RATIO_SIZES = (
    2.0**-200,
    2.0**-100,
    2.0**-20,
    1 / 8,
    15 / 32,
    4.5,
    5.5,
    7,
    16,
    32,
    256,
    1024,
    2.0**100,
    2.0**200,
)


# Each shape has a method `draw(rng, n)` that gives n points on it and, for each, a step across it.


class Lines(NamedTuple):
    """Segments, each from one of `starts` to that point plus `span`."""

    starts: tuple
    span: complex
    step: complex

    def draw(self, rng, n):
        starts = np.resize(rng.permutation(self.starts), n).astype(np.clongdouble)
        return starts + self.span * rng.random(n), np.full(n, self.step)


class Arcs(NamedTuple):
    """Upper half circles."""

    centres: tuple
    radius: float

    def draw(self, rng, n):
        step = self.radius * np.exp(1j * rng.uniform(0, np.pi, n).astype(np.longdouble))
        return rng.choice(self.centres, n) + step, step


class Points(NamedTuple):
    """Points of the real line. Each is drawn several times, however small n is."""

    places: tuple

    def draw(self, rng, n):
        points = np.repeat(np.array(self.places, np.longdouble), max(3, n // 4))
        return points, points


def _power(x):
    return f"2^{np.log2(x):.0f}"


def _real_gamma():
    edges = (*STIRLING.values(), REFLECTION, *(n + side * DISC for n in (1, 2, 3) for side in (-1, 1)))
    return {
        "pieces": Points(PIECES),
        "mirrored pieces": Points(tuple(n - x for n in (0, 1, 2) for x in PIECES if x > n)),
        "complex regions": Points(edges),
        "mirrored complex regions": Points(tuple(n - x for n in (0, 1, 2) for x in edges if x > n)),
        "mirrored last piece": Points(tuple(n - PIECES[-1] + 2.0**-20 for n in (1, 2))),
        "half-integers": Points(tuple(-n - 1 / 2 for n in range(16))),
        "scales": Points(tuple(side * x for x in TINY + RESCALED + HUGE for side in (-1, 1))),
    }


def _complex_gamma(reach):
    seams = {
        "Stirling in x": Lines((reach, reach + 1), reach * 1j, 1),
        "Stirling in y": Lines((reach + reach * 1j,), -3 * reach, 1j),
        "Stirling on the left": Lines((-reach + 0.01j,), reach * 1j, 1),
        "three terms": Arcs((0, 1), THREE_TERMS),
        "reflection": Lines((REFLECTION,), 2j * reach, 1),
        "reflection, low": Lines((REFLECTION,), 1j, 1),
        "strip": Lines((REFLECTION + STRIP * 1j,), -2 * reach, 1j),
        "half-integers": Lines(tuple(-n - 1 / 2 for n in range(16)), STRIP * 1j, 1),
        "discs": Arcs((1, 2, 3), DISC),
        "mirrored discs": Arcs((0, -1, -2), DISC),
    }
    for size in TINY + RESCALED + HUGE:
        seams[f"modulus {_power(size)}"] = Arcs((0,), size)
        seams[f"x = {_power(size)}"] = Lines((-size, size), size * 1j, size)
        seams[f"y = {_power(size)}"] = Lines((size * (1j - 1),), 2 * size, size * 1j)
    for size in TINY + RESCALED:
        seams[f"{_power(size)} above integers"] = Lines(tuple(np.arange(-9, 4) + size * 1j), 0, size * 1j)
    return seams


REAL_DILOG = {"all": Points((-1, -DILOG_SERIES, DILOG_SERIES, 1 / 2, 1 - DILOG_SERIES, -1 / DILOG_SERIES))}
COMPLEX_DILOG = {
    "series": Arcs((0, 1), DILOG_SERIES),
    "inverted series": Arcs((0,), 1 / DILOG_SERIES),
    "x = 1/2": Lines((1 / 2,), 2j, 1),
    "unit circles": Arcs((0, 1), 1),
    "triple point": Arcs((np.exp(1j * np.pi / 3),), 2.0**-20),
}


def of_gamma(code):
    """The seams of Gamma and G in one loop, by label."""
    return _complex_gamma(STIRLING[code]) if code in STIRLING else _real_gamma()
