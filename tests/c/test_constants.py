"""The tests' reader of constants agrees with the C compiler."""

import pytest

from support.commands import CC, run
from support.constants import CSRC, PRECISIONS, constant

# One of each kind of definition.
NAMES = [
    "STIRLING_FROM",
    "MOST_TERMS",
    "POLE_SHARE",
    "SUBTRACTS_BELOW",
    "ORIGIN_SQUARE",
    "POLYGAMMA_RADII[3]",
]


@pytest.mark.parametrize("code", PRECISIONS)
def test_values(code, tmp_path):
    headers = ["stdio.h", "kernels/differences/second/region.h", "kernels/ratios/multigamma.h"]
    source = "".join(f"#include <{header}>\n" for header in headers)
    lines = "".join(f'printf("%a ", (double){name});' for name in NAMES)
    flags = ["-O1", f"-DPRECISION_{PRECISIONS[code].upper()}", f"-I{CSRC}", "-o", tmp_path / "print"]
    run(*CC, *flags, "-xc", "-", input=f"{source}int main(void) {{ {lines} }}")
    assert [constant(name, code) for name in NAMES] == list(
        map(float.fromhex, run(tmp_path / "print").split())
    )


def test_a_lost_name_is_an_error():
    with pytest.raises(NameError):
        constant("STIRLING_TO")
