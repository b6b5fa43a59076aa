"""The C test programs pass against the static library in the wheel. ci/check-builds runs them in full."""

import re
from pathlib import Path

import corpus
import dumps
import numpy as np
import pytest

import barnesg
from support.calls import call, cpu_paths
from support.commands import CC, run
from support.functions import loops

FOLDER = Path(__file__).parent
FLAGS = ["-std=c11", "-O1", "-Wall", "-Wextra", "-Werror"]


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """Runs a program on the corpus and gives its output. Each is compiled when it is first needed."""
    folder = tmp_path_factory.mktemp("c")
    corpus.write(folder / "corpus")
    library = Path(barnesg.get_library_dir()) / "libbarnesg.a"

    def output(program, *arguments, cpu):
        if not (folder / program).exists():
            inputs = [f"-I{barnesg.get_include()}", FOLDER / f"{program}.c", library, "-lm", "-pthread"]
            run(*CC, *FLAGS, *inputs, "-o", folder / program)
        return run(folder / program, folder / "corpus", *arguments, BARNESG_CPU=cpu)

    return output


@pytest.mark.parametrize("command", ["lengths edges", "modes 200", "quiet 10000", "threads", "stack"])
def test_program_passes(output, command, cpu_path):
    output(*command.split(), cpu=cpu_path)


def test_a_path_can_be_asked_for(output, cpu_path):
    assert output("target", cpu=cpu_path).strip() == cpu_path


def test_an_unknown_path_falls_back_to_the_best(output):
    assert output("target", cpu="unknown").strip() == cpu_paths()[0]


def test_the_programs_call_every_function_of_the_header(output):
    header = (Path(barnesg.get_include()) / "barnesg.h").read_text()
    arrays = re.findall(r"barnesg_\w+_array\(", header)
    assert len(output("dump", "1", cpu="").splitlines()) == len(arrays)


def words(element):
    """The words of a 1-d array as dump.c prints them."""
    parts = element.view(element.real.dtype)
    used = 10 if np.finfo(parts.dtype).nmant + 1 == corpus.X87_DIGITS else parts.itemsize
    return ["nan" if np.isnan(part) else part.tobytes()[:used][::-1].hex() for part in parts]


def test_each_function_gives_the_bits_of_its_ufunc(output):
    count = 100
    calls = dumps.read(output("dump", str(count), cpu=""))
    for name, code in loops():
        results = call(name, *(word[:count] for word in corpus.arguments(name, code)))
        got = [found.result for found in calls[corpus.label(name, code)][:count]]
        assert got == [words(element) for element in np.stack(results, axis=-1)], (name, code)
