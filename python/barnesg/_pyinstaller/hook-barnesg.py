"""Numba imports barnesg._numba through an entry point, which PyInstaller cannot follow."""

from PyInstaller.utils.hooks import copy_metadata

datas = copy_metadata("barnesg")
hiddenimports = ["barnesg._numba"]
excludedimports = ["llvmlite", "numba"]  # they are bundled only if the program imports them itself
