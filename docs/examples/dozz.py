"""The DOZZ structure constant of Liouville theory, along the spectrum α = Q/2 + iP.

With γ(x) = Γ(x) / Γ(1 − x), λ = π μ γ(b²) and α the sum of the three charges,

    C(α₁, α₂, α₃) = (λ b^(2 − 2b²))^((Q − α)/b) · Υ′(0) / Υ(α − Q) · Π Υ(2αₖ) / Υ(α − 2αₖ),

where Υ′(0) = Υ(b). The charges α₁ and Q − α₁ name one field, so C changes only by a reflection amplitude.
"""

import numpy as np

from barnesg import loggamma, logupsilon

b, mu = 0.8, 1.0
Q = b + 1 / b
log_lambda = np.log(np.pi * mu) + loggamma(b * b) - loggamma(1 - b * b)


def log_structure_constant(*charges):
    """Each Υ underflows from about P = 10 on, so this adds logarithms."""
    total = sum(charges)
    scale = (Q - total) / b * (log_lambda + (2 - 2 * b * b) * np.log(b))
    legs = sum(logupsilon(2 * charge, b) - logupsilon(total - 2 * charge, b) for charge in charges)
    return scale + logupsilon(b, b) - logupsilon(total - Q, b) + legs


def reflection_amplitude(p):
    """A ratio of ordinary gamma functions."""
    phase = 2 * (loggamma(1 + 2j * p * b) + loggamma(1 + 2j * p / b)).imag - 2 * p / b * log_lambda
    return -np.exp(1j * phase)


p = np.linspace(0.01, 30, 3000)
others = Q / 2 + 0.3j, Q / 2 + 1.1j
forward = log_structure_constant(Q / 2 + 1j * p, *others)
reflected = log_structure_constant(Q / 2 - 1j * p, *others)
for k in 9, 99, 999, 2999:
    print(f"P = {p[k]:4.1f}: ln |C| = {forward[k].real:.10f}")

error = np.abs(np.exp(forward - reflected) - reflection_amplitude(p)).max()
print(f"the reflection relation holds to {error:.0e}")
assert error < 1e-10
