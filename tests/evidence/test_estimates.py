"""A seeded slice of estimates.py, and proof that it notices a bound that is too small."""

import numpy as np
import pytest

from .estimates import BOUNDS, ROUTINES, Sample, arguments, build, factors

CODES = "fdgFDG"
POINTS = 120

# Each of these two has enough room to cover the other, and Stirling's formula alone has room for the first.
TOGETHER = ("AXIS_FAR_ERROR", "RAISED_TERMS_ERROR")

# These are far above the errors that they bound, since they are too small to cause a retry on ordinary input.
WIDE = ("UNDERFLOW_ERROR", "ELEMENTARY_ERROR")

# Where the long search has come closest to a bound.
HARDEST = [
    ("G", "slope", "logbarnesg_diff", (0.03137630920392562, -0.0036556095231180877 - 0.03292283648734543j)),
    ("G", "slope", "loggamma_diff", (0.14151855140505143, 6.453766983731111e-15 - 1.112119280324553e-15j)),
    (
        "g",
        "shifts",
        "logbarnesg_diff2",
        (1.3235702936056056e-12, -1.3724732677144641e-14, 2.3513039095563336e-10),
    ),
    ("d", "logarithm", "logbarnesg_diff", (2.249521316261814, -5.148540507345749e-07)),
    (
        "D",
        "logarithm",
        "logbarnesg_diff",
        (1.3997113665083978 + 7j, -1.0479869489973854 + 1.1172540040724551e-13j),
    ),
    ("D", "difference", "loggamma_diff", (-230.31501727039026, 151131398358570.03 + 151124713076309.88j)),
    ("f", "shifts", "logbarnesg_diff2", (2.5, 1.2624348233458704e-09, 1.9126908482327516e-38)),
    (
        "G",
        "shifts",
        "logbarnesg_diff2",
        (
            -2.605941518600297e29 + 5.87621098898618j,
            -0.02517193612270913 - 0.03726587837983173j,
            -3.0527520548521224e-14 + 1.8166671833135417e-14j,
        ),
    ),
    (
        "G",
        "shifts",
        "logbarnesg_diff2",
        (
            -22.189929247126123 + 1.8837817667860833e-08j,
            0.010312065612061945 + 0.006457984051486107j,
            -0.007897235694786037 + 0.00965889988575997j,
        ),
    ),
]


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


@pytest.mark.parametrize(("code", "probe", "name", "point"), HARDEST)
def test_the_hardest_points_known(sampled, code, probe, name, point):
    (usual,) = (sample for sample in sampled[code] if sample.routine[:2] == (probe, name))
    (share,) = Sample(usual.library, usual.routine, code, np.array([point], complex)).shares()
    assert 0 < share <= 1


@pytest.mark.parametrize("code", CODES)
def test_the_check_fails_if_all_bounds_are_a_quarter(sampled, code):
    assert fails_with_smaller(BOUNDS, 1 / 4, sampled[code])


@pytest.mark.parametrize("names", [TOGETHER, *((name,) for name in BOUNDS if name not in TOGETHER)], ids=str)
def test_the_check_fails_if_one_bound_is_far_too_small(sampled, names):
    factor = 0 if names[0] in WIDE else 1 / 100
    assert any(fails_with_smaller(names, factor, samples) for samples in sampled.values())
