"""The Meson project: its defaults, its version check, and its use inside other projects."""

import json
import shlex
import tomllib

import pytest

from embedding import one_function
from embedding.commands import ROOT, copy_example, copy_library_sources, documented, shell
from support.commands import attempt, run


def optimisation(build):
    """The -O flags that the library's sources are compiled with."""
    entries = json.loads((build / "compile_commands.json").read_text())
    commands = [shlex.split(entry["command"]) for entry in entries if "csrc/api/" in entry["file"]]
    return {" ".join(flag for flag in command if flag.startswith("-O")) for command in commands}


@pytest.fixture(autouse=True)
def default_flags(monkeypatch):
    monkeypatch.delenv("CFLAGS", raising=False)


@pytest.mark.parametrize(("options", "level"), [([], "-O2"), (["-Doptimization=1"], "-O1")])
def test_optimisation(tmp_path, options, level):
    run("meson", "setup", tmp_path, ROOT, *options)
    assert optimisation(tmp_path) == {level}


def test_optimisation_under_pip(tmp_path):
    ours = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["meson-python"]["args"]["setup"]
    run("meson", "setup", tmp_path, ROOT, "-Dbuildtype=release", *ours)  # meson-python's own comes first
    assert optimisation(tmp_path) == {"-O2"}


@pytest.mark.parametrize("macro", ["VERSION", "VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH"])
def test_header_with_another_version_is_refused(tmp_path, macro):
    header = copy_library_sources(tmp_path) / "csrc/include/barnesg.h"
    header.write_text(header.read_text().replace(f"#define BARNESG_{macro} ", f"#define BARNESG_{macro} 9"))
    result = attempt("meson", "setup", "build", cwd=tmp_path)
    assert result.returncode != 0
    assert f"barnesg.h lacks the line: #define BARNESG_{macro} " in result.stdout


def test_subproject_example(workspace, tmp_path):
    (commands,) = documented("Meson subproject")
    folder = copy_example("meson", workspace)
    assert "G(6) = 288\n" in shell(commands, cwd=folder, SOURCE=copy_library_sources(tmp_path))
    assert optimisation(folder / "build") == {"-O2"}
    installed = json.loads(run("meson", "introspect", "--installed", folder / "build"))
    assert list(installed) == [str(folder / "build/example")]

    one_function.add_to_meson_example(folder)
    run("meson", "compile", "-C", "build", cwd=folder)
    one_function.assert_carries_no_other(folder / "build")


def test_external_project_example(tmp_path):
    copy_example("c", tmp_path)
    folder = copy_example("external-project", tmp_path)
    source = copy_library_sources(folder / "build/subprojects/barnesg")  # where ccache has seen it
    run("cmake", "-G", "Ninja", "-S", ".", "-B", "build", f"-DBARNESG_SOURCE={source}", cwd=folder)
    run("cmake", "--build", "build", cwd=folder)
    assert "G(6) = 288\n" in run(folder / "build/example")


@pytest.mark.parametrize("build_type", ["debug", "release", "minsize"])
def test_subproject_ignores_the_build_type(tmp_path, build_type):
    folder = copy_example("meson", tmp_path)
    copy_library_sources(folder / "subprojects/barnesg")
    run("meson", "setup", "build", "--force-fallback-for=barnesg", f"--buildtype={build_type}", cwd=folder)
    assert optimisation(folder / "build") == {"-O2"}
