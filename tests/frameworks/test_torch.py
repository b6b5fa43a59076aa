"""barnesg.torch: each function's values, derivatives and dtypes."""

import ast
import math
import pickle

import numpy as np
import pytest
import torch
from cases import DIFFERENTIABLE, LOOPS, WITHOUT_DERIVATIVES, WRAPPED, of_continuous_arguments, smooth
from releases import assert_refused, imported_names, nodes
from torch._subclasses import FakeTensorMode
from torch.autograd import gradcheck, gradgradcheck
from torch.func import grad, hessian, jacfwd, vmap
from torch.utils._python_dispatch import TorchDispatchMode

import barnesg
import barnesg.torch as bt
from support import samples
from support.calls import assert_same_bits, call
from support.functions import ARITY, loops

# PyTorch's forward mode and compiler use parts of PyTorch that it has deprecated.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:torch", "ignore::FutureWarning:torch")


def leaves(arrays):
    return [torch.tensor(x, requires_grad=True) for x in arrays]


def double(x):
    return torch.tensor(np.asarray(x) * 1.0)


def test_has_every_function_but_the_pairs():
    assert bt.__all__ == sorted([*WRAPPED, "psi"])
    assert bt.psi is bt.digamma
    assert bt.gamma.__doc__.startswith("The gamma function")
    assert pickle.loads(pickle.dumps(bt.gamma)) is bt.gamma


@pytest.mark.parametrize(("name", "code"), LOOPS)
def test_has_the_bits_of_the_ufunc(name, code):
    function, arguments = getattr(bt, name), samples.mixture(name, code, 200)
    for transformed in (function, vmap(function)):
        got = transformed(*map(torch.from_numpy, arguments))
        assert_same_bits(got.numpy(), call(name, *arguments), arguments)


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "dD"))
def test_the_gradient_checkers_pass_in_both_modes(name, code):
    function, arguments = of_continuous_arguments(bt, name), smooth(name, code)
    assert gradcheck(function, leaves(arguments), rtol=1e-6, check_forward_ad=True, check_batched_grad=True)
    assert gradgradcheck(function, leaves(arguments), rtol=1e-5, check_fwd_over_rev=True, fast_mode=True)


@pytest.mark.parametrize(("name", "code"), loops(DIFFERENTIABLE, "fF"))
def test_single_precision_has_the_gradients_of_double(name, code):
    def gradients(arguments):
        tensors = leaves(arguments)
        return torch.autograd.grad(of_continuous_arguments(bt, name)(*tensors).real.sum(), tensors)

    wide = gradients(smooth(name, "d" if code == "f" else "D"))
    for got, expected in zip(gradients(smooth(name, code)), wide, strict=True):
        assert got.numpy().dtype == code
        np.testing.assert_allclose(got, expected, rtol=1e-4, atol=1e-5)


@pytest.mark.filterwarnings("ignore:The .grad attribute")  # opcheck reads that of its own copies
@pytest.mark.parametrize(("orders", "dtype"), [([0, 0], torch.float32), ([1, 0], torch.complex128)])
def test_the_operator_passes_opcheck(orders, dtype):
    tensors = [(1 + torch.rand(shape, dtype=dtype)).mT.requires_grad_() for shape in ((3, 4), (3, 1))]
    results = torch.library.opcheck(torch.ops.barnesg.evaluate, ("loggamma_diff", orders, tensors))
    assert set(results.values()) == {"SUCCESS"}


def test_the_operators_keep_the_schemas_that_saved_programs_call():
    schema = "barnesg::evaluate(str name, SymInt[] orders, Tensor[] tensors) -> Tensor"
    assert str(torch.ops.barnesg.evaluate.default._schema) == schema
    assert str(torch.ops.barnesg.number.default._schema) == "barnesg::number(Scalar x) -> Tensor"


