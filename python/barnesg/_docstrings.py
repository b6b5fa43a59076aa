"""The docstrings of the ufuncs. The extension module reads each by the ufunc's name."""

_OUT = """out : ndarray, optional
    Where to store the result. The other keywords of a ufunc apply too."""


def _docstring(summary: str, argument: str, returns: str, notes: str, see_also: str, examples: str) -> str:
    sections = {
        "Parameters": f"{argument}\n{_OUT}",
        "Returns": returns,
        "See Also": see_also,
        "Notes": notes,
        "Examples": f">>> import numpy as np, barnesg\n{examples}",
    }
    return "\n\n".join(
        [summary, *(f"{title}\n{'-' * len(title)}\n{text}" for title, text in sections.items())]
    )


_ANY = "x : array_like\n    Real or complex argument."
_REAL = "x : array_like\n    Real argument."
_PAIR = """x1, x2 : array_like
    The argument is the exact sum ``x1 + x2``, real or complex. The pair need not be normalised."""
_VALUE = "scalar or ndarray\n    Of the argument's dtype; float64 for integers, bool and float16."
_VALUE_PAIR = """hi, lo : scalar or ndarray
    The value is ``hi + lo``, a normalised pair. Where `hi` is infinite or NaN, `lo` is 0."""
_BRANCH = """This is the analytic continuation from the positive axis, with a cut along (-inf, 0], and not the
principal logarithm of the function. On the cut the sign of the zero imaginary part picks the side.
Real input below 0 gives NaN. The error is at most 1 ulp for real input, and 1 eps of the modulus for
complex input."""
_VALUE_ERROR = """The error is at most 2 ulp for real input, and 2 eps * max(1, |ln f| / 32) of the modulus
for complex input. At integers the result is exact if the dtype can hold it (in a 128-bit
format, below 2**96)."""
_MODULUS_ERROR = "The error is at most 1 ulp; for x < 0, 1 ulp or 1e-29, whichever is larger."
_PAIR_ERROR = """The error is at most 1e-30 * max(1, |f|), and 1e-28 * |f| within 0.1 of a zero. Branches
and special values are those of the double-precision function."""
_STEP = """x1, x2 : array_like
    The argument z and the step a, real or complex."""
_PERIOD = """x1 : array_like
    The argument z, real or complex.
x2 : array_like
    The parameter b, with Re b > 0. If Re b < 0, pass -b, which has the same central charge."""
_COMMON_VALUE = """scalar or ndarray
    Of the arguments' `numpy.result_type`; float64 for integers, bool and float16 alone."""
_POLES = """At real ±0 it is the one-sided infinity, at -1, -2, ... it is NaN, and at a complex pole inf + 0j.
The error is at most 1 ulp for real input, and 1 eps of the modulus for complex input."""
_REMAINDER = "It is 0 at inf, and NaN for x < 0. The error is at most 2 ulp."
_DIFFERENCE = """Sums of arguments are exact, and the error is at most 2 ulp or 2 eps of the result, however
large z or small a step is. Each term is on the branch of the logarithm itself; on the cut, the sign of Im z
picks the side. Real input gives NaN if a term's argument is negative. Otherwise a step of 0 gives 0, and
where terms are singular the result is the limit in z."""
_P_AND_Q = "x1, x2 : array_like\n    The arguments p and q, {}."
_N_AND_K = "x1, x2 : array_like\n    The arguments n and k, {}."
_RATIO = """Sums of arguments are exact, and a result in range never suffers from a term that is not. An
infinite value is +inf. The error is at most 2 ulp for real input, and 2 eps * max(1, |ln f| / 32) of the
modulus for complex input. With whole arguments, a whole value below 2**53 (in float32, 2**24) is exact."""
_LOG_RATIO = """Sums of arguments are exact, and the error is at most 2 ulp or 2 eps of the result, however
large or small they are."""
_DOUBLE = """This is the analytic continuation from where it is real. Among the singularities of a complex
parameter, its imaginary part is fixed only modulo 2π. With r = {r} between 1e-4 and 1e4 and {sector},
the absolute error is at most 4 eps * max(|f|, r + 1/r). A parameter outside its domain gives NaN, as does a
point that lies more than 100,000 shifts deep among the singularities."""
_DOUBLE_B = _DOUBLE.format(r="|b|²", sector="|arg b| ≤ 1.5")

