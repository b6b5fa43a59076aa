"""The remainders of Stirling's formula, and the Poisson log-probability."""

import functools

import numpy as np
from flint import acb, arb, ctx

from .. import seams as shapes
from ..constants import constant
from ..logarithms import loggamma, polygamma
from ..reference import exact, fractions, is_quad, refined
from ..samples import EVERYWHERE, across
from .digamma import ZERO_ALLOWANCE, is_beside_zero, relative_bound

NAMES = ("gammaln_remainder", "digamma_remainder", "poissonln")
POINTS = 40
SERIES_FROM = 2**40


def remainder(order, x):
    """That of ln Gamma (order 0) or of psi (order 1), for a Fraction x > 0, at the working precision."""
    z = exact(x)
    if x >= SERIES_FROM:  # the error of either series is below its next term (DLMF 5.11.ii)
        terms = [
            arb.bernoulli(n) / n * (-1 / z**n if order else z ** (1 - n) / (n - 1)) for n in range(2, 14, 2)
        ]
        return sum(terms[:-1]) - order / (2 * z) + arb(0, abs(terms[-1]).upper())
    if order:
        return z.digamma() - z.log()
    return z.lgamma() - (z - 0.5) * z.log() + z - (2 * arb.pi()).log() / 2


def _poisson(k, mean):
    if k == 0:
        return -exact(mean)
    if k < SERIES_FROM:
        return exact(k) * exact(mean).log() - exact(mean) - loggamma(k + 1, 0).real
    ratio = exact(mean) / exact(k)
    return exact(k) * (ratio.log() + 1 - ratio) - (2 * arb.pi() * exact(k)).log() / 2 - remainder(0, k)


def true_value(name, point):
    if name == "poissonln":
        k, mean = (fractions(x)[0] for x in point)
        return refined(lambda: acb(_poisson(k, mean)))
    return refined(lambda: acb(remainder(NAMES.index(name), fractions(point)[0])))


def nominal_bound(name, dtype):
    return 2


def bound(name, point, dtype, true):
    return relative_bound(nominal_bound(name, dtype), true, dtype)


def allowance(name, point, dtype, true):
    """1e-28 (|k df/dk| + |mean df/dmean|). Only poissonln has zeros, and only for k < 0."""
    if name != "poissonln":
        return arb(0)
    k, mean = (fractions(x)[0] for x in point)
    with ctx.workprec(768):
        change = abs(exact(k) * (exact(mean).log() - polygamma(0, k + 1, 0).real)) + abs(exact(k - mean))
    if is_quad(dtype):
        return ZERO_ALLOWANCE * change + bound(name, point, dtype, true)
    return ZERO_ALLOWANCE * change if k < 0 and is_beside_zero(true, change) else arb(0)


def in_domain(name, *arguments):
    return arguments[0] > 0 if name != "poissonln" else (arguments[0] > -1) & (arguments[1] > 0)


def _positive(recipe, d):
    return np.abs(recipe(d))


SIZES = {label: functools.partial(_positive, recipe) for label, recipe in EVERYWHERE.items()} | {
    "0 to 1": lambda d: d.uniform(0, 1),
    "0 to 20": lambda d: d.uniform(0, 20),
    "whole": lambda d: np.floor(d.one_of(d.uniform(1, 9), d.binades(0, 20))),
    "20 to 2^20": lambda d: d.binades(4, 20),
}
MEANS = {
    "equal": lambda d, k: d.beside(np.abs(k)),
    "within its spread": lambda d, k: np.abs(k + np.sqrt(np.abs(k)) * d.uniform(-4, 4)),
    "in proportion": lambda d, k: np.abs(k) * d.one_of(d.uniform(0.75, 1.25), d.binades(-3, 3)),
    "unrelated": lambda d, k: d.one_of(np.abs(d.bits()), d.binades(-9, 9)),
}


def _with_mean(count, mean, d):
    k = count(d)
    return k, mean(d, k)


def _negative(d):
    return -d.one_of(d.uniform(0, 1), d.binades(-d.digits, 0), d.small(), 1 - d.binades(-d.digits, -1))


def _beside_zeros(d):
    """Newton's method on k t - exp(t) = ln Gamma(k + 1), for t = ln(mean)."""
    k = -d.one_of(d.uniform(0, 0.98), d.binades(-40, -1)).astype(d.dtype).astype(np.longdouble)
    with ctx.workprec(128):
        words = [(f := exact(x + 1).lgamma(), float(f)) for x in k]
        level = np.array([np.longdouble(hi) + float(f - hi) for f, hi in words])
    t = np.zeros_like(k)
    for _ in range(50):
        t -= (k * t - np.exp(t) - level) / (k - np.exp(t))
    return k, d.beside(np.exp(t))


def regions(name, dtype):
    if name != "poissonln":
        return SIZES
    counts = SIZES | {"negative": _negative}
    recipes = {
        f"{size}, mean {kind}": functools.partial(_with_mean, count, mean)
        for size, count in counts.items()
        for kind, mean in MEANS.items()
    }
    return recipes | {"none": lambda d: (np.zeros(d.n), np.abs(d.bits())), "beside zeros": _beside_zeros}


def _range_ends(d):
    """Where a long double leaves the range of the vector kernels, and the ends of the dtype's own."""
    ends = [-constant("FITTING_EXPONENT"), constant("FITTING_EXPONENT"), d.bottom + d.digits, d.top - 1]
    return np.minimum(d.beside(np.ldexp(d.integers(1, 2), d.rng.choice(ends, d.n))), np.finfo(d.dtype).max)


def _poisson_seams(dtype):
    start = constant("POISSON_SERIES_FROM", dtype)

    def edge(d, k):
        return d.beside(k * (1 + d.signs() * constant("POISSON_SERIES_REACH")))

    def near(d, k):
        return d.one_of(*(MEANS[kind](d, k) for kind in ("equal", "within its spread")), edge(d, k))

    pieces = np.array([*shapes.PIECES, constant("MIRRORED_PIECES_BELOW")]) - 1
    seams = {
        "pieces": (lambda d: d.beside(d.rng.choice(pieces, d.n)), near),
        "start of the series": (lambda d: d.beside(start), near),
        "reach of the series": (lambda d: start * d.one_of(d.binades(0, 9), d.binades(0, d.top - 14)), edge),
        "k = mean": (lambda d: d.binades(0, d.top), MEANS["equal"]),
        "ends of the range": (_range_ends, lambda d, k: d.one_of(near(d, k), _range_ends(d))),
        "mean at an end of the range": (SIZES["0 to 20"], lambda d, k: _range_ends(d)),
        "overflow": (
            lambda d: d.binades(d.top - 14, d.top),
            lambda d, k: k * np.exp(-(d.binades(d.top - 1, d.top) / k)),
        ),
    }
    return {
        label: lambda d, pair=pair: _with_mean(*pair, d.resized(6 * d.n)) for label, pair in seams.items()
    }


def seams(name, dtype):
    if name == "poissonln":
        return _poisson_seams(dtype)
    own = across({"pieces": shapes.Points(shapes.PIECES + shapes.TINY + shapes.RESCALED)})
    return own | {"ends of the range": lambda d: _range_ends(d.resized(6 * d.n))}