def test_a_plain_call_goes_round_the_dispatcher_but_no_mode_or_subclass_misses_it():
    class Watcher(TorchDispatchMode):
        def __torch_dispatch__(self, operator, types, arguments=(), options=None):
            seen.append(operator)
            return operator(*arguments, **(options or {}))

    class Subclass(torch.Tensor):
        pass

    seen, x = [], torch.nn.Parameter(torch.ones(2))
    with torch.profiler.profile() as profile:
        bt.loggamma_diff(x, 1).sum().backward()
    assert {"aten::sum", "barnesg::evaluate"} & {event.name for event in profile.events()} == {"aten::sum"}
    with Watcher():
        bt.loggamma_diff(x, 1).sum().backward()
    assert seen.count(torch.ops.barnesg.evaluate.default) == 2
    assert type(bt.gamma(x.as_subclass(Subclass))) is Subclass


def test_views_that_conjugate_or_negate_lazily():
    z = double([2 + 1j])
    assert bt.gamma(z.conj()) == barnesg.gamma(2 - 1j)
    assert bt.rgamma(z.conj().imag) == 0
    with torch.inference_mode():
        assert bt.gamma(z.conj()) == barnesg.gamma(2 - 1j)


def test_an_argument_can_still_be_resized():
    x, order = torch.nn.Parameter(torch.ones(2)), torch.arange(2)
    bt.polygamma(order, x).sum().backward()
    torch.ops.barnesg.evaluate("polygamma", [0, 0], [order, x])
    for argument in (x, order):
        assert argument.untyped_storage().resize_(0).nbytes() == 0


def test_changing_an_argument_before_backward_raises():
    x = torch.ones(2, requires_grad=True) + 1
    y = bt.gamma(x)
    x += 1
    with pytest.raises(RuntimeError, match="modified by an inplace operation"):
        y.sum().backward()


def test_vmap_over_some_arguments_and_other_axes():
    z, a, b = np.arange(1.0, 25).reshape(2, 3, 4), np.array([0.5, 1.5]), np.arange(5.0)
    inner = vmap(bt.logbarnesg_diff2, (1, None, None), 1)
    got = vmap(inner, (None, None, 0))(double(z), double(a[:, None]), double(b))
    assert_same_bits(got.numpy(), barnesg.logbarnesg_diff2(z, a[:, None, None], b[:, None, None, None]))
    slopes = vmap(grad(bt.polygamma, 1), (0, None))(torch.arange(3), double(1))
    np.testing.assert_allclose(slopes[::2], [math.pi**2 / 6, math.pi**4 / 15], rtol=1e-15)


@pytest.mark.parametrize(
    ("backend", "dynamic", "code"),
    [("inductor", None, "d"), ("aot_eager", True, "f"), ("aot_eager", None, "D")],
)
def test_compiles_to_one_graph(backend, dynamic, code):
    def model(z, a, step):
        return bt.logbarnesg_diff2(z, a, step) * bt.polygamma(1, z) + bt.logdoublegamma(z.detach(), 0.8)

    compiled = torch.compile(model, fullgraph=True, backend=backend, dynamic=dynamic)
    for step in (0.5, 0.75):
        results = []
        for function in (compiled, model):
            tensors = leaves(smooth("loggamma_diff", code))
            value = function(*tensors, step)
            results.append((value, *torch.autograd.grad(value.real.sum(), tensors)))
        torch.testing.assert_close(*results)


def test_derivatives_nest_as_deep_as_polygamma():
    (x,) = leaves([np.array(1.0)])
    slopes = [bt.loggamma(x)]
    for _ in range(22):
        slopes += torch.autograd.grad(slopes[-1], x, create_graph=True)
    assert slopes[21].item() == pytest.approx(
        -math.factorial(20) * sum(k**-21 for k in range(1, 9)), rel=1e-15, abs=0
    )
    assert slopes[22].isnan()


def test_derivatives_at_zeros_and_of_signs():
    x = double([0, -1, -2, -3])
    assert vmap(grad(bt.rgamma))(x).tolist() == [1, -1, 2, -6]
    assert vmap(grad(bt.barnesg))(x).tolist() == [1, 0, 0, 0]
    assert hessian(bt.barnesg)(x[1]) == -2
    assert vmap(grad(bt.barnesgsgn))(x).tolist() == [0] * 4


def test_forward_mode_nests():
    assert jacfwd(jacfwd(bt.gammaln))(double(1)).item() == pytest.approx(math.pi**2 / 6, rel=1e-15, abs=0)


