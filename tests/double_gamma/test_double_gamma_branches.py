"""The logarithms are continuous outside the cones, and on a cut the sign of zero picks the side."""

import numpy as np
import pytest

from support.calls import assert_same_bits, call, evaluate
from support.families.double_gamma import NAMES, TWO_SIDED
from support.functions import COMPLEX, loops
from support.samples import join

STEPS = np.linspace(0, 1, 400)


def at(name, code, z, b):
    """The arguments that put z where it would be among the singularities of Gamma_b."""
    z, b = np.broadcast_arrays(z, b)
    return tuple(a.astype(code) for a in ((b * z, b * b) if name == "logdoublebarnesg" else (z, b)))


def assert_continued(name, code, *legs):
    """Follow these legs (z, b), each from the end of the last. The first starts where f is real."""
    values = [call(name, *at(name, code, z, b))[0] for z, b in legs]
    assert values[0][0].imag == 0
    for k, f in enumerate(values):
        assert k == 0 or abs(f[0] - values[k - 1][-1]) < 0.01, f"leg {k} starts elsewhere"
        jumps = abs(np.diff(f, 3))  # a jump of pi would give 2 pi
        assert jumps.max() < 0.5, f"leg {k} jumps at step {jumps.argmax()}"


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
@pytest.mark.parametrize(
    ("size", "angle"), [(1, 0), (0.4, 0), (0.9, 0.5), (1.6, -1), (0.7, 1.5), (1.1, -1.5)]
)
def test_paths_in_z_do_not_jump(name, code, size, angle):
    """Turn b, go out sideways, and then swing to just short of each cone."""
    turning = size * np.exp(1j * angle * STEPS)
    b, middle, gap = turning[-1], (turning + 1 / turning) / 2, np.pi / 2 - abs(angle)
    for radius in 2, 9, 25:
        for side in 1j, -1j:
            top = side * radius + middle[-1]
            outward = side * radius * STEPS**2  # the steps are short where wide cones leave a narrow gap
            start = [(middle, turning), (middle[-1] + outward, b)]
            ends = [(0, side), (2 * middle[-1], -side)] if name in TWO_SIDED else [(0, side)]
            for apex, way in ends:
                across = top + (apex - middle[-1]) * STEPS
                swing = apex + side * radius * np.exp(way * 0.97 * gap * STEPS)
                assert_continued(name, code, *start, (across, b), (swing, b))


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
@pytest.mark.parametrize("height", [0, 3, -20])
def test_paths_in_the_parameter_do_not_jump(name, code, height):
    """Along them the periods change places, and the number of shifts varies."""
    growing = 0.2 * 25**STEPS
    b = [np.full_like(STEPS, 0.2), 0.2 * np.exp(1.5j * STEPS), growing * np.exp(1.5j)]
    b += [5 * np.exp(1.5j * (1 - 2 * STEPS)), growing[::-1] * np.exp(-1.5j)]
    heights = [height * STEPS] + [height] * 4
    assert_continued(
        name, code, *(((p + 1 / p).real / 2 + 1j * y, p) for y, p in zip(heights, b, strict=True))
    )


def poles_passed(x, periods):
    """How many of the points -m v - n w lie between x and 0."""
    lattice = np.arange(200)[:, None] * periods[0] + np.arange(200) * periods[1]
    return np.sum(lattice < -x[:, None, None], axis=(1, 2))


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
@pytest.mark.parametrize("b", [1, 0.8125, 2.75])
def test_the_phase_on_a_cut_counts_the_singularities(name, code, b):
    x = np.arange(-12, 15) + 5 / 128
    periods = (1, b) if name == "logdoublebarnesg" else (b, 1 / b)
    left, right = poles_passed(x, periods), poles_passed(sum(periods) - x, periods)
    turns = {"logdoublegamma": -left, "logdoublesine": -left - right, "logupsilon": left - right}.get(
        name, left
    )

    parameter, eps = np.array(b, code), np.finfo(code).eps
    (above,) = evaluate(name, join(x, 0.0).astype(code), parameter)
    assert np.all(
        abs(above.imag - turns * np.arccos(np.longdouble(-1))) <= 4 * eps * np.maximum(abs(above), 8)
    )
    assert np.all(above.imag[turns == 0] == 0)

    (below,) = evaluate(name, join(x, -0.0).astype(code), parameter.conj())
    assert_same_bits(below, above.conj())
    for y, side in (0.0, above), (-0.0, below), (1e-30, above), (-1e-30, below):
        for p in parameter, parameter.conj():  # the zero of a real parameter has no say
            (near,) = evaluate(name, join(x, y).astype(code), p)
            assert np.all(abs(near - side) <= 8 * eps * np.maximum(abs(side), 8))
