"""Points at which rounding an integer would change the result, and true values there from mpmath."""

from fractions import Fraction

import mpmath
import numpy as np
from mpmath import loggamma, psi

from .reference import fractions

FORMULAS = {
    "loggamma_diff": lambda z, a: loggamma(z + a) - loggamma(z),
    "digamma_diff": lambda z, a: psi(0, z + a) - psi(0, z),
    "poch": mpmath.rf,
    "beta": mpmath.beta,
    "betaln": lambda p, q: mpmath.log(abs(mpmath.beta(p, q))),
    "binom": mpmath.binomial,
    "binomln": lambda n, k: mpmath.log(abs(mpmath.binomial(n, k))),
    "poissonln": lambda k, mean: k * mpmath.log(mean) - mean - loggamma(k + 1),
    "logbarnesg_diff2": lambda z, a, b: mpmath.fsum(  # for a whole a ≥ 0
        loggamma(z + b + j) - loggamma(z + j) for j in range(int(a.real))
    ),
    "loggamma_dd": lambda hi, lo: loggamma(hi + lo),
}


def points(n):
    """Names and arguments, around a power of two or ten. One integer is odd, and any float is a float32."""
    return [
        ("binomln", (n, n - 3)),
        ("binom", (n + 1, n)),
        ("binom", (-1, n + 1)),
        ("binom", (-0.5, n + 1)),
        ("loggamma_diff", (n + 1, 2 - n)),
        ("digamma_diff", (n + 1, 2 - n)),
        ("poissonln", (n + 1, n - 2 ** (n.bit_length() // 2 + 3) - 1)),
        ("logbarnesg_diff2", (n + 1, 2, 3 - n)),
    ]


def _exact(x):
    parts = (Fraction(x), Fraction(0)) if isinstance(x, int) else fractions(x)
    re, im = (mpmath.mpf(part.numerator) / part.denominator for part in parts)
    return mpmath.mpc(re, im) if im else re


def true_value(name, arguments, orders=None):
    """The value, or the derivative of these orders."""
    with mpmath.workprec(400 + 2 * max(int(abs(x)).bit_length() for x in arguments)):
        at = [_exact(x) for x in arguments]
        return mpmath.diff(FORMULAS[name], at, orders) if orders else FORMULAS[name](*at)


def assert_true(got, name, arguments, orders=None, tolerance=None):
    """Within this relative tolerance, or 2 eps of the result's dtype."""
    expected = true_value(name, arguments, orders)
    with mpmath.workprec(400):
        error = abs(_exact(got) / expected - 1)
    assert error <= (tolerance or 2 * float(np.finfo(got.dtype).eps)), (name, arguments, got, expected)
