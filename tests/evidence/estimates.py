"""python -m evidence.estimates: check against Arb that each `estimate` is as accurate as it claims.

The kernels keep or retry a result by that claim, which is made of the bounds in kernels/estimates/bounds.h
and the tables. Here the routines are built alone, with a factor on each bound that a test can turn down.
"""

import argparse
import ctypes
import math
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from flint import acb, arb, ctx

from support import commands, samples
from support.families import differences, multigamma, ratios
from support.logarithms import derivative, finite_part, order_at
from support.reference import ball, exact, fractions

SOURCE = Path(__file__).with_suffix(".c")
CSRC = SOURCE.parents[2] / "csrc"
PRECISIONS = {"f": "SINGLE", "d": "DOUBLE", "g": "EXTENDED"}
BOUNDS = re.findall(
    r"^#define (\w+_ERROR) ",
    "".join((CSRC / name).read_text("utf-8") for name in ["kernels/estimates/bounds.h", "tables/double.h"]),
    re.MULTILINE,
)


def build(folder, code):
    """The routines in the precision of this loop."""
    lines = [f"double bound_factors[] = {{{'1, ' * len(BOUNDS)}}};"]
    for i, name in enumerate(BOUNDS):
        lines += [f"static const double GIVEN_{name} = {name};", f"#undef {name}"]
        lines += [f"#define {name} (GIVEN_{name} * bound_factors[{i}])"]
    Path(folder, "adjustable.h").write_text("\n".join(lines) + "\n")
    library = Path(folder, f"estimates-{ord(code)}.so")
    flags = ["-std=c11", "-ffp-contract=off", "-shared", "-fPIC", f"-I{CSRC}", f"-I{folder}", "-DCOMPACT"]
    flags += [f"-DPRECISION_{PRECISIONS[code.lower()]}", *["-DREAL_ARGUMENTS"] * code.islower()]
    commands.run(*commands.CC, *flags, SOURCE, CSRC / "simd/fma.c", "-lm", "-o", library)
    return ctypes.CDLL(str(library))


def factors(library):
    """An array in the order of BOUNDS, which the routines read."""
    return np.ctypeslib.as_array((ctypes.c_double * len(BOUNDS)).in_dll(library, "bound_factors"))


# True values, at Arb's working precision. Each takes the name of a ufunc and a point with Im z >= 0.


def _at_sum(order):
    def true_value(name, point):
        logarithm, (x, y) = name.removesuffix("_diff"), fractions(point)
        if order_at(logarithm, x, y):
            return finite_part(logarithm, int(x))
        value = derivative(logarithm, order, x, abs(y))
        return value.conjugate() if y < 0 else value

    return true_value


def _periodic_part(name, point):
    x, y = fractions(point)
    turn = acb(0, 2 * arb.pi()) * acb(exact(x - round(x)), exact(abs(y)))
    value = -(-turn.expm1()).log() if abs(y) < 1 else -(-turn.exp()).log1p()
    return value.conjugate() if y < 0 else value


def _difference(name, point):
    f = differences.Difference(name, point)
    return f.evaluate(0, f.z, f.steps)


def _ratio(name, point):
    return ratios.true_value(name, point) if name == "logbeta" else ratios.Ratio(name, point).logarithm()


class Routine(NamedTuple):
    probe: str  # in estimates.c
    name: str  # the ufunc whose samples it takes
    true_value: Callable
    codes: str = "fdgFDG"


DIFFERENCES = "loggamma_diff", "logbarnesg_diff"
KINDS = {"logbarnesg_diff": 1, "beta": 1, "betaln": 1, "logbeta": 1, "binom": 2, "binomln": 2}  # others are 0
ROUTINES = [
    *(Routine("logarithm", name, _at_sum(0)) for name in DIFFERENCES),
    *(Routine("slope", name, _at_sum(1)) for name in DIFFERENCES),
    Routine("periodic_part", "loggamma_diff", _periodic_part),
    *(Routine("difference", name, _difference) for name in DIFFERENCES),
    *(Routine("far_difference", name, _difference, "fdFD") for name in DIFFERENCES),
    Routine("six_shifts", "loggamma_diff", _difference, "fd"),
    Routine("shifts", "logbarnesg_diff2", _difference),
    *(Routine("quotient_for_value", name, _ratio) for name in ratios.EXPONENTIALS),
    *(Routine("quotient_for_logarithm", name, _ratio, "fdg") for name in ratios.MODULI),
    Routine("quotient_for_logarithm", "logbeta", _ratio, "FDG"),
    *(Routine("positive_quotient", name, _ratio, "fd") for name in ratios.EXPONENTIALS),
    Routine("multigamma", "multigammaln", multigamma.true_value),
]


