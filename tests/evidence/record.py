"""The worst inputs found so far, which worst_cases.json keeps, with their errors by Arb."""

import json
from pathlib import Path

import numpy as np

from support import reference
from support.calls import call
from support.families import family
from support.functions import ORDERED, PAIRED

FILE = Path(__file__).with_name("worst_cases.json")


def _parse(name, code, texts):
    orders = [np.intc(texts[0])] if name in ORDERED else []
    number = complex if code.isupper() else float
    return (*orders, *(np.dtype(code).type(number(text)) for text in texts[len(orders) :]))


def load():
    """A dict from (name, code) to a tuple of arguments."""
    cases = json.loads(FILE.read_text())
    return {
        (case["name"], case["code"]): _parse(case["name"], case["code"], case["arguments"]) for case in cases
    }


def share(name, arguments):
    """The error over its bound."""
    return reference.share_of_bound(name, arguments, call(name, *arguments))


def arb_error(name, arguments):
    """In the units of `compare.errors`; for the pairs, as a share of their bound."""
    nominal = 1 if name in PAIRED else family(name).nominal_bound(name, arguments[-1].dtype)
    return share(name, arguments) * (nominal or 1)


def save(cases):
    rows = (
        {
            "name": name,
            "code": code,
            "arguments": [str(z).strip("()") for z in arguments],
            "error": round(arb_error(name, arguments), 4),
        }
        for (name, code), arguments in sorted(cases.items())
    )
    FILE.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")
