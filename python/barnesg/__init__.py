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
    cpu_target,
    dilog,
    gamma,
    gammaln,
    gammasgn,
    logbarnesg,
    logbarnesg_dd,
    loggamma,
    loggamma_dd,
)

__all__ = [
    "__version__",
    "barnesg",
    "barnesgln",
    "barnesgsgn",
    "cpu_target",
    "dilog",
    "gamma",
    "gammaln",
    "gammasgn",
    "get_include",
    "get_library_dir",
    "logbarnesg",
    "logbarnesg_dd",
    "loggamma",
    "loggamma_dd",
]
# End of the generated part.

_registration.select_cpu_path()
_registration.claim_ufuncs()
