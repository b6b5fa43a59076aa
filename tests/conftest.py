"""Fixtures and settings for the whole suite.

support.calls is imported late, so that a test which needs no compiled module can run without one.
"""

import gc
import sys

import numpy as np
import pytest
from hypothesis import settings

# numpy-quaddtype does not exist for older Pythons. On newer ones, its absence is a failure.
collect_ignore = ["quad"] if sys.version_info < (3, 12) else []

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")

# Where long double is a double, NumPy keeps one `finfo` for both, with numbers of the type that asked first.
np.finfo(np.float64)


def pytest_collection_finish():
    gc.freeze()  # or every full collection would walk all the tests, and all that they import


def pytest_generate_tests(metafunc):
    if "cpu_path" in metafunc.fixturenames:
        from support.calls import cpu_paths

        metafunc.parametrize("cpu_path", cpu_paths(), indirect=True)


@pytest.fixture
def cpu_path(request):
    """Run the test once on each CPU path that this machine has."""
    from support.calls import using

    with using(request.param):
        yield request.param
