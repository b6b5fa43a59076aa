"""What `barnesg.pade` exports, needs and leaves alone."""

import sys

import pytest
from mpmath import mp

from barnesg import pade
from support.commands import attempt


def run_python(code, **environment):
    return attempt(sys.executable, "-c", code, **environment)


def test_public_names():
    expected = ["ExponentialSum", "barnes_approximation", "error_bounds", "fit_exponential_sum"]
    assert sorted(pade.__all__) == expected
    assert [name for name in dir(pade) if not name.startswith("_")] == expected


def test_barnesg_does_not_import_it():
    result = run_python("import sys, barnesg; print({'mpmath', 'barnesg.pade'} & set(sys.modules))")
    assert result.stdout.strip() == "set()", result.stderr


def test_import_without_mpmath_names_the_extra():
    result = run_python("import sys; sys.modules['mpmath'] = None; import barnesg.pade")
    assert result.returncode != 0
    assert 'pip install ".[pade]"' in result.stderr.splitlines()[-1]


def test_same_result_without_gmpy2():
    code = (
        "from barnesg import pade; import mpmath; mpmath.mp.dps = 30; print(pade.barnes_approximation(7, 5))"
    )
    result = run_python(code, MPMATH_NOGMPY="1")
    with mp.workdps(30):
        assert result.stdout.strip() == str(pade.barnes_approximation(7, 5)), result.stderr


@pytest.mark.parametrize("bits", [20, 53, 101])
def test_low_working_precision_is_neither_used_nor_changed(bits):
    reference = pade.barnes_approximation(5, 5)
    bounds = pade.error_bounds(reference)
    with mp.workprec(bits):
        fit = pade.barnes_approximation(5, 5)
        assert (fit, pade.error_bounds(fit)) == (reference, bounds)
        assert pade.fit_exponential_sum([1], [1])(0) == 1
        assert mp.prec == bits


@pytest.mark.parametrize(
    ("counts", "error", "message"),
    [
        ((0, 0), ValueError, "it is zero"),
        ((2, 1), ValueError, "it is odd"),
        ((-2, 4), ValueError, "negative"),
        ((2.0, 2), TypeError, "integer"),
    ],
)
def test_bad_counts(counts, error, message):
    with pytest.raises(error, match=message):
        pade.barnes_approximation(*counts)


def test_error_bounds_needs_a_fit():
    with pytest.raises(TypeError, match="barnes_approximation"):
        pade.error_bounds((22, 8))


def test_a_growing_fit_warns_and_has_no_finite_bounds():
    with pytest.warns(RuntimeWarning, match="not positive") as caught:
        fit = pade.barnes_approximation(6, 2)
    assert [warning.filename for warning in caught] == [__file__]
    assert pade.error_bounds(fit) == (float("inf"), float("inf"))
