"""The functions behave as any NumPy ufunc does."""

import pickle
import sys
import threading
import time
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import barnesg
from support import samples
from support.calls import assert_accurate, assert_same_bits, call
from support.functions import ARITY, CODES, NAMES, ORDERED, PAIRED, SEVERAL, loops
from support.samples import as_arguments

every_function = pytest.mark.parametrize("name", NAMES)
every_loop = pytest.mark.parametrize(("name", "code"), loops())


def inputs(name, shape, code):
    return as_arguments(name, np.full(shape, 0.25, code))


def outputs(name, shape, value, code):
    return tuple(np.full(shape, value, code) for _ in range(getattr(barnesg, name).nout))


def converted(name, x, code):
    """x for every argument, but for an order."""
    return samples.cast(name, code, [x] * ARITY[name])


@every_function
def test_is_a_ufunc_with_the_documented_loops(name):
    ufunc, words = getattr(barnesg, name), 2 if name in PAIRED else 1
    assert isinstance(ufunc, np.ufunc)
    assert (ufunc.__name__, ufunc.nin, ufunc.nout) == (name, ARITY[name], words)
    first = np.dtype(np.int64).char if name in ORDERED else ""
    expected = {f"{first}{code * (ARITY[name] - len(first))}->{code * words}" for code in CODES[name]}
    assert set(ufunc.types) == expected
    assert name in barnesg.__all__


@every_function
def test_has_a_numpy_style_docstring(name):
    lines = {line.strip() for line in getattr(barnesg, name).__doc__.splitlines()}
    assert {"Parameters", "Returns", "Examples"} <= lines


@every_loop
@pytest.mark.parametrize("shape", [(0,), (3, 0), (1,), (2, 3, 4)])
def test_keeps_shape_and_dtype(name, code, shape):
    for got in call(name, *inputs(name, shape, code)):
        assert (got.shape, got.dtype) == (shape, np.dtype(code))


@every_loop
def test_zero_dimensional_input_gives_a_scalar(name, code):
    got = call(name, *inputs(name, (), code))
    assert all(type(word) is np.dtype(code).type for word in got)
    assert_same_bits(got, tuple(word[0] for word in call(name, *inputs(name, 1, code))))


@every_loop
def test_broadcasts_into_out(name, code):
    arguments = samples.mixture(name, code, 50)
    out = tuple(array.T for array in outputs(name, (50, 3), 0, code))
    got = call(name, *arguments, out=out)
    assert all(a is b for a, b in zip(got, out, strict=True))
    assert_same_bits(got, tuple(np.tile(row, (3, 1)) for row in call(name, *arguments)))


@pytest.mark.parametrize("name", PAIRED)
def test_the_words_of_a_pair_broadcast_and_promote(name):
    hi, lo = np.array([[2.5 + 1j], [-7.25 + 0j]]), np.array([0, 2.0**-60, -(2.0**-70)], np.float32)
    expanded = [words.astype(complex) for words in np.broadcast_arrays(hi, lo)]
    assert_same_bits(call(name, hi, lo), call(name, *expanded))


@every_loop
def test_where_leaves_the_rest_alone(name, code):
    arguments = samples.mixture(name, code, 300)
    mask = samples.generator("where").random(300) < 0.7
    got = call(name, *arguments, out=outputs(name, 300, 7, code), where=mask)
    assert_same_bits(got, tuple(np.where(mask, words, 7) for words in call(name, *arguments)))


@every_loop
def test_dtype_picks_the_loop(name, code):
    x = np.array([-2.5, 0.3, 4.1])
    expected = call(name, *as_arguments(name, x.astype(code)))
    assert_same_bits(call(name, *as_arguments(name, x), dtype=code), expected)


def unaligned(array):
    copy = np.empty(array.nbytes + 1, np.uint8)[1:].view(array.dtype)
    copy[:] = array
    assert not copy.flags.aligned
    return copy


def byte_swapped(array):
    return array.astype(array.dtype.newbyteorder())


@every_loop
@pytest.mark.parametrize("store", [unaligned, byte_swapped])
def test_unusual_storage(name, code, store):
    arguments = samples.mixture(name, code, 100)
    out = tuple(map(store, outputs(name, 100, 0, code)))
    got = call(name, *map(store, arguments), out=out)
    assert_same_bits(tuple(words.astype(code) for words in got), call(name, *arguments))


@every_function
@pytest.mark.parametrize("code", "?bBhHiIlLqQe")
def test_integer_bool_and_half_input_are_computed_in_double(name, code):
    x = np.array([0, 1, 5], code)
    assert_same_bits(call(name, *converted(name, x, code)), call(name, *converted(name, x, float)))


