"""Makes the ufuncs, but for those of pairs, callable from Numba's nopython code.

Numba calls `register` through an entry point before it first compiles anything. Compiled code refers to the C
library by symbol and not by address, so it can be cached.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from llvmlite import binding
from numba import types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.core.typing.templates import infer_global, make_overload_template
from numba.np.numpy_support import as_dtype, from_dtype

from . import _ufuncs
from ._numba_calls import ORDER, as_operand, broadcast_shape, library_call, new_result, store
from ._signatures import has_complex_loops, has_order

# By NumPy type code, the C function for arrays. Scalars go through it too, because each platform has its own
# way to pass a complex number by value.
_SYMBOLS = {
    "f": "barnesg_{}f_array",
    "d": "barnesg_{}_array",
    "F": "barnesg_c{}f_array",
    "D": "barnesg_c{}_array",
}
# Numba gives a Python number one of these types.
_PYTHON_NUMBERS = {types.boolean: False, types.int64: 0, types.float64: 0.0, types.complex128: 0j}

# To load cached code, Numba imports the modules that it came from, with or without the entry point. A symbol
# still unknown after that would abort the process.
for _symbol, _address in _ufuncs._addresses().items():
    binding.add_symbol(_symbol, _address)


def register() -> None:
    """Give Numba a type for each ufunc."""
    for ufunc in vars(_ufuncs).values():
        if isinstance(ufunc, np.ufunc) and ufunc.nout == 1:
            infer_global(ufunc, _function_type(ufunc))


def _function_type(ufunc: np.ufunc) -> Any:
    def choose(arguments: Sequence[Any], out: Any) -> Callable[..., Any]:
        wanted = _implement(ufunc, arguments) if cgutils.is_nonelike(out) else _implement_out(ufunc, out)
        # Numba names machine code after this, and code that different processes cached must not clash.
        wanted.__qualname__ += f".{ufunc.__name__}"
        return wanted

    def unary(x: Any, out: Any = None) -> Callable[..., Any]:
        return choose([x], out)

    def binary(x: Any, y: Any, out: Any = None) -> Callable[..., Any]:
        return choose([x, y], out)

    def ternary(x: Any, y: Any, z: Any, out: Any = None) -> Callable[..., Any]:
        return choose([x, y, z], out)

    # This is `numba.extending.overload`, but keyed on a stand-in. Given the ufunc itself, Numba would turn a
    # call on an array into a loop of scalar calls, and lose the vector kernels.
    def stand_in() -> None: ...

    stand_in.__name__ = stand_in.__qualname__ = ufunc.__name__
    overload = (unary, binary, ternary)[ufunc.nin - 1]
    template = make_overload_template(stand_in, overload, {}, False, "never", target="cpu")
    return types.Function(_with_out_by_keyword(template) if ufunc is _ufuncs.psi else template)


def _with_out_by_keyword(template: Any) -> Any:
    """An overload cannot tell how an argument was passed, but its template can."""

    def generic(self: Any, arguments: Sequence[Any], keywords: Any) -> Any:
        if len(arguments) > 1:
            _ufuncs.psi(*arguments)  # raises the TypeError
        return template.generic(self, arguments, keywords)

    return type(template)(template.__name__, (template,), {"generic": generic})


def _present(argument: Any) -> Any:
    return types.unliteral(argument.type if isinstance(argument, types.Optional) else argument)


def _result_type(ufunc: np.ufunc, arguments: Sequence[Any]) -> Any:
    """Ask the ufunc. Beside an array, a scalar that may be a Python number is taken for one."""
    beside_array = any(isinstance(argument, types.Array) for argument in arguments)
    numbers = [argument.dtype if isinstance(argument, types.Array) else argument for argument in arguments]
    if all(isinstance(number, types.Number | types.Boolean) for number in numbers):
        weak = _PYTHON_NUMBERS if beside_array else {}
        examples = (weak.get(a, np.empty(0, as_dtype(n))) for a, n in zip(arguments, numbers, strict=True))
        with suppress(TypeError):
            return from_dtype(ufunc(*examples).dtype)
    order = "an integer order and " if has_order(ufunc) else ""
    kinds = "real or complex" if has_complex_loops(ufunc) else "real"
    given = ", ".join(map(str, arguments))
    raise TypingError(f"barnesg.{ufunc.__name__} takes {order}{kinds} numbers and arrays, not {given}")


def _carrier(argument: Any, dtype: Any) -> Any:
    """The type in which one of several arguments reaches C: the result's, unless that could round it."""
    number = getattr(argument, "dtype", argument)
    if number in (types.int64, types.uint64):
        return number
    if number in (types.float64, types.complex128):
        return types.complex128 if isinstance(dtype, types.Complex) else types.float64
    return dtype


def _implement(ufunc: np.ufunc, arguments: Sequence[Any]) -> Callable[..., Any]:
    """The function for Numba to compile for a call without `out`, given the types of the arguments."""
    present = [_present(argument) for argument in arguments]
    dtype = _result_type(ufunc, present)
    first, second, third, *_ = [_carrier(x, dtype) for x in present] * 3
    if has_order(ufunc):
        first, second = ORDER, dtype
    name = "digamma" if ufunc is _ufuncs.psi else ufunc.__name__
    call = library_call(name, _SYMBOLS[as_dtype(dtype).char].format(name), dtype)

    def contiguous(x: Any, out: None = None) -> Any:
        return call((x,), np.empty_like(x))

    def copied(x: Any, out: None = None) -> Any:
        result = x.astype(dtype)
        return call((result,), result)

    def unary(x: Any, out: None = None) -> Any:
        return call((as_operand(x, (), dtype),), None)

    def binary(x: Any, y: Any, out: None = None) -> Any:
        shape = broadcast_shape((x, y))
        return call((as_operand(x, shape, first), as_operand(y, shape, second)), new_result(shape, dtype))

    def ternary(x: Any, y: Any, z: Any, out: None = None) -> Any:
        shape = broadcast_shape((x, y, z))
        operands = as_operand(x, shape, first), as_operand(y, shape, second), as_operand(z, shape, third)
        return call(operands, new_result(shape, dtype))

    if ufunc.nin == 1 and getattr(present[0], "ndim", 0) > 0:  # these keep the order in memory
        as_it_is = arguments == present and present[0].is_contig and present[0].dtype == dtype
        return contiguous if as_it_is else copied
    return (unary, binary, ternary)[ufunc.nin - 1]


def _implement_out(ufunc: np.ufunc, destination: Any) -> Callable[..., Any]:
    """The same with `out`. Going through a temporary makes any overlap and broadcast safe."""
    if not (
        isinstance(destination, types.Array) and isinstance(destination.dtype, types.Float | types.Complex)
    ):
        raise TypingError(f"barnesg.{ufunc.__name__} stores into floating-point arrays, not {destination}")

    def unary(x: Any, out: Any = None) -> Any:
        return store(ufunc(x), out)

    def binary(x: Any, y: Any, out: Any = None) -> Any:
        return store(ufunc(x, y), out)

    def ternary(x: Any, y: Any, z: Any, out: Any = None) -> Any:
        return store(ufunc(x, y, z), out)

    return (unary, binary, ternary)[ufunc.nin - 1]
