"""Every derivative of the functions, on NumPy arrays: the rules behind `barnesg.jax` and `barnesg.torch`.

A rule takes the number of times to differentiate in each argument, not all 0, and then the arguments, as flat
arrays in double precision. A derivative of a derivative is another call of the same rule, so the frameworks
never trace a formula, and a branch that is not taken cannot spoil a gradient.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _ufuncs

Array: TypeAlias = NDArray[Any]
Orders: TypeAlias = tuple[int, ...]
Polygamma: TypeAlias = Callable[[int, Array], Array]
Rule: TypeAlias = Callable[..., Array]


def _either(chosen: Array, first: Rule, second: Rule, *arguments: Array) -> Array:
    """`first` of the arguments where `chosen`, and `second` elsewhere. Each is computed only there."""
    result = np.empty_like(arguments[0])
    for where, formula in ((chosen, first), (~chosen, second)):
        if where.any():
            result[where] = formula(*(argument[where] for argument in arguments))
    return result


def _nearest_pole(z: Array) -> Array:
    """The nearest of 0, -1, -2, ..."""
    return np.asarray(np.minimum(np.rint(z.real), 0))


# The logarithms


def _loggamma(k: int, z: Array) -> Array:
    return _ufuncs.polygamma(k - 1, z)


def _logbarnesg(k: int, z: Array) -> Array:
    return _ufuncs.dlogbarnesg(z) if k == 1 else _logbarnesg_from(_ufuncs.polygamma, k, z)


def _logbarnesg_from(psi: Polygamma, k: int, z: Array) -> Array:
    """Differentiate G'/G = (z - 1) psi(z) - z + (1 + ln 2 pi)/2, k - 1 times."""
    rest = (1 + math.log(2 * math.pi)) / 2 - z if k == 1 else (k - 1) * psi(k - 2, z) - (k == 2)
    return np.asarray((z - 1) * psi(k - 1, z) + rest)


def _polygamma(orders: Orders, n: Array, z: Array) -> Array:
    n = n.astype(np.int64)
    return _ufuncs.polygamma(np.where(n < 0, n, n + orders[1]), z)


# Gamma, 1/Gamma and G


def _ratios(k: int, logarithm: Callable[[int], Array]) -> list[Any]:
    """f/f, f'/f, ... up to order k, from the derivatives of ln f."""
    slopes = [logarithm(j + 1) for j in range(k)]
    ratios: list[Any] = [1]
    for n in range(k):
        ratios.append(sum(math.comb(n, j) * slopes[j] * ratios[n - j] for j in range(n + 1)))
    return ratios


def _gamma(k: int, z: Array) -> Array:
    return np.asarray(_ufuncs.gamma(z) * _ratios(k, lambda j: _loggamma(j, z))[k])


def _regular_polygamma(k: int, z: Array) -> Array:
    """The same for psi(z) + 1/e, with e the offset from the nearest pole. By reflection, that function is
    psi(1 - z) - psi(1 - e) + psi(1 + e)."""
    e, psi = z - _nearest_pole(z), _ufuncs.polygamma
    return np.asarray((-1) ** k * (psi(k, 1 - z) - psi(k, 1 - e)) + psi(k, 1 + e))


class _Entire(NamedTuple):
    """A function that is e**m h(z) at z = -n + e, where h has no zero."""

    value: Callable[[Array], Array]
    logarithm: Callable[[int, Array], Array]  # the derivatives of its logarithm
    regular_logarithm: Callable[[int, Array], Array]  # and those of ln h
    zero: Callable[[Array], tuple[Array, Array]]  # m and h(-n), from n

    def derivative(self, k: int, z: Array) -> Array:
        def elsewhere(z: Array) -> Array:
            return np.asarray(self.value(z) * _ratios(k, lambda j: self.logarithm(j, z))[k])

        return _either(abs(z - _nearest_pole(z)) < 0.25, lambda z: self._beside_zero(k, z), elsewhere, z)

    def _beside_zero(self, k: int, z: Array) -> Array:
        """Leibniz's rule on e**m h. The derivatives of ln f would cancel, and are infinite at the zero."""
        n = -_nearest_pole(z)
        e, (m, leading) = z + n, self.zero(n)
        ratios = _ratios(k, lambda j: self.regular_logarithm(j, z))
        quotient = self.value(z)  # f / e**j
        vanished = abs(quotient) < np.finfo(float).smallest_normal  # then e is so small that h is h(-n)
        total, falling = np.zeros_like(z), np.ones_like(n)
        for j in range(k + 1):
            power = e ** np.maximum(m - j, 0)
            factor = np.where(vanished, np.where(power == 0, 0, leading * power), quotient)
            term = math.comb(k, j) * falling * factor * ratios[k - j]
            total += np.where((falling == 0) | (factor == 0), 0, term)
            quotient, falling = quotient / e, falling * (m - j)
        return total


