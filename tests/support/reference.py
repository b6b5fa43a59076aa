"""True values from Arb, the error of a computed result, and the bound that it has to keep.

A *number* here is a finite NumPy or Python scalar, a Fraction, or a tuple of them that stands for their
exact sum, such as (hi, lo). A *point* is a number, or for a function of several arguments a tuple with one
for each. The formulas are in `families`. Nothing in this module calls barnesg.
"""

import functools
import math
from fractions import Fraction

import numpy as np
from flint import acb, arb, ctx, fmpq

from .families import family

ACCURATE_BITS = 128
PRECISIONS = (192, 384, 768, 1536, 3072)
COMPARISON_BITS = 256
BINARY128, COMPLEX_BINARY128 = "binary128", "complex binary128"  # stand for dtypes that NumPy may lack


# Exact conversions


def terms(number):
    return number if isinstance(number, tuple) else (number,)


def _fraction(x):
    return Fraction(int(x)) if isinstance(x, np.integer) else Fraction(*x.as_integer_ratio())


def fractions(number):
    """The real and imaginary parts of a number, as Fractions."""
    first, *rest = terms(number)
    x, y = _fraction(first.real), _fraction(first.imag)
    for term in rest:
        x, y = x + _fraction(term.real), y + _fraction(term.imag)
    return x, y


def exact(x):
    """A real number as an arb."""
    numerator, denominator = x.as_integer_ratio()
    if denominator & (denominator - 1):
        return arb(fmpq(numerator, denominator))
    return arb((numerator, 1 - denominator.bit_length()))


def ball(number):
    """A number as an acb: exact, unless it is a Fraction with no finite binary expansion."""
    return acb(*map(exact, fractions(number)))


# True values


def refined(evaluate):
    """The first result of `evaluate()` that is accurate, as Arb's working precision rises."""
    for bits in PRECISIONS:
        with ctx.workprec(bits):
            value = evaluate()
        if value.is_finite() and value.rel_accuracy_bits() >= ACCURATE_BITS:
            return value
    raise ArithmeticError("Arb has no accurate value")


def on_lower_side(z):
    """Whether a number is below the real axis. On it, the first term's zero imaginary part decides."""
    y = fractions(z)[1]
    return y < 0 or (y == 0 and math.copysign(1, terms(z)[0].imag) < 0)


def from_upper_half(function, z):
    """The `refined` value at the number z of `function(x, y)`, which takes Fractions with y >= 0."""
    x, y = fractions(z)
    value = refined(lambda: function(x, abs(y)))
    return value.conjugate(exact=True) if on_lower_side(z) else value


def true_value(name, point):
    """The ufunc `name` at a point, as an acb whose radius is under 2**-128 of its modulus.

    Raises ArithmeticError at a singularity.
    """
    return family(name).true_value(name, point)


# Errors and bounds


def _is_binary128(dtype):
    return isinstance(dtype, str) and dtype.endswith(BINARY128)


def is_complex(dtype):
    return dtype == COMPLEX_BINARY128 if _is_binary128(dtype) else np.dtype(dtype).kind == "c"


def is_quad(dtype):
    """Whether this is a 128-bit format, which gets the bound of the double-double functions."""
    return _is_binary128(dtype) or np.finfo(dtype).nmant > 64


@functools.cache
def limits(dtype):
    """eps, the smallest normal number and the largest number, as arbs."""
    if _is_binary128(dtype):
        return arb((1, -112)), arb((1, -16382)), arb((2**113 - 1, 16384 - 113))
    info = np.finfo(dtype)
    return exact(info.eps), exact(info.smallest_normal), exact(info.max)


def unit(true, dtype):
    """One ulp of `true` for a real dtype, and eps * |true| for a complex one. Never under one subnormal."""
    eps, smallest_normal, _ = limits(dtype)
    with ctx.workprec(COMPARISON_BITS):
        size = max(abs(true).mid(), smallest_normal)
    if is_complex(dtype):
        return eps * size
    mantissa, exponent = size.man_exp()
    return eps * arb((1, exponent + mantissa.bit_length() - 1))


