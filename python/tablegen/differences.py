"""The tables of csrc/kernels/differences. Their series are long enough to be differenced twice."""

from collections.abc import Iterator

from mpmath import mp

from . import emit, functions
from .polynomials import asymptotic, on_disc
from .precision import Precision, Real

DISTANT_FROM = 64
SHORT_RATIO = 1 / 24
LOWEST_FOR_Q = 0.75


def whole_series(name: str, terms: list[Real], precision: Precision) -> str:
    return emit.series(name, terms, precision.pick(0, 0, len(terms)))


def stirling(label: str, start: float, least: float, precision: Precision) -> Iterator[str]:
    """Write both series for |u| ≥ least."""
    yield emit.define(f"{label}_FROM", start)
    for name, term, power in (("ODD", functions.stirling_odd, 1), ("EVEN", functions.stirling_even, 2)):
        tolerance = precision.tolerance(32, 62, 107) * least**power
        yield whole_series(f"{label}_{name}", asymptotic(term, mp.one / least**2, tolerance), precision)


def tables(precision: Precision) -> Iterator[str]:
    start = precision.pick(4.5, 8, 14)
    yield from stirling("DIFFERENCES", start, start, precision)
    yield from stirling("DISTANT", DISTANT_FROM, DISTANT_FROM * (1 - SHORT_RATIO) - 1, precision)
    yield emit.constant("ZETA_SLOPE", functions.barnes_constant() - mp.one / 8)  # ζ′(-1)

    # (ln(1 + e) - e) / e².
    yield emit.define("SHORT_RATIO", SHORT_RATIO)
    tolerance = precision.tolerance(25, 54, 101)
    yield on_disc(
        "SHORT_LOG_TAIL", precision, lambda k: -((-mp.one) ** k) / (k + 2), SHORT_RATIO, tolerance, True
    )

    # -ln(1 - q) / q and Li₂(q) / q. A difference multiplies the k-th term by up to k + 1.
    yield emit.define("LOWEST_FOR_Q", LOWEST_FOR_Q)
    count = len(asymptotic(lambda k: 1, mp.exp(-2 * mp.pi * LOWEST_FOR_Q), precision.tolerance(28, 54, 104)))
    for name, power in ("LOGARITHM", 1), ("DILOGARITHM", 2):
        yield whole_series(f"Q_{name}", [mp.one / (k + 1) ** power for k in range(count)], precision)
