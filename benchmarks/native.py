"""Jobs that run in C: loops of scalar calls, and the peers that are C libraries."""

import ctypes
import importlib.metadata
import os
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

import barnesg

from .timing import Array, Job

SIMD_FLAGS = {"avx2": "-march=haswell", "avx512": "-march=skylake-avx512"}


@cache
def _compile(source: str, *flags: str) -> ctypes.CDLL:
    compiler = os.environ.get("CXX", "c++") if source.endswith(".cpp") else os.environ.get("CC", "cc")
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "loops.so")
        command = [compiler, "-O2", "-shared", "-fPIC", f"-I{barnesg.get_include()}"]
        subprocess.run([*command, Path(__file__).with_name(source), *flags, "-o", target], check=True)
        return ctypes.CDLL(str(target))


def _running(loop: Any, x: Array) -> Job:
    """The job returns the results."""
    out = np.zeros_like(x)

    def job() -> Array:
        loop(x.ctypes, out.ctypes, ctypes.c_size_t(len(x)))
        return out

    return job


def scalar_loop(name: str, x: Array) -> Job:
    """Return a job that calls a function of scalar_loops.c from C, once for each element."""
    library = _compile("scalar_loops.c", str(Path(barnesg.get_library_dir(), "libbarnesg.a")), "-lm")
    return _running(library[f"{name}_{x.dtype.char}"], x)


def simd_loop(peer: str, name: str, x: Array) -> Job | None:
    """Return a job for "xsimd" or "SLEEF", if it is installed, with the vectors of our own CPU path."""
    flags = ["-DSLEEF", "-lsleef"] if peer == "SLEEF" else []
    try:
        library = _compile("simd_loops.cpp", "-O3", "-DNDEBUG", SIMD_FLAGS[barnesg.cpu_target()], *flags)
    except (KeyError, FileNotFoundError, subprocess.CalledProcessError):
        return None
    return _running(library[f"{name}_{x.dtype.char}"], x)


def quadmath_loop(x: Array) -> Job | None:
    """Return the same for lgammaq, if the compiler has libquadmath."""
    try:
        return _running(_compile("quadmath_loop.c", "-lquadmath").quadmath_d, x)
    except subprocess.CalledProcessError:
        return None


def mkl_lgamma(x: Array) -> Job | None:
    """Return a job for MKL's vdLGamma if it is installed: one thread, default accuracy."""
    try:
        files = importlib.metadata.files("mkl") or []
    except importlib.metadata.PackageNotFoundError:
        return None
    os.environ["MKL_THREADING_LAYER"] = "SEQUENTIAL"
    library = ctypes.CDLL(str(next(file for file in files if "mkl_rt" in file.name).locate()))
    function, out = library.vdLGamma, np.zeros_like(x)
    return lambda: function(len(x), x.ctypes, out.ctypes)
