"""The list of functions. After a change, run ``python -m tablegen.interfaces``."""

from .interfaces.entry import Family, Function

LOGARITHMS = Family("logarithms", scaled=True, rounds_floats=True)
DIGAMMA = Family("digamma")
DIFFERENCES = Family("differences", guests=("ratios",))
REMAINDERS = Family("remainders")
DOUBLE_GAMMA = Family("double_gamma")

FUNCTIONS = [
    Function(
        "loggamma(z)",
        "ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0.",
        family=LOGARITHMS,
        quiet=True,
        cut="CUT_LEFT",
        paired=True,
    ),
    Function(
        "logbarnesg(z)",
        "ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0.",
        family=LOGARITHMS,
        quiet=True,
        cut="CUT_LEFT",
        paired=True,
    ),
    Function(
        "gamma(z)",
        "Gamma(z).",
        family=LOGARITHMS,
        quiet=True,
        counts=True,
        exponential_of=("gammaln", "loggamma"),
    ),
    Function(
        "barnesg(z)", "G(z).", family=LOGARITHMS, quiet=True, exponential_of=("barnesgln", "logbarnesg")
    ),
    Function("gammaln(x)", "ln |Gamma(x)|.", family=LOGARITHMS, quiet=True, real_only=True),
    Function("barnesgln(x)", "ln |G(x)|.", family=LOGARITHMS, quiet=True, real_only=True),
    Function("gammasgn(x)", "The sign of Gamma(x).", family=LOGARITHMS, quiet=True, real_only=True),
    Function(
        "barnesgsgn(x)",
        "The sign of G(x), which is 0 at its zeros.",
        family=LOGARITHMS,
        quiet=True,
        real_only=True,
    ),
    Function(
        "dilog(z)", "Li2(z), cut along [1, inf). NaN for real x > 1.", family=LOGARITHMS, cut="CUT_RIGHT"
    ),
    Function("rgamma(z)", "1/Gamma(z).", family=LOGARITHMS, exponential_of=("gammaln", "loggamma")),
    Function("digamma(z)", "psi(z) = Gamma'(z)/Gamma(z).", family=DIGAMMA, alias="psi", quiet=True),
    Function(
        "polygamma(order, z)",
        "The derivative of psi(z) of this order, from 0 to 20. NaN for any other.",
        family=DIGAMMA,
        order_zero="digamma",
    ),
    Function("dlogbarnesg(z)", "G'(z)/G(z).", family=DIGAMMA, quiet=True),
    Function(
        "loggamma_diff(z, a)",
        "ln Gamma(z + a) - ln Gamma(z), without cancellation.",
        family=DIFFERENCES,
        quiet=True,
    ),
    Function("digamma_diff(z, a)", "psi(z + a) - psi(z), without cancellation.", family=DIGAMMA, quiet=True),
    Function("logbarnesg_diff(z, a)", "ln G(z + a) - ln G(z), without cancellation.", family=DIFFERENCES),
    Function(
        "logbarnesg_diff2(z, a, b)",
        "ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation.",
        family=DIFFERENCES,
    ),
    Function("poch(z, a)", "The Pochhammer symbol, Gamma(z + a)/Gamma(z).", family=DIFFERENCES),
    Function("beta(p, q)", "B(p, q) = Gamma(p) Gamma(q)/Gamma(p + q).", family=DIFFERENCES),
    Function("betaln(p, q)", "ln |B(p, q)|.", family=DIFFERENCES, quiet=True, real_only=True),
    Function(
        "logbeta(p, q)",
        "ln Gamma(p) + ln Gamma(q) - ln Gamma(p + q). NaN for real p < 0 or q < 0.",
        family=DIFFERENCES,
        quiet=True,
    ),
    Function(
        "binom(n, k)",
        "The binomial coefficient, Gamma(n + 1)/(Gamma(k + 1) Gamma(n - k + 1)).",
        family=DIFFERENCES,
    ),
    Function("binomln(n, k)", "ln |binom(n, k)|.", family=DIFFERENCES, quiet=True, real_only=True),
    Function(
        "multigammaln(a, d)",
        "The logarithm of the multivariate gamma function of dimension d = 1, 2, ... NaN for any other.",
        family=DIFFERENCES,
    ),
    Function(
        "gammaln_remainder(x)",
        "ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, without cancellation. NaN for x < 0.",
        family=REMAINDERS,
        quiet=True,
        real_only=True,
    ),
    Function(
        "digamma_remainder(x)",
        "psi(x) - ln x, without cancellation. NaN for x < 0.",
        family=REMAINDERS,
        quiet=True,
        real_only=True,
    ),
    Function(
        "poissonln(k, mean)",
        "k ln(mean) - mean - ln Gamma(k + 1), the Poisson log-probability, without cancellation.",
        family=REMAINDERS,
        quiet=True,
        real_only=True,
    ),
    Function(
        "logdoublegamma(z, b)",
        "ln Gamma_b(z), the double gamma function with periods b and 1/b, for Re b > 0.",
        family=DOUBLE_GAMMA,
    ),
    Function(
        "logdoublesine(z, b)",
        "ln S_b(z) = ln Gamma_b(z) - ln Gamma_b(b + 1/b - z), the double sine function.",
        family=DOUBLE_GAMMA,
    ),
    Function(
        "logupsilon(z, b)",
        "ln Upsilon_b(z) = -ln Gamma_b(z) - ln Gamma_b(b + 1/b - z).",
        family=DOUBLE_GAMMA,
    ),
    Function(
        "logdoublebarnesg(z, tau)",
        "ln G(z; tau), where G(z + 1; tau) = Gamma(z/tau) G(z; tau), for tau off (-inf, 0].",
        family=DOUBLE_GAMMA,
    ),
]
