"""The list of functions. After a change, run ``python -m tablegen.interfaces``."""

from .interfaces.entry import Function

FUNCTIONS = [
    Function(
        "loggamma(z)",
        "ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0.",
        family="logarithms",
        cut="CUT_LEFT",
        paired=True,
    ),
    Function(
        "logbarnesg(z)",
        "ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0.",
        family="logarithms",
        cut="CUT_LEFT",
        paired=True,
    ),
    Function("gamma(z)", "Gamma(z).", family="logarithms", exponential_of=("gammaln", "cloggamma")),
    Function("barnesg(z)", "G(z).", family="logarithms", exponential_of=("barnesgln", "clogbarnesg")),
    Function("gammaln(x)", "ln |Gamma(x)|.", family="logarithms", real_only=True),
    Function("barnesgln(x)", "ln |G(x)|.", family="logarithms", real_only=True),
    Function("gammasgn(x)", "The sign of Gamma(x).", family="logarithms", real_only=True),
    Function(
        "barnesgsgn(x)", "The sign of G(x), which is 0 at its zeros.", family="logarithms", real_only=True
    ),
    Function(
        "dilog(z)", "Li2(z), cut along [1, inf). NaN for real x > 1.", family="dilogarithm", cut="CUT_RIGHT"
    ),
]