loggamma = _docstring(
    "Logarithm of the gamma function, ln Γ(z).",
    _ANY,
    _VALUE,
    _BRANCH,
    "gammaln : ln |Γ(x)| on the whole real line.\nloggamma_dd : The same to 30 digits.",
    """>>> barnesg.loggamma([1, 2, 5])
array([0.        , 0.        , 3.17805383])
>>> barnesg.loggamma([-2.5 + 0j, 1j])
array([-0.05624372-9.42477796j, -0.6509232 -1.87243665j])""",
)

logbarnesg = _docstring(
    "Logarithm of the Barnes G-function, ln G(z), where G(z + 1) = Γ(z) G(z) and G(1) = 1.",
    _ANY,
    _VALUE,
    _BRANCH,
    "barnesgln : ln |G(x)| on the whole real line.\nlogbarnesg_dd : The same to 30 digits.",
    """>>> barnesg.logbarnesg([1, 2, 3, 4])
array([0.        , 0.        , 0.        , 0.69314718])
>>> z = -3.5 + 2j
>>> bool(np.isclose(barnesg.logbarnesg(z + 1), barnesg.loggamma(z) + barnesg.logbarnesg(z)))
True""",
)

gamma = _docstring(
    "The gamma function, Γ(z).",
    _ANY,
    _VALUE,
    "Real input gives ±inf at ±0 and NaN at -1, -2, ...; complex input gives inf + 0j at each pole.\n"
    + _VALUE_ERROR,
    "loggamma : Its logarithm, which does not overflow so soon.",
    """>>> barnesg.gamma([1, 5, 0.5])
array([ 1.        , 24.        ,  1.77245385])""",
)

barnesg = _docstring(
    "The Barnes G-function, G(z), where G(z + 1) = Γ(z) G(z) and G(1) = 1.",
    _ANY,
    _VALUE,
    f"""G is entire, with a zero of order n + 1 at -n for n = 0, 1, 2, ... It grows so fast that float64
overflows from x = 29 on, and float32 from 14 on: use `logbarnesg` or `logbarnesg_diff` there.
{_VALUE_ERROR}""",
    "logbarnesg : Its logarithm, which does not overflow so soon.",
    """>>> barnesg.barnesg([0, 1, 4, 5, 6])
array([  0.,   1.,   2.,  12., 288.])""",
)

gammaln = _docstring(
    "Logarithm of the absolute value of the gamma function, ln |Γ(x)|.",
    _REAL,
    _VALUE,
    f"It is +inf at 0, -1, -2, ...\n{_MODULUS_ERROR}",
    "gammasgn : The sign that goes with it.",
    """>>> barnesg.gammaln([-0.5, 3])
array([1.26551212, 0.69314718])""",
)

barnesgln = _docstring(
    "Logarithm of the absolute value of the Barnes G-function, ln |G(x)|.",
    _REAL,
    _VALUE,
    f"It is -inf at 0, -1, -2, ...\n{_MODULUS_ERROR}",
    "barnesgsgn : The sign that goes with it.",
    """>>> barnesg.barnesgln([-0.5, 5])
array([-1.77094518,  2.48490665])""",
)

gammasgn = _docstring(
    "Sign of the gamma function.",
    _REAL,
    _VALUE,
    "It is ±1 at ±0, and NaN at -1, -2, ...",
    "gammaln : The logarithm of the absolute value.",
    """>>> barnesg.gammasgn([0.5, -0.5, -1.5])
array([ 1., -1.,  1.])""",
)

