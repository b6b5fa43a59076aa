"""Tools that build Python packages find the library in ours by its entry points, with no path given."""

import sys

from embedding import one_function
from embedding.commands import copy_example, defined_symbols
from support.commands import run


def test_scikit_build_core(tmp_path):
    """It would also search site-packages, and so that is turned off."""
    folder = copy_example("scikit-build", tmp_path)
    options = ["--no-build-isolation", "--no-index", "--config-settings=search.site-packages=false"]
    run(sys.executable, "-m", "pip", "install", *options, "--target", tmp_path / "site", folder)
    assert "= 288" in run(sys.executable, "check.py", cwd=folder, PYTHONPATH=tmp_path / "site")
    (module,) = (tmp_path / "site").glob("*.so")
    assert defined_symbols(module, "--dynamic") == {"PyInit_superfactorial"}


def test_meson_with_the_pkgconf_package(tmp_path):
    folder = copy_example("meson", tmp_path)
    one_function.add_to_meson_example(folder)
    run("meson", "setup", "build", "--wrap-mode=nofallback", cwd=folder, PKG_CONFIG="pkgconf-pypi")
    run("meson", "compile", "-C", "build", cwd=folder)
    assert "G(6) = 288\n" in run(folder / "build/example")
    one_function.assert_carries_no_other(folder / "build")
