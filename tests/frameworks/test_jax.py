"""barnesg.jax: each function's values, derivatives and dtypes."""

import math
import pickle

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from cases import DIFFERENTIABLE, LOOPS, WITHOUT_DERIVATIVES, WRAPPED, of_continuous_arguments, smooth
from jax.scipy import special
from jax.test_util import check_grads
from releases import assert_refused, imported_names

import barnesg
import barnesg.jax as bj
from support import samples
from support.calls import assert_same_bits, call
from support.functions import ARITY, loops

jax.config.update("jax_enable_x64", True)


def test_has_every_function_but_the_pairs():
    assert bj.__all__ == sorted([*WRAPPED, "psi"])
    assert bj.psi is bj.digamma
    assert bj.gamma.__doc__.startswith("The gamma function")
    assert pickle.loads(pickle.dumps(bj.gamma))(5) == 24


@pytest.mark.parametrize(("name", "code"), LOOPS)
def test_has_the_bits_of_the_ufunc(name, code):
    function, arguments = getattr(bj, name), samples.mixture(name, code, 200)
    for transformed in (function, jax.jit(jax.vmap(function))):
        assert_same_bits(np.asarray(transformed(*arguments)), call(name, *arguments), arguments)


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "dD"))
def test_the_gradient_checker_passes_two_orders_in_both_modes(name, code):
    check_grads(
        of_continuous_arguments(bj, name), smooth(name, code), order=2, eps=1e-6, rtol=1e-5, atol=1e-5
    )


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "fF"))
def test_single_precision_has_the_tangents_of_double(name, code):
    @jax.jit
    def tangent(*arguments):
        return jax.jvp(of_continuous_arguments(bj, name), arguments, arguments)[1]

    got = tangent(*smooth(name, code))
    assert got.dtype == code
    np.testing.assert_allclose(got, tangent(*smooth(name, "d" if code == "f" else "D")), rtol=1e-4, atol=1e-5)


def test_vmap_over_some_arguments_and_other_axes():
    z, a, b = np.arange(1.0, 25).reshape(2, 3, 4), np.array([0.5, 1.5]), np.arange(5.0)
    inner = jax.vmap(bj.logbarnesg_diff2, (1, None, None), 1)
    got = jax.vmap(inner, (None, None, 0))(z, a[:, None], b)
    assert_same_bits(np.asarray(got), barnesg.logbarnesg_diff2(z, a[:, None, None], b[:, None, None, None]))
    slopes = jax.jit(jax.vmap(jax.grad(bj.polygamma, 1), (0, None)))(jnp.arange(3), 1.0)
    np.testing.assert_allclose(slopes[::2], [math.pi**2 / 6, math.pi**4 / 15], rtol=1e-15)


def test_derivatives_nest_as_deep_as_polygamma():
    function = lambda x: bj.polygamma(16, x)  # noqa: E731
    for _ in range(4):
        function = jax.grad(function)
    assert function(1.0) == pytest.approx(
        -math.factorial(20) * sum(k**-21 for k in range(1, 9)), rel=1e-15, abs=0
    )
    assert np.isnan(jax.grad(function)(1.0))


def test_derivatives_at_zeros_and_of_signs():
    x = jnp.array([0.0, -1, -2, -3])
    assert jax.vmap(jax.grad(bj.rgamma))(x).tolist() == [1, -1, 2, -6]
    assert jax.vmap(jax.grad(bj.barnesg))(x).tolist() == [1, 0, 0, 0]
    assert jax.hessian(bj.barnesg)(-1.0) == -2
    assert jax.vmap(jax.grad(bj.barnesgsgn))(x).tolist() == [0] * 4


def test_the_ratios_at_their_zeros_and_with_whole_numbers():
    """poch(z, 2) is z(z + 1), and binom(n, 2) is n(n - 1)/2."""
    x = jnp.array([-1.0, 0, 1])
    np.testing.assert_allclose(jax.vmap(jax.grad(bj.poch), (0, None))(x, 2), 2 * x + 1, rtol=1e-13)
    np.testing.assert_allclose(jax.vmap(jax.grad(bj.binom), (0, None))(x, 2), x - 0.5, rtol=1e-13)
    in_a, in_d = jax.grad(bj.multigammaln, (0, 1))(2.5, 3.0)
    assert (in_a, in_d) == (pytest.approx(float(jax.grad(special.multigammaln)(2.5, 3)), rel=1e-13, abs=0), 0)


