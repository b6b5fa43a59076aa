"""Each way to find the static library, installed or in the Python package, links only what is called.

Those that should be relocatable are tried on a copy, in a folder with a space in its name.
"""

import shlex
import shutil
from pathlib import Path

import pytest

import barnesg
from embedding import one_function
from support.commands import run

PACKAGE = Path(barnesg.__file__).parent


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "one.c").write_text(one_function.SOURCE)
    return tmp_path


def moved(option, folder):
    """The directory that barnesg-config names, in a copy of the package."""
    directory = Path(run("barnesg-config", option).strip()).relative_to(PACKAGE)
    return shutil.copytree(PACKAGE, folder / "moved package") / directory


def link_with_pkg_config(folder, search_path, *options):
    flags = run("pkg-config", *options, "--cflags", "--libs", "barnesg", PKG_CONFIG_PATH=search_path)
    return one_function.link(folder, ["-L.", *shlex.split(flags)])


def link_with_cmake(folder, target, definition):
    (folder / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.16)\n"
        "project(one LANGUAGES C)\n"
        f"find_package(barnesg {barnesg.__version__} EXACT REQUIRED)\n"
        "find_package(barnesg REQUIRED)\n"  # as when two dependencies both ask
        "add_executable(one one.c)\n"
        f"target_link_libraries(one PRIVATE barnesg::{target})\n"
        "add_library(libone MODULE one.c)\n"
        'set_target_properties(libone PROPERTIES PREFIX "")\n'
        f"target_link_libraries(libone PRIVATE barnesg::{target})\n"
    )
    run("cmake", "-G", "Ninja", "-S", ".", "-B", "build", f"-D{definition}", cwd=folder)
    assert "/lib/libbarnesg.a" in (commands := run("cmake", "--build", "build", "--verbose", cwd=folder))
    assert commands.count("/lib/libbarnesg.a") == commands.count("moved package/lib/libbarnesg.a")
    return folder / "build"


def test_pkg_config_of_the_package(folder):
    one_function.assert_carries_no_other(link_with_pkg_config(folder, moved("--pkgconfigdir", folder)))


def test_pkg_config_of_an_installation(folder, prefix):
    shutil.copy(prefix / "lib/libbarnesg.a", folder)  # the linker meets it before the shared library
    one_function.assert_carries_no_other(link_with_pkg_config(folder, prefix / "lib/pkgconfig", "--static"))


@pytest.mark.parametrize("target", ["barnesg", "static"])
def test_cmake_of_the_package(folder, target):
    definition = f"barnesg_DIR={moved('--cmakedir', folder)}"
    one_function.assert_carries_no_other(link_with_cmake(folder, target, definition))


def test_cmake_of_an_installation(folder, prefix):
    copy = shutil.copytree(prefix, folder / "moved package", symlinks=True)
    one_function.assert_carries_no_other(link_with_cmake(folder, "static", f"CMAKE_PREFIX_PATH={copy}"))
