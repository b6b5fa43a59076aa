"""Every page's Python and every example runs, each in a new interpreter outside the checkout."""

import shutil
import sys
from pathlib import Path

import pages
import pytest

from support.commands import PYTHON, attempt, run

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "docs" / "examples"
PAGES = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))] if pages.blocks(page)]
SCRIPTS = sorted(EXAMPLES.glob("*.py"))


def test_there_is_something_to_run():
    assert {language for page in PAGES for language, _, _ in pages.blocks(page)} == {"python", "pycon"}
    assert SCRIPTS


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_page(page, tmp_path):
    run(*PYTHON, pages.__file__, page, cwd=tmp_path)


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.name)
def test_example(script, tmp_path):
    assert "assert" in script.read_text(encoding="utf-8"), "an example checks itself"
    run(*PYTHON, shutil.copy(script, tmp_path), cwd=tmp_path)


def test_the_index_lists_every_example():
    index = (EXAMPLES / "README.md").read_text(encoding="utf-8")
    folders = [path for path in EXAMPLES.iterdir() if path.is_dir() and path.name[0] not in "._"]
    assert [path.name for path in SCRIPTS + folders if f"]({path.name})" not in index] == []


@pytest.mark.parametrize(
    ("text", "passes"),
    [
        ("```python\nx = 1\n```\n```pycon\n>>> y = x + 1\n```\n```python\nassert y == 2\n```", True),
        ("```sh\nnot Python\n```\n```python\nassert False\n```", False),
        ("- In a list:\n  ```python\n  assert False\n  ```", False),
        ("```pycon\n>>> 1 + 1\n3\n```", False),
        ("```pycon\nno prompt\n```", False),
        ("```python quad\nassert False\n```", sys.version_info < (3, 12)),
        ("```python qaud\n```", False),
    ],
    ids=["shared", "assertion", "indented", "output", "no prompt", "quad", "misspelt"],
)
def test_the_runner_notices_mistakes(text, passes, tmp_path):
    (tmp_path / "page.md").write_text(text)
    assert (attempt(*PYTHON, pages.__file__, "page.md", cwd=tmp_path).returncode == 0) == passes
