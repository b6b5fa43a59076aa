"""Differences of ln Gamma and ln G.

The sums are exact, as pairs of Fractions. The terms are subtracted in as many bits as that takes, except that
a very short step is taken along the derivative at its midpoint.
"""

import functools
import itertools
from fractions import Fraction

import numpy as np
from flint import acb, arb, ctx

from .. import seams as shapes
from ..constants import constant
from ..logarithms import derivative, finite_part, half_turns, order_at
from ..reference import exact, fractions, is_complex, is_quad, on_lower_side, refined
from ..samples import is_pole, join, two_sum
from .digamma import ZERO_ALLOWANCE, is_beside_zero, real_zeros, relative_bound, room

STEPS = {"loggamma_diff": 1, "logbarnesg_diff": 1, "logbarnesg_diff2": 2}
NAMES = tuple(STEPS)
POINTS = 5

# The midpoint rule errs by the square of step / room. One step must be shorter, for another may cancel.
SHORT, BOTH_SHORT = 2**250, 2**100


def _moved(z, step, share=1):
    return z[0] + step[0] * share, z[1] + step[1] * share


def _size(z):
    return max(abs(z[0]), abs(z[1]))


def _ball(z):
    return acb(exact(z[0]), exact(z[1]))


def _corners(z, steps):
    """The sign and the argument of each term."""
    if not steps:
        return [(1, z)]
    rest = _corners(z, steps[1:])
    return [(sign, _moved(w, steps[0])) for sign, w in rest] + [(-sign, w) for sign, w in rest]


class Difference:
    """The terms of one logarithm. `lower` is the side of the cut that a sum which falls on it takes."""

    def __init__(self, name, point):
        self.logarithm, self.lower = name.partition("_")[0], on_lower_side(point[0])
        self.z, *self.steps = map(fractions, point)
        self.corners = _corners(self.z, self.steps)

    def side(self, z):
        return -1 if z[1] < 0 or (z[1] == 0 and self.lower) else 1

    def term(self, order, z, bits):
        """A large term gets more bits, once the first few precisions have failed."""
        with ctx.workprec(bits + (2 * int(_size(z)).bit_length() if bits > 400 else 0)):
            if order == 0 and order_at(self.logarithm, *z):
                value = finite_part(self.logarithm, int(z[0]))
            else:
                value = derivative(self.logarithm, order, z[0], abs(z[1]))
        return value.conjugate(exact=True) if self.side(z) < 0 else value

    def jumps(self, z, step, others):
        """What the logarithm gains where a short step crosses the cut."""
        turns = sum(
            sign * half_turns(self.logarithm, w[0]) * (self.side(_moved(w, step)) - self.side(w))
            for sign, w in _corners(z, others)
        )
        with ctx.workprec(400):
            return acb(0, arb.pi() * turns)

    def subtract(self, order, z, steps, bits):
        if not steps:
            return self.term(order, z, bits)
        a, *others = sorted(steps, key=_size)
        space = min(room(*w) for _, w in _corners(z, others))
        if others and _size(others[0]) * BOTH_SHORT < space:
            middle = _moved(z, _moved(a, others[0]), Fraction(1, 2))
            smooth = _ball(a) * _ball(others[0]) * self.term(order + 2, middle, bits)
        elif _size(a) * SHORT < space:
            smooth = _ball(a) * self.subtract(order + 1, _moved(z, a, Fraction(1, 2)), others, bits)
        else:
            return self.subtract(order, _moved(z, a), others, bits) - self.subtract(order, z, others, bits)
        return smooth if order else smooth + self.jumps(z, a, others)

    def evaluate(self, order, z, steps):
        """This difference of the derivative of this order, at the working precision."""
        bits = ctx.prec
        with ctx.workprec(bits + 2 * max(int(_size(w)).bit_length() for _, w in self.corners)):
            return self.subtract(order, z, steps, bits) if all(map(_size, steps)) else acb(0)

    def singularity(self):
        """The multiple of ln(offset) that is left over when z moves a little."""
        return sum(sign * order_at(self.logarithm, *w) for sign, w in self.corners)


def true_value(name, point):
    """Where singular terms cancel, this is the limit in z."""
    f = Difference(name, point)
    if f.singularity():
        raise ArithmeticError(f"{name}{point} is infinite")
    return refined(lambda: f.evaluate(0, f.z, f.steps))


def nominal_bound(name, dtype):
    return 2


def bound(name, point, dtype, true):
    return relative_bound(nominal_bound(name, dtype), true, dtype)


