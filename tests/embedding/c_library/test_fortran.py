"""The module of barnesg.f90, from the Python package."""

import itertools
from pathlib import Path

import pytest

import barnesg
from embedding.commands import config
from embedding.entry_points import ENTRY_POINTS, assert_gives_the_bits_of_the_ufunc, load
from support.commands import CC, FC, STRICT, attempt, run
from support.functions import PAIRED, SEVERAL

TYPES = {
    "f": "real(c_float)",
    "d": "real(c_double)",
    "F": "complex(c_float_complex)",
    "D": "complex(c_double_complex)",
}
ENTRIES = [entry for entry in ENTRY_POINTS if entry.name not in PAIRED and entry.code in TYPES]
COMPILER = [*FC, "-std=f2008", "-ffree-line-length-none"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """It has barnesg.mod and barnesg.o."""
    folder = tmp_path_factory.mktemp("fortran")
    run(*FC, "-std=f2008", *STRICT, "-fPIC", "-c", Path(barnesg.get_include(), "barnesg.f90"), cwd=folder)
    return folder


def subroutines(entry):
    """each_<symbol> makes an elemental call of rank two. all_<symbol> passes a scalar where a step is 0."""
    name, inputs = f"barnesg_{entry.name}", range(len(entry.argument_types))
    stepped = entry.name in SEVERAL
    steps = [f"step{k}" if stepped else "1" for k in inputs]
    arrays = [f"in{k}([(i * {steps[k]}, i = 0, n - 1)])" for k in inputs]
    matrices = ", ".join(f"reshape({array}, [n, 1_c_size_t])" for array in arrays)
    bodies = {"each": [f"f = reshape({name}({matrices}), [n])"], "all": []}
    for scalars in itertools.product([False, True] if stepped else [False], repeat=len(inputs)):
        condition = " .and. ".join(f"{steps[k]} {'==' if scalars[k] else '/='} 0" for k in inputs)
        arguments = ", ".join(f"in{k}(0)" if scalars[k] else arrays[k] for k in inputs)
        bodies["all"].append(f"if ({condition}) f = {name}({arguments})")

    parameters = ", ".join(f"in{k}" + f", step{k}" * stepped for k in inputs)
    for form, body in bodies.items():
        yield f'subroutine {form}_{entry.symbol}({parameters}, out, n) bind(c, name="{form}_{entry.symbol}")'
        yield f"integer(c_size_t), value :: {', '.join(['n', *steps * stepped])}"
        for k, c_type in enumerate(entry.argument_types):
            yield f"{'integer(c_int)' if c_type == 'int' else TYPES[entry.code]} :: in{k}(0:*)"
        yield from [f"{TYPES[entry.code]} :: out(n), f(n)", "integer(c_size_t) :: i"]
        yield from [*body, "out = f", "end subroutine"]


@pytest.fixture(scope="module")
def library(folder):
    lines = ["module loops", "use, intrinsic :: iso_c_binding", "use barnesg", "implicit none", "contains"]
    lines += [*(line for entry in ENTRIES for line in subroutines(entry)), "end module"]
    return load(folder, COMPILER, "each.f90", "\n".join(lines), ["barnesg.o", *config("--libs")])


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.symbol)
def test_same_bits_as_the_ufunc(library, entry):
    assert_gives_the_bits_of_the_ufunc(library, entry)


def program(folder, statements):
    (folder / "main.f90").write_text(f"use barnesg\nreal(8) :: x(6) = 3, y(6)\n{statements}\nend\n")
    return "main.f90"


SPY = """\
#include <stddef.h>
#include <stdio.h>
void __wrap_barnesg_poch_array(double *z, ptrdiff_t i, double *a, ptrdiff_t j, double *f, size_t n) {
    printf("%td %td %zu\\n", i, j, n);
}
"""


def test_an_array_of_rank_one_takes_one_call(folder):
    (folder / "spy.c").write_text(SPY)
    run(*CC, "-c", "spy.c", cwd=folder)
    calls = {
        "y = barnesg_poch(x, x)": "1 1 6",
        "y = barnesg_poch(x, 2d0)": "1 0 6",
        "y(:3) = barnesg_poch(2d0, x(::2))": "0 1 3",
        "y(:2) = barnesg_poch(x, x(:2))": "1 1 2",
    }
    inputs = [program(folder, "\n".join(calls)), "spy.o", "barnesg.o", "-Wl,--wrap=barnesg_poch_array"]
    run(*COMPILER, *inputs, *config("--libs"), "-o", "spy", cwd=folder)
    assert run(folder / "spy").splitlines() == list(calls.values())


def test_a_real_only_function_refuses_a_complex_argument(folder):
    done = attempt(*COMPILER, "-c", program(folder, "y = barnesg_gammaln((1d0, 10d0))"), cwd=folder)
    assert done.returncode != 0
    assert "barnesg_gammaln" in done.stderr
