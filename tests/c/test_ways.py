"""The same ordinary points go through every way to a derivative, and each must agree with the careful method.

The ways at infinity take no ordinary point. tests/gradients checks them, and the judge, against Arb.
"""

import ctypes
import itertools
from pathlib import Path

import numpy as np
import pytest

import barnesg
from gradients.taylor import loops, orders_up_to
from support.commands import CC, run
from support.constants import CSRC

PRECISIONS = ["SINGLE", "DOUBLE", "EXTENDED"]  # in the order of format_id
WAYS = ["as written", "near the origin", "peeling", "careful"]
EXPONENTIALS = ["gamma", "rgamma", "barnesg", "poch", "beta", "binom"]
POINTS = 32

# The careful method has nothing for these, so the quick one in two words is the judge.
REMAINDERS = ["gammaln_remainder", "digamma_remainder", "poissonln"]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder, gradients = tmp_path_factory.mktemp("ways"), CSRC / "gradients"
    compiler = [*CC, "-std=c11", "-O1", "-ffp-contract=off", "-fPIC", f"-I{CSRC}", f"-I{CSRC / 'include'}"]
    units = []
    for parts, precision in itertools.product(["REAL", "COMPLEX"], PRECISIONS):
        units.append(f"{parts}_{precision}_unit")
        flags = [
            "-DCOMPACT",
            f"-D{parts}_ARGUMENTS",
            f"-DPRECISION_{precision}",
            f"-DQUICK_METHOD={units[-1]}",
        ]
        run(*compiler, *flags, "-c", gradients / "quick/ways.c", "-o", folder / f"{units[-1]}.o")
    sources = [
        Path(__file__).with_name("ways.c"),
        gradients / "careful/careful.c",
        gradients / "formulas/formula.c",
    ]
    inputs = [*sources, *folder.glob("*.o"), Path(barnesg.get_library_dir(), "libbarnesg.a"), "-lm"]
    run(*compiler, "-shared", f"-DQUICK_UNITS={','.join(3 * units)}", *inputs, "-o", folder / "ways.so")
    return ctypes.CDLL(str(folder / "ways.so"))


def by_way(library, way, precision, name, orders, x):
    x = np.ascontiguousarray(x, x.dtype if precision == "SINGLE" else np.result_type(x, np.float64))
    out = np.empty(POINTS, x.dtype)
    number = (ctypes.c_int * len(WAYS)).in_dll(library, "way_numbers")[WAYS.index(way)]
    kind = 1 + np.iscomplexobj(x), PRECISIONS.index(precision), number
    library.by_way(
        name.encode(), *kind, (ctypes.c_int * 3)(*orders), ctypes.c_size_t(POINTS), x.ctypes, out.ctypes
    )
    return out


def points(name, is_complex):
    """Floats, so that every precision gets the same. Some are within reach of peeling."""
    rng = np.random.default_rng(8)
    x = rng.uniform(-3 if name not in [*REMAINDERS, "dilog"] else 0, 6, (getattr(barnesg, name).nin, POINTS))
    x = x / (8 if name == "dilog" else 1) + (1j * rng.normal(0, 0.5, x.shape) if is_complex else 0)
    if name == "multigammaln":
        x[1] = rng.integers(1, 9, POINTS)
    return x.astype("fF"[is_complex])


def ways_of(name):
    ways = ["as written", *["peeling"] * (name in EXPONENTIALS), *["near the origin"] * (name == "beta")]
    return [("as written", "SINGLE"), *itertools.product(ways, PRECISIONS[1:])]


@pytest.mark.parametrize(("name", "is_complex"), loops())
def test_every_way_agrees(library, name, is_complex):
    x = points(name, is_complex)
    judge = "as written" if name in REMAINDERS else "careful"
    for orders in orders_up_to(2, len(x))[1:]:
        if name == "multigammaln" and orders[1]:
            continue
        expected = by_way(library, judge, "EXTENDED", name, orders, x)
        assert np.isfinite(expected).all()
        for way, precision in ways_of(name):
            got = by_way(library, way, precision, name, orders, x)
            kept = ~np.isnan(got)
            assert kept.sum() >= POINTS / 4, (way, precision, orders)
            tolerance = 4 * np.finfo(np.float32).eps if precision == "SINGLE" else 1e-13
            np.testing.assert_allclose(
                got[kept], expected[kept], rtol=tolerance, atol=0, err_msg=f"{way}, {precision}, {orders}"
            )
