"""Imitates a later release of a framework, which has dropped a name that we use."""

import ast
import importlib
import inspect
import re
import runpy
import sys
from pathlib import Path

import pytest

MANUAL = " ".join((Path(__file__).parents[2] / "docs/gradients.md").read_text(encoding="utf-8").split())


def nodes(module):
    return ast.walk(ast.parse(inspect.getsource(importlib.import_module(module))))


def imported_names(module, prefix):
    """The pairs of a module and a name that this module of ours imports from those with this prefix."""
    statements = [node for node in nodes(module) if isinstance(node, ast.ImportFrom)]
    return [(s.module, a.name) for s in statements if (s.module or "").startswith(prefix) for a in s.names]


def assert_refused(framework, owner, name, monkeypatch):
    for module in [module for module in sys.modules if module.startswith(f"barnesg._{framework}")]:
        monkeypatch.delitem(sys.modules, module)
    monkeypatch.delattr(importlib.import_module(owner), name)
    with pytest.raises(
        ImportError, match=rf"barnesg\.{framework} needs something that .* lacks: .*{name}"
    ) as caught:
        runpy.run_module(f"barnesg._{framework}")
    assert re.search(r"tested with (.*)\.$", str(caught.value))[1] in MANUAL
