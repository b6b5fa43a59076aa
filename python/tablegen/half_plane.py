"""The tables of half_plane.h and pade.h in csrc/kernels/logarithms: the Padé fits and Stirling's series."""

import importlib.util
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from mpmath import mp

from . import emit, functions
from .polynomials import asymptotic, head_needed
from .precision import Precision, Real

# The remainders are matched to their Taylor series here. It gave the least error of 3/4, 1, 5/4, 3/2 and 2.
CENTRE = 2

STIRLING_BITS = 27, 56, 106  # the tolerance, by precision
NEAR_PADE_BELOW = 1.25  # a fit is worst beside 1/2, so its error beyond this is given apart


class Remainder(NamedTuple):
    tables: list[str]
    error: Real
    outer_error: Real


@cache
def pade() -> ModuleType:
    """Load barnesg.pade from this checkout, without the compiled package that needs these tables."""
    path = Path(__file__).resolve().parents[1] / "barnesg" / "pade" / "__init__.py"
    spec = importlib.util.spec_from_file_location("barnesg_pade", path)
    assert spec and spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def taylor_on_circle(function: Callable[[Real], Real], count: int) -> list[Real]:
    """Return Taylor coefficients about CENTRE by Cauchy's formula. The function is singular only at 0."""
    nodes, radius = 2 * count + 32, mp.ldexp(CENTRE, -(mp.prec // (count + 16)))
    with mp.workprec(2 * mp.prec):
        roots = mp.unitroots(nodes)
        values = [function(CENTRE + radius * root) for root in roots]
        sums = (mp.fdot(values, [roots[-j * k % nodes] for j in range(nodes)]) for k in range(count))
        return [total.real / (nodes * radius**k) for k, total in enumerate(sums)]


def from_roots(roots: Sequence[Real]) -> list[Real]:
    """Return the coefficients of Π(z - root), constant term first."""
    terms = [mp.one]
    for root in roots:
        terms = [a - root * b for a, b in zip([0, *terms], [*terms, 0], strict=True)]
    return terms


def rational_remainder(
    name: str,
    value: Callable[[Real], Real],
    taylor: Callable[[int, int, int], Real],
    elementary: Callable[[Real], Real],
    inverse_square: Real,
    degree: int,
    precision: Precision,
) -> Remainder:
    """Write a fit of value - elementary, which is inverse_square/z² + O(z⁻³) far out, and check it.

    The remainder is the Laplace transform of a function h. Its Taylor coefficients at CENTRE are the moments
    of exp(-CENTRE·x)·h(x), and its expansion at infinity gives the derivatives at zero.
    """
    count = 2 * degree - 2
    with mp.workdps(2 * mp.dps):
        known = taylor_on_circle(elementary, count)
        moments = [
            (-1) ** k * mp.factorial(k) * (taylor(CENTRE, k, mp.prec) - known[k]) for k in range(count)
        ]
        fit = pade().fit_exponential_sum(moments, [0, inverse_square])
        poles = [CENTRE - rate for rate in fit.rates]
        others = [from_roots(poles[:j] + poles[j + 1 :]) for j in range(degree)]
        # The term in z^(degree-1) is the sum of the weights, which is 0; so is the next without a z⁻² term.
        size = degree - (1 if inverse_square else 2)
        top = [mp.fdot(fit.weights, [terms[k] for terms in others]).real for k in range(size)]
        bottom = [term.real for term in from_roots(poles)]

    # With no pole in the half-plane, the error is greatest on its edge.
    edge = [mp.mpc(0.5, mp.mpf(k) / 8) for k in range(65)]
    fitted = (mp.fsum(c / (z - pole) for c, pole in zip(fit.weights, poles, strict=True)) for z in edge)
    errors = {z: abs(f + elementary(z) - value(z)) for z, f in zip(edge, fitted, strict=True)}
    error = max(errors.values())
    if error > precision.tolerance(27, 57, 105) or max(pole.real for pole in poles) > 0.1:
        raise ArithmeticError(
            f"{name}: the error is {mp.nstr(error, 3)}, or a pole is too near the half-plane"
        )
    upper = emit.series(f"{name}_TOP", top, precision.pick(0, 0, len(top)))
    lower = emit.series(f"{name}_BOTTOM", bottom, precision.pick(0, 0, len(bottom)))
    outer_error = max(found for z, found in errors.items() if z.imag >= NEAR_PADE_BELOW)
    return Remainder([f"/* Error on Re z = 1/2: {float(error):.1e} */\n" + upper, lower], error, outer_error)


@cache
def rational_remainders(precision: Precision) -> tuple[Remainder, Remainder]:
    gamma = rational_remainder(
        "GAMMA_PADE",
        mp.loggamma,
        functions.gamma_taylor,
        lambda z: functions.gamma_elementary(z) + 1 / (12 * mp.convert(z)),
        mp.zero,
        precision.pick(8, 16, 39),
        precision,
    )
    barnes = rational_remainder(
        "BARNES_PADE",
        functions.logbarnesg,
        functions.barnes_taylor,
        lambda z: functions.barnes_elementary(z) - 1 / (12 * mp.convert(z)),
        functions.stirling_even(0),
        precision.pick(8, 17, 40),
        precision,
    )
    return gamma, barnes


def stirling_from(precision: Precision) -> int:
    return precision.pick(4, 7, 13)


def stirling(precision: Precision) -> Iterator[str]:
    """Write each asymptotic series in powers of 1/z², up to the first term that is below the tolerance."""
    start = stirling_from(precision)
    yield emit.define("STIRLING_FROM", start)
    for name, term, power in (("ODD", functions.stirling_odd, 1), ("EVEN", functions.stirling_even, 2)):
        radius, tolerance = mp.one / start**2, precision.tolerance(*STIRLING_BITS) * start**power
        terms = asymptotic(term, radius, tolerance)
        yield emit.series(
            f"STIRLING_{name}", terms, precision.pick(0, 0, head_needed(terms, radius, tolerance))
        )


def tables(precision: Precision) -> Iterator[str]:
    constant, barnes = functions.stirling_constant(), functions.barnes_constant()
    yield emit.constant("STIRLING_CONSTANT", constant)
    yield emit.constant("BARNES_INTERCEPT", barnes - constant)
    # What those become with ln(z - 1) in place of ln z, and in the reflection formulas.
    yield emit.constant("EVEN_INTERCEPT", barnes - constant - mp.mpf(3) / 4)
    yield emit.constant("MIRRORED_CONSTANT", constant + 1)
    yield emit.constant("MIRRORED_INTERCEPT", barnes - constant - 1)
    yield from stirling(precision)
    for remainder in rational_remainders(precision):
        yield from remainder.tables
