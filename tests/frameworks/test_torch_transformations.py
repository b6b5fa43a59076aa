"""barnesg.torch under PyTorch's transformations, singly and in pairs."""

import io
import math
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import torch
from composition import POINTS, assert_as_good, by_subtraction, chains, model, outcome, truth
from torch import func
from torch.autograd import forward_ad
from torch.distributed.fsdp import fully_shard
from torch.distributed.tensor import DTensor, Shard, init_device_mesh
from torch.fx.experimental.proxy_tensor import make_fx
from torch.testing._internal.distributed.fake_pg import FakeStore
from torch.utils.checkpoint import checkpoint

import barnesg
import barnesg.torch as bt
from support.calls import assert_same_bits, call
from support.functions import ARITY

# PyTorch warns of much that is done here, to its own functions too.
pytestmark = pytest.mark.filterwarnings("ignore")

OURS, THEIRS = model(bt.gammaln, bt.loggamma_diff), by_subtraction(torch.lgamma)
HAS_TORCHSCRIPT = torch.__version__ < "2.16"


def points():
    return torch.tensor(POINTS, dtype=torch.float64)


def example():
    """What a tracer is shown. It is not the points, so that a value taken for a constant is wrong."""
    return points() + 1


class Module(torch.nn.Module):
    def __init__(self, function):
        super().__init__()
        self.function = function

    def forward(self, x):
        return self.function(x)


def by_autograd(f, x):
    x = x if x.requires_grad else x.clone().requires_grad_()
    return torch.autograd.grad(f(x).sum(), x, create_graph=True)[0]


def by_dual_numbers(f, x):
    with forward_ad.dual_level():
        return forward_ad.unpack_dual(f(forward_ad.make_dual(x, torch.ones_like(x)))).tangent


KEEPING = {
    "vmap": lambda f: lambda x: func.vmap(f, 1, 1)(torch.stack([x + 1, x + 2, x], 1))[:, 2],
    "functionalize": func.functionalize,
    "checkpoint": lambda f: partial(checkpoint, f, use_reentrant=False),
    "autocast": lambda f: torch.autocast("cpu")(f),
    "compile": lambda f: torch.compile(f, backend="aot_eager", fullgraph=True),
    "export": lambda f: torch.export.export(Module(f), (example(),)).module(),
    "make_fx": lambda f: make_fx(lambda x: f(x))(example()),
}
if HAS_TORCHSCRIPT:
    KEEPING["jit.trace"] = lambda f: torch.jit.trace(lambda x: f(x), example(), check_trace=False)
DIFFERENTIATING = {
    "autograd": lambda f: partial(by_autograd, f),
    "forward_ad": lambda f: partial(by_dual_numbers, f),
    "grad": lambda f: func.grad(lambda x: f(x).sum()),
    "jvp": lambda f: lambda x: func.jvp(f, (x,), (torch.ones_like(x),))[1],
    "jacrev": lambda f: lambda x: func.jacrev(f)(x).sum(0),
    "jacfwd": lambda f: lambda x: func.jacfwd(f)(x).sum(1),
}
PAIRED = chains([*KEEPING, *DIFFERENTIATING])

KEEPING |= {
    "inference_mode": torch.inference_mode(),
    "symbolic_trace": lambda f: torch.fx.symbolic_trace(Module(f)),
    "strict export": lambda f: torch.export.export(Module(f), (example(),), strict=True).module(),
    "core export": lambda f: torch.export.export(Module(f), (example(),)).run_decompositions().module(),
    "cond": lambda f: lambda x: torch.cond(x[0] > 0, f, lambda x: x.sin(), (x,)),
    "reentrant checkpoint": lambda f: partial(checkpoint, f, use_reentrant=True),
}
DIFFERENTIATING |= {
    "vjp": lambda f: lambda x: func.vjp(f, x)[1](torch.ones_like(x))[0],
    "linearize": lambda f: lambda x: func.linearize(f, x)[1](torch.ones_like(x)),
    "jacobian": lambda f: lambda x: torch.autograd.functional.jacobian(f, x, True, vectorize=True).sum(0),
}
OTHERS = ["inference_mode", "symbolic_trace", "reentrant checkpoint", "linearize", "vjp", "autograd of vjp"]
OTHERS += ["autograd of strict export", "jvp of core export", "autograd of cond", "jacobian of jacobian"]
OTHERS += ["jacfwd of jacfwd of jacfwd", "jvp of grad of jvp", "jacfwd of jacrev of export"]
RAISING = ["jit.trace of jvp", "jit.trace of jacfwd"]


@pytest.mark.parametrize("chain", [chain for chain in PAIRED + OTHERS if chain not in RAISING])
def test_is_right_wherever_the_log_gamma_of_torch_is(chain):
    def judge(function):
        torch.compiler.reset()
        return outcome(chain, KEEPING, DIFFERENTIATING, function, points())

    assert_as_good(chain, partial(judge, OURS), partial(judge, THEIRS))


def test_those_that_the_manual_says_raise():
    x = points()
    assert hasattr(torch.jit, "trace") == hasattr(torch.jit, "script") == HAS_TORCHSCRIPT
    if HAS_TORCHSCRIPT:
        for chain in RAISING:
            assert outcome(chain, KEEPING, DIFFERENTIATING, OURS, x)[0] == "raises"
        with pytest.raises(torch.jit.frontend.NotSupportedError):
            torch.jit.script(bt.gammaln)
    for other in (x.to_sparse(), torch.nested.nested_tensor([x, x[:1]], layout=torch.jagged)):
        with pytest.raises(NotImplementedError, match="barnesg"):
            bt.gammaln(other)


