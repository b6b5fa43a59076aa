"""The functions inside code that Numba compiles, checked by the recurrence G(z + 1) = Γ(z) G(z)."""

import numba
import numpy as np

import barnesg


@numba.njit(parallel=True)
def largest_residuals(z):
    """Each thread takes whole rows, and a call on a row runs the vector kernels."""
    residuals = np.empty(len(z))
    for i in numba.prange(len(z)):
        residuals[i] = np.abs(barnesg.logbarnesg_diff(z[i], 1.0) / barnesg.loggamma(z[i]) - 1).max()
    return residuals


@numba.vectorize
def superfactorial(n):
    """1! 2! ... n!"""
    return barnesg.barnesg(n + 2)


x = np.sinh(np.linspace(-36, 36, 200))  # out to 2e15
worst = largest_residuals(x + 1j * x[:, None]).max()
print(f"largest relative residual {worst:.1e}; superfactorials {superfactorial(np.arange(1, 6))}")

assert worst < 1e-15
assert np.array_equal(superfactorial(np.arange(1, 6)), np.cumprod(np.cumprod(np.arange(1, 6))))
