"""Count data, beside the SciPy formula that each call replaces."""

from functools import partial

import numpy as np
from scipy import special

import barnesg

from .timing import SIZE, Table, figure, race

FORMULAS = {  # a call of ours, and SciPy's form of it where that is not a function of the same name
    ("gammaln", "k + 1"): None,
    ("digamma", "k + 1"): None,
    ("loggamma_diff", "r, k"): lambda r, k: special.gammaln(r + k) - special.gammaln(r),
    ("digamma_diff", "r, k"): lambda r, k: special.digamma(r + k) - special.digamma(r),
    ("poch", "r, k"): None,
    ("betaln", "k + 1, n - k + 1"): None,
    ("binom", "n, k"): None,
    ("binomln", "n, k"): lambda n, k: (
        special.gammaln(n + 1) - special.gammaln(k + 1) - special.gammaln(n - k + 1)
    ),
    ("poissonln", "k, r"): lambda k, r: special.xlogy(k, r) - r - special.gammaln(k + 1),
}


def counts() -> Table:
    """Each side allocates its results, as a formula must."""
    rng = np.random.default_rng(1)
    draws = {
        "small": rng.poisson(2, SIZE),
        "sparse": rng.negative_binomial(0.1, 0.05, SIZE),
        "wide": np.floor(rng.lognormal(3, 2.5, SIZE)),
    }
    r, columns = rng.lognormal(0.5, 1.5, SIZE), []
    for k in (draw.astype(float) for draw in draws.values()):
        n = k + rng.permutation(k)
        columns.append(
            {
                "k + 1": (k + 1,),
                "r, k": (r, k),
                "k, r": (k, r),
                "n, k": (n, k),
                "k + 1, n - k + 1": (k + 1, n - k + 1),
            }
        )
    yield ["call", *(f"× SciPy, {label} counts" for label in draws)]
    for (name, inputs), formula in FORMULAS.items():
        sides = formula or getattr(special, name), getattr(barnesg, name)
        times = (race(*(partial(f, *column[inputs]) for f in sides)) for column in columns)
        yield [f"`{name}({inputs})`", *(figure(theirs / ours) for theirs, ours in times)]
