"""Describes the installed barnesg. As a script, replaces interface.json and adds the release's pickles.

Run it with NumPy 2.2 or later, and give it the Python of an environment with the same release and NumPy 2.0,
whose pickles differ: `python record.py OLD_PYTHON`.
"""

import inspect
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import numpy as np

import barnesg.pade

HERE = Path(__file__).parent
PICKLING = """
import pickle, sys
from barnesg import _ufuncs
sys.stdout.buffer.write(pickle.dumps([getattr(_ufuncs, name) for name in sys.argv[1:]], 0))
"""


def result_codes(ufunc):
    """The type code of the result for each of NumPy's numbers that the ufunc takes."""
    found = []
    for code in "?bBhHiIqQefdgFDG":
        order = [int] if ufunc.__name__ == "polygamma" else []
        inputs = *order, *[np.dtype(code)] * (ufunc.nin - len(order))
        try:
            found.append(code + ufunc.resolve_dtypes((*inputs, *[None] * ufunc.nout))[-1].char)
        except TypeError:
            continue
    return found


def facts(value):
    """What a caller may rely on, as words. A later release may add to them."""
    if isinstance(value, np.ufunc):
        return result_codes(value)
    if callable(value):
        parameters = inspect.signature(value).parameters.values()
        return ["callable", *(f"{k}:{p.name}:{p.kind.name}" for k, p in enumerate(parameters))]
    return [type(value).__name__]


def interface():
    """What the manual shows, and the header to which it sends the reader."""
    root = HERE.parents[1]
    manual = "".join(
        page.read_text(encoding="utf-8") for page in [root / "README.md", *root.glob("docs/*.md")]
    )
    modules = [f"barnesg.{path.stem}" for path in Path(barnesg.__file__).parent.glob("[!_]*.py")]
    header = Path(barnesg.get_include(), "barnesg.h").read_text(encoding="utf-8")
    prototypes = re.findall(r"^BARNESG_API ([^;]*);", header, re.MULTILINE)
    structs = re.findall(r"typedef struct \{\s*([^}]*?)\s*\} (\w+);", header)
    return {
        "release": barnesg.__version__,
        "names": {
            f"{module.__name__}:{name}": " ".join(facts(getattr(module, name)))
            for module in (barnesg, barnesg.pade)
            for name in module.__all__
            if re.search(rf"\b{name}\b", manual)
        },
        "modules": sorted(name for name in modules if name in manual),
        "macros": re.findall(r"^#define (BARNESG_VERSION\w*)", header, re.MULTILINE),
        "structs": {name: fields for fields, name in structs},
        "prototypes": [" ".join(prototype.split()) for prototype in prototypes],
    }


def pickles(old_python):
    names = sorted({f.__name__ for f in vars(barnesg).values() if isinstance(f, np.ufunc)})
    fit = barnesg.pade.ExponentialSum(weights=(2, 3), rates=(1, 4))
    return {
        "names": " ".join(names),
        "ufuncs": [
            subprocess.check_output([python, "-c", PICKLING, *names], text=True)
            for python in (sys.executable, old_python)
        ],
        "sum": pickle.dumps(fit, 0).decode("latin-1"),
    }


if __name__ == "__main__":
    for name, record in ("interface", interface()), (f"pickles/{barnesg.__version__}", pickles(sys.argv[1])):
        (HERE / f"{name}.json").write_text(json.dumps(record, indent=1) + "\n")
