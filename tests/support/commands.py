"""Running other programs: compilers, build tools and new interpreters."""

import os
import shlex
import subprocess
import sys
import sysconfig

CC = shlex.split(os.environ.get("CC", "cc"))
CXX = shlex.split(os.environ.get("CXX", "c++"))
FC = shlex.split(os.environ.get("FC", "gfortran"))
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
PYTHON = [sys.executable, "-W", "error"]


def attempt(*command, cwd=None, input=None, timeout=None, **variables):
    """Run a command as if this Python's environment were activated. A variable that is None is unset."""
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    merged = os.environ | {"PATH": path} | variables
    environment = {name: str(value) for name, value in merged.items() if value is not None}
    return subprocess.run(
        command, cwd=cwd, env=environment, input=input, timeout=timeout, capture_output=True, text=True
    )


def run(*command, **options):
    """The output of a command that has to succeed."""
    done = attempt(*command, **options)
    assert done.returncode == 0, f"{command} gave status {done.returncode}:\n{done.stdout}\n{done.stderr}"
    return done.stdout
