"""The table with which csrc/engine/lists.h lists the set bits of a byte."""

from collections.abc import Iterator

from . import emit


def tables() -> Iterator[str]:
    """Each byte has eight entries: the numbers of its set bits, and then zeros."""
    rows = (([bit for bit in range(8) if byte >> bit & 1] + [0] * 8)[:8] for byte in range(256))
    yield "#include <stdint.h>\n"
    yield emit.array("uint16_t", "SET_BITS", (", ".join(map(str, row)) for row in rows))
