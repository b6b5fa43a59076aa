"""The dilogarithm."""

import numpy as np
from flint import acb

from .. import seams as shapes
from ..reference import exact, from_upper_half, is_complex, is_quad, unit
from ..samples import EVERYWHERE, across, join
from .gamma import thirty_digits

NAMES = ("dilog",)
POINTS = 80


def _dilog(x, y):
    value = acb(exact(x), exact(y)).polylog(2)
    return value.conjugate() if y == 0 else value  # Arb takes the cut from below


def true_value(name, z):
    return from_upper_half(_dilog, z)


def nominal_bound(name, dtype):
    return 2


def bound(name, z, dtype, true):
    return thirty_digits(true, dtype) if is_quad(dtype) else nominal_bound(name, dtype) * unit(true, dtype)


def in_domain(name, z):
    return np.iscomplexobj(z) | (z.real <= 1)


REAL_DILOG = EVERYWHERE | {
    "-3 to 1": lambda d: d.uniform(-3, 1),
    "near -1, 1": lambda d: d.signs() + d.close(),
}
COMPLEX_DILOG = EVERYWHERE | {
    "box": lambda d: join(d.uniform(-3, 3), d.uniform(-3, 3)),
    "near -1, 1, 2": lambda d: d.rng.choice([-1, 1, 1, 2], d.n) + d.close(),
    "on the axis": lambda d: join(d.uniform(-3, 15), d.signs() * 0.0),
    "on the cut": lambda d: join(1 + d.binades(-d.digits, d.digits), d.signs() * 0.0),
    "on the axis, any size": lambda d: join(d.bits().real, d.signs() * 0.0),
    "tiny y": lambda d: join(d.uniform(-3, 15), d.signs() * d.small()),
    "tiny y at 1": lambda d: join(1, d.signs() * d.small()),
    "tiny y, huge x": lambda d: join(d.signs() * d.binades(10, d.top), d.small()),
}


def regions(name, dtype):
    return COMPLEX_DILOG if is_complex(dtype) else REAL_DILOG


def seams(name, dtype):
    return across(shapes.COMPLEX_DILOG if is_complex(dtype) else shapes.REAL_DILOG)
