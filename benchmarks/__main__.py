"""Run the benchmarks, and write their tables and chart into docs/performance.md."""

import argparse
import importlib.metadata
import os
import platform
import re
from pathlib import Path

import numpy as np

import barnesg

from . import chart, conditions, double_gamma, frameworks, peers, throughput
from .timing import Table

DOCS = Path(__file__).resolve().parents[1] / "docs"


def machine() -> Table:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    installed = {package.name.lower(): package.version for package in importlib.metadata.distributions()}
    packages = ["numpy", "scipy", "python-flint", "mpmath", "mkl", "torch", "jax", "dask"]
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
    throughput.thirty_digits,
    peers.against_others,
    double_gamma.against_quadrature,
    double_gamma.parameters,
    conditions.short_calls,
    conditions.layouts,
    conditions.unusual_input,
    conditions.slow_differences,
    conditions.without_fma,
    conditions.threads,
    frameworks.frameworks,
]


def write(page: Path, name: str, text: str) -> None:
    """Put the text between the study's markers. A new study gets a pair at the end of the page."""
    head, _, rest = page.read_text(encoding="utf-8").partition(f"<!-- {name} -->\n")
    tail = rest.partition("<!-- end -->\n")[2]
    page.write_text(f"{head}<!-- {name} -->\n{text}<!-- end -->\n{tail}", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks", description=__doc__)
    parser.add_argument("studies", nargs="*", help="of: " + ", ".join(study.__name__ for study in STUDIES))
    parser.add_argument("--print-only", action="store_true", help="leave the docs as they are")
    options = parser.parse_args()
    studies = {study.__name__: study for study in STUDIES}
    if unknown := set(options.studies) - set(studies):
        parser.error(f"unknown study: {', '.join(sorted(unknown))}")

    for name in options.studies or studies:
        try:
            with np.errstate(all="ignore"):
                table = list(studies[name]())
        except ModuleNotFoundError as missing:
            print(f"{name} is left as it was: it needs {missing.name}\n", flush=True)
            continue
        text = "".join(f"| {' | '.join(row)} |\n" for row in [table[0], ["---"] * len(table[0]), *table[1:]])
        print(text, flush=True)
        if not options.print_only:
            write(DOCS / "performance.md", name, text)
            if name == "against_scipy":
                chart.draw(table).savefig(DOCS / "images" / "speed.png", dpi=90)


if __name__ == "__main__":
    main()
