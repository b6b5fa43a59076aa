"""The reductions of an array of integers.

NumPy holds the array of a reduction in the result's dtype, which could round it. And if that dtype is given,
it cannot tell the reduction from a call on a float and an integer, whose loop does not serve.
"""

from typing import Any

import numpy as np

# Each method's parameters, as far as `out`.
METHODS = {
    "reduce": ("array", "axis", "dtype", "out"),
    "accumulate": ("array", "axis", "dtype", "out"),
    "reduceat": ("array", "indices", "axis", "dtype", "out"),
}


def reduction(ufunc: np.ufunc, method: str, /, *arguments: Any, **options: Any) -> Any:
    """The ufunc's own method, on the array converted beforehand."""
    given = dict(zip(METHODS[method], arguments, strict=False)) | options
    array, out = given.get("array"), given.get("out")
    if isinstance(array, np.ndarray | list | tuple | range) and np.asanyarray(array).dtype.kind in "iu":
        dtype = given.get("dtype")
        if dtype is None:
            dtype = getattr(out[0] if isinstance(out, tuple) and out else out, "dtype", np.float64)
        integers = np.asanyarray(array)
        floats = integers.astype(dtype)
        if floats.dtype.char in "fdgFDG":
            large = abs(floats) >= 2**24
            if np.asarray(integers)[large].tolist() != np.asarray(floats)[large].tolist():
                raise OverflowError(f"{ufunc.__name__}.{method} would round an integer to {floats.dtype}")
            if arguments:
                arguments = (floats, *arguments[1:])
            else:
                options["array"] = floats
    return getattr(np.ufunc, method)(ufunc, *arguments, **options)
