"""A program that calls one function, to show that a static link carries no other."""

from support.commands import run
from support.functions import NAMES

SOURCE = """\
#include <barnesg.h>
int main(void) { return barnesg_gammaln(2) != 0; }
"""


def assert_carries_no_other(program):
    """The symbol of each entry point and each plan ends in its function's name."""
    symbols = [word for word in run("nm", "--defined-only", program).split() if word.startswith("barnesg_")]
    carried = {name for name in NAMES for s in symbols if s.endswith((f"_{name}", f"_c{name}"))}
    assert carried == {"gammaln"}
    run("strip", program)
    run(program)
    assert program.stat().st_size < 500_000
