"""python -m evidence.unrounded: what correct rounding would ask of the real float64 logarithms.

For each region it prints the worst relative error before the last rounding, against the double-double
functions, the share of inputs that a rounding test would retry if it allowed for twice that error, and the
time of those retries beside that of the function.
"""

import ctypes
import tempfile
import timeit
from pathlib import Path
from typing import NamedTuple

import numpy as np

from support import samples, seams
from support.calls import call
from support.commands import CC, run

SOURCE = Path(__file__).with_suffix(".c")
CSRC = SOURCE.parents[2] / "csrc"
NAMES = ("loggamma", "logbarnesg")


class Region(NamedTuple):
    points: np.ndarray
    error: float
    retried: np.ndarray  # a mask


def build(folder):
    """The kernels of the checkout, on one lane."""
    flags = ["-std=c11", "-O1", "-ffp-contract=off", "-shared", "-fPIC", f"-I{CSRC}"]
    library = Path(folder) / "unrounded.so"
    run(*CC, *flags, SOURCE, CSRC / "simd/fma.c", "-lm", "-o", library)
    return ctypes.CDLL(str(library))


def measure(library, name, n):
    """A `Region` for each kernel, from n points in each region of the samples."""
    (x,) = samples.ordinary(name, "d", n)
    x = x[x < seams.HUGE[-1]]  # beyond, the kernels round before they scale
    words, kernels = np.empty((len(x), 2)), np.empty(len(x), np.intc)
    library[f"unrounded_{name}"](x.ctypes, words.ctypes, kernels.ctypes, ctypes.c_size_t(len(x)))
    true_hi, true_lo = call(f"{name}_dd", x, 0.0)
    found = {}
    for kernel in np.unique(kernels[kernels >= 0]):
        chosen = (kernels == kernel) & np.isfinite(true_hi) & (true_hi != 0)
        if chosen.any():
            hi, lo = words[chosen].T
            error = np.abs(((hi - true_hi[chosen]) + lo - true_lo[chosen]) / true_hi[chosen]).max()
            margin = 2 * error * true_hi[chosen]
            found[kernel] = Region(x[chosen], error, hi + (lo - margin) != hi + (lo + margin))
    return found


def nanoseconds(name, x, retried):
    """For an element: the function, and taking the retried ones to thirty digits and putting them back."""
    out = np.empty_like(x)
    places = np.flatnonzero(retried)
    jobs = lambda: call(name, x, out=out), lambda: out.put(places, call(f"{name}_dd", x[places], 0.0)[0])
    return [min(timeit.repeat(job, number=1, repeat=15)) * 1e9 / len(x) for job in jobs]


def main():
    with tempfile.TemporaryDirectory() as folder:
        library = build(folder)
        for name in NAMES:
            for x, error, retried in measure(library, name, 200_000).values():
                plain, extra = nanoseconds(name, x, retried)
                print(
                    f"{name}, {len(x)} points from {x.min():.3g} to {x.max():.3g}:"
                    f" error 2^{np.log2(error):.1f}, retried {retried.mean():.2%},"
                    f" {plain:.1f} + {extra:.1f} ns"
                )


if __name__ == "__main__":
    main()
