"""The double gamma functions: beside quadrature, and with other parameters and points than the usual."""

import cmath
from functools import partial

import mpmath
import numpy as np
from mpmath import exp, expm1, sinh

import barnesg

from .timing import SIZE, Table, applying, calling, figure, race, repeating, workload

NAMES = "logdoublegamma", "logdoublesine", "logupsilon", "logdoublebarnesg"
END = 64  # of the range of integration


def by_quadrature(name: str, z: complex, b: float) -> complex:
    """Integrate to about 14 digits, for z in the middle of the strip. A term in 1/t^2 is finished by hand."""
    u = (mpmath.mpf(b) + 1 / mpmath.mpf(b)) / 2 - z

    def sinhs(t: mpmath.mpf) -> mpmath.mpf:
        return 4 * sinh(b * t / 2) * sinh(t / b / 2)

    integrand, tail = {
        "logdoublegamma": (lambda t: expm1(u * t) / sinhs(t) - u * u * exp(-t) / 2 - u / t, u),
        "logdoublesine": (lambda t: 2 * sinh(u * t) / sinhs(t) - 2 * u / t, 2 * u),
        "logupsilon": (lambda t: u * u * exp(-t) - 4 * sinh(u * t / 2) ** 2 / sinhs(t), 0),
        "logdoublebarnesg": (
            lambda t: (
                (exp(-t) - exp(-z * t)) / (expm1(-t) * expm1(-b * t))
                + (z - 1) * ((z / b / 2 - 1) * exp(-b * t) - 1 / expm1(b * t))
            ),
            0,
        ),
    }[name]
    return complex(
        mpmath.quad(lambda t: integrand(t) / t, [0, 4, 16, END], method="gauss-legendre") - tail / END
    )


def against_quadrature() -> Table:
    """The quadrature is at one easy point, and must agree with us."""
    yield ["function", "in an array, ns", "one call from Python, ns", "mpmath quadrature, ns", "× mpmath"]
    z, point, few = workload("strip"), 0.9 + 0.5j, 200
    for name in NAMES:
        ufunc = getattr(barnesg, name)
        if not cmath.isclose(by_quadrature(name, point, 0.9), ufunc(point, 0.9), abs_tol=1e-12):
            raise ArithmeticError(f"the quadrature of {name} is wrong")
        singly = repeating(lambda w, f=ufunc: f(w, 0.9), z[:few].tolist())
        times = race(calling(name, z), singly, partial(by_quadrature, name, point, 0.9)) / [SIZE, few, 1]
        yield [f"`{name}`", *map(figure, [*times, times[2] / times[0]])]


def parameters() -> Table:
    """Nanoseconds an element, on the strip. The last two rows show whether a slow element holds others up."""
    z = workload("strip", size=SIZE // 5)
    b = np.random.default_rng(2).uniform(0.5, 2, len(z)).astype(z.dtype)
    mixed = z.copy()
    mixed[::1000] = -1000.25 + 0.5j
    cases = {
        "one b, 0.9": (z, 0.9),
        "one b, 0.9 + 0.3i": (z, 0.9 + 0.3j),
        "one b, 0.01": (z, 0.01),
        "a different b for each, from 0.5 to 2": (z, b),
        "one z in 1000 near −1000": (mixed, 0.9),
        "those slow ones alone, spread over the whole array": (mixed[::1000].copy(), 0.9),
    }
    yield ["input", *(f"`{name}`, ns" for name in NAMES)]
    columns = [race(*(applying(getattr(barnesg, name), *case) for case in cases.values())) for name in NAMES]
    for label, *times in zip(cases, *columns, strict=True):
        yield [label, *(figure(time / len(z)) for time in times)]
