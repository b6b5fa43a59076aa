"""A seeded slice of estimates.py, and proof that it notices a bound that is too small."""

import pytest

from .estimates import BOUNDS, ROUTINES, Sample, arguments, build, factors

CODES = "fdgFDG"
POINTS = 120

# Each of these two has enough room to cover the other, and Stirling's formula alone has room for the first.
TOGETHER = ("AXIS_FAR_ERROR", "RAISED_TERMS_ERROR")

# These are far above the errors that they bound, since they are too small to cause a retry on ordinary input.
WIDE = ("UNDERFLOW_ERROR", "ELEMENTARY_ERROR")


@pytest.fixture(scope="module")
def sampled(tmp_path_factory):
    """For each loop, a sample of each routine."""
    folder = tmp_path_factory.mktemp("estimates")
    libraries = {code: build(folder, code) for code in CODES}
    return {
        code: [Sample(library, r, code, arguments(r, code, POINTS, 0)) for r in ROUTINES if code in r.codes]
        for code, library in libraries.items()
    }


def failures(samples):
    return [
        (sample.routine.probe, sample.routine.name, point)
        for sample in samples
        for point in sample.points[~(sample.shares() <= 1)].tolist()
    ]


def fails_with_smaller(names, factor, samples):
    settings = factors(samples[0].library)
    settings[[BOUNDS.index(name) for name in names]] = factor
    try:
        return bool(failures(samples))
    finally:
        settings[:] = 1


@pytest.mark.parametrize("code", CODES)
def test_true_errors_are_within_the_claimed_ones(sampled, code):
    assert min(len(sample.points) for sample in sampled[code]) > POINTS / 5
    assert failures(sampled[code]) == []


@pytest.mark.parametrize("code", CODES)
def test_the_check_fails_if_all_bounds_are_a_quarter(sampled, code):
    assert fails_with_smaller(BOUNDS, 1 / 4, sampled[code])


@pytest.mark.parametrize("names", [TOGETHER, *((name,) for name in BOUNDS if name not in TOGETHER)], ids=str)
def test_the_check_fails_if_one_bound_is_far_too_small(sampled, names):
    factor = 0 if names[0] in WIDE else 1 / 100
    assert any(fails_with_smaller(names, factor, samples) for samples in sampled.values())
