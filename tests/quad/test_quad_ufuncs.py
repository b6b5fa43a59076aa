"""The loops for numpy-quaddtype behave as the others do, with both of its backends."""

import itertools
import math

import dask.array as da
import numpy as np
import pytest
from numpy_quaddtype import QuadPrecDType, QuadPrecision

import barnesg
from support import samples
from support.calls import assert_same_bits, call
from support.commands import PYTHON, attempt
from support.functions import ARITY, NAMES, ORDERED, PAIRED, SEVERAL
from support.integers import assert_true, points

BACKENDS = ("sleef", "longdouble")
every_function = pytest.mark.parametrize("name", [name for name in NAMES if name not in PAIRED])


@pytest.fixture(params=BACKENDS)
def dtype(request):
    return QuadPrecDType(request.param)


def sample(dtype, n):
    return samples.generator("quad").uniform(-8, 8, n).astype(dtype)


def with_others(name, x):
    """x, and Python numbers for the function's other arguments."""
    others = [0.75] * (getattr(barnesg, name).nin - 1)
    return (2, x) if name in ORDERED else (x, *others)


def exact(array):
    """The values in a form that compares equal only if every bit is, NaN payloads aside."""
    return [x.as_integer_ratio() if np.isfinite(x) else str(x) for x in array.ravel()]


@every_function
@pytest.mark.parametrize("shape", [(0,), (1,), (2, 3)])
def test_keeps_shape_and_dtype(name, dtype, shape):
    (got,) = call(name, *with_others(name, np.full(shape, 0.25).astype(dtype)))
    assert (got.shape, type(got.dtype), got.dtype.backend) == (shape, QuadPrecDType, dtype.backend)


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_scalar_gives_a_scalar(backend):
    got = barnesg.barnesg(QuadPrecision(6, backend=backend))
    assert (type(got), got.dtype.backend, float(got)) == (QuadPrecision, QuadPrecDType(backend).backend, 288)


@every_function
def test_the_long_double_backend_has_the_bits_of_long_double(name):
    arguments = samples.mixture(name, "g", 500)
    (got,) = call(name, *(x.view(QuadPrecDType("longdouble")) if x.dtype == "g" else x for x in arguments))
    assert_same_bits(got.view(np.longdouble), call(name, *arguments), arguments)


def outcome(name, x):
    raised = []
    with np.errstate(all="call", under="ignore", call=lambda flag, _: raised.append(flag)):
        got = getattr(barnesg, name)(*with_others(name, x))
    return got.astype(float), raised


@every_function
@pytest.mark.parametrize(
    "x", [0.0, -0.0, 1.0, 2.0, -1.0, -2.0, -2.5, -1e300, np.inf, -np.inf, np.nan], ids=str
)
@pytest.mark.parametrize("length", [1, 40])
def test_special_values_and_flags_are_those_of_double(name, dtype, x, length):
    x = np.full(length, x)
    (got, raised), (expected, flags) = outcome(name, x.astype(dtype)), outcome(name, x)
    np.testing.assert_allclose(got, expected, rtol=1e-15)
    assert np.array_equal(np.signbit(got[got == 0]), np.signbit(expected[expected == 0]))
    assert raised == flags


@pytest.mark.parametrize(("name", "fits", "overflows"), [("gamma", 1755, 1756), ("barnesg", 80, 90)])
def test_overflow_comes_at_the_end_of_the_wide_range(name, fits, overflows, dtype):
    ufunc = getattr(barnesg, name)
    with np.errstate(all="raise"):
        assert np.isfinite(ufunc(np.array([fits], dtype)))
        with pytest.raises(FloatingPointError, match="overflow"):
            ufunc(np.array([overflows], dtype))


@every_function
def test_strides(name, dtype):
    x = sample(dtype, 1200)
    (expected,) = call(name, *with_others(name, x))
    for view in (
        lambda a: a[::2],
        lambda a: a[::-1],
        lambda a: a[7:8],
        lambda a: a.reshape(30, 40).T[::3],
        lambda a: np.broadcast_to(a[5:6], 20),
    ):
        assert exact(call(name, *with_others(name, view(x)))[0]) == exact(view(expected))


