"""ln Gamma, ln G and their derivatives at x + iy, for Fractions x and y >= 0.

The results are acbs, at Arb's working precision.
"""

import functools
import math
from fractions import Fraction

from flint import acb, arb, ctx

from .functions import ZEROS, plain
from .reference import exact


def _beside_zero(slope, x, y):
    """The tangent at a zero. Both logarithms have |f''| < 2 there, which bounds the remainder."""
    offset = acb(exact(x), exact(y))
    remainder = arb(0, abs(offset).upper() ** 2)
    return slope * offset + acb(remainder, remainder if y else 0)


def _hugs(n, x, y):
    """Whether z is so close to n that Arb would need a great many bits to resolve a zero or pole there."""
    return max(abs(x - n), y) * 2 ** (ctx.prec - 32) < 1


def loggamma(x, y):
    n = round(x)
    if n in ZEROS["loggamma"] and _hugs(n, x, y):
        return _beside_zero(acb(n).digamma(), x - n, y)
    if n < 0 and _hugs(n, x, y):  # reflect, with the offset from the pole taken exactly
        gap = -(acb(0, 2 * arb.pi()) * acb(exact(x - n), exact(y))).expm1()
        phase = acb(0, arb.pi()) * acb(exact(x - Fraction(1, 2)), exact(y))
        return (2 * arb.pi()).log() + phase - gap.log() - loggamma(1 - x, y).conjugate()
    return acb(exact(x), exact(y)).lgamma()


def _asymptotic_logbarnesg(x, y):
    """ln G beyond 2**200 and away from the cut, where the next term of its expansion is under |w|**-6."""
    w = acb(exact(x - 1), exact(y))
    value = (w * w / 2 - arb(1) / 12) * w.log() - 3 * w * w / 4 + w * (2 * arb.pi()).log() / 2
    with ctx.workprec(min(ctx.prec, 1300)):
        small = arb(1) / 12 - arb.const_glaisher().log() - 1 / (240 * w**2) + 1 / (1008 * w**4)
        remainder = arb(0, (abs(w) ** -6).upper())
    return value + small + acb(remainder, remainder if y else 0)


def _reflected_logbarnesg(x, y):
    """ln G by the reflection formula in Kuznetsov's paper. Arb's own needs O(|x|) work to the left."""
    z, pi = acb(exact(x), exact(y)), arb.pi()
    value = logbarnesg(2 - x, y).conjugate()
    value += (z - 1) * (2 * pi).log() + acb(0, pi / 2) * (z * (z - 2) + arb(5) / 6)
    u = acb(0, 2 * pi) * acb(exact(x - round(x)), exact(y))
    gap = -u.expm1()
    # Euler's reflection keeps the ball exp(u) away from the branch point of the dilogarithm.
    # It is of order 1, and needs none of the bits that a large z adds to the precision.
    with ctx.workprec(max(192, ctx.prec - 2 * int(-x).bit_length())):
        dilog = pi**2 / 6 - u * gap.log() - gap.polylog(2) if abs(u) < 0.5 else u.exp().polylog(2)
    return value - (z - 1) * gap.log() - dilog / acb(0, 2 * pi)


def logbarnesg(x, y):
    n = round(x)
    if n in ZEROS["logbarnesg"] and _hugs(n, x, y):
        return _beside_zero(derivative("logbarnesg", 1, n, 0), x - n, y)
    if _hugs(0, x, y):
        return logbarnesg(x + 1, y) - loggamma(x, y)
    if x < -40 or (n < 0 and _hugs(n, x, y)):
        return _reflected_logbarnesg(x, y)
    if max(x, y) > 2**200:  # Arb's own is right here too, but takes up to a tenth of a second
        return _asymptotic_logbarnesg(x, y)
    return acb(exact(x), exact(y)).log_barnes_g()


@functools.cache
def _eulerian(n):
    """The coefficients of A, where the sum of k^n q^k over k >= 1 is q A(q) / (1 - q)^(n + 1)."""
    return [sum((-1) ** j * math.comb(n + 1, j) * (k + 1 - j) ** n for j in range(k + 1)) for k in range(n)]


def _cotangent(n, x, y):
    """The derivative of order n of pi cot(pi z), from its series in q = exp(2 pi i z)."""
    turn = acb(0, 2 * arb.pi())
    if y == 0 and n % 2 == 0 and (2 * x).denominator == 1:
        return acb(0)
    u = turn * acb(exact(x - round(x)), exact(y))
    q = u.exp()
    series = (
        q * functools.reduce(lambda total, c: total * q + c, _eulerian(n) or [1]) / (-u.expm1()) ** (n + 1)
    )
    return -(turn ** (n + 1)) * (series if n else series + 0.5)


def _far_polygamma(n, z, bits_a_term):
    """Stirling's series for n >= 1 and Re z > 0, until a term is below the precision."""
    terms = [math.factorial(n - 1), math.factorial(n) / (2 * z)]
    for k in range(2, 2 * (ctx.prec // bits_a_term) + 6, 2):
        terms.append(arb.bernoulli(k) * math.factorial(k + n - 1) / math.factorial(k) / z**k)
    return (-1) ** (n + 1) * sum(terms) / z**n


def polygamma(n, x, y):
    if order_at("loggamma", x, y):
        raise ArithmeticError(f"{x} is a pole of Gamma")
    z, size = acb(exact(x), exact(y)), int(max(x, y)).bit_length()
    if 2 * x < 1:
        value = (-1) ** n * polygamma(n, 1 - x, y).conjugate() - _cotangent(n, x, y)
    elif n == 0:
        value = z.digamma()
    elif size > 40:
        value = _far_polygamma(n, z, size)
    else:
        value = (-1) ** (n + 1) * math.factorial(n) * acb(n + 1).zeta(z)
    return value if y else acb(value.real)


def derivative(logarithm, order, x, y):
    """Of any order from 0. Those of ln G follow from G'/G = (z - 1)(psi(z) - 1) + (ln(2 pi) - 1) / 2."""
    if order == 0:
        return loggamma(x, y) if logarithm == "loggamma" else logbarnesg(x, y)
    last = polygamma(order - 1, x, y)
    if logarithm == "loggamma":
        return last
    w = acb(exact(x - 1), exact(y))
    if order == 1:
        return w * (last - 1) + ((2 * arb.pi()).log() - 1) / 2
    return w * last + (order - 1) * polygamma(order - 2, x, y) - (order == 2)


def order_at(logarithm, x, y):
    """The order of the zero of Gamma or G at x + iy: negative at a pole, and 0 at an ordinary point."""
    if y != 0 or x > 0 or x.denominator != 1:
        return 0
    return -1 if logarithm == "loggamma" else 1 - int(x)


def finite_part(logarithm, n):
    """The limit of f(n + t + 0j) - order ln t as t falls to 0, for an integer n <= 0."""
    size = -loggamma(1 - n, 0) if logarithm == "loggamma" else logbarnesg(2 - n, 0)
    return size + acb(0, arb.pi() * half_turns(logarithm, n))


def half_turns(logarithm, x):
    """Im f(x + 0j) / pi, for a logarithm f and a Fraction x."""
    n = max(0, math.ceil(-x))
    return -n if plain(logarithm) == "loggamma" else n * (n + 1) // 2
