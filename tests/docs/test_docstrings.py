"""The examples in the docstrings print what they say."""

import doctest
import importlib
import pkgutil

import pytest

import barnesg.pade
from support.functions import NAMES


def assert_pass(tests):
    runner, report = doctest.DocTestRunner(verbose=False), []
    results = [runner.run(test, out=report.append) for test in tests]
    assert not report, "".join(report)
    assert sum(result.attempted for result in results), "there is no example"


@pytest.mark.parametrize("name", [*NAMES, "psi"])
def test_ufunc(name):
    assert_pass([doctest.DocTestParser().get_doctest(getattr(barnesg, name).__doc__, {}, name, None, None)])


def test_pade():
    names = [module.name for module in pkgutil.iter_modules(barnesg.pade.__path__, "barnesg.pade.")]
    modules = [barnesg.pade, *map(importlib.import_module, names)]
    assert_pass(test for module in modules for test in doctest.DocTestFinder().find(module, globs={}))