barnesgsgn = _docstring(
    "Sign of the Barnes G-function.",
    _REAL,
    _VALUE,
    "It is 0 at 0, -1, -2, ..., and changes only at the zeros of odd order: 0, -2, -4, ...",
    "barnesgln : The logarithm of the absolute value.",
    """>>> barnesg.barnesgsgn([0.5, -0.5, -1, -1.5, -2.5])
array([ 1., -1.,  0., -1.,  1.])""",
)

dilog = _docstring(
    "The dilogarithm, Li₂(z) = Σ zᵏ/k², continued with a cut along [1, inf).",
    _ANY,
    _VALUE,
    """On the cut the sign of the zero imaginary part picks the side. Real input above 1 gives NaN. The error
is at most 2 ulp for real input, and 2 eps of the modulus for complex input.""",
    "scipy.special.spence : ``spence(1 - z)`` is Li₂(z).",
    """>>> barnesg.dilog([-1, 0, 1]) / np.pi**2 * 12
array([-1.,  0.,  2.])""",
)

rgamma = _docstring(
    "The reciprocal of the gamma function, 1/Γ(z).",
    _ANY,
    _VALUE,
    """It is entire, and 0 at 0, -1, -2, ... The error is at most 2 ulp for real input, and
2 eps * max(1, |ln f| / 32) of the modulus for complex input.""",
    "gamma : Γ(z).",
    """>>> barnesg.rgamma([0, 1, 5])
array([0.        , 1.        , 0.04166667])""",
)

digamma = _docstring(
    "The digamma function, ψ(z) = Γ′(z)/Γ(z).",
    _ANY,
    _VALUE,
    _POLES,
    "polygamma : Its derivatives.",
    """>>> barnesg.digamma([1, 2]) + np.euler_gamma
array([0., 1.])""",
)

psi = _docstring(
    "The digamma function, ψ(z) = Γ′(z)/Γ(z), under its other name.",
    _ANY,
    _VALUE,
    """It has the bits of `digamma`, but takes `out` only by keyword. A second positional argument raises
TypeError, because mpmath's ``psi(m, z)`` is ``polygamma(m, z)``.""",
    "digamma : The same function.\npolygamma : Its derivatives.",
    """>>> barnesg.psi([1, 2]) + np.euler_gamma
array([0., 1.])""",
)

polygamma = _docstring(
    "The polygamma function, the nth derivative of ψ(z).",
    """x1 : array_like of int
    The order n, from 0 to 20. Any other gives NaN, and a float raises TypeError.
x2 : array_like
    Real or complex argument.""",
    "scalar or ndarray\n    Of the dtype of `x2`; float64 for integers, bool and float16.",
    """At -1, -2, ... real input gives +inf for odd n and NaN for even n; a complex pole gives inf + 0j.
The error is at most 2 ulp for real input, and 2 eps of the modulus for complex input.""",
    "digamma : The case n = 0, with the same bits.",
    """>>> barnesg.polygamma([1, 3], 1.0) / np.pi ** np.array([2, 4]) * 30
array([5., 2.])""",
)

dlogbarnesg = _docstring(
    "Logarithmic derivative of the Barnes G-function, G′(z)/G(z) = (z - 1) ψ(z) - z + (1 + ln 2π)/2.",
    _ANY,
    _VALUE,
    _POLES,
    "digamma : The same for Γ.",
    """>>> barnesg.dlogbarnesg([1, 2])
array([ 0.41893853, -0.15827713])""",
)

loggamma_diff = _docstring(
    "ln Γ(z + a) - ln Γ(z), the logarithm of the Pochhammer symbol, without cancellation.",
    _STEP,
    _COMMON_VALUE,
    _DIFFERENCE,
    "logbarnesg_diff : The same for G.",
    """>>> barnesg.loggamma_diff([10, 1e20, 1e300], 1) / np.log(10)
array([  1.,  20., 300.])""",
)

