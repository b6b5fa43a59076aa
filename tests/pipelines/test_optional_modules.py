"""JAX and PyTorch stay optional. ci/test-frameworks tests their modules with them."""

import sys

import pytest

from support.commands import attempt, run


def test_importing_barnesg_tries_to_load_neither():
    code = """
import sys
class Watcher:
    def find_spec(name, *rest):
        if "jax" in name or "torch" in name:
            print(name)
sys.meta_path.insert(0, Watcher)
import barnesg
"""
    assert run(sys.executable, "-c", code) == ""


@pytest.mark.parametrize("name", ["jax", "torch"])
def test_without_the_framework_the_import_names_the_extra(name):
    done = attempt(sys.executable, "-c", f"import sys; sys.modules['{name}'] = None; import barnesg.{name}")
    assert done.stderr.splitlines()[-1].startswith(f"ModuleNotFoundError: barnesg.{name} needs")
    assert f'pip install ".[{name}]"' in done.stderr
