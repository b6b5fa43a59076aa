"""PyTorch's side of `barnesg.torch`: one custom operator, inside an autograd function."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ._extras import missing_extra
from ._frameworks import Derivative, Kind, published

try:
    import torch
except ModuleNotFoundError as error:
    raise missing_extra("torch", "PyTorch", "torch") from error


def _evaluate(name: str, orders: list[int], tensors: list[torch.Tensor]) -> torch.Tensor:
    return torch.from_numpy(Derivative(name, tuple(orders))(*(x.numpy(force=True) for x in tensors)))


def _result_like(name: str, orders: list[int], tensors: list[torch.Tensor]) -> torch.Tensor:
    return tensors[-1].new_empty(tensors[-1].shape)


def _batched(info: Any, axes: Any, name: str, orders: list[int], tensors: list[torch.Tensor]) -> Any:
    leading = [
        x.expand(info.batch_size, *x.shape) if axis is None else x.movedim(axis, 0)
        for x, axis in zip(tensors, axes[-1], strict=True)
    ]
    return _operator(name, orders, leading), 0


# Its tensors have one shape.
_operator = torch.library.custom_op("barnesg::evaluate", _evaluate, mutates_args=(), device_types="cpu")
_operator.register_fake(_result_like)
_operator.register_vmap(_batched)


class _Function(torch.autograd.Function):  # type: ignore[misc]
    """Unlike the operator's own `register_autograd`, this serves forward mode and `torch.func` too."""

    generate_vmap_rule = True

    @staticmethod
    def forward(derivative: Derivative, *tensors: torch.Tensor) -> torch.Tensor:
        return _operator(derivative.name, list(derivative.orders), list(tensors))

    @staticmethod
    def setup_context(context: Any, inputs: Any, output: torch.Tensor) -> None:
        context.derivative, *tensors = inputs
        context.save_for_backward(*tensors)
        context.save_for_forward(*tensors)
        context.set_materialize_grads(False)

    @staticmethod
    def backward(context: Any, gradient: torch.Tensor | None) -> Any:
        tensors = context.saved_tensors
        return None, *(
            gradient * _Function.apply(context.derivative.by(k), *tensors).conj()
            if needed and gradient is not None
            else None
            for k, needed in enumerate(context.needs_input_grad[1:])
        )

    @staticmethod
    def jvp(context: Any, _: None, *tangents: torch.Tensor | None) -> Any:
        return sum(
            tangent * _Function.apply(context.derivative.by(k), *context.saved_tensors)
            for k, tangent in enumerate(tangents)
            if tangent is not None
        )


_NUMBERS: dict[type, Kind] = {bool: int, int: int, float: float, complex: complex}
_NUMBERS |= {torch.SymInt: int, torch.SymFloat: float}  # what torch.compile may make of them


def _kind(x: Any) -> Kind:
    if not isinstance(x, torch.Tensor):
        return _NUMBERS[type(x)]
    if x.device.type != "cpu":
        raise ValueError(f"barnesg.torch takes tensors on the CPU, not on {x.device}: pass x.cpu()")
    is_short = x.dtype.is_floating_point and x.dtype.itemsize < 4  # bfloat16 too
    return np.dtype(np.float16 if is_short else str(x.dtype).removeprefix("torch."))


def wrap(name: str) -> Callable[..., torch.Tensor]:
    plain = Derivative.none_of(name)

    def function(*arguments: Any) -> torch.Tensor:
        given = [
            x
            if isinstance(x, torch.Tensor) or type(x) in _NUMBERS
            else torch.tensor(np.asarray(x), device="cpu")
            for x in arguments
        ]
        tensors = []
        for x, dtype in zip(given, plain.dtypes([_kind(x) for x in given]), strict=True):
            wanted = torch.int64 if dtype is None else getattr(torch, dtype.name)
            is_tensor = isinstance(x, torch.Tensor)
            tensors.append(x.to(wanted) if is_tensor else torch.full((), x, dtype=wanted, device="cpu"))
        return _Function.apply(plain, *torch.broadcast_tensors(*tensors))

    # torch.compile's front end cannot read this function, but its back end can trace it.
    allowed: Callable[..., torch.Tensor] = torch.compiler.allow_in_graph(
        published(function, name, "barnesg.torch")
    )
    return allowed
