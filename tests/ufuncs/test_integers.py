"""An integer is never rounded on its way to a function of several arguments, or of a pair."""

import math

import numpy as np
import pytest

import barnesg
from support import samples
from support.calls import assert_same_bits, call, evaluate, observe
from support.functions import ARITY, CODES, ORDERED, PAIRED, SEVERAL, loops
from support.integers import assert_true, points
from support.threads import small_thread

PLAIN = [name for name in SEVERAL if name not in ORDERED]
M = math.comb(1290, 8)


def as_array(x, code):
    return x if isinstance(x, float) else np.array(x, code if x >= 0 else code.lower())


@pytest.mark.parametrize("dtype", "fdgFDG")
@pytest.mark.parametrize(("n", "code"), [(2**30, "i"), (2**31, "I"), (2**62, "q"), (2**63, "Q")])
def test_arrays_of_each_integer_dtype(n, code, dtype):
    for name, arguments in points(n):
        if dtype in CODES[name]:
            (got,) = call(name, *(as_array(x, code) for x in arguments), dtype=dtype)
            assert got.dtype == dtype
            assert_true(got, name, arguments)


@pytest.mark.parametrize("dtype", [None, *"fgD"])
@pytest.mark.parametrize("n", [10**8, 10**16, 2**63, 10**25, 2**105])
def test_python_integers(n, dtype):
    for name, arguments in points(n):
        if (dtype or "d") in CODES[name]:
            assert_true(call(name, *arguments, dtype=dtype)[0], name, arguments)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("binom", (20000001, np.float32(2e7))),
        ("binomln", (M + 49, M - 1)),
        ("binom", (np.longdouble(2.0**90), 2**90 - 1)),
        ("poch", (-(2**60) - 1, 3)),
        ("beta", (np.complex64(0.5 + 2j), 2**40 + 1)),
        ("betaln", (5e-324, 10**30 + 1)),
        ("binomln", (10**40, 3)),
        ("binomln", (3**200, 3)),
        ("binomln", (10**400, np.float32(3))),
        ("binom", (-1, 2**200 + 2)),
        ("binom", (3**100, 1)),
        ("poch", (-(3**90), 2)),
        ("betaln", (3**100, 7**60)),
        ("loggamma_diff", (3**100, 0.5 + 1j)),
        ("loggamma_diff", (3**100, np.longdouble(0.25))),
    ],
    ids=lambda x: x if isinstance(x, str) else "",
)
def test_beside_floats_and_where_truncation_does_no_harm(name, arguments):
    assert_true(evaluate(name, *arguments)[0], name, arguments)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("binomln", (3**100 + 49, 3**100 - 1)),
        ("binom", (2.0**200, 2**200 - 1)),
        ("binom", (-1, 2**200 + 1)),
        ("binom", (-0.5, 3**100)),
        ("beta", (-(2**200) - 1, 2**200)),
        ("poissonln", (2**300 + 2**160, 2.0**300)),
        ("loggamma_diff", (3**100 + 5, np.array([1, -(3**100)]))),
        ("loggamma_dd", (3**100 + 5, -(3**100))),
        ("loggamma_dd", (np.full(600, -(2**60) - 1), 1e-30 + 0j)),
        ("loggamma_dd", (10**400, 0)),
        ("binomln", (1 << 20000, 3)),
    ],
    ids=lambda x: x if isinstance(x, str) else "",
)
def test_an_integer_that_cannot_be_carried_is_refused(name, arguments):
    with pytest.raises(OverflowError, match=r"more digits|too large"):
        call(name, *arguments)


@pytest.mark.parametrize(
    "pair",
    [
        (10**18 + 1, 0),
        (0.25, np.uint64(2**64 - 1)),
        (10**30 + 1, np.float32(0.5)),
        (np.int64(2**62 + 7), np.int64(-(2**62))),
        (2**100 + 5, -(2.0**100)),
        (-(2**60) - 1, 0.5 + 1j),
        (3**100, 0),
        (2**900, 0),
    ],
)
def test_the_words_of_a_pair(pair):
    assert_true(evaluate("loggamma_dd", *pair), "loggamma_dd", pair, tolerance=1e-30)


