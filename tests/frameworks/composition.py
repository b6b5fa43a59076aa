"""How the tests judge a framework's transformations, singly and in pairs.

Each transformation turns an elementwise function of two numbers into another: itself, or its derivative.
So any two compose, and mpmath knows what should come of it.
"""

import functools
import itertools

import mpmath
import numpy as np

POINTS = [2.5, 3.75]


def model(gammaln, loggamma_diff):
    """It has a function of one argument, one of two that both vary, and a scalar that is broadcast."""
    return lambda x: loggamma_diff(x, x) * loggamma_diff(1.5, gammaln(x))


def by_subtraction(gammaln):
    return model(gammaln, lambda z, a: gammaln(z + a) - gammaln(z + 0 * a))


@functools.cache
def truth(order):
    with mpmath.workdps(40):
        return [float(mpmath.diff(by_subtraction(mpmath.loggamma), x, order)) for x in POINTS]


def chains(names):
    """The names alone and in ordered pairs, outermost first."""
    return [*names, *map(" of ".join, itertools.product(names, repeat=2))]


def outcome(chain, keeping, differentiating, function, x):
    """'right', 'wrong' or 'raises', and the details. The two tables hold the transformations by name."""
    names = chain.split(" of ")
    try:
        for name in reversed(names):
            function = (keeping | differentiating)[name](function)
        got = [float(y) for y in function(x).tolist()]
    except Exception as error:
        return "raises", repr(error)
    expected = truth(sum(name in differentiating for name in names))
    # PyTorch's own trigamma has only 9 digits, and a fault of this kind would leave none.
    is_right = len(got) == len(expected) and np.allclose(got, expected, rtol=1e-7, atol=0)
    return "right" if is_right else "wrong", f"{got}, for {expected}"


def assert_as_good(chain, ours, theirs):
    """Ours must be right, unless the framework's own log-gamma fails too. Each call gives an outcome."""
    verdict, details = ours()
    if verdict != "right":
        assert " of " in chain, details
        own_verdict, own_details = theirs()
        assert own_verdict != "right", details
        assert verdict == "raises" or details == own_details
