"""True derivatives, from Arb's Taylor series of 1/Gamma at exact sums of the arguments.

Nothing here avoids a cancellation: the precision is raised until the balls are small.
"""

import itertools
import math
import sys

import numpy as np
from flint import acb, acb_series, arb, ctx

from barnesg import _ufuncs

TOLERANCE = 1e-13
PRECISIONS = [192, 1280, 2560, 5120, 10240, 20480]


def derivative(name, orders, *arguments):
    """Ours, in the arguments' common type."""
    dtype = np.result_type(*arguments, 1.0)
    return _ufuncs._differentiate(name, tuple(orders), *(np.asarray(x, dtype) for x in arguments))


def orders_up_to(depth, count):
    return [orders for orders in itertools.product(range(depth + 1), repeat=count) if sum(orders) <= depth]


# Series about a point, in one variable


def rgamma(w):
    return acb_series([w, 1]).rgamma()


class OnPole(Exception):
    pass


def gamma(w):
    if w.is_exact() and w.contains_integer() and w.real <= 0:
        raise OnPole
    return 1 / rgamma(w)


def digamma(w):
    return (series := gamma(w)).derivative() / series


def dlogbarnesg(w):
    z = acb_series([w, 1])
    return (z - 1) * digamma(w) - z + (1 + (2 * arb.pi()).log()) / 2


def loggamma(w):
    """Up to a constant, like the next."""
    return digamma(w).integral()


def logbarnesg(w):
    return dlogbarnesg(w).integral()


def barnesg(w):
    if w.real > -100:
        return w.barnes_g() * logbarnesg(w).exp()
    # Arb's own is of no use far to the left. G(w + 1) = Gamma(w) G(w) and the reflection of Gamma give this.
    n = (-w.real).floor()
    d = w + n
    sign = (n * (n + 1) / 2).cos_pi()
    value = (2 - w).barnes_g() * d.barnes_g() / (2 - d).barnes_g() * sign * (d.sin_pi() / arb.pi()) ** n
    return value * logbarnesg(w).exp()


def dilog(w):
    """Up to a constant, and above the cut."""
    if w == 1:
        raise OnPole
    z = acb_series([w, 1])
    logarithm = (1 - z).log()
    if w.imag == 0 and w.real > 1:
        logarithm -= acb(0, 2 * arb.pi())
    return (-logarithm / z).integral()


def identity(w):
    return acb_series([w, 1])


def log(w):
    if w == 0:
        raise OnPole
    return identity(w).log()


def gammaln_remainder(w):
    return loggamma(w) - (identity(w) - 0.5) * log(w) + identity(w)


def digamma_remainder(w):
    return digamma(w) - log(w)


# Series in all the arguments, as {orders: coefficient}


