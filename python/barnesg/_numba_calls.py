"""The pieces of a call from Numba's compiled code: broadcasting, conversion, and the C function itself."""

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.imputils import impl_ret_borrowed
from numba.extending import intrinsic, overload, register_jitable
from numba.np.numpy_support import as_dtype

ORDER = types.intc


def _broadcast_shape(context: Any, values: Any) -> Any:
    """`np.broadcast_shapes` for a tuple of scalars and arrays. Numba's own is slow to compile."""
    present = [value.type if isinstance(value, types.Optional) else value for value in values]
    dimensions = max(getattr(value, "ndim", 0) for value in present)
    result = types.UniTuple(types.intp, dimensions) if dimensions else types.Tuple(())

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        one = cgutils.intp_t(1)
        shape, clash = [one] * dimensions, cgutils.false_bit
        for k, value in enumerate(cgutils.unpack_tuple(builder, arguments[0])):
            if not isinstance(present[k], types.Array):
                continue
            value = context.cast(builder, value, values[k], present[k])
            lengths = cgutils.unpack_tuple(
                builder, context.make_array(present[k])(context, builder, value).shape
            )
            for axis, length in enumerate(lengths, dimensions - len(lengths)):
                shape[axis] = builder.select(builder.icmp_signed("==", shape[axis], one), length, shape[axis])
                differs = (builder.icmp_signed("!=", length, other) for other in (one, shape[axis]))
                clash = builder.or_(clash, builder.and_(*differs))
        with builder.if_then(clash, likely=False):
            context.call_conv.return_user_exc(
                builder, ValueError, ("operands could not be broadcast together",)
            )
        return context.make_tuple(builder, result, shape)

    return result(values), generate


broadcast_shape = intrinsic(_broadcast_shape)


def _convert(context: Any, number: Any, dtype: Any) -> Any:
    """A number as dtype. An order too large for a C int becomes -1, which no function takes either."""
    wanted = dtype.instance_type

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        value = context.cast(builder, arguments[0], number, wanted)
        if wanted != ORDER:
            return value
        wide = context.cast(builder, arguments[0], number, types.int64)
        return builder.select(
            builder.icmp_signed("==", builder.sext(value, wide.type), wide), value, value.type(-1)
        )

    return wanted(number, dtype), generate


convert = intrinsic(_convert)


def _spread(x: Any, shape: Any, dtype: Any) -> Any:
    elements = np.broadcast_to(x, shape)
    flat = np.empty(1 if x.size == 1 else elements.size, dtype)
    for i, element in zip(range(len(flat)), elements.flat):  # noqa: B905
        flat[i] = convert(element, dtype)
    return flat


spread = register_jitable(_spread)


def _as_operand(x: Any, shape: Any, dtype: Any) -> Callable[..., Any]:
    """x as a scalar of dtype, or as a flat array of it that has one element or all those of `shape`."""
    given = x.type if isinstance(x, types.Optional) else x
    if not isinstance(given, types.Array):
        return lambda x, shape, dtype: convert(x, dtype)
    if given.ndim == 0:
        return lambda x, shape, dtype: convert(x.item(), dtype)
    if given != x:
        return lambda x, shape, dtype: spread(x[:], shape, dtype)
    if (given.layout, given.dtype, given.ndim) == ("C", dtype.instance_type, len(shape)):
        return lambda x, shape, dtype: x.ravel() if x.shape == shape else spread(x, shape, dtype)
    return lambda x, shape, dtype: spread(x, shape, dtype)


def _new_result(shape: Any, dtype: Any) -> Callable[..., Any]:
    """An array to fill, or None for a scalar."""
    return (lambda shape, dtype: np.empty(shape, dtype)) if len(shape) else (lambda shape, dtype: None)


def _chosen_by_types(choose: Callable[..., Any]) -> Any:
    """A function for compiled code, whose body `choose` gives for the types of its arguments."""

    def stand_in() -> None: ...

    overload(stand_in, strict=False)(choose)
    return stand_in


as_operand, new_result = _chosen_by_types(_as_operand), _chosen_by_types(_new_result)


def _store(values: Any, out: Any) -> Any:
    """`out[...] = values`, which would take Numba seconds to compile."""
    target = np.atleast_1d(out)
    elements = target.flat
    for i, value in enumerate(np.broadcast_to(values, target.shape).flat):
        elements[i] = value
    return out


