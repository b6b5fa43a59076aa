"""The Fisher–Hartwig asymptotic of a Toeplitz determinant, against the determinants themselves.

The symbol f(θ) = exp(2t cos θ) · (2 − 2 cos θ)^α · exp(iβ(θ − π)) on (0, 2π) is smooth but for a zero of
order 2α and a jump at θ = 0. The n × n determinant of its Fourier coefficients f[j − k] behaves as

    n^(α² − β²) · exp(t² − 2αt) · G(1 + α + β) G(1 + α − β) / G(1 + 2α).
"""

import numpy as np

from barnesg import logbarnesg_diff2


def log_asymptotic(n, t, alpha, beta):
    constant = -logbarnesg_diff2(1, alpha + beta, alpha - beta)
    return (alpha**2 - beta**2) * np.log(n) + t**2 - 2 * alpha * t + constant


def toeplitz_matrix(n, t, alpha, beta):
    """The coefficients come from the tanh-sinh rule, which the singularity at both ends does not harm."""
    s, step = np.linspace(-3.5, 3.5, 4001, retstep=True)
    u = np.pi / 2 * np.sinh(s)
    theta, weights = np.pi * (1 + np.tanh(u)), step * np.pi / 4 * np.cosh(s) / np.cosh(u) ** 2
    from_end = 2 * np.pi / (1 + np.exp(2 * np.abs(u)))
    singular = (2 * np.sin(from_end / 2)) ** (2 * alpha) * np.exp(1j * beta * (theta - np.pi))
    symbol = np.exp(2 * t * np.cos(theta)) * singular
    coefficients = np.exp(-1j * np.outer(np.arange(1 - n, n), theta)) @ (weights * symbol)
    return coefficients[np.subtract.outer(np.arange(n), np.arange(n)) + n - 1]


SIZES = np.array([32, 64, 128, 256])
for parameters in [(0.0, 0.5, 0.0), (0.3, 0.75, 0.25), (0.2, -0.2 + 0.1j, 0.4j)]:
    matrix = toeplitz_matrix(SIZES[-1], *parameters)
    determinants = np.array([np.linalg.det(matrix[:n, :n]) for n in SIZES])
    ratios = determinants / np.exp(log_asymptotic(SIZES, *parameters))

    # The ratio is a series in 1/n, and its constant term must be 1.
    limit = np.polynomial.polynomial.polyfit(1 / SIZES, ratios, len(SIZES) - 1)[0]
    errors = ", ".join(f"{error:.1e}" for error in abs(ratios - 1))
    print(f"t, alpha, beta = {parameters}: errors {errors}; extrapolated {abs(limit - 1):.1e}")
    assert abs(limit - 1) < 1e-7

# The constant keeps its digits for a weak jump, where its logarithm is −(1 + γ)β².
np.testing.assert_allclose(log_asymptotic(1, 0, 0, 1e-10), -(1 + np.euler_gamma) * 1e-20, rtol=1e-15)
