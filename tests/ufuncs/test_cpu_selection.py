"""BARNESG_CPU and cpu_target(). The variable is read on import, so each case starts a new interpreter."""

import sys

import pytest

import barnesg
from support.calls import cpu_paths
from support.commands import attempt, run

BEST_FIRST = ("avx512", "avx2", "neon", "baseline")


def output(code, setting):
    return run(sys.executable, "-c", code, BARNESG_CPU=setting).strip()


def test_the_paths_have_their_documented_names():
    assert {"baseline"} <= set(cpu_paths()) <= set(BEST_FIRST)


def test_the_fixture_really_switches(cpu_path):
    assert barnesg.cpu_target() == cpu_path


@pytest.mark.parametrize("setting", [None, ""])
def test_the_default_is_the_best_path(setting):
    best = min(cpu_paths(), key=BEST_FIRST.index)
    assert output("import barnesg; print(barnesg.cpu_target())", setting) == best


@pytest.mark.parametrize("path", cpu_paths())
def test_the_variable_picks_a_path_with_the_same_results(path):
    code = "import barnesg; print(barnesg.cpu_target(), barnesg.logbarnesg(-2.5 + 0.3j).tobytes().hex())"
    assert output(code, path).split() == [path, barnesg.logbarnesg(-2.5 + 0.3j).tobytes().hex()]


@pytest.mark.parametrize("setting", ["pentium", "avx", *(p for p in BEST_FIRST if p not in cpu_paths())])
def test_an_unusable_name_fails_the_import_and_lists_the_valid_ones(setting):
    process = attempt(sys.executable, "-c", "import barnesg", BARNESG_CPU=setting)
    message = process.stderr.strip().splitlines()[-1]
    assert process.returncode == 1
    assert message.startswith("ImportError")
    assert all(word in message for word in ("BARNESG_CPU", *cpu_paths()))
