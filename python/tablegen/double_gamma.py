"""The tables of csrc/kernels/double_gamma."""

from collections.abc import Iterator

from mpmath import mp

from . import emit
from .polynomials import fit, summed
from .precision import Precision


def tables(precision: Precision) -> Iterator[str]:
    """The series has an error near exp(-2π·reach), where it is cut off at about π·reach terms."""
    reach, count = precision.pick((3.5, 9), (7, 18), (11.5, 30))
    yield emit.define("CONE_REACH", reach)
    yield f"enum {{ CONE_TERMS = {count} }};\n"
    # (t/2) / sinh(t/2) in powers of t², and (2k - 3)! from k = 2 on.
    sinh = (mp.bernoulli(2 * k) * (mp.ldexp(2, -2 * k) - 1) / mp.factorial(2 * k) for k in range(count))
    yield emit.array("coefficient", "SINH_SERIES", map(emit.coefficient, sinh))
    factorials = (mp.factorial(2 * k - 3) if k > 1 else mp.zero for k in range(count))
    yield emit.array("coefficient", "CONE_FACTORIALS", map(emit.coefficient, factorials))
    # (π/sin(πt) - 1/t) / t in powers of t².
    cosecant = summed(lambda k: 2 * mp.altzeta(2 * k + 2))
    yield fit("COSECANT_AXIS", precision, cosecant, (0, 0.25), precision.tolerance(26, 54, 102), small=True)
