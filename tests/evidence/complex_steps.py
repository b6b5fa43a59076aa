"""A seeded search for the worst complex step, in every argument of a complex loop.

The true slope is a central difference of Arb's values, which have digits to spare.
"""

import itertools
import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from flint import arb, ctx

from support import samples
from support.calls import call
from support.families.double_gamma import NAMES as DOUBLE_GAMMAS
from support.functions import ARITY, LOGARITHM_OF, ORDERED
from support.reference import exact, true_value

TOLERANCE = {"D": 1e-12, "F": 1e-5}
DECADES_OF_STEP = {"D": (-200, -20), "F": (-30, -10)}
EXPONENTIALS = (*LOGARITHM_OF, "poch", "beta", "binom")  # whose error is measured against |f|, not 1
SPAN, NUDGE = Fraction(1, 2**75), Fraction(1, 2**64)  # as shares of an argument, for g and for its own slopes


class Finding(NamedTuple):
    share: float  # of the bound
    point: tuple
    position: int
    step: float


def positions(name):
    """Those of the arguments that need not be whole."""
    return [1] if name in ORDERED else [0] if name == "multigammaln" else list(range(ARITY[name]))


def _replaced(point, position, x):
    return (*point[:position], x, *point[position + 1 :])


def _real_value(name, point):
    f = true_value(name, point)
    if abs(f.imag) > 1e-30 * abs(f):
        raise ArithmeticError(f"{name}{point} is not real")
    return f.real


def true_slope(name, point, position):
    """For Fractions. Raises ArithmeticError where the function is singular or not real."""
    span = abs(point[position]) * SPAN
    after, before = (
        _real_value(name, _replaced(point, position, point[position] + s)) for s in (span, -span)
    )
    with ctx.workprec(256):
        return (after - before) / exact(2 * span)


def _sensitivity(name, point, position, slope):
    """The sum of |x dg/dx|. An argument that cannot move without meeting a singularity adds nothing."""
    total = arb(0)
    for k in positions(name):
        try:
            moved = true_slope(name, _replaced(point, k, point[k] * (1 + NUDGE)), position)
        except ArithmeticError:
            continue
        with ctx.workprec(256):
            total += abs(moved - slope) / exact(NUDGE)
    return total


def stepped(name, code, point, position, step):
    """The ufunc's arguments."""
    arguments = list(np.array(_replaced(point, position, complex(point[position], step)), code))
    return [np.intc(point[0]), *arguments[1:]] if name in ORDERED else arguments


def judge(name, code, point, position, steps):
    """A finding for each step, but none where the function is not real and analytic, or out of range."""
    info, rational = np.finfo(code), tuple(x if isinstance(x, int) else Fraction(x) for x in point)
    try:
        f, slope = _real_value(name, rational), true_slope(name, rational, position)
    except ArithmeticError:
        return []
    scale, findings = abs(slope) + (abs(f) if name in EXPONENTIALS else 1), []
    for step in steps:
        if not (abs(f) < float(info.max) and float(info.tiny) < scale * step < float(info.max)):
            continue
        got = float(call(name, *stepped(name, code, point, position, step))[0].imag)
        miss = abs(arb(got) / step - slope) / TOLERANCE[code] if math.isfinite(got) else arb.pos_inf()
        allowed = scale if miss < 0.01 * scale else scale + _sensitivity(name, rational, position, slope)
        findings.append(Finding(float((miss / allowed).mid()), point, position, step))
    return findings


def _argument(rng):
    sizes = [
        10 ** rng.uniform(-3, 3),
        10 ** rng.uniform(-3, 3),
        rng.uniform(0.001, 1),
        rng.uniform(1, 20),
        math.ceil(10 ** rng.uniform(0, 3)) / rng.choice([1, 2]),
        int(10 ** rng.uniform(0, 2)) + rng.choice([1, -1]) * 10 ** rng.uniform(-12, -1),
    ]
    return rng.choice(sizes) * rng.choice([1, -1])


def _point(name, code, rng):
    point = [_argument(rng) for _ in range(ARITY[name])]
    if name in DOUBLE_GAMMAS:
        z, b = map(abs, point)
        point = [rng.choice([z, (b + 1 / b) * rng.choice([rng.uniform(0.001, 1), 0.5])]), b]
    elif name == "multigammaln":
        d = math.ceil(10 ** rng.uniform(-0.3, 2))
        point = [abs(point[0]) + (d - 1) / 2, d]
    elif len(point) > 1 and rng.random() < 0.2:  # a sum or a difference is small
        point[1] = rng.choice([1, -1]) * point[0] + 0.1 * point[1]
    point = np.array(point, code.lower()).tolist()
    return (int(rng.integers(21)), point[1]) if name in ORDERED else tuple(point)


def hunt_complex_steps(name, code, points, seed=0):
    """The worst finding at this many points where the function is real and analytic."""
    rng = samples.generator(f"{name} {code}", seed)
    low, high = DECADES_OF_STEP[code]

    def trial():
        steps = (10 ** np.array([low, rng.uniform(low, high), high], float)).astype(code.lower()).tolist()
        point = _point(name, code, rng)
        return judge(name, code, point, int(rng.choice(positions(name))), steps) if all(point[-1:]) else []

    return max(map(max, itertools.islice(filter(None, iter(trial, None)), points)))