@every_function
@pytest.mark.parametrize("x", [1, True, 0.25, [0.25, 1]])
def test_python_numbers_are_doubles(name, x):
    arguments = (2, x) if name in ORDERED else (x,) * ARITY[name]
    assert_same_bits(call(name, *arguments), call(name, *samples.cast(name, float, arguments)))


def test_python_integers_as_the_manual_describes_them():
    assert barnesg.loggamma(2**64 - 1) == barnesg.loggamma(2.0**64)
    with pytest.raises(TypeError):
        barnesg.loggamma(2**64)
    assert barnesg.loggamma_dd(2**60 + 1, 0) == barnesg.loggamma_dd(2.0**60, 1.0)


def test_psi_is_digamma_with_out_only_by_keyword():
    assert isinstance(barnesg.psi, np.ufunc) and barnesg.psi.types == barnesg.digamma.types
    assert pickle.loads(pickle.dumps(barnesg.psi)) is barnesg.psi
    for code in CODES["digamma"]:
        (z,) = samples.mixture("digamma", code, 50)
        out = np.zeros_like(z)
        with pytest.raises(TypeError, match="polygamma"):
            barnesg.psi(1, out)
        assert not out.any()
        call("psi", z, out=out)
        assert_same_bits(out, call("digamma", z, np.zeros_like(z)))


@pytest.mark.parametrize(("dtype", "first"), [(np.float64, 29), (np.float32, 14)])
def test_the_docstring_of_barnesg_says_where_it_overflows(dtype, first):
    assert f"{first} on" in barnesg.barnesg.__doc__
    assert np.isfinite(call("barnesg", np.array([first - 1, first], dtype))[0]).tolist() == [True, False]


@every_function
@pytest.mark.parametrize(
    "bad", ["1.5", b"1.5", None, np.array([1.5], object), np.datetime64("2000")], ids=repr
)
def test_rejects_what_is_not_a_number(name, bad):
    ufunc = getattr(barnesg, name)
    with pytest.raises(TypeError):
        ufunc(*[bad] * ufunc.nin)


@pytest.mark.parametrize(("name", "code"), [(n, c) for n in NAMES for c in "gDG" if c not in CODES[n]])
def test_never_drops_an_imaginary_part_or_digits_silently(name, code):
    arguments = inputs(name, 1, code)
    if np.can_cast(code, CODES[name][-1]):  # long double is a double here
        assert_accurate(name, *arguments)
    else:
        with pytest.raises(TypeError):
            call(name, *arguments)


@every_function
def test_pickles_by_name(name):
    ufunc = getattr(barnesg, name)
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        assert pickle.loads(pickle.dumps(ufunc, protocol)) is ufunc
    stored = b"\x80\x02cbarnesg\n" + name.encode() + b"\nq\x00."
    assert pickle.loads(stored) is ufunc


@every_loop
def test_releases_the_gil(name, code):
    """With forced switching off, this thread can run before the worker ends only if the ufunc lets it."""
    ufunc = getattr(barnesg, name)
    arguments, out = inputs(name, 2000, code), outputs(name, 2000, 0, code)
    events = []

    def work():
        while not events and time.thread_time() < 10:  # a count of quick calls could end before a wake-up
            ufunc(*arguments, out=out)
        events.append("worker")

    worker, interval = threading.Thread(target=work), sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        events.append("main")
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["main", "worker"]


@every_function
def test_threads_do_not_disturb_each_other(name):
    code = CODES[name][-2 if name in SEVERAL else -1]
    length = 600 if name in SEVERAL else 3000  # NumPy keeps the GIL up to 500
    batches = [samples.mixture(name, code, length, seed) for seed in range(2)] * 2
    with ThreadPoolExecutor(len(batches)) as pool:
        results = list(pool.map(lambda arguments: call(name, *arguments), batches))
    for arguments, got in zip(batches, results, strict=True):
        assert_same_bits(got, call(name, *arguments), arguments)


@every_loop
def test_allocates_nothing_beyond_the_output(name, code):
    arguments = tuple(array[::2] for array in inputs(name, 12_000, code))
    if name in ORDERED:  # NumPy would allocate a buffer to convert any other integer
        arguments = arguments[0].astype(np.int64), arguments[1]
    tracemalloc.start()
    try:
        results = call(name, *arguments)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert 0 <= peak - sum(words.nbytes for words in results) < 20_000
