"""What is particular to digamma_diff."""

import itertools
from fractions import Fraction

import numpy as np
import pytest
from flint import acb, ctx
from numpy import inf, nan

from support import samples
from support.calls import assert_accurate, assert_same_bits, evaluate, observe, take
from support.functions import COMPLEX, REAL
from support.reference import ball, error, true_value

NAME = "digamma_diff"
every_loop = pytest.mark.parametrize("code", REAL + COMPLEX)


def columns(rows, code):
    return tuple(np.array(list(rows), code).T)


def test_the_reference_is_the_plain_difference():
    corners = [
        -7.25,
        -0.5,
        0.125,
        3.5,
        -2.25 + 0.5j,
        -1.5 - 3j,
        0.25 - 2.0**21 * 1j,
        -(2.0**22) + 2.0**21 * 1j,
    ]
    for z, w in itertools.permutations(corners, 2):
        with ctx.workprec(300):
            plain = ball(w).digamma() - ball(z).digamma()
            assert abs(true_value(NAME, (z, w - z)) - plain) < 1e-35 * abs(plain), (z, w)


@every_loop
def test_harmonic_numbers(code):
    (got,) = evaluate(NAME, np.dtype(code).type(1), np.arange(1, 41).astype(code))
    for found, harmonic in zip(got, itertools.accumulate(Fraction(1, k) for k in range(1, 41)), strict=True):
        with ctx.workprec(200):
            assert error(found, ball(harmonic)) < 0.75


@every_loop
def test_a_step_of_zero_gives_zero(code):
    z = np.concatenate([samples.mixture(NAME, code, 300)[0], samples.landmarks(code)])
    for zero in (0.0, -0.0):
        (got,), flags = observe(NAME, z[~np.isnan(z)], zero)
        assert not got.any() and flags == set()


@every_loop
def test_zeros_in_closed_form(code):
    z = np.array([-0.5, 1.5, -1.5, -40.5, 2.0**20 + 0.5], code)
    (got,), flags = observe(NAME, z, 1 - 2 * z)
    assert not got.any() and flags == set()


@every_loop
def test_whole_and_half_steps_among_the_poles(code):
    """Two poles cancel in the limit. One gives what digamma does there, negated if it is at z."""
    rows = itertools.product((-4, -2.5, -1, -0.0, 0, 0.5, 1, 3), (-3, -1, -0.5, 1, 1.5, 2.5, 4))
    z, a = columns([*rows, (-1000, 7), (-(2.0**70), 3), (-(2.0**70), 2.0**69)], code)
    first, last = samples.is_pole(z), samples.is_pole(z + a)
    finite = take((z, a), first == last)
    assert_accurate(NAME, *finite)
    assert observe(NAME, *finite)[1] == set()
    for i in np.flatnonzero(first != last):
        (expected,), flags = observe("digamma", z[i] if first[i] else z[i] + a[i])
        (got,), raised = observe(NAME, z[i], a[i])
        assert_same_bits(got, -expected if first[i] else expected, (z[i], a[i]))
        assert raised == flags


@every_loop
def test_a_pole_is_one_of_the_exact_sum(code):
    tiny = np.finfo(code).smallest_normal
    assert_accurate(
        NAME, *columns([(tiny, -3), (-tiny, -3), (2.0**-100, -(2.0**100)), (0.25, -(2.0**100))], code)
    )


@pytest.mark.parametrize("code", COMPLEX)
def test_poles_that_nearly_cancel(code):
    y = np.finfo(code).smallest_subnormal
    z = samples.join(np.array([-3, -3, 0, -1e9], code.lower()), y)
    assert_accurate(NAME, z, np.array([1, 3, -2, 5], code))


@every_loop
def test_extremes_of_the_format(code):
    arguments = samples.specials(NAME, code)
    assert_accurate(NAME, *take(arguments, samples.in_domain(NAME, *arguments)))


@every_loop
def test_infinities_on_the_axis(code):
    limits = {(inf, 0.5): 0, (inf, -3): 0, (2.5, inf): inf, (-2.5, inf): inf, (-inf, 2): 0, (1e38, inf): inf}
    limits |= {(0.0, inf): inf if code in REAL else nan, (np.finfo(code).max, inf): inf}
    none = [(2.5, -inf), (-inf, 0.5), (inf, -inf), (-inf, inf), (inf, inf), (-1, inf)]
    for point, expected in (limits | dict.fromkeys(none, nan)).items():
        (got,), flags = observe(NAME, *np.array(point, code))
        np.testing.assert_array_equal(got, expected, str(point))
        assert flags == ({"invalid"} if np.isnan(expected) else set()), point


@pytest.mark.parametrize("code", COMPLEX)
def test_a_real_part_that_overflows_beside_a_pole_leaves_the_imaginary_part(code):
    tiny = np.finfo(code).smallest_subnormal
    for z, a in itertools.product((tiny, -1000 * tiny), (5 + 0.001j, -2.5 - 1j, 2.0**-20 * (1 + 1j), 3j)):
        point = tuple(np.array([z, a], code))
        (got,), flags = observe(NAME, *point)
        true = true_value("digamma", point[1]).imag  # z is too small to move the other corner
        assert got.real == np.sign(z) * inf and flags == {"overflow"}
        assert float(got.imag) == pytest.approx(float(true), rel=2e-6 if code == "F" else 4e-15, abs=0)


@pytest.mark.parametrize("code", COMPLEX)
def test_an_infinite_step_leaves_a_finite_imaginary_part(code):
    steps = {0: complex(inf, 2), 1: complex(-3, inf), -1: complex(3, -inf)}
    for z, (quarters, a) in itertools.product((2 + 1j, -4.25 - 0.5j, -(2.0**100) + 3j), steps.items()):
        (got,), flags = observe(NAME, *np.array([z, a], code))
        with ctx.workprec(200):
            assert error(got.imag, acb((acb.pi() * quarters / 2).real - ball(z).digamma().imag)) < 16
        assert got.real == inf and flags == set()
    for z in (complex(inf, 1), complex(-5, inf), complex(inf, -inf)):
        assert observe(NAME, *np.array([z, 0.5 + 1j], code)) == ((0,), set())


@pytest.mark.parametrize("code", COMPLEX)
def test_real_on_the_real_axis(code):
    arguments = samples.ordinary(NAME, code.lower(), 3)
    (got,) = evaluate(NAME, *(x.astype(code) for x in arguments))
    assert not got.imag.any(), take(arguments, got.imag != 0)
