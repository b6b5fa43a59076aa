"""The Pochhammer symbol, the beta function, the binomial coefficient, and their logarithms.

Each logarithm is made of the exact differences of `differences`. That of a binomial coefficient is the second
difference of ln Gamma at 1.
"""

import functools
import math
from types import SimpleNamespace

import numpy as np
from flint import acb, arb, ctx

from .. import seams as shapes
from ..constants import constant
from ..logarithms import half_turns, order_at
from ..reference import (
    ACCURATE_BITS,
    COMPARISON_BITS,
    PRECISIONS,
    ball,
    exact,
    fractions,
    is_complex,
    is_quad,
    on_lower_side,
    refined,
)
from ..samples import is_pole, join, two_sum
from .differences import Difference
from .digamma import ZERO_ALLOWANCE, is_beside_zero, relative_bound, room
from .gamma import OUT_OF_RANGE

EXPONENTIALS = ("poch", "beta", "binom")
MODULI = ("betaln", "binomln")
NAMES = (*EXPONENTIALS, *MODULI, "logbeta")
POINTS = 6


def kind_of(name):
    return name.removeprefix("log").removesuffix("ln")


def _sum(z, w, sign=1):
    return z[0] + sign * w[0], z[1] + sign * w[1]


def _number(z):
    return SimpleNamespace(real=z[0], imag=z[1])


class Ratio:
    """The sign and the argument of each term of a logarithm, with all that is on the cut above it."""

    def __init__(self, name, point):
        self.kind, self.x, self.y = kind_of(name), *map(fractions, point)
        x, y, one = self.x, self.y, (1, 0)
        if self.kind == "binom":
            corners = one, y, _sum(x, y, -1)
            self.terms = [(1, _sum(x, one)), (-1, _sum(y, one)), (-1, _sum(corners[2], one))]
        elif self.kind == "beta":
            corners = sorted((x, y), key=lambda z: max(map(abs, z)), reverse=True)
            self.terms = [(1, x), (1, y), (-1, _sum(x, y))]
        else:
            corners = x, y
            self.terms = [(1, _sum(x, y)), (-1, x)]
        self.difference = Difference("loggamma_diff", tuple(map(_number, corners)))
        self.difference.lower = False
        self.is_real = x[1] == y[1] == 0

    def order(self):
        """Positive where the ratio is 0, and negative where it is infinite."""
        if self.kind == "binom" and order_at("loggamma", *self.terms[1][1]):
            return 1
        return sum(sign * order_at("loggamma", *w) for sign, w in self.terms)

    def half_turns(self):
        return sum(sign * half_turns("loggamma", w[0]) for sign, w in self.terms)

    def logarithm(self):
        """At the working precision. A singular term gives its finite part."""
        f, bits = self.difference, ctx.prec
        if self.kind == "binom" and self.x == (-1, 0) and self.is_real and self.y[0].denominator == 1:
            return acb(0, arb.pi() * self.half_turns())  # Arb cannot see that the real part is 0
        value = f.evaluate(0, f.z, f.steps)
        if self.kind != "beta":
            return value
        smaller = f.term(0, f.steps[0], bits)
        with ctx.workprec(bits + 2 * int(max(map(abs, f.z))).bit_length()):
            return smaller - value

    def slopes(self):
        """|d ln f| in each argument."""
        f, x, y = self.difference, self.x, self.y
        with ctx.workprec(768):
            if self.kind == "binom":
                (_, _), (_, k), (_, rest) = self.terms
                return abs(f.evaluate(1, rest, [y])), abs(f.evaluate(1, k, [_sum(rest, k, -1)]))
            second = f.evaluate(1, y, [x]) if self.kind == "beta" else f.term(1, _sum(x, y), 192)
            return abs(f.evaluate(1, x, [y])), abs(second)


def _logbeta(f, point):
    """Each argument on the cut has its own side, and the sum has that of the first."""
    lower = [on_lower_side(point[k]) for k in (0, 1, 0)]
    turns = sum(
        sign * half_turns("loggamma", w[0])
        for (sign, w), is_lower in zip(f.terms, lower, strict=True)
        if is_lower and w[1] == 0
    )
    if f.is_real:
        return acb(f.logarithm().real, arb.pi() * (f.half_turns() - 2 * turns))
    return f.logarithm() - acb(0, 2 * arb.pi() * turns)


