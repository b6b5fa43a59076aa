"""What docs/examples/log_densities.py must give in every library, from Arb and from closed forms."""

import functools
import inspect
import itertools
import math
import types
from math import inf, nan
from pathlib import Path

import numpy as np
from flint import arb, ctx

from support.reference import exact

FILE = Path(__file__).parents[2] / "docs" / "examples" / "log_densities.py"
FEW = 4  # eps
BITS = 500


def load(arrays="numpy", special="barnesg"):
    """The file as a module, with its two imports swapped as a user would swap them."""
    source = FILE.read_text(encoding="utf-8")
    for old, new, name in ("numpy", arrays, "xp"), ("barnesg", special, "special"):
        before, after = source.split(f"\nimport {old} as {name}\n")
        source = f"{before}\nimport {new} as {name}\n{after}"
    module = types.ModuleType(f"log_densities_{arrays.split('.')[0]}")
    exec(compile(source, FILE, "exec"), vars(module))
    return module


def log_power(base, exponent):
    """With 0**0 = 1."""
    if exponent == 0:
        return arb(0)
    if base == 0:
        return arb.neg_inf() if exponent > 0 else arb.pos_inf()
    return exponent * base.log()


def log_rising(a, k):
    """ln((a)_k / k!)"""
    return (a + k).lgamma() - a.lgamma() - (k + 1).lgamma()


def dirichlet_multinomial(k, a):
    return sum(map(log_rising, a, k)) - log_rising(sum(a), sum(k))


def shape_equation(a, x):
    return a.digamma() - a.log() + (sum(x) / len(x)).log() - sum(y.log() for y in x) / len(x)


def log_choose(n, k):
    return log_rising(n - k + 1, k)


TEXTBOOK = {
    "poisson": lambda k, m: log_power(m, k) - m - (k + 1).lgamma(),
    "poisson_log": lambda k, t: k * t - t.exp() - (k + 1).lgamma(),
    "hypergeometric": lambda k, total, good, draws: (
        log_choose(good, k) + log_choose(total - good, draws - k) - log_choose(total, draws)
    ),
    "binomial": lambda k, n, p: log_choose(n, k) + log_power(p, k) + log_power(1 - p, n - k),
    "negative_binomial": lambda k, r, m: (
        log_rising(r, k) + log_power(r / (r + m), r) + log_power(m / (r + m), k)
    ),
    "beta_binomial": lambda k, n, a, b: dirichlet_multinomial([k, n - k], [a, b]),
    "dirichlet_multinomial": dirichlet_multinomial,
    "gamma_density": lambda x, a: log_power(x, a - 1) - x - a.lgamma(),
    "beta_density": lambda x, a, b: (
        log_power(x, a - 1) + log_power(1 - x, b - 1) + log_rising(a, b) + (b + 1).lgamma() - b.lgamma()
    ),
    "student_t": lambda x, v: (
        ((v + 1) / 2).lgamma()
        - (v / 2).lgamma()
        - (arb.pi() * v).log() / 2
        - (v + 1) / 2 * (x * x / v).log1p()
    ),
    "gamma_entropy": lambda a: a + a.lgamma() + (1 - a) * a.digamma(),
    "gamma_shape_equation": shape_equation,
}

SHAPES = (1e-20, 0.3, 1, 2.5, 1000.1, 1e9 / 7, 5e18)
TOTALS = (0, 1, 7, 1000, 10**6, 10**15)
SHARES = (0, 1e-20, 1e-9, 0.3, 0.5, 1 - 1e-9, 1)
SHAPE_PAIRS = list(itertools.product(SHAPES, SHAPES))


def counts(mean, most=2**53):
    """The edges, and counts in the bulk."""
    return {min(most, int(k)) for k in (0, 1, mean, mean + 2 * mean**0.5, 3 * mean, most)}


