"""How `barnesg.jax` compiles: on the CPU to the handler in csrc/xla, and elsewhere to a callback."""

import string
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.extend.core import Primitive
from jax.interpreters.mlir import ir, ir_attribute, lower_fun, register_lowering
from jaxlib._jax import register_custom_call_target

from . import _ufuncs
from ._frameworks import Orders

_TARGET = "barnesg_evaluate"

# `jax.ffi.register_ffi_target` would wait until the CPU backend starts, and a refusal would then stop it from
# starting. Nor may we start it now, before the user has configured it.
try:
    register_custom_call_target(_TARGET, _ufuncs._xla_handler(), "Host", 1)
except (RuntimeError, TypeError) as error:
    raise ImportError(f"jaxlib refuses our handler: {error}") from error
jax.ffi.register_ffi_target_as_batch_partitionable(_TARGET)


def dtype_of_result(arrays: Any) -> Any:
    """Any operand that is no integer has it. Integers alone come as wide as the float that they give."""
    floats = [x.dtype for x in arrays if x.dtype.kind not in "iu"]
    return floats[0] if floats else np.dtype(f"f{arrays[0].dtype.itemsize}")


def _partitioning(operands: Any, result: Any) -> dict[str, Any]:
    """The attributes by which XLA knows that each device can work on its own part of the arrays."""
    axes = string.ascii_lowercase[8:][: result.ndim]  # Shardy names them i to z
    if not result.ndim or len(axes) < result.ndim or not all(isinstance(n, int) for n in result.shape):
        return {}
    *inputs, output = (f"[{', '.join(axes[: x.ndim])}]" for x in (*operands, result))
    sizes = ", ".join(f"{axis}={n}" for axis, n in zip(axes, result.shape, strict=True))
    rule = f"#sdy.op_sharding_rule<({', '.join(inputs)})->({output}) {{{sizes}}}, custom>"
    return {
        "sdy.sharding_rule": ir.Attribute.parse(rule),
        "mhlo.frontend_attributes": ir_attribute({"num_batch_dims": str(result.ndim - 1)}),
    }


def _custom_call(context: Any, *operands: Any, function: str, orders: Orders) -> Any:
    attributes = _partitioning(context.avals_in, *context.avals_out)
    lower = jax.ffi.ffi_lowering(_TARGET, extra_attributes=attributes)
    return lower(context, *operands, function=function, orders=np.array(orders, np.int64))


# This is `jax.ffi.ffi_call` with those attributes.
_call = Primitive(_TARGET)
_call.def_abstract_eval(
    lambda *types, **_: max(types, key=lambda x: x.ndim).update(dtype=dtype_of_result(types))
)
register_lowering(_call, _custom_call)


def _by_handler(name: str, *arrays: Any, orders: Orders) -> Any:
    # The handler broadcasts only scalars. And jaxlib 0.10 never partitions the last axis, so we add one.
    shape = _result_like(arrays).shape
    arrays = tuple(x.reshape(()) if x.size == 1 and x.shape != shape else x for x in arrays)
    full = iter(jnp.broadcast_arrays(*(x for x in arrays if x.ndim)))
    result = _call.bind(
        *(next(full)[..., None] if x.ndim else x for x in arrays), function=name, orders=orders
    )
    return result.squeeze(-1) if result.ndim else result


def _on_host(name: str, orders: Orders, *arrays: Any) -> Any:
    like = [np.zeros((), dtype_of_result(arrays))] if arrays[-1].dtype.kind in "iu" else []
    return _ufuncs._differentiate(name, orders, *map(np.asarray, arrays), *like)


def _result_like(arrays: Any) -> Any:
    return jax.ShapeDtypeStruct(jnp.broadcast_shapes(*(x.shape for x in arrays)), dtype_of_result(arrays))


def _by_pure_callback(name: str, *arrays: Any, orders: Orders) -> Any:
    return jax.pure_callback(partial(_on_host, name, orders), _result_like(arrays), *arrays)


def register_lowerings(primitive: Any, name: str) -> None:
    for platform, function in (("cpu", _by_handler), (None, _by_pure_callback)):
        rule = lower_fun(partial(function, name), multiple_results=False)
        register_lowering(primitive, rule, platform, cacheable=False)  # as JAX's callbacks are not
