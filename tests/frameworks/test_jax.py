"""barnesg.jax, under each of JAX's transformations."""

import math
import pickle
import subprocess
import sys

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from cases import DIFFERENTIABLE, LOOPS, WITHOUT_DERIVATIVES, WRAPPED, smooth
from jax.test_util import check_grads

import barnesg
import barnesg.jax as bj
from support import samples
from support.calls import assert_same_bits, call
from support.functions import ARITY, loops

jax.config.update("jax_enable_x64", True)


def test_has_every_function_but_the_pairs():
    assert bj.__all__ == sorted(WRAPPED)
    assert bj.gamma.__doc__.startswith("The gamma function")
    assert pickle.loads(pickle.dumps(bj.gamma))(5) == 24


@pytest.mark.parametrize(("name", "code"), LOOPS)
def test_has_the_bits_of_the_ufunc(name, code):
    function, arguments = getattr(bj, name), samples.mixture(name, code, 200)
    for transformed in (function, jax.jit(jax.vmap(function))):
        assert_same_bits(np.asarray(transformed(*arguments)), call(name, *arguments), arguments)


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "dD"))
def test_the_gradient_checker_passes_two_orders_in_both_modes(name, code):
    order, arguments = smooth(name, code)
    check_grads(lambda *x: getattr(bj, name)(*order, *x), arguments, order=2, eps=1e-6, rtol=1e-5, atol=1e-5)


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "fF"))
def test_single_precision_has_the_tangents_of_double(name, code):
    def tangent(order, arguments):
        return jax.jvp(lambda *x: getattr(bj, name)(*order, *x), arguments, arguments)[1]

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
    assert function(1.0) == pytest.approx(-math.factorial(20) * sum(k**-21 for k in range(1, 9)), rel=1e-15)
    assert np.isnan(jax.grad(function)(1.0))


def test_derivatives_at_zeros_and_of_signs():
    x = jnp.array([0.0, -1, -2, -3])
    assert jax.vmap(jax.grad(bj.rgamma))(x).tolist() == [1, -1, 2, -6]
    assert jax.vmap(jax.grad(bj.barnesg))(x).tolist() == [1, 0, 0, 0]
    assert jax.hessian(bj.barnesg)(-1.0) == -2
    assert jax.vmap(jax.grad(bj.barnesgsgn))(x).tolist() == [0] * 4


def test_complex_gradients_follow_the_convention_of_jax():
    """ln Gamma(z + 1) - ln Gamma(z) is ln z."""
    z = 2 + 1j
    assert jax.grad(bj.loggamma_diff, holomorphic=True)(z, 1) == pytest.approx(1 / z, rel=1e-14)
    expected = complex(jax.grad(lambda z: jnp.log(z).imag)(z))
    assert jax.grad(lambda z: bj.loggamma_diff(z, 1).imag)(z) == pytest.approx(expected, rel=1e-14)
    assert jax.grad(lambda x: bj.loggamma_diff(x, 1 + 0j).real)(4.0) == pytest.approx(0.25, rel=1e-14)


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


def test_large_arrays_on_one_core_with_64_bit_mode_in_a_block():
    """With `pure_callback`, the first call hangs and the second gets single precision."""
    code = """
import os
os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
import jax, numpy as np, barnesg.jax as bj
x = np.ones(1_000_001, "f")[1:]
print(bj.loggamma_diff(x, x[::-1]).max(), jax.lax.map(bj.gamma, x[1:].reshape(3, -1)).min())
with jax.enable_x64(True):
    print(jax.jit(lambda x: bj.gamma(20 * jax.numpy.sqrt(x)).max())(x.astype(float)))
"""
    output = subprocess.check_output([sys.executable, "-c", code], text=True, timeout=240)
    assert list(map(float, output.split())) == [0, 1, math.factorial(19)]


def test_the_callback_for_other_devices_works_on_the_cpu(monkeypatch):
    monkeypatch.setattr(jax.lax, "platform_dependent", lambda *arrays, cpu, default: default(*arrays))
    x = np.arange(1.0, 14)  # of a shape that is not compiled yet
    np.testing.assert_allclose(jax.vmap(jax.grad(bj.loggamma_diff), (0, None))(x, 1), 1 / x, rtol=1e-14)
