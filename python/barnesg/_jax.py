"""JAX's side of `barnesg.jax`: a host callback with a rule for its tangent."""

import functools
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from ._extras import missing_extra
from ._frameworks import Derivative, Kind, published

try:
    import jax
    import jax.numpy as jnp
    from jax.experimental.buffer_callback import buffer_callback
except ModuleNotFoundError as error:
    raise missing_extra("jax", "JAX", "jax") from error


@functools.cache
def _differentiable(derivative: Derivative) -> Any:
    """The derivative as a function of arrays that have the same number of dimensions."""

    def fill(context: Any, out: Any, *buffers: Any) -> None:
        derivative(*buffers, out=np.asarray(out))

    def evaluate(*arrays: Any) -> Any:
        result = jax.ShapeDtypeStruct(jnp.broadcast_shapes(*(x.shape for x in arrays)), arrays[-1].dtype)
        # `pure_callback` fetches arrays from any device. But it makes JAX arrays of them on the way, which on
        # the CPU can deadlock with one core, and loses the 64-bit mode of a `with` block.
        return jax.lax.platform_dependent(
            *arrays,
            cpu=buffer_callback(fill, result, vmap_method="expand_dims"),
            default=functools.partial(jax.pure_callback, derivative, result, vmap_method="expand_dims"),
        )

    def jvp(arrays: Any, tangents: Any) -> Any:
        terms = [
            _differentiable(derivative.by(k))(*arrays) * tangent
            for k, tangent in enumerate(tangents)
            if not isinstance(tangent, jax.custom_derivatives.SymbolicZero) and tangent.dtype != jax.float0
        ]
        value = function(*arrays)
        return value, functools.reduce(operator.add, terms) if terms else jnp.zeros_like(value)

    function = jax.custom_jvp(evaluate)
    function.defjvp(jvp, symbolic_zeros=True)
    return function


def _kind(x: Any) -> Kind:
    if x.weak_type and x.dtype != bool:
        return {"f": float, "c": complex}.get(x.dtype.kind, int)
    is_short = jnp.issubdtype(x.dtype, jnp.floating) and x.dtype.itemsize < 4  # bfloat16 too
    return np.dtype(np.float16 if is_short else x.dtype)


def wrap(name: str) -> Callable[..., jax.Array]:
    plain = Derivative.none_of(name)

    def traced(*arguments: Any) -> Any:
        arrays = [jnp.asarray(x) for x in arguments]
        dtypes, rank = plain.dtypes([_kind(x) for x in arrays]), max(x.ndim for x in arrays)
        converted = (
            x if dtype is None else x.astype(jax.dtypes.canonicalize_dtype(dtype))
            for x, dtype in zip(arrays, dtypes, strict=True)
        )
        return _differentiable(plain)(*(jnp.array(x, ndmin=rank) for x in converted))

    compiled = jax.jit(published(traced, name, "barnesg.jax"))
    # A plain function pickles by its name.
    return published(lambda *arguments: compiled(*arguments), name, "barnesg.jax")
