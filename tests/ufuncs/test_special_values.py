"""Zeros, poles, infinities and NaN: each row is an input, its result and the flags that it raises."""

import numpy as np
import pytest
from numpy import inf, nan

from support import samples
from support.calls import assert_same_bits, components, observe, take
from support.functions import COMPLEX, LOGARITHMS, PAIRED, REAL, UNARY, loops, plain
from support.logarithms import half_turns

POLES = (-1, -2, -3, -4, -171, -(2.0**23) - 1, -(2.0**60), -(2.0**127))
ZERO = "a zero of either sign"
INFINITY = "an infinity of either sign"

REAL_LOGARITHM = [((-1e-40, -0.5, -2.5, *POLES, -inf), nan, "invalid"), ((inf,), inf, "")]
REAL_DERIVATIVE = [((*POLES, -inf), nan, "invalid"), ((inf,), inf, "")]
REMAINDER = [((-1e-40, -0.5, *POLES, -inf), nan, "invalid"), ((inf,), 0.0, "")]
REAL_TABLE = {
    "loggamma": [((0.0, -0.0), inf, "divide"), *REAL_LOGARITHM],
    "logbarnesg": [((0.0, -0.0), -inf, "divide"), *REAL_LOGARITHM],
    "gamma": [
        ((0.0,), inf, "divide"),
        ((-0.0,), -inf, "divide"),
        ((*POLES, -inf), nan, "invalid"),
        ((inf,), inf, ""),
    ],
    "gammaln": [((0.0, -0.0, *POLES), inf, "divide"), ((inf, -inf), inf, "")],
    "gammasgn": [((0.0, inf), 1, ""), ((-0.0,), -1, ""), ((*POLES, -inf), nan, "invalid")],
    "barnesg": [
        ((0.0,), 0.0, ""),
        ((-0.0,), -0.0, ""),
        (POLES, ZERO, ""),
        ((inf,), inf, ""),
        ((-inf,), nan, "invalid"),
    ],
    "barnesgln": [((0.0, -0.0, *POLES), -inf, "divide"), ((inf,), inf, ""), ((-inf,), nan, "invalid")],
    "barnesgsgn": [((0.0, -0.0, *POLES), ZERO, ""), ((inf,), 1, ""), ((-inf,), nan, "invalid")],
    "rgamma": [
        ((0.0, inf), 0.0, ""),
        ((-0.0,), -0.0, ""),
        (POLES, ZERO, ""),
        ((-inf,), nan, "invalid"),
    ],
    "digamma": [((0.0,), -inf, "divide"), ((-0.0,), inf, "divide"), *REAL_DERIVATIVE],
    "dlogbarnesg": [((0.0,), inf, "divide"), ((-0.0,), -inf, "divide"), *REAL_DERIVATIVE],
    "gammaln_remainder": [((0.0, -0.0), inf, "divide"), *REMAINDER],
    "digamma_remainder": [((0.0, -0.0), -inf, "divide"), *REMAINDER],
    "dilog": [
        ((0.0,), 0.0, ""),
        ((-0.0,), -0.0, ""),
        ((-inf,), -inf, ""),
        ((1 + 2.0**-23, 2, 1e30, inf), nan, "invalid"),
    ],
}

