"""Finds `torch_parallel_for` in PyTorch's stable C interface, for `_differentiate` to split long calls."""

import ctypes
import os
import sys
from typing import Any

import torch

# The symbol is not global. Only on Windows does a library not show those of the libraries that it needs.
_library = ctypes.CDLL("torch_cpu" if sys.platform == "win32" else torch._C.__file__)
_new_capsule = ctypes.PYFUNCTYPE(ctypes.py_object, *[ctypes.c_void_p] * 3)(
    ("PyCapsule_New", ctypes.pythonapi)
)

POOL: list[Any] = [_new_capsule(_library.torch_parallel_for, None, None)]  # the optional last argument

if sys.platform != "win32":  # a forked child would wait for ever for its parent's threads
    os.register_at_fork(after_in_child=POOL.clear)
