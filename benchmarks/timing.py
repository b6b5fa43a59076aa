"""Inputs, and timing that holds up on a busy machine."""

import os
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

import barnesg

Array = NDArray[Any]
Job = Callable[[], object]
Table = Iterator[list[str]]  # a study yields its titles, and then its rows

FULL_SIZE = 100_000
SIZE = int(os.environ.get("BENCHMARK_SIZE", FULL_SIZE))  # a small one only shows that the studies run
SECONDS = 0.5 * SIZE / FULL_SIZE  # after this long, a race that has had its fewest rounds stops


def workload(name: str, code: str = "d", size: int = SIZE) -> Array:
    """Return shuffled points. `code` is "f", "d" or "g", for single, double or long double precision."""
    rng = np.random.default_rng(1)
    u, v = rng.random(size), rng.random(size)
    points = {
        "box": lambda: 40 * (u + 1j * v) - (20 + 20j),
        "strip": lambda: 2 * u + 10j * v - 5j,
        "0 to 20": lambda: 20 * u,
        "20 to 1e6": lambda: 20 * 5e4**u,
        "counts": lambda: rng.poisson(2, size) + 1,
    }[name]()
    return np.asarray(points, code.upper() if np.iscomplexobj(points) else code)


def dtype_name(x: Array) -> str:
    return "long double" if x.dtype.char == "g" else x.dtype.name


def functions() -> list[str]:
    """Return the name of every ufunc in the package but `psi`, which is `digamma` again."""
    return sorted({f.__name__ for f in vars(barnesg).values() if isinstance(f, np.ufunc)} - {"psi"})


def has_loop(function: Any, code: str) -> bool:
    return isinstance(function, np.ufunc) and any(loop.endswith(code) for loop in function.types)


def is_double_gamma(name: str) -> bool:
    return name.startswith("logdouble") or name == "logupsilon"


def arguments(name: str, z: Array, steps: Array | None = None) -> tuple[Any, ...]:
    """Return z with what else the function takes: a low word, order 2, d = 5, b = 0.9, or steps.

    Unless they are given, the steps are from 0 to 3.
    """
    if name.endswith("_dd"):
        return z, z * (2.0**-55 / 3)
    if is_double_gamma(name):
        return z, 0.9
    if name == "polygamma":
        return 2, z
    if name == "multigammaln":
        return z + 2, 5
    a = (np.random.default_rng(2).uniform(0, 3, len(z)) if steps is None else steps).astype(z.dtype)
    return (z, a, a[::-1].copy())[: getattr(barnesg, name).nin]


def applying(ufunc: Any, *inputs: Any) -> Job:
    """Return a job that calls the ufunc with its output already allocated."""
    out = ufunc(*inputs)
    return lambda: ufunc(*inputs, out=out)


def calling(name: str, z: Array) -> Job:
    """Return that job for one of our functions, with its usual `arguments`."""
    return applying(getattr(barnesg, name), *arguments(name, z))


def repeating(function: Callable[[Any], object], points: list[Any]) -> Job:
    return lambda: [function(z) for z in points]


def race(*jobs: Job, rounds: int = 21, fewest: int = 5) -> Array:
    """Time the jobs in turn, and return nanoseconds for each.

    The machine's speed drifts, so the ratios are medians of the ratios within a round. The scale is the first
    job's median time.
    """
    rows: list[list[float]] = []
    while len(rows) < fewest or (len(rows) < rounds and np.sum(rows) < SECONDS * 1e9):
        rows.append([nanoseconds(job) for job in jobs])
    times = np.array(rows)
    return np.asarray(np.median(times[:, 0]) * np.median(times / times[:, :1], axis=0))


def nanoseconds(job: Job) -> float:
    start = time.perf_counter_ns()
    job()
    return time.perf_counter_ns() - start


def figure(x: float) -> str:
    """Format a time or a ratio to two or three digits."""
    return f"{float(f'{x:.3g}'):,.{2 if x < 1 else 1 if x < 100 else 0}f}"
