"""psi(z + a) - psi(z). Corners on the left are reflected, so that poles which cancel cost Arb no bits."""

import functools
import itertools
from fractions import Fraction

import numpy as np
from flint import acb, arb, ctx

from .. import seams as shapes
from ..constants import constant
from ..logarithms import order_at, polygamma
from ..reference import ball, exact, fractions, is_complex, is_quad, refined
from ..samples import is_pole, join, two_sum
from .differences import BASES, COMPLEX_BASES, COMPLEX_STEP_KINDS, STEP_KINDS
from .digamma import ZERO_ALLOWANCE, is_beside_zero, relative_bound, room

NAMES = ("digamma_diff",)
POINTS = 5
SHORT = 2**100  # the midpoint rule errs by the square of step / corner
HIGH = 2**20  # from here on a cotangent is its limit, to millions of bits


def corners(point):
    (x, y), (dx, dy) = map(fractions, point)
    return (x, y), (x + dx, y + dy)


def _polygamma(n, x, y):
    value = polygamma(n, x, abs(y))
    return value.conjugate() if y < 0 else value


def _plainly(z, w):
    """For corners that are far from the poles."""
    dx, dy = w[0] - z[0], w[1] - z[1]
    if max(abs(dx), abs(dy)) * SHORT < max(map(abs, z)):
        return acb(exact(dx), exact(dy)) * _polygamma(1, z[0] + dx / 2, z[1] + dy / 2)
    return _polygamma(0, *w) - _polygamma(0, *z)


def _sine(x, y):
    return (-1) ** (round(x) % 2) * acb(exact(x - round(x)), exact(y)).sin_pi()


def _cotangent(x, y):
    if abs(y) > HIGH:
        return acb(0, -1 if y > 0 else 1)
    return _sine(x + Fraction(1, 2), y) / _sine(x, y)


def _difference(z, w):
    if min(z[0], w[0]) * 4 > 1 or min(z[1], w[1]) > HIGH or max(z[1], w[1]) < -HIGH:
        return _plainly(z, w)
    left = [2 * x < 1 for x, _ in (z, w)]
    smooth = _plainly(*((1 - x, -y) if 2 * x < 1 else (x, y) for x, y in (z, w)))
    if all(left) and max(abs(z[1]), abs(w[1])) <= HIGH:
        top = _sine(w[0] - z[0], w[1] - z[1])
        return smooth if top.is_zero() else smooth + arb.pi() * top / (_sine(*z) * _sine(*w))
    first, last = (_cotangent(*x) if mirrored else 0 for x, mirrored in zip((z, w), left, strict=True))
    return smooth + arb.pi() * (first - last)


def true_value(name, point):
    """Where two poles cancel, this is the limit in z."""
    z, w = corners(point)
    if order_at("loggamma", *z) != order_at("loggamma", *w):
        raise ArithmeticError(f"{name}{point} is infinite")
    return refined(lambda: _difference(z, w))


def nominal_bound(name, dtype):
    return 2


def bound(name, point, dtype, true):
    return relative_bound(nominal_bound(name, dtype), true, dtype)


def allowance(name, point, dtype, true):
    """1e-28 sum |x df/dx|. Beside a zero in closed form, where z + w = 1, only a 128-bit format has it."""
    z, w = corners(point)
    if order_at("loggamma", *z):
        return arb(0)
    with ctx.workprec(768):
        first, last = _polygamma(1, *z), _polygamma(1, *w)
        allowed = ZERO_ALLOWANCE * (abs((last - first) * ball(point[0])) + abs(last * ball(point[1]))).mid()
    if is_quad(dtype):
        return allowed + bound(name, point, dtype, true)
    closed = z[0] + w[0] == 1 and z[1] + w[1] == 0
    change = abs(last) * abs(ball(point[1])).min(exact(room(*w)))
    return allowed if is_beside_zero(true, change) and not closed else arb(0)


def in_domain(name, z, a):
    """Neither term is on a pole. The poles that cancel have their own tests."""
    x, rest = two_sum(z.real, a.real)
    whole = np.where(np.isfinite(x), np.floor(rest) == rest, True)
    return ~is_pole(z) & ~(is_pole(join(x, z.imag + a.imag)) & whole)


# A region is a kind of z with a kind of step.

REAL_BASES = BASES | {
    "left": lambda d: d.uniform(-30, 2),
    "beside 0": lambda d: d.one_of(d.around(d.bottom, -1), d.around(-d.digits, -1)),
    "near -n": lambda d: d.integers(-30, -1) + d.close(),
    "far left": lambda d: -d.binades(4, d.digits - 1),
}
REAL_STEP_KINDS = STEP_KINDS | {"to a pole": lambda d, z: d.integers(-20, 0) - z + d.close()}


def _region(base, kind, d):
    z = base(d).astype(d.dtype).astype("G" if d.is_complex else "g")  # so that a step can cancel it
    return z, kind(d, z)


