"""What the tests of both frameworks call."""

from functools import partial

import numpy as np

from support.functions import ARITY, NAMES, ORDERED, PAIRED, loops

WRAPPED = [name for name in NAMES if name not in PAIRED]
WITHOUT_DERIVATIVES = ["logdoublegamma", "logdoublesine", "logupsilon", "logdoublebarnesg"]
DIFFERENTIABLE = [name for name in WRAPPED if name not in WITHOUT_DERIVATIVES]
LOOPS = loops(WRAPPED, "fdFD")


def of_continuous_arguments(module, name):
    """The function, with any input that must be a whole number filled in."""
    function = getattr(module, name)
    if name == "multigammaln":
        return lambda a: function(a + 1, 3)
    return partial(function, np.array([[0], [2]])) if name in ORDERED else function


def smooth(name, code):
    """Its arguments, of several shapes and far from any singularity."""
    twist = 1 + 0.6j if code in "FD" else 1
    arguments = np.array([0.35, 0.6, 0.85]), np.array([[0.0625], [1.5]]), np.array(0.4)
    return [
        np.asarray(twist * x, code) for x in arguments[: ARITY[name] - (name in (*ORDERED, "multigammaln"))]
    ]
