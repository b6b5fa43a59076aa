"""barnesg.f90, the module for Fortran.

Every procedure calls an _array form, which is as quick on one element as the scalar form. So no complex
number is passed by value, where Fortran's type and our struct may follow different conventions.
"""

import itertools
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .entry import ORDER, Function

WIDTH = 110
TYPES = {
    "REAL": {"f": "real(c_float)", "": "real(c_double)"},
    "COMPLEX": {"f": "complex(c_float_complex)", "": "complex(c_double_complex)"},
}

PREAMBLE = """\
! barnesg for Fortran 2008. Generated from python/tablegen/catalogue.py. Do not edit.
!
! Compile this file with your program, and link the C library. Each function is generic and elemental, for
! real and, if it has a complex form, complex arguments in single and double precision. Its arguments must
! have one type and kind, but an order is an integer.
!
! If each argument is a scalar or has rank one, the arrays go to the C library in one call, which uses SIMD.
! Such a call is not elemental, so a WHERE mask does not keep it from evaluating every element.
!
! barnesg.h says how the functions treat flags, rounding modes and the stack.
module barnesg
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_float_complex, c_int, &
      c_intptr_t, c_size_t
  implicit none
  private

  ! The steps for an array and for a scalar. Fortran 2008 has no kind for ptrdiff_t, and this is as wide.
  integer(c_intptr_t), parameter :: next = 1, same = 0
"""


class Version(NamedTuple):
    """A function for one type."""

    name: str  # that of its C entry point, less the prefix
    result: str
    arguments: dict[str, str]  # the type of each

    def procedures(self) -> dict[str, list[str]]:
        """The arguments that have rank one, by the name of each specific procedure."""
        return {
            f"{self.name}_{''.join(ranks)}": [
                x for x, rank in zip(self.arguments, ranks, strict=True) if int(rank)
            ]
            for ranks in itertools.product("01", repeat=len(self.arguments))
        }


def _versions(function: Function) -> Iterator[Version]:
    for parts, name in function.versions.items():
        for suffix, result in TYPES[parts].items():
            arguments = {x: "integer(c_int)" if x == ORDER else result for x in function.arguments}
            yield Version(name + suffix, result, arguments)


def _lines(indent: int, *statements: str) -> str:
    """Indent these, and continue any that is too long."""
    wrapper = textwrap.TextWrapper(WIDTH - 2, " " * indent, " " * (indent + 6))
    return "".join(" &\n".join(wrapper.wrap(statement)) + "\n" for statement in statements)


def _generic(function: Function) -> str:
    names = [name for version in _versions(function) for name in version.procedures()]
    return f"\n  ! {function.summary}\n" + _lines(
        2,
        f"public :: barnesg_{function.name}",
        f"interface barnesg_{function.name}",
        f"  module procedure {', '.join(names)}",
        "end interface",
    )


def _binding(version: Version) -> str:
    stepped = len(version.arguments) > 1
    inputs = ", ".join(x + f", {x}_step" * stepped for x in version.arguments)
    steps = ", ".join(f"{x}_step" for x in version.arguments)
    return _lines(
        4,
        f"pure subroutine barnesg_{version.name}_array({inputs}, f, length) bind(c)",
        "  import",
        *(f"  {its_type}, intent(in) :: {x}(*)" for x, its_type in version.arguments.items()),
        *[f"  integer(c_intptr_t), value :: {steps}"] * stepped,
        f"  {version.result}, intent(out) :: f(*)",
        "  integer(c_size_t), value :: length",
        "end subroutine",
    )


def _procedure(version: Version, name: str, arrays: Sequence[str]) -> str:
    stepped = len(version.arguments) > 1
    inputs = ", ".join(
        x + ", next" * stepped if x in arrays else f"[{x}]" + ", same" * stepped for x in version.arguments
    )
    call = f"  call barnesg_{version.name}_array({inputs}"
    if arrays:
        # Arrays of unequal sizes are the caller's mistake, but nothing is read beyond the shortest.
        sizes = ", ".join(f"size({x}, kind=c_size_t)" for x in arrays)
        length = f"min({sizes})" if len(arrays) > 1 else sizes
        body = [f"  {version.result} :: f({length})", f"{call}, f, size(f, kind=c_size_t))"]
    else:
        body = [f"  {version.result} :: f, one(1)", f"{call}, one, 1_c_size_t)", "  f = one(1)"]
    return "\n" + _lines(
        2,
        f"{'pure' if arrays else 'elemental'} function {name}({', '.join(version.arguments)}) result(f)",
        *(
            f"  {its_type}, intent(in) :: {x}{'(:)' * (x in arrays)}"
            for x, its_type in version.arguments.items()
        ),
        *body,
        "end function",
    )


def module(functions: Sequence[Function]) -> str:
    versions = [version for function in functions for version in _versions(function)]
    return "".join(
        [
            PREAMBLE,
            *map(_generic, functions),
            "\n  interface\n",
            "\n".join(map(_binding, versions)),
            "  end interface\n\ncontains\n",
            *(_procedure(v, name, arrays) for v in versions for name, arrays in v.procedures().items()),
            "end module\n",
        ]
    )
