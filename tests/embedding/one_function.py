"""A program and a shared object that call one function, to show that a static link carries no other."""

import ctypes

from embedding.commands import defined_symbols
from support.commands import CC, run
from support.functions import NAMES

SOURCE = """\
#include <barnesg.h>
int main(void) { return barnesg_gammaln(2) != 0; }
"""
MESON = """\
executable('one', 'one.c', dependencies: barnesg)
shared_module('one', 'one.c', dependencies: barnesg)
"""


def add_to_meson_example(folder):
    (folder / "one.c").write_text(SOURCE)
    with (folder / "meson.build").open("a") as file:
        file.write(MESON)


def link(folder, flags):
    """Build `one` and `libone.so` in this folder."""
    (folder / "one.c").write_text(SOURCE)
    run(*CC, "one.c", *flags, "-o", "one", cwd=folder)
    run(*CC, "-shared", "-fPIC", "one.c", *flags, "-o", "libone.so", cwd=folder)
    return folder


def assert_carries_no_other(folder):
    """The symbol of each entry point and each plan ends in its function's name."""
    program, shared = folder / "one", folder / "libone.so"
    for binary in (program, shared):
        symbols = [s for s in run("nm", "--defined-only", binary).split() if s.startswith("barnesg_")]
        carried = {name for name in NAMES for s in symbols if s.endswith((f"_{name}", f"_c{name}"))}
        assert carried == {"gammaln"}
        assert not {"barnesg_gammalnf", "barnesg_gammaln_array"} & set(symbols)
        assert not [name for name in defined_symbols(binary, "--dynamic") if "barnesg" in name]
        run("strip", binary)
        assert binary.stat().st_size < 500_000
    run(program)
    assert ctypes.CDLL(shared).main() == 0
