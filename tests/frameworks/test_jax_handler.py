"""What barnesg.jax compiles to: the handler in csrc/xla, or on other devices a callback."""

import math
import sys
from functools import partial
from pathlib import Path

import jax
import numpy as np
import pytest
from jax import export

import barnesg.jax as bj
from support import commands

jax.config.update("jax_enable_x64", True)

HERE = Path(__file__).parent


def run(code, *arguments):
    """What a new interpreter prints."""
    return commands.run(sys.executable, "-c", code, *map(str, arguments), timeout=240)


def compile_c(*arguments):
    folders = HERE.parents[1] / "csrc", jax.ffi.include_dir()
    commands.run(*commands.CC, "-std=c11", *(f"-I{folder}" for folder in folders), *arguments)


def test_our_declarations_agree_with_the_header_of_jaxlib():
    compile_c("-fsyntax-only", HERE / "xla_layout.c")


def test_only_other_devices_get_a_callback():
    traced = jax.jit(jax.value_and_grad(bj.loggamma_diff)).trace(1.0, 2.0)
    text = traced.lower().as_text()
    assert (text.count("@barnesg_evaluate"), text.count("callback")) == (2, 0)
    with pytest.raises(ValueError, match="cuda") as caught:  # JAX makes a callback only if it has the device
        traced.lower(lowering_platforms=("cuda",))
    assert "pure_callback_lowering" in [frame.name for frame in caught.traceback]


def custom_call(*operands, result=None, **attributes):
    result = operands[-1] if result is None else result
    return jax.block_until_ready(jax.ffi.ffi_call("barnesg_evaluate", result)(*operands, **attributes))


X, ONE, TWO = np.array([1.0, 2, 4]), np.zeros(1, np.int64), np.zeros(2, np.int64)


def test_the_custom_call_that_exported_programs_hold():
    got = custom_call(X, np.float64(1), result=X, function="loggamma_diff", orders=np.array([1, 0]))
    assert got.tolist() == [1, 0.5, 0.25]
    for dtype in (np.int32, np.int64):
        got = custom_call(np.array([0, 2], dtype), np.ones(2), function="polygamma", orders=np.array([0, 1]))
        np.testing.assert_allclose(got, [np.pi**2 / 6, np.pi**4 / 15], rtol=1e-15)


@pytest.mark.parametrize(
    ("operands", "changes", "complaint"),
    [
        ([X], {"function": None, "orders": None}, "attributes must be"),
        ([X], {"orders": None, "order": ONE}, "attributes must be"),
        ([X], {"more": 1}, "attributes must be"),
        ([X], {"function": 1}, "attributes must be"),
        ([X], {"orders": 0}, "attributes must be"),
        ([X], {"function": "gamm"}, "no function has"),
        ([X], {"function": "loggamma_dd"}, "no function has"),
        ([X], {"orders": TWO}, "an int64 for each"),
        ([X], {"orders": ONE.astype(np.int32)}, "an int64 for each"),
        ([X], {"orders": ONE - 1}, "out of range"),
        ([X], {"orders": ONE + 2**32}, "out of range"),
        ([ONE[0], X], {"function": "polygamma", "orders": TWO + 1}, "out of range"),
        ([X, X], {}, "an operand for each"),
        ([], {"result": X}, "an operand for each"),
        ([X], {"result": [X, X]}, "and one result"),
        ([X.astype(np.float16)], {}, "no loop"),
        ([X + 0j], {"function": "gammaln"}, "no loop"),
        ([X[:2]], {"result": X}, "the result's shape"),
        ([X[:, None]], {"result": X}, "the result's shape"),
        ([X.astype(np.float32)], {"result": X}, "the result's dtype"),
        ([ONE], {"result": X[:1]}, "the result's dtype"),
        ([X, X], {"function": "polygamma", "orders": TWO}, "int32 or int64"),
        ([X, X], {"function": "logupsilon", "orders": TWO + 1}, "no derivatives"),
    ],
)
def test_the_handler_refuses_a_bad_call(operands, changes, complaint):
    options = {"function": "gamma", "orders": ONE} | changes
    with pytest.raises((jax.errors.JaxRuntimeError, ValueError), match=f"barnesg_evaluate: .*{complaint}"):
        custom_call(*operands, **{key: value for key, value in options.items() if value is not None})


def test_another_process_runs_an_exported_program_and_its_gradient(tmp_path):
    allowed = [export.DisabledSafetyCheck.custom_call("barnesg_evaluate")]
    exported = export.export(jax.jit(bj.rgamma), disabled_checks=allowed)(np.float32(0))
    (tmp_path / "program").write_bytes(exported.serialize(vjp_order=1))
    code = """
import pathlib, sys, jax, barnesg.jax
jax.config.update("jax_num_cpu_devices", 3)  # the import has not started a backend
program = jax.export.deserialize(bytearray(pathlib.Path(sys.argv[1]).read_bytes()))
print(program.call(3.0), jax.grad(program.call)(-3.0))
"""
    assert run(code, tmp_path / "program").split() == ["0.5", "-6.0"]


