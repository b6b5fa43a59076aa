"""The installed C library, and programs that find it with pkg-config or CMake."""

import shlex

import pytest

import barnesg
from embedding.commands import copy_example, defined_symbols, documented
from embedding.entry_points import (
    DECLARED,
    ENTRY_POINTS,
    assert_gives_the_bits_of_the_ufunc,
    load_entry_points,
)
from support.commands import CXX, STRICT, attempt, run

VERSION = barnesg.__version__
SONAME = f"libbarnesg.so.{VERSION.split('.')[0]}"


def needed(binary):
    """The shared libraries that a binary names."""
    return {line.split()[1] for line in run("objdump", "-p", binary).splitlines() if "NEEDED" in line}


def configure_with_cmake(folder, prefix):
    return attempt("cmake", "-G", "Ninja", "-S", ".", "-B", "build", cwd=folder, CMAKE_PREFIX_PATH=prefix)


@pytest.fixture(scope="module")
def library(prefix, with_prefix, tmp_path_factory):
    flags = shlex.split(with_prefix("pkg-config --cflags --libs barnesg"))
    return load_entry_points(tmp_path_factory.mktemp("dynamic"), [*flags, f"-Wl,-rpath,{prefix}/lib"])


def test_installed_files(prefix):
    assert {str(path.relative_to(prefix)) for path in prefix.rglob("*") if path.is_file()} == {
        "include/barnesg.h",
        "include/barnesg.hpp",
        "include/barnesg.f90",
        "lib/libbarnesg.a",
        "lib/libbarnesg.so",
        f"lib/{SONAME}",
        f"lib/libbarnesg.so.{VERSION}",
        "lib/pkgconfig/barnesg.pc",
        "lib/cmake/barnesg/barnesg-config.cmake",
        "lib/cmake/barnesg/barnesg-config-version.cmake",
    }


def test_shared_library_exports_the_entry_points_alone(prefix):
    assert defined_symbols(prefix / "lib/libbarnesg.so", "--dynamic") == DECLARED


def test_shared_library_needs_only_libm(prefix):
    assert {name.split(".")[0] for name in needed(prefix / "lib/libbarnesg.so")} <= {"libc", "libm"}


@pytest.mark.parametrize("entry", ENTRY_POINTS, ids=lambda entry: entry.symbol)
def test_same_bits_as_the_ufunc(library, entry):
    assert_gives_the_bits_of_the_ufunc(library, entry)


@pytest.mark.parametrize("standard", ["c++11", "c++20"])
def test_c_header_is_strict_cpp(prefix, tmp_path, standard):
    (tmp_path / "use.cpp").write_text(
        "#include <barnesg.h>\ndouble f(double x) { return barnesg_gamma(x); }\n"
    )
    run(*CXX, f"-std={standard}", *STRICT, f"-I{prefix}/include", "-c", "use.cpp", cwd=tmp_path)
    assert "U barnesg_gamma\n" in run("nm", tmp_path / "use.o")  # the name is not mangled


@pytest.mark.parametrize(
    ("heading", "example", "program", "output"),
    [
        ("C with pkg-config", "c", "example", "G(6) = 288\n"),
        ("C++ with CMake", "cpp", "build/example", "ln G(2,5) = "),
        ("Fortran", "fortran", "example", "ln Gamma(1/2 + 5i) ="),
    ],
    ids=["c", "cpp", "fortran"],
)
def test_example(with_prefix, tmp_path, heading, example, program, output):
    (commands,) = documented(heading)
    folder = copy_example(example, tmp_path)
    assert output in with_prefix(commands, cwd=folder)
    assert SONAME in needed(folder / program)


def test_pkg_config_has_the_version_and_static_flags(with_prefix):
    assert with_prefix("pkg-config --modversion barnesg").strip() == VERSION
    assert with_prefix("pkg-config --static --libs-only-l barnesg").split() == ["-lbarnesg", "-lm"]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        ("0.0.1", True),
        (f"{VERSION} EXACT", True),
        (f"0.0.1...{VERSION}", True),
        (f"0.0.1...<{VERSION}", False),
        ("0.0.1...0.0.2", False),
        ("0.0.1 EXACT", False),
        (f"{VERSION}.1", False),
    ],
)
def test_cmake_version_requests(prefix, tmp_path, wanted, found):
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.19)\n"
        "project(example LANGUAGES NONE)\n"
        f"find_package(barnesg {wanted} QUIET)\n"
        'message(STATUS "found: ${barnesg_FOUND}")\n'
    )
    assert f"found: {found:d}" in configure_with_cmake(tmp_path, prefix).stdout
