"""The cost of a call through JAX and PyTorch. Needs the extras `jax` and `torch`."""

from importlib import import_module
from typing import Any

import numpy as np

import barnesg

from .timing import Array, Job, Table, figure, race, workload

CASES = [("logbarnesg", "0 to 20"), ("logbarnesg", "box")]
SIZES = {1: 200, 1_000_000: 1}  # and the calls in one timing


def _modules() -> tuple[Any, Any, Any, Any]:
    # Only these studies need them. Ours come first, because their errors name the extras.
    for_jax, for_torch, jax, torch = map(import_module, ["barnesg.jax", "barnesg.torch", "jax", "torch"])
    jax.config.update("jax_enable_x64", True)
    torch.set_num_threads(1)
    return for_jax, for_torch, jax, torch


def _jobs(name: str, x: Array) -> dict[str, Job]:
    for_jax, for_torch, jax, torch = _modules()
    plain, in_jax, in_torch = (getattr(module, name) for module in (barnesg, for_jax, for_torch))
    array, tensor, leaf = jax.numpy.asarray(x), torch.tensor(x), torch.tensor(x, requires_grad=True)
    with_gradient = jax.jit(jax.value_and_grad(lambda x: in_jax(x).real.sum()))
    return {
        "ufunc": lambda: plain(x),
        "JAX": lambda: in_jax(array).block_until_ready(),
        "JAX, with gradient": lambda: jax.block_until_ready(with_gradient(array)),
        "PyTorch": lambda: in_torch(tensor),
        "PyTorch, with gradient": lambda: torch.autograd.grad(in_torch(leaf).real.sum(), leaf),
    }


def _repeated(job: Job, calls: int) -> Job:
    job()  # JAX compiles on the first call

    def run() -> None:
        for _ in range(calls):
            job()

    return run


def frameworks() -> Table:
    """Microseconds for a call that allocates its result."""
    rows = []
    for name, points in CASES:
        for size, calls in SIZES.items():
            x = workload(points, size=size)
            jobs = _jobs(name, x)
            times = race(*(_repeated(job, calls) for job in jobs.values()), rounds=11) / calls / 1000
            figures = [f"{time:,.0f}" if time >= 10 else f"{time:.2g}" for time in times]
            rows.append([f"`{name}`", str(x.dtype), f"{size:,}", *figures])
    yield ["function", "dtype", "elements", *(f"{title}, µs" for title in jobs)]
    yield from rows


def _likelihood_jobs(size: int) -> list[Job]:
    """Ours and then the framework's own, in JAX and then in PyTorch."""
    for_jax, for_torch, jax, torch = _modules()
    rng = np.random.default_rng(0)
    r, k = rng.lognormal(0.5, 1.5, size), rng.poisson(2, size) * 1.0

    def subtracted(log_gamma: Any) -> Any:
        return lambda r, k: log_gamma(r + k) - log_gamma(r)

    def in_jax(term: Any) -> Job:
        step = jax.jit(jax.value_and_grad(lambda r, k: term(r, k).sum()))
        arrays = jax.numpy.asarray(r), jax.numpy.asarray(k)
        return lambda: jax.block_until_ready(step(*arrays))

    def in_torch(term: Any) -> Job:
        leaf, counts = torch.tensor(r, requires_grad=True), torch.tensor(k)
        return lambda: torch.autograd.grad(term(leaf, counts).sum(), leaf)

    return [
        *map(in_jax, [for_jax.loggamma_diff, subtracted(jax.lax.lgamma)]),
        *map(in_torch, [for_torch.loggamma_diff, subtracted(torch.lgamma)]),
    ]


def likelihood() -> Table:
    """The sum of ln Gamma(r + k) - ln Gamma(r) and its gradient: our speed over the framework's own."""
    yield ["counts", "× JAX", "× PyTorch"]
    for size, calls in {100: 100, 1000: 30, 100_000: 1}.items():
        times = race(*(_repeated(job, calls) for job in _likelihood_jobs(size)), rounds=11)
        yield [f"{size:,}", *map(figure, times[1::2] / times[::2])]
