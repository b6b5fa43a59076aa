"""Every function and its first two derivatives on arrays of one kind of input, beside ordinary input."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import barnesg
from barnesg import _ufuncs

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
    race,
    workload,
)

LENGTH = min(SIZE, 1024)
CODES = "dfDF"
EXTREME = "tiny", "huge", "far left"


Cost = Callable[[tuple[Any, ...]], float]


def cost(name: str, inputs: tuple[Any, ...], repeats: int = 5) -> float:
    """Return the least nanoseconds for an element. Where those are very many, a few elements tell."""
    function, few = getattr(barnesg, name), 32
    head = [x[:few] if np.ndim(x) else x for x in inputs]
    guess = min(nanoseconds(lambda: function(*head)) for _ in range(2)) / few
    if guess > 10_000:
        return guess
    job = applying(function, *inputs)
    return min(nanoseconds(job) for _ in range(repeats if guess < 2000 else 2)) / max(map(np.size, inputs))


def ordinary(name: str, code: str, length: int = LENGTH) -> tuple[Any, ...]:
    points = "0 to 20" if code.islower() else "strip" if is_double_gamma(name) else "box"
    return arguments(name, workload(points, code.lower(), length))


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


def derivative_cost(name: str, orders: tuple[int, ...], inputs: tuple[Any, ...]) -> float:
    """Return the same for a derivative, through the entry that JAX and PyTorch share."""
    dtype = np.result_type(*inputs)
    arrays = np.broadcast_arrays(*(np.asarray(x, dtype) for x in inputs))
    for length in (32, LENGTH):
        head = [x[:length] for x in arrays]
        job = partial(_ufuncs._differentiate, name, orders, *head)
        least = min(nanoseconds(job) for _ in range(3)) / head[0].size
        if least > 1000:
            break
    return least


def _values() -> Iterator[tuple[str, str, str, Cost]]:
    """Yield a name, a loop, the words for what is timed, and its cost as a function of the arguments."""
    for name, code in loops([name for name in functions() if not is_double_gamma(name)]):
        yield name, code, f"`{name}`", partial(cost, name)


def _derivatives() -> Iterator[tuple[str, str, str, Cost]]:
    """Yield the same for each argument, in double precision."""
    for name, code, _, _ in _values():
        if code in "fF" or name == "polygamma" or name.endswith("sgn"):
            continue
        count = getattr(barnesg, name).nin
        for position in range(1 if name == "multigammaln" else count):
            for order in (1, 2):
                orders = tuple(order * (k == position) for k in range(count))
                yield name, code, f"`{name}` {list(orders)}", partial(derivative_cost, name, orders)


def _summary(cases: list[tuple[float, str]]) -> list[str]:
    """Return the median of these ratios, the worst, and where that is."""
    worst, where = max(cases)
    return [figure(float(np.median([ratio for ratio, _ in cases]))), figure(worst), where]


def _scan(subjects: Iterator[tuple[str, str, str, Cost]]) -> dict[str, list[str]]:
    """Return for each kind of input a summary of its ratios to ordinary input."""
    found: dict[str, list[tuple[float, str]]] = {}
    for name, code, label, cost_at in subjects:
        usual = ordinary(name, code)
        for kind, inputs in _calls(name, code):
            ratio = cost_at(inputs) / cost_at(usual)
            found.setdefault(kind, []).append((ratio, f"{label}, {np.dtype(code).name}"))
    return {row: _summary(cases) for row, cases in found.items()}


def slopes() -> Table:
    """A first derivative's time over the value's."""
    found: dict[str, list[tuple[float, str]]] = {}
    for name, code, _, _ in _values():
        if code == "F" or name in ("polygamma", "multigammaln") or name.endswith("sgn"):
            continue
        inputs = ordinary(name, code, min(SIZE, 8192))
        orders = np.eye(len(inputs) + 1, len(inputs), dtype=int).tolist()  # the last row is the value
        *times, value = race(*(partial(_ufuncs._differentiate, name, tuple(k), *inputs) for k in orders))
        found.setdefault(np.dtype(code).name, []).extend((time / value, f"`{name}`") for time in times)
    yield ["dtype", "median", "worst", "where"]
    for dtype, cases in found.items():
        yield [dtype, *_summary(cases)]


def slow_input() -> Table:
    values, derivatives = _scan(_values()), _scan(_derivatives())
    yield ["array made wholly of", "time, median", "worst", "where", "derivatives, median", "worst", "where"]
    for row, cells in values.items():
        yield [row, *cells, *derivatives[row]]
