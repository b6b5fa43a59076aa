"""The tables of csrc/kernels/differences: Stirling's series, long enough to be differenced twice."""

from collections.abc import Iterator

from mpmath import mp

from . import emit, functions
from .polynomials import asymptotic
from .precision import Precision


def tables(precision: Precision) -> Iterator[str]:
    start = precision.pick(4.5, 8, 14)
    yield emit.define("DIFFERENCES_FROM", start)
    yield emit.constant("ZETA_SLOPE", functions.barnes_constant() - mp.one / 8)  # ζ′(-1)
    for name, term, power in (("ODD", functions.stirling_odd, 1), ("EVEN", functions.stirling_even, 2)):
        tolerance = precision.tolerance(32, 62, 107) * start**power
        terms = asymptotic(term, mp.one / start**2, tolerance)
        yield emit.series(f"DIFFERENCES_{name}", terms, precision.pick(0, 0, len(terms)))
