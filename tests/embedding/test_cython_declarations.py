"""The .pxd that the package ships."""

import sys
import sysconfig
from pathlib import Path

import barnesg
from embedding.commands import config, copy_example, defined_symbols, documented, shell
from embedding.entry_points import ENTRY_POINTS
from support.commands import CC, attempt, run

PREAMBLE = """
cimport barnesg as c
from barnesg cimport barnesg_complex, barnesg_complex_dd, barnesg_complexf, barnesg_complexl, barnesg_dd

def facts():
    cdef barnesg_complex_dd z = barnesg_complex_dd(barnesg_complex(3, 0), barnesg_complex(0, 0))
    return (
        f"{c.BARNESG_VERSION_MAJOR}.{c.BARNESG_VERSION_MINOR}.{c.BARNESG_VERSION_PATCH}",
        c.BARNESG_VERSION.decode(),
        c.barnesg_version().decode(),
        c.barnesg_cpu_target().decode(),
        c.barnesg_clogbarnesg_dd(z),
    )
"""

# Cython refuses these assignments unless the declaration has exactly this type, nogil included.
POINTERS = """
cdef {type} (*scalar_{symbol})({arguments}) noexcept nogil
cdef void (*array_{symbol})({parameters}) noexcept nogil
scalar_{symbol} = c.{symbol}
array_{symbol} = c.{symbol}_array
"""


def test_declares_everything_as_the_header_does(tmp_path):
    pointers = (
        POINTERS.format(
            type=entry.c_type,
            symbol=entry.symbol,
            arguments=", ".join(entry.argument_types),
            parameters=entry.array_parameters(entry.c_type),
        )
        for entry in ENTRY_POINTS
    )
    (tmp_path / "everything.pyx").write_text(PREAMBLE + "".join(pointers))
    run(sys.executable, "-m", "cython", "-3", "everything.pyx", cwd=tmp_path)
    flags = ["-shared", "-fPIC", "-Werror=incompatible-pointer-types", f"-I{sysconfig.get_path('include')}"]
    flags += config("--cflags", "--libs")
    run(*CC, "everything.c", *flags, "-o", "everything.so", cwd=tmp_path)

    script = "import sys; sys.modules['barnesg'] = None; import everything; print(everything.facts())"
    zero = {"re": 0.0, "im": 0.0}
    expected = (*[barnesg.__version__] * 3, barnesg.cpu_target(), {"hi": zero, "lo": zero})
    assert run(sys.executable, "-c", script, cwd=tmp_path).strip() == str(expected)


def test_example(tmp_path):
    (commands,) = documented("Cython")
    folder = copy_example("cython", tmp_path)
    assert "moments of order 2 and 4" in shell(commands, cwd=folder, CFLAGS="-O0 -g0")  # quicker to compile
    (module,) = folder.glob("*.so")
    assert not [name for name in defined_symbols(module, "--dynamic") if "barnesg" in name]


EDITABLE = f"""
import runpy, sys
from importlib.machinery import PathFinder
class Finder:
    def find_spec(name, *rest):
        if name == "barnesg":
            return PathFinder.find_spec(name, [{str(Path(barnesg.__file__).parents[1])!r}])
sys.meta_path.append(Finder)
sys.argv.pop(0)
runpy.run_path(sys.argv[0], run_name="__main__")
"""


def test_example_finds_the_declarations_of_an_editable_install(tmp_path):
    """Such an install is a finder, with nothing on sys.path. Here that has links to the other packages."""
    (tmp_path / "site").mkdir()
    for package in Path(sysconfig.get_path("purelib")).iterdir():
        if not package.name.startswith("barnesg"):
            (tmp_path / "site" / package.name).symlink_to(package)
    folder = copy_example("cython", tmp_path)
    (folder / "plain.py").write_text("import setuptools, Cython.Build; Cython.Build.cythonize('moments.pyx')")
    command, options = (
        [sys.executable, "-S", "-c", EDITABLE],
        {"cwd": folder, "PYTHONPATH": tmp_path / "site"},
    )
    assert "barnesg.pxd' not found" in attempt(*command, "plain.py", **options).stderr
    run(*command, "setup.py", "--version", **options)
    assert "barnesg.h" in (folder / "moments.c").read_text()
