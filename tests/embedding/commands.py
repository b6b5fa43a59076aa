"""The commands that a user would run, those of docs/embedding.md among them."""

import re
import shlex
import shutil
from pathlib import Path

from support.commands import run

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs/embedding.md").read_text(encoding="utf-8")


def shell(script, **options):
    return run("sh", "-euc", script, **options)


def config(*options):
    return shlex.split(run("barnesg-config", *options))


def documented(heading):
    """The shell blocks under a heading of the manual."""
    section = MANUAL.split(f"\n### {heading}\n")[1].split("\n##")[0]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)


def copy_example(name, folder):
    return shutil.copytree(ROOT / "docs/examples" / name, folder / name)


def copy_library_sources(destination):
    """What the C library is built from, and so nothing of the Python package."""
    shutil.copytree(ROOT / "csrc", destination / "csrc", ignore=shutil.ignore_patterns("numpy"))
    for name in ("meson.build", "meson.options"):
        shutil.copy(ROOT / name, destination)
    return destination


def defined_symbols(library, table):
    """The names that a library defines, with `table` either --dynamic or --extern-only."""
    rows = (line.split() for line in run("nm", "--defined-only", table, library).splitlines())
    return {row[2] for row in rows if len(row) == 3}
