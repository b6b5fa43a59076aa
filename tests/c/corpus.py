"""python corpus.py FOLDER: write the seeded arguments of the C test programs.

There is one file of rows (see entries.h) for each C function and format, such as `cloggamma.53`, where the
number counts the bits of the significand. Each is shuffled, so its first few rows are a sample of it all.
"""

import functools
import itertools
import sys
from pathlib import Path

import numpy as np

from support import samples
from support.families import family, gamma
from support.functions import LOGARITHM_OF, ORDERED, PAIRED, loops, plain
from support.reference import true_value

X87_DIGITS, QUAD_DIGITS = 64, 113


def label(name, code):
    """The C function and the digits of this loop."""
    digits = (np.finfo(code).nmant + 1) * (2 if name in PAIRED else 1)
    return ("c" if code.isupper() else "") + plain(name), digits


@functools.cache
def _negative_zeros(name):
    """Zeros of gammaln or barnesgln. Beside them each precision hands over to the next."""

    def is_positive(x):
        return true_value(name, x).real > 0

    zeros = []
    for left, right in itertools.pairwise(np.arange(-8 + 1 / 64, 0, 1 / 32, dtype=np.longdouble)):
        if (starts_positive := is_positive(left)) != is_positive(right):
            while left < (middle := (left + right) / 2) < right:
                left, right = (middle, right) if is_positive(middle) == starts_positive else (left, middle)
            zeros.append(left)
    return np.array(zeros)


def _cancellations(code):
    zeros = np.concatenate([_negative_zeros("gammaln"), _negative_zeros("barnesgln")])
    return samples.neighbours(zeros.astype(code.lower()), 2).astype(code)


def _enormous_phases(code):
    """Points where |gamma| or |G| is near 1, further out than the precision can tell."""
    draw = samples.Draw(code, 100, samples.generator("phases"))
    draw.digits *= 4
    curves = [recipe for region, recipe in gamma.COMPLEX_GAMMA.items() if "| near 1" in region]
    return np.concatenate([curve(draw) for curve in curves]).astype(code)


@functools.cache
def arguments(name, code):
    """The arguments of one loop: every region, seam and special value."""
    rng = samples.generator("corpus")
    landmarks = samples.landmarks(code)
    outside = -samples.Draw(code, 20, rng).binades(-3, 12)  # of the real logarithms' domain
    extras = [_cancellations(code), np.concatenate([outside, np.floor(outside)]).astype(code)]
    if name in LOGARITHM_OF and code.isupper():
        extras.append(_enormous_phases(code))
    groups = [samples.ordinary(name, code, family(name).POINTS), samples.specials(name, code)]
    groups += [samples.as_arguments(name, z) for z in extras]
    if name in PAIRED:  # not normalised
        groups += [(landmarks, rng.permutation(landmarks)), (landmarks, landmarks)]
    words = [np.concatenate(parts) for parts in zip(*groups, strict=True)]
    order = rng.permutation(len(words[0]))
    return tuple(word[order] for word in words)


def as_binary128(z, rng):
    """Convert x87 numbers, and put random bits below the last place of half the finite elements."""
    words = z.view(np.uint64).reshape(len(z), -1, 2)
    fraction, sign_and_exponent = words[..., 0] & (2**63 - 1), words[..., 1] & 0xFFFF
    noise = rng.integers(0, 2**49, fraction.shape, np.uint64) >> rng.integers(
        0, 50, fraction.shape, np.uint64
    )
    noise[~np.isfinite(z) | (rng.random(len(z)) < 0.5)] = 0
    return np.stack([fraction << 49 | noise, sign_and_exponent << 48 | fraction >> 15], axis=-1)


def _rows(name, arrays):
    """The bytes of the arrays, element by element. An order is padded to the size of the others."""
    slots = [array.view(np.uint8).reshape(len(array), -1) for array in arrays]
    if name in ORDERED:
        slots[0] = np.pad(slots[0], [(0, 0), (0, slots[1].shape[1] - slots[0].shape[1])])
    return np.hstack(slots)


def write(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, code in loops():
        function, digits = label(name, code)
        arrays = arguments(name, code)
        _rows(name, arrays).tofile(folder / f"{function}.{digits}")
        if digits == X87_DIGITS:
            rng = samples.generator("binary128")
            wide = [z if z.dtype.kind == "i" else as_binary128(z, rng) for z in arrays]
            _rows(name, wide).tofile(folder / f"{function}.{QUAD_DIGITS}")


if __name__ == "__main__":
    write(Path(sys.argv[1]))
