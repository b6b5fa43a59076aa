"""The entry points that the library must have, and a way to call each of them on NumPy arrays."""

import ctypes
import re
from typing import NamedTuple

import numpy as np

from embedding.commands import ROOT
from support import samples
from support.calls import assert_same_bits, call
from support.commands import CC, STRICT, run
from support.functions import ARITY, COMPLEX, ORDERED, PAIRED, SEVERAL, loops

HEADER = (ROOT / "csrc/include/barnesg.h").read_text(encoding="utf-8")
DECLARED = set(re.findall(r"^BARNESG_API [^(]*\b(barnesg_\w+)\(", HEADER, re.MULTILINE))

SUFFIXES = {"f": "f", "d": "", "g": "l"}
REAL_TYPES = {"f": "float", "d": "double", "g": "long double"}


class EntryPoint(NamedTuple):
    """The scalar C function for one loop of a ufunc."""

    name: str
    code: str

    @property
    def symbol(self):
        prefix = "c" if self.code in COMPLEX else ""
        return f"barnesg_{prefix}{self.name}{SUFFIXES[self.code.lower()]}"

    @property
    def c_type(self):
        if self.name in PAIRED:
            return "barnesg_complex_dd" if self.code in COMPLEX else "barnesg_dd"
        return REAL_TYPES.get(self.code) or f"barnesg_complex{SUFFIXES[self.code.lower()]}"

    @property
    def argument_types(self):
        types = [self.c_type] * (ARITY[self.name] if self.name in SEVERAL else 1)
        return ["int", self.c_type] if self.name in ORDERED else types

    @property
    def array_parameters(self):
        """Those of the _array form. Each input of several has a step."""
        step = ", ptrdiff_t step{k}" if self.name in SEVERAL else ""
        inputs = (f"const {c_type} *in{k}{step.format(k=k)}" for k, c_type in enumerate(self.argument_types))
        return f"{', '.join(inputs)}, {self.c_type} *out, size_t n"

    @property
    def loop(self):
        """The definition of each_<symbol>, which does the work of the _array form with the scalar one."""
        index = "(ptrdiff_t)i * step{k}" if self.name in SEVERAL else "i"
        arguments = ", ".join(f"in{k}[{index.format(k=k)}]" for k in range(len(self.argument_types)))
        return (
            f"void each_{self.symbol}({self.array_parameters}) {{\n"
            f"    for (size_t i = 0; i < n; i++) out[i] = {self.symbol}({arguments});\n"
            f"}}\n"
        )


ENTRY_POINTS = [EntryPoint(*loop) for loop in loops()]


def load_with_scalar_loops(folder, flags):
    """Build and load a shared object, linked with `flags`, whose each_<symbol> maps a scalar entry point."""
    (folder / "each.c").write_text("#include <barnesg.h>\n" + "".join(entry.loop for entry in ENTRY_POINTS))
    run(*CC, *STRICT, "-shared", "-fPIC", "each.c", *flags, "-o", "each.so", cwd=folder)
    return ctypes.CDLL(str(folder / "each.so"))


def _apply(function, name, arguments, in_place):
    if name in SEVERAL:  # the last input is contiguous, and the others are passed as they lie
        *others, last = *arguments[:-1], arguments[-1].copy()
    else:
        others, last = [], np.stack(arguments, axis=-1)  # a pair's words are neighbours in C
    out, parameters = last if in_place else np.zeros_like(last), []
    for array in (*others, last):
        step = [ctypes.c_ssize_t(array.strides[0] // array.itemsize)] if others else []
        parameters += [ctypes.c_void_p(array.ctypes.data), *step]
    function.restype = None
    function(*parameters, ctypes.c_void_p(out.ctypes.data), ctypes.c_size_t(len(out)))
    return (out,) if others else tuple(out.T)


def assert_gives_the_bits_of_the_ufunc(library, entry):
    """Check the scalar and the array form in a result of `load_with_scalar_loops`."""
    long_calls = [(301, 1), (40, 0), (40, -2)] if entry.name in SEVERAL else [(2001, 1)]
    for length, step in [(0, 1), (3, 1), *long_calls]:
        first, *rest = samples.mixture(entry.name, np.dtype(entry.code), length)
        first = np.repeat(first, abs(step))[::step] if step else np.broadcast_to(first[0], length)
        arguments = first, *rest
        expected = call(entry.name, *arguments)
        for symbol in (f"each_{entry.symbol}", f"{entry.symbol}_array"):
            for in_place in (False, True):
                got = _apply(library[symbol], entry.name, arguments, in_place)
                assert_same_bits(got, expected, arguments, f"{symbol} and the ufunc")
