"""Importing this module checks that numpy-quaddtype is installed. The ufuncs take its arrays either way."""

try:
    import numpy_quaddtype  # noqa: F401
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "barnesg.quad needs numpy-quaddtype, and so Python 3.12 or later. Install the 'quad' extra: "
        'pip install ".[quad]" in the barnesg source directory.',
        name="numpy_quaddtype",
    ) from error

__all__: list[str] = []