def test_a_program_that_release_0_3_0_exported():
    """It was saved with JAX 0.10.0 and one order of derivatives, for a float64 z of any length and a
    float32 a of shape (2, 1). It gives loggamma_diff(z, a), polygamma(1, z) and loggamma_diff(z, 1 + 0j)."""
    program = export.deserialize(bytearray((HERE / "exported-0.3.0.jax").read_bytes()))
    z, a = np.arange(1.0, 5), np.array([[1], [2]], np.float32)
    difference, trigamma, logarithm = program.call(z, a)
    close = partial(np.testing.assert_allclose, rtol=1e-14)
    close(difference, np.log([z, z * (z + 1)]))
    close(trigamma, math.pi**2 / 6 - (z**-2).cumsum() + z**-2)
    close(logarithm, np.log(z) + 0j)
    close(jax.grad(lambda z: program.call(z, a)[0].sum())(z), 2 / z + 1 / (z + 1))


def test_a_program_that_release_0_4_0_exported():
    """It was saved likewise, for a float64 r of any length and an int64 k of shape (2, 1). It gives
    loggamma_diff(r, k), binom(k + 2, 2), poissonln(k, r) and poch(-0.0, -r)."""
    program = export.deserialize(bytearray((HERE / "exported-0.4.0.jax").read_bytes()))
    r, k = np.arange(1.0, 5), np.array([[1], [2]])
    difference, choices, poisson, ratio = program.call(r, k)
    close = partial(np.testing.assert_allclose, rtol=1e-14)
    close(difference, np.log([r, r * (r + 1)]))
    close(choices, [[3], [6]])
    close(poisson, k * np.log(r) - r - np.log(k))
    close(ratio, 1 / np.cumprod(-r))
    r += 0.5  # where the last result has a slope
    close(jax.grad(lambda r: program.call(r, k)[0].sum())(r), 2 / r + 1 / (r + 1))


def test_another_process_finds_it_in_the_compilation_cache(tmp_path):
    code = """
import sys, jax, barnesg.jax
jax.config.update("jax_compilation_cache_dir", sys.argv[1])
jax.config.update("jax_persistent_cache_min_compile_time_secs", 0)
events = []
jax.monitoring.register_event_listener(lambda event, **_: events.append(event.split("/")[-1]))
print(jax.jit(jax.grad(barnesg.jax.rgamma))(-3.0), events.count("cache_hits"), events.count("cache_misses"))
"""
    assert [run(code, tmp_path).split() for _ in range(2)] == [["-6.0", "0", "1"], ["-6.0", "1", "0"]]


# For an interpreter whose barnesg.jax calls back.
THROUGH_PYTHON = """
import jax.numpy as jnp, numpy as np
from jax.sharding import PartitionSpec as P
x = np.arange(1, 7, dtype="f").reshape(2, 3)
slopes = jax.jit(jax.vmap(jax.grad(lambda z: bj.loggamma_diff(z, jnp.ones((2, 1))).sum())))
assert "python" in slopes.lower(x).as_text() and "barnesg_evaluate" not in slopes.lower(x).as_text()
np.testing.assert_allclose(slopes(x), 2 / x, rtol=1e-6)
np.testing.assert_allclose(bj.polygamma(np.array([1, 3]), 1), [np.pi**2 / 6, np.pi**4 / 15], rtol=1e-6)
np.testing.assert_allclose(bj.binomln(10**8, 10**8 - 1), np.log(1e8), rtol=1e-6)
mesh = jax.make_mesh((2,), ("i",), (jax.sharding.AxisType.Auto,))
total = lambda a, k: jax.lax.psum(bj.loggamma_diff(a, k).sum(), "i")
total = jax.shard_map(total, mesh=mesh, in_specs=(P(), P("i")), out_specs=P())
assert jax.jit(jax.grad(total))(1.0, jnp.array([1.0, 2])) == 2.5
with jax.set_mesh(jax.make_mesh((2,), ("i",), (jax.sharding.AxisType.Explicit,))):
    np.testing.assert_allclose(bj.loggamma_diff(jax.device_put(x, P("i")), 1), np.log(x), rtol=1e-6)
"""


def test_a_jaxlib_that_refuses_the_handler_fails_the_import(tmp_path):
    """The handler here claims a version that no jaxlib takes."""
    (tmp_path / "future.c").write_text("""
#include "xla/interface.h"
xla_error *handler(xla_call_frame *frame) {
    ((xla_metadata_extension *)frame->extension_start)->metadata->api_version.major_version = 99;
    return NULL;
}""")
    compile_c("-shared", "-fPIC", "-o", tmp_path / "future.so", tmp_path / "future.c")
    code = """
import ctypes, sys, jax, pytest, barnesg
barnesg._ufuncs._xla_handler = lambda: jax.ffi.pycapsule(ctypes.CDLL(sys.argv[1]).handler)
with pytest.raises(ImportError, match="(?s)refuses our handler.*99.*tested with JAX 0.10.0"):
    import barnesg.jax
print(jax.numpy.ones(2).sum())  # JAX itself still starts
"""
    assert run(code, tmp_path / "future.so").strip() == "2.0"


def test_the_callback_for_other_devices_works_on_the_cpu():
    start = """
import jax
from barnesg import _jax_lowering
_jax_lowering._by_handler = _jax_lowering._by_pure_callback
import barnesg.jax as bj
"""
    run(start + THROUGH_PYTHON)
