"""The tables of csrc/kernels/remainders."""

from collections.abc import Iterator

from mpmath import mp

from . import functions, real_axis
from .polynomials import fit, summed
from .precision import DOUBLE, Precision, Real

BINET = real_axis.Function(
    "BINET",
    lambda x: mp.loggamma(x) - functions.gamma_elementary(x),
    (),
    lambda x: -(x + 0.5) * mp.log(x),
    lambda _: 0,
)
PSI_REMAINDER = real_axis.Function(
    "PSI_REMAINDER", lambda x: mp.digamma(x) - mp.log(x), (), lambda x: -1 / x - mp.log(x), lambda _: 0
)


def psi_bend(square: Real) -> Real:
    """Return (ln x - ψ(x) - 1/2x)·x², given 1/x²."""
    r = mp.sqrt(square)
    return -(PSI_REMAINDER.value(1 / r) + r / 2) / square


def tables(precision: Precision) -> Iterator[str]:
    yield from (real_axis.near(function, precision) for function in (BINET, PSI_REMAINDER))
    # Each of these is multiplied by at most a tenth of the term that it corrects.
    far, tolerance = (0, mp.mpf(real_axis.SEAMS[-1]) ** -2), precision.tolerance(30, 56, 100)
    yield fit("PSI_REMAINDER_FAR", precision, psi_bend, far, tolerance, precision is DOUBLE)
    # (atanh v - v) / v³ in powers of v², where |v| ≤ 1/15.
    yield fit("ATANH_TAIL", precision, summed(lambda k: mp.one / (2 * k + 3)), (0, 15.0**-2), tolerance, True)
