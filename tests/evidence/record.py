"""The worst inputs found so far, which worst_cases.json keeps, with their errors by Arb.

As a script, it measures them again, and rewrites that file and the manual's table.
"""

import json
import re
from pathlib import Path

import numpy as np

from support import reference
from support.calls import call
from support.families import family
from support.functions import CODES, CORRECTLY_ROUNDED, NAMES, ORDERED, PAIRED
from support.samples import join

FILE = Path(__file__).with_name("worst_cases.json")
PAGE = Path(__file__).parents[2] / "docs/accuracy.md"
COLUMNS = {
    "f": "float32",
    "d": "float64",
    "g": "longdouble",
    "F": "complex64",
    "D": "complex128",
    "G": "clongdouble",
}


def _number(code, text):
    parts = (part.rstrip("j") for part in text.split())
    real, *imag = (np.fromstring(part, code.lower(), sep=" ")[0] for part in parts)
    return join(real, *imag)[()] if imag else real


def _text(z):
    """The parts are apart, since NumPy reads a complex long double through a complex double."""
    return f"{z.real!s} {z.imag!s}j" if np.iscomplexobj(z) else str(z)


def _parse(name, code, texts):
    orders = [np.intc(texts[0])] if name in ORDERED else []
    return (*orders, *(_number(code, text) for text in texts[len(orders) :]))


def load():
    """A dict from (name, code) to a tuple of arguments."""
    cases = json.loads(FILE.read_text())
    return {
        (case["name"], case["code"]): _parse(case["name"], case["code"], case["arguments"]) for case in cases
    }


def share(name, arguments):
    """The error over its bound."""
    return reference.share_of_bound(name, arguments, call(name, *arguments), enough=0.3)


def arb_error(name, arguments):
    """In the units of `compare.errors`; for the pairs, as a share of their bound."""
    nominal = 1 if name in PAIRED else family(name).nominal_bound(name, arguments[-1].dtype)
    return share(name, arguments) * (nominal or 1)


def keep_if_worse(name, code, arguments):
    cases = load()
    if arb_error(name, arguments) > (arb_error(name, cases[name, code]) if (name, code) in cases else 0):
        save(cases | {(name, code): arguments})


def _table(errors):
    def cell(name, code):
        if code == "f" and name in CORRECTLY_ROUNDED:
            return "0.5"
        return f"{errors[name, code]:.3f}" if (name, code) in errors else ""

    names = [name for name in NAMES if any((name, code) in errors for code in CODES[name])]
    rows = [[f"`{name}`", *(cell(name, code) for code in COLUMNS)] for name in names]
    return [["function", *COLUMNS.values()], *rows]


def rewrite_table(marker, rows):
    """Replace the table that follows this marker in the manual. The first row is the heading."""
    heading, *body = rows
    table = "".join(f"| {' | '.join(row)} |\n" for row in [heading, ["---"] * len(heading), *body])
    page = re.sub(rf"(?s)(?<=<!-- {marker} -->\n).*?(?=<!-- end -->)", table, PAGE.read_text("utf-8"))
    PAGE.write_text(page, "utf-8")


def save(cases):
    errors = {loop: arb_error(loop[0], arguments) for loop, arguments in cases.items()}
    rows = (
        {"name": name, "code": code, "arguments": list(map(_text, at)), "error": round(errors[name, code], 4)}
        for (name, code), at in sorted(cases.items())
    )
    FILE.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")
    rewrite_table("worst", _table(errors))


if __name__ == "__main__":
    save(load())
