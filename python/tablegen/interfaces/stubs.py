"""The types of the ufuncs, in terms of the aliases in _ufuncs.pyi."""

from collections.abc import Iterator, Sequence

from .entry import Function
from .package import aliases, pair_names

Overload = tuple[list[str], str, str]  # the types of the inputs, the other parameters, and the result


def _unary(inexact: str) -> Iterator[Overload]:
    yield ["_Double"], "", "np.float64"
    yield [inexact], "", inexact
    if inexact == "_InexactT":
        yield ["complex"], "", "np.complex128"
    yield ["_Doubles"], "", "NDArray[np.float64]"
    yield [f"NDArray[{inexact}]"], "", f"NDArray[{inexact}]"
    yield ["_ContainerT"], "", "_ContainerT"
    yield ["ArrayLike"], "", "NDArray[Any]"


def _several(count: int, real_only: bool = False) -> Iterator[Overload]:
    yield ["_Double"] * count, "", "np.float64"
    if not real_only:
        yield ["_Double | complex"] * count, "", "np.complex128"
    yield ["_Number"] * count, "", "Any"
    yield ["_Double | _Doubles"] * count, "", "NDArray[np.float64]"
    yield ["_Plain"] * count, "", "NDArray[Any]"
    for k in reversed(range(count)):
        yield ["_Plain"] * k + ["_ContainerT"] + ["object"] * (count - k - 1), "", "_ContainerT"
    yield ["ArrayLike"] * count, "", "NDArray[Any]"


def _ordered() -> Iterator[Overload]:
    yield from ((["_Integer", *inputs], rest, result) for inputs, rest, result in _unary("_InexactT"))
    yield ["_Integers", "_Double | _Doubles"], "", "NDArray[np.float64]"
    yield ["_Integers", "_Plain"], "", "NDArray[Any]"
    yield ["_Integers", "_ContainerT"], "", "_ContainerT"
    yield ["_Integers", "ArrayLike"], "", "NDArray[Any]"
    yield ["_ContainerT", "object"], "", "_ContainerT"


def _with_keywords(count: int) -> Iterator[Overload]:
    """The calls whose keywords change the type. Each needs its keyword, so that no plain call matches it."""
    yield ["object"] * count, "out: _ArrayT | tuple[_ArrayT], *, dtype: DTypeLike | None = None", "_ArrayT"
    yield ["object"] * count, "*, out: EllipsisType, dtype: DTypeLike | None = None", "NDArray[Any]"
    yield ["object"] * count, "out: None, *, dtype: DTypeLike | None = None", "Any"
    yield ["object"] * count, "*, dtype: DTypeLike | None", "Any"
    yield ["object"] * count, "out: object = None, *, signature: object", "Any"


def _keywords_only(overload: Overload) -> Overload:
    inputs, rest, result = overload
    return inputs, "*, " + rest.replace("*, ", ""), result


CLASSES = {
    "_Unary": [*_unary("_InexactT"), *_with_keywords(1)],
    "_KeywordUnary": [*_unary("_InexactT"), *map(_keywords_only, _with_keywords(1))],
    "_RealUnary": [*_unary("_FloatingT"), *_with_keywords(1)],
    "_Binary": [*_several(2), *_with_keywords(2)],
    "_RealBinary": [*_several(2, real_only=True), *_with_keywords(2)],
    "_Ternary": [*_several(3), *_with_keywords(3)],
    "_Ordered": [*_ordered(), *_with_keywords(2)],
}


def _method(overload: Overload) -> str:
    inputs, rest, result = overload
    named = [f"x{k}: {annotation}" for k, annotation in enumerate(inputs, 1)]
    parameters = ", ".join(filter(None, ["self", *named, "/", rest, "**options: Unpack[_Options]"]))
    return f"    @overload\n    def __call__({parameters}) -> {result}: ...\n"


def stubs(functions: Sequence[Function]) -> str:
    classes = (
        f"@type_check_only\nclass {name}(np.ufunc):\n{''.join(map(_method, overloads))}\n"
        for name, overloads in CLASSES.items()
    )
    plain = (f"{f.name}: _{'Real' * f.real_only}{f.signature.title()}\n" for f in functions)
    second = (f"{alias}: _KeywordUnary\n" for alias in aliases(functions))
    return "".join([*classes, *plain, *second, *(f"{name}: _Paired\n" for name in pair_names(functions))])
