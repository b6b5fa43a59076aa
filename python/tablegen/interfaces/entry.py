"""An entry of the catalogue."""

import re
from dataclasses import KW_ONLY, dataclass
from typing import Literal

ORDER = "order"


@dataclass(frozen=True)
class Function:
    call: str  # the name and the arguments; one called `order` is an integer, and comes first
    summary: str  # in ASCII, for the C header and the package's docstring
    _: KW_ONLY
    family: str  # the functions of a family are compiled together
    real_only: bool = False
    paired: bool = False  # it has a _dd form too
    cut: Literal["CUT_NONE", "CUT_LEFT", "CUT_RIGHT"] = (
        "CUT_NONE"  # the part of the axis where it is not real
    )
    exponential_of: tuple[str, str] | None = None  # the real and complex kernels that give its logarithm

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

    @property
    def versions(self) -> dict[str, str]:
        """The name of its real and its complex version."""
        return {"REAL": self.name} | ({} if self.real_only else {"COMPLEX": f"c{self.name}"})
