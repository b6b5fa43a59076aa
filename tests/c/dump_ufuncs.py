"""python dump_ufuncs.py CORPUS: what dump.c prints, from the ufuncs and with the flags that NumPy reports.

Each line is a call on one element, which must agree with a call on the whole strided array.
"""

import sys
from pathlib import Path

import numpy as np
from corpus import X87_DIGITS, label

import barnesg
from support.calls import assert_same_bits
from support.functions import ARITY, ORDERED, loops
from support.reference import terms

LETTERS = {8: "i", 1: "d", 2: "o", 4: "u"}  # by NumPy's bit for the flag


def read_arguments(folder, name, code):
    function, digits = label(name, code)
    rows = np.fromfile(folder / f"{function}.{digits}", code).reshape(-1, ARITY[name])
    return (rows.view(np.intc)[:, 0], rows[:, 1]) if name in ORDERED else tuple(rows.T)


def as_text(array):
    """Each element as in bits.h: an order in decimal, and each part in hexadecimal or as "nan"."""
    if array.dtype.kind == "i":
        return [str(order) for order in array.tolist()]
    if array.dtype.kind == "c":
        return list(map(",".join, zip(as_text(array.real), as_text(array.imag), strict=True)))
    used = 10 if np.finfo(array.dtype).nmant + 1 == X87_DIGITS else array.itemsize
    octets = array.copy().view(np.uint8).reshape(len(array), -1)[:, used - 1 :: -1]
    words = octets.tobytes().hex(" ", used).split()
    return ["nan" if is_nan else word for word, is_nan in zip(words, np.isnan(array).tolist(), strict=True)]


def dump(folder, name, code):
    ufunc, arguments = getattr(barnesg, name), read_arguments(folder, name, code)
    statuses = [0]

    def record(_, status):
        statuses[-1] |= status

    with np.errstate(all="call", call=record):
        together, alone = terms(ufunc(*arguments)), []
        for point in zip(*arguments, strict=True):
            statuses.append(0)
            alone.append(terms(ufunc(*point)))
    with np.errstate(all="ignore"):  # a signalling NaN would raise invalid here
        assert_same_bits(together, tuple(np.array(alone).T), arguments, f"{name} of an array and of scalars")
        rows, results = (zip(*map(as_text, arrays), strict=True) for arrays in (arguments, together))
    assert statuses[0] == np.bitwise_or.reduce(statuses[1:]), f"{name}: the array raises other flags"

    function, digits = label(name, code)
    between = "," if ufunc.nout == 2 else ";"  # the two words of a pair are one argument in C
    flags = {
        status: "".join(c if status & bit else "-" for bit, c in LETTERS.items()) for status in range(16)
    }
    for row, result, status in zip(rows, results, statuses[1:], strict=True):
        sys.stdout.write(f"{function} {digits} {between.join(row)} {','.join(result)} {flags[status]}\n")


if __name__ == "__main__":
    for loop in loops():
        dump(Path(sys.argv[1]), *loop)
