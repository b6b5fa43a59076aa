"""What the tests know about each function. Every module here describes one family, and is found by itself.

A *point* is a number (see `reference`) for a function of one argument, and otherwise a tuple of them.
*Arguments* are a tuple of arrays, as the ufunc takes them. A *recipe* maps a `samples.Draw` to arguments in
long double, or to one array of them. A family has:

NAMES                               its ufuncs
true_value(name, point)             an acb good to 128 bits; ArithmeticError at a singularity
nominal_bound(name, dtype)          the figure in the table of bounds: so many ulps, or eps
in_domain(name, *arguments)         where finite arguments give neither NaN nor a singularity
regions(name, dtype)                recipes by label, which together cover the whole range
seams(name, dtype)                  the same, for both sides of each switch between methods
POINTS                              how many points of a region the tests can afford to check against Arb
PLAIN_PARAMETER                     only if 3/4 will not do for a second argument

Where the bound is not simply `nominal_bound` times `reference.unit`, it also has some of:

bound(name, point, dtype, true)     the largest |computed - true|, as an arb
allowance(name, point, dtype, true) what may be used instead, beside a zero; asked only if `bound` is broken
judged_value(name, point, got)      what to compare `got` with, if not `true_value`: say, modulo 2 pi i
bulk_errors(name, arguments, got, true)    for the search: errors against a wider loop, as `nominal_bound`
"""

import functools
import importlib
import pkgutil


@functools.cache
def families():
    """The module of each function, by its name."""
    modules = (
        importlib.import_module(f".{found.name}", __name__) for found in pkgutil.iter_modules(__path__)
    )
    return {name: module for module in modules for name in module.NAMES}


def family(name):
    return families()[name]