digamma_diff = _docstring(
    "ψ(z + a) - ψ(z), the derivative of `loggamma_diff` in z, without cancellation.",
    _STEP,
    _COMMON_VALUE,
    """The sum z + a is exact, and real input may lie anywhere on the line. The error is at most 2 ulp, or
2 eps of the modulus, however large z or small a is. Two poles cancel, and give the limit in z. One pole
gives what `digamma` does there, negated if it is at z.""",
    "digamma : The function itself.\nloggamma_diff : The same for ln Γ.",
    """>>> barnesg.digamma_diff(1, [1, 2, 4])  # harmonic numbers
array([1.        , 1.5       , 2.08333333])""",
)

logbarnesg_diff = _docstring(
    "ln G(z + a) - ln G(z), without cancellation.",
    _STEP,
    _COMMON_VALUE,
    _DIFFERENCE,
    "logbarnesg_diff2 : The second difference.",
    """>>> barnesg.logbarnesg_diff(1, [1e-20, 3])
array([4.18938533e-21, 6.93147181e-01])""",
)

logbarnesg_diff2 = _docstring(
    "ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation.",
    "x1, x2, x3 : array_like\n    The argument z and the steps a and b, real or complex.",
    _COMMON_VALUE,
    f"{_DIFFERENCE} It is symmetric in a and b, bit for bit.",
    "logbarnesg_diff : The first difference.",
    """>>> np.exp(barnesg.logbarnesg_diff2([5, 1e15], 1, 1))
array([5.e+00, 1.e+15])""",
)

poch = _docstring(
    "The Pochhammer symbol or rising factorial, Γ(z + a)/Γ(z).",
    _STEP,
    _COMMON_VALUE,
    f"""For a = 0, 1, 2, ... it is z (z + 1) ... (z + a - 1). Where terms are singular it is the limit in z.

{_RATIO}""",
    "loggamma_diff : Its logarithm, which does not overflow so soon.",
    """>>> barnesg.poch([1, -3, -3, 1e4], [5, 2, 4, 0.5])
array([120.        ,   6.        ,   0.        ,  99.99875001])""",
)

beta = _docstring(
    "The beta function, B(p, q) = Γ(p) Γ(q)/Γ(p + q).",
    _P_AND_Q.format("real or complex"),
    _COMMON_VALUE,
    f"""It is symmetric, bit for bit. With one argument at a pole of Γ it is the limit in that argument, and
with both it is infinite.

{_RATIO}""",
    "betaln, logbeta : Its logarithms, which do not underflow.",
    """>>> barnesg.beta([2, 0.5, 1], [3, 0.5, -1])
array([ 0.08333333,  3.14159265, -1.        ])""",
)

betaln = _docstring(
    "Logarithm of the absolute value of the beta function, ln |B(p, q)|.",
    _P_AND_Q.format("real"),
    _COMMON_VALUE,
    f"It is symmetric, bit for bit, and has the limits of `beta` at the poles of Γ.\n{_LOG_RATIO}",
    "beta : B(p, q).\nlogbeta : The logarithm for complex arguments.",
    """>>> barnesg.betaln([1, 1e20, -0.5], [1, 1, 1]) / np.log([2, 10, 2])
array([  0., -20.,   1.])""",
)

logbeta = _docstring(
    "Logarithm of the beta function, ln Γ(p) + ln Γ(q) - ln Γ(p + q).",
    _P_AND_Q.format("real or complex"),
    _COMMON_VALUE,
    f"""Each term is on the branch of `loggamma`. It is symmetric, bit for bit, except that a sum on the cut
takes its side from the sign of Im p. Real input gives NaN if p or q is negative.
{_LOG_RATIO}""",
    "beta : B(p, q).\nbetaln : ln |B(p, q)| on the whole real line.",
    """>>> barnesg.logbeta(1, [1j, -1 + 0j]).imag / np.pi
array([-0.5, -1. ])""",
)

