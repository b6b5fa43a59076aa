"""python wheel_bits.py record|compare FILE: hold one build of the package to the bits of another.

`record` saves the arguments of the C tests and their results, on x86-64 Linux. `compare` needs only NumPy, so
it runs wherever a wheel does. It calls every loop on every CPU path, on arrays and on scalars.
"""

import sys
from pathlib import Path

import numpy as np

import barnesg
from barnesg import _ufuncs

UFUNCS = [f for f in vars(_ufuncs).values() if isinstance(f, np.ufunc) and f is not barnesg.psi]
LOOPS = [(f, types) for f in UFUNCS for types in f.types]
SCALARS = 50

# The recorded loop that a long double one must agree with, by its digits. x86-64 has none with 113.
LIKE = {53: {"g": "d", "G": "D"}, 64: {}, 113: {"g": None, "G": None}}[np.finfo("g").nmant + 1]


def results(ufunc, arguments):
    """A row for each output."""
    with np.errstate(all="ignore"):
        return np.reshape(ufunc(*arguments), (ufunc.nout, -1))


def record(file):
    sys.path.insert(0, str(Path(__file__).parents[1]))
    import corpus

    arrays = {}
    for ufunc, types in LOOPS:
        key, arguments = f"{ufunc.__name__} {types[-1]}", corpus.arguments(ufunc.__name__, types[-1])
        arrays |= {f"{key} {k}": x for k, x in enumerate(arguments)} | {key: results(ufunc, arguments)}
    Path(file).parent.mkdir(parents=True, exist_ok=True)
    np.savez(file, **arrays)


def differs(got, expected):
    """For each element. Any two NaNs agree."""
    pairs = (got.real, expected.real), (got.imag, expected.imag)
    same = [(x == y) & (np.signbit(x) == np.signbit(y)) | np.isnan(x) & np.isnan(y) for x, y in pairs]
    return ~np.all(same, axis=(0, 1))


def compare(file):
    saved, compared = np.load(file), [(f, types) for f, types in LOOPS if LIKE.get(types[-1], True)]
    for path in _ufuncs._available_targets():
        _ufuncs._select_target(path)
        for ufunc, types in compared:
            key = f"{ufunc.__name__} {LIKE.get(types[-1], types[-1])}"
            with np.errstate(all="ignore"):  # for a signalling NaN
                arguments = [saved[f"{key} {k}"].astype(types[k]) for k in range(ufunc.nin)]
                points = list(zip(*(x[:SCALARS] for x in arguments), strict=True))
                for got in (results(ufunc, arguments), np.hstack([results(ufunc, x) for x in points])):
                    for i in np.flatnonzero(differs(got, saved[key][:, : got.shape[1]])):
                        point = ", ".join(repr(x[i]) for x in arguments)
                        sys.exit(
                            f"{ufunc.__name__}({point}) on {path} is {got[:, i]}, not {saved[key][:, i]}"
                        )
        print(f"{len(compared)} of {len(LOOPS)} loops have the recorded bits on {barnesg.cpu_target()}")


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in ("record", "compare"):
        sys.exit(__doc__)
    {"record": record, "compare": compare}[sys.argv[1]](sys.argv[2])
