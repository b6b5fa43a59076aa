from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

import barnesg

extension = Extension(
    "moments",
    ["moments.pyx"],
    include_dirs=[barnesg.get_include()],
    library_dirs=[barnesg.get_library_dir()],
    libraries=["barnesg", "m"],
)
# Cython looks for declarations on sys.path, where an editable install of barnesg is not.
setup(ext_modules=cythonize([extension], include_path=[str(Path(barnesg.__file__).parents[1])]))
