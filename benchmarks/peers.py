"""Arrays of ordinary input, beside other libraries than SciPy. Those that are not installed are left out."""

import importlib.util
from collections.abc import Callable, Iterator

import flint
import mpmath
import numpy as np

from .native import mkl_lgamma, quadmath_loop, scalar_loop
from .timing import SIZE, Array, Job, Table, applying, calling, figure, race, repeating, workload


def arb(method: str, bits: int) -> Callable[[complex], object]:
    def evaluate(z: complex) -> object:
        with flint.ctx.workprec(bits):
            return getattr(flint.acb(z), method)()

    return evaluate


def torch_lgamma(x: Array) -> Job | None:
    if not importlib.util.find_spec("torch"):
        return None
    import torch

    torch.set_num_threads(1)
    tensor, out = torch.from_numpy(x), torch.from_numpy(x.copy())
    return lambda: torch.lgamma(tensor, out=out)


def _peers() -> Iterator[tuple[str, Array, str, Job | None, int]]:
    """Yield our function, its input, the peer's name, the peer's job and its number of points."""
    for x, prefix in (workload("0 to 20"), "vd"), (workload("0 to 20", "f"), "vs"):
        yield "loggamma", x, "`np.log`", applying(np.log, x), SIZE
        yield "loggamma", x, "C library `lgamma`", scalar_loop("libm", x), SIZE
        yield "gammaln", x, f"MKL `{prefix}LGamma`", mkl_lgamma(x), SIZE
        yield "gammaln", x, "`torch.lgamma`", torch_lgamma(x), SIZE
    x = workload("0 to 20", "g")
    yield "loggamma", x, "C library `lgammal`", scalar_loop("libm", x), SIZE
    x = workload("0 to 20")
    yield "loggamma_dd", x, "libquadmath `lgammaq`", quadmath_loop(x[: SIZE // 20]), SIZE // 20

    z = workload("box")
    yield "loggamma", z, "`np.log`", applying(np.log, z), SIZE
    for name, peer, function, count in (
        ("loggamma", "python-flint, 53 bits", arb("lgamma", 53), 200),
        ("loggamma", "mpmath", mpmath.loggamma, 200),
        ("logbarnesg", "python-flint, 53 bits", arb("log_barnes_g", 53), 200),
        ("logbarnesg", "mpmath `barnesg`", mpmath.barnesg, 20),
        ("logbarnesg_dd", "python-flint, 113 bits", arb("log_barnes_g", 113), 200),
    ):
        yield name, z, peer, repeating(function, z[:count].tolist()), count


def against_others() -> Table:
    yield ["function", "dtype", "peer", "ours, ns", "peer, ns", "× peer"]
    for name, x, peer, job, count in _peers():
        if job is not None:
            ours, theirs = race(calling(name, x), job) / [SIZE, count]
            dtype = "long double" if x.dtype.char == "g" else x.dtype.name
            yield [f"`{name}`", dtype, peer, *map(figure, (ours, theirs, theirs / ours))]
