"""The shortest polynomial that meets a tolerance: on a disc by Taylor, on an interval by Chebyshev."""

from collections.abc import Callable, Sequence
from functools import reduce

from mpmath import mp

from . import emit
from .precision import DOUBLE, EXTENDED, SINGLE, Precision, Real

NODES = 48
TAYLOR_TERMS = 140


def terms_needed(sizes: Sequence[Real], tolerance: Real) -> int:
    """Return how many terms to keep so that the sizes of the rest add up to less than the tolerance."""
    count, dropped = len(sizes), mp.zero
    while count > 1 and dropped + abs(sizes[count - 1]) < tolerance:
        count -= 1
        dropped += abs(sizes[count])
    if count == len(sizes):
        raise ArithmeticError("the expansion is too short for this tolerance")
    return count


def head_needed(terms: Sequence[Real], radius: Real, tolerance: Real) -> int:
    """Return how many leading terms are so large that plain doubles would miss the tolerance."""
    large = [k for k, term in enumerate(terms) if mp.ldexp(abs(term) * radius**k, -52) > tolerance]
    return max(large, default=-1) + 1


def ordered_from(terms: Sequence[Real], radius: Real, head: int) -> int:
    """Return the index from which each head term is over twice the rest of its step of Horner's rule."""
    rest, first = mp.zero, 0
    for k in reversed(range(len(terms))):
        if k < head and not first and not 2.01 * rest < abs(terms[k]):
            first = k + 1
        rest = (rest + abs(terms[k])) * radius
    return first


def asymptotic(term: Callable[[int], Real], radius: Real, tolerance: Real) -> list[Real]:
    """Return the coefficients of a divergent series, up to the first term that is below the tolerance."""
    count = next(k for k in range(2, TAYLOR_TERMS) if abs(term(k)) * radius**k < tolerance)
    return [term(k) for k in range(count)]


def chebyshev(function: Callable[[Real], Real], low: Real, high: Real) -> list[Real]:
    """Return the Chebyshev coefficients of the interpolant on [low, high]."""
    cosines = [mp.cospi(mp.mpf(k) / (2 * NODES)) for k in range(4 * NODES)]
    values = [function((high + low + (high - low) * cosines[2 * j + 1]) / 2) for j in range(NODES)]
    return [
        mp.fdot(values, [cosines[k * (2 * j + 1) % (4 * NODES)] for j in range(NODES)])
        * (2 if k else 1)
        / NODES
        for k in range(NODES)
    ]


def monomials(coefficients: Sequence[Real], low: Real, high: Real, centre: Real) -> list[Real]:
    """Rewrite a Chebyshev series on [low, high] in powers of x - centre."""
    slope, intercept = 2 / mp.mpf(high - low), mp.mpf(2 * centre - high - low) / (high - low)
    total = [mp.zero] * len(coefficients)
    previous, current = [intercept, slope], [mp.one]  # T₋₁ = T₁, and T₀
    for coefficient in coefficients:
        for k, term in enumerate(current):
            total[k] += coefficient * term
        following = [
            2 * (intercept * a + slope * b) for a, b in zip([*current, 0], [0, *current], strict=True)
        ]
        for k, term in enumerate(previous):
            following[k] -= term
        previous, current = current, following
    return total


def _series(
    name: str,
    precision: Precision,
    terms: list[Real],
    radius: Real,
    tolerance: Real,
    small: bool,
    centre: float = 0,
) -> str:
    plain = precision is SINGLE or (small and precision is DOUBLE)
    head = 0 if plain else head_needed(terms, radius, tolerance)
    terms = terms + [mp.zero] * (head == len(terms))  # the kernels need a tail
    return emit.series(name, terms, head, ordered_from(terms, radius, head), centre)


def on_disc(
    name: str,
    precision: Precision,
    term: Callable[[int], Real],
    radius: Real,
    tolerance: Real,
    small: bool = False,
) -> str:
    """Write Σ term(k)·zᵏ for |z| ≤ radius. A `small` series is one that the double kernels take as rough."""
    terms = [term(k) for k in range(TAYLOR_TERMS)]
    count = terms_needed([c * mp.mpf(radius) ** k for k, c in enumerate(terms)], tolerance)
    return _series(name, precision, terms[: max(count, 2)], radius, tolerance, small)


def fit(
    name: str,
    precision: Precision,
    function: Callable[[Real], Real],
    interval: tuple[Real, Real],
    tolerance: Real,
    small: bool = False,
) -> str:
    """Write a near-minimax polynomial for real x in the interval."""
    coefficients = chebyshev(function, *interval)
    # About the middle, half as many terms need two words. In a long series that pays for subtracting.
    centre = float(sum(interval) / 2) if precision is EXTENDED and not small else 0.0
    terms = monomials(coefficients[: terms_needed(coefficients, tolerance)], *interval, mp.mpf(centre))
    radius = max(abs(end - centre) for end in interval)
    return _series(name, precision, terms, radius, tolerance, small, centre)


def summed(term: Callable[[int], Real]) -> Callable[[Real], Real]:
    """Return the function Σ term(k)·xᵏ."""
    descending = [term(k) for k in reversed(range(TAYLOR_TERMS))]
    return lambda x: reduce(lambda total, c: total * x + c, descending)