# Rows are (real parts, imaginary parts, result, flag), for the upper half-plane.
POSITIVE = (1e-40, 1, 1e38)
FINITE = (-1e38, -2, -0.0, 0.0, 1, 2.5, 1e38)
COMPLEX_GAMMA = [
    ((inf,), (0.0,), (inf, 0.0), ""),
    ((-inf,), (0.0,), (nan, nan), "invalid"),
    ((inf, -inf), (inf,), (nan, nan), "invalid"),
]
COMPLEX_DERIVATIVE = [*COMPLEX_GAMMA, ((0.0, -0.0, *POLES), (0.0,), (inf, 0.0), "divide")]
COMPLEX_TABLE = {
    "loggamma": [
        *COMPLEX_GAMMA,
        ((inf,), POSITIVE, (inf, inf), ""),
        (FINITE, (inf,), (-inf, inf), ""),
        ((-inf,), POSITIVE, (-inf, -inf), ""),
    ],
    "logbarnesg": [
        *COMPLEX_GAMMA,
        ((inf,), POSITIVE, (inf, inf), ""),
        (FINITE, (inf,), (-inf, -inf), ""),
        ((-inf,), POSITIVE, (inf, inf), ""),
    ],
    "gamma": [
        *COMPLEX_GAMMA,
        ((0.0, -0.0, *POLES), (0.0,), (inf, 0.0), "divide"),
        ((inf,), POSITIVE, (INFINITY, INFINITY), ""),
        (FINITE, (inf,), (ZERO, ZERO), ""),
        ((-inf,), POSITIVE, (ZERO, ZERO), ""),
    ],
    "barnesg": [
        *COMPLEX_GAMMA,
        ((0.0, -0.0, *POLES), (0.0,), (ZERO, ZERO), ""),
        ((inf, -inf), POSITIVE, (INFINITY, INFINITY), ""),
        (FINITE, (inf,), (ZERO, ZERO), ""),
    ],
    "rgamma": [
        *COMPLEX_GAMMA[1:],
        ((0.0, -0.0, *POLES), (0.0,), (ZERO, ZERO), ""),
        ((inf,), (0.0, *POSITIVE), (ZERO, ZERO), ""),
        (FINITE, (inf,), (INFINITY, INFINITY), ""),
        ((-inf,), POSITIVE, (INFINITY, INFINITY), ""),
    ],
    "digamma": [
        *COMPLEX_DERIVATIVE,
        ((inf,), POSITIVE, (inf, 0.0), ""),
        ((-inf,), POSITIVE, (nan, nan), "invalid"),
    ],
    "dlogbarnesg": [
        *COMPLEX_DERIVATIVE,
        ((inf,), POSITIVE, (inf, inf), ""),
        (FINITE, (inf,), (-inf, inf), ""),
        ((-inf,), POSITIVE, (-inf, -inf), ""),
    ],
    "dilog": [
        ((0.0,), (0.0,), (0.0, 0.0), ""),
        ((-0.0,), (0.0,), (-0.0, 0.0), ""),
        ((inf,), (0.0, *POSITIVE), (-inf, inf), ""),
        ((*FINITE, inf, -inf), (inf,), (-inf, inf), ""),
        ((-inf,), (0.0, *POSITIVE), (-inf, 0.0), ""),
    ],
}


def rows(table, codes):
    return [
        pytest.param(name, code, *row, id=f"{name}-{code}-{i}")
        for name, code in loops(UNARY + PAIRED, codes)
        for i, row in enumerate(table[plain(name)])
    ]


def check(name, z, expected, flag):
    """One call on the single element z, or on a tuple of arguments, so that the flags are its own."""
    (hi, *lo), flags = observe(name, *(z if isinstance(z, tuple) else samples.as_arguments(name, z)))
    for got, part in zip(components(hi), expected, strict=True):
        if part in (ZERO, INFINITY):
            assert abs(got) == (0 if part == ZERO else inf), f"at {z!r}"
        else:
            assert_same_bits(got, got.dtype.type(part), (z,))
    assert all(word == 0 for word in lo), f"at {z!r}"
    assert flags == set(flag.split()), f"at {z!r}"


@pytest.mark.parametrize(("name", "code", "inputs", "expected", "flag"), rows(REAL_TABLE, REAL))
def test_real(name, code, inputs, expected, flag):
    for x in np.array(inputs, code):
        check(name, x, (expected,), flag)


@pytest.mark.parametrize(("name", "code", "xs", "ys", "expected", "flag"), rows(COMPLEX_TABLE, COMPLEX))
def test_complex(name, code, xs, ys, expected, flag):
    real, imag = expected
    for z in samples.join(np.array(xs, float), np.array(ys, float)[:, None]).ravel().astype(code):
        check(name, z, expected, flag)
        check(name, z.conj(), (real, imag if isinstance(imag, str) else -imag), flag)


@pytest.mark.parametrize(("name", "code"), loops())
def test_nan_gives_nan_quietly(name, code):
    arguments = samples.specials(name, code)
    for point in zip(*take(arguments, np.isnan(arguments).any(axis=0)), strict=True):
        check(name, point, (nan, nan) if code in COMPLEX else (nan,), "")


@pytest.mark.parametrize(("name", "code"), loops(LOGARITHMS, COMPLEX))
@pytest.mark.parametrize("side", [1, -1])
def test_logarithms_at_the_poles(name, code, side):
    for x in (0.0, -0.0, *POLES[:-1]):
        z = np.dtype(code).type(complex(x, side * 0.0))
        (got, *_), flags = observe(name, *samples.as_arguments(name, z))
        assert got.real == (inf if plain(name) == "loggamma" else -inf)
        assert float(got.imag) == pytest.approx(side * np.pi * half_turns(name, x), rel=1e-6, abs=0)
        assert flags == {"divide"}


@pytest.mark.parametrize(("name", "code"), loops(LOGARITHMS, COMPLEX))
def test_a_pole_whose_imaginary_part_overflows(name, code):
    z = np.dtype(code).type(-np.finfo(code).max)
    check(name, z, (inf, -inf) if plain(name) == "loggamma" else (-inf, inf), "divide overflow")


@pytest.mark.parametrize("code", COMPLEX)
def test_the_reciprocal_of_gamma_vanishes_at_its_poles(code):
    (got,), _ = observe("gamma", np.array([0, *POLES], code))
    np.testing.assert_array_equal(1 / got, 0)
