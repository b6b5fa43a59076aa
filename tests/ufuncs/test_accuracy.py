"""Every loop keeps its bound against Arb, with the same bits on every CPU path."""

import math

import pytest

from support import samples
from support.calls import assert_accurate
from support.families import family
from support.functions import loops

every_loop = pytest.mark.parametrize(("name", "code"), loops())


def check_groups(groups, share, name, code):
    found = groups(name, code, math.ceil(share * family(name).POINTS))
    for label, arguments in found.items():
        try:
            assert_accurate(name, *arguments)
        except Exception as error:
            error.add_note(f"in {label!r}")
            raise
    return len(found)


@every_loop
def test_regions(name, code):
    assert check_groups(samples.regions, 1, name, code)


@every_loop
def test_both_sides_of_seams(name, code):
    assert check_groups(samples.boundaries, 0.15, name, code)