def allowance(name, point, dtype, true):
    """1e-28 sum |x df/dx|. Beside a zero in closed form the terms vanish too, and there is none."""
    f = Difference(name, point)
    if any(order_at(f.logarithm, *w) for _, w in f.corners):
        return arb(0)
    with ctx.workprec(768):
        slopes = [abs(f.evaluate(1, f.z, f.steps))]
        for i, step in enumerate(f.steps):
            slopes.append(abs(f.evaluate(1, _moved(f.z, step), f.steps[:i] + f.steps[i + 1 :])))
    sizes = [abs(_ball(x)) for x in (f.z, *f.steps)]
    allowed = ZERO_ALLOWANCE * sum(slope * size for slope, size in zip(slopes, sizes, strict=True))
    if is_quad(dtype):
        return allowed + bound(name, point, dtype, true)
    space = exact(min(room(*w) for _, w in f.corners))
    change = sum(slope * size.min(space) for slope, size in zip(slopes, sizes, strict=True))
    largest = max(abs(f.term(0, w, 192)).mid() for _, w in f.corners)
    return allowed if is_beside_zero(true, change.min(largest)) else arb(0)


def _exact_sum(a, b=0, c=0):
    """Three words that do not overlap, the largest first. If that overflows, the others are 0."""
    high, low = two_sum(a, b)
    high, middle = two_sum(high, c)
    middle, low = two_sum(middle, low)
    high, middle = two_sum(high, middle)
    return [
        np.where(np.isfinite(high), word, other) for word, other in [(high, a + b + c), (middle, 0), (low, 0)]
    ]


def in_domain(name, z, *steps):
    """No term is singular, or for real arguments on the cut. The poles that cancel have their own tests."""
    inside = True
    for count in range(len(steps) + 1):
        for chosen in itertools.combinations(steps, count):
            x, *rest = _exact_sum(z.real, *(a.real for a in chosen))
            y, *_ = _exact_sum(z.imag, *(a.imag for a in chosen))
            singular = is_pole(join(x, y)) & np.all(np.floor(rest) == rest, axis=0)
            inside = inside & ~singular & (np.iscomplexobj(z) | (x > 0))
    return inside


# A region is a kind of z with a kind of step.


def _box(d, low, high, height):
    return join(d.uniform(low, high), d.uniform(-height, height)) if d.is_complex else d.uniform(0, high)


def _sized(d, low, high):
    return d.around(low, high) if d.is_complex else d.binades(low, high)


def _any_below(d, top):
    """From the smallest subnormal up, and as often within the reach of a few words."""
    return d.one_of(d.around(d.bottom, top), d.around(-2 * d.digits - 30, top))


BASES = {
    "core": lambda d: _box(d, -2, 6, 3),
    "box": lambda d: _box(d, -30, 30, 30),
    "at 1, 2, 3": lambda d: d.integers(1, 3) + d.one_of(0 * d.close(), d.close(), _any_below(d, -1)),
    "near 0": lambda d: d.one_of(_sized(d, d.bottom, -1), _sized(d, -d.digits, -1)),
    "large": lambda d: _sized(d, 3, d.digits + 10),
    "huge": lambda d: d.one_of(_sized(d, d.digits, d.top), _sized(d, d.top - 3, d.top)),
}
COMPLEX_BASES = BASES | {
    "near -n": lambda d: d.integers(-30, -1) + d.one_of(d.close(), _any_below(d, -1)),
    "by the axis": lambda d: join(d.uniform(-30, 10), d.one_of(d.signs() * 0.0, _any_below(d, 0).real)),
    "far left": lambda d: join(-d.binades(4, d.digits + 4), d.one_of(d.signs() * 0.0, d.uniform(-9, 9))),
    "farthest left": lambda d: join(-d.binades(d.digits, d.top), d.one_of(d.uniform(-9, 9), d.bits().real)),
}
STEP_KINDS = {
    "ordinary": lambda d, z: d.one_of(_box(d, -3, 3, 3), d.uniform(-3, 3), d.around(0, 6)),
    "short": lambda d, z: d.around(-d.digits - 10, 0),
    "tiny": lambda d, z: d.around(d.bottom, -d.digits),
    "in proportion": lambda d, z: z * d.one_of(d.around(-d.digits, 0), d.around(-4, 3)),
    "long": lambda d, z: d.one_of(_sized(d, 3, 2 * d.digits), _sized(d, d.digits, d.top)),
    "nearly whole": lambda d, z: d.integers(-6, 6) / d.rng.choice([1, 1, 2], d.n) + _any_below(d, -8),
    "back to the origin": lambda d, z: d.one_of(d.integers(0, 3), _box(d, -9, 9, 2), z * d.close()) - z,
}
COMPLEX_STEP_KINDS = STEP_KINDS | {
    "to the axis or across": lambda d, z: join(
        d.one_of(0 * z.real, d.uniform(-3, 3), _any_below(d, 0).real),
        -z.imag * d.one_of(d.integers(1, 2), d.uniform(0, 4)),
    ),
    "to a pole": lambda d, z: d.integers(-20, 0) - z + d.close(),
}


