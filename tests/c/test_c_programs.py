"""The C test programs pass against the static library in the wheel. ci/check-builds runs them in full."""

import os
import re
import shlex
import subprocess
from pathlib import Path

import corpus
import dumps
import numpy as np
import pytest

import barnesg
from support.calls import call, cpu_paths
from support.functions import loops

FOLDER = Path(__file__).parent
COMPILER = [*shlex.split(os.environ.get("CC", "cc")), "-std=c11", "-O1", "-Wall", "-Wextra", "-Werror"]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Runs a program on the corpus and gives its output. Each is compiled when it is first needed."""
    folder = tmp_path_factory.mktemp("c")
    corpus.write(folder / "corpus")
    library = Path(barnesg.get_library_dir()) / "libbarnesg.a"

    def run(program, *arguments, cpu):
        if not (folder / program).exists():
            inputs = [f"-I{barnesg.get_include()}", FOLDER / f"{program}.c", library, "-lm", "-pthread"]
            subprocess.run([*COMPILER, *inputs, "-o", folder / program], check=True)
        command = [folder / program, folder / "corpus", *arguments]
        done = subprocess.run(command, env=os.environ | {"BARNESG_CPU": cpu}, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.mark.parametrize("command", ["lengths edges", "modes 200", "quiet 10000", "threads", "stack"])
def test_program_passes(run, command, cpu_path):
    run(*command.split(), cpu=cpu_path)


def test_a_path_can_be_asked_for(run, cpu_path):
    assert run("target", cpu=cpu_path).strip() == cpu_path


def test_an_unknown_path_falls_back_to_the_best(run):
    assert run("target", cpu="unknown").strip() == cpu_paths()[0]


def test_the_programs_call_every_function_of_the_header(run):
    header = (Path(barnesg.get_include()) / "barnesg.h").read_text()
    arrays = re.findall(r"barnesg_\w+_array\(", header)
    assert len(run("dump", "1", cpu="").splitlines()) == len(arrays)


def words(element):
    """The words of a 1-d array as dump.c prints them."""
    parts = element.view(element.real.dtype)
    used = 10 if np.finfo(parts.dtype).nmant + 1 == corpus.X87_DIGITS else parts.itemsize
    return ["nan" if np.isnan(part) else part.tobytes()[:used][::-1].hex() for part in parts]


def test_each_function_gives_the_bits_of_its_ufunc(run):
    count = 100
    calls = dumps.read(run("dump", str(count), cpu=""))
    for name, code in loops():
        results = call(name, *(word[:count] for word in corpus.arguments(name, code)))
        got = [found.result for found in calls[corpus.label(name, code)][:count]]
        assert got == [words(element) for element in np.stack(results, axis=-1)], (name, code)
