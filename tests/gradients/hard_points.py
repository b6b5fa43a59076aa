"""Random arguments that seek out poles, zeros, cancellations and the ends of the range."""

import math
import re

import numpy as np

from barnesg import _ufuncs
from support.constants import CSRC, code_of, constant, definitions_in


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


def _in_domain(name, arguments):
    """Reflects the real arguments at which a function has no derivative."""
    if name == "dilog":
        return [-z if isinstance(z, float) and z >= 1 else z for z in arguments]
    if name == "poissonln":
        return [arguments[0] if arguments[0] > -1 else -arguments[0], abs(arguments[1])]
    return [abs(x) for x in arguments] if name.endswith("remainder") else arguments


def hard_point(name, rng, is_complex):
    arguments = [_number(rng, is_complex)]
    if name == "dilog" and rng.random() >= 0.7:
        arguments = [1 - arguments[0]]
    if name == "multigammaln":
        d = float(rng.integers(1, 12) if rng.random() < 0.6 else np.ceil(_size(rng)))
        arguments = [arguments[0] + rng.choice([0, (d - 1) / 2]), type(arguments[0])(d)]
    while len(arguments) < getattr(_ufuncs, name).nin:
        arguments.append(
            _related(rng, arguments, is_complex) if rng.random() < 0.35 else _number(rng, is_complex)
        )
    return _in_domain(name, arguments) if np.isfinite(arguments).all() else hard_point(name, rng, is_complex)


def _thresholds():
    """The powers of two at which csrc/gradients changes its method: sizes, distances from a pole or ratios.

    The C has them as numbers, or as exponents under names with these endings.
    """
    code = "\n".join(map(code_of, (CSRC / "gradients").rglob("*.[ch]")))
    names = definitions_in(code)
    powers = [int(power) for power in re.findall(r"0x1p(-?\d+)", code)]
    powers += [
        constant(name) for name in names if name.endswith(("_SCALE", "_STEP", "_LOSS", "_GAIN", "_PHASE"))
    ]
    return sorted({abs(power) for power in powers if 1 < abs(power) < 1000})


THRESHOLDS = _thresholds()


def _threshold(rng):
    """A power of two from that list, or a number a little to either side."""
    power = THRESHOLDS[int(len(THRESHOLDS) * rng.random() ** 1.5)] + int(rng.integers(-1, 2))
    return float(2.0**power * (1 + rng.choice([0, 2.0**-52, -(2.0**-53), rng.uniform(-0.1, 0.1)])))


def _lattice_number(rng, is_complex):
    """A whole number or a half, small or huge, and often moved off it by a threshold."""
    whole = [
        rng.integers(-6, 7),
        rng.integers(-40, 41),
        _sign(rng) * np.rint(_threshold(rng)),
        -np.rint(_size(rng)),
    ]
    x = float(whole[rng.choice(4, p=[0.55, 0.1, 0.2, 0.15])] + (rng.random() < 0.3) / 2)
    x += _sign(rng) / _threshold(rng) if rng.random() < 0.35 else 0
    heights = [
        0.0,
        _sign(rng) / _threshold(rng),
        _small(rng),
        _sign(rng) * _threshold(rng),
        rng.integers(-9, 9),
    ]
    return complex(x, heights[rng.choice(5, p=[0.4, 0.2, 0.2, 0.1, 0.1])]) if is_complex else x


def structured_point(name, rng, is_complex):
    """Where terms cancel exactly, and the next derivatives vanish, so that the bound is at its tightest."""
    arguments = [_lattice_number(rng, is_complex)]
    while len(arguments) < getattr(_ufuncs, name).nin:
        x, other = arguments[rng.integers(len(arguments))], _lattice_number(rng, is_complex)
        kinds = [other, _sign(rng) * x + other, _sign(rng) * x / _threshold(rng), other + rng.uniform(-1, 1)]
        arguments.append(kinds[rng.choice(4, p=[0.6, 0.15, 0.15, 0.1])])
    if name == "multigammaln":
        arguments[1] = type(arguments[0])(max(1, np.rint(abs(arguments[1].real))))
    is_finite = np.isfinite(arguments).all()
    return _in_domain(name, arguments) if is_finite else structured_point(name, rng, is_complex)


def neighbour(name, point, rng):
    """The point with one part of one argument moved. Either that part or its offset from a half is scaled."""
    arguments = list(point)
    k = 0 if name == "multigammaln" else rng.integers(len(point))
    parts, which = [point[k].real, point[k].imag], int(isinstance(point[k], complex) and rng.random() < 0.4)
    fixed = parts[which] - math.remainder(parts[which], 0.5) if rng.random() < 0.5 else 0
    factor = 2 ** float(rng.normal() * 2 ** rng.uniform(-10, 4))
    parts[which] = fixed + (parts[which] - fixed) * factor
    arguments[k] = complex(*parts) if isinstance(point[k], complex) else parts[0]
    return _in_domain(name, arguments) if np.isfinite(arguments).all() else point


def ordinary_point(name, rng, is_complex):
    """As in a likelihood, or a plot."""
    count = getattr(_ufuncs, name).nin
    x = rng.lognormal(0.5, 2, count) if rng.random() < 0.6 else rng.uniform(-12, 12, count)
    x = x + 1j * rng.normal(0, 5, count) if is_complex else x
    if name == "multigammaln":
        x[1] = rng.integers(1, 12)
    return _in_domain(name, x.tolist())