def _stepped(name, z, kind, d):
    """A second step is of the same kind, of any kind, the first again or its opposite."""
    a = kind(d, z)
    if STEPS[name] == 1:
        return z, a
    kinds = COMPLEX_STEP_KINDS if d.is_complex else STEP_KINDS
    other = d.one_of(*(other(d, z) for other in kinds.values()))
    return z, a, d.one_of(kind(d, z), other, other, kind(d, z + a), a * d.signs())


def _region(name, base, kind, d):
    z = base(d).astype(d.dtype)  # so that a step can cancel it
    return _stepped(name, z.astype("G" if d.is_complex else "g"), kind, d)


def _beside_zeros(name, d):
    """Steps astride a zero of the derivative that the difference is close to."""
    zeros = real_zeros(name.partition("_")[0], STEPS[name])
    centre = d.rng.choice(zeros if d.is_complex else zeros[zeros > 0], d.n)
    steps = [d.around(-d.digits, -1) for _ in range(STEPS[name])]
    return centre - sum(steps) / 2, *steps


def _beside_closed_zeros(name, d):
    """Every term is at or beside 1, 2 or 3."""
    z = d.integers(1, 3)
    wholes = [z, *(d.integers(1, 3) - z for _ in range(STEPS[name]))]
    return tuple(n + d.one_of(0 * d.close(), d.close(), _any_below(d, -d.digits // 2)) for n in wholes)


def regions(name, dtype):
    bases, kinds = (COMPLEX_BASES, COMPLEX_STEP_KINDS) if is_complex(dtype) else (BASES, STEP_KINDS)
    recipes = {
        f"{base}, {kind}": functools.partial(_region, name, bases[base], kinds[kind])
        for base, kind in itertools.product(bases, kinds)
    }
    return recipes | {
        "beside zeros": functools.partial(_beside_zeros, name),
        "beside zeros in closed form": functools.partial(_beside_closed_zeros, name),
        "bit patterns": lambda d: tuple(d.bits() for _ in range(STEPS[name] + 1)),
    }


def _on_shift_curve(d, shifts):
    """Where a corner needs this many shifts, or one more. Far left, the second difference goes further."""
    radius = constant("DIFFERENCES_FROM", d.dtype)
    y = d.one_of(d.uniform(0, radius), d.uniform(0, 1)) * d.is_complex
    x = d.beside(radius - y * y / (2 * radius) - shifts)
    return join(x, y) if d.is_complex else x


def _at_radius_in_y(d):
    x = d.one_of(d.uniform(-20, 20), -d.binades(4, 60))
    growth = d.integers(0, 1) * 0.111 * np.maximum(0, np.log2(np.abs(x)) - 4)
    return join(x, d.beside(constant("DIFFERENCES_FROM", d.dtype) + growth))


def _near_pole(d):
    n = d.one_of(d.integers(1, 8), d.integers(1, 140))
    return d.beside(n * constant("POLE_SHARE", d.dtype)) * d.one_of(d.signs(), 1j * d.signs()) - n


def _at_range(d):
    turn = d.one_of(d.signs(), 1j * d.signs()) if d.is_complex else 1
    powers = d.rng.choice(shapes.DIFFERENCES_RANGES, d.n)
    return turn * d.beside(np.longdouble(2) ** (d.signs() * powers))


def _on_square(d, size):
    """Where max(|x|, |y|) is this size."""
    return size * d.rng.choice([1, 1j, -1], d.n) * join(1, d.uniform(-1, 1)) if d.is_complex else size


SEAMS = {
    "first shift": lambda d: _on_shift_curve(d, 0),
    "later shifts": lambda d: _on_shift_curve(d, d.integers(1, 23 if d.is_complex else 4)),
    "discs": lambda d: d.integers(1, 3) + d.beside(shapes.DISC) * np.sign(d.around(0, 1)),
    "range": _at_range,
    "offset from a whole number": lambda d: d.integers(-3 * d.is_complex, 3) + _at_range(d),
    "pieces": lambda d: d.beside(d.rng.choice(shapes.PIECES, d.n)),
    "midpoint series": lambda d: _on_square(d, d.beside(constant("DISTANT_FROM", d.dtype))),
}
COMPLEX_SEAMS = SEAMS | {
    "last shift": lambda d: _on_shift_curve(d, constant("MAX_SHIFTS")),
    "radius in y": _at_radius_in_y,
    "radius on the left": lambda d: _on_shift_curve(d, 2 * constant("DIFFERENCES_FROM", d.dtype)),
    "near a pole": _near_pole,
    "series about 0": lambda d: _on_square(d, d.beside(constant("ORIGIN_SQUARE"))),
    "Stirling's series": lambda d: _on_square(d, d.beside(constant("STIRLING_FROM", d.dtype))),
    "strip": lambda d: join(-d.binades(-2, 12), d.beside(constant("STRIP_HEIGHT"))),
    "height for shifts to the left": lambda d: join(
        -d.binades(0, 8), d.beside(d.rng.choice(shapes.LEFT_HEIGHTS, d.n))
    ),
}


def _corner_on_seam(name, seam, d):
    """Either z is there, or the last corner is."""
    d = d.resized(12 * d.n)
    kinds = [STEP_KINDS[kind] for kind in ("ordinary", "short", "nearly whole", "in proportion")]
    z, *steps = _stepped(name, seam(d), lambda d, z: d.one_of(*(kind(d, z) for kind in kinds)), d)
    return z - d.integers(0, 1) * sum(steps), *steps


def _step_on_seam(name, d):
    d = d.resized(12 * d.n)
    z = d.one_of(*(base(d) for base in BASES.values()))
    return _stepped(
        name, z, lambda d, z: d.one_of(_at_range(d), d.signs() * d.beside(d.integers(1, 2) / 2)), d
    )


def _steps_for_midpoint_series(name, d):
    d = d.resized(12 * d.n)
    steps = [d.one_of(d.around(0, 2), d.around(0, 8)) for _ in range(STEPS[name])]
    length = d.one_of(sum(map(abs, steps)), sum(np.maximum(abs(a.real), abs(a.imag)) for a in steps))
    ratio = constant("DISTANT_RATIO", d.dtype) * d.rng.choice(
        [1, constant("ROOT_TWO") if d.is_complex else 1], d.n
    )
    return _on_square(d, d.beside(ratio * length)), *steps


def _at_largest_product(name, d):
    """A first difference of ln G is about z times its step."""
    d = d.resized(12 * d.n)
    steps = [_sized(d, 0, np.log2(constant("DISTANT_LIMIT"))) for _ in range(STEPS[name])]
    return d.beside(np.longdouble(constant("REAL_DISTANT_LIMIT")) / abs(steps[0])), *steps


def _least_subtracted_steps(name, d):
    """The shortest steps that are taken by subtraction, and somewhat longer ones."""
    d = d.resized(24 * d.n)
    z, a = d.one_of(*(_box(d, -size, size, size) for size in (4, 16, 128))), d.around(-3, 3)
    factor = d.one_of(d.beside(1), d.binades(0, 4)) * np.sign(d.around(0, 1))
    if STEPS[name] == 1:
        return z, factor / (16 if d.is_complex else 64)
    return z, a, factor * (1 / 8 + abs(z) ** 2 / 2048) / abs(a)


def _steps_for_quadrature(name, d):
    """About where one more node is needed, and on both sides of where the rule is given up."""
    d = d.resized(24 * d.n)
    z = d.one_of(*(base(d) for base in (COMPLEX_BASES if d.is_complex else BASES).values()))
    bits, most = constant("QUADRATURE_BITS", d.dtype), constant("MAX_NODES", d.dtype)
    space = abs(np.where(z.real > 0, z, z - np.rint(z.real)))
    share = 4 * 2 ** (-bits / (2 * d.integers(1, most + 1)) + d.uniform(-0.4, 0.4))
    return _stepped(name, z, lambda d, z: space * share * np.sign(d.around(0, 1)), d)


def _counts(name, d):
    """Whole steps, up to and past the longest product, from whole numbers and from anywhere."""
    d = d.resized(24 * d.n)
    bases = [base(d) for base in (COMPLEX_BASES if d.is_complex else BASES).values()]
    z = d.one_of(d.integers(1, 30) / 2, d.binades(-4, 4), *bases)
    return _stepped(name, z, lambda d, z: d.integers(0, constant("MOST_FACTORS") + 2), d)


def seams(name, dtype):
    places = COMPLEX_SEAMS if is_complex(dtype) else SEAMS
    recipes = {label: functools.partial(_corner_on_seam, name, seam) for label, seam in places.items()}
    return recipes | {
        "steps for subtraction": functools.partial(_least_subtracted_steps, name),
        "steps for quadrature": functools.partial(_steps_for_quadrature, name),
        "counts": functools.partial(_counts, name),
        "size of a step": functools.partial(_step_on_seam, name),
        "steps for the midpoint series": functools.partial(_steps_for_midpoint_series, name),
        "products at the end of the range": functools.partial(_at_largest_product, name),
    }
