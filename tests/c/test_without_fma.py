"""Our emulation of the fused multiply-add is exact, so a CPU without the instruction gives the same bits."""

import pickle
import platform
import sys
from pathlib import Path

import pytest

from support import samples
from support.calls import assert_same_bits, call
from support.commands import CC, run
from support.functions import loops

FOLDER = Path(__file__).parent
EVALUATE = """
import pickle, numpy, barnesg
numpy.seterr(all="ignore")
calls = pickle.loads(bytes.fromhex(input()))
results = [getattr(barnesg, name)(*arguments) for name, arguments in calls]
print(pickle.dumps((barnesg.cpu_target(), results)).hex())
"""
LIBC, VERSION = platform.libc_ver()
CAN_HIDE_FMA = platform.machine() == "x86_64" and LIBC == "glibc" and int(VERSION.split(".")[1]) >= 33


def test_the_emulation_is_correctly_rounded(tmp_path):
    inputs = [f"-I{FOLDER.parents[1] / 'csrc'}", FOLDER / "fma.c", "-lm"]
    run(*CC, "-std=c11", "-O2", "-ffp-contract=off", *inputs, "-o", tmp_path / "fma")
    run(tmp_path / "fma")


@pytest.mark.skipif(not CAN_HIDE_FMA, reason="only glibc 2.33 or later, on x86-64, can hide the instruction")
def test_the_kernels_give_the_same_bits_with_it():
    calls = [(name, samples.mixture(name, code, 200)) for name, code in loops(codes="dFG")]
    variables = {"BARNESG_CPU": "", "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-FMA4"}
    output = run(sys.executable, "-c", EVALUATE, input=pickle.dumps(calls).hex(), **variables)
    path, results = pickle.loads(bytes.fromhex(output))
    assert path == "baseline"
    for (name, arguments), found in zip(calls, results, strict=True):
        assert_same_bits(found, call(name, *arguments), arguments, f"{name} with and without FMA")
