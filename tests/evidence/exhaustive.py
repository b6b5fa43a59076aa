"""Every float32 input of a real function: is its result the correctly rounded one?

The float64 loop decides, unless a float32 rounding boundary lies within MARGIN of its result. Then Arb does.
So the proof asks no more of the float64 loop than to be right within 256 ulp.
"""

import json
from pathlib import Path
from typing import NamedTuple

import numpy as np
from flint import arb, ctx

import barnesg
from support import reference
from support.calls import call

CHUNK = 1 << 14
CHUNKS = (1 << 32) // CHUNK
MARGIN = 2.0**-44
HARDEST = Path(__file__).with_name("hardest_roundings.json")


class Sweep(NamedTuple):
    wrong: np.ndarray  # the inputs whose result is not the correctly rounded one
    close: np.ndarray  # the inputs that Arb decided, the nearest to a boundary first


def clearance(name, x, got):
    """How far, in ulps, the true value lies inside the interval that rounds to `got`; negative if outside."""
    if np.isnan(got):
        return -np.inf
    with np.errstate(over="ignore", under="ignore"):
        floats = [np.nextafter(got, -np.inf), got, np.nextafter(got, np.inf)]
    below, at, above = (reference.exact(np.clip(float(y), -(2.0**128), 2.0**128)) for y in floats)
    true = reference.true_value(name, x)
    with ctx.workprec(reference.COMPARISON_BITS):
        gaps = [true.real - (below + at) / 2, (at + above) / 2 - true.real]
        gap = gaps[int(got < 0)] if np.isinf(got) else gaps[0].min(gaps[1])
        assert not gap.contains(arb(0)), f"Arb cannot tell which way {name}({x!r}) rounds"
        return float(gap / reference.unit(true, np.float32))


def sweep(name, chunks=range(CHUNKS)):
    function, wrong, close = getattr(barnesg, name), [], []
    offsets = np.arange(CHUNK, dtype=np.uint32)
    true, end = np.empty((2, CHUNK))  # reused, since allocating would double the time
    x, got, low, high = floats = np.empty((4, CHUNK), np.float32)
    x_bits, got_bits, low_bits, high_bits = floats.view(np.uint32)
    with np.errstate(all="ignore"):
        for chunk in chunks:
            np.add(offsets, np.uint32(chunk * CHUNK), out=x_bits)
            true[:] = x
            function(x, out=got)
            function(true, out=true)
            low[:] = np.multiply(true, 1 - MARGIN, out=end)
            high[:] = np.multiply(true, 1 + MARGIN, out=end)
            if not (np.array_equal(got_bits, low_bits) and np.array_equal(got_bits, high_bits)):
                is_close = low_bits != high_bits
                wrong.extend(x[(got_bits != low_bits) & ~is_close & ~(np.isnan(got) & np.isnan(low))])
                close.extend(x[is_close])
    close = np.array(close, np.float32)
    gaps = np.array([clearance(name, x, got) for x, got in zip(close, *call(name, close), strict=True)])
    return Sweep(np.array([*wrong, *close[gaps < 0]], np.float32), close[np.argsort(np.abs(gaps))])


def load_hardest():
    """For each function, the inputs whose values lie nearest to a rounding boundary."""
    return {
        name: np.array(texts.split(), np.float32) for name, texts in json.loads(HARDEST.read_text()).items()
    }


def save_hardest(name, close):
    texts = {name: " ".join(map(str, x)) for name, x in sorted((load_hardest() | {name: close[:20]}).items())}
    HARDEST.write_text(json.dumps(texts, indent=0) + "\n")
