"""Every loop works in a Python thread with a 64 KiB stack, whatever its data and strides.

An overflow kills the interpreter, so the calls are made in another one: this file, run as a script.
"""

import os
import sys
from pathlib import Path

import numpy as np

from support import samples
from support.calls import assert_same_bits, call, cpu_paths, take, using
from support.commands import attempt
from support.functions import loops
from support.threads import small_thread


def awkward_calls(name, code):
    """Pairs of arguments and outputs: mixed data, strides, buffered casts, and single elements."""
    arguments = samples.mixture(name, code, samples.affordable(name, 2200))
    outputs = call(name, *arguments)
    yield arguments, {}
    yield take(arguments, np.s_[::-3]), {"out": take(outputs, np.s_[::3])}
    yield tuple(z[::8].astype(z.dtype.newbyteorder()) for z in arguments), {}
    for i in range(samples.affordable(name, 100)):
        yield take(arguments, i), {}
        if i < samples.affordable(name, 10):
            yield (np.broadcast_to(arguments[0][i], 70), *take(arguments[1:], np.s_[:70])), {}
            yield (arguments[0][:70], *take(arguments[1:], i)), {}
    yield samples.as_arguments(name, samples.cast("gamma", code, [1e152])[0]), {}


def main():
    with small_thread() as small:
        for name, code in loops():
            print(name, code, flush=True)
            for arguments, options in awkward_calls(name, code):
                expected = call(name, *arguments)
                for path in cpu_paths():
                    with using(path):
                        got = small.submit(call, name, *arguments, **options).result()
                    assert_same_bits(got, expected, arguments, f"results on {path}")


def test_every_loop_runs_on_a_small_stack():
    search = os.pathsep.join([str(Path(__file__).parents[1]), *sys.path])
    done = attempt(sys.executable, __file__, PYTHONPATH=search)
    reached = done.stdout.splitlines()
    assert done.returncode == 0, f"status {done.returncode} in {reached[-1:]}: {done.stderr}"
    assert len(reached) == len(loops())


if __name__ == "__main__":
    main()
