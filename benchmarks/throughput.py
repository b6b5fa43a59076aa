"""Every function on arrays of ordinary input, beside SciPy."""

import scipy.special

import barnesg

from .timing import (
    SIZE,
    Table,
    applying,
    arguments,
    calling,
    figure,
    functions,
    has_loop,
    is_double_gamma,
    race,
    workload,
)

NEAREST = {  # SciPy's yardstick for a function that it lacks, if that is not loggamma
    "barnesg": "gamma",
    "barnesgln": "gammaln",
    "barnesgsgn": "gammasgn",
    "binomln": "betaln",
    "digamma_diff": "digamma",
    "digamma_remainder": "digamma",
    "dilog": "spence",
    "dlogbarnesg": "digamma",
    "gammaln_remainder": "gammaln",
    "poissonln": "gammaln",
    "polygamma": "digamma",
}


def yardstick(name: str, code: str) -> str:
    """Return the first of SciPy's candidates that is a ufunc with this loop."""
    candidates = name, NEAREST.get(name, name), "loggamma"
    return next(peer for peer in candidates if has_loop(getattr(scipy.special, peer, None), code))


def _times(name: str, points: str, precision: str) -> tuple[float, float]:
    """Return SciPy's nanoseconds for an element, and ours."""
    z = workload(points, precision)
    peer = getattr(scipy.special, yardstick(name, z.dtype.char))
    inputs = arguments(name, z) if peer.nin > 1 else (z,)
    theirs, ours = race(applying(peer, *inputs), calling(name, z)) / SIZE
    return theirs, ours


def _cells(name: str, points: str) -> list[str]:
    theirs, ours = _times(name, points, "d")
    if not has_loop(getattr(barnesg, name), "f"):
        return [figure(ours), figure(theirs / ours), ""]
    theirs_single, ours_single = _times(name, points, "f")
    return [figure(ours), figure(theirs / ours), figure(theirs_single / ours_single)]


def against_scipy() -> Table:
    titles = ["float64, ns", "× float64", "× float32", "complex128, ns", "× complex128", "× complex64"]
    yield ["function", "SciPy's", *titles]
    for name in functions():
        inputs = {"D": "strip"} if is_double_gamma(name) else {"d": "0 to 20", "D": "box"}
        codes = [code for code in inputs if has_loop(getattr(barnesg, name), code)]
        peers = dict.fromkeys(f"`{yardstick(name, code)}`" for code in codes)
        real, plane = (_cells(name, inputs[code]) if code in codes else [""] * 3 for code in "dD")
        yield [f"`{name}`", ", ".join(peers), *real, *plane]
