"""The double gamma function and its relatives.

Recipes are written for Gamma_b(z). They serve for G(b z; b^2) too, which has the same singularities.
"""

import functools
from fractions import Fraction

import numpy as np
from flint import acb, arb, ctx

from .. import double_zeta
from ..double_zeta import ONE, Rational
from ..reference import ACCURATE_BITS, PRECISIONS, ball, fractions, is_complex, is_quad, limits, on_lower_side
from ..samples import join

NAMES = ("logdoublegamma", "logdoublesine", "logupsilon", "logdoublebarnesg")
TWO_SIDED = ("logdoublesine", "logupsilon")  # with a second cone of singularities, from Q to the right
POINTS = 3

REACH = {"f": 3.5, "d": 7, "g": 11.5}  # the kernels' series start this many large periods from the cone
RANGED = 2.0**200  # beyond this |z|, or its reciprocal, other kernels take over
MOST_SHIFTS = 100_000
RESIDUES_FROM, RESIDUES_WITHIN = (
    3 / 8,
    2**16,
)  # y and |x|, in large periods, for the residues of the double sine
WIDEST_ANGLE = 1.5  # of b, for which the bound is promised


# True values


def _periods(name, parameter):
    return (ONE, parameter) if name == "logdoublebarnesg" else (parameter, ONE / parameter)


def _evaluate(name, z, parameter):
    """For Rationals, with z above the real axis or on its upper side."""
    periods = _periods(name, parameter)
    at = functools.partial(double_zeta.derivative_at_zero, periods=periods)
    if name == "logdoublebarnesg":
        w, tau = z.ball(), parameter.ball()
        return at(ONE) - at(z) + (w - 1) * ((2 * arb.pi()).log() + (1 - w / tau) * tau.log()) / 2
    q = periods[0] + periods[1]
    if name == "logdoublegamma":
        return at(z) - at(q / (ONE + ONE))
    mirrored = double_zeta.derivative_at_zero(
        (q - z).conjugate(), [p.conjugate() for p in periods]
    ).conjugate()
    return at(z) - mirrored if name == "logdoublesine" else 2 * at(q / (ONE + ONE)) - at(z) - mirrored


def _rationals(point):
    return [Rational(*fractions(number)) for number in point]


def _refined(name, z, parameter, lower, accurate_bits=ACCURATE_BITS):
    """The bound is absolute where |f| < 1, and so is the accuracy of this."""
    if lower:
        return _refined(name, z.conjugate(), parameter.conjugate(), False, accurate_bits).conjugate(
            exact=True
        )
    for bits in PRECISIONS:
        with ctx.workprec(bits):
            value = _evaluate(name, z, parameter)
            if value.is_finite() and value.rad() * 2**accurate_bits < abs(value).max(1):
                return value
    raise ArithmeticError("Arb has no accurate value")


def true_value(name, point):
    return _refined(name, *_rationals(point), on_lower_side(point[0]))


def _has_loose_phase(name, z, parameter):
    periods = _periods(name, parameter)
    ends = [z, periods[0] + periods[1] - z] if name in TWO_SIDED else [z]
    return parameter.y != 0 and any(double_zeta.in_cone(end, periods) for end in ends)


def judged_value(name, point, got):
    """Inside the cone of a complex parameter, and nowhere else, the phase counts only modulo 2 pi."""
    true = true_value(name, point)
    if not (abs(got.imag) < np.inf and _has_loose_phase(name, *_rationals(point))):
        return true
    with ctx.workprec(PRECISIONS[1]):
        turns = ((ball(got.imag).real - true.imag) / (2 * arb.pi()) + 0.5).mid().floor()
        return true + acb(0, 2 * arb.pi() * turns)


# Bounds


def nominal_bound(name, dtype):
    return 4


def has_bound(name, parameter):
    b = np.sqrt(parameter) if name == "logdoublebarnesg" else parameter
    return (abs(b) >= 0.01) & (abs(b) <= 100) & (abs(np.angle(b)) <= WIDEST_ANGLE)


