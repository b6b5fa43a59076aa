"""Search every loop for its worst error, confirm it with Arb, and keep it in worst_cases.json and the manual.

For the float32 loops that are correctly rounded, prove that instead: `--codes f gamma dilog` does two.
The derivatives of the loops d and D are searched too, as are the complex steps of F and D. Their worst errors
are only printed.

A function of one argument gets 1e6 to 1e8 points a loop, one of several at least 2e5, and long double 1000 or
2000. They are spread over the regions, both sides of each switch between methods, and bit patterns. Long
double is compared with Arb. The pairs are screened by the residual of ln G(z + 1) = ln G(z) + ln Gamma(z),
and Arb judges the worst, and 5000 more. The other loops are compared with the next wider one, and a local
search then climbs from the 64 worst points. The tests run a seeded slice of all this. They also try the worst
inputs, and the 20 floats of each function that are hardest to round, from hardest_roundings.json.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor

from gradients import taylor
from support.calls import call
from support.functions import CORRECTLY_ROUNDED, LOGARITHMS, NAMES, ORDERED, PAIRED, SEVERAL, loops

from . import record
from .compare import WIDER, errors
from .complex_steps import hunt_complex_steps
from .derivatives import hunt_derivatives
from .exhaustive import clearance, save_hardest, sweep
from .hunt import hunt, hunt_pairs, hunt_with_arb

DERIVATIVE_POINTS = 10_000
COMPLEX_STEP_POINTS = 5000


def size(name, code):
    """How many points a loop is sampled at. The slower it or its reference is, the fewer."""
    if name in PAIRED:
        return 10**7
    if code not in WIDER:
        return 1000 if name in SEVERAL else 2000
    if name in SEVERAL:
        return 10**6 if name in ORDERED else 200_000
    if code in "fF":
        return 10**6
    return 10**8 if name in LOGARITHMS else 10**7 if name in CORRECTLY_ROUNDED else 10**6


def search(name, code, seed, scale):
    """Return the worst arguments, how they were found, and for a sweep the inputs that Arb decided."""
    if code == "f" and (name in CORRECTLY_ROUNDED or name.endswith("sgn")):
        wrong, close = sweep(name)
        worst = (wrong[errors(name, wrong).argmax()],) if len(wrong) else None
        return worst, f"all 2^32 inputs, of which {len(wrong)} are not correctly rounded", close
    points = int(scale * size(name, code))
    if name in PAIRED:
        return hunt_pairs(name, code, points, seed), f"{points:.0e} points screened by the recurrence", None
    if code not in WIDER:
        return hunt_with_arb(name, code, points, seed), f"{points:.0e} points against Arb", None
    return hunt(name, code, points, seed), f"{points:.0e} points and a local search", None


def report(name, code, found, method, close):
    """Print and record what a search found, and say whether the loop passed."""
    passed, text = True, "no error"
    if close is not None and len(close):
        save_hardest(name, close)
        gap = abs(clearance(name, close[0], *call(name, close[0])))
        method += f"; Arb decided {len(close)}, and {close[0]!s} comes within {gap:.1e} ulp of a boundary"
    if found is not None:
        passed = close is None and record.share(name, found) <= 1
        text = f"{record.arb_error(name, found):.4f} at {', '.join(map(str, found))}"
        if passed:
            record.keep_if_worse(name, code, found)
    print("ok  " if passed else "OVER", name, code, text, f"({method})", flush=True)
    return passed


def report_derivatives(name, is_complex, worst):
    passed = worst.share <= 1
    text = f"{worst.share:.4f} of the bound for the orders {worst.orders} at {worst.point}"
    print("ok  " if passed else "OVER", name, "dD"[is_complex], "derivatives", text, flush=True)
    return passed


def report_complex_steps(name, code, worst):
    passed = worst.share <= 1
    text = f"{worst.share:.4f} of the bound for {worst.step}j in argument {worst.position} at {worst.point}"
    print("ok  " if passed else "OVER", name, code, "complex steps", text, flush=True)
    return passed


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=NAMES)
    parser.add_argument("--codes", default="dDFfgG", help="the loops to search")
    parser.add_argument("--only", choices=["values", "derivatives", "steps"])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of sampled points")
    parser.add_argument("--jobs", type=int, help="processes; by default, one a core")
    options = parser.parse_args()

    chosen = [loop for code in options.codes for loop in loops(options.names, code)]
    wanted = chosen if options.only in (None, "values") else []
    stepped = [loop for loop in chosen if loop[1] in "FD" and options.only in (None, "steps")]
    differentiated = [
        (name, is_complex)
        for name, is_complex in taylor.loops()
        if name in options.names
        and "dD"[is_complex] in options.codes
        and options.only in (None, "derivatives")
    ]
    points, step_points = (int(options.scale * n) for n in (DERIVATIVE_POINTS, COMPLEX_STEP_POINTS))
    with ProcessPoolExecutor(options.jobs) as pool:
        searches = {loop: pool.submit(search, *loop, options.seed, options.scale) for loop in wanted}
        slopes = {loop: pool.submit(hunt_derivatives, *loop, points, options.seed) for loop in differentiated}
        steps = {loop: pool.submit(hunt_complex_steps, *loop, step_points, options.seed) for loop in stepped}
        passes = [report(*loop, *future.result()) for loop, future in searches.items()]
        passes += [report_derivatives(*loop, future.result()) for loop, future in slopes.items()]
        passes += [report_complex_steps(*loop, future.result()) for loop, future in steps.items()]
    return not all(passes)


if __name__ == "__main__":
    sys.exit(main())
