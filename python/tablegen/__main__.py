"""Rewrite the tables of the C kernels and the interfaces, or check that the committed ones are current."""

import sys
from collections.abc import Iterator
from pathlib import Path

from mpmath import mp

from . import derivatives, differences, double_gamma, elementary, half_plane, lanes, local_series, real_axis
from .emit import PREAMBLE
from .interfaces.files import files as interface_files
from .output import ROOT, main
from .precision import PRECISIONS

TABLES = ROOT / "csrc" / "tables"
DIGITS = 80


def headers() -> Iterator[tuple[str, list[str]]]:
    """Yield the name of each file, and its tables."""
    yield "lanes", list(lanes.tables())
    for precision in PRECISIONS:
        with mp.workdps(DIGITS):
            parts = [elementary, half_plane, local_series, real_axis, derivatives, differences, double_gamma]
            tables = [table for part in parts for table in part.tables(precision)]
        yield precision.name, ['#include "tables/types.h"\n', *tables]


def files() -> Iterator[tuple[Path, str]]:
    yield from interface_files()
    for name, tables in headers():
        yield TABLES / f"{name}.h", "\n".join([PREAMBLE, *tables])


if __name__ == "__main__":
    sys.exit(main("tablegen", __doc__, files()))
