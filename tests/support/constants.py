"""The named constants of csrc, read from its sources, so that the tests keep no copies of them."""

import functools
import math
import re
from pathlib import Path

import numpy as np

CSRC = Path(__file__).parents[2] / "csrc"
PRECISIONS = {"f": "single", "d": "double", "g": "extended"}


def code_of(path):
    """A source, without its comments and with each macro on one line."""
    return re.sub(r"/\*.*?\*/|\\\n", "", path.read_text("utf-8"), flags=re.DOTALL)


def definitions_in(code):
    """The expression of each macro without parameters, enumerator with a value, and array of doubles."""
    found = dict(re.findall(r"^#define (\w+) +(.*)", code, re.MULTILINE))
    for constants in re.findall(r"^enum \{(.*?)\}", code, re.MULTILINE | re.DOTALL):
        found |= re.findall(r"(\w+) = ([^,]*)", constants)
    arrays = re.findall(r"^static const double (\w+)\[\] = \{(.*?)\}", code, re.MULTILINE | re.DOTALL)
    return found | {name: f"[{items}]" for name, items in arrays}


@functools.cache
def _definitions(precision):
    others = set(PRECISIONS.values()) - {precision}
    paths = (path for path in CSRC.rglob("*.[ch]") if path.stem not in others)
    return definitions_in("\n".join(map(code_of, paths)))


def _in_python(expression):
    floats = re.sub(r"0x[\da-f.]+p[-+]?\d+", lambda found: repr(float.fromhex(found[0])), expression)
    return re.sub(r"(\w+) \? ([^?:]+) : ", r"\2 if \1 else ", " ".join(floats.split()))


class _Names(dict):
    def __init__(self, precision):
        flags = {name.upper(): name == precision for name in [*PRECISIONS.values(), "ranged"]}
        position = list(PRECISIONS.values()).index(precision)
        super().__init__(flags, INFINITY=math.inf, BY_PRECISION=lambda *three: three[position])
        self.definitions = _definitions(precision)

    def __missing__(self, name):
        return eval(_in_python(self.definitions[name]), {}, self)


@functools.cache
def constant(name, dtype="d"):
    """Its value in the precision that serves this dtype. A name that the C has lost is a NameError."""
    return eval(name, {}, _Names(PRECISIONS[np.dtype(dtype).char.lower()]))


def constants(*names):
    """Every finite value that these have in some precision, in order."""
    return tuple(sorted({constant(name, code) for name in names for code in PRECISIONS} - {math.inf}))
