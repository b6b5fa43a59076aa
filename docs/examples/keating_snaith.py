"""Keating–Snaith moments of the characteristic polynomial of a random unitary matrix.

For U drawn uniformly from the N × N unitary group,

    E |det(1 − U)|^2k = G(1 + k)² / G(1 + 2k) · G(N + 1) G(N + 1 + 2k) / G(N + 1 + k)².

The second factor grows as N^k². The first is the constant in the conjectured moments of the zeta function.
"""

import math

import numpy as np

from barnesg import logbarnesg_diff2


def log_constant(k):
    return -logbarnesg_diff2(1, k, k)


def moment(n, k):
    """Each ln G is about N² ln N / 2, so subtracting them would leave no digit by N = 1e8."""
    return np.exp(log_constant(k) + logbarnesg_diff2(n + 1, k, k))


def random_unitary(count, n, rng):
    """The QR factorisation of Gaussian matrices, with the phases fixed so that Q is uniform."""
    q, r = np.linalg.qr(rng.normal(size=(count, n, n)) + 1j * rng.normal(size=(count, n, n)))
    return q * np.sign(np.diagonal(r, axis1=1, axis2=2))[:, None, :]


# Against random matrices, to four standard errors. Complex k gives the characteristic function of ln |det|.
N = 5
sizes = np.abs(np.linalg.det(np.eye(N) - random_unitary(40_000, N, np.random.default_rng(0))))
for k in (0.25, 0.5, 1, 1.5, 0.5 + 0.5j):
    powers = sizes ** (2 * k)
    uncertainty = powers.std() / math.sqrt(powers.size)
    print(f"k = {k}: formula {moment(N, k):.4f}, sample {powers.mean():.4f} +- {uncertainty:.4f}")
    assert abs(moment(N, k) - powers.mean()) < 4 * uncertainty

# Against the polynomials in N that k = 1 and k = 2 give.
n = np.concatenate([np.arange(1, 51), 10.0 ** np.arange(2, 16)])
np.testing.assert_allclose(moment(n, 1), n + 1, rtol=2e-14)
np.testing.assert_allclose(moment(n, 2), (n + 1) * (n + 2) ** 2 * (n + 3) / 12, rtol=1e-13)

# Far out, the second factor is N^k² for any k.
for k in (0.25, 1.5, 0.5 + 0.5j):
    np.testing.assert_allclose(moment(1e15, k), np.exp(log_constant(k)) * 1e15 ** (k * k), rtol=1e-13)

# For whole k, the constant times (k²)! counts the standard Young tableaux of a k × k square.
for k in range(1, 6):
    count = np.exp(log_constant(k)) * math.factorial(k * k)
    hooks = math.prod(row + column + 1 for row in range(k) for column in range(k))
    print(f"k = {k}: constant = {count:.0f} / {k * k}!")
    assert math.isclose(count, math.factorial(k * k) // hooks, rel_tol=1e-13)
