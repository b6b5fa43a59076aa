"""Casts that lose no more than NumPy's. XLA's own flush subnormal numbers, and JAX's wrap integers round."""

from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import lax

# A subnormal float32 is a whole multiple of _STEP, and but for the sign its bits are that whole number.
_STEP, _LEAST_NORMAL, _SIGN = 2.0**-149, 2.0**-126, np.uint32(2**31)


def _widened(x: Any) -> Any:
    bits = lax.bitcast_convert_type(x, np.uint32)
    size = (bits & ~_SIGN).astype(np.float64) * _STEP
    return jnp.where(size < _LEAST_NORMAL, jnp.where(bits < _SIGN, size, -size), x.astype(np.float64))


def _narrowed(x: Any) -> Any:
    bits = jnp.rint(abs(x) / _STEP).astype(np.uint32) | jnp.signbit(x).astype(np.uint32) * _SIGN
    return jnp.where(abs(x) < _LEAST_NORMAL, lax.bitcast_convert_type(bits, np.float32), x.astype(np.float32))


_in_other_precision = jax.custom_jvp(lambda x: _widened(x) if x.dtype == np.float32 else _narrowed(x))
_in_other_precision.defjvps(lambda tangent, result, _: tangent.astype(result.dtype))


def cast(x: Any, dtype: np.dtype[Any]) -> Any:
    if jnp.issubdtype(x.dtype, jnp.inexact):
        if x.dtype.itemsize < 4:
            x = x.astype(np.float32)
        if jnp.finfo(x.dtype).bits != jnp.finfo(dtype).bits:
            change = _in_other_precision
            x = lax.complex(change(x.real), change(x.imag)) if x.dtype.kind == "c" else change(x)
    return lax.convert_element_type(x, dtype)


def refuse_wrapping(name: str, arguments: Any) -> None:
    """Without 64-bit types, `jax.jit` keeps only the last 32 bits of a NumPy integer."""
    for x in arguments:
        if isinstance(x, list | tuple):
            refuse_wrapping(name, x)
        elif isinstance(x, np.ndarray | np.integer) and x.dtype.kind in "iu":
            narrow = jax.dtypes.canonicalize_dtype(x.dtype)
            if narrow != x.dtype and (x.astype(narrow) != x).any():
                raise OverflowError(f"an argument of {name} does not fit {narrow}: set jax_enable_x64")
