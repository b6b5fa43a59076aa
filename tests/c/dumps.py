"""Reads what dump.c prints."""

from collections import defaultdict
from typing import NamedTuple


class Call(NamedTuple):
    """The words are as printed: hexadecimal, "nan" or a decimal order. The flags are letters of "idou"."""

    arguments: list[list[str]]
    result: list[str]
    flags: set[str]


def read(text):
    """The calls in their order, by C function and digits."""
    calls = defaultdict(list)
    for line in text.splitlines():
        function, digits, row, result, flags = line.split()
        arguments = [slot.split(",") for slot in row.split(";")]
        calls[function, int(digits)].append(Call(arguments, result.split(","), set(flags) - {"-"}))
    return dict(calls)
