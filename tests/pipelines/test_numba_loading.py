"""In a new interpreter, Numba finds the functions by itself, and can cache code that calls them."""

import pytest

from support.commands import PYTHON, run

CACHED = """
import numba, numpy as np, barnesg

@numba.njit(cache=True)
def gammas(x):
    return barnesg.gamma(x, np.empty(2)), barnesg.gamma(x[0] + 0j)

@numba.njit(cache=True)
def barnesgs(x):
    return barnesg.barnesg(x, np.empty(2)), barnesg.barnesg(x[0] + 0j)

x = np.array([6.0, 5.0])[::-1]
"""

NESTED = """
import numba, barnesg

@numba.njit(cache=True)
def inner(x):
    return barnesg.barnesg(x)

@numba.njit(cache=True)
def outer(x):
    return inner(x) + 1
"""


def output(code, folder):
    return run(*PYTHON, "-c", code, cwd=folder, NUMBA_CACHE_DIR=folder / "cache").strip()


def test_importing_barnesg_loads_nothing_of_numba(tmp_path):
    code = "import sys, barnesg; print([name for name in sys.modules if 'numba' in name or 'llvm' in name])"
    assert output(code, tmp_path) == "[]"


@pytest.mark.parametrize(
    ("start", "decorator"),
    [
        ("import barnesg, numba", "vectorize(['f8(f8)'])"),
        ("import numba, barnesg", "njit('f8(f8)')"),
        ("import numba; numba.njit(lambda: 0)(); import barnesg", "njit"),
    ],
)
def test_any_order_of_imports(start, decorator, tmp_path):
    assert (
        output(f"{start}; print(numba.{decorator}(lambda x: barnesg.barnesg(x))(6.0))", tmp_path) == "288.0"
    )


def test_functions_cached_by_different_processes_work_together(tmp_path):
    """Strides and `out` make code too long for LLVM to inline, so a clash of symbol names would show."""
    (tmp_path / "cached.py").write_text(CACHED)
    for name in ("gammas", "barnesgs"):
        output(f"from cached import *; {name}(x)", tmp_path)
    code = """from cached import *
print(*numba.njit(lambda x: gammas(x) + barnesgs(x))(x))
print([sum(function.stats.cache_hits.values()) for function in (gammas, barnesgs)])"""
    assert output(code, tmp_path).splitlines() == ["[ 24. 120.] (24+0j) [ 12. 288.] (12+0j)", "[1, 1]"]


def test_cached_code_works_without_the_entry_point(tmp_path):
    """As when barnesg is only on PYTHONPATH. `outer` is cached after `inner` has come from the cache."""
    (tmp_path / "cached.py").write_text(NESTED)
    for name in ("inner", "outer"):
        output(f"import cached; cached.{name}(6.0)", tmp_path)
    code = """import numba.core.entrypoints
numba.core.entrypoints.init_all = lambda: None
from cached import *
print(outer(6.0), sum(outer.stats.cache_hits.values()))
try:
    inner(6)
except numba.TypingError:
    print("new code is refused")"""
    assert output(code, tmp_path).splitlines() == ["289.0 1", "new code is refused"]
