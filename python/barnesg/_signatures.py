"""What a ufunc's loops say of its arguments."""

import numpy as np


def has_order(ufunc: np.ufunc) -> bool:
    """Whether the first argument is an integer order."""
    return np.dtype(ufunc.types[0][0]).kind == "i"


def has_complex_loops(ufunc: np.ufunc) -> bool:
    return any(loop.endswith("D") for loop in ufunc.types)
