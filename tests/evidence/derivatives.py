"""A seeded search for the worst derivative up to the fourth: a wide sample, then a climb from the worst.

Arb judges every point, since no wider loop gives derivatives.
"""

import math
from typing import NamedTuple

import numpy as np

from gradients.hard_points import hard_point, neighbour, ordinary_point, structured_point
from gradients.taylor import derivative, error_share, may_be_nan, true_derivatives

SAMPLERS = [structured_point, hard_point, structured_point, hard_point, ordinary_point]
DEPTH = 4
SURVIVORS = 12
ROUNDS = 10


class Finding(NamedTuple):
    share: float  # of the bound; infinite for a NaN that is not excused
    orders: tuple
    point: list


def _share(got, true, allowed, nan_is_excused):
    """A subnormal that is within the bound counts as exact, or its rounding would attract the climb."""
    if nan_is_excused and np.isnan(got):
        return 0.0
    share = error_share(got, true, allowed)
    return 0.0 if share <= 1 and allowed < 64 * math.ulp(0.0) else share


def judge(name, points):
    """The worst derivative at each point that has no term on a pole."""
    known = [(x, true) for x in points if (true := true_derivatives(name, x, DEPTH))]
    if not known:
        return []
    columns = np.transpose([x for x, _ in known])
    got = {orders: derivative(name, orders, *columns) for orders in known[0][1]}
    return [
        Finding(*max((_share(got[k][i], *true[k], may_be_nan(name, k, x)), k) for k in true), x)
        for i, (x, true) in enumerate(known)
    ]


def _worst(findings):
    """Each error once."""
    by_share = {finding.share: finding for finding in findings}
    return [by_share[share] for share in sorted(by_share)[-SURVIVORS:]]


def hunt_derivatives(name, is_complex, points, seed=0):
    """The worst finding from this many points, and a quarter as many in the climb."""
    rng = np.random.default_rng([seed, is_complex, *name.encode()])
    kept = []
    for start in range(0, points, 500):
        numbers = range(start, min(start + 500, points))
        kept = _worst(
            kept + judge(name, [SAMPLERS[i % len(SAMPLERS)](name, rng, is_complex) for i in numbers])
        )
    for _ in range(ROUNDS):
        parents = rng.integers(len(kept), size=points // (4 * ROUNDS))
        kept = _worst(kept + judge(name, [neighbour(name, kept[i].point, rng) for i in parents]))
    return kept[-1]