@pytest.fixture
def mesh():
    """One process, which holds the only shard."""
    torch.distributed.init_process_group("fake", rank=0, world_size=1, store=FakeStore())
    yield init_device_mesh("cpu", (1,))
    torch.distributed.destroy_process_group()


def test_a_distributed_tensor_raises(mesh):
    with pytest.raises(NotImplementedError, match="barnesg"):
        bt.gammaln(DTensor.from_local(points(), mesh, [Shard(0)]))


def test_fully_shard_frees_a_parameter_that_was_an_argument(mesh):
    module = Module(lambda x: x * OURS(module.weight))
    module.weight = torch.nn.Parameter(points())
    fully_shard(module, mesh=mesh, reshard_after_forward=True)
    module(torch.ones(2)).sum().backward()
    np.testing.assert_allclose(module.weight.grad.to_local(), truth(1), rtol=1e-13)


def test_a_float_that_compiled_code_reads_from_a_tensor_keeps_its_bits():
    def function(a):
        first, second = a[0].item(), a[1].item()
        return bt.betaln(a, first), bt.betaln(a, first + math.floor(second) / 3)

    a = torch.tensor([1.1, 2.3], dtype=torch.float64)
    for got, b in zip(torch.compile(function, fullgraph=True)(a), (1.1, 1.1 + 2 / 3), strict=True):
        assert_same_bits(got.numpy(), barnesg.betaln(a.numpy(), b))


def saved(program):
    torch.export.save(program, file := io.BytesIO())
    return torch.export.load(io.BytesIO(file.getvalue()))


TRACERS = {
    name: KEEPING[name] for name in ("compile", "strict export", "core export", "make_fx", "symbolic_trace")
}
TRACERS["inductor"] = partial(torch.compile, fullgraph=True)
TRACERS["saved export"] = lambda f: saved(torch.export.export(Module(f), (example(),))).module()


@pytest.mark.parametrize("name", TRACERS)
def test_a_python_number_keeps_its_bits(name):
    """The sign of a zero picks the side of a cut or of a pole."""
    numbers = [complex(-2.5, 0.0), complex(-2.5, -0.0), 0.0, -0.0, complex(1, math.inf), 1.1 + 0.1j]

    def function(x):
        return [bt.poch(z, -x) if z == 0 else bt.loggamma_diff(z, x) for z in numbers]

    torch.compiler.reset()
    x = points().requires_grad_()
    for z, got in zip(numbers, TRACERS[name](function)(x), strict=True):
        expected = (
            call("poch", z, -np.array(POINTS)) if z == 0 else call("loggamma_diff", z, np.array(POINTS))
        )
        assert_same_bits(got.detach().numpy(), expected)


def test_each_function_compiles_by_itself():
    """There are more of them than the compilations that PyTorch allows one piece of code."""
    for name in ["gammaln", *bt.__all__[: torch._dynamo.config.recompile_limit]]:
        function, arguments = getattr(bt, name), [points() / 4] * ARITY[name]
        compiled = torch.compile(function, backend="aot_eager", fullgraph=True)
        assert torch.equal(compiled(*arguments), function(*arguments))


@pytest.mark.parametrize("compiled_autograd", [False, True])
def test_a_compiled_step_that_calls_backward(compiled_autograd):
    x = points().requires_grad_()
    loss = OURS(x).sum()
    torch.compiler.reset()
    with torch._dynamo.config.patch(compiled_autograd=compiled_autograd):
        torch.compile(lambda: loss.backward(), backend="aot_eager")()
    np.testing.assert_allclose(x.grad, truth(1), rtol=1e-13)


def test_a_program_that_release_0_4_0_exported():
    """It was saved with PyTorch 2.13, for a float64 r of any length and an int64 k of shape (2, 1). It gives
    loggamma_diff(r, k), binom(k + 2, 2), poissonln(k, r) and poch(-0.0, -r)."""
    program = torch.export.load(Path(__file__).with_name("exported-0.4.0.pt2")).module()
    r, k = torch.arange(1.0, 5, dtype=torch.float64, requires_grad=True), torch.tensor([[1], [2]])
    difference, choices, poisson, ratio = program(r, k)
    close = partial(torch.testing.assert_close, rtol=1e-14, atol=0)
    close(difference, torch.stack([r, r * (r + 1)]).log())
    assert choices.tolist() == [[3], [6]]
    close(poisson, k * r.log() - r - k.double().log())
    close(ratio, 1 / (-r).cumprod(0))
    close(torch.autograd.grad(difference.sum(), r)[0], 2 / r + 1 / (r + 1))


def test_a_program_that_release_0_2_0_exported():
    """It was saved with PyTorch 2.13, for a float64 z of any length and a float32 a of shape (2, 1). It gives
    loggamma_diff(z, a), polygamma(1, z) and loggamma_diff(z, 1 + 0j)."""
    program = torch.export.load(Path(__file__).with_name("exported-0.2.0.pt2")).module()
    z = torch.arange(1.0, 5, dtype=torch.float64, requires_grad=True)
    difference, trigamma, logarithm = program(z, torch.tensor([[1.0], [2]]))
    close = partial(torch.testing.assert_close, rtol=1e-14, atol=0)
    close(difference, torch.stack([z, z * (z + 1)]).log())
    close(trigamma, math.pi**2 / 6 - (z**-2).cumsum(0) + z**-2)
    close(logarithm, z.log() + 0j)
    close(torch.autograd.grad(difference.sum(), z)[0], 2 / z + 1 / (z + 1))