def _floor(name, size):
    """r + 1/r, from the modulus of the parameter."""
    ratio = size if name == "logdoublebarnesg" else size * size
    return ratio + 1 / ratio


def bound(name, point, dtype, true):
    share = arb(1e-27) if is_quad(dtype) else nominal_bound(name, dtype) * limits(dtype)[0]
    return share * abs(true).max(_floor(name, abs(ball(point[1])))).mid()


def allowance(name, point, dtype, true):
    """1e-28 times the sum of |x df/dx| over the arguments. It matters only beside a singularity."""
    z, parameter = _rationals(point)
    lower, factor = on_lower_side(point[0]), Rational(1 + Fraction(1, 2**120))
    nearby = [(z, parameter), (z * factor, parameter), (z, parameter * factor)]
    here, *others = (_refined(name, *arguments, lower, 160) for arguments in nearby)
    with ctx.workprec(PRECISIONS[1]):
        return (1e-28 * 2**120 * sum(abs(other - here) for other in others)).mid()


def bulk_errors(name, arguments, got, true):
    z, parameter = arguments
    miss = got - true
    if np.iscomplexobj(miss):
        loose = (parameter.imag != 0) & np.any(
            [_depth(*end) == 0 for end in _ends(name, z, parameter)], axis=0
        )
        miss -= (
            2j * np.arccos(-np.ones_like(miss.real)) * np.where(loose, np.rint(miss.imag / (2 * np.pi)), 0)
        )
    return abs(miss) / (np.finfo(got.dtype).eps * np.maximum(abs(true), _floor(name, abs(parameter))))


# The domain, in NumPy


def _ends(name, z, parameter):
    """For each cone: the point, and the smaller period, both in units of the larger."""
    z, p = np.asarray(z, "G"), np.asarray(parameter, "G")
    other = np.ones_like(p) if name == "logdoublebarnesg" else 1 / p
    large, small = np.where(abs(p) >= 1, p, other), np.where(abs(p) >= 1, other, p)
    points = [z, (large - z) + small] if name in TWO_SIDED else [z]
    return [(point / large, np.sign(small) / np.sign(large)) for point in points]


def _depth(u, direction):
    """The distance from u to the cone of -1 and -direction."""
    across = u / direction
    inside = (u.imag * direction.imag < 0) & (across.imag * direction.imag > 0)
    return np.where(inside, 0, np.minimum(*(np.where(w.real > 0, abs(w), abs(w.imag)) for w in (u, across))))


def _is_within_reach(u, direction):
    is_half_plane = (direction.real < 0) & (direction.imag == 0)  # to working precision
    return ~is_half_plane & (_depth(u + (MOST_SHIFTS - 1000), direction) >= max(REACH.values()))


def _is_parameter(name, parameter):
    if name == "logdoublebarnesg":
        return np.isfinite(parameter) & ((parameter.imag != 0) | (parameter.real > 0))
    return np.isfinite(parameter) & (parameter.real > 0)


def _is_ordinary(name, z, parameter, is_real):
    """Exactly: neither a singularity, nor a real argument on a cut."""
    periods = _periods(name, parameter)
    ends = [z, periods[0] + periods[1] - z] if name in TWO_SIDED else [z]
    return not any(
        (double_zeta.in_cone if is_real else double_zeta.is_singular)(end, periods) for end in ends
    )


def in_domain(name, z, parameter):
    """Points within a thousand shifts of the limit are left out, since it differs a little by precision."""
    z, parameter = np.broadcast_arrays(z, parameter)
    inside, doubtful = np.isfinite(z) & _is_parameter(name, parameter), np.zeros(z.shape, bool)
    if name != "logdoublesine":  # the point where the others are 0 has to be shifted too
        inside &= _is_within_reach(*_ends(name, 0, parameter)[0])
    for u, direction in _ends(name, z, parameter):
        inside &= _is_within_reach(u, direction)
        doubtful |= _depth(u, direction) < 1e-12 * (1 + abs(u))
    if not np.iscomplexobj(z):
        inside &= z > 0
    inside = np.array(inside)
    for index in map(tuple, np.argwhere(inside & doubtful)):
        inside[index] = _is_ordinary(name, *_rationals((z[index], parameter[index])), not np.iscomplexobj(z))
    return inside