def test_unaligned_storage(dtype):
    x = sample(dtype, 50)
    unaligned = np.frombuffer(b"\0" + x.tobytes(), dtype, offset=1)
    assert not unaligned.flags.aligned
    assert exact(barnesg.gammaln(unaligned)) == exact(barnesg.gammaln(x))


@pytest.mark.parametrize(
    ("source", "destination"),
    [np.s_[:600, :600], np.s_[:600, 600:], np.s_[1:601, :600], np.s_[:600, 1:601], np.s_[:600, ::-2]],
    ids=["in place", "apart", "behind", "ahead", "strided"],
)
def test_out(dtype, source, destination):
    x = sample(dtype, 1200)
    expected, out = barnesg.barnesgln(x[source]), x[destination]
    assert barnesg.barnesgln(x[source], out=out) is out
    assert exact(out) == exact(expected)


def test_where_leaves_the_rest_alone(dtype):
    x = np.array([4.0, 0.0, 5.0]).astype(dtype)
    assert barnesg.gamma(x, out=x, where=[True, False, True]).astype(float).tolist() == [6, 0, 24]


@pytest.mark.parametrize(("given", "other"), [BACKENDS, BACKENDS[::-1]])
def test_out_with_the_other_backend_is_refused(given, other):
    with pytest.raises(TypeError, match="backend"):
        barnesg.gamma(np.ones(2, QuadPrecDType(given)), out=np.ones(2, QuadPrecDType(other)))


@pytest.mark.parametrize("name", [name for name in SEVERAL if name not in ORDERED])
def test_real_numbers_beside_it_are_converted_and_complex_ones_refused(name, dtype):
    x, _, *rest = with_others(name, np.array([1.0, 2, 3]).astype(dtype) / 3)
    for other in (2, 0.75, np.float32(0.75), np.full(3, 0.75), np.full(3, 2, np.int8)):
        same = np.full(3, other, float).astype(dtype)
        for turn in (1, -1):
            (got,), (expected,) = (call(name, *(x, y)[::turn], *rest) for y in (other, same))
            assert (got.dtype, exact(got)) == (dtype, exact(expected))
    with pytest.raises(TypeError):
        call(name, x, 1j, *rest)


@pytest.mark.parametrize("name", [name for name in SEVERAL if ARITY[name] == 2 and name not in ORDERED])
def test_reduce_and_accumulate(name, dtype):
    ufunc, x = getattr(barnesg, name), np.array([0.125, 1.5, 0.75]).astype(dtype)
    with np.errstate(all="ignore"):
        expected = np.array(list(itertools.accumulate(x, ufunc)), dtype)
        assert exact(ufunc.accumulate(x)) == exact(expected)
        assert exact(ufunc.reduce(x, keepdims=True)) == exact(expected[-1:])


@pytest.mark.parametrize("name", PAIRED)
def test_functions_of_pairs_refuse_it(name, dtype):
    with pytest.raises(TypeError):
        call(name, np.ones(2, dtype), np.zeros(2, dtype))


@pytest.mark.parametrize("code", "?bqefdgFDG")
def test_other_dtypes_keep_their_loops(code):
    assert barnesg.loggamma(np.ones(1, code)).dtype == np.dtype(code if code in "fdgFDG" else float)


def outputs(code, folder):
    done = attempt(*PYTHON, "-c", code, cwd=folder, timeout=120)
    return done.stdout.split(), done.stderr