class Expansion:
    def __init__(self, arguments, depth):
        self.arguments = [x if isinstance(x, acb) else acb(complex(x)) for x in arguments]
        self.orders = orders_up_to(depth, len(arguments))

    def term(self, function, *slopes, plus=0):
        """function(plus + the sum of slopes times arguments)."""
        series = function(sum(s * x for s, x in zip(slopes, self.arguments, strict=True)) + plus)
        return {
            orders: series[sum(orders)]
            * (math.factorial(sum(orders)) // math.prod(map(math.factorial, orders)))
            * math.prod(s**k for s, k in zip(slopes, orders, strict=True))
            for orders in self.orders
        }

    def sum(self, added, subtracted=()):
        return {k: sum(t[k] for t in added) - sum(t[k] for t in subtracted) for k in self.orders}

    def product(self, first, *others):
        for other in others:
            first = {
                (i, j): sum(first[s, t] * other[i - s, j - t] for s in range(i + 1) for t in range(j + 1))
                for i, j in self.orders
            }
        return first


def alone(function):
    return lambda e: e.term(function, 1)


def difference(function):
    return lambda e: e.sum([e.term(function, 1, 1)], [e.term(function, 1, 0)])


def second_difference(e):
    z, za, zb, zab = (e.term(logbarnesg, 1, a, b) for b in (0, 1) for a in (0, 1))
    return e.sum([zab, z], [za, zb])


def logbeta(e):
    return e.sum([e.term(loggamma, 1, 0), e.term(loggamma, 0, 1)], [e.term(loggamma, 1, 1)])


def binomln(e):
    return e.sum(
        [e.term(loggamma, 1, 0, plus=1)], [e.term(loggamma, 0, 1, plus=1), e.term(loggamma, 1, -1, plus=1)]
    )


def poissonln(e):
    power = e.product(e.term(identity, 1, 0), e.term(log, 0, 1))
    return e.sum([power], [e.term(identity, 0, 1), e.term(loggamma, 1, 0, plus=1)])


def multigammaln(e):
    """Term by term if d is small. It is a constant."""
    d = e.arguments[1].real
    if d <= 8:
        return e.sum([e.term(loggamma, 1, 0, plus=-j / 2) for j in range(int(float(d)))])
    odd = (d / 2).floor()
    starts = [e.term(logbarnesg, 1, 0, plus=c) for c in (1 - (d - odd), 0.5 - odd)]
    return e.sum([e.term(logbarnesg, 1, 0, plus=c) for c in (1, 0.5)], starts)


EXPANSIONS = {
    **{
        f.__name__: alone(f)
        for f in (loggamma, digamma, logbarnesg, dlogbarnesg, gamma, rgamma, barnesg, dilog)
    },
    "gammaln": alone(loggamma),
    "barnesgln": alone(logbarnesg),
    "loggamma_diff": difference(loggamma),
    "digamma_diff": difference(digamma),
    "logbarnesg_diff": difference(logbarnesg),
    "logbarnesg_diff2": second_difference,
    "logbeta": logbeta,
    "betaln": logbeta,
    "binomln": binomln,
    "multigammaln": multigammaln,
    "gammaln_remainder": alone(gammaln_remainder),
    "digamma_remainder": alone(digamma_remainder),
    "poissonln": poissonln,
    "poch": lambda e: e.product(e.term(gamma, 1, 1), e.term(rgamma, 1, 0)),
    "beta": lambda e: e.product(e.term(gamma, 1, 0), e.term(gamma, 0, 1), e.term(rgamma, 1, 1)),
    "binom": lambda e: e.product(
        e.term(gamma, 1, 0, plus=1), e.term(rgamma, 0, 1, plus=1), e.term(rgamma, 1, -1, plus=1)
    ),
}


def true_derivatives(name, arguments, depth, relative=False):
    """{orders: (g, allowed error)} for the orders from 1 to `depth`, or None if a term is on a pole.

    The error allowed is the documented one, or with `relative` the same share of |g| alone.
    """
    if (
        isinstance(arguments[0], complex) and arguments[0].imag == 0 and np.signbit(arguments[0].imag)
    ):  # Arb has no signed zero
        above = true_derivatives(name, [x.conjugate() for x in arguments], depth, relative)
        return above and {
            orders: (g.conjugate(exact=True), allowed) for orders, (g, allowed) in above.items()
        }
    saved = ctx.cap
    try:
        ctx.cap = depth + 4
        for precision in PRECISIONS:
            with ctx.workprec(precision):
                found = _attempt(name, arguments, depth, relative)
            if found:
                return found
    except OnPole:
        return None
    finally:
        ctx.cap = saved
    raise ArithmeticError(f"Arb cannot resolve {name} at {arguments}")


def _attempt(name, arguments, depth, relative):
    e = Expansion(arguments, depth + 1)
    try:
        terms = EXPANSIONS[name](e)
    except (ValueError, ZeroDivisionError):  # a divisor's ball holds 0
        return None
    g = {orders: acb(term) * math.prod(map(math.factorial, orders)) for orders, term in terms.items()}
    found = {}
    for orders in orders_up_to(depth, len(arguments))[1:]:
        size = abs(g[orders])
        for k, x in enumerate([] if relative else e.arguments):
            size += abs(x * g[tuple(n + (i == k) for i, n in enumerate(orders))])
        allowed = TOLERANCE * size + math.ulp(0.0)
        if not (allowed.is_finite() and g[orders].rad() + allowed.rad() < allowed / 100):
            return None
        found[orders] = g[orders], allowed
    return found


def loops():
    """Each name that has a series, with False for its real loop and True for its complex one."""
    return [
        (name, is_complex)
        for name in EXPANSIONS
        for is_complex in (False, True)
        if not is_complex or any(loop.endswith("D") for loop in getattr(_ufuncs, name).types)
    ]


def error_share(got, true, allowed, largest=sys.float_info.max):
    """The error over what is allowed. An infinity stands for any number beyond the range."""
    got = complex(got)
    if math.isnan(got.real) or math.isnan(got.imag):
        return math.inf
    with ctx.workprec(128):
        errors = [
            (largest - math.copysign(1, ours) * part).max(0) if math.isinf(ours) else ours - part
            for ours, part in [(got.real, true.real), (got.imag, true.imag)]
        ]
        return float((abs(acb(*errors)) / allowed).mid())


def may_be_nan(name, orders, point):
    """The two regions that the manual names."""
    if name in ("poch", "beta", "binom"):
        return max(abs(x.imag) for x in point) > 1e18
    if name != "logbarnesg_diff2" or orders not in [(2, 0, 0), (4, 0, 0)]:
        return False
    z, a, b = point
    return z.real > 0 and abs(z - math.floor(z.real) - 0.5) < 1e-12 and max(a.real, b.real) < -1e15
