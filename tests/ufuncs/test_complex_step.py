"""f(x + ih).imag / h is the derivative, though the imaginary part is far below the last bit of |f|."""

import numpy as np
import pytest
from flint import acb, arb, ctx

from support import samples
from support.calls import value
from support.logarithms import logbarnesg_derivative
from support.reference import ball

DERIVATIVES = {"loggamma": acb.digamma, "logbarnesg": logbarnesg_derivative}
POINTS = {
    "0 to 15": lambda d: d.uniform(0, 15),
    "0 to 4": lambda d: d.uniform(0, 4),
    "near 1, 2, 3": lambda d: d.integers(1, 3) + d.close(),
    "sixteenths": lambda d: d.integers(1, 128) / 16,
    "small": lambda d: d.binades(-130, 0),
    "tiny": lambda d: d.binades(-1000, -130),
    "large": lambda d: d.binades(3, 130),
    "huge": lambda d: d.binades(130, 1010),
}


@pytest.mark.parametrize("ratio", [1e-20, 1e-50, 1e-120, 1e-160, 1e-200])
@pytest.mark.parametrize("label", POINTS)
@pytest.mark.parametrize("name", DERIVATIVES)
def test_complex_step(name, label, ratio):
    x = POINTS[label](samples.Draw(float, 150, samples.generator(label))).astype(float)
    h = x * ratio
    x, h = x[h > 0], h[h > 0]
    info = np.finfo(float)
    shares = {}
    with ctx.workprec(128):
        for point, step, got in zip(x, h, value(name, samples.join(x, h)).imag, strict=True):
            slope = DERIVATIVES[name](ball(point)).real
            if abs(slope) * arb(step) < info.max:
                found = abs(arb(got) / arb(step) - slope) if np.isfinite(got) else arb.pos_inf()
                shares[point, step] = float(found.mid()) / float(8 * info.eps * abs(slope).max(1))
    worst = max(shares, key=shares.get)
    assert shares[worst] <= 1, f"(x, h) = {worst}"
