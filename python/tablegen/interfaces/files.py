"""Which file holds what. Most are written by hand, apart from the lines between two marks."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ..catalogue import FUNCTIONS
from ..output import ROOT
from . import cpp, declarations, engine, fortran, generic, package, stubs
from .entry import Function

BEGIN, END = "Generated from python/tablegen/catalogue.py", "End of the generated part"
MARKED = re.compile(rf"(.*?{BEGIN}[^\n]*\n).*?(^[^\n]*{END}.*)", re.DOTALL | re.MULTILINE)

PARTS: dict[str, Callable[[Sequence[Function]], str]] = {
    "csrc/include/barnesg.h": lambda functions: declarations.header(functions) + generic.macros(functions),
    "python/barnesg/__init__.pxd": declarations.cython,
    "python/barnesg/__init__.py": package.exports,
    "python/barnesg/_ufuncs.pyi": stubs.stubs,
    "python/barnesg/jax.py": package.wrappers,
    "python/barnesg/torch.py": package.wrappers,
}


def files() -> Iterator[tuple[Path, str]]:
    """Yield each file, and the text that it should have."""
    yield ROOT / "csrc/engine/functions.h", engine.macros(FUNCTIONS)
    yield ROOT / "csrc/api/meson.build", engine.meson_list(FUNCTIONS)
    yield ROOT / "csrc/include/barnesg.hpp", cpp.header(FUNCTIONS)
    yield ROOT / "csrc/include/barnesg.f90", fortran.module(FUNCTIONS)
    for name, write in PARTS.items():
        marked = MARKED.fullmatch((ROOT / name).read_text(encoding="utf-8"))
        if not marked:
            raise ValueError(f"{name} lacks the marks {BEGIN!r} and {END!r}")
        yield ROOT / name, marked[1] + write(FUNCTIONS) + marked[2]
