"""Random arguments that seek out poles, zeros, cancellations and the ends of the range."""

import numpy as np

from barnesg import _ufuncs


def _size(rng):
    """Of any magnitude, and most often a moderate one."""
    low, high = [(-2, 2), (-8, 8), (-30, 30), (-323, 308)][rng.choice(4, p=[0.3, 0.3, 0.2, 0.2])]
    return float(10 ** rng.uniform(low, high))


def _sign(rng):
    return float(rng.choice([-1, 1]))


def _small(rng):
    size = _size(rng)
    return _sign(rng) * (size if size < 1 else 1 / size)


def _real(rng):
    whole = float(rng.integers(-6, 5))
    kinds = [
        lambda: rng.uniform(-8, 12),
        lambda: _size(rng),
        lambda: -_size(rng),
        lambda: _small(rng),
        lambda: whole,
        lambda: whole + _small(rng),
        lambda: whole + 0.5,
        lambda: -np.rint(10 ** rng.uniform(1, 17)) + rng.choice([0, 0.5, _small(rng)]),
    ]
    return float(kinds[rng.integers(len(kinds))]())


def _number(rng, is_complex):
    if not is_complex:
        return _real(rng)
    heights = [0.0, rng.uniform(-3, 3), _small(rng), _sign(rng) * _size(rng), rng.uniform(-150, 150)]
    return complex(_real(rng), heights[rng.integers(len(heights))])


def _related(rng, earlier, is_complex):
    """A number that nearly cancels or equals an earlier one, or is a small share of it."""
    x = earlier[rng.integers(len(earlier))]
    kinds = [
        lambda: _sign(rng) * x + _number(rng, is_complex),
        lambda: _sign(rng) * x + float(rng.integers(-4, 4)),
        lambda: x * _small(rng),
        lambda: x * rng.choice([0.5, -2]),
        lambda: x.conjugate() - x + _real(rng),
    ]
    return kinds[rng.integers(len(kinds))]()


def hard_point(name, rng, is_complex):
    arguments = [_number(rng, is_complex)]
    if name == "dilog":
        z = arguments[0] if rng.random() < 0.7 else 1 - arguments[0]
        return [z if is_complex or z < 1 else -z]
    if name == "multigammaln":
        d = float(rng.integers(1, 12) if rng.random() < 0.6 else np.ceil(_size(rng)))
        arguments = [arguments[0] + rng.choice([0, (d - 1) / 2]), type(arguments[0])(d)]
    while len(arguments) < getattr(_ufuncs, name).nin:
        arguments.append(
            _related(rng, arguments, is_complex) if rng.random() < 0.35 else _number(rng, is_complex)
        )
    return arguments if np.isfinite(arguments).all() else hard_point(name, rng, is_complex)


def ordinary_point(name, rng, is_complex):
    """As in a likelihood, or a plot."""
    count = getattr(_ufuncs, name).nin
    x = rng.lognormal(0.5, 2, count) if rng.random() < 0.6 else rng.uniform(-12, 12, count)
    if name == "dilog" and not is_complex:
        x = 1 - abs(x)
    x = x + 1j * rng.normal(0, 5, count) if is_complex else x
    if name == "multigammaln":
        x[1] = rng.integers(1, 12)
    return x.tolist()
