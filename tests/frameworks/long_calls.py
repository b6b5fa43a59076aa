"""Calls that are long enough to be split, and what one thread gives for them."""

from pathlib import Path

import numpy as np

from barnesg._ufuncs import _differentiate

LENGTH = 120_006
_rng = np.random.default_rng(0)
X, Y = _rng.uniform(0.5, 20, (2, LENGTH))
FAR_LEFT = X - 400 + 0.5j  # the double gamma function takes many of the system's clock ticks on these
_COUNTS = _rng.poisson(2, LENGTH)
_TINY = np.where(np.arange(LENGTH) % 100, X, 1e-310)  # a thread that flushed subnormals would give inf

# The last argument is a float, and the slope is in it.
CALLS = {
    "subnormal": ("gammaln", _TINY),
    "single": ("digamma", X.astype("f")),
    "complex": ("logbarnesg", X + 1j * Y),
    "orders": ("polygamma", _COUNTS, X),
    "integers": ("poissonln", _COUNTS + (_COUNTS == 7) * 2**60, X),
    "scalar": ("betaln", np.array([2.5]), X),
    "strided": ("betaln", X[::-2], Y[::2]),
    "row and column": ("logbarnesg_diff2", X[:300], Y[:1], Y[:60000].reshape(300, 200).T),
    "short rows": ("loggamma_diff", Y[:3], X.reshape(-1, 3)),
}


def on_one_thread(name, *arrays):
    """The values, and the slopes in the last argument."""
    return [_differentiate(name, (0,) * (len(arrays) - 1) + (order,), *arrays) for order in (0, 1)]


def assert_same_bits(got, expected):
    for x, y in zip(got, expected, strict=True):
        assert (np.asarray(x).shape, np.asarray(x).tobytes()) == (y.shape, y.tobytes())


def busy_threads(work):
    """How many threads each spend at least a sixth of the CPU time of the busiest."""

    def ticks():
        fields = {p: p.read_text().rpartition(")")[2].split() for p in Path("/proc/self/task").glob("*/stat")}
        return {path: int(words[11]) for path, words in fields.items()}

    before = ticks()
    work()
    spent = [count - before.get(path, 0) for path, count in ticks().items()]
    return sum(count >= max(spent) / 6 for count in spent)
