"""The digamma and polygamma functions, and G'/G."""

import functools
import math
from fractions import Fraction

import numpy as np
from flint import arb, ctx

from .. import seams as shapes
from ..constants import constant
from ..functions import ORDERED
from ..logarithms import derivative
from ..reference import ball, fractions, from_upper_half, is_complex, is_quad, unit
from ..samples import ORDERS, Draw, across, generator, is_pole, join
from . import gamma

NAMES = ("digamma", "polygamma", "dlogbarnesg")
POINTS = 42
ZERO_ALLOWANCE = 1e-28


def _as_derivative(name, point):
    """The logarithm, how often it is differentiated, and where."""
    if name == "polygamma":
        return "loggamma", int(point[0]) + 1, point[1]
    return "loggamma" if name == "digamma" else "logbarnesg", 1, point


def _value(logarithm, order, z):
    return from_upper_half(functools.partial(derivative, logarithm, order), z)


def true_value(name, point):
    return _value(*_as_derivative(name, point))


def nominal_bound(name, dtype):
    return 2 if name in ORDERED else 1


def relative_bound(nominal, true, dtype):
    """So many ulps or eps, but 28 digits in a 128-bit format."""
    if is_quad(dtype):
        return (1e-28 * abs(true).mid()).max(unit(arb(0), dtype))
    return nominal * unit(true, dtype)


def bound(name, point, dtype, true):
    return relative_bound(nominal_bound(name, dtype), true, dtype)


def room(x, y):
    """About how far x + iy is from the nearest of 0, -1, -2, ..."""
    return max(abs(x - min(0, round(x))), abs(y))


def is_beside_zero(true, change):
    """`change` is what the tangent gains on the way to the nearest pole. Beside a pole it is not large."""
    return 1024 * abs(true) < change


def allowance(name, point, dtype, true):
    """1e-28 |z f'|. No zero of these functions has a closed form."""
    logarithm, order, z = _as_derivative(name, point)
    slope = abs(_value(logarithm, order + 1, z))
    allowed = ZERO_ALLOWANCE * slope * abs(ball(z))
    if is_quad(dtype):
        return allowed + bound(name, point, dtype, true)
    return allowed if is_beside_zero(true, slope * ball(room(*fractions(z))).real) else arb(0)


def in_domain(name, *arguments):
    return ~is_pole(arguments[-1]) & (name not in ORDERED or np.isin(arguments[0], ORDERS))


def _newton(logarithm, order, start):
    x = Fraction(start)
    with ctx.workprec(128):
        for _ in range(9):
            step = derivative(logarithm, order, x, 0) / derivative(logarithm, order + 1, x, 0)
            x -= Fraction(float(step.real))
    return np.longdouble(float(x)) + float(x - Fraction(float(x)))


@functools.cache
def real_zeros(logarithm, order):
    """Zeros of a derivative on the real axis, as long doubles, near the origin and far to the left."""
    starts = {("loggamma", 1): [1.5], ("logbarnesg", 1): [1.4, 2.6], ("logbarnesg", 2): [1.9]}
    starts = starts.get((logarithm, order), [])
    for n in (0, 1, 2, 3, 4, 6, 7, 12, 13, 30, 1000, 10**6, 10**9, 10**12) if order % 2 else ():
        # A cotangent balances a logarithm. Its derivatives are so steep that they vanish half-way.
        level = math.log(n + 1.5) - (logarithm == "logbarnesg") if order == 1 else 0
        starts.append(-n - 1 + math.atan2(math.pi, level) / math.pi)
    return np.array([_newton(logarithm, order, start) for start in starts])


def _beside_zeros(name, d):
    orders = d.rng.choice([0, 0, 2, 4, 10, 20], d.n) if name in ORDERED else np.zeros(d.n, int)
    zeros = np.empty(d.n, np.longdouble)
    for order in np.unique(orders):
        found = real_zeros(*_as_derivative(name, (order, 0))[:2])
        zeros = np.where(orders == order, d.rng.choice(found, d.n), zeros)
    z = zeros + d.one_of(d.around(-d.digits - 20, -2), d.around(-d.digits - 1, 4 - d.digits) * np.abs(zeros))
    return (orders, z) if name in ORDERED else z


