"""docs/examples/log_densities.py in NumPy, where it must not warn. tests/frameworks has its slopes."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import barnesg
from docs import densities
from docs.densities import assert_right, typed

FUNCTIONS = vars(densities.load())
each_function = pytest.mark.parametrize("name", densities.TEXTBOOK)
each_precision = pytest.mark.parametrize("dtype", ["float32", "float64"])


def test_every_function_is_tested():
    own = [name for name, f in FUNCTIONS.items() if getattr(f, "__globals__", None) is FUNCTIONS]
    assert {name for name in own if name[0] != "_"} == set(densities.TEXTBOOK)


@each_function
@each_precision
def test_ordinary_and_huge_arguments(name, dtype):
    arguments = densities.grid(name, dtype)
    assert_right(name, arguments, dtype, FUNCTIONS[name](*arguments))


@each_function
@each_precision
def test_edges(name, dtype):
    arguments, expected = densities.edges(name, dtype)
    assert_array_equal(FUNCTIONS[name](*arguments)[1:], expected, strict=True)


@pytest.mark.parametrize(("name", "point", "value", "_"), densities.CLOSED_FORMS)
def test_closed_forms_from_python_numbers(name, point, value, _):
    assert FUNCTIONS[name](*point) == pytest.approx(value, rel=1e-15, abs=0)


@each_function
@pytest.mark.parametrize("code", np.typecodes["AllInteger"])
def test_small_integers(name, code):
    for point in densities.SMALL_INTEGERS[name]:
        arguments = typed(point, code, float)
        assert_right(name, arguments, "float64", FUNCTIONS[name](*arguments))


@pytest.mark.parametrize("name", densities.LARGE_INTEGERS)
@each_precision
def test_large_integers_leave_the_precision_to_the_floats(name, dtype):
    for point in densities.LARGE_INTEGERS[name]:
        arguments = typed(point, np.int64, dtype)
        assert_right(
            name, arguments, dtype if densities.free(name) else "float64", FUNCTIONS[name](*arguments)
        )


def test_a_python_number_does_not_widen_and_float16_is_widened():
    assert FUNCTIONS["negative_binomial"]([2, 3], 0.25, np.float32(1)).dtype == np.float32
    assert FUNCTIONS["student_t"](np.float16(300), 3).dtype == np.float32


def test_one_shape_serves_every_category():
    function = FUNCTIONS["dirichlet_multinomial"]
    assert function([2, 0, 1], 1) == pytest.approx(
        -np.log(10), rel=1e-15, abs=0
    )  # the ten outcomes are alike


def test_the_plain_formula_would_fail():
    k = m = np.array([1e6])
    with pytest.raises(AssertionError):
        assert_right("poisson", [k, m], "float64", k * np.log(m) - m - barnesg.gammaln(k + 1))


def test_a_beta_binomial_that_is_all_but_binomial():
    assert FUNCTIONS["beta_binomial"](500, 1000, 5e18, 5e18) == pytest.approx(
        -3.679918992094, rel=0, abs=1e-12
    )
