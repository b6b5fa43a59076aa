"""A parameter sweep in xarray, which keeps its dimensions and coordinates through every function.

The n × n Hankel determinant of the moments Γ(a + 1 + j + k) of the weight xᵃ exp(−x) is the partition
function of the Laguerre unitary ensemble. It equals G(n + 1) G(n + 1 + a) / G(1 + a).
"""

import math

import numpy as np
import xarray as xr

from barnesg import logbarnesg, logbarnesg_diff

grid = xr.Dataset(coords={"n": np.arange(1, 101), "a": [*np.linspace(-0.75, 5, 24), 1e8, 1e15]})
log_z = logbarnesg(grid.n + 1) + logbarnesg_diff(1 + grid.a, grid.n)
print(log_z.rename("ln Z").sel(n=[1, 10, 100], a=[0, 0.5, 5]))

assert log_z.dims == ("n", "a")
assert log_z.coords.equals(grid.coords)


def log_determinant(n, a):
    return np.linalg.slogdet([[math.gamma(a + 1 + j + k) for k in range(n)] for j in range(n)]).logabsdet


def log_product(n, a):
    """The product of the squared norms of the monic Laguerre polynomials."""
    return math.fsum(math.lgamma(j + 1) + math.lgamma(j + 1 + a) for j in range(n))


# The matrices are too ill-conditioned for a large n or a, so the whole grid is checked by the product.
small = log_z.sel(n=slice(1, 5), a=slice(None, 5))
xr.testing.assert_allclose(
    small, xr.apply_ufunc(log_determinant, small.n, small.a, vectorize=True), rtol=1e-9
)
xr.testing.assert_allclose(
    log_z, xr.apply_ufunc(log_product, grid.n, grid.a, vectorize=True), rtol=1e-13, atol=1e-14
)