def test_complex_gradients_follow_the_convention_of_torch():
    """ln Gamma(z + 1) - ln Gamma(z) is ln z."""
    z = double(2 + 1j)
    expected = grad(lambda z: torch.log(z.conj()).imag)(z)
    torch.testing.assert_close(grad(lambda z: bt.loggamma_diff(z.conj(), 1).imag)(z), expected)
    torch.testing.assert_close(grad(lambda x: bt.loggamma_diff(x, 1 + 0j).real)(double(4)), double(0.25))


@pytest.mark.parametrize("name", WITHOUT_DERIVATIVES)
def test_a_double_gamma_function_says_that_it_has_no_derivative(name):
    for position in range(ARITY[name]):
        with pytest.raises(NotImplementedError, match=rf"derivative of barnesg\.{name}"):
            grad(getattr(bt, name), position)(double(0.5), double(0.8))


def test_dtypes_are_those_of_the_ufunc():
    single = torch.ones(2)
    assert bt.loggamma_diff(single, 0.5).dtype == bt.polygamma(torch.arange(2), single).dtype == torch.float32
    assert bt.loggamma_diff(single, 1j).dtype == torch.complex64
    assert bt.loggamma_diff(single, np.float64(1)).dtype == torch.float64
    for x in (5, 0.1, True, [0.1], torch.arange(3), single.half(), single.bfloat16()):
        assert bt.gamma(x).dtype == torch.float64
    assert bt.gamma(0.1) == barnesg.gamma(0.1)
    assert bt.gamma(torch.ones(0, 3)).shape == (0, 3)


def test_refuses_what_the_ufunc_does():
    for function, arguments in [(bt.gammaln, [1j]), (bt.polygamma, [1.0, 1.0]), (bt.gamma, [1.0, 1.0])]:
        with pytest.raises(TypeError):
            function(*arguments)


def test_autocast_gives_single_precision_unless_an_argument_is_double():
    first, last, counts = torch.nn.Linear(2, 2), torch.nn.Linear(2, 1), torch.arange(2)
    with torch.autocast("cpu"):
        x = first(torch.ones(2)).exp()
        assert x.dtype == torch.bfloat16
        for y in (bt.gammaln(x), bt.loggamma_diff(x, counts), bt.polygamma(1, x), bt.gamma(counts)):
            assert y.dtype == torch.float32
        assert torch.equal(bt.gamma(x), bt.gamma(x.float()))
        assert bt.loggamma_diff(x, 1j).dtype == torch.complex64
        assert bt.loggamma_diff(x, counts.double()).dtype == torch.float64
        last(bt.gammaln(x)).sum().backward()
    assert first.weight.grad.isfinite().all()


def test_meta_tensors():
    z = torch.ones(3, 1, device="meta", requires_grad=True)
    y = bt.logbarnesg_diff2(z, torch.ones(2, device="meta"), 1j)
    assert (y.device.type, y.shape, y.dtype) == ("meta", (3, 2), torch.complex64)
    assert torch.autograd.grad(y.real.sum(), z)[0].shape == z.shape
    with torch.device("meta"):
        assert bt.gamma(torch.ones(2)).is_meta
    with pytest.raises(ValueError, match="on one device"):
        bt.loggamma_diff(torch.ones(2), z)


def test_refuses_another_device():
    with FakeTensorMode(), pytest.raises(ValueError, match="on the CPU, not on xla"):
        bt.loggamma_diff(torch.ones(2), torch.empty(2, device="xla"))


@pytest.mark.parametrize(("owner", "name"), imported_names("barnesg._torch_operator", "torch."))
def test_a_release_without_a_name_that_we_use_is_refused(owner, name, monkeypatch):
    assert_refused("torch", owner, name, monkeypatch)


@pytest.mark.parametrize("module", ["_torch", "_torch_numbers", "_torch_operator"])
def test_no_private_name_waits_for_a_call_to_be_looked_up(module):
    functions = [node for node in nodes(f"barnesg.{module}") if isinstance(node, ast.FunctionDef)]
    names = {node.attr for f in functions for node in ast.walk(f) if isinstance(node, ast.Attribute)}
    assert names and not [name for name in names if name.startswith("_") and not name.endswith("__")]
