"""PyTorch's side of `barnesg.torch`: from a user's arguments to tensors for the operator."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from ._extras import missing_extra, tested_with
from ._frameworks import UFUNCS, Kind, input_dtypes, published, result_dtype

try:
    import torch
except ModuleNotFoundError as error:
    raise missing_extra("torch", "PyTorch", "torch") from error

with tested_with("PyTorch", "2.13.0 and 2.16.0", torch):
    from ._torch_operator import evaluate

from ._torch_numbers import CPU, Parts, as_tensor

_NUMBERS: dict[type, Kind] = {bool: int, int: int, float: float, Parts: complex}
_NUMBERS |= {torch.SymInt: int, torch.SymFloat: float}  # what torch.compile may make of them
_DOUBLE = {torch.float64, torch.complex128}
_HELD = 2**24  # every format holds the integers up to this


def _kind(given: Any) -> Kind:
    if given in _NUMBERS:
        return _NUMBERS[given]
    is_short = given.is_floating_point and given.itemsize < 4  # bfloat16 too
    return np.dtype(np.float16 if is_short else str(given).removeprefix("torch."))


@functools.cache
def _dtypes(name: str, autocast: bool, *given: Any) -> list[torch.dtype]:
    """The dtype for each argument, given a tensor's own or a number's type, and then that of the result."""
    kinds = [_kind(x) for x in given]
    result = result_dtype(name, kinds)
    # Autocast leaves double precision alone, so the next layer would get it if we widened anything that far.
    if autocast and _DOUBLE.isdisjoint(given):
        result = np.dtype(np.complex64 if result.kind == "c" else np.float32)
    return [getattr(torch, dtype.name) for dtype in (*input_dtypes(name, kinds, result), result)]


def _tensors(name: str, arguments: tuple[Any, ...]) -> list[torch.Tensor]:
    values = []
    given: list[Any] = []
    for x in arguments:
        if type(x) in _NUMBERS:
            given.append(type(x))
        else:
            if not isinstance(x, torch.Tensor):
                x = torch.tensor(np.asarray(x), device=CPU)
            if not (x.is_cpu or x.is_meta):
                raise ValueError(f"barnesg.torch takes tensors on the CPU, not on {x.device}: pass x.cpu()")
            given.append(x.dtype)
        values.append(x)
    *dtypes, result = _dtypes(name, torch.is_autocast_enabled("cpu"), *given)
    for k, dtype in enumerate(dtypes):
        if given[k] in _NUMBERS:
            if given[k] in (int, bool) and k == len(dtypes) - 1 and abs(values[k]) <= _HELD:
                dtype = result
            elif given[k] is int and dtype == torch.int64 and values[k] >= 2**63:
                dtype = torch.uint64
            values[k] = as_tensor(values[k], dtype)
        elif given[k] != dtype:
            values[k] = values[k].to(dtype)
    if values[-1].dtype != result:  # the operator gives the dtype of its last tensor
        values.append(as_tensor(0, result))
    return values


def wrap(name: str) -> Callable[..., torch.Tensor]:
    orders = (0,) * UFUNCS[name].nin

    def opaque(*arguments: Any) -> torch.Tensor:
        return evaluate(name, orders, _tensors(name, arguments))

    # torch.compile's front end cannot read that function, but its back end can trace it. The front end always
    # reads the outermost one, which may be ours.
    torch.compiler.allow_in_graph(opaque)

    def function(*arguments: Any) -> torch.Tensor:
        if complex in map(type, arguments):
            arguments = tuple(Parts(x.real, x.imag) if type(x) is complex else x for x in arguments)
        for x in arguments:
            if isinstance(x, torch.fx.Proxy):
                return x.tracer.create_proxy("call_function", function, arguments, {})
        return opaque(*arguments)

    opaque.__name__ = name
    return published(function, name, "barnesg.torch")
