"""The error bounds that depend on a fitted table. csrc/kernels/estimates/bounds.h has the others.

Each is the error of the fit, plus an allowance for the kernel's rounding, rounded up. So a looser fit raises
its bound. The allowances are measured, and tests/evidence/estimates.py checks the sums against Arb.
"""

import textwrap
from collections.abc import Iterator

from mpmath import mp

from . import differences, digamma, emit, half_plane, local_series, real_axis
from .precision import DOUBLE, SINGLE, Precision, Real

UNIT_BITS = 23, 52, 94


def tables(precision: Precision) -> Iterator[str]:
    def tolerance(bits: tuple[int, int, int]) -> Real:
        return precision.tolerance(*bits)

    def bound(
        name: str, what: str, fit: Real, rounding: tuple[float, float, float], *close: Precision
    ) -> str:
        """Round up to a power of two, or to a hundredth in the `close` precisions, where slack costs time."""
        total = fit / tolerance(UNIT_BITS) + precision.pick(*rounding)
        total = mp.ceil(100 * total) / 100 if precision in close else 2 ** mp.ceil(mp.log(total, 2))
        comment = "\n * ".join(textwrap.wrap(what, 104))
        return f"/* {comment} */\n" + emit.define(f"{name}_ERROR", total)

    yield f"enum {{ UNIT_BITS = {precision.pick(*UNIT_BITS)} }};\n"

    # The positive axis. In double precision most of the error is the rounding of the one-word terms.
    relative, absolute = tolerance(real_axis.RELATIVE_BITS), tolerance(real_axis.ABSOLUTE_BITS)
    what = "Of ln Gamma and ln G below LOW_PIECES_BELOW, where the fits have only a relative tolerance."
    yield emit.define("LOW_PIECES_BELOW", next(seam for seam in real_axis.SEAMS if seam > 1))
    yield bound("LOW_PIECES", what, relative, (2**-14, 2**-5, 2**-9))
    yield bound("PIECES", "Of both from there to PIECES_BELOW.", absolute, (2**-14, 0.01, 2**-9))
    what = "Of ln G above WIDE_PIECES_FROM instead. It is greatest at 9/2, half a unit from a piece's centre."
    yield emit.define("WIDE_PIECES_FROM", 4)
    yield bound("WIDE_PIECES", what, absolute, (2**-14, 0.045, 2**-9), DOUBLE)
    what = "Relative, of both below PIECES_BELOW. Beside a zero this is the better bound."
    yield bound("PIECES_RELATIVE", what, relative, (2**-5, 0.16, 2**-4), DOUBLE)
    what = "Relative, of ln G from DIP_FROM to DIP_BELOW instead. There the terms of a piece cancel."
    yield emit.define("DIP_FROM", 2.125)
    yield emit.define("DIP_BELOW", 2.875)
    yield bound("DIP_RELATIVE", what, relative, (2**-5, 0.36, 2**-4), DOUBLE)
    what = "Relative, of psi and G'/G on the positive axis."
    yield bound("SLOPE_PIECES", what, relative, (2**-12, 0.125, 2**-7))
    what = "Of the polynomial in 1/x that ln Gamma and ln G have from PIECES_BELOW on."
    yield bound("AXIS_FAR", what, tolerance(real_axis.FAR_BITS), (2**-14, 2**-9, 2**-7))

    # The plane. An asymptotic series ends before its first term that is below the tolerance.
    stirling = tolerance(half_plane.STIRLING_BITS)
    what = "Of Stirling's series for ln Gamma, off the axis."
    yield bound("GAMMA_STIRLING", what, stirling, (0.005, 0.005, 2**-7), SINGLE, DOUBLE)
    what = "Of the two series that ln G has there. Their errors are out of phase, which leaves room to round."
    yield bound("BARNES_STIRLING", what, 2 * stirling, (0, 0, 2**-7))
    what = "Of psi off the axis: its asymptotic series, and the shifts that lead there."
    yield bound("PSI_SERIES", what, tolerance(digamma.PSI_SERIES_BITS), (2**-7, 2**-7, 2**-6))
    gamma, barnes = half_plane.rational_remainders(precision)
    yield emit.define("NEAR_PADE_BELOW", half_plane.NEAR_PADE_BELOW)
    what = "Of either Pade remainder, where both parts of its argument are below NEAR_PADE_BELOW."
    yield bound("NEAR_PADE", what, max(gamma.error, barnes.error), (0.03, 0.05, 2**-7), SINGLE, DOUBLE)
    what = "Of that for ln Gamma, further out."
    yield bound("GAMMA_PADE", what, gamma.outer_error, (0.02, 0.015, 2**-7), SINGLE, DOUBLE)
    what = "Of that for ln G, further out."
    yield bound("BARNES_PADE", what, barnes.outer_error, (0.04, 0.035, 2**-7), SINGLE, DOUBLE)
    what = "Relative, of the Taylor series about a zero. About the origin, ln G takes two of them."
    yield bound("ZERO_SERIES", what, 2 * tolerance(local_series.ZERO_BITS), (2**-4, 2**-3, 2**-9))
    what = "Relative, of the midpoint series. For ln Gamma, short of EXTENDED, it is relative to the step."
    yield bound("MIDPOINT", what, tolerance(differences.MIDPOINT_BITS), (2**-8, 2**-7, 2**-9))

    # Reflection. Each polynomial is multiplied by an offset t <= 1/2, or by t^2, or by d^2 <= 1/2.
    sine = tolerance(local_series.SINE_AXIS_BITS) / 4 + tolerance(local_series.CLAUSEN_AXIS_BITS) / 2
    what = "Of ln sin(pi t) on the axis, together with the term t T(t^2) of ln G."
    yield bound("SINE_AXIS", what, sine, (2**-14, 2**-9, 2**-9))
    what = "Of ln sin(pi d) within 1/2 of the axis."
    yield bound("SINE_DISC", what, tolerance(local_series.SINE_DISC_BITS) / 2, (2**-6, 2**-5, 2**-9))
    what = "Of pi cot(pi t) on the axis, together with the slope at the mirror image."
    yield bound("COTANGENT_AXIS", what, tolerance(digamma.COTANGENT_BITS) / 2, (2**-12, 2**-7, 2**-7))