def _exponential(f):
    """Far out of range it is moved nearer, and a phase that Arb cannot resolve is beyond any bound."""
    for bits in PRECISIONS:
        with ctx.workprec(bits):
            log = f.logarithm()
            size = log.real.max(-OUT_OF_RANGE).min(OUT_OF_RANGE)
            if size.rad() < 2.0**-ACCURATE_BITS and log.imag.rad() < 2.0**-ACCURATE_BITS * (1 + abs(log)):
                if f.is_real:
                    return acb((-1) ** (f.half_turns() % 2) * size.exp())
                return acb(size, log.imag if log.imag.rad() < 2**-20 else 0).exp()
    raise ArithmeticError("Arb has no accurate value")


def true_value(name, point):
    f = Ratio(name, point)
    if f.order() > 0 and name in EXPONENTIALS:
        return acb(0)
    if f.order():
        raise ArithmeticError(f"{name}{point} is infinite")
    if name in EXPONENTIALS:
        return _exponential(f)
    return refined(lambda: acb(f.logarithm().real) if name in MODULI else _logbeta(f, point))


def nominal_bound(name, dtype):
    return 2


def bound(name, point, dtype, true):
    allowed = relative_bound(nominal_bound(name, dtype), true, dtype)
    if name not in EXPONENTIALS or not is_complex(dtype) or is_quad(dtype):
        return allowed
    with ctx.workprec(COMPARISON_BITS):
        return allowed * (abs(Ratio(name, point).logarithm()).mid() / 32).max(1)


def allowance(name, point, dtype, true):
    """1e-28 sum |x df/dx|. A zero with a term at 1 or 2 has a closed form, and there is none."""
    f = Ratio(name, point)
    if any(order_at("loggamma", *w) for _, w in f.terms):
        if name in EXPONENTIALS and is_quad(dtype):  # the slope of what is left when the poles have cancelled
            return bound(name, point, dtype, true) * (1 + abs(abs(true).log()))
        return arb(0)
    slopes, sizes = f.slopes(), [abs(ball(z)) for z in point]
    allowed = ZERO_ALLOWANCE * sum(slope * size for slope, size in zip(slopes, sizes, strict=True))
    if is_quad(dtype):
        return allowed * (abs(true) if name in EXPONENTIALS else 1) + bound(name, point, dtype, true)
    if name in EXPONENTIALS or any(w in ((1, 0), (2, 0)) for _, w in f.terms):
        return arb(0)
    space = exact(min(room(*w) for _, w in f.terms))
    change = sum(slope * size.min(space) for slope, size in zip(slopes, sizes, strict=True))
    return allowed if is_beside_zero(true, change.min(1)) else arb(0)


def _rough_logarithm(kind, x, y):
    """Good to a few percent and a few units, which is all that the factor in the complex bound needs."""

    def term(w):
        size = np.abs(w)
        return (w - 0.5) * np.log(np.where(size > 1, w, 1)) - w - np.log(np.clip(size, 1e-300, 1))

    def difference(z, a):
        far = np.abs(z) > 1e6 * (1 + np.abs(a))
        crossing = 1j * np.pi * z.real * (z.real < 0) * (np.sign((z + a).imag) - np.sign(z.imag))
        return np.where(far, a * np.log(z) + crossing, term(z + a) - term(z))

    if kind == "poch":
        return difference(x, y)
    x, y = (x - y + 1, y + 1) if kind == "binom" else (x, y)
    swap = np.abs(x) < np.abs(y)
    x, y = np.where(swap, y, x), np.where(swap, x, y)
    return difference(x, y - (kind == "binom")) - term(y)


def bulk_errors(name, arguments, got, true):
    info = np.finfo(got.dtype)
    size = np.maximum(np.abs(true), info.smallest_normal)
    if not np.iscomplexobj(got):
        return np.ldexp(np.abs(got - true), info.nmant + 1 - np.frexp(size)[1])
    found = np.abs((got - true) / size) / info.eps
    if name not in EXPONENTIALS:
        return found
    log = np.abs(_rough_logarithm(kind_of(name), *(z.astype("G") for z in arguments)))
    return found / np.maximum(1, np.fmax(log, np.abs(np.log(size))) / 32)


def sum_is_pole(z, w):
    """Whether the exact z + w is 0, -1, -2, ..."""
    x, rest = two_sum(z.real, w.real)
    whole = np.where(np.isfinite(x), is_pole(x) & (rest == np.floor(rest)), x < 0)
    return whole & (z.imag == -w.imag)


