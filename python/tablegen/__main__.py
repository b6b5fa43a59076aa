"""Rewrite the tables of the C kernels and the interfaces, or check that the committed ones are current."""

import sys
from collections.abc import Iterator
from pathlib import Path

from mpmath import mp

from . import (
    differences,
    digamma,
    double_gamma,
    elementary,
    errors,
    half_plane,
    lanes,
    local_series,
    real_axis,
    remainders,
)
from .emit import PREAMBLE
from .interfaces.files import files as interface_files
from .output import ROOT, main
from .precision import PRECISIONS

TABLES = ROOT / "csrc" / "tables"
DIGITS = 80


def headers() -> Iterator[tuple[str, list[str]]]:
    """Yield the name of each file, and its tables."""
    yield "lanes", list(lanes.tables())
    parts = [
        elementary,
        half_plane,
        local_series,
        real_axis,
        digamma,
        differences,
        remainders,
        double_gamma,
        errors,
    ]
    with mp.workdps(DIGITS):
        typed = {"orders": list(digamma.order_tables())}
        for precision in PRECISIONS:
            typed[precision.name] = [table for part in parts for table in part.tables(precision)]
    for name, tables in typed.items():
        yield name, ['#include "tables/types.h"\n', *tables]


def files() -> Iterator[tuple[Path, str]]:
    yield from interface_files()
    for name, tables in headers():
        yield TABLES / f"{name}.h", "\n".join([PREAMBLE, *tables])


if __name__ == "__main__":
    sys.exit(main("tablegen", __doc__, files()))
