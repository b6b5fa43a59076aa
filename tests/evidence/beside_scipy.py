"""Measure our errors and SciPy's against Arb at the same points, and rewrite the manual's table."""

import numpy as np
import scipy
from scipy import special

import barnesg
from support import reference, samples

from .record import rewrite_table

POINTS = 2000


def uniform(low, high):
    return lambda rng, n: rng.uniform(low, high, n)


def log_uniform(low, high):
    return lambda rng, n: np.exp(rng.uniform(np.log(low), np.log(high), n))


def whole(low, high):
    return lambda rng, n: rng.integers(low, high, n, endpoint=True).astype(float)


def always(value):
    return lambda _, n: np.full(n, value)


def box(rng, n):
    return samples.join(*rng.uniform(-20, 20, (2, n)))


line, wide = uniform(-20, 20), log_uniform(1e-3, 1e6)

# The function, the description of its input, and how each argument is drawn.
ROWS = [
    ("gamma", "±20", [line]),
    ("gamma", "complex ±20", [box]),
    ("gammaln", "±20", [line]),
    ("loggamma", "complex ±20", [box]),
    ("digamma", "±20", [line]),
    ("polygamma", "2; ±20", [always(2), line]),
    ("poch", "±20; ±20", [line, line]),
    ("poch", "wide; ±20", [wide, line]),
    ("beta", "±20; ±20", [line, line]),
    ("beta", "wide; wide", [wide, wide]),
    ("betaln", "±20; ±20", [line, line]),
    ("betaln", "wide; wide", [wide, wide]),
    ("binom", "whole, 100 to 1000; whole, 0 to 100", [whole(100, 1000), whole(0, 100)]),
    ("binom", "wide; ±20", [wide, line]),
    ("multigammaln", "2 to 20; 5", [uniform(2, 20), always(5)]),
]


def scipy_values(name, arguments):
    """SciPy's multigammaln takes one d, and not an array."""
    return getattr(special, name)(*((arguments[0], 5) if name == "multigammaln" else arguments))


def errors(name, draws, n=POINTS):
    """Our errors and SciPy's, at those of n points where the true value is a normal number."""
    rng = samples.generator(name)
    arguments = samples.cast(name, complex if box in draws else float, [draw(rng, n) for draw in draws])
    with np.errstate(all="ignore"):
        results = zip(getattr(barnesg, name)(*arguments), scipy_values(name, arguments), strict=True)
    _, smallest, largest = reference.limits(np.float64)
    found = []
    for point, pair in zip(zip(*arguments, strict=True), results, strict=True):
        true = reference.true_value(name, point)
        if smallest < abs(true) < largest:
            found.append([reference.error(got, true) for got in pair])
    return np.transpose(found)


def figure(error):
    return f"{error:.2f}" if error < 10 else f"{float(f'{error:.2g}'):,.0f}"


def main():
    theirs = f"SciPy {scipy.__version__}"
    rows = [["function", "arguments", "barnesg, worst", f"{theirs}, median", "worst"]]
    for name, description, draws in ROWS:
        ours, others = errors(name, draws)
        rows.append([f"`{name}`", description, *map(figure, (ours.max(), np.median(others), others.max()))])
        print(*rows[-1], f"{len(ours)} points", sep="\t")
    rewrite_table("beside_scipy", rows)


if __name__ == "__main__":
    main()
