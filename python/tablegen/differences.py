"""The tables of csrc/kernels/differences and estimates. A series is long enough to be differenced twice."""

import itertools
from collections.abc import Callable, Iterator

from mpmath import mp

from . import emit, functions
from .polynomials import asymptotic, head_needed, terms_needed
from .precision import EXTENDED, Precision, Real

LOWEST_FOR_Q = 0.75
MIDPOINT_BITS = 32, 58, 106  # the tolerance, by precision


def whole_series(name: str, terms: list[Real], precision: Precision) -> str:
    return emit.series(name, terms, precision.pick(0, 0, len(terms)))


def stirling(precision: Precision) -> Iterator[str]:
    start = precision.pick(4.5, 8, 14)
    yield emit.define("DIFFERENCES_FROM", start)
    for name, term, power in (("ODD", functions.stirling_odd, 1), ("EVEN", functions.stirling_even, 2)):
        tolerance = precision.tolerance(32, 62, 107) * start**power
        yield whole_series(f"DIFFERENCES_{name}", asymptotic(term, mp.one / start**2, tolerance), precision)


# A derivative of ln Γ(u + ½) or ln G(1 + u) is a logarithmic term and a series in 1/u². Each of these gives
# the coefficient of u⁻²ᵏ in u²ʲ times its derivative of order 2j, less that term.


def digamma_term(j: int, k: int) -> Real:
    if k == 0:
        return -mp.factorial(2 * j - 1) if j else mp.zero
    return -mp.bernpoly(2 * k, 0.5) / (2 * k) * mp.rf(2 * k, 2 * j)


def slope_term(j: int, k: int) -> Real:
    """Of G′/G, and divided by u."""
    if k == 0:
        return mp.factorial(2 * j - 2) if j else mp.zero
    return -mp.bernoulli(2 * k) / (2 * k) * mp.rf(2 * k - 1, 2 * j)


def curvature_term(j: int, k: int) -> Real:
    """Of (ln G)″."""
    return slope_term(j, k) * (1 - 2 * j - 2 * k)


def midpoint_series(
    name: str, order: int, term: Callable[[int, int], Real], square: Real, s: Real, precision: Precision
) -> str:
    """Write the coefficients of P in midpoint.h, as series in r², for r² and s up to these sizes."""
    rows, heads = [], []
    for j in itertools.count():
        terms = [term(j, k) * order / (4**j * mp.factorial(2 * j + order)) for k in range(24)]
        tolerance = precision.tolerance(*MIDPOINT_BITS) / (s**j * (j + 1) ** (order - 1))
        sizes = [abs(c) * square**k for k, c in enumerate(terms)]
        if sum(sizes) < tolerance:
            break
        heads.append(head_needed(terms, square, tolerance) if precision is EXTENDED else 0)
        rows.append(terms[: max(terms_needed(sizes, tolerance), heads[-1] + 2)])
    return emit.series_list(name, rows, heads)


def midpoint(precision: Precision) -> Iterator[str]:
    start, ratio = precision.pick((20, 6), (20, 6), (64, 24))  # the least |z|, and the least over the steps
    yield emit.define("DISTANT_FROM", start)
    yield emit.define("DISTANT_RATIO", ratio)
    least = start * (1 - mp.one / (2 * ratio)) - 1
    sizes = least**-2, (start / (ratio * least)) ** 2
    yield midpoint_series("GAMMA_MIDPOINT", 1, digamma_term, *sizes, precision)
    yield midpoint_series("BARNES_MIDPOINT", 1, slope_term, *sizes, precision)
    yield midpoint_series("SECOND_MIDPOINT", 2, curvature_term, *sizes, precision)


def gauss_rule(count: int) -> list[tuple[Real, Real]]:
    """The nodes and weights on (0, 1)."""
    rule = []
    for k in range(count):
        guess = mp.cospi((k + mp.mpf(0.75)) / (count + mp.mpf(0.5)))
        x = (
            mp.zero
            if 2 * k + 1 == count
            else mp.findroot(lambda x: mp.legendre(count, x), (guess, guess * 0.999))
        )
        rule.append(((1 - x) / 2, (1 - x**2) / (count * mp.legendre(count - 1, x)) ** 2))
    return rule


def quadrature(precision: Precision) -> Iterator[str]:
    """Table k has node k and its weight, with a row for each number of nodes."""
    most = precision.pick(8, 12, 8)
    yield emit.define("MAX_NODES", most)
    yield emit.define("QUADRATURE_BITS", precision.pick(34, 62, 108))
    rules = [gauss_rule(count if count <= most else 0) for count in range(16)]
    entries = (rule[k] if k < len(rule) else (mp.zero, mp.zero) for k in range(most) for rule in rules)
    yield emit.rows("GAUSS_RULES", ((*emit.words(node), *emit.words(weight)) for node, weight in entries))


def tables(precision: Precision) -> Iterator[str]:
    yield from stirling(precision)
    yield from midpoint(precision)
    yield from quadrature(precision)
    yield emit.constant("ZETA_SLOPE", functions.barnes_constant() - mp.one / 8)  # ζ′(-1)

    # -ln(1 - q) / q and Li₂(q) / q. A difference multiplies the k-th term by up to k + 1.
    yield emit.define("LOWEST_FOR_Q", LOWEST_FOR_Q)
    count = len(asymptotic(lambda k: 1, mp.exp(-2 * mp.pi * LOWEST_FOR_Q), precision.tolerance(28, 54, 104)))
    for name, power in ("LOGARITHM", 1), ("DILOGARITHM", 2):
        yield whole_series(f"Q_{name}", [mp.one / (k + 1) ** power for k in range(count)], precision)
