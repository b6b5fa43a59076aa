"""The multivariate gamma function: term by term, or for many terms by differences of ln G."""

import functools
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
from flint import acb, arb, ctx

from ..constants import constant
from ..reference import ball, fractions, is_quad, on_lower_side, refined
from ..samples import join, two_sum
from .differences import Difference
from .digamma import ZERO_ALLOWANCE, is_beside_zero, relative_bound

NAMES = ("multigammaln",)
POINTS = 8
PLAIN_PARAMETER = 1
MOST_SUMMED = 12


def _sum(point, order):
    """The sum of this derivative of ln Gamma over the terms, at the working precision."""
    (x, y), d = fractions(point[0]), int(fractions(point[1])[0])
    if d <= MOST_SUMMED:
        runs = [("loggamma", x - Fraction(j, 2), []) for j in range(d)]
    else:  # over the even and the odd j
        counts = (d + 1) // 2, d // 2
        runs = [("logbarnesg", x - Fraction(j, 2) + 1 - n, [n]) for j, n in enumerate(counts)]
    total = acb(0)
    for logarithm, start, steps in runs:
        f = Difference(logarithm, (SimpleNamespace(real=start, imag=y), *steps))
        if f.singularity():
            raise ArithmeticError(f"multigammaln{point} is infinite")
        f.lower = on_lower_side(point[0])
        total += f.evaluate(order, f.z, f.steps)
    return total if order else total + arb.pi().log() * (d * (d - 1)) / 4


def true_value(name, point):
    return refined(lambda: _sum(point, 0))


def nominal_bound(name, dtype):
    return 2


def bound(name, point, dtype, true):
    return relative_bound(nominal_bound(name, dtype), true, dtype)


def allowance(name, point, dtype, true):
    """1e-28 |a df/da|. For d = 1 the zeros have a closed form, and any others are complex."""
    with ctx.workprec(768):
        slope = abs(_sum(point, 1))
    allowed = ZERO_ALLOWANCE * slope * abs(ball(point[0]))
    if is_quad(dtype):
        return allowed + bound(name, point, dtype, true)
    return allowed if fractions(point[1])[0] > 1 and is_beside_zero(true, slope.min(1)) else arb(0)


def in_domain(name, a, d):
    is_size = (d.imag == 0) & (d.real >= 1) & (d.real == np.floor(d.real))
    high, low = two_sum(a.real, -d.real / 2)
    positive = np.where(np.isfinite(high), (high + 0.5) + low > 0, high > 0)
    if not np.iscomplexobj(a):
        return is_size & positive
    on_grid = np.where(d.real == 1, a.real % 1 == 0, a.real % 0.5 == 0)
    return is_size & (positive | (a.imag != 0) | ~on_grid)


def _box(d, low, high, height):
    return join(d.uniform(low, high), d.uniform(-height, height)) if d.is_complex else d.uniform(0, high)


def _sized(d, low, high):
    return d.one_of(d.around(low, high), d.binades(low, high)) if d.is_complex else d.binades(low, high)


SIZES = {
    "few": lambda d: d.integers(1, constant("MOST_TERMS")),
    "many": lambda d: np.floor(d.one_of(d.binades(3, 7), d.binades(3, 20))),
}
# The argument of the last term.
LAST = {
    "ordinary": lambda d: _box(d, -9, 30, 9),
    "at the edge": lambda d: _sized(d, -d.digits, 0),
    "halves": lambda d: d.integers(-40, 40) / 2 + d.one_of(0 * d.close(), d.close()),
    "large": lambda d: _sized(d, 3, d.digits + 10),
    "huge": lambda d: d.one_of(_sized(d, d.digits, d.top), _sized(d, d.top - 20, d.top)),
}
COMPLEX_LAST = LAST | {
    "by the cut": lambda d: join(-d.binades(0, 30), d.one_of(d.signs() * 0.0, d.around(-60, 3).real)),
}


def _region(size, last, d):
    n = size(d)
    return last(d) + (n - 1) / 2, n


def _one_term(d):
    return d.one_of(d.bits(), d.around(d.bottom, 0), d.integers(1, 2) + d.close()), np.ones(d.n)


def _countless(d):
    n = np.floor(d.binades(20, d.top // 2 + 2))
    return n * (0.5 + _sized(d, -d.digits, 9)), n


def regions(name, dtype):
    lasts = COMPLEX_LAST if np.dtype(dtype).kind == "c" else LAST
    recipes = {
        f"{count}, {place}": functools.partial(_region, size, last)
        for count, size in SIZES.items()
        for place, last in lasts.items()
    }
    return recipes | {"one term": _one_term, "countless terms": _countless}


def seams(name, dtype):
    def size(d):
        return constant("MOST_TERMS") + d.integers(0, 1)

    return {
        "most terms": lambda d: _region(size, lambda d: _sized(d, -9, 12), d.resized(12 * d.n)),
        "end of subtraction": lambda d: _region(
            SIZES["few"], lambda d: d.binades(10, 14), d.resized(12 * d.n)
        ),
        "least values": lambda d: _region(lambda d: d.integers(2, 4), LAST["ordinary"], d.resized(12 * d.n)),
    }
