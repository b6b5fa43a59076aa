"""The error for an optional module whose dependency is not installed."""


def missing_extra(extra: str, package: str, module: str) -> ModuleNotFoundError:
    return ModuleNotFoundError(
        f"barnesg.{extra} needs {package}. Install the {extra!r} extra: "
        f'pip install ".[{extra}]" in the barnesg source directory.',
        name=module,
    )
