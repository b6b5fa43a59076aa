"""SciPy's quad integrates the functions through a Numba callback."""

import math

import mpmath
import numba
import pytest
from scipy import LowLevelCallable
from scipy.integrate import quad

import barnesg

LOG_2PI = math.log(2 * math.pi)


@pytest.mark.parametrize(
    ("ufunc", "integral"),
    [
        (barnesg.loggamma, LOG_2PI / 2),
        (barnesg.logbarnesg, 1 / 12 - LOG_2PI / 4 - 2 * math.log(mpmath.glaisher)),
        (barnesg.dilog, math.pi**2 / 6 - 1),
    ],
)
def test_integrals_over_the_unit_interval(ufunc, integral):
    compiled = numba.cfunc("float64(float64)")(lambda x: ufunc(x))
    value, _ = quad(LowLevelCallable(compiled.ctypes), 0, 1, epsabs=1e-13, epsrel=1e-13)
    assert value == pytest.approx(integral, rel=1e-13, abs=0)


def test_a_complex_argument_with_a_parameter():
    """|Γ(1/2 + iat)|² is π / cosh(πat)."""

    @numba.cfunc("float64(intc, CPointer(float64))")
    def compiled(_, values):
        return abs(barnesg.gamma(complex(0.5, values[0] * values[1]))) ** 2

    value, _ = quad(LowLevelCallable(compiled.ctypes), 0, math.inf, args=(3,), epsabs=0, epsrel=1e-10)
    assert value == pytest.approx(math.pi / 6, rel=1e-10, abs=0)
