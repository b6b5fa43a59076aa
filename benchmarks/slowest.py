"""Search each loop for its slowest input: a wide sample, then a climb from its slowest points.

A point is timed as an array of copies of itself, and given as a multiple of the time on ordinary input. Tiny,
huge and far-left points are searched apart from the others, which they would hide.
"""

import argparse
import time
from typing import Any

import numpy as np

import barnesg

from .slow_input import CODES, LENGTH, cost, loops, ordinary
from .timing import figure, functions, is_double_gamma

SURVIVORS = 8
Point = tuple[Any, ...]  # one NumPy scalar for each argument


def _part(rng: np.random.Generator, code: str) -> float:
    """Return a real number of a kind that kernels treat apart."""
    info = np.finfo(code)
    sign, whole = rng.choice([-1, 1]), rng.integers(-1, 2) * round(2 ** rng.uniform(0, 10))
    kinds = [
        0,
        whole,
        whole + 0.5,
        whole + sign * 2 ** rng.uniform(-info.nmant, 0),
        rng.uniform(-4, 4),
        rng.uniform(-200, 200),
        sign * 2 ** rng.uniform(-40, 40),
        sign * 2 ** rng.uniform(info.minexp - info.nmant, info.maxexp - 1),
    ]
    return float(kinds[rng.integers(len(kinds))])


def _number(rng: np.random.Generator, code: str) -> Any:
    real = _part(rng, code)
    return np.dtype(code).type(complex(real, _part(rng, code)) if code.isupper() else real)


def _drawn(name: str, code: str, rng: np.random.Generator) -> Point:
    z, a, b = (_number(rng, code) for _ in range(3))
    if name == "polygamma":
        return rng.integers(0, 21), z
    if name == "multigammaln":
        return z, type(z)(round(2 ** rng.uniform(0, 12)))
    if rng.random() < 0.25:  # then it is a sum or difference of the arguments that is special
        a = a + z if rng.random() < 0.5 else a - z
    return (z, a, b)[: getattr(barnesg, name).nin]


def _moved(point: Point, code: str, rng: np.random.Generator) -> Point:
    """Return the point with one argument drawn again, or moved by anything from an ulp to its own size."""
    k = rng.choice([k for k, x in enumerate(point) if x.dtype.char == code])
    factor = 1 + rng.normal() * 2 ** rng.uniform(-np.finfo(code).nmant, 0)
    return (
        *point[:k],
        _number(rng, code) if rng.random() < 0.25 else point[k] * float(factor),
        *point[k + 1 :],
    )


def _is_extreme(point: Point) -> bool:
    parts = np.abs([part for x in point for part in (x.real, x.imag) if part], dtype=float)
    return bool(np.any((parts < 1e-12) | (parts > 1e12)) or any(x.real < -200 for x in point))


def search(name: str, code: str, seconds: float, rng: np.random.Generator) -> list[tuple[float, Point]]:
    """Return the slowest point that is not extreme, and the slowest that is, each after its time."""

    def timed(point: Point, repeats: int) -> float:
        inputs = tuple(np.full(LENGTH, x) if x.dtype.char == code else x for x in point)
        return cost(name, inputs, repeats)

    kept: list[dict[Point, float]] = [{}, {}]
    start = time.perf_counter()
    while (elapsed := time.perf_counter() - start) < seconds or not all(kept):
        parents = list(kept[rng.integers(2)]) if elapsed > 0.7 * seconds else []
        point = _moved(parents[rng.integers(len(parents))], code, rng) if parents else _drawn(name, code, rng)
        if np.isnan(getattr(barnesg, name)(*point)) and rng.random() < 0.9:
            continue  # or most of the time would go on points outside the domain
        rivals = kept[_is_extreme(point)]
        if len(rivals) < SURVIVORS or timed(point, 1) > min(rivals.values()):
            rivals[point] = timed(point, 3)  # again, as the process may have been interrupted
            if len(rivals) > SURVIVORS:
                del rivals[min(rivals, key=rivals.__getitem__)]
    usual = ordinary(name, code)
    final = ([(timed(point, 5) / cost(name, usual), point) for point in rivals] for rivals in kept)
    return [max(cases, key=lambda case: case[0]) for cases in final]


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks.slowest", description=__doc__)
    parser.add_argument("names", nargs="*", help="by default, all but the double gamma functions")
    parser.add_argument("--codes", default=CODES, help="the loops, by NumPy's letters (default: %(default)s)")
    parser.add_argument(
        "--seconds", type=float, default=120, help="for the whole search (default: %(default)s)"
    )
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    if unknown := set(options.names) - set(functions()):
        parser.error(f"unknown function: {', '.join(sorted(unknown))}")
    names = options.names or [name for name in functions() if not is_double_gamma(name)]
    chosen = [(name, code) for name, code in loops(names) if code in options.codes]
    if not chosen:
        parser.error("none of these functions has such a loop")

    rng, end = np.random.default_rng(options.seed), time.perf_counter() + options.seconds
    for done, (name, code) in enumerate(chosen):
        with np.errstate(all="ignore"):
            found = search(name, code, (end - time.perf_counter()) / (len(chosen) - done), rng)
        usual, extreme = (f"{figure(ratio)} at {', '.join(map(str, point))}" for ratio, point in found)
        print(f"{name} {code}: {usual}; extreme: {extreme}", flush=True)


if __name__ == "__main__":
    main()
