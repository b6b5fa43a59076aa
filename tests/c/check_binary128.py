"""python check_binary128.py DUMP X87_DUMP: check the results of a build with a 128-bit long double.

Ordinary values are held to their bound against Arb. Special ones, where Arb has no value, must be those of
the x87 build at the same argument. NumPy has no binary128 here, so numbers are decoded to Fractions.
"""

import itertools
import math
import sys
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import dumps
import numpy as np
from corpus import QUAD_DIGITS, X87_DIGITS, label

from support import reference, samples
from support.families import double_gamma, family
from support.functions import ORDERED, loops

BIAS, INFINITE = 16383, 0x7FFF

sys.set_int_max_str_digits(0)  # a message may quote a Fraction of 5000 digits


@dataclass
class Number:
    real: Fraction | float
    imag: Fraction | float = 0.0


def decode(word, digits):
    """A Fraction, or a float for what no Fraction holds: a signed zero, an infinity or NaN."""
    if word == "nan":
        return math.nan
    sign, field = (-1) ** (int(word[:4], 16) >> 15), int(word[:4], 16) & INFINITE
    significand = int(word[4:], 16) | bool(field) << (digits - 1)
    if field == INFINITE or not significand:
        return sign * (math.inf if field else 0.0)
    return sign * significand * Fraction(2) ** (max(field, 1) - BIAS - digits + 1)


def is_finite(x):
    return isinstance(x, Fraction) or x == 0


def decode_all(name, arguments, digits):
    """The parts of each argument."""
    orders = [[int(arguments[0][0])]] if name in ORDERED else []
    return orders + [[decode(word, digits) for word in words] for words in arguments[len(orders) :]]


def long_doubles_around(x):
    """The long doubles on either side of a decoded number, or that number if it is one."""
    if isinstance(x, float):
        return [np.longdouble(x)]
    exponent = max(x.numerator.bit_length() - x.denominator.bit_length(), 1 - BIAS) + 1 - X87_DIGITS
    scaled = x / Fraction(2) ** exponent
    with np.errstate(all="ignore"):
        return [np.ldexp(np.longdouble(k), exponent) for k in {math.floor(scaled), math.ceil(scaled)}]


def corners_around(name, code, arguments):
    """The corners of the box of long doubles that holds these arguments."""
    corners = np.array([*itertools.product(*(long_doubles_around(x) for z in arguments for x in z))]).T
    columns = iter(corners)
    arrays = [samples.join(next(columns), next(columns)) if len(z) == 2 else next(columns) for z in arguments]
    return samples.cast(name, code, arrays)


def can_judge(name, corners):
    """The double gamma functions have a bound for some parameters only, and Arb is slow in their cones."""
    if name not in double_gamma.NAMES:
        return True
    z, parameter = corners
    is_deep = (abs(z.real) > 100) & (abs(z.imag) < abs(z.real))
    return np.all(double_gamma.has_bound(name, parameter) & ~is_deep)


def is_same_special_value(got, narrow):
    if isinstance(got, float) or isinstance(narrow, float):
        return type(got) is type(narrow) and repr(got) == repr(narrow)
    return abs(got - narrow) * 2 ** (X87_DIGITS - 1) <= max(abs(got), Fraction(2) ** -16382)  # or subnormal


def check(name, code, calls, x87_calls):
    """Give the worst share of the bound, and the numbers of ordinary and special values checked."""
    dtype = reference.COMPLEX_BINARY128 if code == "G" else reference.BINARY128
    shares, special = [], 0
    for call, x87_call in zip(calls, x87_calls, strict=True):
        arguments = decode_all(name, call.arguments, QUAD_DIGITS)
        got = [decode(word, QUAD_DIGITS) for word in call.result]
        corners = corners_around(name, code, arguments)
        inside = samples.in_domain(name, *corners)
        if inside.all() or (inside.any() and all(map(is_finite, got))):
            if len(shares) == 40 * family(name).POINTS or not can_judge(name, corners):
                continue
            point = tuple(Number(*z) for z in arguments)
            point = (arguments[0][0], point[1]) if name in ORDERED else point
            try:
                shares.append(reference.share_of_bound(name, point, Number(*got), dtype))
            except ArithmeticError:  # a pole between the corners: binom(-1, k), if every corner's k is whole
                assert abs(got[0]) == math.inf and call.flags == {"d"}, f"{name} misses a pole: {call}"
                continue
            assert shares[-1] <= 1, f"{name} breaks its bound by a factor of {shares[-1]:.3g}: {call}"
            assert call.flags - {"u"} == (set() if all(map(is_finite, got)) else {"o"}), f"{name}: {call}"
        # Lists compare by identity first, so math.nan equals itself.
        elif arguments == decode_all(name, x87_call.arguments, X87_DIGITS):
            special += 1
            x87_got = [decode(word, X87_DIGITS) for word in x87_call.result]
            assert all(map(is_same_special_value, got, x87_got)), f"{name}: {call} against {x87_call}"
            assert call.flags == x87_call.flags, f"{name}: {call} against {x87_call}"
    assert special, f"{name} has no special values"
    return max(shares), len(shares), special


def main(dump, x87_dump):
    calls, x87_calls = (dumps.read(Path(path).read_text()) for path in (dump, x87_dump))
    for name, code in loops(codes="gG"):
        function, _ = label(name, code)
        worst, ordinary, special = check(
            name, code, calls[function, QUAD_DIGITS], x87_calls[function, X87_DIGITS]
        )
        print(
            f"binary128 {function}: {ordinary} values within {worst:.3f} of the bound, {special} special ones"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
