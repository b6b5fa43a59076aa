"""Our emulation of the fused multiply-add is exact, so a CPU without the instruction gives the same bits."""

import os
import pickle
import platform
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from support import samples
from support.calls import assert_same_bits, call
from support.functions import loops

FOLDER = Path(__file__).parent
EVALUATE = """
import pickle, sys, numpy, barnesg
numpy.seterr(all="ignore")
results = [getattr(barnesg, name)(*arguments) for name, arguments in pickle.load(sys.stdin.buffer)]
pickle.dump((barnesg.cpu_target(), results), sys.stdout.buffer)
"""
LIBC, VERSION = platform.libc_ver()
CAN_HIDE_FMA = platform.machine() == "x86_64" and LIBC == "glibc" and int(VERSION.split(".")[1]) >= 33


def test_the_emulation_is_correctly_rounded(tmp_path):
    compiler = [*shlex.split(os.environ.get("CC", "cc")), "-std=c11", "-O2", "-ffp-contract=off"]
    inputs = [f"-I{FOLDER.parents[1] / 'csrc'}", FOLDER / "fma.c", "-lm"]
    subprocess.run([*compiler, *inputs, "-o", tmp_path / "fma"], check=True)
    subprocess.run([tmp_path / "fma"], check=True)


@pytest.mark.skipif(not CAN_HIDE_FMA, reason="only glibc 2.33 or later, on x86-64, can hide the instruction")
def test_the_kernels_give_the_same_bits_with_it():
    calls = [(name, samples.mixture(name, code, 200)) for name, code in loops(codes="dFG")]
    environment = os.environ | {"BARNESG_CPU": "", "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-FMA4"}
    output = subprocess.check_output(
        [sys.executable, "-c", EVALUATE], input=pickle.dumps(calls), env=environment
    )
    path, results = pickle.loads(output)
    assert path == "baseline"
    for (name, arguments), found in zip(calls, results, strict=True):
        assert_same_bits(found, call(name, *arguments), arguments, f"{name} with and without FMA")