store = register_jitable(_store)


def _call_c(builder: Any, symbol: str, *parameters: Any) -> None:
    prototype = ir.FunctionType(ir.VoidType(), [parameter.type for parameter in parameters])
    builder.call(cgutils.get_or_insert_function(builder.module, prototype, symbol), parameters)


def _elements(context: Any, builder: Any, kind: Any, value: Any) -> tuple[Any, Any]:
    """Where the elements of a contiguous array or a scalar are, and how many."""
    if isinstance(kind, types.Array):
        array = context.make_array(kind)(context, builder, value)
        return builder.bitcast(array.data, cgutils.voidptr_t), array.nitems
    return builder.bitcast(cgutils.alloca_once_value(builder, value), cgutils.voidptr_t), cgutils.intp_t(1)


def _with_step(context: Any, builder: Any, kind: Any, value: Any, step: int) -> tuple[Any, Any]:
    """Where they are, and this step, or 0 to repeat a single one."""
    data, count = _elements(context, builder, kind, value)
    is_single = builder.icmp_signed("==", count, count.type(1))
    return data, builder.select(is_single, count.type(0), count.type(step))


def _call_array(context: Any, builder: Any, symbol: str, operands: Any, results: Any) -> None:
    """Call an `_array` function, which takes steps only if it has several operands."""
    parameters = [part for operand in operands for part in _with_step(context, builder, *operand, 1)]
    _call_c(builder, symbol, *(parameters if len(operands) > 1 else parameters[:1]), *results)


def _call_mixed(context: Any, builder: Any, name: str, dtype: Any, operands: Any, results: Any) -> None:
    """Call the entry of csrc/numpy/module.c that takes each operand in a type of its own."""
    dtypes = [as_dtype(getattr(kind, "dtype", kind)) for kind, _ in operands]
    numbers = bytes(x.num for x in (*dtypes, as_dtype(dtype))).decode()
    fields = [_with_step(context, builder, *o, x.itemsize) for o, x in zip(operands, dtypes, strict=True)]
    table = cgutils.pack_array(builder, [cgutils.make_anonymous_struct(builder, pair) for pair in fields])
    texts = (context.insert_const_string(builder.module, text) for text in (name, numbers))
    _call_c(
        builder, "barnesg_internal_by_name", *texts, _elements(context, builder, None, table)[0], *results
    )


def _are_small(builder: Any, operands: Any) -> Any:
    """Whether a double surely holds each of these scalars."""
    small = cgutils.true_bit
    for kind, value in operands:
        if isinstance(kind, types.Integer):
            offset = 2**53 if kind.signed else 0
            moved = builder.add(value, value.type(offset))
            small = builder.and_(small, builder.icmp_unsigned("<=", moved, value.type(offset + 2**53)))
    return small


def library_call(name: str, symbol: str, dtype: Any) -> Any:
    """An intrinsic that calls the function of this name and `_array` symbol on a tuple of operands.

    It fills and returns the contiguous array `result` or, given None, returns a scalar.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        operands = list(zip(signature.args[0], cgutils.unpack_tuple(builder, arguments[0]), strict=True))
        is_scalar = signature.return_type == dtype
        result = context.get_constant_null(dtype) if is_scalar else arguments[1]
        results = _elements(context, builder, signature.return_type, result)
        if all(getattr(kind, "dtype", kind) in (dtype, ORDER) for kind, _ in operands):
            _call_array(context, builder, symbol, operands, results)
        elif is_scalar and dtype in (types.float64, types.complex128):  # a loop over counts stays quick
            with builder.if_else(_are_small(builder, operands), likely=True) as (small, large):
                with small:
                    converted = [(dtype, context.cast(builder, x, kind, dtype)) for kind, x in operands]
                    _call_array(context, builder, symbol, converted, results)
                with large:
                    _call_mixed(context, builder, name, dtype, operands, results)
        else:
            _call_mixed(context, builder, name, dtype, operands, results)
        if is_scalar:
            return builder.load(builder.bitcast(results[0], result.type.as_pointer()), typ=result.type)
        return impl_ret_borrowed(context, builder, signature.return_type, result)

    def typed(context: Any, operands: Any, result: Any) -> Any:
        return (result if isinstance(result, types.Array) else dtype)(operands, result), generate

    return intrinsic(typed)
