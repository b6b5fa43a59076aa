"""Arrays of ordinary input, beside SciPy."""

import scipy.special

import barnesg
from barnesg import _ufuncs

from .timing import SIZE, Array, Job, Table, applying, calling, figure, race, workload

LOGARITHM_INPUTS = ["box", "core", "far", "0 to 20", "20 to 1e6"]
CASES = {  # function: (SciPy's nearest function, inputs)
    "loggamma": ("loggamma", LOGARITHM_INPUTS),
    "logbarnesg": ("loggamma", LOGARITHM_INPUTS),
    "gammaln": ("gammaln", ["-20 to 20"]),
    "barnesgln": ("gammaln", ["-20 to 20"]),
    "gamma": ("gamma", ["box", "0 to 20"]),
    "barnesg": ("gamma", ["core", "0 to 20"]),
    "rgamma": ("rgamma", ["box", "0 to 20"]),
    "dilog": ("spence", ["core"]),
    "digamma": ("digamma", ["box", "0 to 20"]),
    "polygamma": ("digamma", ["box", "0 to 20"]),
    "dlogbarnesg": ("digamma", ["box", "0 to 20"]),
    "loggamma_diff": ("loggamma", ["box", "far", "0 to 20", "20 to 1e6"]),
    "logbarnesg_diff": ("loggamma", ["box", "20 to 1e6"]),
    "logbarnesg_diff2": ("loggamma", ["box", "20 to 1e6"]),
    "logdoublegamma": ("loggamma", ["strip"]),
    "logdoublesine": ("loggamma", ["strip"]),
    "logupsilon": ("loggamma", ["strip"]),
    "logdoublebarnesg": ("loggamma", ["strip"]),
}


def vector_paths() -> list[str]:
    return [path for path in _ufuncs._available_targets() if path != "baseline"] or ["baseline"]


def on_path(path: str, job: Job) -> Job:
    def run() -> None:
        chosen = barnesg.cpu_target()
        _ufuncs._select_target(path)
        job()
        _ufuncs._select_target(chosen)

    return run


def _speeds(name: str, x: Array, peer: str, peer_x: Array) -> tuple[list[str], list[str]]:
    """Return the nanoseconds of SciPy and of our best path, and the speed of each path over SciPy's."""
    ours = (on_path(path, calling(name, x)) for path in vector_paths())
    theirs, *times = race(applying(getattr(scipy.special, peer), peer_x), *ours) / SIZE
    return [figure(theirs), figure(times[0])], [figure(theirs / time) for time in times]


def against_scipy() -> Table:
    """The times are in double precision. Each ratio is against SciPy in the same precision."""
    ratios = [f"× {path}, {precision}" for precision in ("double", "single") for path in vector_paths()]
    yield ["function", "input", "SciPy's", "SciPy, ns", "ours, ns", *ratios]
    for name, (peer, inputs) in CASES.items():
        for label in inputs:
            (times, double), (_, single) = (
                _speeds(name, x, peer, x) for x in (workload(label, c) for c in "df")
            )
            yield [f"`{name}`", label, f"`{peer}`", *times, *double, *single]


def thirty_digits() -> Table:
    """Against SciPy's loggamma in double precision."""
    yield ["function", "input", "format", "SciPy, ns", "ours, ns", *(f"× {path}" for path in vector_paths())]
    for plain in "loggamma", "logbarnesg":
        for label in "box", "0 to 20":
            for name, code, kind in (plain + "_dd", "d", "two doubles"), (plain, "g", "long double"):
                times, ratios = _speeds(name, workload(label, code), "loggamma", workload(label))
                yield [f"`{name}`", label, kind, *times, *ratios]
