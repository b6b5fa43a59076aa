"""The sources compile where NAN is not a constant. The stage clang-cl builds every unit in that way."""

import re
import sysconfig
from pathlib import Path

import numpy as np
import pytest

from support.commands import CC, attempt

HERE = Path(__file__).parent
CSRC = HERE.parents[1] / "csrc"
USERS = [path for path in sorted(CSRC.rglob("*.[ch]")) if re.search(r"\bNAN\b", path.read_text("utf-8"))]


def complaints(source):
    folders = [HERE / "windows_sdk", CSRC, CSRC / "include", np.get_include(), sysconfig.get_path("include")]
    flags = ["-std=c11", "-fsyntax-only", "-w", *(f"-I{folder}" for folder in folders)]
    return attempt(*CC, *flags, "-xc", "-", input=source).stderr


@pytest.mark.parametrize("path", USERS, ids=lambda path: str(path.relative_to(CSRC)))
def test_no_static_is_initialised_with_nan(path):
    assert complaints(f'#include "{path}"') == ""


def test_the_stand_in_would_refuse_one():
    assert USERS
    assert "constant" in complaints("#include <math.h>\nconst double values[] = {0, NAN};")
