"""What `mypy --strict` must make of calls. Each `type: ignore` marks a call that it must refuse."""

from typing import Any, assert_type

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike, NDArray

import barnesg

Doubles = NDArray[np.float64]
Singles = NDArray[np.float32]


def real(x: float) -> float:
    return barnesg.loggamma(x)


def reals(n: int, x: float) -> float:
    return barnesg.logbarnesg_diff2(x, n, 0.5) + barnesg.polygamma(n, x) + barnesg.loggamma_dd(x, 0)[0]


def complex_number(z: complex) -> complex:
    return barnesg.logdoublegamma(barnesg.gamma(z), 0.8)


def any_array(x: np.ndarray) -> np.ndarray:
    return barnesg.digamma(x)


def any_arrays(x: np.ndarray, a: np.ndarray) -> np.ndarray:
    return barnesg.loggamma_diff(x, a)


def array_like(x: ArrayLike) -> object:
    return barnesg.gamma(x), barnesg.loggamma_diff(x, 2), barnesg.polygamma(1, x)


def scalars(single: np.float32, whole: np.int16) -> None:
    assert_type(barnesg.gamma(3), np.float64)
    assert_type(barnesg.gamma(whole), np.float64)
    assert_type(barnesg.gamma(1j), np.complex128)
    assert_type(barnesg.gammaln(single), np.float32)
    assert_type(barnesg.polygamma(whole, single), np.float32)
    assert_type(barnesg.loggamma_diff(1.5, 1j), np.complex128)
    assert_type(barnesg.binomln(whole, 2), np.float64)
    assert_type(barnesg.loggamma_dd(1.5, 0), tuple[np.float64, np.float64])


def arrays(x: Doubles, singles: Singles, z: NDArray[np.complex128], n: NDArray[np.int64]) -> None:
    assert_type(barnesg.gamma(x), Doubles)
    assert_type(barnesg.gamma(n), Doubles)
    assert_type(barnesg.gamma([1.5, 2]), Doubles)
    assert_type(barnesg.gammaln(singles), Singles)
    assert_type(barnesg.gamma(z), NDArray[np.complex128])
    assert_type(barnesg.polygamma(2, singles), Singles)
    assert_type(barnesg.polygamma(n, 0.5), Doubles)
    assert_type(barnesg.logbarnesg_diff2(1, x, n), Doubles)
    assert_type(barnesg.betaln(x, n), Doubles)
    assert_type(barnesg.loggamma_diff(z, x), NDArray[Any])
    assert_type(barnesg.loggamma_dd(x, 0), tuple[Doubles, Doubles])


def containers(x: Doubles, labelled: xr.DataArray) -> None:
    assert_type(barnesg.gamma(labelled), xr.DataArray)
    assert_type(barnesg.loggamma_diff(labelled, x), xr.DataArray)
    assert_type(barnesg.loggamma_diff(x, labelled), xr.DataArray)


def keywords(x: Doubles, singles: Singles) -> None:
    assert_type(barnesg.gamma(x, singles), Singles)
    assert_type(barnesg.loggamma_diff(x, 2, out=(singles,), where=x > 0, casting="unsafe"), Singles)
    assert_type(barnesg.gamma(x, order="F", subok=False), Doubles)
    assert_type(barnesg.gamma(x, dtype=np.float32), Any)
    assert_type(barnesg.gamma(x, signature="f->f"), Any)
    assert_type(barnesg.gamma(x, out=None), Any)
    barnesg.loggamma_dd(x, x, out=(x, x), where=True)


def attributes(x: Doubles) -> np.ufunc:
    assert_type(barnesg.gamma.nin, int)
    print(barnesg.gamma.types[0].upper(), barnesg.gamma.__name__)
    barnesg.loggamma_diff.outer(x, x)
    barnesg.loggamma_diff.reduce(x, axis=0)
    barnesg.gamma.at(x, [0])
    return barnesg.gamma


def mistakes(x: Doubles) -> None:
    barnesg.loggamma_diff(x)  # type: ignore[call-overload]
    barnesg.gamma(x, were=True)  # type: ignore[call-overload]
    barnesg.gamma(None)  # type: ignore[call-overload]
    barnesg.polygamma(1.0, x)  # type: ignore[call-overload]