REAL_REGIONS = gamma.REAL_GAMMA | {
    "half-integers": lambda d: 0.5 - np.rint(d.binades(0, d.digits - 1)),
    "near half-integers": lambda d: 0.5 + d.integers(-40, 0) + d.close(),
    "near far poles": lambda d: -np.rint(d.binades(5, d.digits - 10)) + d.around(-d.digits // 2, -1),
    "where a power leaves the range": lambda d: d.around(0, 1) * 2 ** (d.signs() * d.top / d.integers(1, 21)),
    "30 to 100": lambda d: d.signs() * d.uniform(30, 100),
}
COMPLEX_REGIONS = {label: recipe for label, recipe in gamma.COMPLEX_GAMMA.items() if "|" not in label} | {
    "above half-integers": lambda d: join(
        REAL_REGIONS["half-integers"](d), d.one_of(d.small(), d.binades(-70, 4), np.zeros(d.n))
    ),
    "near half-integers": REAL_REGIONS["near half-integers"],
    "near far poles": REAL_REGIONS["near far poles"],
    "where a power leaves the range": REAL_REGIONS["where a power leaves the range"],
    "just above poles, however far": lambda d: join(
        -np.rint(d.one_of(d.uniform(0, 9), d.binades(0, d.top))), d.small()
    ),
    "wide box": lambda d: join(d.uniform(-60, 60), d.uniform(-60, 60)),
    "left, where the periodic part fades": lambda d: join(-d.binades(0, 70), d.binades(-2, 8)),
    "huge x, where the periodic part fades": lambda d: join(-d.binades(60, d.top), d.binades(-2, 12)),
}


def _with_orders(name, recipes):
    """Each order in turn, from a random one."""

    def ordered(recipe, d):
        z = recipe(d)
        return (np.arange(len(z)) + d.rng.integers(len(ORDERS))) % len(ORDERS), z

    if name not in ORDERED:
        return recipes
    return {label: functools.partial(ordered, recipe) for label, recipe in recipes.items()}


def regions(name, dtype):
    recipes = _with_orders(name, COMPLEX_REGIONS if is_complex(dtype) else REAL_REGIONS)
    return recipes | {"beside zeros": functools.partial(_beside_zeros, name)}


def _seam_points(d, n):
    """Points on either side of each seam that depends on the order n, by label."""
    radii, limits = (np.array(constant(name, d.dtype)) for name in ("POLYGAMMA_RADII", "POLYGAMMA_LIMITS"))
    base, radius = radii[0], d.beside(radii[n])
    limit = d.beside(np.longdouble(limits[n]) ** d.signs())
    height = 1j * d.one_of(0 * radius, d.uniform(0, 1), d.uniform(0, radius)) if d.is_complex else 0
    points = {
        "radius in x": d.one_of(radius, 1 - radius) + height,
        "radius, after shifts": radius - d.integers(0, base) + height,
        "quarters": d.beside(d.integers(1, 3) / 4) - d.integers(1, 30),
        "range in x": d.signs() * limit + height,
    }
    if d.is_complex:
        points["radius in y"] = join(d.uniform(-2 * base, base), radius)
        points["x = 0"] = d.signs() * d.one_of(0 * radius, d.small(), d.close().real) + height
        points["among the poles"] = join(-d.binades(-3, 8), d.beside(1 / 2 + n / 16))
        points["range in y"] = join(d.one_of(d.integers(-9, 0), d.uniform(-9, 9)), limit)
        points["heights of scaled q"] = join(
            -abs(limit) * d.binades(0, 9), d.beside(d.rng.choice(shapes.Q_HEIGHTS, d.n))
        )
    return points


def _on_seam(name, label, d):
    d = d.resized(6 * d.n)
    n = d.rng.choice(ORDERS, d.n) if name in ORDERED else np.zeros(d.n, int)
    z = _seam_points(d, n)[label]
    return (n, z) if name in ORDERED else z


def seams(name, dtype):
    """Those of the logarithms, but for the far ends of the range, and their own."""
    shared = {
        label: shape for label, shape in shapes.of_gamma(np.dtype(dtype).char).items() if "2^" not in label
    }
    labels = _seam_points(Draw(dtype, 0, generator("labels")), 0)
    return _with_orders(name, across(shared)) | {
        label: functools.partial(_on_seam, name, label) for label in labels
    }