POINTS = {
    "poisson": [(k, m) for m in (0, *SHAPES) for k in counts(m)],
    "poisson_log": [(k, math.log(m)) for m in SHAPES for k in counts(m)]
    + [(k, t) for t in (-750, -100, -1e-20, 1e-20) for k in (0, 1, 1000)],
    "hypergeometric": [
        (max(k, draws + good - total), total, good, draws)
        for total in (*TOTALS, 10**12)
        for good, draws in itertools.product(
            {0, min(3, total), total // 3, max(total - 3, 0), total}, repeat=2
        )
        for k in counts(good * draws / max(total, 1), min(good, draws))
    ],
    "binomial": [(k, n, p) for n in TOTALS for p in SHARES for k in counts(n * p, n)],
    "negative_binomial": [(k, r, m) for r in SHAPES for m in (0, *SHAPES) for k in counts(m)],
    "beta_binomial": [
        (k, n, a, b) for n in TOTALS for a, b in SHAPE_PAIRS for k in counts(n * a / (a + b), n)
    ],
    "dirichlet_multinomial": [([n, 0, 2 * n], [a, b, 2 * a]) for n in TOTALS for a, b in SHAPE_PAIRS],
    "gamma_density": [(x, a) for a in SHAPES for x in (0, a + a**0.5, *SHAPES)],
    "beta_density": [(x, a, b) for a, b in SHAPE_PAIRS for x in (a / (a + b), *SHARES)],
    "student_t": [(x, v) for v in SHAPES for x in (0, -1.5, *SHAPES)],
    "gamma_entropy": [(a,) for a in SHAPES],
    "gamma_shape_equation": [(a, [b, b * (1 + a**-0.5), b / (1 + a**-0.5)]) for a, b in SHAPE_PAIRS],
}
# Sums and products of these wrap round in 8 bits.
SMALL_INTEGERS = {
    "poisson": [(127, 127), (0, 0)],
    "poisson_log": [(127, 5), (127, -1.5), (0, 0)],
    "hypergeometric": [(100, 127, 120, 105), (0, 127, 0, 127)],
    "binomial": [(127, 127, 1), (0, 127, 0), (100, 127, 0.7)],
    "negative_binomial": [(127, 127, 127), (0, 1, 0)],
    "beta_binomial": [(100, 127, 127, 127), (0, 0, 1, 1)],
    "dirichlet_multinomial": [([127, 0, 127, 127], [127, 1, 127, 127])],
    "gamma_density": [(127, 127), (0, 1), (127, 0.5)],
    "beta_density": [(0.4, 127, 127), (0, 1, 127), (1, 127, 1)],
    "student_t": [(127, 127), (0, 1)],
    "gamma_entropy": [(127,), (1,)],
    "gamma_shape_equation": [(127, [127, 120, 100])],
}
# Integers that a float would round, beside floats of either precision.
LARGE_INTEGERS = {
    "poisson": [(2**60 + 2**31 + 100, 2.0**60)],
    "poisson_log": [(10**18 + 1, math.log(1e18))],
    "binomial": [(123456786, 123456789, 1 - 3 / 123456789), (3, 10**12 + 1, 3e-12), (2**62, 2**62 + 3, 0.5)],
    "hypergeometric": [(3, 5 * 10**18 + 1, 5, 5 * 10**18 - 2), (2**62 - 5, 2**62 + 1, 2**62 - 2, 2**62 - 3)],
    "negative_binomial": [(10**18 + 1, 0.3, 7e17), (123456789, 1e15, 123450000.0)],
    "beta_binomial": [(123456786, 123456789, 1e8, 2.5), (10**17, 10**17 + 3, 1e17, 2.5)],
}
# Arguments, and the exact result. The first of each list is an ordinary point, and has no result here.
EDGES = {
    "poisson": [
        ((2, 1.5), None),
        *(((k, m), -inf) for k, m in [(-1, 1), (-2.5, 1), (0.5, 1), (inf, 1), (2, 0), (2, inf), (0, inf)]),
        *(((k, m), nan) for k, m in [(2, -1), (-1, -1), (nan, 1), (2, nan)]),
    ],
    "poisson_log": [
        ((2, 1.5), None),
        *(((k, t), -inf) for k, t in [(-1, 1), (-1, -1), (0.5, 1), (inf, 1), (2, -inf), (2, inf), (0, 710)]),
        ((0, -inf), 0),
        *(((k, t), nan) for k, t in [(nan, 1), (0, nan)]),
    ],
    "binomial": [
        ((2, 5, 0.25), None),
        *(((k, 5, p), -inf) for k, p in [(-1, 0.5), (6, 0.5), (0.5, 0.5), (inf, 0.5), (1, 0), (4, 1)]),
        *(((0, n, p), nan) for n, p in [(-1, 0.5), (2.5, 0.5), (inf, 0.5), (5, -0.5), (5, 1.5), (5, nan)]),
        ((nan, 5, 0.5), nan),
    ],
    "hypergeometric": [
        ((2, 9, 4, 5), None),
        *(((k, 9, 6, 5), -inf) for k in (-1, 1, 2.5, 6, inf)),
        ((5, 9, 4, 6), -inf),
        *(
            ((2, *x), nan)
            for x in [(9, 10, 5), (9, 4, 10), (9, -1, 5), (9, 4, -1), (9.5, 4, 5), (inf, inf, 5)]
        ),
        ((nan, 9, 4, 5), nan),
    ],
    "negative_binomial": [
        ((2, 0.25, 1), None),
        *(((k, r, 1), -inf) for k in (-1, -0.25, 0.5, inf) for r in (0.25, inf)),
        *(((2, r, m), -inf) for r in (0.25, inf) for m in (0, inf)),
        ((0, inf, 3), -3),
        ((0, inf, 0), 0),
        *(((2, r, m), nan) for r, m in [(0, 1), (-1, 1), (nan, 1), (1, -1), (1, nan)]),
        ((nan, 1, 1), nan),
    ],
    "beta_binomial": [
        ((2, 5, 1.5, 2), None),
        *(((k, 5, 1, 1), -inf) for k in (-1, 7, 0.5, inf)),
        *((x, -inf) for x in [(4, 5, inf, 1), (1, 5, 1, inf), (7, 5, inf, inf)]),
        *((x, 0) for x in [(5, 5, inf, 1), (0, 5, 1, inf), (0, 0, inf, inf)]),
        *(
            ((2, *x), nan)
            for x in [(-1, 1, 1), (2.5, 1, 1), (5, 0, 1), (5, 1, -1), (5, nan, 1), (5, inf, inf)]
        ),
        ((nan, 5, 1, 1), nan),
    ],
    "dirichlet_multinomial": [
        (([2, 0, 1], [1, 2, 3]), None),
        *((([2, k, 1], [1, 2, 3]), -inf) for k in (-1, 0.5, inf)),
        (([2, 0, 1], [inf, 2, 3]), -inf),
        (([2, 0, 0], [inf, 2, 3]), 0),
        *((([2, 0, 0], [inf, a, 3]), nan) for a in (0, -1, inf, nan)),
        (([2, nan, 1], [1, 2, 3]), nan),
    ],
    "gamma_density": [
        ((2, 3), None),
        *(((x, a), -inf) for x in (-2, inf, -inf) for a in (0.5, 1, 3, inf)),
        *(((x, a), -inf) for x, a in [(0, 3), (0, inf), (2, inf)]),
        ((0, 0.5), inf),
        *(((x, a), nan) for x, a in [(2, 0), (-2, -1), (2, nan), (nan, 3)]),
    ],
    "beta_density": [
        ((0.25, 2, 3), None),
        *(((x, a, a), -inf) for x in (-0.5, 1.5, inf) for a in (0.5, 1, 2, inf)),
        *((x, -inf) for x in [(0, 2, 0.5), (1, 0.5, 2), (0.5, inf, 2), (0.5, 2, inf), (1, inf, 2)]),
        *((x, inf) for x in [(0, 0.5, 2), (1, 2, 0.5), (0, 1, inf), (1, inf, 1)]),
        *((x, nan) for x in [(0.5, 0, 1), (0.5, 1, -1), (0.5, nan, 1), (0.5, inf, inf), (nan, 1, 1)]),
    ],
    "student_t": [
        ((2, 3), None),
        *(((x, v), -inf) for x in (inf, -inf) for v in (3, inf)),
        *(((x, v), nan) for x, v in [(2, 0), (2, -1), (2, nan), (nan, 3), (nan, inf)]),
    ],
    "gamma_entropy": [((2,), None), ((inf,), inf), *(((a,), nan) for a in (0, -1, nan))],
    "gamma_shape_equation": [
        ((2, [1, 2, 2]), None),
        ((2, [0, 2, 2]), inf),
        ((inf, [2, 2, 2]), 0),
        *(((a, [x, 2, 2]), nan) for a, x in [(0, 1), (-1, 1), (nan, 1), (2, -1), (2, inf), (2, nan)]),
    ],
}
# Closed forms, which hold to a relative error: arguments, the value, and the slopes in all but the counts.
EULER, LN2, NORMAL = np.euler_gamma, math.log(2), -math.log(2 * math.pi) / 2
CLOSED_FORMS = [
    ("poisson_log", (2, -750.0), -1500 - LN2, [2]),
    ("poisson_log", (0, -50.0), -math.exp(-50), [-math.exp(-50)]),
    ("poisson_log", (0, -inf), 0, [0]),
    ("binomial", (0, 5, 0.0), 0, [-5]),
    ("binomial", (5, 5, 1.0), 0, [5]),
    ("negative_binomial", (2, inf, 3.0), math.log(4.5) - 3, [0, -1 / 3]),
    ("negative_binomial", (0, 2.0, 0.0), 0, [0, -1]),
    ("negative_binomial", (0, 2.0**-52, 1.0), -52 * LN2 / 2**52, [1 - 52 * LN2, -(2.0**-52)]),
    ("gamma_density", (2.0, 2.0**-60), -61 * LN2 - 2, [-1.5, 2.0**60]),
    ("gamma_density", (0.0, 1.0), 0, [-1, -inf]),
    ("gamma_density", (1.0, 1.0), -1, [-1, EULER]),
    ("beta_density", (0.0, 1.0, 4.0), 2 * LN2, [-3, -inf, 0.25]),
    ("beta_density", (1.0, 4.0, 1.0), 2 * LN2, [3, 0.25, -inf]),
    ("student_t", (2.0, inf), NORMAL - 2, [-2, 0]),
    ("student_t", (0.0, 1.0), -math.log(math.pi), [0, LN2 - 0.5]),
    ("student_t", (-(2.0**100), 1.0), -math.log(math.pi) - 200 * LN2, [2.0**-99, 0.5 - 99 * LN2]),
]
POINTS["student_t"] += [(x, v) for x in (1e200, -1e300) for v in (1e-20, 3, 5e18)]
COUNTS = ("k", "n", "total", "good", "draws")


def free(name):
    """The positions of the arguments that have slopes."""
    return [i for i, x in enumerate(inspect.signature(TEXTBOOK[name]).parameters) if x not in COUNTS]


def columns(points, dtype):
    return [np.array(column, dtype) for column in zip(*points, strict=True)]


def grid(name, dtype):
    """The arguments of one call at all the points. Single precision has a narrower range."""
    least, most = (1e-10, 2e8) if dtype == "float32" else (0, inf)
    return columns(
        [p for p in POINTS[name] if all(x == 0 or least < abs(x) < most for x in np.hstack(p))], dtype
    )


def typed(point, integers, floats):
    """The arguments of a call at one point."""
    return [np.array([x], floats if isinstance(x, float) else integers) for x in point]


class Truth:
    """A function at one point, with what the manual promises of it. A place is (argument, element)."""

    def __init__(self, name, point, eps):
        self.name, self.eps = name, arb(eps)
        self.is_list = [isinstance(x, tuple) for x in point]
        self.lists = [[exact(y) for y in (x if isinstance(x, tuple) else [x])] for x in point]
        self.places = [(i, j) for i in free(name) for j in range(len(self.lists[i]))]
        sizes = np.abs(np.hstack(point).astype(float))
        self.logs = 1 + np.abs(np.log(sizes[sizes > 0])).sum()
        self.value = self.moved()

    def at(self, place):
        return self.lists[place[0]][place[1]]

    def moved(self, *steps):
        lists = [list(x) for x in self.lists]
        for (i, j), step in steps:
            lists[i][j] += step
        return TEXTBOOK[self.name](
            *(x if many else x[0] for x, many in zip(lists, self.is_list, strict=True))
        )

    def effect(self, function):
        """How far the parameters' last bits move a function of the steps."""
        centre = function()
        changes = [abs(function((place, -self.at(place) * self.eps)) - centre) for place in self.places]
        return sum(change for change in changes if change.is_finite())

    @functools.cached_property
    def allowed(self):
        scale = abs(self.value) + (self.name != "gamma_shape_equation") * self.logs
        if self.name == "hypergeometric":  # the last bit of p
            (k,), (total,), (good,), (draws,) = self.lists
            scale += abs(k - good * draws / total.max(1))
        return FEW * (self.eps * scale + self.effect(self.moved))

    @functools.cache  # noqa: B019
    def slope(self, place):
        """The slope, and its allowed error. The step leads into the support from either end."""
        x = self.at(place)
        step = (-x if x != 0 else arb(1)) * arb(2) ** (-BITS // 3)

        def quotient(*steps):
            return (self.moved(*steps, (place, step)) - self.moved(*steps)) / step

        slope = quotient()
        error = self.eps * (abs(slope) + self.logs / (abs(x) if x != 0 else 1)) + self.effect(quotient)
        return slope, FEW * error + self.allowed / (abs(x) if x != 0 else 1)


_truth = functools.cache(Truth)


def assert_right(name, arguments, dtype, values, slopes=None):
    """The first axis of each array runs over the points. There is a slope for each free argument."""
    assert values.dtype == dtype and values.shape == (len(arguments[0]),) and values.size
    with ctx.workprec(BITS):
        for row, got in enumerate(values.tolist()):
            point = tuple(tuple(x[row].tolist()) if x.ndim > 1 else x[row].item() for x in arguments)
            true = _truth(name, point, float(np.finfo(dtype).eps))
            if not true.value.is_finite():
                assert got == float(true.value.mid()), point
                continue
            assert abs(got - true.value) <= true.allowed, (point, got, true.value.str(17))
            for i, j in true.places if slopes else []:
                slope, allowed = true.slope((i, j))
                found = np.ravel(slopes[free(name).index(i)][row])[j].item()
                is_right = abs(found - slope) <= allowed if slope.is_finite() else found == -inf
                assert is_right, (point, i, found, slope.str(17))


def edges(name, dtype):
    """The arguments of one call at all the edges, and its results but for the first."""
    points, results = zip(*EDGES[name], strict=True)
    return columns(points, dtype), np.array(results[1:], dtype)