def arguments(routine, code, n, seed):
    """About n points from the ufunc's regions and seams, and as many among the fits, as doubles."""
    name, rng = routine.name, samples.generator(routine.probe, seed)
    sampled = code.replace("g", "d").replace("G", "D")
    each = 1 + n // len(samples.family(name).regions(name, sampled))
    wide = samples.ordinary(name, sampled, each, seed)
    d = samples.Draw(sampled, n, rng)
    size = d.one_of(d.uniform(0, 2), d.uniform(0, 8), d.uniform(0, 16), d.binades(0, 8))
    z = size * d.one_of(np.sign(d.around(0, 1)), np.ones(n)) + d.integers(0, 1) * d.integers(0, 3)
    steps = [d.one_of(d.around(-d.digits - 8, -4), d.around(-6, 4), d.integers(0, 9)) for _ in wide[1:]]
    if name == "multigammaln":
        steps = [d.one_of(d.integers(1, 20), d.integers(1, 3))]
        z = d.one_of(z, z, d.integers(1, 2) / 2) + (steps[0] - 1) / 2  # the last leaves only elementary terms
    if routine.probe == "shifts" and d.is_complex:  # far to the left, where the poles are differenced apart
        z = d.one_of(z, z, samples.join(-d.binades(7, 20), d.uniform(0, 1)))
    core = samples.cast(name, sampled, (z, *steps))
    columns = np.array([np.concatenate([a[:n], b]) for a, b in zip(wide, core, strict=True)], complex)
    if name == "multigammaln":
        columns = columns[:, samples.in_domain(name, *(columns if d.is_complex else columns.real))]
    return np.where(np.signbit(columns[0].imag), columns.conj(), columns).T


def run(library, routine, points):
    given, out = np.zeros((len(points), 3), complex), np.empty((len(points), 6))
    given[:, : points.shape[1]] = points
    if points.shape[1] == 2:
        given[:, 2] = given[:, 1]  # as the engine does
    probe = library[f"probe_{routine.probe}"]
    library.run(probe, KINDS.get(routine.name, 0), len(points), given.ctypes, out.ctypes)
    return out


def true_error(routine, code, point, row):
    """The modulus of the error, over 2^exponent."""
    if not np.isfinite(row).all():
        return math.inf
    with ctx.workprec(2400):  # which holds any sum of doubles
        scale = arb(2) ** int(row[4])
        got = ball((complex(row[0], row[2]), complex(row[1], row[3]))) * scale
    for bits in (256, 1024, 4096):
        with ctx.workprec(bits):
            error = (got - routine.true_value(routine.name, tuple(point))) / scale
            if code.islower():
                error = acb(error.real)
            elif routine.probe == "quotient_for_value":
                error = _less_half_turns(error, scale)
            if error.rad() < row[5] * 2.0**-110 or error.rad() * 100 < abs(error).lower():
                break
    return error.abs_lower()


def _less_half_turns(error, scale):
    half_turns = error.imag * scale / arb.pi()
    if not half_turns.is_finite():
        return error
    return acb(error.real, (half_turns - (half_turns.mid() + 0.5).floor()) * arb.pi() / scale)


class Sample:
    """Those of the points that are in the domain of a routine, and its true errors there."""

    def __init__(self, library, routine, code, points):
        self.library, self.routine = library, routine
        rows = run(library, routine, points)
        self.points, self.rows = points[~(rows[:, 5] < 0)], rows[~(rows[:, 5] < 0)]
        unit = arb(2) ** -ctypes.c_int.in_dll(library, "unit_bits").value
        pairs = zip(self.points, self.rows, strict=True)
        self.errors = np.array([float(true_error(routine, code, *pair) / unit) for pair in pairs])

    def shares(self):
        """Each true error over the one that is claimed with the present factors."""
        rows = run(self.library, self.routine, self.points)
        changed = (rows[:, :5] != self.rows[:, :5]).any(axis=1)  # a smaller bound can choose another method
        with np.errstate(all="ignore"):
            shares = np.where(changed | (self.errors == 0), 0, self.errors / rows[:, 5])
        return np.where(np.isfinite(self.errors), shares, np.inf)


def neighbours(routine, code, points, rng):
    """Each point with its parts moved by up to a sixteenth. Those that are multiples of 1/2 stay."""
    parts = np.ascontiguousarray(points).view(float)
    moves = rng.uniform(-1, 1, parts.shape) * 2.0 ** -rng.integers(4, 20, (len(parts), 1))
    with np.errstate(over="ignore"):
        moved = (parts * (1 + moves)).astype("f" if code in "fF" else "d")
        moved = np.where(np.isfinite(moved) & (parts % 0.5 != 0), moved, parts).view(complex)
    if routine.name == "multigammaln":
        return moved[samples.in_domain(routine.name, *(moved.real if code.islower() else moved).T)]
    return moved


def search(library, routine, code, n, seed):
    """The greatest share and its point, from a sample and a climb from the worst of that."""
    rng, worst = samples.generator("climb", seed), (0, ())
    points = arguments(routine, code, n, seed)
    for _ in range(5):
        sample = Sample(library, routine, code, points)
        shares = sample.shares()
        best = sample.points[np.argsort(-shares)[:10]]
        worst = max(worst, (shares.max(), tuple(best[0].tolist())), key=lambda pair: pair[0])
        points = np.concatenate([best, neighbours(routine, code, best.repeat(1 + n // 50, axis=0), rng)])
    return worst


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--codes", default="fdgFDG", help="the loops whose precisions to check")
    parser.add_argument("--points", type=int, default=5000, help="a routine gets about three times as many")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        for code in options.codes:
            library = build(folder, code)
            for routine in (routine for routine in ROUTINES if code in routine.codes):
                share, point = search(library, routine, code, options.points, options.seed)
                verdict, passed = "ok  " if share <= 1 else "OVER", passed and share <= 1
                print(verdict, code, routine.probe, routine.name, f"{share:.3f} at {point}", flush=True)
    return not passed


if __name__ == "__main__":
    sys.exit(main())