_RGAMMA = _Entire(
    _ufuncs.rgamma,
    lambda k, z: -_loggamma(k, z),
    lambda k, z: -_regular_polygamma(k - 1, z),
    lambda n: (np.ones_like(n), (-1) ** n * _ufuncs.gamma(n + 1)),
)
_BARNESG = _Entire(
    _ufuncs.barnesg,
    _logbarnesg,
    lambda k, z: _logbarnesg_from(_regular_polygamma, k, z) - (k == 1),
    lambda n: (n + 1, (-1) ** np.ceil(n / 2) * _ufuncs.barnesg(n + 2)),
)


# The dilogarithm


def _dilog(k: int, z: Array) -> Array:
    """(k - 1)! I(k), where I(k) is the integral of t**(k - 1) / (1 - z t)**k over (0, 1)."""

    def series(z: Array) -> Array:
        w, total = z / (z - 1), np.zeros_like(z)
        for i in reversed(range(18 * k)):  # 8**-18 is below an ulp
            total = total * w + 1 / (k + i)
        return np.asarray(total / (1 - z) ** k)

    def recurrence(z: Array) -> Array:
        rest = -(z - 1)  # unlike 1 - z, this keeps the side of the cut
        integral: Array = -np.log(rest) / z
        for j in range(1, k):
            integral = ((1 / rest) ** j / j - integral) / z
        return integral

    # The recurrence magnifies errors by |w|**-k.
    return math.factorial(k - 1) * _either(abs(z) < 8 ** (-1 / k) * abs(z - 1), series, recurrence, z)


# The differences

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)


def _difference(logarithm: Rule, k: int, z: Array, *steps: Array) -> Array:
    """The difference over each of the steps, of the kth derivative of a logarithm.

    Over a step that is short beside the distance to a pole, the two values would cancel. There it is the
    integral of the next derivative, on which Gauss's rule converges fast.
    """
    if not steps:
        return logarithm(k, z)

    def integrated(z: Array, a: Array, *others: Array) -> Array:
        values = (_difference(logarithm, k + 1, z + a * (1 + x) / 2, *others) for x in _NODES)
        return np.where(a == 0, 0, a / 2 * sum(w * value for w, value in zip(_WEIGHTS, values, strict=True)))

    def subtracted(z: Array, a: Array, *others: Array) -> Array:
        return np.asarray(_difference(logarithm, k, z + a, *others) - _difference(logarithm, k, z, *others))

    room = np.min([abs(start - _nearest_pole(start)) for start in (z, *(z + b for b in steps[1:]))], axis=0)
    return _either(abs(steps[0]) <= room / 4, integrated, subtracted, z, *steps)


def _differences(logarithm: Rule, degree: int) -> Rule:
    """The rule for the differences of ln Gamma (degree 1) or ln G (degree 2)."""

    def rule(orders: Orders, z: Array, *all_steps: Array) -> Array:
        # Differentiating in a step leaves only the terms that hold it.
        k = sum(orders)
        z = sum((a for a, order in zip(all_steps, orders[1:], strict=True) if order), z)
        steps = [a for a, order in zip(all_steps, orders[1:], strict=True) if not order]
        if len(steps) < degree:
            return _difference(logarithm, k, z, *steps)

        # Over so many whole steps, the poles cancel with the periodic part of the reflection formula.
        def reflected(z: Array, *steps: Array) -> Array:
            return np.asarray(
                (-1) ** (k + degree) * _difference(logarithm, k, degree - z, *(-a for a in steps))
            )

        whole = np.all([a == np.rint(a.real) for a in steps], axis=0)
        left = z.real + sum(np.maximum(a.real, 0) for a in steps) < 0.5
        return _either(whole & left, reflected, lambda *x: _difference(logarithm, k, *x), z, *steps)

    return rule


def _unary(derivative: Callable[[int, Array], Array], shift: int = 0) -> Rule:
    return lambda orders, z: derivative(orders[0] + shift, z)


RULES: dict[str, Rule] = {
    "loggamma": _unary(_loggamma),
    "gammaln": _unary(_loggamma),
    "digamma": _unary(_loggamma, 1),
    "polygamma": _polygamma,
    "logbarnesg": _unary(_logbarnesg),
    "barnesgln": _unary(_logbarnesg),
    "dlogbarnesg": _unary(_logbarnesg, 1),
    "gamma": _unary(_gamma),
    "rgamma": _unary(_RGAMMA.derivative),
    "barnesg": _unary(_BARNESG.derivative),
    "gammasgn": lambda orders, x: np.zeros_like(x),
    "barnesgsgn": lambda orders, x: np.zeros_like(x),
    "dilog": _unary(_dilog),
    "loggamma_diff": _differences(_loggamma, 1),
    "logbarnesg_diff": _differences(_logbarnesg, 2),
    "logbarnesg_diff2": _differences(_logbarnesg, 2),
}
