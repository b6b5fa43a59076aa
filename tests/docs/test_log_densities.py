"""The table of log-densities in docs/recipes.md, evaluated as it is printed, against Arb."""

import itertools
import re
from fractions import Fraction
from pathlib import Path

import numpy as np
import pages
import pytest
from flint import arb, ctx

from support.reference import exact

PAGE = Path(__file__).parents[2] / "docs" / "recipes.md"
ROW = re.compile(r"^\| `((\w+)\(.*?\))`.*? \| `(.*?)` \|(?: `(.*?)`)? \|$", re.M)
ROWS = ROW.findall(PAGE.read_text(encoding="utf-8"))
FEW = 4  # eps


@pytest.fixture(scope="module")
def printed():
    namespace = {}
    exec(pages.blocks(PAGE)[0][2], namespace)
    for call, _, value, steps in ROWS:
        exec(f"def {call}:\n    {steps}\n    return {value}", namespace)
    return namespace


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


TEXTBOOK = {
    "poisson": lambda k, m: log_power(m, k) - m - (k + 1).lgamma(),
    "binomial": lambda k, n, p: log_rising(n - k + 1, k) + log_power(p, k) + log_power(1 - p, n - k),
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
COUNTS = ("k", "n")


def as_balls(x):
    return [as_balls(y) for y in x] if np.ndim(x) else exact(Fraction(x.item()))


def allowed_error(name, arguments, true, eps):
    """What the page promises."""
    balls, names = list(map(as_balls, arguments)), TEXTBOOK[name].__code__.co_varnames
    sizes = np.abs(np.hstack(arguments).astype(float))
    scale = abs(true) + (name != "gamma_shape_equation") * (1 + np.abs(np.log(sizes[sizes > 0])).sum())
    effect = arb(0)
    for i, x in enumerate(balls):
        for j in range(np.size(arguments[i]) * (names[i] not in COUNTS)):
            moved = [y * (1 - eps * (k == j)) for k, y in enumerate(x)] if np.ndim(x) else x * (1 - eps)
            change = abs(TEXTBOOK[name](*balls[:i], moved, *balls[i + 1 :]) - true)
            effect += change if change.is_finite() else 0
    return FEW * (eps * scale + effect)


def assert_keeps_its_digits(function, name, arguments, dtype):
    with np.errstate(divide="ignore", invalid="ignore"):
        got = np.asarray(function(*arguments))
    assert got.dtype == dtype
    with ctx.workprec(400):
        true = TEXTBOOK[name](*map(as_balls, arguments))
        if true.is_finite():
            allowed = allowed_error(name, arguments, true, exact(np.finfo(dtype).eps))
            assert abs(arb(float(got)) - true) <= allowed, (arguments, got, true)
        else:
            assert got == float(true.mid()), (arguments, true)


def test_the_table_has_every_row():
    assert [name for _, name, _, _ in ROWS] == list(TEXTBOOK)


@pytest.mark.parametrize("name", TEXTBOOK)
def test_ordinary_and_huge_arguments_and_edges(name, printed):
    for point in POINTS[name]:
        assert_keeps_its_digits(printed[name], name, [np.array(x, float) for x in point], float)


@pytest.mark.parametrize("name", TEXTBOOK)
def test_float32(name, printed):
    points = [
        point for point in POINTS[name] if all(x == 0 or 1e-10 < abs(x) < 2e6 for x in np.hstack(point))
    ]
    assert points
    for point in points:
        assert_keeps_its_digits(printed[name], name, [np.array(x, "f") for x in point], "f")


@pytest.mark.parametrize("name", TEXTBOOK)
@pytest.mark.parametrize("code", np.typecodes["AllInteger"])
def test_integers(name, code, printed):
    for point in SMALL_INTEGERS[name]:
        arguments = [np.array(x, float if isinstance(x, float) else code) for x in point]
        assert_keeps_its_digits(printed[name], name, arguments, float)


def test_the_plain_formula_would_fail(printed):
    def plain(k, m):
        return k * np.log(m) - m - printed["gammaln"](k + 1)

    with pytest.raises(AssertionError):
        assert_keeps_its_digits(plain, "poisson", [np.array(1e6), np.array(1e6)], float)


def test_a_beta_binomial_that_is_all_but_binomial(printed):
    assert printed["beta_binomial"](500, 1000, 5e18, 5e18) == pytest.approx(-3.679918992094, rel=0, abs=1e-12)
