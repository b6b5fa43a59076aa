"""An entry of the catalogue."""

import re
from dataclasses import KW_ONLY, dataclass
from typing import Literal

ORDER = "order"


@dataclass(frozen=True)
class Family:
    """Functions that are compiled together. Each folder of csrc/kernels lists its own in a family.h."""

    name: str
    _: KW_ONLY
    guests: tuple[str, ...] = ()  # folders besides that of its name, which share its routines
    scaled: bool = False  # EXTENDED scales its extreme arguments, so it needs no RANGED
    rounds_floats: bool = False  # its real SINGLE kernels have the 37 bits that correct rounding needs


@dataclass(frozen=True)
class Function:
    call: str  # the name and the arguments; one called `order` is an integer, and comes first
    summary: str  # in ASCII, for the C header and the package's docstring
    _: KW_ONLY
    family: Family
    real_only: bool = False
    paired: bool = False  # it has a _dd form too
    cut: Literal["CUT_NONE", "CUT_LEFT", "CUT_RIGHT"] = (
        "CUT_NONE"  # the part of the axis where it is not real
    )
    exponential_of: tuple[str, str] | None = None  # the real and complex functions that are its logarithm
    order_zero: str | None = None  # the function that it is at order 0
    alias: str | None = None  # a second name in Python, whose ufunc csrc/numpy/ufuncs.c defines
    counts: bool = False  # it has a list <name>_counts too, for real arrays of small whole numbers
    quiet: bool = False  # its real kernels raise no flag on moderate positive input: see engine/short_way.h

    @property
    def name(self) -> str:
        return self.call.partition("(")[0]

    @property
    def arguments(self) -> list[str]:
        return re.findall(r"\w+", self.call)[1:]

    @property
    def signature(self) -> str:
        return (
            "ORDERED" if ORDER in self.arguments else ("UNARY", "BINARY", "TERNARY")[len(self.arguments) - 1]
        )

    def lists(self, parts: str) -> str:
        """The function whose lists of regions it runs."""
        return self.exponential_of[parts == "COMPLEX"] if self.exponential_of else self.name

    @property
    def versions(self) -> dict[str, str]:
        """The name of its real and its complex version."""
        return {"REAL": self.name} | ({} if self.real_only else {"COMPLEX": f"c{self.name}"})
