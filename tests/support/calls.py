"""Calling barnesg: on each CPU path, with the floating-point flags recorded, and comparing bits."""

import contextlib

import numpy as np

import barnesg
from barnesg import _ufuncs

from .reference import assert_within_bound, terms
from .samples import as_arguments

FLAGS = {1: "divide", 2: "overflow", 4: "underflow", 8: "invalid"}


def cpu_paths():
    """The names of the CPU paths that this machine can run."""
    return _ufuncs._available_targets()


@contextlib.contextmanager
def using(path):
    """Switch to a CPU path for the length of a `with` block."""
    previous = barnesg.cpu_target()
    _ufuncs._select_target(path)
    try:
        yield
    finally:
        _ufuncs._select_target(previous)


def call(name, *arguments, **options):
    """The ufunc's outputs on the current CPU path, always as a tuple, with flags ignored."""
    with np.errstate(all="ignore"):
        return terms(getattr(barnesg, name)(*arguments, **options))


def observe(name, *arguments):
    """The tuple of outputs and the set of flags raised, having checked that all CPU paths agree on both.

    Underflow is optional, so it is left out of the set when an output has a subnormal or zero component.
    """
    first, *others = (_observe_on(path, name, arguments) for path in cpu_paths())
    for path, (results, flags) in zip(cpu_paths()[1:], others, strict=True):
        assert_same_bits(results, first[0], arguments, f"{name} on {path} and on {cpu_paths()[0]}")
        assert flags == first[1], f"{name} raises {flags} on {path}, but {first[1]} on {cpu_paths()[0]}"
    return first


def _observe_on(path, name, arguments):
    flags = set()

    def record(_, status):
        flags.update(flag for bit, flag in FLAGS.items() if status & bit)

    with using(path), np.errstate(all="call", call=record):
        results = terms(getattr(barnesg, name)(*arguments))
    if any(np.any(np.abs(part) < np.finfo(part.dtype).smallest_normal) for part in components(results)):
        flags.discard("underflow")
    return results, flags


def evaluate(name, *arguments):
    """The tuple of outputs, the same on every CPU path."""
    return observe(name, *arguments)[0]


def value(name, z):
    """The first output at z, the same on every CPU path. Other arguments are as in `as_arguments`."""
    return evaluate(name, *as_arguments(name, z))[0]


def assert_accurate(name, *arguments):
    """Fail unless every CPU path keeps the documented bound at these 1-d arguments."""
    assert_within_bound(name, arguments, evaluate(name, *arguments))


def take(arrays, index):
    """The same index into each array of a tuple."""
    return tuple(array[index] for array in arrays)


def components(arrays):
    """The real arrays that make up an array, or a tuple of arrays."""
    return [part for z in terms(arrays) for part in ((z.real, z.imag) if np.iscomplexobj(z) else (z,))]


def assert_same_bits(got, expected, arguments=(), what="results"):
    """Compare arrays, or tuples of them, as bits, except for NaN payloads and the padding of long double."""
    for a, b in zip(components(got), components(expected), strict=True):
        assert (a.dtype.char, a.shape) == (b.dtype.char, b.shape), f"{what} differ in dtype or shape"
        same = np.ravel(((a == b) & (np.signbit(a) == np.signbit(b))) | (np.isnan(a) & np.isnan(b)))
        if not same.all():
            i = np.argmin(same)
            raise AssertionError(
                f"{what} differ in {np.sum(~same)} of {same.size} places, first at index {i}, argument "
                f"{[np.ravel(z)[i] for z in arguments]}: {np.ravel(a)[i]!r} against {np.ravel(b)[i]!r}"
            )
