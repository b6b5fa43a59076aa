"""Compiled by Numba, the functions of several arguments broadcast and promote as the ufuncs do."""

import numba
import numpy as np
import pytest
from numba.core.errors import TypingError

import barnesg
from support import samples
from support.calls import assert_same_bits, call
from support.functions import ARITY, SEVERAL, loops
from support.integers import assert_true


@numba.njit
def difference(z, a):
    return barnesg.loggamma_diff(z, a)


@numba.njit
def polygamma(n, z):
    return barnesg.polygamma(n, z)


@pytest.mark.parametrize(("name", "code"), loops(SEVERAL, "fdFD"))
def test_every_loop(name, code):
    """Scalars compile much faster than arrays, and call the same symbol."""
    ufunc, arguments = getattr(barnesg, name), samples.mixture(name, code, 100)
    compiled = numba.njit(
        (lambda x, y: ufunc(x, y)) if ARITY[name] == 2 else (lambda x, y, z: ufunc(x, y, z))
    )
    got = np.array([compiled(*numbers) for numbers in zip(*arguments, strict=True)], code)
    assert_same_bits(got, call(name, *arguments), arguments)


Z = np.linspace(0.5, 30, 24).reshape(2, 3, 4)
PAIRS = {
    "float32 array and Python float": (Z.astype("f"), 0.375),
    "Python complex and float32 array": (1j, Z.astype("f")),
    "complex64 and float64 arrays": (Z.astype("F") - 9j, Z),
    "integers of fewer dimensions": (Z, np.arange(4, dtype=np.int8)),
    "crossed": (Z[:, :1], Z[:1, :, :1]),
    "one element": (Z[:1, :1, :1], Z),
    "other layouts": (np.asfortranarray(Z), Z[::-1]),
    "empty": (Z[:0], Z[:1]),
    "no dimensions": (np.array(2.5), True),
    "scalars": (np.complex64(2.5j), np.float32(0.5)),
}


@pytest.mark.parametrize("case", PAIRS)
def test_broadcasts_and_promotes(case):
    (expected,) = call("loggamma_diff", *PAIRS[case])
    got = difference(*PAIRS[case])
    if not expected.ndim:  # Numba returns a Python number
        signature = tuple(map(numba.typeof, PAIRS[case]))
        got = np.array(got, str(difference.overloads[signature].signature.return_type))
    assert_same_bits(got, expected)


@pytest.mark.parametrize(
    "arguments",
    [
        (2**60 + 1, -(2**60) + 2),
        (np.uint64(2**63 + 3), -(2.0**63)),
        (np.array([5, 2**60 + 3]), np.array([1j, -(2.0**60)])),
        (20000003, np.float32([-2e7])),
        (20000003.0, np.float32([-2e7, -1e7])),
        (np.complex64([-2e7 + 1j]), 20000003.1),
    ],
)
def test_no_argument_is_narrowed(arguments):
    got = np.ravel(difference(*arguments))
    assert got.dtype == call("loggamma_diff", *arguments)[0].dtype
    for f, *point in np.broadcast(got, *arguments):
        assert_true(f, "loggamma_diff", point)


def test_shapes_that_do_not_broadcast():
    with pytest.raises(ValueError, match="broadcast"):
        difference(Z, Z[:, :2].copy())


def test_scalars_optional_values_and_out():
    @numba.njit
    def second(z, known, out):
        array, scalar = z if known else None, 0.5 if known else None
        barnesg.logbarnesg_diff2(array, scalar, z[0], out=out)
        return barnesg.logbarnesg_diff2(z[1], scalar, 2)

    z, out = Z.ravel(), np.empty((2, Z.size))
    assert second(z, True, out) == barnesg.logbarnesg_diff2(z[1], 0.5, 2)
    assert_same_bits(out, np.tile(barnesg.logbarnesg_diff2(z, 0.5, z[0]), (2, 1)))
    with pytest.raises(TypeError, match="None"):
        second(z, False, out)


@pytest.mark.parametrize(
    "order", [3, 2**32 + 3, np.array([[3], [2**32 + 3], [2**64 - 1]], np.uint64)], ids=["3", "large", "array"]
)
def test_an_order_neither_widens_the_result_nor_wraps_round(order):
    z = Z[0, 0].astype("f")
    assert_same_bits(polygamma(order, z), call("polygamma", order, z))


def test_a_float_order_is_a_typing_error():
    with pytest.raises(TypingError, match="integer order"):
        polygamma(1.0, 2.0)
