"""Gamma and G: their logarithms, moduli and signs, and the reciprocal of Gamma."""

import functools

import numpy as np
from flint import acb, arb, ctx

from .. import seams as shapes
from ..functions import LOGARITHM_OF, LOGARITHMS, PAIRED, ZEROS, plain
from ..logarithms import half_turns, logbarnesg, loggamma, order_at
from ..reference import COMPARISON_BITS, ball, fractions, from_upper_half, is_complex, is_quad, unit
from ..samples import EVERYWHERE, across, is_pole, join

NAMES = (*LOGARITHMS, *LOGARITHM_OF, "gammaln", "barnesgln", "gammasgn", "barnesgsgn")
POINTS = 80
OUT_OF_RANGE = 30_000  # e to this power overflows every dtype, even times the smallest subnormal


def _sign(logarithm, x):
    return -1 if half_turns(logarithm, x) % 2 else 1


def _exp(name, x, y, log):
    log = -log if name == "rgamma" else log
    return acb(_sign(LOGARITHM_OF[name], x) * log.real.exp()) if y == 0 else log.exp()


@functools.lru_cache(maxsize=1 << 18)
def _evaluate(name, x, y, bits):
    if order_at("loggamma", x, y):
        raise ArithmeticError(f"{x} is a pole of Gamma")
    match name:
        case "loggamma":
            return loggamma(x, y)
        case "logbarnesg":
            return logbarnesg(x, y)
        case "gammaln" | "barnesgln":
            return acb(_evaluate(LOGARITHM_OF[name.removesuffix("ln")], x, y, bits).real)
        case "gammasgn" | "barnesgsgn":
            return acb(_sign(LOGARITHM_OF[name.removesuffix("sgn")], x))
    return _exp(name, x, y, _evaluate(LOGARITHM_OF[name], x, y, bits))


def true_value(name, z):
    """This also fails for gamma and barnesg where the logarithm itself has thousands of bits."""
    return from_upper_half(lambda x, y: _evaluate(plain(name), x, y, ctx.prec), z)


def judged_value(name, z, got):
    """Gamma or G far out of range is moved nearer, though still out of it."""
    if name in LOGARITHM_OF and abs((log := true_value(LOGARITHM_OF[name], z)).real) > OUT_OF_RANGE:
        with ctx.workprec(COMPARISON_BITS):
            size = arb(OUT_OF_RANGE if log.real > 0 else -OUT_OF_RANGE)
            phase = log.imag if log.imag.rad() < 2**-20 else arb(0)  # if not, the bound exceeds |f|
            return _exp(name, *fractions(z), acb(size, phase))
    return true_value(name, z)


def thirty_digits(true, dtype):
    """The bound of the pairs, away from the zeros."""
    return (1e-30 * abs(true).mid().max(1)).max(unit(arb(0), dtype))


def nominal_bound(name, dtype):
    return 0 if name.endswith("sgn") else 2 if name in LOGARITHM_OF else 1


def bound(name, z, dtype, true):
    size, least = abs(true).mid(), unit(arb(0), dtype)
    allowed = nominal_bound(name, dtype) * unit(true, dtype)
    if name.endswith("sgn") or size < least / 4:
        return allowed.min(least / 2)
    if name in LOGARITHM_OF:  # the error of the logarithm is relative for its exponential
        log = abs(true_value(LOGARITHM_OF[name], z)).mid()
        if is_quad(dtype):
            return (1e-30 * size * log.max(1)).max(least)
        return allowed * (log / 32).max(1) if is_complex(dtype) else allowed
    if name in PAIRED or is_quad(dtype):
        allowed = thirty_digits(true, dtype)
        if any(abs(ball(z) - n) < 0.1 for n in ZEROS[plain(name)]):
            allowed = allowed.min(1e-28 * size).max(least)
    return allowed.max(1e-29) if name in ("gammaln", "barnesgln") and fractions(z)[0] < 0 else allowed


def in_domain(name, z, *low_word):
    return ~is_pole(z) & (np.iscomplexobj(z) | (name not in LOGARITHMS) | (z.real > 0))


def _rough_loggamma(w):
    return (w + 0.5) * np.log(w) - w


def _rough_logbarnesg(w):
    return w * w * (np.log(w) / 2 - 0.75) + w * np.log(2 * np.pi) / 2


GAMMA = EVERYWHERE | {
    "near 1, 2, 3": lambda d: d.integers(1, 3) + d.close(),
    "near -n": lambda d: d.integers(-45, 0) + d.close(),
    "where ln G overflows": lambda d: d.around(d.top // 2 - 10, d.top // 2 + 2),
}
REAL_GAMMA = GAMMA | {
    "0 to 5": lambda d: d.uniform(0, 5),
    "5 to 30": lambda d: d.uniform(5, 30),
    "-6 to 0": lambda d: d.uniform(-6, 0),
    "-30 to -6": lambda d: d.uniform(-30, -6),
    "range of gamma": lambda d: d.uniform(-1, 1) * (30 + d.top / 6),
    "range of G": lambda d: d.uniform(-1, 1) * 1.4 * d.top**0.5,
    "far left": lambda d: -d.binades(5, d.digits - 1),
}
COMPLEX_GAMMA = GAMMA | {
    "core": lambda d: join(d.uniform(-2, 5), d.uniform(-2, 2)),
    "between the zeros": lambda d: join(d.uniform(0.5, 4), d.uniform(-0.6, 0.6)),
    "box": lambda d: join(d.uniform(-20, 20), d.uniform(-20, 20)),
    "strip": lambda d: join(d.uniform(-15, 0.5), d.uniform(-1, 1)),
    "on the axis": lambda d: join(d.uniform(-15, 15), d.signs() * 0.0),
    "on the axis, any size": lambda d: join(d.bits().real, d.signs() * 0.0),
    "near the axis": lambda d: join(d.uniform(-30, 30), d.close().real),
    "tiny y": lambda d: join(d.uniform(-30, 30), d.small()),
    "tiny y at 1, 2, 3": lambda d: join(d.integers(1, 3), d.small()),
    "tiny y at -n": lambda d: join(d.integers(-45, 0), d.small()),
    "tiny y, huge x": lambda d: join(d.signs() * d.binades(10, d.top), d.small()),
    "tiny x": lambda d: join(d.signs() * d.small(), d.binades(-8, 12)),
    "far left": lambda d: join(-d.binades(5, d.digits + 10), d.uniform(-2, 2)),
    "far up": lambda d: join(d.uniform(-20, 20), d.binades(4, d.top)),
    "range of gamma": lambda d: join(d.uniform(-1, 1) * (30 + d.top / 6), d.uniform(-5, 5)),
    "|gamma| near 1": lambda d: d.unit_modulus(_rough_loggamma, 0, np.pi / 2),
    "|G| near 1, right": lambda d: d.unit_modulus(_rough_logbarnesg, 0, np.pi / 2),
    "|G| near 1, left": lambda d: d.unit_modulus(_rough_logbarnesg, np.pi, np.pi / 2),
}


def regions(name, dtype):
    return COMPLEX_GAMMA if is_complex(dtype) else REAL_GAMMA


def seams(name, dtype):
    return across(shapes.of_gamma("G" if name in PAIRED and is_complex(dtype) else np.dtype(dtype).char))
