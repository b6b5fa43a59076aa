"""The polynomials for ln Γ and ln G on the positive axis, as in csrc/kernels/logarithms/real_axis.h."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from mpmath import mp

from . import emit, functions
from .polynomials import chebyshev, fit, head_needed, monomials, ordered_from, terms_needed
from .precision import EXTENDED, Precision, Real

SEAMS = [0, 15 / 64, 15 / 32, *(binade * k / 16 for binade in (1, 2, 4) for k in (9, 11, 13, 15)), 4.5, 5.5]
POLE_PIECES = 2

# The tolerances, by precision. Reflection cancels, so the pieces need a small absolute error from x = 1 on.
RELATIVE_BITS, ABSOLUTE_BITS, FAR_BITS = (38, 57, 104), (39, 64, 106), (39, 62, 105)


@dataclass(frozen=True)
class Function:
    name: str
    value: Callable[[Real], Real]
    zeros: tuple[Real, ...]
    pole_term: Callable[[Real], Real]  # what the kernel adds to the first pieces
    stirling_terms: Callable[[Real], Real]  # and to the polynomial in 1/x
    head: int = 3  # terms of a piece that have two words in double precision


GAMMA = Function(
    "GAMMA",
    mp.loggamma,
    (1, 2),
    lambda x: -mp.log(x),
    lambda x: functions.gamma_elementary(x) - functions.stirling_constant(),
)
BARNES = Function(
    "BARNES",
    functions.logbarnesg,
    (1, 2, 3),
    mp.log,
    lambda x: functions.barnes_elementary(x) - functions.barnes_constant(),
)


@dataclass(frozen=True)
class Piece:
    low: Real
    high: Real
    centre: Real  # the kernels take the nearest double
    coefficients: list[Real]  # Chebyshev; of f(x)/(x - centre) if the centre is a zero
    size: Real  # what the error is measured against
    at_zero: bool = False

    def count(self, tolerance: Real) -> int:
        return terms_needed(self.coefficients, tolerance) + self.at_zero

    def terms(self, count: int) -> list[Real]:
        kept = self.coefficients[: count - self.at_zero]
        terms = monomials(kept, self.low, self.high, mp.mpf(float(self.centre)))
        if not self.at_zero:
            return terms
        miss = float(self.centre) - self.centre
        return [miss * a + b for a, b in zip([*terms, 0], [mp.zero, *terms], strict=True)]


def fit_piece(function: Function, index: int, low: Real, high: Real) -> Piece:
    if index < POLE_PIECES:
        coefficients = chebyshev(lambda x: function.value(x) - function.pole_term(x), low, high)
        return Piece(low, high, (low + high) / 2, coefficients, 0.25)
    for zero in function.zeros:
        if low < zero < high:
            coefficients = chebyshev(lambda x, zero=zero: function.value(x) / (x - zero), low, high)  # type: ignore[misc]
            return Piece(low, high, zero, coefficients, abs(coefficients[0]), at_zero=True)
    size = min(abs(function.value(low)), abs(function.value(high)))
    return Piece(low, high, (low + high) / 2, chebyshev(function.value, low, high), size)


@cache
def pieces(function: Function) -> list[Piece]:
    ends = pairwise(map(mp.mpf, SEAMS))
    return [fit_piece(function, index, low, high) for index, (low, high) in enumerate(ends)]


def centred_on_integer(piece: Piece) -> Piece:
    """Return the piece about the whole number in it, if any. The kernels then take counts from one term."""
    whole = mp.ceil(piece.low)
    return replace(piece, centre=whole) if whole < piece.high and not piece.at_zero else piece


def near(function: Function, precision: Precision) -> str:
    relative, absolute = precision.tolerance(*RELATIVE_BITS), precision.tolerance(*ABSOLUTE_BITS)
    first, *others = pieces(function)
    fits = [first, *others]
    if precision is not EXTENDED:
        fits = [replace(first, centre=0), *map(centred_on_integer, others)]  # x - centre must be exact
    tolerances = [min(relative * piece.size, absolute if piece.high > 1 else 1) for piece in fits]
    count = max(piece.count(tolerance) for piece, tolerance in zip(fits, tolerances, strict=True))
    rows = [(piece.centre, piece.terms(count)) for piece in fits]
    radii = [max(piece.high - piece.centre, piece.centre - piece.low) for piece in fits]
    head = max(map(head_needed, (terms for _, terms in rows), radii, tolerances))
    head = precision.pick(0, function.head, head)
    first_ordered = max(ordered_from(terms, r, head) for (_, terms), r in zip(rows, radii, strict=True))
    return emit.piecewise(f"{function.name}_PIECES", rows, head, first_ordered)


def remainder(function: Function, r: Real) -> Real:
    return function.value(1 / r) - function.stirling_terms(1 / r)


def far(function: Function, precision: Precision) -> str:
    interval, tolerance = (0, 1 / mp.mpf(SEAMS[-1])), precision.tolerance(*FAR_BITS)
    return fit(f"{function.name}_AXIS_FAR", precision, lambda r: remainder(function, r), interval, tolerance)


def far_by_parity(precision: Precision) -> Iterator[str]:
    """Write the odd part of both remainders over r, and the even part of G's, in powers of r²."""

    def odd(square: Real) -> Real:
        return (remainder(GAMMA, mp.sqrt(square)) - functions.stirling_constant()) / mp.sqrt(square)

    def even(square: Real) -> Real:
        return remainder(BARNES, mp.sqrt(square)) + odd(square) * mp.sqrt(square)

    interval, tolerance = (0, mp.mpf(SEAMS[-1]) ** -2), precision.tolerance(*FAR_BITS)
    yield fit("AXIS_FAR_ODD", precision, odd, interval, tolerance * SEAMS[-1])
    if precision is EXTENDED:
        yield fit("AXIS_FAR_EVEN", precision, even, interval, tolerance)


def tables(precision: Precision) -> Iterator[str]:
    yield from (near(function, precision) for function in (GAMMA, BARNES))
    yield from far_by_parity(precision)
    if precision is not EXTENDED:
        yield far(BARNES, precision)