def _nudge(d):
    return d.one_of(0 * d.close(), d.close(), d.around(d.bottom, -d.digits))


def _beside_closed_zeros(d):
    """psi(1 - z) = psi(z) at the half-integers."""
    z = d.signs() * np.rint(d.one_of(d.uniform(0, 9), d.binades(0, d.digits - 3))) + 0.5
    return z + _nudge(d), 1 - 2 * z + _nudge(d)


def _beside_zeros(d):
    """psi is about ln(1 - w) - pi cot(pi w) on the left, so it takes every value between two poles."""
    z, pole = d.one_of(d.uniform(-20, 20), d.binades(0, 9)).astype(d.dtype).real, d.integers(-30, -3)
    w = []
    with ctx.workprec(128):
        for x, n in zip(z, pole.astype(int), strict=True):
            level, low, high = acb(exact(x)).digamma().real, Fraction(int(n)), Fraction(int(n) + 1)
            for _ in range(d.rng.integers(2, min(d.digits, 52))):
                middle = (low + high) / 2
                low, high = (middle, high) if exact(middle).digamma() < level else (low, middle)
            w.append(float(low + high) / 2)
    return z + 0 * d.close(), np.array(w, np.longdouble) - z + d.close() ** 4


def _at_the_top(d):
    """The sum may overflow."""
    z, a = (d.around(d.top - 2, d.top) for _ in range(2))
    return (d.one_of(z, join(z.real, d.uniform(-2, 2))), d.one_of(a, a.real)) if d.is_complex else (z, a)


def regions(name, dtype):
    bases, kinds = (COMPLEX_BASES, COMPLEX_STEP_KINDS) if is_complex(dtype) else (REAL_BASES, REAL_STEP_KINDS)
    recipes = {
        f"{base}, {kind}": functools.partial(_region, bases[base], kinds[kind])
        for base, kind in itertools.product(bases, kinds)
    }
    return recipes | {
        "counts": lambda d: (d.binades(-6, 8) + 0 * d.close(), np.floor(d.binades(-1, 12))),
        "beside zeros": lambda d: _beside_zeros(d.resized(min(d.n, 300))),
        "beside zeros in closed form": _beside_closed_zeros,
        "at the top of the range": _at_the_top,
        "bit patterns": lambda d: (d.bits(), d.bits()),
    }


def _radius(d):
    return constant("SPAN_RADIUS", d.dtype)


def _turned(d, size):
    return size * (d.one_of(d.signs(), 1j * d.signs()) if d.is_complex else d.signs())


def _with_height(d, x):
    return join(x, d.one_of(0 * x, d.uniform(-1, 1), d.uniform(-9, 9))) if d.is_complex else x


def _on_circle(d):
    turn = np.exp(1j * d.uniform(-1.7, 1.7)) if d.is_complex else 1
    z = d.beside(_radius(d)) * turn - d.integers(0, 1) * d.integers(0, _radius(d))
    return d.one_of(z, 1 - z)


def _at_range(d):
    powers = d.rng.choice(shapes.SPAN_RANGES, d.n) * d.signs()
    return _turned(d, d.beside(np.longdouble(2) ** powers))


SEAMS = {
    "mirror": lambda d: _with_height(d, d.beside(d.rng.choice(shapes.SPAN_MIRRORS, d.n))),
    "circle": _on_circle,
    "range": _at_range,
}
COMPLEX_SEAMS = SEAMS | {
    "height for the mirror": lambda d: join(d.uniform(-3, 1), d.signs() * d.beside(1)),
    "radius in y": lambda d: join(d.one_of(d.uniform(-20, 20), -d.binades(4, 12)), d.beside(_radius(d))),
    "wedge on the left": lambda d: (
        (_radius(d) + d.binades(-3, 9)) * join(d.beside(-constant("SPAN_WEDGE")), 1)
    ),
    "where the cotangent fades": lambda d: join(-d.binades(10, d.top), d.binades(2, 12)),
    "range above a pole": lambda d: join(d.integers(-9, 0), abs(_at_range(d))),
}


def _corner_on_seam(seam, d):
    """Either z is there, or z + a is."""
    d = d.resized(12 * d.n)
    z, kinds = seam(d), ("ordinary", "short", "nearly whole", "in proportion")
    a = d.one_of(*(STEP_KINDS[kind](d, z) for kind in kinds))
    return z - d.integers(0, 1) * a, a


def _step_on_seam(d):
    d = d.resized(12 * d.n)
    z = d.one_of(*(base(d) for base in (COMPLEX_BASES if d.is_complex else REAL_BASES).values()))
    return z, _at_range(d) * d.one_of(z, 1 + 0 * z)


def seams(name, dtype):
    places = COMPLEX_SEAMS if is_complex(dtype) else SEAMS
    recipes = {label: functools.partial(_corner_on_seam, seam) for label, seam in places.items()}
    return recipes | {"size of a step": _step_on_seam}
