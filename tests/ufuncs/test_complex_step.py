"""f(x + ih).imag / h is the derivative, though the imaginary part is far below the last bit of |f|."""

import functools

import numpy as np
import pytest
from flint import arb, ctx

import barnesg
from evidence.complex_steps import hunt_complex_steps, judge, stepped
from support import samples
from support.calls import assert_accurate, value
from support.functions import LOGARITHM_OF, NAMES, UNARY, loops
from support.logarithms import derivative
from support.reference import ball, from_upper_half, true_value

RATIOS = np.array([1e-20, 1e-30, 1e-50, 1e-120, 1e-160, 1e-200])  # of h to the distance from a singularity
WITH_PHASES = ["loggamma_diff", "logbarnesg_diff", "poch", "beta", "binom", "logbeta"]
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


@pytest.mark.parametrize(("name", "code"), loops(NAMES, "FD"))
def test_every_argument(name, code):
    worst = hunt_complex_steps(name, code, 25, seed=1)
    assert worst.share <= 1, worst


@pytest.mark.parametrize(
    ("name", "point", "position", "step", "slope"),
    [
        ("logdoublegamma", (0.3, 1.0), 0, 1e-20, -2.651766955540093),
        ("logdoublegamma", (0.3, 1.0), 1, 1e-20, 0),
        ("logupsilon", (1.7, 1.0), 0, 1e-20, -3.7057834431286474),
        ("loggamma_diff", (0.3, 2.5), 0, 1e-40, 4.34307121104955),
        ("binom", (0.5, 30), 0, 1e-32, 0.00579106882121217),
        ("poch", (-2.5, 0.75), 0, 1e-40, 10.0109714504772),
    ],
)
def test_known_slopes(name, point, position, step, slope):
    """They are from Arb."""
    got = getattr(barnesg, name)(*stepped(name, "D", point, position, step))
    assert got.imag / step == pytest.approx(slope, rel=1e-13, abs=0 if slope else 1e-13)


@pytest.mark.parametrize("code", "FD")
@pytest.mark.parametrize(
    ("name", "point", "position"),
    [
        ("poch", (-29, 29), 0),  # both terms are on poles
        ("poch", (-3, 0.5), 0),  # a zero
        ("binom", (-1, 40), 0),
        ("binom", (5, 7), 1),
        ("beta", (-40.25, 3.5), 1),
        ("logbeta", (-2.5, -3.75), 0),  # the terms' multiples of pi cancel
        ("logbeta", (0.25, 0.125), 1),
        ("loggamma_diff", (-900.75, 0.5), 1),
        ("logbarnesg_diff", (-900.75, 0.001), 0),
        ("logbarnesg_diff2", (-900.75, 0.25, 0.001), 0),
        ("logbarnesg_diff2", (-90.75, 0.25, 0.001), 2),
        ("logbarnesg_diff2", (-2.125, 1.09375, 1.09375), 1),  # so do these, though no two are equal
        ("digamma_diff", (-2 + 2**-23, 0.375), 1),
        ("digamma_diff", (-1 + 2**-53, 0.375), 1),
        ("multigammaln", (4.625, 10), 0),
        ("multigammaln", (0.375, 1), 0),
        ("logdoublesine", (0.125, 0.375), 1),
        ("logdoublebarnesg", (0.25, 45), 1),
    ],
)
def test_hard_steps(name, point, position, code):
    if code == "F":
        point = tuple(np.float32([max(x, -1 + 2**-24) if -1 < x < 0 else x for x in point]).tolist())
    steps = [2.0**-67, 2.0**-660] if code == "D" else [2.0**-34, 2.0**-99]
    findings = judge(name, code, point, position, steps)
    assert findings and max(findings).share <= 1, findings


@pytest.mark.parametrize("code", "FDG")
@pytest.mark.parametrize("name", WITH_PHASES)
def test_a_step_too_long_for_its_first_power_keeps_the_bound(name, code):
    heights = 2.0 ** -np.arange(10, 64, 2)
    for x, y in (0.3, 2.5), (-2.5, 0.25), (-2.5, 1e-30), (-3, 0.5), (-3 + 2**-20, 0.25):
        assert_accurate(name, *samples.cast(name, code, (x + 1j * heights, np.full(len(heights), y))))


@pytest.mark.parametrize(("name", "code"), loops([*WITH_PHASES, "digamma_diff", "logbarnesg_diff2"], "FDG"))
def test_a_height_far_too_small_for_a_step_keeps_the_bound(name, code):
    rng, info, n = samples.generator(name), np.finfo(code), 40
    heights = np.ldexp(np.ones(n, code.lower()), rng.integers(info.minexp - info.nmant, info.minexp // 40, n))
    count = getattr(barnesg, name).nin
    parts = [(rng.uniform(-3, 4, n), heights * rng.integers(-3, 4, n)) for _ in range(count)]
    assert_accurate(name, *(samples.join(x.astype(code.lower()), y.astype(code.lower())) for x, y in parts))


def test_the_search_notices_an_error_that_does_not_shrink_with_the_step(monkeypatch):
    right = barnesg.poch
    monkeypatch.setattr(barnesg, "poch", lambda z, a: right(z, a) * (1 + 1e-150j))
    assert hunt_complex_steps("poch", "D", 3).share > 1
