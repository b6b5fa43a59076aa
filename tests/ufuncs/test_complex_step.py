"""f(x + ih).imag / h is the derivative, though the imaginary part is far below the last bit of |f|."""

import functools

import numpy as np
import pytest
from flint import arb, ctx

from support import samples
from support.calls import value
from support.functions import LOGARITHM_OF, UNARY, loops
from support.logarithms import derivative
from support.reference import ball, from_upper_half, true_value

RATIOS = np.array([1e-20, 1e-30, 1e-50, 1e-120, 1e-160, 1e-200])  # of h to the distance from a singularity
DERIVATIVES = {
    "loggamma": ("loggamma", 1),
    "logbarnesg": ("logbarnesg", 1),
    "digamma": ("loggamma", 2),
    "dlogbarnesg": ("logbarnesg", 2),
}
POINTS = {
    "0 to 15": lambda d: d.uniform(0, 15),
    "0 to 4": lambda d: d.uniform(0, 4),
    "15 to 190": lambda d: 15 * 2 ** d.uniform(0, 3.7),
    "near integers": lambda d: d.one_of(d.integers(1, 3), d.integers(1, 30)) + d.close(),
    "sixteenths": lambda d: d.integers(1, 128) / 16,
    "small": lambda d: d.binades(-130, 0),
    "tiny": lambda d: d.binades(-1000, -130),
    "large": lambda d: d.binades(3, 54),
    "huge": lambda d: d.binades(54, 1020),
}


@functools.cache
def slope_and_scale(name, x):
    """f'(x), and the least size that its error is measured against."""
    if name == "dilog":
        return (-(-ball(x)).log1p() / x).real, arb(1)
    if name in DERIVATIVES:
        return from_upper_half(functools.partial(derivative, *DERIVATIVES[name]), x).real, arb(1)
    f = true_value(name, x).real
    return f * slope_and_scale(LOGARITHM_OF[name], x)[0] * (-1 if name == "rgamma" else 1), abs(f)


@pytest.mark.parametrize("label", POINTS)
@pytest.mark.parametrize("name", [name for name, _ in loops(UNARY, "D")])
def test_complex_step(name, label):
    x = POINTS[label](samples.Draw(float, 100, samples.generator(label))).astype(float)
    x = np.concatenate([x, -x])
    x = x[samples.in_domain(name, x) & (np.abs(x) < (1000 if name in LOGARITHM_OF else np.inf))]
    distance = np.minimum(abs(x), 1 - x) if name == "dilog" else abs(x - np.minimum(0, np.rint(x)))
    z = samples.join(x[:, None], distance[:, None] * RATIOS).ravel()
    z = z[z.imag > 0]
    info = np.finfo(float)
    shares = {}
    with ctx.workprec(128):
        for point, got in zip(z, value(name, z).imag, strict=True):
            slope, scale = slope_and_scale(name, point.real)
            if info.smallest_normal < abs(slope) * arb(point.imag) < info.max:
                found = abs(arb(got) / arb(point.imag) - slope) if np.isfinite(got) else arb.pos_inf()
                shares[point] = float(found.mid() / (8 * info.eps * abs(slope).max(scale)).mid())
    assert shares or (name in LOGARITHM_OF and label in ("large", "huge"))
    broken = {point: share for point, share in shares.items() if not share <= 1}
    assert not broken, f"{len(broken)} of {len(shares)}, such as {list(broken.items())[:3]}"


@pytest.mark.parametrize(
    ("name", "z", "slope"),
    [("barnesg", -2.5 + 1e-30j, 0.00440967595458392), ("gamma", -2.5 + 1e-100j, -1.04282359246062)],
)
def test_beside_the_negative_axis(name, z, slope):
    """The slopes are from mpmath."""
    assert value(name, z).imag / z.imag == pytest.approx(slope, rel=1e-14, abs=0)
