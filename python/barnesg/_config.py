"""The command barnesg-config."""

import argparse
import shlex
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

from ._paths import get_include, get_library_dir

# Where in the library's directory each option points.
_DIRECTORIES = {"cmakedir": "cmake/barnesg", "pkgconfigdir": "pkgconfig"}


def _linker_flags() -> list[str]:
    """The flags for the kind of compiler that built the library, which its pkg-config file records."""
    text = (files("barnesg") / "lib/pkgconfig/barnesg.pc").read_text(encoding="utf-8")
    variables = dict(line.split("=", 1) for line in text.splitlines() if "=" in line)
    directory, others = Path(get_library_dir()).as_posix(), variables["other_flags"].split()
    if variables["linker_syntax"] == "msvc":
        return ["/link", f"{directory}/libbarnesg.a", *others]
    return [f"-L{directory}", "-lbarnesg", *others]


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="barnesg-config",
        description="Print what a build needs to use the C library in this Python package.",
        allow_abbrev=False,
    )
    parser.add_argument("--cflags", action="store_true", help="flags for the compiler")
    parser.add_argument("--libs", action="store_true", help="flags for the linker, to go after your sources")
    parser.add_argument("--cmakedir", action="store_true", help="the directory of the CMake package")
    parser.add_argument("--pkgconfigdir", action="store_true", help="the directory of barnesg.pc")
    asked = {option for option, is_given in vars(parser.parse_args()).items() if is_given}

    if not asked or (len(asked) > 1 and asked & _DIRECTORIES.keys()):
        parser.error("give --cflags, --libs or both, or else one of --cmakedir and --pkgconfigdir")
    if asked & _DIRECTORIES.keys():
        directory = Path(get_library_dir(), _DIRECTORIES[asked.pop()])
        if not directory.is_dir():
            parser.error("an editable install has no such directory; use --cflags and --libs")
        print(directory.as_posix())
        return
    flags = [f"-I{Path(get_include()).as_posix()}"] if "cflags" in asked else []
    flags += _linker_flags() if "libs" in asked else []
    print(subprocess.list2cmdline(flags) if sys.platform == "win32" else shlex.join(flags))
