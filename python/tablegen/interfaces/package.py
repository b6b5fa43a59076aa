"""The names in the Python package."""

from collections.abc import Iterable, Sequence

from .entry import Function

OTHER_EXTENSION_NAMES = ["__version__", "cpu_target"]
PATH_NAMES = ["get_include", "get_library_dir"]


def _listing(names: Iterable[str], quote: str = "") -> str:
    return "".join(f"    {quote}{name}{quote},\n" for name in sorted(names))


def _public(names: Iterable[str]) -> str:
    exported = _listing(names, '"')
    return f"__all__ = [\n{exported}]\n"


def aliases(functions: Sequence[Function]) -> dict[str, str]:
    return {function.alias: function.name for function in functions if function.alias}


def pair_names(functions: Sequence[Function]) -> list[str]:
    return [f"{function.name}_dd" for function in functions if function.paired]


def exports(functions: Sequence[Function]) -> str:
    """The docstring, the imports and `__all__` of the package."""
    names = [*(function.name for function in functions), *pair_names(functions), *OTHER_EXTENSION_NAMES]
    names += aliases(functions)
    summaries = "\n".join(
        f"{f.call}{f', or {f.alias}' if f.alias else ''}\n    {f.summary}" for f in functions
    )
    return f'''\
"""The Barnes G-function and the gamma function in the whole complex plane, as NumPy ufuncs.

{summaries}
{", ".join(pair_names(functions))}
    The logarithms to 30 digits, as sums of two doubles.
cpu_target()
    The CPU path in use.
get_include(), get_library_dir()
    Where the C header and the static library are.
"""

from . import _registration
from ._paths import {", ".join(PATH_NAMES)}
from ._ufuncs import (
{_listing(names)})

{_public(names + PATH_NAMES)}'''


def wrappers(functions: Sequence[Function]) -> str:
    """The contents of barnesg.jax and barnesg.torch."""
    names = [function.name for function in functions]
    definitions = [f'{name} = _wrap("{name}")\n' for name in names]
    definitions += [f"{alias} = {name}\n" for alias, name in aliases(functions).items()]
    return "".join([_public([*names, *aliases(functions)]), "\n", *definitions])
