"""The engine takes a block by different routes, as its first region has more or less of it."""

import math

import numpy as np
import pytest

from support import samples
from support.calls import assert_same_bits, call
from support.functions import loops

LENGTH = 2 * 1024 + 133  # the last block is long enough to be screened, and does not fill its last vector
SHORT = 7  # too few to be screened


@pytest.mark.parametrize(("name", "code"), loops(["logbarnesg", "gamma", "digamma"], "fdFD"))
@pytest.mark.parametrize("share", [0.4, 0.55, 0.7, 0.85, 0.99, 1])
def test_any_share_of_the_first_region(name, code, share, cpu_path):
    rng = samples.generator("shares")
    (others,) = samples.mixture(name, code, LENGTH)
    others = rng.choice(others[~((others.real > 4) | (abs(others.imag) > 4))], LENGTH)
    far = rng.uniform(9, 30, LENGTH) + (3j if code.isupper() else 0)
    z = np.where(rng.random(LENGTH) < share, far.astype(code), others)
    with np.errstate(all="ignore"):
        expected = np.concatenate([call(name, z[i : i + SHORT])[0] for i in range(0, LENGTH, SHORT)])
        assert_same_bits(call(name, z), (expected,), (z,))


@pytest.mark.parametrize(("name", "code"), loops(["loggamma", "logbarnesg", "gamma", "digamma"], "fdFD"))
def test_counts_have_the_same_bits_among_fractions(name, code, cpu_path):
    """A vector of whole numbers takes only the first term of their polynomials."""
    counts = np.repeat(np.arange(1, 7), 16).astype(code)
    mixed = np.stack([counts, counts + 0.25], axis=1).ravel()
    assert_same_bits(call(name, counts), (call(name, mixed)[0][::2].copy(),), (counts,))


@pytest.mark.parametrize("code", "fd")
@pytest.mark.parametrize("length", [8, 13, 200, LENGTH])
@pytest.mark.parametrize("share", [0.6, 0.9, 1])
def test_gamma_of_counts_comes_from_a_table_with_the_same_bits(code, length, share, cpu_path):
    """A block that begins with counts tries the table first, and leaves the rest to the usual regions."""
    rng = samples.generator("table of counts")
    counts = rng.integers(1, 17, length)
    others = rng.choice([0, -3, 17, 23, 0.5, 16.5, 1 + 2**-23, 2**52 + 2, 1e30, np.inf, np.nan], length)
    is_count = (rng.random(length) < share) | (np.arange(length) < 5)
    x = np.where(is_count, counts, others).astype(code)
    with np.errstate(all="ignore"):
        (got,) = call("gamma", x)
        expected = np.concatenate([call("gamma", x[i : i + SHORT])[0] for i in range(0, length, SHORT)])
    assert_same_bits((got,), (expected,), (x,))
    factorials = np.array([math.factorial(n - 1) for n in counts], float).astype(code)
    assert np.array_equal(got[is_count], factorials[is_count])
