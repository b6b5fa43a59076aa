"""The overloads of barnesg.hpp, from the Python package."""

import pytest

from embedding.commands import config, defined_symbols
from embedding.entry_points import ENTRY_POINTS, assert_gives_the_bits_of_the_ufunc, load
from support.commands import CXX, STRICT, run
from support.functions import ARITY, CODES, COMPLEX, NAMES, PAIRED

ENTRIES = [entry for entry in ENTRY_POINTS if entry.name not in PAIRED]
WARNINGS = [*STRICT, "-Wshadow", "-Wconversion", "-Wold-style-cast", "-Wdouble-promotion"]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    source = ""
    for entry in ENTRIES:
        name = f"barnesg::{entry.name}"
        native = f"std::complex<{entry.real_type}>" if entry.code in COMPLEX else entry.real_type
        source += entry.scalar_loop(name, native) + entry.array_call(name, native)
    source = f'#include <barnesg.hpp>\nextern "C" {{\n{source}}}\n'
    flags = config("--cflags", "--libs")
    return load(tmp_path_factory.mktemp("cpp"), [*CXX, "-std=c++17"], "each.cpp", source, flags)


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.symbol)
def test_same_bits_as_the_ufunc(library, entry):
    assert_gives_the_bits_of_the_ufunc(library, entry)


def test_a_shared_object_exports_nothing_of_ours(library):
    """It is not optimised, so every inline function has a body."""
    exported = defined_symbols(library._name, "--dynamic")
    assert [name for name in exported if "barnesg" in name and not name.startswith(("each_", "all_"))] == []


PROMOTION = """\
#include <barnesg.hpp>
#include <barnesg.hpp>
#include <cassert>

using F = std::complex<float>;
using D = std::complex<double>;
using G = std::complex<long double>;

template <class Expected, class T> void check(T got, Expected expected) {
    static_assert(std::is_same_v<T, Expected>);
    assert(got == expected);
}

#define TAKES(name, ...) \\
    [](auto f) { return std::is_invocable_v<decltype(f), __VA_ARGS__>; }( \\
        [](auto... x) -> decltype(barnesg::name(x...)) { return barnesg::name(x...); })

int main() {
    check(barnesg::gamma(5), 24.0);
    check(barnesg::gamma(5ull), 24.0);
    check(barnesg::gamma(true), 1.0);
    check(barnesg::barnesg(short{6}), 288.0);
    check(barnesg::binom(56, 28u), 7648690600760440.0);
    check(barnesg::binom(5.0f, 2.0f), 10.0f);
    check(barnesg::binom(5.0f, 2), 10.0);
    check(barnesg::binom(5.0f, 2.0), 10.0);
    check(barnesg::binom(5, 2.0L), 10.0L);
    check(barnesg::binomln(5, 5.0f), 0.0);
    check(barnesg::poch(F(1, 2), 2), barnesg::poch(D(1, 2), D(2)));
    check(barnesg::poch(2.5f, F(1, 2)), barnesg::poch(F(2.5f), F(1, 2)));
    check(barnesg::poch(F(1, 2), D(3, 4)), barnesg::poch(D(1, 2), D(3, 4)));
    check(barnesg::poch(D(1, 2), 0.1L), barnesg::poch(G(1, 2), G(0.1L)));
    check(barnesg::logbarnesg_diff2(1, 2.0f, F(3, 4)), barnesg::logbarnesg_diff2(D(1), D(2), D(3, 4)));
    check(barnesg::polygamma(1, 3), barnesg::polygamma(1, 3.0));
    check(barnesg::polygamma(1L, 3.0f), barnesg::polygamma(1, 3.0f));
    assert(!TAKES(gamma, const char *));
    assert(!TAKES(polygamma, double, int) && !TAKES(polygamma, float, double));
%s}
"""


@pytest.mark.parametrize("standard", ["c++17", "c++20"])
def test_integers_and_mixed_arguments_are_promoted_and_only_complex_functions_take_complex(
    tmp_path, standard
):
    lines = ""
    for name in NAMES:
        if name not in PAIRED:
            others = "int, " * (ARITY[name] - 1)
            lines += f"    assert(TAKES({name}, {others}int));\n"
            lines += f"    assert(TAKES({name}, {others}D) == {int('D' in CODES[name])});\n"
    (tmp_path / "mixed.cpp").write_text(PROMOTION % lines)
    flags = [f"-std={standard}", *WARNINGS, "mixed.cpp", *config("--cflags", "--libs")]
    run(*CXX, *flags, "-o", "mixed", cwd=tmp_path)
    run(tmp_path / "mixed")
