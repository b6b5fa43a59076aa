"""The cost of a likelihood and its gradient in JAX and PyTorch, with their default threads.

It needs the extras `jax` and `torch`.
"""

import itertools
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from .timing import Array, Job, Table, figure, race

EXAMPLE = Path(__file__).parents[1] / "docs" / "examples" / "log_densities.py"
SIZES = {"loggamma_diff": (1, 1000, 1_000_000), "negative_binomial": (1_000_000,)}


def _terms(name: str, arrays: str, special: str, log_gamma: Any) -> list[Any]:
    """Ours and the textbook's, as functions of the counts and then the parameters."""
    if name == "loggamma_diff":
        ours = import_module(special).loggamma_diff
        return [lambda k, r: ours(r, k), lambda k, r: log_gamma(r + k) - log_gamma(r)]
    source = EXAMPLE.read_text(encoding="utf-8").replace("import numpy as", f"import {arrays} as")
    example: dict[str, Any] = {}
    exec(source.replace("import barnesg as", f"import {special} as"), example)
    log = example["xp"].log

    def textbook(k: Any, r: Any, m: Any) -> Any:
        total = r + m
        return log_gamma(r + k) - log_gamma(r) - log_gamma(k + 1) + r * log(r / total) + k * log(m / total)

    return [example[name], textbook]


def _jobs(name: str, counts: Array, parameters: Array) -> list[Job]:
    """Ours and then the framework's own, in JAX and then in PyTorch."""
    # Only this study needs them. Ours come first, because their errors name the extras.
    *_, jax, torch = map(import_module, ["barnesg.jax", "barnesg.torch", "jax", "torch"])
    jax.config.update("jax_enable_x64", True)

    def in_jax(term: Any) -> Job:
        step = jax.jit(jax.value_and_grad(lambda free, k: term(k, *free).sum()))
        arrays = list(map(jax.numpy.asarray, parameters)), jax.numpy.asarray(counts)
        return lambda: jax.block_until_ready(step(*arrays))

    def in_torch(term: Any) -> Job:
        k, leaves = torch.tensor(counts), [torch.tensor(x, requires_grad=True) for x in parameters]
        return lambda: torch.autograd.grad(term(k, *leaves).sum(), leaves)

    return [
        *map(in_jax, _terms(name, "jax.numpy", "barnesg.jax", jax.lax.lgamma)),
        *map(in_torch, _terms(name, "torch", "barnesg.torch", torch.lgamma)),
    ]


def _repeated(job: Job, calls: int) -> Job:
    job()  # JAX compiles on the first call

    def run() -> None:
        for _ in range(calls):
            job()

    return run


def frameworks() -> Table:
    """A sum over small counts, and its gradient in the parameters: our time, and our relative speed."""
    yield ["function", "dtype", "counts", "JAX, µs", "× JAX's own", "PyTorch, µs", "× PyTorch's own"]
    for name, sizes in SIZES.items():
        for dtype, size in itertools.product(("float32", "float64"), sizes):
            rng, calls = np.random.default_rng(0), 50 if size <= 1000 else 1
            parameters = rng.lognormal(0.5, 1.5, (1 + (name == "negative_binomial"), size))
            jobs = _jobs(name, rng.poisson(2, size).astype(dtype), parameters.astype(dtype))
            times = race(*(_repeated(job, calls) for job in jobs), rounds=11) / calls / 1000
            cells = [cell for ours, theirs in times.reshape(2, 2) for cell in (ours, theirs / ours)]
            yield [f"`{name}`", dtype, f"{size:,}", *map(figure, cells)]
