"""Every function on arrays that are wholly of one kind of input, beside its own time on ordinary input."""

from collections.abc import Iterator
from typing import Any

import numpy as np

import barnesg

from .timing import (
    SIZE,
    Array,
    Table,
    applying,
    arguments,
    figure,
    functions,
    has_loop,
    is_double_gamma,
    nanoseconds,
    workload,
)

LENGTH = min(SIZE, 1024)
CODES = "dfDF"
EXTREME = "tiny", "huge", "far left"
EXCUSED = "logbarnesg_diff2"  # at the extreme kinds, where it has a row of its own


def cost(name: str, inputs: tuple[Any, ...], repeats: int = 5) -> float:
    """Return the least nanoseconds for an element. Where those are very many, a few elements tell."""
    function, few = getattr(barnesg, name), 32
    head = [x[:few] if np.ndim(x) else x for x in inputs]
    guess = min(nanoseconds(lambda: function(*head)) for _ in range(2)) / few
    if guess > 10_000:
        return guess
    job = applying(function, *inputs)
    return min(nanoseconds(job) for _ in range(repeats if guess < 2000 else 2)) / max(map(np.size, inputs))


def ordinary(name: str, code: str) -> tuple[Any, ...]:
    points = "0 to 20" if code.islower() else "strip" if is_double_gamma(name) else "box"
    return arguments(name, workload(points, code.lower(), LENGTH))


def loops(names: list[str]) -> list[tuple[str, str]]:
    """Return each of these functions with each of its loops in single and double precision."""
    plain = [name for name in names if not name.endswith("_dd")]
    return [(name, code) for name in plain for code in CODES if has_loop(getattr(barnesg, name), code)]


def _kinds(code: str) -> Iterator[tuple[str, Array]]:
    """Yield arrays of first arguments. Several may be of one kind."""
    u, v = np.random.default_rng(3).random((2, LENGTH))
    far_out = 10 ** (15 + 22 * u if code in "fF" else 60 + 240 * u)
    turn = np.exp(3j * (v - 0.5)) if code.isupper() else 1
    yield from (
        ("whole numbers and halves", x) for x in (np.ceil(3 * u), np.ceil(200 * u), np.ceil(40 * u) / 2)
    )
    yield from (("beside 0, 1 and 2", x) for x in (u * turn, np.ceil(2 * u) + 1e-6 * (v - 0.5) * turn))
    yield from (("the axes", x) for x in (20 * u, -20 * u))
    yield "poles", -np.floor(200 * u)
    yield from (("NaN and infinity", np.full(LENGTH, x)) for x in (np.nan, np.inf))
    yield "tiny", turn / far_out
    yield "huge", turn * far_out
    yield "far left", -200 - 1e4 * u
    if code.isupper():
        yield "the axes", 200j * (u - 0.5)
        yield "the axes", 20 * u + 1j * (1e-20 if code == "F" else 1e-100)
        yield "far left", -200 - 1e4 * u + 2j * (v - 0.5)


def _calls(name: str, code: str) -> Iterator[tuple[str, tuple[Any, ...]]]:
    """Yield each kind with its arguments, and if those have steps, with whole and tiny ones too."""
    u = np.random.default_rng(4).random(LENGTH)
    tiny = 10 ** -(15 + 22 * u if code in "fF" else 60 + 240 * u)
    has_steps = getattr(barnesg, name).nin > 1 and name not in ("polygamma", "multigammaln")
    for kind, points in _kinds(code):
        z = points.astype(code)
        yield kind, arguments(name, z)
        if has_steps:
            yield from ((kind, arguments(name, z, np.floor(most * u))) for most in (2, 21))
            yield kind if kind in EXTREME else "tiny", arguments(name, z, tiny)


def slow_input() -> Table:
    found: dict[str, list[tuple[float, str]]] = {}
    for name, code in loops([name for name in functions() if not is_double_gamma(name)]):
        usual = ordinary(name, code)
        for kind, inputs in _calls(name, code):
            row = f"those three, in `{name}`" if name == EXCUSED and kind in EXTREME else kind
            ratio = cost(name, inputs) / cost(name, usual)
            found.setdefault(row, []).append((ratio, f"`{name}`, {np.dtype(code).name}"))
    yield ["array made wholly of", "time, median", "time, worst", "where"]
    for row, cases in found.items():
        worst, where = max(cases)
        yield [row, figure(float(np.median([ratio for ratio, _ in cases]))), figure(worst), where]
