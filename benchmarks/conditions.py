"""How the speed holds up away from long contiguous arrays on one thread."""

import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import scipy.special

import barnesg

from .native import scalar_loop
from .throughput import yardstick
from .timing import SIZE, Job, Table, applying, arguments, calling, figure, race, workload

LENGTHS = 4, 10, 30, 100
INPUTS = "0 to 20", "box"


def _in_turn(function: Any, calls: list[tuple[Any, ...]]) -> Job:
    return lambda: [function(*inputs) for inputs in calls]


def short_calls() -> Table:
    """Each call has other numbers, or the CPU would learn their branches."""
    yield ["function", "dtype", "× SciPy, a Python scalar", *(f"{length} elements" for length in LENGTHS)]
    cases = [(name, "0 to 20") for name in ("gammaln", "digamma", "loggamma_diff")]
    for name, points in [*cases, ("loggamma", "box"), ("logbarnesg", "box")]:
        inputs = arguments(name, workload(points, size=max(SIZE // 5, LENGTHS[-1])))
        z = inputs[0]
        columns = [list(zip(*(x[: SIZE // 50].tolist() for x in inputs), strict=True))]
        columns += [[tuple(x[i - n : i] for x in inputs) for i in range(n, len(z) + 1, n)] for n in LENGTHS]
        peer, ours = getattr(scipy.special, yardstick(name, z.dtype.char)), getattr(barnesg, name)
        times = (race(_in_turn(peer, [c[:1] for c in calls]), _in_turn(ours, calls)) for calls in columns)
        yield [f"`{name}`", z.dtype.name, *(figure(theirs / own) for theirs, own in times)]


def nanoseconds_each(points: str) -> float:
    z = workload(points, size=SIZE // 10)
    return float(race(calling("loggamma", z))[0] / len(z))


def _on_baseline(points: str, tunables: str) -> float:
    """Return the time in a new process on that path, over ours. glibc's tunables can hide FMA from it."""
    script = f"from {__name__} import nanoseconds_each; print(nanoseconds_each({points!r}))"
    environment = os.environ | {"BARNESG_CPU": "baseline", "GLIBC_TUNABLES": tunables}
    slow = subprocess.check_output([sys.executable, "-c", script], env=environment)
    return float(slow) / nanoseconds_each(points)


def _logarithm(points: str) -> Iterator[tuple[str, float]]:
    z, long = workload(points), workload(points, size=100 * SIZE)
    plain = calling("loggamma", z)
    jobs = {
        "every other element of an array": applying(barnesg.loggamma, np.repeat(z, 2)[::2]),
        "long double": calling("loggamma", workload(points, "g")),
        "one call from C for each element": scalar_loop("loggamma", z),
    }
    base, *times = race(plain, *jobs.values())
    yield from zip(jobs, np.array(times) / base, strict=True)

    halves = [calling("loggamma", half) for half in np.split(long, 2)]
    with ThreadPoolExecutor(2) as pool:
        base, one, two = race(
            lambda: [plain() for _ in range(100)],
            lambda: [job() for job in halves],
            lambda: list(pool.map(lambda job: job(), halves)),
        )
    yield "an array 100 times as long", one / base
    yield "the same on two threads", two / base
    yield "the baseline path, on a CPU with FMA", _on_baseline(points, "")
    yield "the baseline path, without FMA", _on_baseline(points, "glibc.cpu.hwcaps=-FMA,-FMA4")


def conditions() -> Table:
    """The time for an element, over that in the table against SciPy."""
    yield ["function", "condition", "time, real", "time, complex"]
    real, plane = (dict(_logarithm(points)) for points in INPUTS)
    for label in real:
        yield ["`loggamma`", label, figure(real[label]), figure(plane[label])]

    z, few = workload("strip", size=SIZE // 5), SIZE // 500 + 1
    cases = {
        "a different b for each element, from 0.5 to 2": (
            z,
            np.random.default_rng(2).uniform(0.5, 2, len(z)),
        ),
        "Re z near −1000": (z[:few] - 1000, 0.9),
    }
    for label, (points, b) in cases.items():
        base, time = race(calling("logdoublegamma", z), applying(barnesg.logdoublegamma, points, b))
        yield ["`logdoublegamma`", label, "", figure(time / len(points) / (base / len(z)))]
