"""The operator barnesg::evaluate, which gives any derivative of any function.

A program saved by `torch.export` calls it by name, so its schema is fixed, and it must differentiate itself.
The public `register_autograd` serves neither forward mode nor `torch.func`, and an `autograd.Function` around
the operator would be missing from a saved program. So, like PyTorch's own operators, it has a kernel for the
key Autograd, which `torch.func` runs once for each of its levels. That takes a few of PyTorch's private
names. Each is looked up when this module is imported, so that a release without it is refused at once.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import torch
from torch._C import (
    DispatchKey,
    DispatchKeySet,
    _after_autograd_keyset,
    _AutoDispatchBelowAutograd,
    _dispatch_keys,
    _dispatch_tls_local_include_set,
    _is_fwd_grad_enabled,
)
from torch._functorch.utils import enable_single_level_autograd_function
from torch.autograd.forward_ad import _set_fwd_grad_enabled, unpack_dual
from torch.autograd.function import _SingleLevelFunction
from torch.utils.dlpack import to_dlpack

from ._frameworks import Orders, once_more
from ._torch_threads import POOL
from ._ufuncs import _differentiate

_library = torch.library.Library("barnesg", "DEF")
_library.define(
    "evaluate(str name, SymInt[] orders, Tensor[] tensors) -> Tensor", tags=[torch.Tag.pt2_compliant_tag]
)
_operator = torch.ops.barnesg.evaluate.default  # its tensors are like the arrays of `_differentiate`


class _Lent:
    """Shows NumPy a tensor's memory. After `Tensor.numpy`, its storage could never be resized, and
    `Tensor.__dlpack__` takes several times as long."""

    def __init__(self, tensor: torch.Tensor) -> None:
        self.tensor = tensor

    def __dlpack__(self, **_: Any) -> Any:
        return to_dlpack(self.tensor)


def _on_cpu(name: str, orders: Sequence[int], tensors: Sequence[torch.Tensor]) -> torch.Tensor:
    """The dispatcher has already carried out any lazy conjugation or negation."""
    arrays = [np.from_dlpack(_Lent(x)) for x in tensors]
    return torch.from_numpy(_differentiate(name, tuple(orders), *arrays, *POOL))


def _result_like(name: str, orders: Sequence[int], tensors: Sequence[torch.Tensor]) -> torch.Tensor:
    devices = {x.device for x in tensors if x.ndim or not x.is_cpu}  # a scalar on the CPU goes with any
    if len(devices) > 1:
        raise ValueError(f"barnesg.torch takes tensors on one device, not on {sorted(map(str, devices))}")
    shape = torch.broadcast_shapes(*(x.shape for x in tensors))
    return tensors[-1].new_empty(shape, device=devices.pop() if devices else "cpu")


def _batched(info: Any, axes: Any, name: str, orders: Sequence[int], tensors: Sequence[torch.Tensor]) -> Any:
    pairs = list(zip(tensors, axes[-1], strict=True))
    rank = max(x.ndim + (axis is None) for x, axis in pairs)
    leading = [x if axis is None else x.movedim(axis, 0)[:, *[None] * (rank - x.ndim)] for x, axis in pairs]
    return _operator(name, orders, leading), 0


class _Node(_SingleLevelFunction):  # type: ignore[misc]
    """Records one evaluation, at one level of differentiation. `compute` does the rest."""

    _compiled_autograd_key = staticmethod(torch.autograd.Function._compiled_autograd_key)

    @staticmethod
    def forward(
        context: Any, compute: Callable[..., torch.Tensor], name: str, orders: Orders, *tensors: torch.Tensor
    ) -> torch.Tensor:
        context.derivative = name, orders
        context.save_for_backward(*tensors)
        context.save_for_forward(*tensors)
        context.set_materialize_grads(False)
        return compute(name, orders, tensors)

    @staticmethod
    def backward(context: Any, gradient: torch.Tensor | None) -> Any:
        (name, orders), tensors = context.derivative, context.saved_tensors
        gradients: list[torch.Tensor | None] = [None] * len(tensors)
        for k, needed in enumerate(context.needs_input_grad[3:]):
            if needed and gradient is not None:
                slope = evaluate(name, once_more(name, orders, k), tensors).conj()
                # A product that nothing records or transforms can reuse the slope's memory.
                may_reuse = not (torch.is_grad_enabled() or slope.is_complex())
                in_place = may_reuse and _is_long(slope) and _are_plain([slope, gradient])
                gradients[k] = slope.mul_(gradient) if in_place else gradient * slope
        return None, None, None, *gradients  # autograd sums each over the axes that were broadcast

    @staticmethod
    def jvp(context: Any, *tangents: torch.Tensor | None) -> Any:
        name, orders = context.derivative
        # PyTorch turns forward mode off here, and an outer level of it would take the result for a constant.
        with _set_fwd_grad_enabled(True):
            primals = [unpack_dual(x, level=0).primal for x in context.saved_tensors]
            first, *others = (
                tangent * evaluate(name, once_more(name, orders, k), primals)
                for k, tangent in enumerate(tangents[3:])
                if tangent is not None
            )
            return sum(others, first)


def _below_autograd(keys: Any, backward: bool, forward: bool, *arguments: Any) -> torch.Tensor:
    """`_Node.forward` runs with both modes off, but `torch.func`'s outer levels need them back."""
    with (
        torch.set_grad_enabled(backward),
        _set_fwd_grad_enabled(forward),
        _AutoDispatchBelowAutograd(),
    ):
        return _operator.redispatch(keys & _after_autograd_keyset, *arguments)


def _with_autograd(keys: Any, name: str, orders: Sequence[int], tensors: Sequence[torch.Tensor]) -> Any:
    compute = partial(_below_autograd, keys, torch.is_grad_enabled(), _is_fwd_grad_enabled())
    with enable_single_level_autograd_function():
        return _Node.apply(compute, name, tuple(orders), *tensors)


_library.impl("evaluate", torch.compiler.disable(_on_cpu), "CPU")
_library.impl("evaluate", torch.compiler.disable(_with_autograd), "Autograd", with_keyset=True)
torch.library.register_fake(_operator, _result_like, lib=_library)
torch.library.register_vmap(_operator, _batched, lib=_library)

# With no key but these, the dispatcher would only run those first two kernels, at several times their cost.
_PLAIN = DispatchKeySet(DispatchKey.CPU)
for _key in (
    DispatchKey.AutogradCPU,
    DispatchKey.AutocastCPU,
    DispatchKey.ADInplaceOrView,
    DispatchKey.BackendSelect,
):
    _PLAIN = _PLAIN.add(_key)
_OTHER_KEYS = ~_PLAIN.raw_repr()


def _is_long(x: torch.Tensor) -> bool:
    """Whether reusing its memory saves more than the checks cost. A symbolic size is not compared."""
    count = x.numel()
    return type(count) is int and count > 10_000


def _are_plain(tensors: Sequence[torch.Tensor]) -> bool:
    """Whether no transformation, mode or subclass would see an operator on them."""
    if torch.compiler.is_compiling() or torch.overrides.has_torch_function(tensors):
        return False
    keys = _dispatch_tls_local_include_set().raw_repr()
    for x in tensors:
        keys |= _dispatch_keys(x).raw_repr()
    return not keys & _OTHER_KEYS


def evaluate(name: str, orders: Orders, tensors: Sequence[torch.Tensor]) -> torch.Tensor:
    """Call the operator, or go round it if nothing would see it."""
    if _are_plain(tensors):
        return _Node.apply(_on_cpu, name, orders, *tensors)
    return _operator(name, orders, tensors)
