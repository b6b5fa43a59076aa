"""The errors for an optional module whose dependency is not installed, or has changed."""

from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType


def missing_extra(extra: str, package: str, module: str) -> ModuleNotFoundError:
    return ModuleNotFoundError(
        f"barnesg.{extra} needs {package}. Install the {extra!r} extra: "
        f'pip install ".[{extra}]" in the barnesg source directory.',
        name=module,
    )


@contextmanager
def tested_with(package: str, versions: str, module: ModuleType) -> Iterator[None]:
    """Explain a failure to import or register what a framework does not promise to keep."""
    try:
        yield
    except (AttributeError, ImportError) as error:
        raise ImportError(
            f"barnesg.{module.__name__} needs something that {package} {module.__version__} lacks: {error}. "
            f"It is tested with {package} {versions}."
        ) from error
