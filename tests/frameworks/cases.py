"""What the tests of both frameworks call."""

import numpy as np

from support.functions import ARITY, NAMES, ORDERED, PAIRED, loops

WRAPPED = [name for name in NAMES if name not in PAIRED]
WITHOUT_DERIVATIVES = ["logdoublegamma", "logdoublesine", "logupsilon", "logdoublebarnesg"]
DIFFERENTIABLE = [name for name in WRAPPED if name not in WITHOUT_DERIVATIVES]
LOOPS = loops(WRAPPED, "fdFD")


def smooth(name, code):
    """The order if there is one, and arguments of several shapes that are far from any singularity."""
    twist = 1 + 0.6j if code in "FD" else 1
    arguments = np.array([0.35, 0.6, 0.85]), np.array([[0.0625], [1.5]]), np.array(0.4)
    order = (np.array([[0], [2]]),) if name in ORDERED else ()
    return order, [np.asarray(twist * x, code) for x in arguments[: ARITY[name] - len(order)]]
