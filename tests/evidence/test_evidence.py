"""A seeded slice of the long search, and the worst inputs that it has found."""

import numpy as np
import pytest

import barnesg
from support import samples
from support.calls import assert_accurate
from support.families import family
from support.functions import NAMES, PAIRED, SEVERAL, UNARY, loops

from . import record
from .compare import errors
from .exhaustive import CHUNKS, sweep
from .hunt import hunt

PLAIN = [name for name in NAMES if name not in PAIRED]


@pytest.mark.parametrize(("loop", "arguments"), record.load().items(), ids=str)
def test_recorded_worst_case(loop, arguments):
    assert_accurate(loop[0], *map(np.atleast_1d, arguments))


@pytest.mark.parametrize("name", UNARY)
def test_slice_of_all_floats(name):
    worst, _ = sweep(name, samples.generator(name).choice(CHUNKS, 200, replace=False).tolist())
    assert record.share(name, (worst,)) <= 1


@pytest.mark.parametrize(("name", "code"), loops(PLAIN, "dDF") + loops(SEVERAL, "f"))
def test_short_hunt(name, code):
    worst = hunt(name, code, 2000 * family(name).POINTS, seed=1)
    assert_accurate(name, *map(np.atleast_1d, worst))


@pytest.mark.parametrize("code", "fdFD")
@pytest.mark.parametrize(("factor", "least"), [(3, 1), (np.inf, np.inf), (np.nan, np.inf)])
def test_the_comparison_notices_a_wrong_result(monkeypatch, code, factor, least):
    right = barnesg.loggamma
    fault = 1 + factor * float(np.finfo(code).eps)
    monkeypatch.setattr(barnesg, "loggamma", lambda z: right(z) * (fault if z.dtype == code else 1))
    assert np.all(errors("loggamma", np.linspace(3, 9, 50).astype(code)) >= least)
