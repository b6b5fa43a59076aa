"""A seeded slice of the long search, and the worst inputs that it has found."""

import numpy as np
import pytest

import barnesg
from gradients import taylor
from support import samples
from support.calls import assert_accurate, value
from support.families import family
from support.functions import CORRECTLY_ROUNDED, NAMES, PAIRED, SEVERAL, loops

from . import derivatives, record
from .compare import errors
from .exhaustive import CHUNK, CHUNKS, clearance, load_hardest, sweep
from .hunt import hunt
from .screen import suspects

PLAIN = [name for name in NAMES if name not in PAIRED]
INEXACT = [name for name in PLAIN if name not in CORRECTLY_ROUNDED]


@pytest.mark.parametrize(("loop", "arguments"), record.load().items(), ids=str)
def test_recorded_worst_case(loop, arguments):
    assert_accurate(loop[0], *map(np.atleast_1d, arguments))


@pytest.mark.parametrize("name", CORRECTLY_ROUNDED)
def test_slice_of_all_floats(name):
    wrong, _ = sweep(name, samples.generator(name).choice(CHUNKS, 400, replace=False).tolist())
    assert not len(wrong), wrong


@pytest.mark.parametrize("name", CORRECTLY_ROUNDED)
def test_hardest_roundings(name):
    x = load_hardest()[name]
    for got in (value(name, x), [value(name, point) for point in x]):
        gaps = np.array([clearance(name, *pair) for pair in zip(x, got, strict=True)])
        assert np.all(gaps > 0), x[gaps < 0]
        assert np.all(gaps < 1e-6), "these are not hard"


def test_the_sweep_notices_wrong_roundings(monkeypatch):
    """One result that the float64 loop decides, and one that only Arb can."""
    right, hard = barnesg.gamma, load_hardest()["gamma"][0]
    faults = (hard.view(np.uint32) ^ np.arange(2, dtype=np.uint32)).view(np.float32)

    def faulty(x, out=None):
        spoilt = np.isin(x, faults) & (x.dtype == np.float32)
        got = right(x, out=out)
        return np.nextafter(got, 0, out=got, where=spoilt)

    monkeypatch.setattr(barnesg, "gamma", faulty)
    assert set(sweep("gamma", [int(hard.view(np.uint32)) // CHUNK]).wrong) == set(faults)


@pytest.mark.parametrize(
    ("name", "x", "right", "wrong"),
    [
        ("gamma", 36, np.inf, 3.4028235e38),
        ("gamma", -(2.0**-128), -np.inf, -3.4028235e38),
        ("gamma", 2.0**-127, 2.0**127, np.inf),
        ("gamma", -50.5, -0.0, -1e-45),
        ("dilog", 1e-45, 1e-45, 0.0),
    ],
)
def test_rounding_at_the_ends_of_the_range(name, x, right, wrong):
    x, right, wrong = np.float32([x, right, wrong])
    assert clearance(name, x, wrong) < 0 < clearance(name, x, right)


@pytest.mark.parametrize(("name", "code"), loops(PLAIN, "dDF") + loops(INEXACT, "f"))
def test_short_hunt(name, code):
    worst = hunt(name, code, (300 if name in SEVERAL else 2000) * family(name).POINTS, seed=1, judged=12)
    assert_accurate(name, *map(np.atleast_1d, worst))


@pytest.mark.parametrize("code", "fdFD")
@pytest.mark.parametrize(("factor", "least"), [(3, 1), (np.inf, np.inf), (np.nan, np.inf)])
def test_the_comparison_notices_a_wrong_result(monkeypatch, code, factor, least):
    right = barnesg.loggamma
    fault = 1 + factor * float(np.finfo(code).eps)
    monkeypatch.setattr(barnesg, "loggamma", lambda z: right(z) * (fault if z.dtype == code else 1))
    assert np.all(errors("loggamma", np.linspace(3, 9, 50).astype(code)) >= least)


@pytest.mark.parametrize("name", ["loggamma_diff", "binom"])
def test_short_hunt_of_derivatives(name):
    assert 0 < derivatives.hunt_derivatives(name, False, 120, seed=1).share <= 1


@pytest.mark.parametrize("point", [(1.5, -8.2e58, -1e59), (1048576.5, -7.6e28, -1.5e23)])
def test_a_derivative_that_has_cancelled_is_nan_and_excused(point):
    assert np.isnan(taylor.derivative("logbarnesg_diff2", (2, 0, 0), *point))
    assert derivatives.judge("logbarnesg_diff2", [point])[0].share <= 1


@pytest.mark.parametrize("factor", [1 + 1e-11, np.nan])
def test_the_hunt_notices_one_wrong_derivative(monkeypatch, factor):
    def faulty(name, orders, *arguments):
        return taylor.derivative(name, orders, *arguments) * (factor if orders == (3,) else 1)

    monkeypatch.setattr(derivatives, "derivative", faulty)
    worst = derivatives.hunt_derivatives("gammaln", False, 40)
    assert worst.share > 1 and worst.orders == (3,)


@pytest.mark.parametrize("code", "dD")
def test_short_screen(code):
    arguments = suspects(code, 10**6, seed=1)
    for name in PAIRED:
        assert_accurate(name, *arguments)


def test_the_screen_notices_a_thin_fault(monkeypatch):
    right = barnesg.loggamma_dd

    def faulty(z, low):
        hi, lo = right(z, low)
        return hi, lo + 1e-29 * (np.abs(np.abs(z) - 2.5) < 1e-3)

    monkeypatch.setattr(barnesg, "loggamma_dd", faulty)
    assert np.allclose(np.abs(suspects("D", 1)[0]), 2.5, atol=1e-3)
