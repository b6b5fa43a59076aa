"""Where the package keeps the C header and library."""

import os


def get_include() -> str:
    """Return the directory that holds barnesg.h, barnesg.hpp and barnesg.f90."""
    return _directory_of("include", "barnesg.h")


def get_library_dir() -> str:
    """Return the directory that holds libbarnesg.a, a position-independent static library that needs libm."""
    return _directory_of("lib", "libbarnesg.a")


def _directory_of(folder: str, name: str) -> str:
    # Too slow to import with the package. Unlike __file__, it finds the files of an editable install too.
    from importlib.resources import files

    return os.path.dirname(str(files("barnesg") / folder / name))
