"""Singularities, bad input, the ends of the range, and arrays of parameters."""

import numpy as np
import pytest

from support import reference, samples
from support.calls import assert_accurate, assert_same_bits, call, components, evaluate, observe, take
from support.families.double_gamma import NAMES, TWO_SIDED
from support.functions import COMPLEX, REAL, loops

INF, NAN = np.inf, np.nan
ONE_SIDED = [name for name in NAMES if name not in TWO_SIDED]
AT_THE_LEFT = {"logdoublegamma": INF, "logdoublesine": INF, "logupsilon": -INF, "logdoublebarnesg": -INF}


def one(name, code, z, parameter):
    (f,), flags = observe(name, np.array([z], code), np.array([parameter], code))
    return f[0], flags


def assert_nan(name, code, z, parameter, flags):
    f, raised = one(name, code, z, parameter)
    assert np.isnan(components(f)).all() and raised == flags, (z, parameter, f, raised)


def assert_singular(name, code, z, parameter, real_part):
    f, raised = one(name, code, z, parameter)
    assert f.real == real_part and np.isfinite(f.imag) and raised == {"divide"}, (z, parameter, f, raised)


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_the_singularities_at_the_ends_of_the_strip(name, code):
    for zero in 0.0, -0.0:
        for b in 1, 0.3, 70:
            assert_singular(name, code, zero, b, AT_THE_LEFT[name])
    if name in TWO_SIDED:
        for q, b in (2, 1), (2.5, 2), (8.125, 0.125):
            assert_singular(name, code, q, b, -INF)


# In several of these, one period is not a float, but a multiple of it is.
LEFT_OF_B = [
    (-1, 1),
    (-7, 1),
    (-4.5, 2),
    (-0.3, 0.3),
    (-0.6, 0.3),
    (-3, 3),
    (-1, 3),
    (-8, 3),
    (-4.75, 0.75),
    (-49, 49),
]
LEFT_OF_B += [
    (-1, 49),
    (0, 1 + 2j),
    (-1 - 2j, 1 + 2j),
    (-1 + 2j, 1 + 2j),
    (-2, 1 + 2j),
    (-2.5 - 1.5j, 1 + 1j),
]
LEFT_OF_TAU = [(-1, 1), (-7, 1), (-3, 0.3), (-0.3, 0.3), (-0.6, 0.3), (-4, 3), (-12.5, 1.75), (-5, 49)]
LEFT_OF_TAU += [
    (0, 1j),
    (-2 - 3j, 1j),
    (-2, -3 + 0.25j),
    (4 - 0.5j, -3 + 0.25j),
    (-1.75 - 0.75j, 0.25 + 0.25j),
]
RIGHT_OF_B = [(5, 1), (6.5, 2), (4, 3), (10, 3), (4.75, 0.75), (1.5 + 0.5j, 1 + 1j), (2, 1 + 2j)]


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_a_singularity_that_is_hit_exactly_is_infinite(name, code):
    for z, parameter in LEFT_OF_TAU if name == "logdoublebarnesg" else LEFT_OF_B:
        assert_singular(name, code, z, parameter, AT_THE_LEFT[name])
    for z, b in RIGHT_OF_B if name in TWO_SIDED else []:
        assert_singular(name, code, z, b, -INF)


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_a_singularity_that_is_just_missed_is_not(name, code):
    z, parameter = np.array(LEFT_OF_TAU if name == "logdoublebarnesg" else LEFT_OF_B + RIGHT_OF_B, code).T
    z = samples.join(np.nextafter(z.real, INF), z.imag)
    assert observe(name, z, parameter)[1] == set()
    assert_accurate(name, z, parameter)


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_a_singularity_that_is_missed_by_a_tiny_height(name, code):
    """Such an offset is scaled up, or its square would underflow."""
    rows = LEFT_OF_TAU if name == "logdoublebarnesg" else LEFT_OF_B + RIGHT_OF_B
    z, parameter = np.array([row for row in rows if not np.imag(row).any()], code).T
    info = np.finfo(code)
    for height in info.smallest_subnormal, -info.smallest_normal, np.sqrt(info.smallest_normal):
        arguments = samples.join(z.real, np.full_like(z.real, height)), parameter
        assert observe(name, *arguments)[1] == set()
        assert_accurate(name, *arguments)


@pytest.mark.parametrize(("name", "code"), loops(NAMES, REAL))
def test_a_real_argument_on_a_cut_is_invalid(name, code):
    info = np.finfo(code)
    for x in -info.smallest_subnormal, -0.25, -2, -info.max:
        assert_nan(name, code, x, 2, {"invalid"})
    for x in np.nextafter(np.array(2.5, code), INF), 3, 40.25:
        if name in TWO_SIDED:
            assert_nan(name, code, x, 2, {"invalid"})
        else:
            assert_accurate(name, np.array([x], code), np.array([2], code))


