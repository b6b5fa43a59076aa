"""Helpers for the tests and for scripts that measure accuracy.

functions   which ufuncs and loops there are
families    for each group of functions: its true values, bounds, domain, regions and seams
reference   errors against the true values, as a share of the documented bounds
seams       where the kernels change method
samples     seeded arguments, by region
commands    running compilers, build tools and new interpreters
threads     a thread with little stack
calls       calling barnesg on every CPU path (the only module that imports it)
"""
