"""Compiled by Numba, each function gives the ufunc's bits."""

import re

import numba
import numpy as np
import pytest
from numba.core.errors import TypingError

import barnesg
from barnesg import gamma
from support import samples
from support.calls import assert_same_bits, call
from support.functions import UNARY, loops


@numba.njit
def logbarnesg(x):
    return barnesg.logbarnesg(x)


@numba.njit
def store_logbarnesg(x, out):
    return barnesg.logbarnesg(x, out=out)


def test_psi_takes_out_only_by_keyword():
    z = np.full(2, 2.0)
    with pytest.raises(TypeError, match="polygamma"):
        numba.njit(lambda z: barnesg.psi(1, z))(z)
    assert z.tolist() == [2, 2]
    numba.njit(lambda z: barnesg.psi(1, out=z))(z)
    assert z.tolist() == [-np.euler_gamma] * 2


def points(code, *shape):
    return samples.mixture("logbarnesg", code, int(np.prod(shape)))[0].reshape(shape)


def assert_is_logbarnesg(got, x):
    assert_same_bits(got, call("logbarnesg", x), (x,))


@pytest.mark.parametrize(("name", "code"), loops(UNARY, "fdFD"))
def test_every_loop_on_scalars_and_arrays(name, code):
    ufunc = getattr(barnesg, name)

    @numba.njit
    def both(x, one_by_one):
        for i in range(len(x)):
            one_by_one[i] = ufunc(x[i])
        return ufunc(x)

    (x,) = samples.mixture(name, code, 1000)
    one_by_one = np.empty_like(x)
    assert_same_bits((both(x, one_by_one), one_by_one), call(name, x) * 2, (x,))


@pytest.mark.parametrize("code", "fdFD?bQ")
def test_scalars_get_the_ufuncs_dtype(code):
    x = np.dtype(code).type(5)
    (expected,) = call("logbarnesg", x)
    assert logbarnesg(x) == expected
    assert logbarnesg.overloads[(numba.typeof(x),)].signature.return_type == numba.typeof(expected)


def test_literals_and_optional_values():
    @numba.njit
    def factorials(x, known):
        scalar, array = x[0] if known else None, x if known else None
        return gamma(5), gamma(True), gamma(scalar), gamma(array)[1]

    assert factorials(np.array([6.0, 7.0]), True) == (24, 1, 120, 720)
    with pytest.raises(TypeError, match="None"):
        factorials(np.array([6.0, 7.0]), False)


LAYOUTS = {
    "C": lambda z: z,
    "Fortran": np.asfortranarray,
    "permuted": lambda z: z.transpose(1, 0, 2),
    "sliced": lambda z: z[::-1, 1:, ::2],
    "empty": lambda z: z[:0],
    "broadcast": lambda z: np.broadcast_to(z[0, 0], (3, 6)),
    "read-only": lambda z: np.frombuffer(z.tobytes(), z.dtype),
    "real part": lambda z: z[0, 0].real,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout(layout):
    z = LAYOUTS[layout](points("D", 4, 5, 6))
    before = z.copy()
    got = logbarnesg(z)
    assert_is_logbarnesg(got, before)
    assert_same_bits(z, before)
    assert got.flags.writeable


def test_zero_dimensional_array_gives_a_scalar():
    got = logbarnesg(np.array(2.5 + 1j))
    assert type(got) is complex
    assert got == barnesg.logbarnesg(2.5 + 1j)


@pytest.mark.parametrize(("code", "order"), [("?", "C"), ("b", "F"), ("Q", "C")])
def test_integer_arrays_are_computed_in_double(code, order):
    x = np.arange(12).reshape(3, 4).astype(code, order=order)
    assert_is_logbarnesg(logbarnesg(x), x.astype(float))


def test_out_may_overlap_and_broadcast():
    z = points("D", 101)
    before, out = z[:-1].copy(), z[1:]
    assert store_logbarnesg(z[:-1], out) is out
    assert_is_logbarnesg(out, before)
    assert_is_logbarnesg(store_logbarnesg(before[:1], out), np.repeat(before[:1], len(out)))


def test_out_may_have_no_dimensions():
    assert store_logbarnesg(3.0, np.ones(())) == 0


@pytest.mark.parametrize("parallel", [False, True])
def test_an_array_in_an_expression_reaches_the_library_whole(parallel):
    @numba.njit(parallel=parallel)
    def expression(x):
        return 2 * barnesg.logbarnesg(x + 1)

    x = np.linspace(0, 30, 500)
    assert_same_bits(expression(x), 2 * barnesg.logbarnesg(x + 1))
    code = expression.inspect_llvm(expression.signatures[0])
    counts = re.findall(r"call void @barnesg_logbarnesg_array\(.*, i64 (\S+)\)", code)
    assert counts
    assert "1" not in counts


def test_prange_over_elements_and_rows():
    @numba.njit(parallel=True)
    def both(z, elements, rows):
        for i in numba.prange(z.shape[0]):
            row = barnesg.logbarnesg(z[i])
            for j in range(z.shape[1]):
                elements[i, j], rows[i, j] = barnesg.logbarnesg(z[i, j]), row[j]

    z = points("D", 40, 50)
    elements, rows = np.empty_like(z), np.empty_like(z)
    both(z, elements, rows)
    assert_is_logbarnesg(elements, z)
    assert_is_logbarnesg(rows, z)


@pytest.mark.parametrize("target", ["cpu", "parallel"])
def test_vectorize(target):
    @numba.vectorize(["f4(f4)", "c16(c16)"], target=target)
    def vectorized(x):
        return barnesg.logbarnesg(x)

    for code in "fD":
        x = points(code, 20, 30)
        with np.errstate(all="ignore"):
            assert_is_logbarnesg(vectorized(x), x)


def test_vectorize_without_signatures_reports_flags():
    vectorized = numba.vectorize(lambda x: gamma(x))
    assert vectorized(np.array([4.0, 5.0])).tolist() == [6, 24]
    with np.errstate(over="raise"), pytest.raises(FloatingPointError, match="overflow"):
        vectorized(np.array([200.0]))


@pytest.mark.parametrize("bad", ["1.5", None, (1.0, 2.0), np.array([1], "m8[s]")], ids=repr)
def test_what_is_not_a_number_is_a_typing_error(bad):
    with pytest.raises(TypingError, match=r"barnesg\.logbarnesg takes real or complex"):
        logbarnesg(bad)


@pytest.mark.parametrize("z", [1j, np.array([1j])], ids=repr)
def test_complex_input_to_a_real_function_is_a_typing_error(z):
    with pytest.raises(TypingError, match=r"barnesg\.gammaln takes real numbers"):
        numba.njit(lambda z: barnesg.gammaln(z))(z)


@pytest.mark.parametrize("out", [np.empty(2), np.empty(2, int), 1j], ids=["real", "integer", "scalar"])
def test_an_out_that_cannot_hold_the_result_is_a_typing_error(out):
    with pytest.raises(TypingError):
        store_logbarnesg(np.array([1j, 2j]), out)
