"""Describes the interface of the installed barnesg. As a script, prints the fixture for a release.

Run it with NumPy 2.2 or later, and give it the Python of an environment with the same release and NumPy 2.0,
whose pickles differ: `python record.py OLD_PYTHON > VERSION.json`.
"""

import importlib.metadata
import inspect
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import numpy as np

import barnesg.pade

PICKLING = """
import pickle, sys
from barnesg import _ufuncs
sys.stdout.buffer.write(pickle.dumps([getattr(_ufuncs, name) for name in sys.argv[1:]], 0))
"""


def result_codes(ufunc):
    """The type code of the result for each of NumPy's numbers that the ufunc takes."""
    found = []
    for code in "?bBhHiIqQefdgFDG":
        order = [int] if ufunc.types[0][0] in "lq" else []
        inputs = *order, *[np.dtype(code)] * (ufunc.nin - len(order))
        try:
            found.append(code + ufunc.resolve_dtypes((*inputs, *[None] * ufunc.nout))[-1].char)
        except TypeError:
            continue
    return found


def facts(value):
    """What a caller may rely on, as words. A later release may add to them."""
    if isinstance(value, np.ufunc):
        return [*value.types, *result_codes(value)]
    if callable(value):
        parameters = inspect.signature(value).parameters.values()
        return ["callable", *(f"{k}:{p.name}:{p.kind.name}" for k, p in enumerate(parameters))]
    return [type(value).__name__]


def record(old_python):
    modules = [barnesg, barnesg.pade]
    names = sorted({f.__name__ for f in vars(barnesg).values() if isinstance(f, np.ufunc)})
    header = Path(barnesg.get_include(), "barnesg.h").read_text(encoding="utf-8")
    prototypes = re.findall(r"^BARNESG_API ([^;]*);", header, re.MULTILINE)
    structs = re.findall(r"typedef struct \{\s*([^}]*?)\s*\} (\w+);", header)
    fit = barnesg.pade.ExponentialSum(weights=(2, 3), rates=(1, 4))
    return {
        "names": {
            f"{m.__name__}:{name}": " ".join(facts(getattr(m, name))) for m in modules for name in m.__all__
        },
        "modules": sorted(f"barnesg.{path.stem}" for path in Path(barnesg.__file__).parent.glob("[!_]*.py")),
        "entry points": sorted(
            f"{e.group}:{e.name}" for e in importlib.metadata.distribution("barnesg").entry_points
        ),
        "macros": re.findall(r"^#define (BARNESG_VERSION\w*)", header, re.MULTILINE),
        "structs": {name: fields for fields, name in structs},
        "prototypes": [" ".join(prototype.split()) for prototype in prototypes],
        "pickled names": " ".join(names),
        "pickled ufuncs": [
            subprocess.check_output([python, "-c", PICKLING, *names], text=True)
            for python in (sys.executable, old_python)
        ],
        "pickled sum": pickle.dumps(fit, 0).decode("latin-1"),
    }


if __name__ == "__main__":
    print(json.dumps(record(sys.argv[1]), indent=1))