@pytest.mark.parametrize(("name", "code"), loops([*PLAIN, *PAIRED]))
def test_an_integer_that_the_dtype_holds_gives_the_bits_of_that(name, code):
    length = samples.affordable(name, 1100)
    counts = samples.generator("counts").integers(0, 40, (ARITY[name], length))
    for k in range(ARITY[name]):
        for integer in (counts[k], counts[k].astype("Q")[::-1], 3, 2**70):
            arguments = [(x + 0.5).astype(code) for x in counts[:, : 4 if np.ndim(integer) == 0 else None]]
            arguments[k] = np.asarray(integer, float).astype(code)
            expected = call(name, *arguments)
            arguments[k] = integer
            assert_same_bits(call(name, *arguments, dtype=code), expected)


@pytest.mark.parametrize("code", "fdFD")
def test_neighbours_strides_and_overlap_change_nothing(code):
    rng = samples.generator("sizes")
    n = 2 ** rng.integers(3, 62, 2500) + rng.integers(0, 4, 2500)
    k = rng.integers(0, 3, 2500).astype(code)
    expected = np.array([barnesg.binom(*pair, dtype=code) for pair in zip(n, k, strict=True)])
    with small_thread() as small:
        assert_same_bits(small.submit(barnesg.binom, n, k, dtype=code).result(), expected)
    assert_same_bits(barnesg.binom(n[::-3], k[::-3], dtype=code), expected[::-3])
    assert_same_bits(barnesg.binom(n.astype(">i8"), k, dtype=code), expected)
    assert_same_bits(barnesg.binom(n[:50].astype(object), k[:50], dtype=code), expected[:50])
    masked = barnesg.binom(n, k, out=np.zeros_like(k), where=n % 3 > 0, dtype=code)
    assert_same_bits(masked, np.where(n % 3 > 0, expected, 0))
    assert_same_bits(barnesg.binom(n[1:], k[1:], out=k[:-1], dtype=code), expected[1:])


def test_only_results_that_are_kept_raise_flags():
    n = 2**60
    assert observe("binomln", np.array([n, 5]), np.array([n - 1, 2]))[1] == set()
    assert observe("loggamma_diff", np.array([n + 1, 5]), -n * np.array([1, 0]))[1] == set()
    assert observe("binomln", n, n + 1) == ((-np.inf,), {"divide"})
    assert observe("loggamma_diff", n, -n - 1)[1] == {"invalid"}
    assert observe("binom", 2**30 + 1, np.float32(8)) == ((np.inf,), {"overflow"})
    assert observe("binom", 2**70 + 1, 30) == ((np.inf,), {"overflow"})
    assert observe("binom", 3**100, np.array([1, np.nan]))[1] == set()


def test_one_call_with_a_dtype_does_not_change_the_next():
    single, counts = np.ones(2, "f"), np.ones(2, np.int64)
    for arguments in [(single, counts), (counts, counts), (counts, 1), (single + 0j, counts.astype("Q"))]:
        assert barnesg.beta(*arguments, dtype="F").dtype == np.complex64
        assert barnesg.beta(*arguments).real.dtype == np.float64


def test_outer_at_and_lists():
    n = 10**17
    assert barnesg.binom.outer([n + 1], [n, n + 1]).tolist() == [[float(n + 1), 1]]
    x = np.array([-1.0, -1])
    barnesg.binom.at(x, [0, 1], [n, n + 1])
    assert x.tolist() == barnesg.binom(-1, [n**2, n**2 + 1]).tolist() == [1, -1]


@pytest.mark.parametrize("bad", [1.5, "1", None])
def test_other_objects_are_refused(bad):
    with pytest.raises(TypeError):
        barnesg.binom(np.array([10**30, bad], object), 2.0)


@pytest.mark.parametrize("options", [{}, {"dtype": "f"}, {"dtype": complex}, {"out": np.empty(3)}])
def test_accumulating_integers(options):
    assert barnesg.binom.accumulate(np.array([5, 2, 3]), **options).tolist() == [5, 10, 120]
    assert barnesg.binom.reduceat([5, 2, 6, 3, 7], [0, 2, 4], **options).tolist() == [10, 20, 7]


@pytest.mark.parametrize("method", ["reduce", "accumulate"])
def test_a_reduction_refuses_to_round(method):
    reduction = getattr(barnesg.binom, method)
    assert np.ravel(reduction([2**60, 1]))[-1] == 2**60
    for array, dtype in [([10**16, 10**16 - 1], None), ([2**24 + 1, 2**24], "f")]:
        with pytest.raises(OverflowError, match="round"):
            reduction(array, 0, dtype)
