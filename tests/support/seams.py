"""Where the kernels change method. The thresholds are read from csrc, by their names there.

The complex seams lie in the upper half-plane, since the lower one is its mirror image.
"""

from typing import NamedTuple

import numpy as np

from .constants import constant, constants


def _powers(*names):
    return tuple(2.0**bits for bits in constants(*names))


def _bits(*names):
    return tuple(round(abs(np.log2(size))) for size in constants(*names))


def _pieces():
    """Two below the first threshold. From there on, `middle_piece` rounds to three bits."""
    low, high = constant("POLE_TERM_BELOW"), constant("PIECES_BELOW")
    edges = (odd * 2.0**k for k in range(-6, 4) for odd in (9, 11, 13, 15))
    return low / 2, *(x for x in edges if low <= x <= high)


PIECES = _pieces()
DISC = constant("ZERO_RADIUS")
TINY = constants("TINY_ARGUMENT")
RESCALED = constants("LIFTED_BELOW") + _powers("TINY_EXPONENT")  # offsets from an integer
HUGE = _powers("HUGE_EXPONENT") + constants("HUGE_ARGUMENT")

Q_HEIGHTS = constants("P_LOWERED_FROM", "HEIGHT_LIMIT", "P_LOST_FROM")
SPAN_MIRRORS = constants("LOW_MIRROR_LINE", "HIGH_MIRROR_LINE", "MIRROR_LINE")
LEFT_HEIGHTS = constants("LOWEST_FOR_Q", "2 * LOWEST_FOR_Q")
RATIO_SIZES = constants(
    *("LOST_STEP", "1 / FACTOR_LIMIT", "POSITIVE_MARGIN", "CANCELLED_STEP_FROM", "POLE_TERM_BELOW"),
    *("PIECES_BELOW - 1", "PIECES_BELOW", "STIRLING_FROM", "REFLECTED_FROM", "ONLY_REFLECTED_FROM"),
    *("SUBTRACTS_BELOW", "FACTOR_LIMIT", "LEADING_LIMIT"),
)

# Powers of two, either way from 1.
SPAN_RANGES = _bits("PLAIN_SPAN_BELOW") + constants("SMALLER_CORNER_BITS", "LEADING_BITS", "LEADING_BITS + 1")
DIFFERENCES_RANGES = constants("SHIFTS_RANGE", "SCALED_RANGE", "TINY_RANGE") + _bits(
    *("FAR_SECOND_LIMIT", "LEAST_OFFSET_FOR_PIECES", "FACTOR_LIMIT", "LEADING_LIMIT", "LIFTED_BELOW"),
    *("UNDERFLOW_ERROR", "DISTANT_LIMIT", "REAL_DISTANT_LIMIT", "MOVED_STEP_LIMIT"),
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
    edges = (
        *constants("STIRLING_FROM", "MIRROR_LINE"),
        *(n + side * DISC for n in (1, 2, 3) for side in (-1, 1)),
    )
    return {
        "pieces": Points(PIECES),
        "mirrored pieces": Points(tuple(n - x for n in (0, 1, 2) for x in PIECES if x > n)),
        "complex regions": Points(edges),
        "mirrored complex regions": Points(tuple(n - x for n in (0, 1, 2) for x in edges if x > n)),
        "mirrored last piece": Points(tuple(n - constant("MIRRORED_PIECES_BELOW") for n in (1, 2))),
        "half-integers": Points(tuple(-n - 1 / 2 for n in range(16))),
        "scales": Points(tuple(side * x for x in TINY + RESCALED + HUGE for side in (-1, 1))),
    }


def _complex_gamma(reach):
    mirror, strip = constant("MIRROR_LINE"), constant("STRIP_HEIGHT")
    seams = {
        "Stirling in x": Lines((reach, reach + 1), reach * 1j, 1),
        "Stirling in y": Lines((reach + reach * 1j,), -3 * reach, 1j),
        "Stirling on the left": Lines((-reach + 0.01j,), reach * 1j, 1),
        "three terms": Arcs((0, 1), constant("THREE_TERMS_FROM")),
        "reflection": Lines((mirror,), 2j * reach, 1),
        "reflection, low": Lines((mirror,), 1j, 1),
        "strip": Lines((mirror + strip * 1j,), -2 * reach, 1j),
        "half-integers": Lines(tuple(-n - 1 / 2 for n in range(16)), strip * 1j, 1),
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


DILOG_RADIUS = constant("DILOG_RADIUS")
REAL_DILOG = {"all": Points((-1, -DILOG_RADIUS, DILOG_RADIUS, 1 / 2, 1 - DILOG_RADIUS, -1 / DILOG_RADIUS))}
COMPLEX_DILOG = {
    "series": Arcs((0, 1), DILOG_RADIUS),
    "inverted series": Arcs((0,), 1 / DILOG_RADIUS),
    "x = 1/2": Lines((1 / 2,), 2j, 1),
    "unit circles": Arcs((0, 1), 1),
    "triple point": Arcs((np.exp(1j * np.pi / 3),), 2.0**-20),
}


def of_gamma(code):
    """The seams of Gamma and G in one loop, by label."""
    return _complex_gamma(constant("STIRLING_FROM", code)) if code in "FDG" else _real_gamma()
