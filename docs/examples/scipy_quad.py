"""A compiled integrand for scipy.integrate.quad, which then makes no Python call for each point."""

import math

import numba
from scipy import LowLevelCallable
from scipy.integrate import quad

import barnesg


@numba.cfunc("float64(float64)")
def integrand(x):
    return barnesg.logbarnesg_diff(x, 1.0)


# The integrand is ln Γ(x), so Raabe's formula gives the integral.
for start in (2, 1e15):
    value, _ = quad(LowLevelCallable(integrand.ctypes), start, start + 1)
    print(f"the integral of ln G(x + 1) - ln G(x) from {start} to {start + 1} is {value}")
    assert math.isclose(value, math.log(2 * math.pi) / 2 + start * math.log(start) - start, rel_tol=1e-14)
