"""Check the compiled module against closed forms."""

import math

import moments
import numpy as np

for n in (10, 10**15):
    second, fourth = moments.unitary_moment(n, 1), moments.unitary_moment(n, 2)
    print(f"moments of order 2 and 4 for n = {n}:", second, fourth)
    assert math.isclose(second, n + 1, rel_tol=1e-13)
    assert math.isclose(fourth, (n + 1) * (n + 2) ** 2 * (n + 3) / 12, rel_tol=1e-13)

# G(2 + iy) / G(1 + iy) = Γ(1 + iy), whose squared modulus is πy / sinh(πy).
y = np.linspace(0.05, 5, 100)
left, right = 1 + 1j * y, 2 + 1j * y
moments.logbarnesg_in_place(left)
moments.logbarnesg_in_place(right)
np.testing.assert_allclose(np.exp(2 * (right - left).real), np.pi * y / np.sinh(np.pi * y), rtol=1e-13)