binom = _docstring(
    "The binomial coefficient, Γ(n + 1)/(Γ(k + 1) Γ(n - k + 1)).",
    _N_AND_K.format("real or complex"),
    _COMMON_VALUE,
    f"""Where terms are singular it is the limit in n. So it is n (n - 1) ... (n - k + 1)/k! for
k = 0, 1, 2, ..., and 0 for k = -1, -2, ...

{_RATIO}""",
    "binomln : Its logarithm, which does not overflow so soon.",
    """>>> barnesg.binom([10, -1, 3, 0.5], [3, 2, 5, 2])
array([120.   ,   1.   ,   0.   ,  -0.125])""",
)

binomln = _docstring(
    "Logarithm of the absolute value of the binomial coefficient.",
    _N_AND_K.format("real"),
    _COMMON_VALUE,
    f"It has the limits of `binom`, and is -inf where that is 0.\n{_LOG_RATIO}",
    "binom : The coefficient itself.",
    """>>> barnesg.binomln([7, 1e20, 1e300], [7, 1, 1]) / np.log(10)
array([  0.,  20., 300.])""",
)

multigammaln = _docstring(
    "Logarithm of the multivariate gamma function, d (d - 1) (ln π)/4 + Σ ln Γ(a - j/2) over 0 ≤ j < d.",
    """x1 : array_like
    The argument a, real or complex.
x2 : array_like
    The dimension d. Unless it is a whole number from 1 up, the result is NaN.""",
    _COMMON_VALUE,
    f"""Each term is on the branch of `loggamma`. Real input gives NaN for a < (d - 1)/2. The time has a bound
that does not depend on d.
{_LOG_RATIO}""",
    "loggamma : The case d = 1.",
    """>>> np.exp(barnesg.multigammaln([4, 1.5], [1, 2])) / [1, np.pi]
array([6. , 0.5])""",
)

gammaln_remainder = _docstring(
    "Remainder of Stirling's formula, ln Γ(x) - (x - 1/2) ln x + x - (ln 2π)/2.",
    _REAL,
    _VALUE,
    f"""This is Binet's function, which R calls ``stirlerr``. It is about 1/(12x) for large x, and inf at ±0.
{_REMAINDER}""",
    "digamma_remainder : The same for ψ.\npoissonln : The Poisson log-probability.",
    """>>> barnesg.gammaln_remainder([1, 1e10])
array([8.10614668e-02, 8.33333333e-12])""",
)

digamma_remainder = _docstring(
    "The digamma function less its leading term, ψ(x) - ln x.",
    _REAL,
    _VALUE,
    f"""It is about -1/(2x) for large x, and -inf at ±0.
{_REMAINDER}""",
    "gammaln_remainder : The same for ln Γ.\ndigamma : ψ(x).",
    """>>> barnesg.digamma_remainder([1, 1e10])
array([-5.77215665e-01, -5.00000000e-11])""",
)

poissonln = _docstring(
    "Logarithm of the Poisson probability, k ln(mean) - mean - ln Γ(k + 1).",
    """x1 : array_like
    The count k, which may be any real number above -1.
x2 : array_like
    The mean, which is real. A negative one gives NaN.""",
    _COMMON_VALUE,
    """At k = 0 it is exactly -mean. At a mean of 0 it is otherwise -inf for k > 0, and inf for -1 < k < 0.
A whole k < 0 gives -inf, and any other k < -1 gives NaN. The error is at most 2 ulp, however large k and
the mean are.""",
    "gammaln_remainder : The remainder of Stirling's formula.\nbinomln : ln |binom(n, k)|.",
    """>>> barnesg.poissonln([0, 1e12], [2.5, 1e12 + 1e6])
array([ -2.5       , -15.23444876])""",
)