def test_derivatives_far_to_the_right():
    """The third derivative of ln G tends to 1/x, and those of 1/Gamma to 0."""
    third = lambda f: jax.grad(jax.grad(jax.grad(f)))  # noqa: E731
    assert third(bj.barnesgln)(1e155) == pytest.approx(1e-155, rel=1e-13, abs=0)
    assert third(bj.rgamma)(math.inf) == 0


def test_complex_gradients_follow_the_convention_of_jax():
    """ln Gamma(z + 1) - ln Gamma(z) is ln z."""
    z = 2 + 1j
    assert jax.grad(bj.loggamma_diff, holomorphic=True)(z, 1) == pytest.approx(1 / z, rel=1e-14, abs=0)
    expected = complex(jax.grad(lambda z: jnp.log(z).imag)(z))
    assert jax.grad(lambda z: bj.loggamma_diff(z, 1).imag)(z) == pytest.approx(expected, rel=1e-14, abs=0)
    assert jax.grad(lambda x: bj.loggamma_diff(x, 1 + 0j).real)(4.0) == pytest.approx(0.25, rel=1e-14, abs=0)


@pytest.mark.parametrize("name", WITHOUT_DERIVATIVES)
def test_a_double_gamma_function_says_that_it_has_no_derivative(name):
    function = getattr(bj, name)
    for position in range(ARITY[name]):
        with pytest.raises(NotImplementedError, match=rf"derivative of barnesg\.{name}"):
            jax.grad(function, position)(0.5, 0.8)
    assert jax.grad(lambda x: x * function(0.5, 0.8))(1.0) == getattr(barnesg, name)(0.5, 0.8)


def test_dtypes_are_those_of_the_ufunc():
    single = jnp.ones(2, jnp.float32)
    assert bj.loggamma_diff(single, 0.5).dtype == jax.jit(bj.loggamma_diff)(2, single).dtype == np.float32
    assert bj.loggamma_diff(single, 1j).dtype == np.complex64
    assert bj.loggamma_diff(single, np.float64(1)).dtype == np.float64
    assert bj.polygamma(jnp.arange(2), single).dtype == np.float32
    for x in (5, True, jnp.arange(3), single.astype(jnp.float16), single.astype(jnp.bfloat16)):
        assert bj.gamma(x).dtype == np.float64
    assert bj.gamma(jnp.ones((0, 3))).shape == (0, 3)


def test_refuses_what_the_ufunc_does():
    for function, arguments in [(bj.gammaln, [1j]), (bj.polygamma, [1.0, 1.0]), (bj.gamma, [1.0, 1.0])]:
        with pytest.raises(TypeError):
            function(*arguments)


def test_without_64_bit_mode_everything_is_single():
    with jax.enable_x64(False):
        value, slope = jax.value_and_grad(bj.loggamma_diff)(4.0, 1)
        assert (value.dtype, slope.dtype, bj.gamma(5).dtype) == (np.float32,) * 3
        assert (value, slope) == (np.float32(math.log(4)), 0.25)


def test_weak_types_are_those_of_jax():
    kinds = [2, 2.5, True, jnp.int32(2), jnp.float32(2), jnp.float64(2)]
    weak = lambda f, *x: jax.eval_shape(f, *x).weak_type  # noqa: E731
    for x in kinds:
        assert weak(bj.gammaln, x) == weak(special.gammaln, x), x
        for y in kinds:
            assert weak(bj.loggamma_diff, x, y) == weak(lambda x, y: special.gammaln(x + y), x, y), (x, y)
        assert weak(bj.polygamma, jnp.int32(2), x) == weak(special.polygamma, jnp.int32(2), x), x
    assert bj.loggamma_diff(2, 1j).weak_type
    assert jax.grad(bj.gammaln)(2.5).weak_type


