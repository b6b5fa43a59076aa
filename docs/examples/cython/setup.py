import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

import barnesg

extension = Extension(
    "moments",
    ["moments.pyx"],
    include_dirs=[barnesg.get_include()],
    extra_objects=[str(Path(barnesg.get_library_dir(), "libbarnesg.a"))],  # so named on Windows too
    libraries=[] if sys.platform == "win32" else ["m"],
    # Leave out the functions that are not called, and export none. Microsoft's linker does that unasked.
    extra_link_args={"darwin": ["-Wl,-dead_strip"], "win32": []}.get(
        sys.platform, ["-Wl,--gc-sections,--exclude-libs=libbarnesg.a"]
    ),
)
# Cython looks for declarations on sys.path, where an editable install of barnesg is not.
setup(ext_modules=cythonize([extension], include_path=[str(Path(barnesg.__file__).parents[1])]))
