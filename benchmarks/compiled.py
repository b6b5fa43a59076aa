"""Beside what a C or C++ program would use: libm for one number, and xsimd or SLEEF for arrays."""

from collections.abc import Callable
from itertools import product

import flint
import numpy as np

import barnesg

from .native import scalar_loop, simd_loop
from .timing import Array, Table, calling, dtype_name, figure, race, workload

INPUTS = "0 to 20", "20 to 1e6", "counts"
LIBM = {  # our function and dtype, and what scalar_loops.c calls in its place
    ("gammaln", "d"): "`lgamma`",
    ("gammaln", "f"): "`lgammaf`",
    ("gammaln", "g"): "`lgammal`",
    ("gamma", "d"): "`tgamma`",
    ("logbarnesg", "d"): "`lgamma`",
    ("digamma", "d"): "`lgamma`",
    ("loggamma_diff", "d"): "two `lgamma`",
    ("betaln", "d"): "three `lgamma`",
}


def _ratios(name: str, code: str, times: Callable[[Array], Array]) -> list[str]:
    """Return the peer's time over ours for each input, but for the one on which gamma overflows."""
    inputs = (
        None if (name, points) == ("gamma", "20 to 1e6") else workload(points, code) for points in INPUTS
    )
    return ["" if x is None else figure(np.divide(*times(x))) for x in inputs]


def scalar_calls() -> Table:
    yield ["function", "against", *(f"× on {points}" for points in INPUTS)]
    for (name, code), peer in LIBM.items():

        def times(x: Array, name: str = name) -> Array:
            return race(scalar_loop(f"libm_{name}", x), scalar_loop(name, x))

        yield [f"`{name}`", peer, *_ratios(name, code, times)]


def worst_error(name: str, x: Array, results: Array) -> str:
    """Return the largest error in ulps, against Arb."""
    function = flint.arb.gamma if name == "gamma" else flint.arb.lgamma
    with flint.ctx.workprec(128):
        true = [function(flint.arb(point)) for point in x.tolist()]
        errors = [float(abs(f - got)) for f, got in zip(true, results.tolist(), strict=True)]
    return figure(np.max(errors / np.spacing(np.abs(np.array([float(f) for f in true], x.dtype)))))


def against_simd() -> Table:
    """A peer that is not installed, or has no vectors for this CPU, is left out."""
    yield ["function", "peer", *(f"× on {points}" for points in INPUTS), "its error", "ours"]
    for name, code, peer in product(("gammaln", "gamma"), "df", ("xsimd", "SLEEF")):
        sample = workload("0 to 20", code, 8192)
        if job := simd_loop(peer, name, sample):

            def times(x: Array, name: str = name, peer: str = peer) -> Array:
                theirs = simd_loop(peer, name, x)
                assert theirs
                return race(theirs, calling(name, x))

            errors = (
                worst_error(name, sample, f) for f in (np.asarray(job()), getattr(barnesg, name)(sample))
            )
            yield [f"`{name}`, {dtype_name(sample)}", peer, *_ratios(name, code, times), *errors]
