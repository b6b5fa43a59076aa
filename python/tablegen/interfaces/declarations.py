"""The C functions, as the public header and the Cython file declare them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .entry import ORDER, Function

WIDTH = 110
# The C type for each suffix of a name.
TYPES = {
    "REAL": {"f": "float", "": "double", "l": "long double"},
    "COMPLEX": {"f": "barnesg_complexf", "": "barnesg_complex", "l": "barnesg_complexl"},
}
PAIR_TYPES = {"REAL": {"_dd": "barnesg_dd"}, "COMPLEX": {"_dd": "barnesg_complex_dd"}}
PAIR_COMMENT = """\
The logarithms to 30 digits. The argument need not be normalised. The result is, and its lo is 0 where its
 * hi is infinite or NaN."""


class EntryPoint(NamedTuple):
    symbol: str
    result: str
    arguments: dict[str, str]  # the type of each


def _entry_points(function: Function, types: dict[str, dict[str, str]]) -> Iterator[EntryPoint]:
    for parts, name in function.versions.items():
        names = ["x" if (parts, argument) == ("REAL", "z") else argument for argument in function.arguments]
        for suffix, c_type in types[parts].items():
            arguments = {argument: "int" if argument == ORDER else c_type for argument in names}
            yield EntryPoint(f"barnesg_{name}{suffix}", c_type, arguments)


def _groups(functions: Sequence[Function]) -> Iterator[tuple[str, list[EntryPoint]]]:
    """Yield each comment of the header, and the entry points under it."""
    for function in functions:
        yield function.summary, list(_entry_points(function, TYPES))
    yield PAIR_COMMENT, [entry for f in functions if f.paired for entry in _entry_points(f, PAIR_TYPES)]


def fill(head: str, pieces: Sequence[str]) -> str:
    """Write a prototype in as few lines as it fits in."""
    lines = [f"{head}({pieces[0]}"]
    for piece in pieces[1:]:
        if len(lines[-1]) + len(piece) + len(", );") <= WIDTH:
            lines[-1] += f", {piece}"
        else:
            lines[-1] += ","
            lines.append(" " * (len(head) + 1) + piece)
    return "\n".join(lines) + ")"


def _prototypes(entries: Sequence[EntryPoint], prefix: str, only_input: str | None = None) -> Iterator[str]:
    """Yield the scalar forms, then the array forms. `only_input` renames the array of a unary function."""
    for symbol, result, arguments in entries:
        yield fill(f"{prefix}{result} {symbol}", [f"{c_type} {name}" for name, c_type in arguments.items()])
    for symbol, result, arguments in entries:
        if len(arguments) == 1:
            inputs = [f"const {result} *{only_input or name}" for name in arguments]
        else:
            inputs = [f"const {c_type} *{name}, ptrdiff_t {name}_step" for name, c_type in arguments.items()]
        length = "length" if "n" in arguments else "n"
        yield fill(f"{prefix}void {symbol}_array", [*inputs, f"{result} *out", f"size_t {length}"])


def header(functions: Sequence[Function]) -> str:
    return (
        "".join(
            f"\n/* {comment} */\n"
            + "".join(f"{line};\n" for line in _prototypes(entries, "BARNESG_API ", "in"))
            for comment, entries in _groups(functions)
        )
        + "\n"
    )


def cython(functions: Sequence[Function]) -> str:
    return (
        "".join(
            "\n" + "".join(f"{line}\n" for line in _prototypes(entries, "    "))
            for _, entries in _groups(functions)
        )
        + "\n"
    )