def test_a_weak_argument_does_not_widen_a_carry():
    total, _ = jax.lax.scan(lambda total, _: (total + bj.gamma(4.0), None), jnp.float32(0), length=2)
    assert (total.dtype, total) == (np.float32, 12)


def test_a_weak_argument_keeps_its_bits():
    for z in (-0.0, math.inf, 1e-310, complex(-2.5, -0.0), complex(math.inf, 1)):
        assert_same_bits(np.asarray(bj.loggamma(z)), call("loggamma", np.asarray(z)))
    assert_same_bits(np.asarray(bj.loggamma_diff(math.inf, 1j)), call("loggamma_diff", math.inf, 1j))


TINY = np.array(
    [1e-40, -1e-40, 2.0**-149, 2.0**-126 - 2.0**-149, 2.0**-126, -0.0, 0.3, math.inf, math.nan], "f"
)


@pytest.mark.parametrize("code", ["f", "F", jnp.bfloat16])
@pytest.mark.parametrize("other", "dD")
def test_widening_keeps_a_subnormal_argument(code, other):
    x = (TINY.repeat(2).view("F") if code == "F" else TINY).astype(code)
    expected = call(
        "logbeta", x.astype(np.promote_types("d", "F" if code == "F" else other)), np.ones(1, other)
    )
    assert_same_bits(np.asarray(bj.logbeta(x, np.ones(1, other))), expected)
    assert_same_bits(np.asarray(jax.jit(lambda: bj.logbeta(x, np.ones(1, other)))()), expected)


def test_narrowing_keeps_a_subnormal_number():
    """The halves of the least float32 round to even, and the last of them to the least normal number."""
    halves = [k * 2.0**-150 for k in (1, 3, 5, 2**24 - 1)]
    for z in (*TINY.tolist(), *halves, 1e-40, -1e-300, complex(1e-40, -3e-41), complex(-2.5, -0.0)):
        one = np.ones(1, "f")
        assert_same_bits(np.asarray(bj.beta(z, one)), call("beta", z, one))
        assert_same_bits(np.asarray(bj.logbeta(z, one)), call("logbeta", z, one))


def test_derivatives_pass_through_a_cast():
    """ln B(x, 1) is -ln x."""
    wide = lambda x: bj.betaln(x, np.float64(1))  # noqa: E731
    x = np.float32(2.0**-130)
    assert wide(x) == pytest.approx(130 * math.log(2), rel=1e-15, abs=0)
    assert jax.jvp(wide, [x], [np.float32(1)])[1] == pytest.approx(-(2.0**130), rel=1e-13, abs=0)
    assert jax.hessian(wide)(np.float32(4)) == 1 / 16
    assert jax.hessian(bj.betaln)(4.0, np.float32(1)) == 1 / 16


def test_an_order_of_any_integer_type():
    for dtype in (bool, np.int8, np.uint32, np.uint64):
        assert bj.polygamma(np.ones((), dtype), 1.0) == pytest.approx(math.pi**2 / 6, rel=1e-15, abs=0)
    assert np.isnan(bj.polygamma(np.array([2**32 + 1, 2**64 - 1], np.uint64), 1.0)).all()


def test_strict_promotion_allows_what_it_allows_jax():
    with jax.numpy_dtype_promotion("strict"), jax.numpy_rank_promotion("raise"):
        assert jax.grad(bj.loggamma_diff)(jnp.float32(4), 1) == 0.25
        assert bj.gamma(5) == 24
        assert bj.polygamma(jnp.arange(2), 1.0).shape == (2,)


INTERNALS = [
    imported_names(f"barnesg.{module}", ("jax.interpreters", "jaxlib"))
    for module in ("_jax", "_jax_lowering")
]


@pytest.mark.parametrize(("owner", "name"), [*INTERNALS[0], *INTERNALS[1], ("jax.lax", "atan2_p")])
def test_a_release_without_a_name_that_we_use_is_refused(owner, name, monkeypatch):
    assert_refused("jax", owner, name, monkeypatch)
