"""What `barnesg.jax` and `barnesg.torch` share.

Both compute with one C entry, given a ufunc's name and `Orders`. A derivative of a derivative is another such
call, so a framework never traces a formula, and a branch that is not taken cannot spoil a gradient.
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np

from . import _ufuncs
from ._signatures import has_order

Orders: TypeAlias = tuple[int, ...]  # how often to differentiate in each input; all 0 for the ufunc itself
Kind: TypeAlias = np.dtype[Any] | type[complex]  # the type itself for a Python int, float or complex
_Function = TypeVar("_Function", bound=Callable[..., Any])


def _has_derivatives(ufunc: np.ufunc) -> bool:
    inputs = (np.ones((), code) for code in ufunc.types[0][: ufunc.nin])
    try:
        _ufuncs._differentiate(ufunc.__name__, (0,) * (ufunc.nin - 1) + (1,), *inputs)
    except NotImplementedError:
        return False
    return True


UFUNCS = {name: f for name, f in vars(_ufuncs).items() if isinstance(f, np.ufunc) and f.nout == 1}
del UFUNCS["psi"]  # with no `out` to guard, it is digamma
_DIFFERENTIABLE = {name for name, ufunc in UFUNCS.items() if _has_derivatives(ufunc)}


def once_more(name: str, orders: Orders, position: int) -> Orders:
    """The orders after one more differentiation, in the input at this position."""
    if name not in _DIFFERENTIABLE:
        raise NotImplementedError(
            f"the derivative of barnesg.{name} is not implemented. At a real point, take a complex step in "
            f"double precision: {name}(z + 1e-20j, b).imag / 1e-20 is the slope in z, and likewise in b"
        )
    return (*orders[:position], orders[position] + 1, *orders[position + 1 :])


def result_dtype(name: str, kinds: Sequence[Kind]) -> np.dtype[Any]:
    """By the ufunc's rules."""
    ufunc = UFUNCS[name]
    if len(kinds) != ufunc.nin:
        raise TypeError(f"{name} takes {ufunc.nin} positional argument(s), not {len(kinds)}")
    return ufunc.resolve_dtypes((*kinds, None))[-1]


def input_dtypes(name: str, kinds: Sequence[Kind], result: np.dtype[Any]) -> list[np.dtype[Any]]:
    """The dtype to give each input. Of several arguments, an integer that the result's could round stays one."""
    if has_order(UFUNCS[name]):
        return [np.dtype(np.int64), result]
    dtypes = [np.dtype(np.int64 if kind is int else kind) for kind in kinds]
    width = np.finfo(result).dtype.itemsize
    return [x if len(kinds) > 1 and x.kind in "iu" and x.itemsize >= width else result for x in dtypes]


def published(function: _Function, name: str, module: str) -> _Function:
    """Name and document a framework's version of a ufunc."""
    summary = str(UFUNCS[name].__doc__).split("\n\n")[1]
    # torch.compile keeps only a few compilations for each code object, so the functions must not share one.
    function.__code__ = function.__code__.replace(co_name=name)
    function.__name__ = function.__qualname__ = name
    function.__module__ = module
    function.__doc__ = f"{summary}\n\nThis is `barnesg.{name}`, with positional arguments and no keywords."
    return function
