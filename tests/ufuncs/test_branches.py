"""The logarithms are the analytic continuations: no jump of 2 pi anywhere but on the cut."""

import numpy as np
import pytest
from flint import acb, arb, ctx

from support import samples, seams
from support.calls import assert_same_bits, evaluate, value
from support.functions import COMPLEX, LOGARITHMS, PAIRED, ZEROS, loops, plain
from support.logarithms import half_turns
from support.reference import bound, distance, fractions, is_quad, unit

COMPLEX_LOGARITHMS = loops(LOGARITHMS, COMPLEX)


def assert_continuous(name, code, paths):
    """Each row of `paths` has steps so short that the true imaginary part moves by under 1."""
    for z in (paths.astype(code), paths.conj().astype(code)):
        jumps = np.abs(np.diff(value(name, z).imag))
        assert jumps.max() < 1, f"jump after {z[np.unravel_index(np.argmax(jumps), jumps.shape)]!r}"


@pytest.mark.parametrize(("name", "code"), loops((*LOGARITHMS, "dilog"), COMPLEX))
def test_no_jump_across_a_seam(name, code):
    shapes = seams.COMPLEX_DILOG if name == "dilog" else seams.of_gamma("G" if name in PAIRED else code)
    for label, seam in shapes.items():
        points, steps = seam.draw(samples.generator(label), 60)
        paths = points[:, None] + steps[:, None] * np.linspace(-1, 1, 16) / 256
        # Leave out paths that the dtype cannot hold, or so far out that 2 pi is below the last bit.
        usable = np.all((paths.imag > np.finfo(code).smallest_normal) & (np.abs(paths) < 100), axis=1)
        if usable.any():
            assert_continuous(name, code, paths[usable])


@pytest.mark.parametrize(("name", "code"), COMPLEX_LOGARITHMS)
@pytest.mark.parametrize("y", [0.05, 0.49, 0.51, 3, 14])
def test_no_jump_along_a_horizontal_line(name, code, y):
    assert_continuous(name, code, np.arange(-15, 15, min(y / 20, 0.01)) + 1j * y)


@pytest.mark.parametrize(("name", "code"), COMPLEX_LOGARITHMS)
def test_no_jump_along_vertical_lines_and_arcs(name, code):
    x = np.array([-14.5, -3.25, -0.5, 0.25, 0.75, 2.5])
    assert_continuous(name, code, x[:, None] + 1j * np.arange(0, 15, 0.01))
    radii = np.array([0.1, 0.6, 1.5, 5.5, 10.5])
    assert_continuous(name, code, radii[:, None] * np.exp(1j * np.linspace(-3.14, 3.14, 4000)))


@pytest.mark.parametrize(("name", "code"), COMPLEX_LOGARITHMS)
@pytest.mark.parametrize("y", [1e-7, 1e-20, 1e-40])
def test_just_off_the_cut_the_imaginary_part_is_a_staircase(name, code, y):
    x = np.arange(-40, 5, 1 / 32) + 1 / 64
    stairs = np.pi * np.array([half_turns(name, point) for point in x])
    for side in (1, -1):
        got = value(name, samples.join(x, side * y).astype(code))
        np.testing.assert_allclose(got.imag.astype(float), side * stairs, rtol=0, atol=0.01)


@pytest.mark.parametrize(("name", "code"), COMPLEX_LOGARITHMS)
@pytest.mark.parametrize("side", [1, -1])
def test_on_the_cut_the_imaginary_part_is_a_multiple_of_pi(name, code, side):
    real = np.finfo(code).dtype
    labels = ("tiny", "-6 to 0", "near -n", "far left", "large", "huge")
    x = -np.abs(np.concatenate([samples.region("gamma", real, label, 20)[0] for label in labels]))
    x = np.concatenate([x, -np.arange(20, dtype=real), np.ldexp(real.type(-3), np.arange(5, 126, 6))])
    z = samples.join(x, real.type(side * 0.0))
    results = evaluate(name, *samples.as_arguments(name, z))
    for point, *got in zip(x, *(words.imag for words in results), strict=True):
        with ctx.workprec(256):
            true = acb(side * arb.pi() * half_turns(name, fractions(point)[0]))
        allowed = 1e-30 * abs(true) if name in PAIRED or is_quad(code) else unit(true, real)
        assert distance(tuple(got), true) <= allowed, f"at {point!r}"


@pytest.mark.parametrize(("name", "code"), COMPLEX_LOGARITHMS)
@pytest.mark.parametrize("zero", [0.0, -0.0])
def test_on_the_positive_axis_the_imaginary_part_is_the_same_zero(name, code, zero):
    (x,) = samples.ordinary("loggamma", code.lower())
    z = samples.join(x, x.dtype.type(zero))
    assert_same_bits(value(name, z).imag, z.imag, (z,))


@pytest.mark.parametrize(("name", "code"), loops((*LOGARITHMS, "gammaln", "barnesgln")))
def test_exactly_zero_at_the_zeros(name, code):
    z = np.array(ZEROS[plain(name)], code)
    np.testing.assert_array_equal(evaluate(name, *samples.as_arguments(name, z)), 0)


@pytest.mark.parametrize("code", COMPLEX)
@pytest.mark.parametrize("side", [1, -1])
def test_dilog_on_its_cut(code, side):
    """Im Li2(x + 0j) is pi ln x beyond 1, and zero before it."""
    z = samples.join(np.array([-1e6, -1.5, -1, -0.01, 0.3, 0.9, 1, 1.5, 2, 3, 1e6]), side * 0.0).astype(code)
    for point, got in zip(z, value("dilog", z).imag, strict=True):
        with ctx.workprec(256):
            true = acb(side * arb.pi() * arb(max(1, float(point.real))).log())
        assert distance(got, true) <= (bound("dilog", point, code) if point.real > 1 else 0), f"at {point!r}"
