"""The cost of a likelihood and its gradient in JAX and PyTorch. Needs the extras `jax` and `torch`."""

from importlib import import_module
from typing import Any

import numpy as np

from .timing import Job, Table, figure, race

SIZES = {1: 100, 100: 100, 1000: 30, 100_000: 1}  # and the calls in one timing


def _jobs(size: int) -> list[Job]:
    """Ours and then the framework's own, in JAX and then in PyTorch."""
    # Only this study needs them. Ours come first, because their errors name the extras.
    for_jax, for_torch, jax, torch = map(import_module, ["barnesg.jax", "barnesg.torch", "jax", "torch"])
    jax.config.update("jax_enable_x64", True)
    torch.set_num_threads(1)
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


def _repeated(job: Job, calls: int) -> Job:
    job()  # JAX compiles on the first call

    def run() -> None:
        for _ in range(calls):
            job()

    return run


def frameworks() -> Table:
    """The sum of ln Gamma(r + k) - ln Gamma(r) and its gradient: our time, and our relative speed."""
    yield ["counts", "JAX, µs", "× JAX's own", "PyTorch, µs", "× PyTorch's own"]
    for size, calls in SIZES.items():
        times = race(*(_repeated(job, calls) for job in _jobs(size)), rounds=11) / calls / 1000
        cells = [cell for ours, theirs in times.reshape(2, 2) for cell in (ours, theirs / ours)]
        yield [f"{size:,}", *map(figure, cells)]
