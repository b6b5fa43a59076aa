"""JAX's side of `barnesg.jax`: a primitive for each function, with its derivatives as a parameter.

As for the elementwise primitives of `jax.lax`, the operands are scalars or have one rank, and broadcast.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ._extras import missing_extra, tested_with
from ._frameworks import UFUNCS, Kind, Orders, input_dtypes, once_more, published, result_dtype
from ._signatures import has_order

try:
    import jax
    import jax.numpy as jnp
except ModuleNotFoundError as error:
    raise missing_extra("jax", "JAX", "jax") from error

with tested_with("JAX", "0.10.0 and 0.12.2", jax):
    from jax.extend.core import Primitive
    from jax.interpreters.ad import defjvp
    from jax.interpreters.batching import defbroadcasting, defvectorized
    from jax.interpreters.xla import apply_primitive
    from jax.lax import atan2_p

    from ._jax_casts import cast, refuse_wrapping
    from ._jax_lowering import dtype_of_result, register_lowerings


def _result_type(*types: Any, orders: Orders) -> Any:
    """What a nonlinear primitive of JAX's own gives: its shape, sharding, varying axes and weak type."""
    dtype = dtype_of_result(types)
    has_float = any(x.dtype == dtype for x in types)
    *others, result = (
        x if x.dtype == dtype else x.update(dtype=dtype, weak_type=has_float or x.weak_type) for x in types
    )
    for other in (*others, result):
        result, _ = atan2_p.abstract_eval(other, result)
    return result


def _primitive(name: str) -> Any:
    primitive, ufunc = Primitive(f"barnesg_{name}"), UFUNCS[name]

    def tangent(position: int, step: Any, *arrays: Any, orders: Orders) -> Any:
        return jax.lax.mul(step, primitive.bind(*arrays, orders=once_more(name, orders, position)))

    primitive.def_impl(partial(apply_primitive, primitive))
    primitive.def_abstract_eval(_result_type)
    defjvp(
        primitive, *(None if k == 0 and has_order(ufunc) else partial(tangent, k) for k in range(ufunc.nin))
    )
    (defvectorized if ufunc.nin == 1 else defbroadcasting)(primitive)
    register_lowerings(primitive, name)
    return primitive


def _kind(x: Any) -> Kind:
    if x.weak_type and x.dtype != bool:
        return {"f": float, "c": complex}.get(x.dtype.kind, int)
    is_short = jnp.issubdtype(x.dtype, jnp.floating) and x.dtype.itemsize < 4  # bfloat16 too
    return np.dtype(np.float16 if is_short else x.dtype)


def _converted(name: str, arrays: Sequence[Any]) -> list[Any]:
    """The arrays in the dtypes that C takes, and weak where JAX's promotion would give a weak type."""
    inexact = [x for x in arrays if jnp.issubdtype(x.dtype, jnp.inexact)]
    is_weak = all(x.weak_type for x in inexact or [x for x in arrays if x.dtype != bool] or arrays)

    def convert(x: Any, dtype: np.dtype[Any]) -> Any:
        if dtype.kind in "iu" and not has_order(UFUNCS[name]):
            return x
        if is_weak and dtype.kind != "i":  # only promotion makes a weak type
            return jnp.where(True, x, dtype.type(0).item())
        return cast(x, jax.dtypes.canonicalize_dtype(dtype))

    result = jax.dtypes.canonicalize_dtype(result_dtype(name, [_kind(x) for x in arrays]))
    kinds = [x.dtype if x.dtype.kind in "iu" else result for x in arrays]
    return list(map(convert, arrays, input_dtypes(name, kinds, result)))


def _aligned(arrays: Sequence[Any]) -> list[Any]:
    """The arrays with one rank, or none, and inside `shard_map` all varying over the same axes."""
    rank = max(x.ndim for x in arrays)
    varying = [jax.typeof(x).manual_axis_type.varying for x in arrays]
    missing = [tuple(sorted(set().union(*varying) - axes, key=str)) for axes in varying]
    ranked = [jax.lax.broadcast_to_rank(x, rank) if x.ndim else x for x in arrays]
    return [jax.lax.pcast(x, axes, to="varying") for x, axes in zip(ranked, missing, strict=True)]


def wrap(name: str) -> Callable[..., jax.Array]:
    primitive = _primitive(name)

    def traced(*arguments: Any) -> Any:
        arrays = _aligned(_converted(name, [jnp.asarray(x) for x in arguments]))
        return primitive.bind(*arrays, orders=(0,) * len(arrays))

    compiled = jax.jit(published(traced, name, "barnesg.jax"), inline=True)

    def function(*arguments: Any) -> Any:  # unlike that one, it pickles by its name
        refuse_wrapping(name, arguments)
        return compiled(*arguments)

    return published(function, name, "barnesg.jax")
