"""Ordinary input, beside other libraries than SciPy. Those that are not installed are left out."""

import cmath
import importlib.util
from collections.abc import Callable, Iterator

import flint
import mpmath

import barnesg

from .native import mkl_lgamma, quadmath_loop, scalar_loop
from .timing import SIZE, Array, Job, Table, calling, dtype_name, figure, race, repeating, workload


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


def double_gamma_by_quadrature(z: complex, b: float = 0.9) -> complex:
    """Integrate to about 14 digits, for z in the middle of the strip. A term in 1/t^2 is finished by hand."""
    u, end = (mpmath.mpf(b) + 1 / mpmath.mpf(b)) / 2 - z, 64

    def integrand(t: mpmath.mpf) -> mpmath.mpc:
        sinhs = 4 * mpmath.sinh(b * t / 2) * mpmath.sinh(t / b / 2)
        return (mpmath.expm1(u * t) / sinhs - u * u * mpmath.exp(-t) / 2 - u / t) / t

    return complex(mpmath.quad(integrand, [0, 4, 16, end], method="gauss-legendre") - u / end)


def _peers() -> Iterator[tuple[str, Array, str, Job | None, int]]:
    """Yield our function, its input, the peer's name, the peer's job and its number of points."""
    x, long = workload("0 to 20"), workload("0 to 20", "g")
    yield "gammaln", x, "C library `lgamma`", scalar_loop("libm_gammaln", x), SIZE
    yield "gammaln", x, "MKL `vdLGamma`", mkl_lgamma(x), SIZE
    yield "gammaln", x, "`torch.lgamma`", torch_lgamma(x), SIZE
    yield "gammaln", long, "C library `lgammal`", scalar_loop("libm_gammaln", long), SIZE
    yield "loggamma_dd", x, "libquadmath `lgammaq`", quadmath_loop(x[: SIZE // 20]), SIZE // 20

    z = workload("box")
    for name, peer, function, count in (
        ("logbarnesg", "python-flint, 53 bits", arb("log_barnes_g", 53), SIZE // 500 + 1),
        ("logbarnesg_dd", "python-flint, 113 bits", arb("log_barnes_g", 113), SIZE // 500 + 1),
        ("logbarnesg", "mpmath `barnesg`", mpmath.barnesg, SIZE // 5000 + 1),
    ):
        yield name, z, peer, repeating(function, z[:count].tolist()), count

    easy = 0.9 + 0.5j
    if not cmath.isclose(double_gamma_by_quadrature(easy), barnesg.logdoublegamma(easy, 0.9), abs_tol=1e-12):
        raise ArithmeticError("the quadrature does not agree with logdoublegamma")
    yield (
        "logdoublegamma",
        workload("strip"),
        "mpmath quadrature",
        repeating(double_gamma_by_quadrature, [easy]),
        1,
    )


def against_others() -> Table:
    yield ["function", "dtype", "peer", "times as fast"]
    for name, x, peer, job, count in _peers():
        if job is not None:
            ours, theirs = race(calling(name, x), job) / [SIZE, count]
            yield [f"`{name}`", dtype_name(x), peer, figure(theirs / ours)]
