"""What `barnesg.jax` and `barnesg.torch` share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np

from . import _ufuncs
from ._derivatives import RULES, Array, Orders
from ._signatures import has_order

Kind: TypeAlias = np.dtype[Any] | type[complex]  # the type itself for a Python int, float or complex
_Function = TypeVar("_Function", bound=Callable[..., Any])


@dataclass(frozen=True)  # and not a tuple, which the frameworks would take apart
class Derivative:
    """A function, differentiated so many times in each argument. With all orders 0 it is the ufunc."""

    name: str
    orders: Orders

    @classmethod
    def none_of(cls, name: str) -> "Derivative":
        return cls(name, (0,) * getattr(_ufuncs, name).nin)

    def by(self, position: int) -> "Derivative":
        """Its derivative in one argument."""
        if self.name not in RULES:
            raise NotImplementedError(f"the derivative of barnesg.{self.name} is not implemented")
        return Derivative(self.name, tuple(order + (k == position) for k, order in enumerate(self.orders)))

    def dtypes(self, kinds: Sequence[Kind]) -> list[np.dtype[Any] | None]:
        """The dtype to give each argument, by the ufunc's rules; None for an order, which keeps its own."""
        ufunc = getattr(_ufuncs, self.name)
        if len(kinds) != ufunc.nin:
            raise TypeError(f"{self.name} takes {ufunc.nin} positional argument(s), not {len(kinds)}")
        *_, dtype = ufunc.resolve_dtypes((*kinds, None))
        return [None if k == 0 and has_order(ufunc) else dtype for k in range(ufunc.nin)]

    def __call__(self, *arguments: Any, out: Array | None = None) -> Array:
        """The values, in `out` or a new contiguous array of the last argument's dtype."""
        arrays = [np.asarray(argument) for argument in arguments]
        if out is None:
            out = np.empty(np.broadcast(*arrays).shape, arrays[-1].dtype)
        with np.errstate(all="ignore"):  # neither framework warns of an infinity or a NaN
            if not any(self.orders):
                getattr(_ufuncs, self.name)(*arrays, out=out)
            else:
                wide = (
                    x.astype(np.promote_types(x.dtype, float)) if x.dtype.kind in "fc" else x for x in arrays
                )
                flat = (np.broadcast_to(x, out.shape).ravel() for x in wide)
                out[...] = RULES[self.name](self.orders, *flat).reshape(out.shape)
        return out


def published(function: _Function, name: str, module: str) -> _Function:
    """Name and document a framework's version of a ufunc."""
    summary = getattr(_ufuncs, name).__doc__.split("\n\n")[1]
    function.__name__ = function.__qualname__ = name
    function.__module__ = module
    function.__doc__ = f"{summary}\n\nThis is `barnesg.{name}`, with positional arguments and no keywords."
    return function