logdoublegamma = _docstring(
    "Logarithm of the double gamma function, ln Γ_b(z).",
    _PERIOD,
    _COMMON_VALUE,
    f"""Γ_b(z + b) = √(2π) b^(bz - 1/2) Γ_b(z) / Γ(bz), the same holds with 1/b for b, and Γ_b is 1 at
(b + 1/b)/2. Its poles are -mb - n/b for m, n = 0, 1, 2, ... Real input below 0 gives NaN.

{_DOUBLE_B}""",
    "logdoublesine, logupsilon : Its ratio and product at z and b + 1/b - z.",
    """>>> np.exp(barnesg.logdoublegamma([1, 2], 1)) ** 2 / (2 * np.pi)
array([0.15915494, 1.        ])""",
)

logdoublesine = _docstring(
    "Logarithm of the double sine function, ln S_b(z) = ln Γ_b(z) - ln Γ_b(Q - z), with Q = b + 1/b.",
    _PERIOD,
    _COMMON_VALUE,
    f"S_b(z + b) = 2 sin(πbz) S_b(z). Real input below 0 or above Q gives NaN.\n\n{_DOUBLE_B}",
    "logdoublegamma : ln Γ_b(z).",
    """>>> b = np.array([0.5, 3])
>>> np.exp(barnesg.logdoublesine(b, b))
array([0.5, 3. ])""",
)

logupsilon = _docstring(
    "Logarithm of the upsilon function, ln Υ_b(z) = -ln Γ_b(z) - ln Γ_b(Q - z), with Q = b + 1/b.",
    _PERIOD,
    _COMMON_VALUE,
    f"""Υ_b(z + b) = b^(1 - 2bz) Γ(bz) Υ_b(z) / Γ(1 - bz). Real input below 0 or above Q gives NaN.

{_DOUBLE_B}""",
    "logdoublegamma : ln Γ_b(z).",
    """>>> np.exp(np.diff(barnesg.logupsilon([0.25, 1.25], 1))) * barnesg.gamma(0.75) / barnesg.gamma(0.25)
array([1.])""",
)

logdoublebarnesg = _docstring(
    "Logarithm of Barnes's function of two variables, ln G(z; τ).",
    """x1 : array_like
    The argument z, real or complex.
x2 : array_like
    The parameter τ, off (-inf, 0]. As τ = b², it is the same for b and -b, like the central charge.""",
    _COMMON_VALUE,
    f"""G(z + 1; τ) = Γ(z/τ) G(z; τ), G(1; τ) = 1 and G(z; 1) = G(z). Real input below 0 gives NaN.

{_DOUBLE.format(r="|τ|", sector="|arg τ| ≤ 3")}""",
    "logbarnesg : The case τ = 1.",
    """>>> np.exp(barnesg.logdoublebarnesg([6, 2], [1, 0.2]))
array([288.,  24.])""",
)

loggamma_dd = _docstring(
    "ln Γ(z) to 30 digits, with argument and value as sums of two doubles.",
    _PAIR,
    _VALUE_PAIR,
    _PAIR_ERROR,
    "loggamma : The same in one number.",
    """>>> from decimal import Decimal
>>> hi, lo = barnesg.loggamma_dd(3.0, 0.0)
>>> Decimal(hi) + Decimal(lo) == Decimal(2).ln()  # to the default 28 digits
True""",
)

logbarnesg_dd = _docstring(
    "ln G(z) to 30 digits, with argument and value as sums of two doubles.",
    _PAIR,
    _VALUE_PAIR,
    _PAIR_ERROR,
    "logbarnesg : The same in one number.",
    """>>> from decimal import Decimal
>>> hi, lo = barnesg.logbarnesg_dd(5.0, 0.0)
>>> Decimal(hi) + Decimal(lo) == Decimal(12).ln()  # to the default 28 digits
True""",
)
