"""The catalogue as C macros, for the engine and the ufuncs."""

from collections.abc import Iterable, Iterator, Sequence

from .entry import Function

PREAMBLE = """\
/* Generated from python/tablegen/catalogue.py. Do not edit. */
/* clang-format off */
#pragma once
"""


def _macro(name: str, lines: Iterable[str], comment: str = "") -> str:
    definition = " \\\n    ".join([f"#define {name}(ROW)", *lines]) + "\n"
    return f"/* {comment} */\n{definition}" if comment else definition


def _rows(function: Function) -> Iterator[str]:
    finish = "EXPONENTIAL" if function.exponential_of else "DIRECT"
    for k, (parts, name) in enumerate(function.versions.items()):
        regions = function.exponential_of[k] if function.exponential_of else name
        yield f"ROW({name}, {parts}, {function.signature}, {regions}, {finish}, {function.cut})"


def macros(functions: Sequence[Function]) -> str:
    families: dict[str, list[str]] = {}
    for function in functions:
        families.setdefault(f"FUNCTIONS_{function.family}", []).extend(_rows(function))
    pairs = [f"ROW({name}, {parts})" for f in functions if f.paired for parts, name in f.versions.items()]
    ufuncs = [f"ROW({f.name}, {'REAL' if f.real_only else 'COMPLEX'}, {f.signature})" for f in functions]
    return "\n".join(
        [
            PREAMBLE,
            *(_macro(name, rows) for name, rows in families.items()),
            _macro(
                "FUNCTIONS",
                (f"{name}(ROW)" for name in families),
                "ROW(name, parts, signature, regions, finish, cut)",
            ),
            _macro("PAIRED_FUNCTIONS", pairs, "ROW(name, parts), for those with a _dd form"),
            _macro("UFUNCS", ufuncs, "ROW(name, most parts, signature), for real and complex together"),
        ]
    )