# Samples


def _real_b(d):
    return d.one_of(d.uniform(0.5, 2), 10 ** d.uniform(-2, 2))


def _complex_b(d):
    return d.one_of(d.uniform(0.5, 2), 10 ** d.uniform(-2, 2)) * np.exp(WIDEST_ANGLE * 1j * d.uniform(-1, 1))


def _widest_b(d):
    size = d.one_of(d.uniform(0.9, 1.1), 10 ** d.uniform(-2, 2))
    return size * np.exp(WIDEST_ANGLE * 1j * d.signs() * d.uniform(0.99, 1))


def _any_b(d):
    return d.one_of(_real_b(d), _complex_b(d)) if d.is_complex else _real_b(d)


def _large(b):
    return np.where(abs(b) > 1, b, 1 / b)


def _pole(d, b):
    return -d.integers(0, 4) * b - d.integers(0, 4) / b


def _in_strip(d, b):
    z = (b + 1 / b) * d.uniform(0, 1)
    return z + 1j * d.uniform(-10, 10) if d.is_complex else z


def _sideways(d, b):
    """A direction that stays clear of both cones, or 1 for a real loop."""
    angle = np.pi / 2 + 0.99 * (np.pi / 2 - abs(np.angle(b))) * d.uniform(-1, 1)
    return np.exp(1j * d.signs() * angle) if d.is_complex else 1


