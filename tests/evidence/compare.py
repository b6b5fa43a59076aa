"""The errors of one loop, measured in bulk against the loop of the next precision."""

import numpy as np

import barnesg
from support.families import family
from support.functions import LOGARITHM_OF
from support.samples import cast

# The long double loops run the double-double kernels. Unlike the pairs, they neither overflow nor underflow
# where a double does.
WIDER = {"f": "d", "F": "D", "d": "g", "D": "G"}


def _phase_factor(name, z):
    """The factor max(1, |ln f| / 32) in the bound for complex gamma and G, and otherwise 1."""
    if name not in LOGARITHM_OF or not np.iscomplexobj(z):
        return 1
    with np.errstate(all="ignore"):
        return np.maximum(1, np.abs(getattr(barnesg, LOGARITHM_OF[name])(z.astype("D"))) / 32)


def both_precisions(name, *arguments):
    dtype = arguments[-1].dtype
    wider = WIDER[dtype.char]
    assert np.finfo(wider).nmant >= np.finfo(dtype).nmant + 11, "long double is too short to be a reference"
    with np.errstate(all="ignore"):
        return getattr(barnesg, name)(*arguments), getattr(barnesg, name)(*cast(name, wider, arguments))


def errors(name, *arguments):
    """In the units of the family's `nominal_bound`: as a rule ulps, or eps of the modulus.

    An overflow where one is due, or NaN in both precisions, counts as 0. Any other mismatch is infinite.
    """
    got, true = both_precisions(name, *arguments)
    z = arguments[-1]
    info = np.finfo(z.dtype)
    with np.errstate(all="ignore"):
        size = np.maximum(np.abs(true), info.smallest_normal)
        if np.iscomplexobj(z):
            found = np.abs(((got - true) / size).astype("D")) / info.eps / _phase_factor(name, z)
            overflows = (size >= info.max) & (np.isinf(got) | (size < 2 * size.dtype.type(info.max)))
        else:
            found = np.ldexp(np.abs(got - true), info.nmant + 1 - np.frexp(size)[1]).astype("d")
            overflows = np.isinf(got) & (got * np.sign(true) > 0) & (size >= info.max)
        if hasattr(family(name), "bulk_errors"):
            found = family(name).bulk_errors(name, arguments, got, true).astype("d")
    agree = (overflows & ~np.isnan(got)) | (np.isnan(got) & np.isnan(true))
    return np.where(agree, 0, np.nan_to_num(found, nan=np.inf, posinf=np.inf))