def in_domain(name, x, y):
    """The value is neither 0 nor infinite."""
    if kind_of(name) == "binom":
        below, rest = (is_pole(z) & (z != 0) for z in (x, y))
        return ~rest & (below == (sum_is_pole(x, -y) & (x != y)))
    poles = is_pole(x) * 1 + (kind_of(name) == "beta") * is_pole(y)
    on_cut = name == "logbeta" and not np.iscomplexobj(x) and (x < 0) | (y < 0)
    return (poles == sum_is_pole(x, y)) & ~np.asarray(on_cut)


# The recipes give a point and a step: (z, a), (p, q), or (n - k + 1, k) before `_placed`.


def _box(d, low, high, height):
    return join(d.uniform(low, high), d.uniform(-height, height)) if d.is_complex else d.uniform(low, high)


def _any_below(d, top):
    """From the smallest subnormal up, and as often within the reach of a few words."""
    return d.one_of(d.around(d.bottom, top), d.around(-2 * d.digits - 30, top))


def _nudged(d, x):
    return x + d.one_of(0 * d.close(), d.close(), _any_below(d, -1))


def _rounded(d, z):
    """So that another argument can cancel it."""
    return z.astype(d.dtype if d.is_complex else d.dtype.char.lower()).astype("G" if d.is_complex else "g")


def _nearly_opposite(d):
    z = _rounded(d, d.one_of(d.around(2, 12), d.around(2, d.digits), d.signs() * d.binades(2, d.digits)))
    return z, d.one_of(_box(d, -3, 3, 3), d.around(-3, 8), d.integers(-9, 9) + d.close()) - z


def _sum_beside_pole(d):
    z = _rounded(d, d.one_of(_box(d, -20, 20, 3), d.around(-d.digits, 0)))
    return z, d.integers(-20, 0) - z + d.close() * d.integers(0, 1)


def _in_proportion(d, low, high):
    z = d.one_of(d.around(low, high), d.binades(low, high))
    return z, z * d.one_of(d.around(-12, 2), d.binades(-12, 2))