def _far_right(d, b):
    return abs(_large(b)) * d.binades(4, d.top // 2 + 2) * np.exp(1j * d.uniform(-1.5, 1.5))


ANY_LOOP = {  # the parameter, and z for it
    "strip, b near 1": (lambda d: d.uniform(0.5, 2), _in_strip),
    "strip": (_any_b, _in_strip),
    "near 0": (_any_b, lambda d, b: d.one_of(d.close(), d.around(d.bottom, -d.digits))),
    "near Q": (_any_b, lambda d, b: (b + 1 / b) * (1 + d.close())),
    "near Q/2 and b": (_any_b, lambda d, b: d.one_of((b + 1 / b) / 2, b, 1 / b) * (1 + d.close())),
    "box": (_any_b, lambda d, b: _large(b) * d.around(-2, 4)),
    "far": (_any_b, lambda d, b: abs(_large(b)) * d.binades(4, d.digits) * _sideways(d, b)),
    "huge": (_any_b, lambda d, b: d.binades(d.digits, d.top // 2 + 2) * _sideways(d, b)),
}
COMPLEX_LOOP = ANY_LOOP | {
    "on the axis": (_real_b, lambda d, b: join(_large(b) * d.uniform(-8, 8), d.signs() * 0.0)),
    "near the axis": (_real_b, lambda d, b: join(_large(b) * d.uniform(-8, 8), d.signs() * d.small())),
    "near a singularity": (_any_b, lambda d, b: _pole(d, b) + d.close()),
    "in the cone": (_complex_b, lambda d, b: -d.uniform(0, 10) * b - d.uniform(0, 10) / b),
    "widest cone": (_widest_b, lambda d, b: _large(b) * join(d.uniform(-2, 2), d.uniform(-2, 2))),
    "along an edge": (_any_b, lambda d, b: d.one_of(b, 1 / b) * join(d.uniform(-30, 0), d.uniform(-2, 2))),
}


def _resonant_b(d):
    """At or beside a simple ratio of periods, where two residues of the double sine meet or part."""
    ratio = d.integers(1, 12) / d.integers(1, 8)
    return np.sqrt(ratio) * (1 + d.integers(0, 1) * d.close().real / 2)


def _above_axis(d, b):
    return _large(b) * join(
        d.one_of(d.uniform(-1, 2), d.uniform(-9, 9)), d.signs() * RESIDUES_FROM * d.binades(0, 4)
    )


def _recipe(name, draw_b, draw_z):
    def recipe(d):
        b = draw_b(d)
        z = draw_z(d, b)
        return (b * z, b * b) if name == "logdoublebarnesg" else (z, b)

    return recipe


def regions(name, dtype):
    recipes = COMPLEX_LOOP if is_complex(dtype) else ANY_LOOP
    if is_complex(dtype) and name not in TWO_SIDED:
        recipes = recipes | {"far right": (_any_b, _far_right)}
    if is_complex(dtype) and name == "logdoublesine":
        recipes = recipes | {"residues": (_real_b, _above_axis), "resonances": (_resonant_b, _above_axis)}
    return {label: _recipe(name, *pair) for label, pair in recipes.items()}


def _either_side(d):
    """Factors from an ulp to a sixteenth away from 1."""
    return 1 + d.signs() * d.binades(-d.digits, -4)


def seams(name, dtype):
    reach = REACH[np.dtype(dtype).char.lower()]

    def one_more_shift(d, b):
        """The kernels bound the arc about the cone's tip by a parabola."""
        y = reach * d.uniform(-1, 1) if d.is_complex else 0
        x = (reach - y * y / (2 * reach)) * _either_side(d) - d.integers(0, int(reach))
        return _large(b) * (join(x, y) if d.is_complex else x)

    def another_range(d, b):
        return np.longdouble(RANGED) ** d.signs() * _either_side(d) * _sideways(d, b)

    def beside_an_edge(d, b):
        return (
            np.sign(d.one_of(b, 1 / b))
            * abs(_large(b))
            * join(d.uniform(-20, 0), d.signs() * reach * _either_side(d))
        )

    def beside_an_obtuse_edge(d, b):
        """There the margin is in small periods, with one shift more."""
        turn = np.sign(_large(b)) ** 2
        margin = np.minimum(reach / abs(_large(b)) ** 2 + abs(turn.imag), reach) * _either_side(d)
        return abs(_large(b)) / np.sign(_large(b)) * join(d.uniform(-30, 0), np.sign(turn.imag) * margin)

    def obtuse_b(d):
        return 10 ** d.uniform(-2, 2) * np.exp(1j * d.signs() * d.uniform(np.pi / 4, WIDEST_ANGLE))

    def lowest_residues(d, b):
        return _large(b) * join(d.uniform(-2, 3), RESIDUES_FROM * _either_side(d))

    def one_more_residue(d, b):
        return _large(b) * join(d.uniform(-2, 3), reach / (d.integers(0, 8) + 0.5) * _either_side(d))

    def farthest_residues(d, b):
        return _large(b) * join(d.signs() * RESIDUES_WITHIN * _either_side(d), d.uniform(19, 30))

    def unit_b(d):
        return _either_side(d) * (np.exp(WIDEST_ANGLE * 1j * d.uniform(-1, 1)) if d.is_complex else 1)

    recipes = {"one more shift": (_any_b, one_more_shift), "periods of one size": (unit_b, _in_strip)}
    if np.dtype(dtype).char not in "fF":
        recipes["another range"] = _any_b, another_range
    if is_complex(dtype):
        recipes["shifts beside an edge"] = _any_b, beside_an_edge
        recipes["shifts beside an obtuse edge"] = obtuse_b, beside_an_obtuse_edge
    if is_complex(dtype) and name == "logdoublesine":
        recipes["lowest residues"] = lambda d: d.one_of(_real_b(d), _resonant_b(d)), lowest_residues
        recipes["one more residue"] = _resonant_b, one_more_residue
        recipes["farthest residues"] = _real_b, farthest_residues
    return {label: _recipe(name, *pair) for label, pair in recipes.items()}
