"""Neither framework rounds an integer on its way to a function of several arguments, or wraps one round."""

import jax
import jax.numpy as jnp
import numpy as np
import pytest
import torch

import barnesg.jax as bj
import barnesg.torch as bt
from support.integers import assert_true, points

WIDE = [(2**62, "int64"), (2**63, "uint64")]
NARROW = [(10**8, "int32"), (2**31, "uint32")]


def as_array(x, code):
    return x if isinstance(x, float) else np.array([x], code if x >= 0 else code.lstrip("u"))


@pytest.mark.parametrize(("n", "code"), WIDE + NARROW)
def test_values_in_jax(n, code):
    with jax.enable_x64("64" in code):
        for name, arguments in points(n):
            (got,) = np.asarray(getattr(bj, name)(*(as_array(x, code) for x in arguments)))
            assert got.dtype == ("d" if "64" in code else "f")
            assert_true(got, name, arguments)


@pytest.mark.parametrize(("n", "code"), WIDE + NARROW)
@pytest.mark.parametrize("autocast", [False, True])
def test_values_in_torch(n, code, autocast):
    with torch.autocast("cpu", enabled=autocast):
        for name, arguments in points(n):
            for given in (arguments, [as_array(x, code) for x in arguments]):
                (got,) = getattr(bt, name)(*given).numpy().ravel()
                assert got.dtype == ("f" if autocast else "d")
                assert_true(got, name, arguments)


@pytest.mark.parametrize(("dtype", "n", "tolerance"), [("f", 2**25, 5e-7), ("d", 2**60, 1e-13)])
@pytest.mark.parametrize("name", ["binomln", "binom", "loggamma_diff", "digamma_diff"])
def test_derivatives(name, dtype, n, tolerance):
    x, k = np.array(n, dtype), n - 1 if "binom" in name else 1 - n
    tensor = torch.tensor(x, requires_grad=True)
    (slope,) = torch.autograd.grad(getattr(bt, name)(tensor, k), tensor, create_graph=True)
    found = [slope.detach(), *torch.autograd.grad(slope, tensor)]
    with jax.enable_x64(dtype == "d"):
        slope = jax.grad(getattr(bj, name))
        found += [slope(x, k), jax.jacfwd(slope)(x, k)]
    for got, order in zip(found, [1, 2, 1, 2], strict=True):
        assert_true(np.asarray(got)[()], name, (n, k), (order, 0), tolerance)


def test_integers_under_the_transformations_of_jax():
    with jax.enable_x64(False):
        n, k = jnp.array([20000001, 5]), jnp.array([20000000, 4])
        assert jax.vmap(bj.binom)(n, k).tolist() == np.float32([20000001, 5]).tolist()

        def total(x, k):
            return jax.lax.scan(lambda x, k: (x + bj.loggamma_diff(x, k), None), x, k)[0]

        slope, nothing = jax.grad(total, (0, 1), allow_int=True)(1.0, jnp.array([1, 1]))
        assert (slope, nothing.dtype) == (4, jax.dtypes.float0)
        assert jax.jvp(bj.poch, (2.0, 2), (1.0, np.zeros((), jax.dtypes.float0))) == (6, 5)


@pytest.mark.parametrize(
    "large", [np.array([2**32 + 5]), np.uint64(2**32 + 5), [np.int64(-(2**32))], 2**32 + 5]
)
def test_jax_without_64_bits_refuses_to_wrap_round(large):
    with jax.enable_x64(False):
        assert bj.gamma(np.array([5])) == 24
        for f in (bj.gammaln, lambda n: bj.polygamma(n, 1.0), lambda n: bj.binom(n, 1)):
            with pytest.raises(OverflowError):
                f(large)


def test_integers_under_the_transformations_of_torch():
    class Model(torch.nn.Module):
        def forward(self, n, k):
            return bt.binom(n, k)

    n, k = torch.tensor([2**60 + 1, 5]), torch.tensor([2**60, 4])
    compiled = torch.compile(bt.binom, backend="aot_eager", fullgraph=True, dynamic=True)
    for f in (torch.vmap(bt.binom), compiled, torch.export.export(Model(), (n, k)).module()):
        assert f(n, k).tolist() == [2.0**60, 5]
    assert [compiled(n[0], k).item() for k in (2**60, 2**60 + 1, 0)] == [2.0**60, 1, 1]


@pytest.mark.parametrize("name", ["logdoublegamma", "logupsilon"])
def test_the_refusal_of_a_derivative_names_the_complex_step(name):
    with pytest.raises(NotImplementedError, match="complex step"):
        jax.grad(getattr(bj, name))(1.5, 1)
    with pytest.raises(NotImplementedError, match="complex step"):
        getattr(bt, name)(torch.tensor(1.5, requires_grad=True), 1).backward()
