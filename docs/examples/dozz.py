"""The DOZZ structure constant of Liouville theory, along the spectrum α = Q/2 + iP.

The central charge is c = 1 + 6Q², where Q = b + 1/b. With γ(x) = Γ(x) / Γ(1 − x), λ = π μ γ(b²) and α the sum
of the three charges,

    C(α₁, α₂, α₃) = (λ b^(2 − 2b²))^((Q − α)/b) · Υ′(0) / Υ(α − Q) · Π Υ(2αₖ) / Υ(α − 2αₖ),

where Υ′(0) = Υ(b). The charges α₁ and Q − α₁ name one field, so C changes only by a reflection amplitude.
"""

import numpy as np

from barnesg import loggamma, logupsilon


def coupling(c):
    """±b and ±1/b have the same central charge, but Υ needs Re b > 0. No b has that for a real c ≤ 1."""
    b = (np.sqrt(c - 25 + 0j) - np.sqrt(c - 1 + 0j)) / np.sqrt(24)
    return b if b.real > 0 else -b


def log_lambda(b, mu=1.0):
    return np.log(np.pi * mu) + loggamma(b * b) - loggamma(1 - b * b)


def log_structure_constant(b, *momenta):
    """Each Υ underflows from about P = 10 on, so this adds logarithms."""
    Q = b + 1 / b
    charges = [Q / 2 + 1j * p for p in momenta]
    total = sum(charges)
    scale = (Q - total) / b * (log_lambda(b) + (2 - 2 * b * b) * np.log(b))
    legs = sum(logupsilon(2 * charge, b) - logupsilon(total - 2 * charge, b) for charge in charges)
    return scale + logupsilon(b, b) - logupsilon(total - Q, b) + legs


def log_reflection_amplitude(b, p):
    """A ratio of ordinary gamma functions."""
    gammas = sum(loggamma(1 + 2j * p * s) - loggamma(1 - 2j * p * s) for s in (b, 1 / b))
    return 1j * np.pi + gammas - 2j * p / b * log_lambda(b)


p = np.linspace(0.01, 30, 1000)
for c in 26, 10, 4 + 6j:
    b = coupling(c)
    assert np.isclose(1 + 6 * (b + 1 / b) ** 2, c)
    forward, reflected = (log_structure_constant(b, momentum, 0.3, 1.1) for momentum in (p, -p))
    error = np.abs(np.expm1(forward - reflected - log_reflection_amplitude(b, p))).max()
    print(f"c = {c}, b = {b:.4f}: ln |C| = {forward[-1].real:.8f} at P = 30; reflection holds to {error:.0e}")
    assert error < 1e-10
