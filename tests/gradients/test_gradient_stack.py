"""Derivatives, like the ufuncs, run in a thread with 64 KiB of stack. An overflow would end the process."""

import os
import sys

from taylor import derivative
from test_gradient_entry import LOOPS, assert_same, columns

from support.calls import cpu_paths, using
from support.commands import run
from support.threads import small_thread


def main():
    with small_thread() as small:
        for name, is_complex in LOOPS:
            x = columns(name, is_complex)
            for orders in [(2, 0, 0)[: len(x)], (1, 1, 0)[: len(x)]]:
                expected = derivative(name, orders, *x)
                for path in cpu_paths():
                    with using(path):
                        assert_same(small.submit(derivative, name, orders, *x).result(), expected)


def test_every_rule_runs_on_a_small_stack():
    run(sys.executable, __file__, PYTHONPATH=os.pathsep.join(sys.path))


if __name__ == "__main__":
    main()