def _upright(d):
    """The real parts of the terms cancel."""
    y = d.one_of(d.binades(3, 3 * d.digits // 2), d.binades(3, d.top - 3))
    return tuple(
        join(d.one_of(0 * y, d.uniform(-9, 9), d.around(0, 60).real), y * d.binades(-3, 1)) for _ in "xy"
    )


def _across_cut(d):
    x = d.one_of(d.binades(3, d.digits), d.binades(3, d.top))
    z = join(-x, d.one_of(0 * x, d.uniform(0, 3), d.binades(-9, 9)))
    return z, join(d.uniform(-9, 9), -z.imag - d.binades(-9, 5))


PAIRS = {
    "positive": lambda d: (d.uniform(0, 20), d.one_of(d.uniform(0, 3), d.binades(-8, 7))),
    "core": lambda d: (_box(d, -2, 4, 2), _box(d, -2, 4, 2)),
    "box": lambda d: (_box(d, -30, 30, 30), _box(d, -30, 30, 30)),
    "counts": lambda d: tuple(np.floor(d.binades(0, 12)) for _ in "xy"),
    "whole": lambda d: (d.integers(-40, 40), d.integers(-40, 40)),
    "large and whole": lambda d: (np.rint(d.signs() * d.binades(3, d.top)), d.integers(-9, 30)),
    "whole step": lambda d: (d.one_of(d.around(-10, 10), d.bits()), d.integers(-9, 70)),
    "halves": lambda d: (d.integers(-60, 60) / 2, d.integers(-60, 60) / 2),
    "beside whole numbers": lambda d: (_nudged(d, d.integers(-3, 3)), _nudged(d, d.integers(-3, 3))),
    "beside poles": lambda d: (_nudged(d, -np.floor(d.binades(0, 20))), _box(d, -9, 9, 2)),
    "sum beside a pole": _sum_beside_pole,
    "large and small": lambda d: (d.around(3, d.digits + 10), d.one_of(_box(d, -3, 3, 3), d.around(-9, 5))),
    "huge and small": lambda d: (d.around(d.digits, d.top), d.one_of(_box(d, -1, 1, 1), _any_below(d, 3))),
    "both large": lambda d: _in_proportion(d, 3, 14),
    "both huge": lambda d: _in_proportion(d, 14, d.top),
    "nearly opposite": _nearly_opposite,
    "far left": lambda d: (_box(d, -1, 1, 3) - d.binades(4, d.digits), _box(d, -9, 9, 3)),
    "tiny step": lambda d: (d.one_of(_box(d, -9, 9, 9), d.around(0, 60)), _any_below(d, -1)),
    "tiny point": lambda d: (_any_below(d, -1), _box(d, -9, 9, 9)),
}
COMPLEX_PAIRS = PAIRS | {"upright": _upright, "across the cut": _across_cut}


def _placed(name, recipe, d):
    """beta is symmetric in its arguments, and binom in k and n - k, so half of the points are mirrored."""
    x, y = recipe(d)
    if name == "poch":
        return x, y
    swap = d.integers(0, 1) > 0
    if kind_of(name) == "beta":
        return np.where(swap, y, x), np.where(swap, x, y)
    return x + y - 1, np.where(swap, x - 1, y)


def _gammaln(x):
    return math.inf if x <= 0 and x % 1 == 0 else math.lgamma(x)


def _rough_modulus(kind, x, y):
    if kind == "binom":
        return _gammaln(x + y) - _gammaln(x) - _gammaln(y + 1)
    difference = _gammaln(x + y) - _gammaln(x)
    return _gammaln(y) - difference if kind == "beta" else difference


@functools.cache
def _level_set(kind, level):
    """Real points and steps at which ln |f| crosses this level, each found by bisecting the step."""
    found, grid = [], np.geomspace(0.0123, 30 if level == 0 else 3e4, 40)
    for x in (sign * size for size in grid[::2] * 1.37 for sign in (1, -1)):
        for steps in (grid, -grid):
            signs = [_rough_modulus(kind, x, y) > level for y in steps]
            for k in np.flatnonzero(np.diff(signs))[:3]:
                low, high = steps[k : k + 2]
                for _ in range(52):
                    middle = (low + high) / 2
                    is_low = (_rough_modulus(kind, x, middle) > level) == signs[k]
                    low, high = (middle, high) if is_low else (low, middle)
                found.append((x, low))
    return np.array(found, np.longdouble).reshape(-1, 2)


def _at_levels(name, levels, d):
    x, y = d.rng.choice(np.concatenate([_level_set(kind_of(name), level) for level in levels]), d.n).T
    return x, y * (1 + d.one_of(0 * d.close(), d.close() / 16))


def _at_ends_of_range(name, d):
    return _at_levels(name, [k * math.log(2) for k in (d.top, d.bottom, d.bottom + d.digits)], d)


def regions(name, dtype):
    pairs = COMPLEX_PAIRS if is_complex(dtype) else PAIRS
    recipes = {label: functools.partial(_placed, name, recipe) for label, recipe in pairs.items()}
    return recipes | {
        "both tiny": lambda d: d.one_of(*[_any_below(d, -1)] * 2) * np.array([np.ones(d.n), d.around(-9, 2)]),
        "unequally tiny": lambda d: (_any_below(d, -1), _any_below(d, -1)),
        "largest": lambda d: (d.around(d.top - 12, d.top), d.around(d.top - 12, d.top)),
        "bit patterns": lambda d: (d.bits(), d.bits()),
    }


def _term_at(places, d):
    """The point, the step or their sum is beside one of these."""
    x, other = d.beside(d.rng.choice(places, d.n)), d.one_of(d.uniform(0, 8), d.around(-9, 9))
    which = d.integers(0, 2)
    return np.where(which == 0, x, other), np.where(which == 0, other, x - (which == 2) * other)


def _more(recipe, d):
    return recipe(d.resized(8 * d.n))


def seams(name, dtype):
    recipes = {
        "sizes": functools.partial(_term_at, shapes.RATIO_SIZES),
        "most factors": lambda d: (d.around(-9, 16), constant("LONGEST_PRODUCT") + d.integers(-1, 1)),
        "few factors": lambda d: (d.beside(d.integers(1, 4)), d.integers(0, 5)),
        "poles": lambda d: (d.beside(d.integers(-30, 0)), d.beside(d.integers(-30, 30))),
    }
    if name in EXPONENTIALS:
        recipes["ends of the range"] = functools.partial(_at_ends_of_range, name)
    else:
        recipes["zeros"] = functools.partial(_at_levels, name, [0])
    placed = {label: functools.partial(_placed, name, recipe) for label, recipe in recipes.items()}
    if name == "binomln":
        placed["series"] = lambda d: (d.signs() * d.beside(d.binades(-40, 0)), d.around(-40, 0))
    return {label: functools.partial(_more, recipe) for label, recipe in placed.items()}
