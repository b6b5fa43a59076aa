"""ln Gamma and ln G at x + iy, for Fractions x and y >= 0, as acbs at Arb's working precision."""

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
        return _beside_zero(logbarnesg_derivative(acb(n)), x - n, y)
    if _hugs(0, x, y):
        return logbarnesg(x + 1, y) - loggamma(x, y)
    if x < -40 or (n < 0 and _hugs(n, x, y)):
        return _reflected_logbarnesg(x, y)
    if max(x, y) > 2**200:  # Arb's own is right here too, but takes up to a tenth of a second
        return _asymptotic_logbarnesg(x, y)
    return acb(exact(x), exact(y)).log_barnes_g()


def logbarnesg_derivative(z):
    """(ln G)' at an acb, from the digamma function."""
    return (z - 1) * (z.digamma() - 1) + ((2 * arb.pi()).log() - 1) / 2


def half_turns(logarithm, x):
    """Im f(x + 0j) / pi, for a logarithm f and a Fraction x."""
    n = max(0, math.ceil(-x))
    return -n if plain(logarithm) == "loggamma" else n * (n + 1) // 2
