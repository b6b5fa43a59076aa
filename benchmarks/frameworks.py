"""The cost of a call through JAX and PyTorch, beside the plain ufunc. Needs the extras `jax` and `torch`."""

from importlib import import_module

import barnesg

from .timing import Array, Job, Table, race, workload

CASES = [("logbarnesg", "0 to 20"), ("logbarnesg", "box")]
SIZES = {1: 200, 1_000_000: 1}  # and the calls in one timing


def _jobs(name: str, x: Array) -> dict[str, Job]:
    # Only this study needs them. Ours come first, because their errors name the extras.
    for_jax, for_torch, jax, torch = map(import_module, ["barnesg.jax", "barnesg.torch", "jax", "torch"])
    jax.config.update("jax_enable_x64", True)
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