def bound(name, point, dtype, true=None):
    """The largest |computed - true| that the documentation allows the loop for `dtype`, as an arb."""
    true = true_value(name, point) if true is None else true
    if hasattr(family(name), "bound"):
        return family(name).bound(name, point, dtype, true)
    return family(name).nominal_bound(name, dtype) * unit(true, dtype)


def _component_error(words, true, largest):
    """The error of one component. An infinity stands for every number beyond the largest."""
    if any(word != word for word in words):
        return arb.pos_inf()
    if abs(words[0]) == math.inf:
        return (largest - (true if words[0] > 0 else -true)).max(0)
    if any(abs(word) == math.inf for word in words):
        return arb.pos_inf()
    return abs(sum(map(exact, words)) - true)


def distance(got, true, dtype=None):
    """|got - true| as an arb, for a NumPy scalar or a (hi, lo) pair of them.

    NaN is infinitely far, and so is a finite result where an overflow is due.
    """
    words = terms(got)
    largest = limits(words[0].dtype if dtype is None else dtype)[2]
    with ctx.workprec(COMPARISON_BITS):
        if abs(true) > 2 * largest and math.inf not in (abs(words[0].real), abs(words[0].imag)):
            return arb.pos_inf()
        real = _component_error([word.real for word in words], true.real, largest)
        imag = _component_error([word.imag for word in words], true.imag, largest)
        # The lower end of the ball, so that a phase which Arb does not resolve counts for no error.
        return abs(acb(real, imag)).abs_lower() if real.is_finite() and imag.is_finite() else arb.pos_inf()


def _ratio(found, allowed):
    if found.is_zero():
        return 0.0
    return float(found / allowed) if found.is_finite() and allowed > 0 else math.inf


def error(got, true):
    """The error of a NumPy scalar: in ulps if it is real, in eps of |true| if it is complex."""
    return _ratio(distance(got, true), unit(true, got.dtype))


def _judged_value(name, point, got):
    if hasattr(family(name), "judged_value"):
        return family(name).judged_value(name, point, got)
    return true_value(name, point)


def share_of_bound(name, point, got, dtype=None, enough=1):
    """The error of `got`, which the ufunc `name` returned at the point, over its bound: 1 is a pass.

    An allowance beside a zero is slow to work out, and is not used on a share that is already small enough.
    """
    dtype = terms(got)[0].dtype if dtype is None else dtype
    true = _judged_value(name, point, terms(got)[0])
    found = distance(got, true, dtype)
    share = _ratio(found, bound(name, point, dtype, true))
    if enough < share < math.inf and hasattr(family(name), "allowance"):
        return min(share, _ratio(found, family(name).allowance(name, point, dtype, true)))
    return share


def shares_of_bound(name, arguments, results):
    """`share_of_bound` for each element. Each of the two is a 1-d array, or a tuple of them."""
    points = zip(zip(*terms(arguments), strict=True), zip(*terms(results), strict=True), strict=True)
    return np.array([share_of_bound(name, z, got) for z, got in points])


def assert_within_bound(name, arguments, results):
    """Fail, naming the worst argument, unless `shares_of_bound` are all at most 1."""
    shares = shares_of_bound(name, arguments, results)
    assert shares.size, "there is nothing to check"
    worst = np.argmax(shares)
    z, got = (tuple(array[worst] for array in terms(arrays)) for arrays in (arguments, results))
    assert shares[worst] <= 1, (
        f"{np.sum(~(shares <= 1))} of {shares.size} results break the bound, the worst by a factor of "
        f"{shares[worst]:.3g}: {name}{z!r} gave {got!r}, "
        f"not {_judged_value(name, z, got[0]).str(36, radius=False)}"
    )
