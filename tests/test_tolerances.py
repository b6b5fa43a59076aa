"""No assertion is looser than it reads.

Given only a relative tolerance, `pytest.approx` also allows a difference of 1e-12, and `isclose` and
`allclose` of NumPy, JAX and PyTorch allow 1e-8. Beside `rel=4e-16` that is thousands of ulps.
"""

import ast
from pathlib import Path

import pytest

TESTS = Path(__file__).parent

# For each function: the arguments that it compares, then its relative and absolute tolerances.
PARAMETERS = {
    "approx": ["expected", "rel", "abs"],
    "isclose": ["a", "b", "rtol", "atol"],
    "allclose": ["a", "b", "rtol", "atol"],
}


def loose_lines(source):
    """The lines with a call that gives the relative tolerance and leaves the absolute one to its default."""
    found = []
    for call in ast.walk(ast.parse(source)):
        if isinstance(call, ast.Call) and (names := PARAMETERS.get(ast.unparse(call.func).split(".")[-1])):
            given = {*names[: len(call.args)], *(keyword.arg for keyword in call.keywords)}
            if names[-2] in given and names[-1] not in given:
                found.append(call.lineno)
    return found


def test_a_relative_tolerance_comes_with_an_absolute_one():
    sources = {path.relative_to(TESTS): path.read_text(encoding="utf-8") for path in TESTS.rglob("*.py")}
    assert Path("ufuncs/test_ratios.py") in sources
    assert [f"{path}:{line}" for path, text in sources.items() for line in loose_lines(text)] == []


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("pytest.approx(x, rel=4e-16)", [1]),
        ("approx(x, 4e-16)", [1]),
        ("np.allclose(x, y, rtol=1e-15)", [1]),
        ("pytest.approx(x, rel=4e-16, abs=0)", []),
        ("np.isclose(x, y, 1e-15, 0)", []),
        ("math.isclose(x, y, rel_tol=1e-15)", []),
    ],
)
def test_the_check_tells_loose_calls_from_strict_ones(source, lines):
    assert loose_lines(source) == lines