@pytest.mark.parametrize(("name", "code"), loops(TWO_SIDED, REAL))
def test_the_cut_starts_at_the_exact_q(name, code):
    b = np.linspace(0.3, 3, 12, dtype=code)
    x, b = samples.neighbours(b + 1 / b, 1), np.tile(b, 3)
    inside = samples.in_domain(name, x, b)
    assert 12 <= inside.sum() <= 24
    assert np.array_equal(np.isfinite(evaluate(name, x, b)[0]), inside)
    assert_accurate(name, x[inside], b[inside])


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_bad_parameters_and_infinite_arguments_are_invalid(name, code):
    parameters, points = [0.0, -0.0, -1, -1e-30, -INF, INF], [INF, -INF]
    if code in COMPLEX:
        parameters += [complex(-2, -0.0), complex(1, INF), complex(INF, 1)]
        parameters += [] if name == "logdoublebarnesg" else [1j, -2j, -1e-30 + 1j, -1 + 1j]
        points += [complex(1, INF), complex(1, -INF), complex(INF, INF)]
    for parameter in parameters:
        for z in 0.5, 0, 1:
            assert_nan(name, code, z, parameter, {"invalid"})
    for z in points:
        assert_nan(name, code, z, 0.9, {"invalid"})


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_nan_passes_without_a_flag(name, code):
    for nan in [NAN, complex(1, NAN), complex(NAN, INF)] if code in COMPLEX else [NAN]:
        for other in 0.5, 0, -1, INF, NAN:
            assert_nan(name, code, nan, other, set())
            assert_nan(name, code, other, nan, set())


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_too_many_shifts_are_invalid(name, code):
    deep = [(-100_100.5 + 1j, 1), (-1e30, 1), (-1e30 + 1j, 0.9), (-3e7 - 3e6j, 1.5 + 0.5j)]
    deep.append(
        (0.5, -1 + 1e-6j if name == "logdoublebarnesg" else 1e-6 + 1j)
    )  # the cone is nearly a half-plane
    if name != "logdoublesine":  # z needs no shift, but the point where the function is 0 does
        deep.append((1e9j, -1 + 1e-6j if name == "logdoublebarnesg" else 1e-6 + 1j))
    if name in TWO_SIDED:
        deep += [(100_100.5 + 1j, 1), (1e30, 0.9)]
    for z, parameter in deep:
        assert_nan(name, code, z, parameter, {"invalid"})


@pytest.mark.parametrize(("name", "code"), loops(NAMES, "DG"))
def test_an_extreme_parameter_is_allowed_fewer_shifts(name, code):
    """They are far slower there. Each of these would need thousands."""
    is_tau = name == "logdoublebarnesg"
    for z, b in (-5000.5e45 + 1j, 1e45), (-80.5e45, 1e45 * np.exp(1.5705j)):
        assert_nan(name, code, *((z * b, b * b) if is_tau else (z, b)), {"invalid"})
    assert_nan("logdoublebarnesg", code, -80.5, -1.28e90 + 0.00027j, {"invalid"})


@pytest.mark.parametrize("code", COMPLEX)
def test_the_deepest_point_is_accurate_and_leaves_its_neighbours_alone(code):
    z, tau = np.linspace(0.5, 9, 40).astype(code), np.array(1, code)
    (expected,) = call("logdoublebarnesg", z, tau)
    z[17], z[20] = -99_900.25 + 0.5j, -1e9
    (found,) = call("logdoublebarnesg", z, tau)
    assert_same_bits(np.delete(found, [17, 20]), np.delete(expected, [17, 20]))
    true = reference.true_value("logbarnesg", z[17])
    assert reference.distance(found[17], true) <= reference.bound("logdoublebarnesg", (z[17], 1), code, true)
    assert np.isnan(found[20])


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_extreme_z(name, code):
    """None of these needs many shifts: far to the left, a few periods above the cut are enough."""
    info = np.finfo(code)
    large = np.sqrt(info.max) / 2**14
    z = [info.smallest_subnormal, info.smallest_normal] + ([] if name in TWO_SIDED else [large])
    if code in COMPLEX:
        z += [
            -info.smallest_subnormal,
            1j * info.smallest_subnormal,
            large * 1j,
            -large + 2000j,
            large - 2000j,
        ]
    for b in 0.01, 0.9, 100:
        arguments = np.array(z, code), np.full(len(z), b, code)
        assert observe(name, *arguments)[1] == set()
        assert_accurate(name, *arguments)


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_extreme_parameters(name, code):
    """The bound is not promised here, but the manual says that it was found to hold."""
    b = np.array([3.3e-4, 1.1e-12, 1.3e5] + ([] if code in "fF" else [1.1e-40, 7.7e70]))
    b = np.append(b, [0.9 * np.exp(1.5j), 1.7 * np.exp(-1.55j)]) if code in COMPLEX else b
    spots = [0.4, -3.3, 2.2 + 1j] if code in COMPLEX else [0.4]
    z = np.outer(spots, np.maximum(abs(b), 1 / abs(b)))
    arguments = samples.cast(name, code, (b * z, b * b) if name == "logdoublebarnesg" else (z, b))
    assert_accurate(name, *take(arguments, samples.in_domain(name, *arguments)))  # some are singular


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX) + loops(ONE_SIDED, REAL))
def test_overflow(name, code):
    top = np.finfo(code).max
    z = np.array([top / 4, top, 64 * np.sqrt(top)], code) * (0.6 + 0.8j if code in COMPLEX else 1)
    arguments = z, np.full(3, 0.9, code)
    (f,), flags = observe(name, *arguments)
    assert np.isinf(f).all() and flags == {"overflow"}
    assert_accurate(name, *arguments)


@pytest.mark.parametrize(("name", "code"), loops(NAMES))
def test_an_array_of_parameters_gives_the_bits_of_each_alone(name, code, cpu_path):
    z, parameter = samples.region(name, code, "strip", 24)
    z, parameter = np.resize(z / np.maximum(1, abs(z) / 8), 24), np.resize(parameter, 24)
    z[:2], parameter[2:6] = (0, NAN), (1, -1, NAN, 2.0**50)
    alone = np.array([call(name, z, p)[0] for p in parameter])
    runs = samples.generator("runs").integers(1, 20, 30)
    rows = np.repeat(np.resize(np.arange(24), len(runs)), runs)
    columns = np.resize(np.arange(23), len(rows))
    assert_same_bits(call(name, z[columns], parameter[rows])[0], alone[rows, columns])
    assert_same_bits(call(name, z[:, None], parameter)[0], alone.T)
