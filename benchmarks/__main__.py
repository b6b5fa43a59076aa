"""Run the benchmarks, and write their tables and chart into docs/performance.md."""

import argparse
import importlib.metadata
import os
import platform
import re
import sys
from pathlib import Path

import numpy as np

import barnesg

from . import chart, compiled, conditions, counts, frameworks, peers, slow_input, throughput
from .timing import FULL_SIZE, SIZE, Table

DOCS = Path(__file__).resolve().parents[1] / "docs"


def machine() -> Table:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    installed = {package.name.lower(): package.version for package in importlib.metadata.distributions()}
    packages = ["numpy", "scipy", "python-flint", "mpmath", "mkl", "torch", "jax"]
    software = [
        f"barnesg {barnesg.__version__}",
        f"Python {platform.python_version()}",
        " ".join(platform.libc_ver()),
    ]
    software += [f"{name} {installed[name]}" for name in packages if name in installed]
    cpu = model[1] if model else platform.machine()
    yield ["CPU", "software"]
    yield [f"{cpu}, {os.cpu_count()} cores, path {barnesg.cpu_target()}", ", ".join(software)]


STUDIES = [
    machine,
    throughput.against_scipy,
    counts.counts,
    conditions.short_calls,
    slow_input.slow_input,
    conditions.conditions,
    compiled.scalar_calls,
    compiled.against_simd,
    peers.against_others,
    slow_input.slopes,
    frameworks.frameworks,
]


def write(page: Path, name: str, text: str) -> None:
    """Put the text between the study's markers. A new study gets a pair at the end of the page."""
    head, _, rest = page.read_text(encoding="utf-8").partition(f"<!-- {name} -->\n")
    tail = rest.partition("<!-- end -->\n")[2]
    page.write_text(f"{head}<!-- {name} -->\n{text}<!-- end -->\n{tail}", encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks", description=__doc__)
    parser.add_argument("studies", nargs="*", help="of: " + ", ".join(study.__name__ for study in STUDIES))
    parser.add_argument("--print-only", action="store_true", help="leave the docs as they are")
    parser.add_argument("--docs", type=Path, default=DOCS, help="a copy of the docs to write to")
    options = parser.parse_args()
    studies = {study.__name__: study for study in STUDIES}
    if unknown := set(options.studies) - set(studies):
        parser.error(f"unknown study: {', '.join(sorted(unknown))}")
    if SIZE != FULL_SIZE and options.docs == DOCS and not options.print_only:
        parser.error("with BENCHMARK_SIZE set, give --print-only or --docs")

    stale = []
    for name in options.studies or studies:
        try:
            with np.errstate(all="ignore"):
                table = list(studies[name]())
        except ModuleNotFoundError as missing:
            stale.append(f"{name} is left as it was: it needs {missing.name}")
            continue
        text = "".join(f"| {' | '.join(row)} |\n" for row in [table[0], ["---"] * len(table[0]), *table[1:]])
        print(text, flush=True)
        if not options.print_only:
            write(options.docs / "performance.md", name, text)
            if name == "against_scipy":
                chart.draw(table).savefig(options.docs / "images" / "speed.png", dpi=90)
    print("\n".join(stale), file=sys.stderr)
    return int(bool(stale))


if __name__ == "__main__":
    sys.exit(main())
