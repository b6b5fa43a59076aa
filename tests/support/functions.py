"""The ufuncs and their loops. A loop is named by its NumPy type code: f d g are real, F D G complex.

They are read from the public header, so that a script which tests a C build needs no compiled module.
"""

import re
from pathlib import Path

REAL, COMPLEX = "fdg", "FDG"

_HEADER = (Path(__file__).parents[2] / "csrc/include/barnesg.h").read_text(encoding="utf-8")
_PARAMETERS = dict(re.findall(r"BARNESG_API\s+(?:double|barnesg_dd)\s+barnesg_(\w+)\(([^)]*)\)", _HEADER))

NAMES = tuple(_PARAMETERS)
PAIRED = tuple(name for name in NAMES if name.endswith("_dd"))
ORDERED = tuple(name for name in NAMES if _PARAMETERS[name].startswith("int "))  # an integer comes first
ARITY = {name: 2 if name in PAIRED else _PARAMETERS[name].count(",") + 1 for name in NAMES}  # the ufunc's nin
UNARY = tuple(name for name in NAMES if ARITY[name] == 1)
SEVERAL = tuple(name for name in NAMES if name not in UNARY + PAIRED)
CODES = {
    name: "dD" if name in PAIRED else REAL + COMPLEX if f"barnesg_c{name}(" in _HEADER else REAL
    for name in NAMES
}

LOGARITHMS = ("loggamma", "logbarnesg", *PAIRED)
LOGARITHM_OF = {"gamma": "loggamma", "barnesg": "logbarnesg", "rgamma": "loggamma"}  # up to its sign
CORRECTLY_ROUNDED = ("loggamma", "logbarnesg", "gammaln", "barnesgln", "gamma", "barnesg", "dilog")  # float32
ZEROS = {"loggamma": (1, 2), "logbarnesg": (1, 2, 3), "gammaln": (1, 2), "barnesgln": (1, 2, 3)}


def loops(names=NAMES, codes=REAL + COMPLEX):
    """Every (name, code) that exists among these."""
    return [(name, code) for name in names for code in CODES.get(name, "") if code in codes]


def plain(name):
    """The one-argument ufunc with the same value."""
    return name.removesuffix("_dd")
