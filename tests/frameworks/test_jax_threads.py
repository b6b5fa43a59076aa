"""Long calls of barnesg.jax are split over XLA's threads, and keep their bits."""

import subprocess
from concurrent.futures import ThreadPoolExecutor

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from long_calls import CALLS, FAR_LEFT, X, assert_same_bits, busy_threads, on_one_thread
from test_jax_handler import HERE, compile_c, custom_call, run

import barnesg.jax as bj

jax.config.update("jax_enable_x64", True)


def with_slope(name, *arrays):
    *others, last = arrays
    return jax.jvp(lambda x: getattr(bj, name)(*others, x), [last], [jnp.ones_like(last)])


@pytest.mark.parametrize("case", CALLS)
def test_bits(case):
    assert_same_bits(jax.jit(with_slope, static_argnums=0)(*CALLS[case]), on_one_thread(*CALLS[case]))


def test_several_threads_share_one_call():
    """The pool has a thread for each of our two devices, even on one core."""
    z = jnp.asarray(FAR_LEFT)
    compiled = jax.jit(bj.logdoublegamma).lower(z, 0.9).compile()
    assert busy_threads(lambda: compiled(z, 0.9).block_until_ready()) > 1


@pytest.mark.parametrize("over_rows", [jax.vmap, lambda f: lambda x: jax.lax.map(f, x)], ids=["vmap", "scan"])
def test_transformations_from_several_python_threads(over_rows):
    step = jax.jit(over_rows(lambda x: with_slope("betaln", 2.5, x)))
    tables = [(X + k).reshape(3, -1) for k in range(8)]
    with ThreadPoolExecutor(4) as pool:
        for got, table in zip(pool.map(step, tables), tables, strict=True):
            assert_same_bits(got, on_one_thread("betaln", np.array(2.5), table))


def test_a_long_call_that_fails_says_why():
    with pytest.raises((jax.errors.JaxRuntimeError, ValueError), match="no derivatives"):
        custom_call(X, X, function="logupsilon", orders=np.array([1, 0]))


@pytest.mark.parametrize(("cores", "devices"), [(1, 1), (2, 6)])
def test_shards_and_a_collective_on_few_cores(cores, devices):
    """With one device on one core, the pool has one thread."""
    code = f"""
import os, sys
os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:{cores}])
os.environ["JAX_NUM_CPU_DEVICES"] = "{devices}"
sys.path.append(sys.argv[1])
import jax, barnesg, barnesg.jax as bj
from jax import P
from long_calls import X, Y, assert_same_bits
jax.config.update("jax_enable_x64", True)
def shard(x, y):
    return bj.betaln(x, jax.lax.pmax(bj.betaln(x, y).max(), "i") + y)
mesh = jax.make_mesh(({devices},), ("i",), (jax.sharding.AxisType.Auto,))
step = jax.jit(jax.shard_map(shard, mesh=mesh, in_specs=P("i"), out_specs=P("i")))
assert_same_bits([step(X, Y) for _ in range(20)], [barnesg.betaln(X, barnesg.betaln(X, Y).max() + Y)] * 20)
"""
    run(code, HERE)


def test_pools_that_are_late_or_missing(tmp_path):
    compile_c(
        "-O1",
        f"-I{HERE.parents[1] / 'csrc/include'}",
        "-pthread",
        "-o",
        tmp_path / "pool",
        HERE / "xla_pool.c",
    )
    subprocess.run([tmp_path / "pool"], check=True, timeout=60)
