"""Floating-point flags follow from the inputs and results alone, so np.errstate governs them."""

import warnings

import numpy as np
import pytest

import barnesg
from support import samples
from support.calls import components, evaluate, observe, take
from support.families import family
from support.functions import SEVERAL, loops

every_loop = pytest.mark.parametrize(("name", "code"), loops())


def is_normal(results):
    """Where no component is zero, subnormal or infinite, so that not even underflow is allowed."""
    parts = np.abs(components(results))
    return np.all((parts >= np.finfo(parts.dtype).smallest_normal) & (parts < np.inf), axis=0)


@every_loop
def test_ordinary_input_raises_only_overflow_and_gives_no_nan(name, code):
    arguments = samples.ordinary(name, code, 2 if name in SEVERAL else 5 * family(name).POINTS, seed=1)
    results = evaluate(name, *arguments)
    nans = np.isnan(results).any(axis=0)
    assert not nans.any(), take(arguments, nans)
    overflowed = np.isinf(results[0])
    assert observe(name, *take(arguments, ~overflowed))[1] == set()
    assert observe(name, *take(arguments, is_normal(results)))[1] == set()
    for i in np.flatnonzero(overflowed)[: samples.affordable(name, 40)]:
        assert observe(name, *take(arguments, i))[1] == {"overflow"}, take(arguments, i)


@every_loop
def test_idle_lanes_raise_nothing(name, code):
    arguments = samples.mixture(name, code, samples.affordable(name, 1000))
    arguments = take(arguments, samples.in_domain(name, *arguments))
    arguments = take(arguments, is_normal(evaluate(name, *arguments)))
    for length in range(0, 20, 6 if name in SEVERAL else 1):
        assert observe(name, *take(arguments, np.s_[length : 2 * length]))[1] == set()


@every_loop
def test_the_flags_of_an_array_are_those_of_its_elements(name, code):
    specials = take(samples.specials(name, code), np.s_[: samples.affordable(name, 1000)])
    length = 67 if name in SEVERAL else 2199
    by_flags = {frozenset(observe(name, *point)[1]): point for point in zip(*specials, strict=True)}
    for flags, point in by_flags.items():
        for position in (0, length // 2, length - 1):
            crowd = samples.as_arguments(name, np.full(length, 0.75, code))
            for array, element in zip(crowd, point, strict=True):
                array[position] = element
            assert observe(name, *crowd)[1] == flags, f"{point!r} at {position}"
    assert observe(name, *specials)[1] == set().union(*by_flags)


def test_a_flag_survives_later_calls_of_the_inner_loop():
    x = np.full(50_000, 2.5, np.dtype(float).newbyteorder())  # NumPy converts this a buffer at a time
    x[0] = 0
    assert observe("loggamma", x)[1] == {"divide"}


def test_masked_out_elements_raise_nothing():
    x = np.array([0.0, 1.0, -1.0, 1e308])
    with np.errstate(all="raise"):
        got = barnesg.loggamma(x, out=np.full(4, 7.0), where=x == 1)
    np.testing.assert_array_equal(got, [7, 0, 7, 7])


@pytest.mark.parametrize(
    ("x", "setting", "message"),
    [(0.0, "divide", "divide by zero"), (-1.0, "invalid", "invalid value"), (200.0, "over", "overflow")],
)
def test_errstate_chooses_between_silence_warning_and_error(x, setting, message):
    message += " encountered in gamma"
    with pytest.warns(RuntimeWarning, match=message):
        barnesg.gamma(x)
    with np.errstate(**{setting: "raise"}), pytest.raises(FloatingPointError, match=message):
        barnesg.gamma(x)
    with np.errstate(**{setting: "ignore"}), warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        barnesg.gamma(x)
    assert caught == []
