"""Long calls of barnesg.torch are split over PyTorch's threads, and keep their bits."""

import multiprocessing
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import torch
from long_calls import CALLS, FAR_LEFT, X, Y, assert_same_bits, busy_threads, on_one_thread

import barnesg
import barnesg.torch as bt
from barnesg._torch_threads import POOL
from barnesg._ufuncs import _differentiate

forks = pytest.mark.filterwarnings("ignore:.*fork", "ignore:This DataLoader will create")


@pytest.fixture(autouse=True)
def three_threads():
    before = torch.get_num_threads()
    torch.set_num_threads(3)
    yield
    torch.set_num_threads(before)


def with_slope(function, *arrays):
    # PyTorch has no negative strides.
    *others, last = (torch.from_numpy(x if min(x.strides) > 0 else np.repeat(x, 2)[::2]) for x in arrays)
    values = function(*others, last.requires_grad_())
    (slopes,) = torch.autograd.grad(values, last, torch.ones_like(values))
    return values.detach().numpy(), slopes.conj().resolve_conj().numpy()


@pytest.mark.parametrize("threads", [1, 2, 7])
@pytest.mark.parametrize("case", CALLS)
def test_bits(case, threads):
    torch.set_num_threads(threads)
    name, *arrays = CALLS[case]
    assert_same_bits(with_slope(getattr(bt, name), *arrays), on_one_thread(name, *arrays))


@pytest.mark.parametrize("threads", [1, 3])
def test_pytorch_decides_how_many_threads_work(threads):
    z = torch.tensor(FAR_LEFT)
    torch.set_num_threads(threads)
    assert busy_threads(lambda: bt.logdoublegamma(z, 0.9)) == threads


def test_each_thread_keeps_its_own_floating_point_modes():
    tiny = torch.full(X.shape, 1e-310, dtype=float)
    assert torch.set_flush_denormal(True)
    try:
        before, values, after = tiny * 2, bt.gammaln(tiny), tiny * 2
    finally:
        torch.set_flush_denormal(False)
    assert before[0] == 0
    assert_same_bits([values, after], [barnesg.gammaln(tiny.numpy()), before.numpy()])


@pytest.mark.parametrize(
    "transform", [torch.vmap, lambda f: torch.compile(f, backend="aot_eager")], ids=["vmap", "compile"]
)
def test_transformations(transform):
    tables = X.reshape(3, -1), Y.reshape(3, -1)
    assert_same_bits(with_slope(transform(bt.betaln), *tables), on_one_thread("betaln", *tables))


def test_several_python_threads():
    with ThreadPoolExecutor(4) as pool:
        for k, got in enumerate(pool.map(lambda k: with_slope(bt.betaln, X + k, Y), range(8))):
            assert_same_bits(got, on_one_thread("betaln", X + k, Y))


def test_a_long_call_that_fails_says_why():
    with pytest.raises(NotImplementedError):
        _differentiate("logupsilon", (1, 0), X, X, *POOL)


@forks
def test_a_forked_data_loader():
    expected = bt.gammaln(torch.from_numpy(X)).numpy()
    options = {"num_workers": 1, "multiprocessing_context": "fork", "timeout": 60}
    loader = torch.utils.data.DataLoader([torch.from_numpy(X)] * 2, None, collate_fn=bt.gammaln, **options)
    assert_same_bits(loader, [expected] * 2)


@forks
def test_a_bare_fork_after_which_pytorchs_own_functions_hang():
    x = torch.from_numpy(X)
    expected = bt.gammaln(x).numpy()
    child = multiprocessing.get_context("fork").Process(
        target=lambda: assert_same_bits([bt.gammaln(x)], [expected])
    )
    child.start()
    child.join(60)
    child.kill()
    assert child.exitcode == 0
