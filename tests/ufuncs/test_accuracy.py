"""Every loop keeps its bound against Arb, with the same bits on every CPU path."""

import math

import pytest

from support import samples
from support.calls import assert_accurate
from support.families import family
from support.functions import loops


def cases(groups, share):
    return [
        pytest.param(name, arguments, id=f"{name}-{code}-{label}")
        for name, code in loops()
        for label, arguments in groups(name, code, math.ceil(share * family(name).POINTS)).items()
    ]


@pytest.mark.parametrize(("name", "arguments"), cases(samples.regions, 1))
def test_region(name, arguments):
    assert_accurate(name, *arguments)


@pytest.mark.parametrize(("name", "arguments"), cases(samples.boundaries, 0.15))
def test_both_sides_of_seam(name, arguments):
    assert_accurate(name, *arguments)
