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


@cache
def _compile(source: str, *libraries: str) -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "loops.so")
        command = [os.environ.get("CC", "cc"), "-O2", "-shared", "-fPIC", f"-I{barnesg.get_include()}"]
        subprocess.run([*command, Path(__file__).with_name(source), *libraries, "-o", target], check=True)
        return ctypes.CDLL(str(target))


def _running(loop: Any, x: Array) -> Job:
    out = np.zeros_like(x)
    return lambda: loop(x.ctypes, out.ctypes, ctypes.c_size_t(len(x)))


def scalar_loop(name: str, x: Array) -> Job:
    """Return a job that calls "libm" or "loggamma" from C, once for each element."""
    library = _compile("scalar_loops.c", str(Path(barnesg.get_library_dir(), "libbarnesg.a")), "-lm")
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
