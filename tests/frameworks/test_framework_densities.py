"""docs/examples/log_densities.py with its two imports swapped: values and slopes against Arb."""

import functools

import jax
import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose, assert_array_equal

import barnesg.jax
import barnesg.torch
from docs import densities, pages
from docs.densities import assert_right, typed

IN_JAX = vars(densities.load("jax.numpy", "barnesg.jax"))
IN_TORCH = vars(densities.load("torch", "barnesg.torch"))
WEIGHT = 1024  # of each finite element in the sum, which must not overflow on its way back


@functools.cache
def jax_step(name, free):
    def total(*arguments):
        values = IN_JAX[name](*arguments)
        return jax.numpy.where(jax.numpy.isfinite(values), WEIGHT * values, 0).sum(), values

    return jax.jit(jax.grad(total, free, has_aux=True) if free else lambda *x: ((), IN_JAX[name](*x)))


def in_jax(name, arguments, free=(), x64=None):
    """The values, and the slopes of the finite ones. Only 64-bit arguments turn on JAX's 64-bit mode."""
    with jax.enable_x64(x64 or any(x.itemsize == 8 for x in arguments)):
        slopes, values = jax_step(name, tuple(free))(*arguments)
    return np.asarray(values), [np.asarray(x) / WEIGHT for x in slopes]


def in_torch(name, arguments, free=(), x64=None):
    tensors = [torch.tensor(x, requires_grad=i in free) for i, x in enumerate(arguments)]
    values = IN_TORCH[name](*tensors)
    if free:
        (WEIGHT * values[values.isfinite()]).sum().backward()
    return values.detach().numpy(), [tensors[i].grad.numpy() / WEIGHT for i in free]


each_library = pytest.mark.parametrize("run", [in_jax, in_torch])
each_function = pytest.mark.parametrize("name", densities.TEXTBOOK)
each_precision = pytest.mark.parametrize("dtype", ["float32", "float64"])


@each_library
@each_function
@each_precision
def test_values_and_slopes(run, name, dtype):
    """It is all one call, so that JAX compiles once."""
    closed = [row[1:] for row in densities.CLOSED_FORMS if row[0] == name]
    grid, (edges, expected) = densities.grid(name, dtype), densities.edges(name, dtype)
    parts = [grid, edges] + [densities.columns([point], dtype) for point, _, _ in closed]
    values, slopes = run(name, list(map(np.concatenate, zip(*parts, strict=True))), densities.free(name))
    first, last = len(grid[0]), len(grid[0]) + len(edges[0])

    assert_right(name, grid, dtype, values[:first], slopes)
    assert_array_equal(values[first + 1 : last], expected)
    for slope in slopes:
        assert not slope[~np.isfinite(values)].any() and np.isfinite(slope[first:last]).all()
    for row, (_, value, true_slopes) in enumerate(closed, last):
        found = [values[row], *(slope[row] for slope in slopes)]
        assert_allclose(found, [value, *true_slopes], rtol=8 * np.finfo(dtype).eps)


@each_library
@each_function
def test_small_integers(run, name):
    arguments = typed(densities.SMALL_INTEGERS[name][0], np.int8, float)
    assert_right(name, arguments, "float64", run(name, arguments, x64=True)[0])


@each_function
@pytest.mark.parametrize("code", ["uint8", "uint16", "uint64"])
def test_unsigned_tensors_which_lack_most_operators(name, code):
    for point in densities.SMALL_INTEGERS[name]:
        arguments = typed(point, code, float)
        assert_right(name, arguments, "float64", in_torch(name, arguments)[0])


@each_library
@pytest.mark.parametrize("name", densities.LARGE_INTEGERS)
@each_precision
def test_large_integers_leave_the_precision_to_the_floats(run, name, dtype):
    free = densities.free(name)
    for point in densities.LARGE_INTEGERS[name]:
        arguments = typed(point, np.int64, dtype)
        assert_right(name, arguments, dtype if free else "float64", *run(name, arguments, free))


def test_jax_without_64_bits_subtracts_counts_exactly():
    arguments = typed((123456786, 123456789, 1 - 2.0**-24), np.int32, np.float32)
    values, _ = in_jax("binomial", arguments)
    assert_allclose(values, densities.load().binomial(*arguments), rtol=1e-6)


def test_python_numbers_and_a_masked_count_beside_a_shared_parameter():
    with jax.enable_x64(True):
        step = jax.jit(lambda r, m: IN_JAX["negative_binomial"]([2, -1], r, m)[0])
        value, slope = jax.jvp(functools.partial(step, 0.25), [np.float32(1)], [np.float32(1)])
    assert value.dtype == np.float32 and slope == pytest.approx(0.2)
    m = torch.tensor(1.0, requires_grad=True)
    value = IN_TORCH["negative_binomial"]([2, -1], 0.25, m)[0]
    assert value.dtype == torch.float32 and torch.autograd.grad(value, m)[0].item() == pytest.approx(0.2)
    assert IN_TORCH["binomial"](123456786, 123456789, 1 - 3 / 123456789).item() == pytest.approx(-1.4959226)


@each_function
def test_lists_are_taken_in_double_precision(name):
    point = densities.SMALL_INTEGERS[name][-1]
    assert_right(name, typed(point, int, float), "float64", IN_TORCH[name](*([x] for x in point)).numpy())


def test_torch_compiles_one_graph():
    k, m = torch.tensor([2, -1]), torch.tensor(1.0, requires_grad=True)
    compiled = torch.compile(IN_TORCH["negative_binomial"], backend="aot_eager", fullgraph=True)
    assert torch.autograd.grad(compiled(k, 0.25, m)[0], m)[0].item() == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("name", "point", "value", "slope"),
    [
        ("falling_factorial", (1e-20, 3), 2e-20, 2),
        ("falling_factorial", (0, -2), 1 / 2, -3 / 4),
        ("multigammaln_diff", (1e15, 1, 2), np.log(1e30), 2e-15),
        ("hankel_kernel", (3, 2), 2, 3 / 2),
        ("log_determinant", (1e15, 1, 0), np.log(1e15), 1e-15),
    ],
)
def test_the_other_recipes_and_their_first_slopes(name, point, value, slope):
    recipes = {}
    for _, _, code in pages.blocks(densities.FILE.parents[1] / "recipes.md"):
        exec(code, recipes)
    recipes |= {x: getattr(barnesg.jax, x) for x in barnesg.jax.__all__}
    with jax.enable_x64(True):
        assert_allclose(jax.jit(jax.value_and_grad(recipes[name]))(*np.float64(point)), [value, slope], 1e-13)
    recipes |= {x: getattr(barnesg.torch, x) for x in barnesg.torch.__all__}
    found = torch.func.grad_and_value(recipes[name])(*torch.tensor(point, dtype=float))
    assert_allclose(found, [slope, value], 1e-13)
