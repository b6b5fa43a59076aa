"""Complex results in a 128-bit long double, for which NumPy has no dtype on x86-64."""

import ctypes
from pathlib import Path

import corpus
import numpy as np
import pytest
from check_binary128 import Number, decode

import barnesg
from support import reference, samples
from support.commands import CC, run
from support.families import double_gamma

SOURCES = Path(__file__).parents[2] / "csrc"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    path = tmp_path_factory.mktemp("binary128") / "library.so"
    inputs = [
        Path(__file__).with_name("binary128.c"),
        Path(barnesg.get_library_dir()) / "libbarnesg.a",
        "-lm",
    ]
    options = [
        "-std=c11",
        "-O1",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-shared",
        "-fPIC",
        f"-I{SOURCES}",
        f"-I{barnesg.get_include()}",
    ]
    run(*CC, *options, *inputs, "-o", path)
    return ctypes.CDLL(path)


def numbers(words):
    def part(low, high):
        return decode(f"{high:016x}{low:016x}", corpus.QUAD_DIGITS)

    return [Number(part(*re), part(*im)) for re, im in words.tolist()]


def shares_of_bound(library, name, arguments):
    """Half of the arguments get random digits beyond the x87's."""
    rng = samples.generator("binary128")
    return shares_at(library, name, [corpus.as_binary128(z, rng) for z in samples.cast(name, "G", arguments)])


def shares_at(library, name, words):
    """For a function of several arguments, each an array by element, part and 64-bit word."""
    out = np.empty_like(words[0])
    operands = (ctypes.c_void_p * 3)(*(z.ctypes.data for z in words))
    library[f"binary128_c{name}"](operands, out.ctypes, ctypes.c_size_t(len(out)))
    return [
        reference.share_of_bound(name, tuple(point), got, reference.COMPLEX_BINARY128)
        for got, *point in zip(numbers(out), *map(numbers, words), strict=True)
    ]


@pytest.mark.parametrize("name", double_gamma.NAMES)
def test_the_widest_cone(library, name):
    """The shifts are most there, and add up to thousands of times the result."""
    assert max(shares_of_bound(library, name, samples.region(name, "G", "widest cone", 40))) <= 1


@pytest.mark.parametrize(
    ("name", "z", "parameter"),
    [
        ("logdoublegamma", 8.18535531651498 - 92.63447431372848j, 5.988758028504433 - 81.18542576360686j),
        ("logdoublesine", 7.6981040310610425 + 61.140969901822416j, 4.2322818570660194 + 53.77991986312784j),
        ("logupsilon", -0.7650259806002245 + 3.6126121996839573j, 1.2065156169595346 - 16.76695422458184j),
        (
            "logdoublebarnesg",
            -1195.5521611478262 + 379.609902733346j,
            -611.1855005294994 + 88.05692776730106j,
        ),
    ],
)
def test_hard_points(library, name, z, parameter):
    assert max(shares_of_bound(library, name, (np.full(8, z), parameter))) <= 1


@pytest.mark.parametrize("name", ["loggamma_diff", "logbarnesg_diff"])
@pytest.mark.parametrize("size", ["1e-40", "1e-240", "1e-1000", "1e-4900"])
def test_a_step_in_proportion_to_a_tiny_point(library, name, size):
    """Each logarithm is up to 100,000 times their difference."""
    draw = samples.Draw("G", 40, samples.generator("in proportion"))
    z = np.longdouble(size) * draw.around(0, 8)
    assert max(shares_of_bound(library, name, (z, z * draw.around(-9, -2)))) <= 1


@pytest.mark.parametrize("name", ["loggamma_diff", "logbarnesg_diff", "digamma_diff", "poch", "logbeta"])
def test_a_sum_that_misses_a_pole_by_its_last_bits(library, name):
    tenth, more = [0x999999999999999A, 0x3FFB999999999999], [0xCCCCCCCCCCCCCCCD, 0xC0000CCCCCCCCCCC]  # -2.1
    assert max(shares_at(library, name, [np.array([[x, [0, 0]]], np.uint64) for x in (tenth, more)])) <= 1


def test_nearly_equal_steps_that_end_beside_far_poles(library):
    """The last 7 bits of a step move its corners by far more than the bound, though not their difference."""
    z = [[0x3454003BD0C0A400, 0x3FD6B962F0000000], [0, 0x3FD2000000000000]]
    steps = [
        [[0x069A0000000000FF + 0x35 * k + 2**30 * n, 0xC01D000000000000], [1, 0]]
        for k in range(8)
        for n in (0, 1)
    ]
    words = np.array([[z] * 8, steps[::2], steps[1::2]], np.uint64)
    assert max(shares_at(library, "logbarnesg_diff2", list(words))) <= 1
