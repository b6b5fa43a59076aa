"""From Python numbers to tensors, in a way that no tracer or compiler changes by a bit.

The operator barnesg::number hides a float from Inductor. Saved programs may call it, so its schema is fixed.
"""

import math
from typing import Any, NamedTuple

import torch

CPU = torch.device("cpu")

_library = torch.library.Library("barnesg", "FRAGMENT")
_library.define("number(Scalar x) -> Tensor", tags=[torch.Tag.pt2_compliant_tag])
_hidden = torch.ops.barnesg.number.default


def _full(x: Any, dtype: torch.dtype = torch.float64) -> torch.Tensor:
    # Inside `torch.func.jvp`, `torch.export` would lose track of what `torch.full` gives.
    return torch.ops.aten.full.default((), x, dtype=dtype, device=CPU)


_library.impl("number", torch.compiler.disable(_full), "CompositeExplicitAutograd")
torch.library.register_fake(_hidden, lambda _: _full(0), lib=_library)


class Parts(NamedTuple):
    """A complex number. PyTorch 2.13 would put its `repr` in a graph, and so lose the sign of a zero."""

    real: float
    imag: float


def as_tensor(x: Any, dtype: torch.dtype) -> torch.Tensor:
    if type(x) is Parts:
        return torch.complex(as_tensor(x.real, dtype.to_real()), as_tensor(x.imag, dtype.to_real()))
    if type(x) is torch.SymFloat:  # Inductor would pass it to its kernel as a C float
        return _hidden(x).to(dtype)
    if type(x) is float and x == 0 and math.copysign(1, x) < 0:  # the compiler would merge it with +0
        return _hidden(0.0).neg().to(dtype)
    return _full(x, dtype)
