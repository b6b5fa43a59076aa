"""What `import barnesg` does once the ufuncs exist."""

import os
from contextlib import suppress
from functools import partial

import numpy as np

from . import (
    _docstrings,  # noqa: F401  (only the C code uses it, and tools that freeze programs cannot see that)
    _ufuncs,
)
from ._reductions import METHODS, reduction
from ._signatures import has_order


def select_cpu_path() -> None:
    """Obey BARNESG_CPU. Unlike the C library, refuse a name that cannot be obeyed."""
    name, valid = os.environ.get("BARNESG_CPU", ""), _ufuncs._available_targets()
    if name and name not in valid:
        raise ImportError(
            f"BARNESG_CPU={name!r} is unknown or does not run on this CPU; use one of: {', '.join(valid)}"
        )
    _ufuncs._select_target(name)


def claim_ufuncs() -> None:
    """Make pickles refer to `barnesg.<name>`, and not to whichever module pickle finds first, and
    give the functions of two arguments their reductions."""
    for name, ufunc in vars(_ufuncs).items():
        if isinstance(ufunc, np.ufunc):
            # Before NumPy 2.2 a ufunc takes no attributes. Pickle then searches, and finds either this
            # package, _ufuncs, or a module that imported the name.
            with suppress(TypeError):
                vars(ufunc).update(__module__="barnesg", __qualname__=name)
                if (ufunc.nin, ufunc.nout) == (2, 1) and not has_order(ufunc):
                    vars(ufunc).update({method: partial(reduction, ufunc, method) for method in METHODS})
