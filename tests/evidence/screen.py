"""Suspects for the thirty-digit loops, which have no wider one to be compared with.

Arb is too slow to find a fault in a thin region. The residual of ln G(z + 1) = ln G(z) + ln Gamma(z) is quick
enough for millions of points, and Arb then judges the worst.
"""

import numpy as np

from support import samples
from support.calls import call

BATCH = 200_000
SUSPECTS = 20


def residuals(z):
    """Over the size of the largest term. Where one overflows, 0."""
    with np.errstate(all="ignore"):
        terms = call("logbarnesg_dd", z, 1.0), call("logbarnesg_dd", z, 0.0), call("loggamma_dd", z, 0.0)
        (following, g, gamma), lows = zip(*terms, strict=True)
        high, low = samples.two_sum(g, gamma)
        residual = (following - high) + (lows[0] - lows[1] - lows[2] - low)
        return np.nan_to_num(np.abs(residual) / np.abs([following, g, gamma]).max(axis=0).clip(1), posinf=0)


def _worst(z):
    return z[np.argsort(residuals(z))[-SUSPECTS:]]


def suspects(code, points, seed=0):
    """The pairs for z and z + 1 with the worst residuals. Half the points lie evenly near the origin."""
    kept = []
    for batch in range(-(-points // BATCH)):
        draw = samples.Draw(code, BATCH // 2, samples.generator("screen", (seed << 20) + batch))
        x, y = draw.uniform(-1, 1), draw.uniform(-1, 1)
        near = (samples.join(x, y) if draw.is_complex else (x + 1) / 2) * draw.binades(1, 5)
        usual, _ = samples.ordinary("logbarnesg_dd", code, 2000, (seed << 20) + batch)
        kept.append(_worst(np.append(near.astype(code), usual[: BATCH // 2])))
    z = _worst(np.concatenate(kept))
    return np.tile(z, 2), np.repeat([0, 1], len(z)).astype(code)