def test_first_calls_from_many_threads(tmp_path):
    """A first call adds to the ufunc's loops. A free-threaded Python also warns if we bring back its GIL."""
    code = """
import threading
from concurrent.futures import ThreadPoolExecutor
import numpy as np, barnesg
from numpy_quaddtype import QuadPrecDType
dtypes = [QuadPrecDType(), QuadPrecDType("longdouble"), np.int8, np.uint64] * 2
names = ["gamma", "barnesg", "gammaln", "digamma", "poch", "binom", "loggamma_diff", "logbarnesg_diff2"]
start = threading.Barrier(len(dtypes), timeout=60)

def values(dtype):
    x, found = np.array([4.0]).astype(dtype), []
    for ufunc in map(vars(barnesg).get, names):
        start.wait()
        found.append(float(ufunc(x, *[2] * (ufunc.nin - 1))[0]))
    return found

with ThreadPoolExecutor(len(dtypes)) as pool:
    print(*np.ravel(list(pool.map(values, dtypes))))
"""
    found, errors = outputs(code, tmp_path)
    assert not errors
    expected = [6, 2, math.log(6), 11 / 6 - np.euler_gamma, 20, 6, *np.log([20, 600])]
    assert np.allclose(np.array(found, float), expected * 8, rtol=1e-14, atol=0)


def test_no_import_is_needed_whatever_the_first_call(tmp_path):
    code = """
import sys, barnesg
print("numpy_quaddtype" in sys.modules)
from numpy_quaddtype import QuadPrecDType, QuadPrecision
six = QuadPrecision(6)
results = [
    barnesg.barnesg(six),
    barnesg.gamma(six, dtype=QuadPrecDType),
    barnesg.gammasgn(6.0, dtype=QuadPrecDType),
    barnesg.barnesgsgn(QuadPrecision(6, backend="longdouble")),
]
for result in [*results, barnesg.barnesg(six)]:
    print(type(result) is QuadPrecision and int(result))
"""
    assert outputs(code, tmp_path) == (["False", "288", "120", "1", "1", "288"], "")


def test_dask_worker_processes_need_no_import():
    x = sample(QuadPrecDType(), 8)
    got = barnesg.barnesg(da.from_array(x, chunks=4)).compute(scheduler="processes", num_workers=1)
    assert exact(got) == exact(barnesg.barnesg(x))


@pytest.mark.parametrize(("n", "code"), [(2**62, "q"), (2**63, "Q"), (2**105, "O")])
def test_an_integer_beside_it_is_not_rounded(n, code, dtype):
    x = np.array([float(n)]).astype(dtype)
    for integer in (n + 1, np.array([n + 1], code)):
        got = barnesg.binomln(integer, x)
        assert got.dtype == dtype
        assert_true(got[0], "binomln", (n + 1, n), tolerance=precision(dtype))
    for name, arguments in points(n):
        assert_true(call(name, *arguments, dtype=QuadPrecDType)[0], name, arguments, tolerance=1e-28)


def test_an_integer_past_113_bits_is_refused_only_where_that_matters(dtype):
    three = np.array([3.0]).astype(dtype)
    assert_true(barnesg.binomln(3**200, three)[0], "binomln", (3**200, 3), tolerance=precision(dtype))
    with pytest.raises(OverflowError):
        barnesg.binom(-three, 3**200)


def precision(dtype):
    return 1e-28 if dtype == QuadPrecDType() else 2 * float(np.finfo(np.longdouble).eps)


@pytest.mark.parametrize("long_dtype", [QuadPrecDType("longdouble"), np.longdouble])
def test_binary128_and_long_double_mix_with_all_their_bits(long_dtype):
    quad = np.array([1.0, 3]).astype(QuadPrecDType()) / 3
    long = np.array([-1, -1], np.longdouble) / 3
    for z, a in [(quad, long.view(long_dtype)), (-long.view(long_dtype), -quad / 3)]:
        got = barnesg.digamma_diff(z, a)
        assert got.dtype == (QuadPrecDType() if long_dtype is np.longdouble else long_dtype)
        for f, *point in zip(got, z, a, strict=True):
            assert_true(f, "digamma_diff", point, tolerance=precision(got.dtype))


@pytest.mark.parametrize(("name", "last"), [("gamma", 28), ("barnesg", 12)])
def test_exact_at_integers_below_2_to_the_96(name, last):
    factorials = [math.factorial(n) for n in range(last)]
    expected = factorials if name == "gamma" else [math.prod(factorials[:n]) for n in range(last)]
    (got,) = call(name, np.arange(1.0, last + 1).astype(QuadPrecDType()))
    assert [x.as_integer_ratio() for x in got] == [(n, 1) for n in expected]
