"""The entry points that the library must have, and a way to call each of them on NumPy arrays."""

import ctypes
import itertools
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
    def real_type(self):
        return REAL_TYPES[self.code.lower()]

    @property
    def argument_types(self):
        types = [self.c_type] * (ARITY[self.name] if self.name in SEVERAL else 1)
        return ["int", self.c_type] if self.name in ORDERED else types

    def array_parameters(self, element):
        """Those of the _array form, for elements of this type. Each input of several has a step."""
        step = ", ptrdiff_t step{k}" if self.name in SEVERAL else ""
        types = (c_type if c_type == "int" else element for c_type in self.argument_types)
        inputs = (f"const {c_type} *in{k}{step.format(k=k)}" for k, c_type in enumerate(types))
        return f"{', '.join(inputs)}, {element} *out, size_t n"

    def scalar_loop(self, function, element):
        """The definition of each_<symbol>, which does the work of the _array form with a scalar function."""
        index = "(ptrdiff_t)i * step{k}" if self.name in SEVERAL else "i"
        arguments = ", ".join(f"in{k}[{index.format(k=k)}]" for k in range(len(self.argument_types)))
        return (
            f"void each_{self.symbol}({self.array_parameters(element)}) {{\n"
            f"    for (size_t i = 0; i < n; i++) out[i] = {function}({arguments});\n"
            f"}}\n"
        )

    def array_call(self, function, element):
        """The definition of all_<symbol>, which passes its arguments on to a function for arrays."""
        parameters = self.array_parameters(element)
        arguments = ", ".join(re.findall(r"(\w+)(?:,|$)", parameters))
        return f"void all_{self.symbol}({parameters}) {{ {function}({arguments}); }}\n"


ENTRY_POINTS = [EntryPoint(*loop) for loop in loops()]


def load(folder, compiler, file, source, flags):
    """Build and load a shared object."""
    (folder / file).write_text(source)
    run(*compiler, *STRICT, "-shared", "-fPIC", file, *flags, "-o", "each.so", cwd=folder)
    return ctypes.CDLL(str(folder / "each.so"))


def load_entry_points(folder, flags):
    """A shared object, linked with `flags`, that has each_<symbol> and all_<symbol> for every entry point."""
    source = "#include <barnesg.h>\nconst char *version(void) { return barnesg_version(); }\n"
    for entry in ENTRY_POINTS:
        source += entry.scalar_loop(entry.symbol, entry.c_type)
        source += entry.array_call(f"{entry.symbol}_array", entry.c_type)
    return load(folder, CC, "each.c", source, flags)


def _apply(function, name, arguments, in_place):
    if name in SEVERAL:  # the inputs are passed as they lie, but one that is overwritten must be contiguous
        *others, last = *arguments[:-1], arguments[-1].copy() if in_place else arguments[-1]
    else:
        others, last = [], np.stack(arguments, axis=-1)  # a pair's words are neighbours in C
    out, parameters = last if in_place else np.zeros(last.shape, last.dtype), []
    for array in (*others, last):
        step = [ctypes.c_ssize_t(array.strides[0] // array.itemsize)] if others else []
        parameters += [ctypes.c_void_p(array.ctypes.data), *step]
    function.restype = None
    function(*parameters, ctypes.c_void_p(out.ctypes.data), ctypes.c_size_t(len(out)))
    return (out,) if others else tuple(out.T)


def _calls(name, dtype):
    """Arrays of several lengths. Where there are steps, also a negative one and each choice of zeros."""
    for length in (0, 3, 301 if name in SEVERAL else 2001):
        yield samples.mixture(name, dtype, length)
    if name in SEVERAL:
        first, *rest = arguments = samples.mixture(name, dtype, 20)
        yield np.repeat(first, 2)[::-2], *rest
        yield from itertools.product(*((x, np.broadcast_to(x[0], x.shape)) for x in arguments))


def assert_gives_the_bits_of_the_ufunc(library, entry, forms=("each", "all")):
    for arguments in _calls(entry.name, np.dtype(entry.code)):
        expected = call(entry.name, *arguments)
        for form, in_place in itertools.product(forms, (False, True)):
            got = _apply(library[f"{form}_{entry.symbol}"], entry.name, arguments, in_place)
            assert_same_bits(got, expected, arguments, f"{form}_{entry.symbol} and the ufunc")
