"""Importing this module checks that numpy-quaddtype is installed. The ufuncs take its arrays either way."""

from ._extras import missing_extra as _missing_extra

try:
    import numpy_quaddtype  # noqa: F401
except ModuleNotFoundError as error:
    raise _missing_extra("quad", "numpy-quaddtype, and so Python 3.12 or later", "numpy_quaddtype") from error

__all__: list[str] = []
