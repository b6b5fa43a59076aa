"""The C library, installed once as the manual says. ci/test-c-library provides the tools."""

import pytest

from embedding.commands import copy_library_sources, documented, shell


@pytest.fixture(scope="session")
def workspace(tmp_path_factory):
    """Each build compiles ../subprojects/barnesg, so that ccache can serve all but the first."""
    return tmp_path_factory.mktemp("workspace")


@pytest.fixture(scope="session")
def prefix(workspace):
    source = copy_library_sources(workspace / "library/subprojects/barnesg")
    install, _ = documented("Installing the C library")
    shell(install, cwd=workspace / "library", SOURCE=source, PREFIX=workspace / "prefix")
    return workspace / "prefix"


@pytest.fixture(scope="session")
def with_prefix(prefix):
    """A function that runs a script where the installed library is found."""
    _, exports = documented("Installing the C library")
    return lambda script, **options: shell(
        exports + script, PREFIX=prefix, CMAKE_GENERATOR="Ninja", **options
    )
