# Generated from python/tablegen/catalogue.py.
"""The Barnes G-function and the gamma function in the whole complex plane, as NumPy ufuncs.

loggamma(z)
    ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0.
logbarnesg(z)
    ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0.
gamma(z)
    Gamma(z).
barnesg(z)
    G(z).
gammaln(x)
    ln |Gamma(x)|.
barnesgln(x)
    ln |G(x)|.
gammasgn(x)
    The sign of Gamma(x).
barnesgsgn(x)
    The sign of G(x), which is 0 at its zeros.
dilog(z)
    Li2(z), cut along [1, inf). NaN for real x > 1.
rgamma(z)
    1/Gamma(z).
digamma(z), or psi
    psi(z) = Gamma'(z)/Gamma(z).
polygamma(order, z)
    The derivative of psi(z) of this order, from 0 to 20. NaN for any other.
dlogbarnesg(z)
    G'(z)/G(z).
loggamma_diff(z, a)
    ln Gamma(z + a) - ln Gamma(z), without cancellation.
digamma_diff(z, a)
    psi(z + a) - psi(z), without cancellation.
logbarnesg_diff(z, a)
    ln G(z + a) - ln G(z), without cancellation.
logbarnesg_diff2(z, a, b)
    ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation.
poch(z, a)
    The Pochhammer symbol, Gamma(z + a)/Gamma(z).
beta(p, q)
    B(p, q) = Gamma(p) Gamma(q)/Gamma(p + q).
betaln(p, q)
    ln |B(p, q)|.
logbeta(p, q)
    ln Gamma(p) + ln Gamma(q) - ln Gamma(p + q). NaN for real p < 0 or q < 0.
binom(n, k)
    The binomial coefficient, Gamma(n + 1)/(Gamma(k + 1) Gamma(n - k + 1)).
binomln(n, k)
    ln |binom(n, k)|.
multigammaln(a, d)
    The logarithm of the multivariate gamma function of dimension d = 1, 2, ... NaN for any other.
gammaln_remainder(x)
    ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, without cancellation. NaN for x < 0.
digamma_remainder(x)
    psi(x) - ln x, without cancellation. NaN for x < 0.
poissonln(k, mean)
    k ln(mean) - mean - ln Gamma(k + 1), the Poisson log-probability, without cancellation.
logdoublegamma(z, b)
    ln Gamma_b(z), the double gamma function with periods b and 1/b, for Re b > 0.
logdoublesine(z, b)
    ln S_b(z) = ln Gamma_b(z) - ln Gamma_b(b + 1/b - z), the double sine function.
logupsilon(z, b)
    ln Upsilon_b(z) = -ln Gamma_b(z) - ln Gamma_b(b + 1/b - z).
logdoublebarnesg(z, tau)
    ln G(z; tau), where G(z + 1; tau) = Gamma(z/tau) G(z; tau), for tau off (-inf, 0].
loggamma_dd, logbarnesg_dd
    The logarithms to 30 digits, as sums of two doubles.
cpu_target()
    The CPU path in use.
get_include(), get_library_dir()
    Where the C header and the static library are.
"""

from . import _registration
from ._paths import get_include, get_library_dir
from ._ufuncs import (
    __version__,
    barnesg,
    barnesgln,
    barnesgsgn,
    beta,
    betaln,
    binom,
    binomln,
    cpu_target,
    digamma,
    digamma_diff,
    digamma_remainder,
    dilog,
    dlogbarnesg,
    gamma,
    gammaln,
    gammaln_remainder,
    gammasgn,
    logbarnesg,
    logbarnesg_dd,
    logbarnesg_diff,
    logbarnesg_diff2,
    logbeta,
    logdoublebarnesg,
    logdoublegamma,
    logdoublesine,
    loggamma,
    loggamma_dd,
    loggamma_diff,
    logupsilon,
    multigammaln,
    poch,
    poissonln,
    polygamma,
    psi,
    rgamma,
)

__all__ = [
    "__version__",
    "barnesg",
    "barnesgln",
    "barnesgsgn",
    "beta",
    "betaln",
    "binom",
    "binomln",
    "cpu_target",
    "digamma",
    "digamma_diff",
    "digamma_remainder",
    "dilog",
    "dlogbarnesg",
    "gamma",
    "gammaln",
    "gammaln_remainder",
    "gammasgn",
    "get_include",
    "get_library_dir",
    "logbarnesg",
    "logbarnesg_dd",
    "logbarnesg_diff",
    "logbarnesg_diff2",
    "logbeta",
    "logdoublebarnesg",
    "logdoublegamma",
    "logdoublesine",
    "loggamma",
    "loggamma_dd",
    "loggamma_diff",
    "logupsilon",
    "multigammaln",
    "poch",
    "poissonln",
    "polygamma",
    "psi",
    "rgamma",
]
# End of the generated part.

_registration.select_cpu_path()
_registration.claim_ufuncs()
