"""The functions of several arguments promote, broadcast and reduce as NumPy's own ufuncs do."""

import itertools

import numpy as np
import pytest

import barnesg
from support import samples
from support.calls import assert_same_bits, call
from support.functions import ARITY, CODES, ORDERED, SEVERAL, loops

PLAIN = [name for name in SEVERAL if name not in ORDERED]
every_plain = pytest.mark.parametrize("name", PLAIN)
every_complex = pytest.mark.parametrize("name", [name for name in PLAIN if "D" in CODES[name]])
BINARY = [name for name in PLAIN if ARITY[name] == 2]
every_ordered = pytest.mark.parametrize("name", ORDERED)

NUMBERS = [True, 1, 0.5, 1 + 0.5j, np.float32(0.5), np.float64(0.5), np.int64(1), np.array(0.5)]
NUMBERS += [np.ones(2, code) for code in "?bHqQefdgFDG"]


def expected_dtype(*arguments):
    def has_a_say(x):
        return isinstance(x, complex) or getattr(x, "dtype", np.dtype(int)).char in "fdgFDG"

    return np.result_type(*arguments) if any(map(has_a_say, arguments)) else np.dtype(float)


@every_plain
def test_the_loop_is_that_of_result_type(name):
    others = NUMBERS if ARITY[name] == 2 else NUMBERS[1::2]
    for arguments in itertools.product(NUMBERS, *[others] * (ARITY[name] - 1)):
        if expected_dtype(*arguments).char not in CODES[name]:
            with pytest.raises(TypeError):
                call(name, *arguments)
            continue
        converted = [np.asarray(x).astype(expected_dtype(*arguments)) for x in arguments]
        assert_same_bits(call(name, *arguments), call(name, *converted), what=f"results for {arguments}")


@every_plain
def test_a_python_number_does_not_widen_float32(name):
    x, rest = np.ones(2, np.float32), [2] * (ARITY[name] - 2)
    for number, code in [(3, "f"), (0.1, "f"), (1 + 1j, "F")]:
        assert code not in CODES[name] or call(name, x, number, *rest)[0].dtype.char == code


@every_complex
def test_one_call_with_a_signature_does_not_change_the_next(name):
    arguments = np.ones(2, "h"), *[np.ones(2, "D")] * (ARITY[name] - 1)
    assert call(name, *arguments, signature=("F",) * (ARITY[name] + 1))[0].dtype == np.complex64
    assert call(name, *arguments)[0].dtype == np.complex128


@every_plain
def test_dtype_obeys_the_casting_rule(name):
    arguments = [np.ones(2, complex)] * ARITY[name]
    for options in ({"dtype": float}, {"dtype": int}, {"dtype": "F", "casting": "safe"}, {"out": np.ones(2)}):
        with pytest.raises(TypeError):
            call(name, *arguments, **options)


@every_ordered
def test_the_order_is_any_integer_and_leaves_the_dtype_alone(name):
    orders = [1, True, np.uint64(1), [1, 1], *(np.ones(2, code) for code in "?bBhHiIlLqQ")]
    for order, x in itertools.product(orders, NUMBERS):
        expected = call(name, np.asarray(order, np.int64), np.asarray(x).astype(expected_dtype(x)))
        assert_same_bits(call(name, order, x), expected, what=f"results for {order!r}, {x!r}")


@every_ordered
@pytest.mark.parametrize("order", [1.0, 1j, np.float32(1), np.ones(2), "1", None], ids=repr)
@pytest.mark.parametrize("options", [{}, {"dtype": float, "casting": "unsafe"}], ids=["plain", "unsafe"])
def test_any_other_order_is_a_type_error(name, order, options):
    with pytest.raises(TypeError, match="order"):
        call(name, order, 0.5, **options)


@every_ordered
@pytest.mark.parametrize("order", [-1, 21, 2**32 + 1, -(2**63), np.uint64(2**63 + 1), np.uint64(2**64 - 1)])
@pytest.mark.parametrize("length", [1, 40])
def test_a_large_order_does_not_wrap_round(name, order, length):
    with pytest.warns(RuntimeWarning, match="invalid"):
        assert np.isnan(getattr(barnesg, name)(np.full(length, order), 0.5)).all()


@pytest.mark.parametrize(("name", "code"), loops(SEVERAL, "fdD"))
def test_each_argument_on_its_own_axis(name, code):
    arguments = np.ix_(
        *(x[:length] for x, length in zip(samples.mixture(name, code, 20), (5, 20, 3), strict=False))
    )
    expected = call(name, *(x.copy() for x in np.broadcast_arrays(*arguments)))
    assert_same_bits(call(name, *arguments), expected)
    if ARITY[name] == 2:
        with np.errstate(all="ignore"):
            assert_same_bits(getattr(barnesg, name).outer(*(x.ravel() for x in arguments)), expected)


def chain(code):
    """Numbers with which loggamma_diff can go on taking its own result."""
    x = samples.generator("chain").uniform(2.5, 3.5, (40, 3))
    return (x + 0.5j).astype(code) if code in "FDG" else x.astype(code)


def accumulated(ufunc, x):
    return np.array(list(itertools.accumulate(x, ufunc)))


@pytest.mark.parametrize("code", "fdgFDG")
def test_reductions_feed_each_result_to_the_next(code):
    ufunc, x = barnesg.loggamma_diff, chain(code)
    expected = accumulated(ufunc, x)
    assert np.isfinite(expected).all()
    assert_same_bits(ufunc.accumulate(x), expected)
    assert_same_bits(ufunc.accumulate(x.T.copy(), axis=1), expected.T)
    assert_same_bits(ufunc.accumulate(x[:, 0], out=np.empty(80, code)[::-2]), expected[:, 0])
    assert_same_bits(ufunc.reduce(x), expected[-1])
    assert_same_bits(ufunc.reduce(x.T.copy(), axis=1), expected[-1])
    assert_same_bits(ufunc.reduce(x[1:, 0], initial=x[0, 0]), expected[-1, 0])
    assert_same_bits(ufunc.reduceat(x[:, 0], [0, 30]), np.array([expected[29, 0], ufunc.reduce(x[30:, 0])]))
    assert_same_bits(ufunc.accumulate(x, out=x), expected)


@pytest.mark.parametrize("name", BINARY)
@np.errstate(all="ignore")
def test_a_reduction_of_integers_is_in_double_unless_told(name):
    ufunc, x = getattr(barnesg, name), np.array([2, 3, 1], np.int8)
    for dtype in (None, np.float32, *[complex] * ("D" in CODES[name])):
        expected = accumulated(ufunc, x.astype(dtype or float))
        assert_same_bits(ufunc.accumulate(x, dtype=dtype), expected)
        assert_same_bits(ufunc.reduce(x, dtype=dtype), expected[-1])


@pytest.mark.parametrize(("name", "code"), loops(BINARY, "fD"))
@np.errstate(all="ignore")
def test_at_applies_a_repeated_index_twice(name, code):
    ufunc, (x, y, _) = getattr(barnesg, name), chain(code)[:3].T
    expected = np.array([ufunc(ufunc(x[0], y[0]), y[2]), x[1], ufunc(x[2], y[1])])
    x = x.copy()
    ufunc.at(x, [0, 2, 0], y)
    assert_same_bits(x, expected)


@every_ordered
def test_a_result_cannot_serve_as_an_order(name):
    for x in (np.ones(3), np.ones(3, int)):
        with pytest.raises(TypeError):
            getattr(barnesg, name).reduce(x)
