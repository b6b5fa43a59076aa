"""`_differentiate`, the binding of the C entry that barnesg.torch and JAX's callbacks use."""

import numpy as np
import pytest

from barnesg._ufuncs import _differentiate

X = np.arange(1.0, 7).reshape(2, 3)


def test_takes_any_layout_and_gives_a_contiguous_array():
    long = np.arange(1.0, 20_001).reshape(-1, 2)
    unaligned = np.frombuffer(b"\0" + X.tobytes(), offset=1)
    for z in (X.T, X[::-1, ::-2], X.astype(">f8"), X[:0], X[0, 1, ...], unaligned, long.T, long[::-1]):
        got = _differentiate("loggamma_diff", (1, 0), z, np.ones(z.shape[-1:]))
        assert (type(got), got.dtype, got.shape, got.flags.c_contiguous) == (np.ndarray, float, z.shape, True)
        np.testing.assert_allclose(got, 1 / z, rtol=1e-15)


@pytest.mark.parametrize(
    ("error", "arguments"),
    [
        (TypeError, ["gamma"]),
        (TypeError, [None, (0,), X]),
        (ValueError, ["gamm", (0,), X]),
        (TypeError, ["gamma", [0], X]),
        (TypeError, ["gamma", (0, 0), X]),
        (TypeError, ["gamma", (0.0,), X]),
        (ValueError, ["gamma", (-1,), X]),
        (ValueError, ["gamma", (2**32,), X]),
        (ValueError, ["polygamma", (1, 0), X.astype(int), X]),
        (TypeError, ["gamma", (0,)]),
        (TypeError, ["gamma", (0,), X, X, X, X, X]),
        (TypeError, ["gamma", (0,), 1.0]),
        (TypeError, ["gamma", (0,), X.astype(np.float16)]),
        (TypeError, ["gammaln", (0,), X + 0j]),
        (TypeError, ["polygamma", (0, 0), X, X]),
        (TypeError, ["loggamma_diff", (0, 0), X, X + 0j]),
        (TypeError, ["loggamma_diff", (0, 0), X, X.astype(int)]),
        (TypeError, ["gamma", (0,), X.astype(int), X]),
        (ValueError, ["loggamma_diff", (0, 0), X, X.T]),
        (NotImplementedError, ["logupsilon", (1, 0), X, X]),
    ],
)
def test_refuses_a_bad_call(error, arguments):
    with pytest.raises(error):
        _differentiate(*arguments)
