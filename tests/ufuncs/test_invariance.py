"""A result depends on the input value alone, bit for bit.

Each test calls a loop in some awkward way on a mixture of all regions and special values, and compares
with one plain call on the whole mixture.
"""

import functools
import itertools

import numpy as np
import pytest

from support import samples
from support.calls import assert_same_bits, call, evaluate, take
from support.functions import COMPLEX, ORDERED, PAIRED, SEVERAL, UNARY, loops

LENGTH = 2200  # past two blocks of any size up to 1024
LENGTHS = [*range(36), *(2**k + d for k in range(6, 12) for d in (-1, 0, 1)), LENGTH - 20]
SENTINEL = 77

# The engine lays out the arrays alike for all functions of one signature, and these are the cheap ones.
LAID_OUT = [
    *loops(UNARY + PAIRED),
    *loops(["polygamma"], "fDg"),
    *loops(["loggamma_diff"], "fdDg"),
    *loops(["logbarnesg_diff2"], "dFg"),
]
every_loop = pytest.mark.parametrize(("name", "code"), loops())
every_layout = pytest.mark.parametrize(("name", "code"), LAID_OUT)


@functools.cache
def mixture(name, code):
    """Arguments, and their results, which are the same on every CPU path.

    Where only a few are affordable but LENGTH are needed, plain ones fill the gaps.
    """
    arguments = samples.mixture(name, code, samples.affordable(name, LENGTH))
    if name in SEVERAL and (name, code) in LAID_OUT:
        mixed, arguments = arguments, samples.as_arguments(name, np.linspace(5, 300, LENGTH).astype(code))
        for array, few in zip(arguments, mixed, strict=True):
            array[::20] = few[: LENGTH // 20]
    return arguments, evaluate(name, *arguments)


def assert_same_at(name, code, index, **options):
    arguments, expected = (take(arrays, index) for arrays in mixture(name, code))
    assert_same_bits(call(name, *arguments, **options), expected, arguments)


@every_loop
def test_position_and_neighbours(name, code, cpu_path):
    arguments, _ = mixture(name, code)
    assert_same_at(name, code, samples.generator("position").permutation(len(arguments[0])))
    for argument in arguments[:2]:  # whole vectors of one region, or runs of one parameter
        assert_same_at(name, code, np.argsort(argument))
    assert_same_at(name, code, np.repeat(np.arange(samples.affordable(name, 100)), 17))


@every_layout
def test_length(name, code, cpu_path):
    for length in LENGTHS:
        start = 1 + length % 17
        buffers = tuple(np.full(LENGTH + 40, SENTINEL, code) for _ in mixture(name, code)[1])
        inside = slice(start, start + length)
        assert_same_at(name, code, inside, out=take(buffers, inside))
        assert all(np.all(np.delete(buffer, inside) == SENTINEL) for buffer in buffers)


@pytest.mark.parametrize("code", "dF")
def test_every_length(code, cpu_path):
    for length in range(LENGTH + 1):
        assert_same_at("loggamma", code, slice(length))


@every_layout
@pytest.mark.parametrize(("step_in", "step_out"), [(2, 1), (1, 3), (-1, 1), (-3, -2)])
def test_stride(name, code, step_in, step_out, cpu_path):
    arguments, results = mixture(name, code)
    length = len(arguments[0][::step_in])
    buffers = tuple(np.full(length * abs(step_out), SENTINEL, code) for _ in results)
    written = slice(None, None, step_out)
    assert_same_at(name, code, slice(None, None, step_in), out=take(buffers, written))
    assert all(np.all(np.delete(buffer, written) == SENTINEL) for buffer in buffers)


@every_loop
def test_stride_zero(name, code, cpu_path):
    for i in range(samples.affordable(name, 10)):
        arguments, expected = (
            tuple(np.broadcast_to(array[i], 70) for array in arrays) for arrays in mixture(name, code)
        )
        assert_same_bits(call(name, *arguments), expected, arguments)


@pytest.mark.parametrize(("name", "code"), loops(SEVERAL))
def test_each_argument_has_its_own_stride(name, code):
    arguments, _ = mixture(name, code)
    length = 600 if (name, code) in LAID_OUT else 10
    for i, steps in enumerate(itertools.product((0, 1, -2), repeat=len(arguments))):
        views = [
            z[::step][i : i + length] if step else np.broadcast_to(z[i], length)
            for z, step in zip(arguments, steps, strict=True)
        ]
        assert_same_bits(call(name, *views), call(name, *map(np.copy, views)), views)


@pytest.mark.parametrize(("name", "code"), loops(SEVERAL))
def test_a_repeated_argument_gives_the_bits_of_a_changing_one(name, code):
    """Work that is done once for a run of equal parameters must not show in the results."""
    arguments = samples.mixture(name, code, 11)
    for i, varying in itertools.product(range(len(arguments)), (True, False)):
        grid = [z[:, None] if (k == i) == varying else z for k, z in enumerate(arguments)]
        flat = [z.ravel() for z in np.broadcast_arrays(*grid)]
        order = samples.generator("runs").permutation(len(flat[0]))
        (rows,) = call(name, *grid)
        assert_same_bits(rows.ravel()[order], call(name, *take(flat, order)), take(flat, order))


@pytest.mark.parametrize(("name", "code"), loops(codes="gG"))
@pytest.mark.parametrize("length", [1, 70])
def test_the_padding_of_long_double_is_zeroed(name, code, length):
    """So that equal results have equal bytes, for hashes and files."""
    used = 10 if np.finfo(code).nmant == 63 else np.dtype("g").itemsize
    for start in range(0, 70, length):
        out = np.full(length * np.dtype(code).itemsize, 0xA5, np.uint8)
        call(name, *take(mixture(name, code)[0], np.s_[start : start + length]), out=out.view(code))
        assert not out.reshape(-1, np.dtype("g").itemsize)[:, used:].any()


@every_layout
@pytest.mark.parametrize(
    ("source", "target"),
    [(np.s_[:], np.s_[:]), (np.s_[::2], np.s_[::2]), (np.s_[1:], np.s_[:-1]), (np.s_[:-1], np.s_[1:])],
    ids=["in place", "in place, strided", "one back", "one ahead"],
)
def test_output_overlaps_input(name, code, source, target, cpu_path):
    arguments, expected = mixture(name, code)
    for first in range(name in ORDERED, len(arguments) - len(expected) + 1):
        copies = tuple(array.copy() for array in arguments)
        got = call(name, *take(copies, source), out=take(copies[first : first + len(expected)], target))
        assert_same_bits(got, take(expected, source), take(arguments, source))


@every_loop
def test_scalars(name, code, cpu_path):
    arguments = samples.mixture(name, code, samples.affordable(name, 300))
    got = [call(name, *scalars) for scalars in zip(*arguments, strict=True)]
    assert_same_bits(tuple(np.array(got).T), call(name, *arguments), arguments)


@pytest.mark.parametrize(("name", "code"), loops(codes=COMPLEX))
def test_conjugates(name, code):
    for arguments in (
        samples.mixture(name, code, samples.affordable(name, 5000)),
        samples.specials(name, code),
    ):
        results = call(name, *arguments)
        mirrored = call(name, *map(np.conj, arguments))
        assert_same_bits(mirrored[0], results[0].conj(), arguments)
        has_side = ~np.isnan(results[0])  # the zero low word of a NaN has no meaningful sign
        assert_same_bits(mirrored[-1][has_side], results[-1][has_side].conj(), take(arguments, has_side))
