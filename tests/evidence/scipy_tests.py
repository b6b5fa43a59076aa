"""PYTHONPATH=tests python -m evidence.scipy_tests: SciPy's own tests of its five ratios, with ours in place.

They come from its installed wheel. Three of the 20 fail, for differences that docs/migrating.md lists: two on
binom at a negative whole n, and one that expects the ValueError of multigammaln. Arguments go to pytest.
"""

import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import special

import barnesg

NAMES = "poch", "beta", "betaln", "binom", "multigammaln"
TESTS = [
    *(f"test_basic.py::TestCephes::test_binom{end}" for end in ("", "_2", "_exact", "_nooverflow_8346")),
    "test_basic.py::TestBeta",
    *(f"test_mpmath.py::TestSystematic::test_{name}" for name in ("beta", "binom", "rf")),
    "test_mpmath.py::test_beta",
    "test_spfun_stats.py",
]
TABLES = "beta_exp_data", "beta_med_data", "binomial_data", "binomial_large_data"  # in test_data.py


class Selection:
    def pytest_collection_modifyitems(self, items):
        def is_ours(item):
            return item.path.name != "test_data.py" or any(f"-{table}" in item.name for table in TABLES)

        items[:] = filter(is_ours, items)


if __name__ == "__main__":
    for name in NAMES:
        for module in (special, special._ufuncs):
            setattr(module, name, getattr(barnesg, name))
    folder = Path(special.__file__).with_name("tests")
    tests = [f"{folder}/{test}" for test in [*TESTS, "test_data.py::test_boost"]]
    with np.errstate(all="ignore"):
        sys.exit(pytest.main(["--runxfail", "-p", "no:cacheprovider", *tests, *sys.argv[1:]], [Selection()]))
