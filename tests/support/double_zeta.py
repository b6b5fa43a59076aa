"""L(z | v, w): the derivative at s = 0 of the sum of (z + m v + n w)^-s over m, n >= 0.

It is shifted away from its singularities and then summed by its asymptotic series, in Arb's arithmetic. The
series has no rigorous bound; it is cut off about 45 digits down, and tests/double_gamma checks the result
against other formulas. The shifts are exact, so a singularity or the side of a cut is never in doubt.
"""

import functools
import math
from dataclasses import dataclass
from fractions import Fraction

from flint import acb, acb_poly, arb, ctx, fmpq

from .logarithms import loggamma
from .reference import exact

REACH, TERMS = 18, 70  # the series starts this many of the larger period from the singularities
MOST_SHIFTS = 101_000


@dataclass(frozen=True)
class Rational:
    """An exact complex number."""

    x: Fraction
    y: Fraction = Fraction(0)

    def __add__(self, other):
        return Rational(self.x + other.x, self.y + other.y)

    def __sub__(self, other):
        return Rational(self.x - other.x, self.y - other.y)

    def __mul__(self, other):
        return Rational(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)

    def __truediv__(self, other):
        return self * Rational(other.x / other.norm(), -other.y / other.norm())

    def conjugate(self):
        return Rational(self.x, -self.y)

    def norm(self):
        return self.x**2 + self.y**2

    def ball(self):
        return acb(exact(self.x), exact(self.y))


ONE = Rational(Fraction(1))


def _by_size(periods):
    return sorted(periods, key=Rational.norm)


def in_cone(z, periods):
    """Whether z is -s v - t w, for some real s, t >= 0."""
    point, ratio = z / periods[0], periods[1] / periods[0]
    if ratio.y == 0:
        return point.y == 0 and point.x <= 0
    t = -point.y / ratio.y
    return t >= 0 and point.x + t * ratio.x <= 0


def is_singular(z, periods):
    """Whether z is -m v - n w, for some integers m, n >= 0."""
    point, ratio = z / periods[0], periods[1] / periods[0]
    if ratio.y:
        n = -point.y / ratio.y
    elif point.y == 0 and (whole := -point.x * ratio.x.denominator).denominator == 1:
        n = whole * pow(ratio.x.numerator, -1, ratio.x.denominator) % ratio.x.denominator  # the least
    else:
        return False
    return all(k >= 0 and k.denominator == 1 for k in (n, -point.x - n * ratio.x))


def shifts(z, periods, reach=REACH):
    """How often to add the larger period to z, to bring it `reach` such periods from the cone."""
    small, large = _by_size(periods)
    start, turn = (z / large).ball(), (large / small).ball().sgn()

    def is_near(k):
        along, across = start + k, (start + k) * turn  # with each edge of the cone as the negative axis
        if along.imag * turn.imag > 0 and across.imag * turn.imag < 0:
            return True
        return not all((abs(u) if u.real > 0 else abs(u.imag)) >= reach for u in (along, across))

    low, high = -1, 32
    while is_near(high):
        if high > MOST_SHIFTS:
            raise ArithmeticError("the point is too deep among the singularities")
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if is_near(middle) else (low, middle)
    return high


@functools.cache
def _bernoulli(bits):
    """t / (1 - exp(-t)), by powers of t."""
    return [arb((-1) ** k * fmpq.bernoulli(k) / math.factorial(k)) for k in range(TERMS)]


@functools.lru_cache(maxsize=16)
def _series(ratio, bits):
    """The first three c_k of 1 / ((1 - exp(-t)) (1 - exp(-ratio t))) = sum of c_k t^(k - 2), and the rest."""
    r, terms = ratio.ball(), _bernoulli(bits)
    c = (acb_poly(terms) * acb_poly([term * r ** (k - 1) for k, term in enumerate(terms)])).coeffs()
    return *c[:3], acb_poly([0] + [c[k] * math.factorial(k - 3) for k in range(3, TERMS)])


def _far(z, small, large):
    """The Mellin transform of that expansion, term by term. Unlike the kernels' series, it is not centred."""
    c0, c1, c2, tail = _series(small / large, ctx.prec)
    u, log = (z / large).ball(), z.ball().log()
    return c0 * u * u * (0.75 - log / 2) + c1 * u * (log - 1) - c2 * log + tail(1 / u)


def _loggamma(w):
    return loggamma(w.x, w.y) if w.y >= 0 else loggamma(w.x, -w.y).conjugate()


@functools.lru_cache(maxsize=1 << 12)
def _derivative(z, small, large, bits):
    count = shifts(z, (small, large))
    start, step = z / small, large / small
    first, stride, total = start.ball(), step.ball(), acb(0)
    for k in range(count):  # each step takes out one row of the lattice, which is a Hurwitz zeta function
        w = first + k * stride
        total += w.lgamma() if w.real > 0.5 else _loggamma(start + Rational(Fraction(k)) * step)
    total += count * (
        (first + ((count - 1) * stride - 1) / 2) * small.ball().log() - (2 * arb.pi()).log() / 2
    )
    return total + _far(z + Rational(Fraction(count)) * large, small, large)


def derivative_at_zero(z, periods):
    """L at Arb's working precision, for Rationals. A cut is taken from above."""
    if is_singular(z, periods):
        raise ArithmeticError(f"{z} is a singularity")
    return _derivative(z, *_by_size(periods), ctx.prec)
