"""Search every loop for its worst error, confirm it with Arb, and keep it in worst_cases.json."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor

from support.functions import LOGARITHMS, NAMES, PAIRED, UNARY, loops

from . import record
from .exhaustive import sweep
from .hunt import hunt, hunt_with_arb


def search(name, code, seed):
    """Return the worst arguments, and how they were found."""
    if code == "f" and name in UNARY:
        worst, differing = sweep(name)
        return (worst,), f"all 2^32 inputs, of which {differing} differ from the rounded double"
    if name in PAIRED:
        return hunt_with_arb(name, code, 50_000, seed), "5e4 points against Arb"
    points = 10**8 if name in LOGARITHMS and code != "F" else 10**7
    return hunt(name, code, points, seed), f"{points:.0e} points and a local search"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=NAMES)
    parser.add_argument("--codes", default="dDFf", help="the loops to search")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, help="processes; by default, one a core")
    options = parser.parse_args()

    cases, failures = record.load(), 0
    wanted = [loop for code in options.codes for loop in loops(options.names, code)]
    with ProcessPoolExecutor(options.jobs) as pool:
        searches = {loop: pool.submit(search, *loop, options.seed) for loop in wanted}
        for (name, code), future in searches.items():
            found, method = future.result()
            error = record.arb_error(name, found)
            passed = record.share(name, found) <= 1
            failures += not passed
            print(
                "ok  " if passed else "OVER", name, code, f"{error:.4f} at", *found, f"({method})", flush=True
            )
            if error > (record.arb_error(name, cases[name, code]) if (name, code) in cases else 0):
                cases[name, code] = found
                record.save(cases)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
