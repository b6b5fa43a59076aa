"""The header and the static library inside the Python package."""

import ctypes
import importlib.metadata
import re
from pathlib import Path
from types import SimpleNamespace

import pytest

import barnesg
from barnesg import _config, _ufuncs
from embedding import one_function
from embedding.commands import MANUAL, ROOT, config, copy_example, defined_symbols, documented, shell
from embedding.entry_points import (
    DECLARED,
    ENTRY_POINTS,
    HEADER,
    assert_gives_the_bits_of_the_ufunc,
    load_entry_points,
)
from support.commands import CC, STRICT, attempt, run


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    """Linking the archive into a shared object also shows that it is position-independent."""
    return load_entry_points(tmp_path_factory.mktemp("static"), config("--cflags", "--libs"))


def test_header_declares_two_entry_points_for_each_loop():
    expected = {entry.symbol + form for entry in ENTRY_POINTS for form in ("", "_array")}
    assert expected | {"barnesg_version", "barnesg_cpu_target"} == DECLARED


def test_header_is_strict_c11_and_agrees_with_the_manual(tmp_path):
    (prototypes,) = re.findall(r"```c\n(.*?)```", MANUAL, re.DOTALL)
    assert Path(barnesg.get_include(), "barnesg.h").read_text(encoding="utf-8") == HEADER
    declarations = re.sub(r"(\w+)\(", r"(\1)(", prototypes)  # the brackets keep a macro from expanding
    (tmp_path / "use.c").write_text("#include <barnesg.h>\n" * 2 + declarations)
    run(*CC, "-std=c11", *STRICT, "-Wstrict-prototypes", *config("--cflags"), "-c", "use.c", cwd=tmp_path)


def test_archive_defines_every_entry_point_and_no_foreign_name():
    symbols = defined_symbols(Path(barnesg.get_library_dir(), "libbarnesg.a"), "--extern-only")
    assert {name for name in symbols if not name.startswith("barnesg_internal_")} == DECLARED


def test_extension_module_exports_the_entry_points():
    assert defined_symbols(_ufuncs.__file__, "--dynamic") == DECLARED | {"PyInit__ufuncs"}


@pytest.mark.parametrize("entry", ENTRY_POINTS, ids=lambda entry: entry.symbol)
def test_same_bits_as_the_ufunc(library, entry):
    assert_gives_the_bits_of_the_ufunc(library, entry)


def test_one_version(library):
    library.version.restype = ctypes.c_char_p
    assert library.version().decode() == barnesg.__version__ == importlib.metadata.version("barnesg")


def test_config_prints_the_flags_asked_for():
    cflags = [f"-I{barnesg.get_include()}"]
    libs = [f"-L{barnesg.get_library_dir()}", "-lbarnesg", "-lm", "-Wl,--gc-sections"]
    libs += ["-Wl,--exclude-libs=libbarnesg.a"]
    assert (config("--cflags"), config("--libs")) == (cflags, libs)
    assert config("--libs", "--cflags") == cflags + libs


def test_config_prints_microsofts_flags_for_a_library_that_clang_cl_built(tmp_path, monkeypatch, capsys):
    text = (ROOT / "csrc/install/barnesg.pc.in").read_text()
    (tmp_path / "lib/pkgconfig").mkdir(parents=True)
    (tmp_path / "lib/pkgconfig/barnesg.pc").write_text(
        text.replace("@SYNTAX@", "msvc").replace("@OTHER_FLAGS@", "/OPT:REF")
    )
    monkeypatch.setattr(_config, "files", lambda _: tmp_path)
    monkeypatch.setattr(_config, "get_library_dir", lambda: "C:/Program Files/lib")
    monkeypatch.setattr(_config, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr("sys.argv", ["barnesg-config", "--libs"])
    _config.main()
    assert capsys.readouterr().out == '/link "C:/Program Files/lib/libbarnesg.a" /OPT:REF\n'


def test_a_program_or_shared_object_carries_only_the_function_that_it_calls(tmp_path):
    one_function.assert_carries_no_other(one_function.link(tmp_path, config("--cflags", "--libs")))


@pytest.mark.parametrize(
    "options",
    [[], ["--ldflags"], ["--cflags", "barnesg"], ["--libs", "--cmakedir"], ["--cmakedir", "--pkgconfigdir"]],
)
def test_config_refuses_other_requests(options):
    result = attempt("barnesg-config", *options)
    assert (result.returncode, result.stdout) == (2, "")
    assert "usage: barnesg-config" in result.stderr


def test_c_example(tmp_path):
    (commands,) = documented("C with barnesg-config")
    assert "G(6) = 288\n" in shell(commands, cwd=copy_example("c", tmp_path))


def test_c_obeys_a_valid_cpu_name_and_ignores_another(tmp_path):
    folder = copy_example("c", tmp_path)
    run(*CC, "-std=c11", *STRICT, "example.c", *config("--cflags", "--libs"), "-o", "example", cwd=folder)
    paths = _ufuncs._available_targets()
    for name, expected in [*zip(paths, paths, strict=True), ("abacus", paths[0])]:
        assert f"on the {expected} path" in run(folder / "example", BARNESG_CPU=name)
