"""The manual's snippets and examples that need JAX, PyTorch or SymPy."""

import sys
from pathlib import Path

import pytest

from docs import pages
from support.commands import run

DOCS = Path(__file__).parents[2] / "docs"
PAGES = [page for page in sorted(DOCS.glob("*.md")) if pages.blocks(page, frameworks=True)]
COMMANDS = {page.name: [pages.__file__, page, "frameworks"] for page in PAGES}
COMMANDS |= {script.name: [script] for script in sorted(DOCS.glob("examples/frameworks/*.py"))}


def test_there_is_something_to_run():
    assert {Path(name).suffix for name in COMMANDS} == {".md", ".py"}


@pytest.mark.parametrize("name", COMMANDS)
def test_runs(name, tmp_path):
    run(sys.executable, *COMMANDS[name], cwd=tmp_path)
