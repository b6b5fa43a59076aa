"""Power series: about the zeros of the logarithms, in the reflection formulas and in the dilogarithm."""

from collections.abc import Callable, Iterator

from mpmath import mp

from . import emit
from .functions import barnes_taylor, gamma_taylor
from .polynomials import fit, on_disc, summed
from .precision import Precision, Real

ZERO_RADIUS = 0.25
DILOG_RADIUS = 2.0**-6

# The tolerances, by precision, that errors.py needs too.
ZERO_BITS, SINE_DISC_BITS = (27, 57, 105), (27, 58, 106)
SINE_AXIS_BITS, CLAUSEN_AXIS_BITS = (38, 63, 106), (39, 62, 106)


def about_zero(name: str, taylor: Callable[[int, int, int], Real], zero: int, precision: Precision) -> str:
    """Write f(zero + d) / d, to a relative error."""
    tolerance = abs(taylor(zero, 1, mp.prec)) * precision.tolerance(*ZERO_BITS)
    return on_disc(
        f"{name}_ABOUT_{zero}", precision, lambda k: taylor(zero, k + 1, mp.prec), ZERO_RADIUS, tolerance
    )


def sine_term(k: int) -> Real:
    """Of ln(sin(πd)/(πd)) / d², in powers of d²."""
    return -mp.zeta(2 * k + 2) / (k + 1)


def clausen_term(k: int) -> Real:
    """Of T(d²), the part of the reflection formula for G that is left when ln sin(πd) is taken out."""
    return 2 * mp.zeta(2 * k) / (2 * k + 1) if k else mp.log(2 * mp.pi) - 1


def debye_term(k: int) -> Real:
    """Of (D(w) - w + w²/4) / w³, in powers of w²."""
    return mp.bernoulli(2 * k + 2) / mp.factorial(2 * k + 3)


def reflection(precision: Precision) -> Iterator[str]:
    # d is at most 1/2 from an integer and 1/2 from the axis, so |d²| ≤ 1/2, and on the axis d² ≤ 1/4.
    yield on_disc("SINE_DISC", precision, sine_term, 0.5, precision.tolerance(*SINE_DISC_BITS))
    yield on_disc("CLAUSEN_DISC", precision, clausen_term, 0.5, precision.tolerance(26, 56, 105))
    yield fit("SINE_AXIS", precision, summed(sine_term), (0, 0.25), precision.tolerance(*SINE_AXIS_BITS))
    yield fit(
        "CLAUSEN_AXIS", precision, summed(clausen_term), (0, 0.25), precision.tolerance(*CLAUSEN_AXIS_BITS)
    )

    # Further from the axis |q| ≤ exp(-π). The first is (-ln(1 - q) - q) / q².
    q = mp.exp(-mp.pi)
    yield on_disc(
        "MERCATOR_TAIL", precision, lambda k: mp.one / (k + 2), q, precision.tolerance(19, 48, 97), True
    )
    tolerance = precision.tolerance(14, 42, 92)
    yield on_disc("DEBYE_SHORT_TAIL", precision, debye_term, mp.log(1 - q) ** 2, tolerance, True)


def dilogarithm(precision: Precision) -> Iterator[str]:
    yield on_disc(
        "DEBYE_TAIL", precision, debye_term, (mp.pi / 3) ** 2, precision.tolerance(37, 56, 106), True
    )
    # (Li₂(z) - z) / z².
    tolerance = precision.tolerance(32, 50, 100)
    yield emit.define("DILOG_RADIUS", DILOG_RADIUS)
    yield on_disc("DILOG_TAIL", precision, lambda k: mp.one / (k + 2) ** 2, DILOG_RADIUS, tolerance, True)


def tables(precision: Precision) -> Iterator[str]:
    yield emit.define("ZERO_RADIUS", ZERO_RADIUS)
    yield from (about_zero("GAMMA", gamma_taylor, zero, precision) for zero in (1, 2))
    yield from (about_zero("BARNES", barnes_taylor, zero, precision) for zero in (1, 2, 3))
    yield from reflection(precision)
    yield from dilogarithm(precision)
