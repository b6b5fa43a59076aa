"""The functions for PyTorch tensors on the CPU, under autograd, `torch.func`, `compile` and `export`.

They run the code of the ufuncs, and so have their bits. The double gamma functions have no derivatives.
"""

from ._torch import wrap as _wrap

# Generated from python/tablegen/catalogue.py.
__all__ = [
    "barnesg",
    "barnesgln",
    "barnesgsgn",
    "beta",
    "betaln",
    "binom",
    "binomln",
    "digamma",
    "digamma_diff",
    "digamma_remainder",
    "dilog",
    "dlogbarnesg",
    "gamma",
    "gammaln",
    "gammaln_remainder",
    "gammasgn",
    "logbarnesg",
    "logbarnesg_diff",
    "logbarnesg_diff2",
    "logbeta",
    "logdoublebarnesg",
    "logdoublegamma",
    "logdoublesine",
    "loggamma",
    "loggamma_diff",
    "logupsilon",
    "multigammaln",
    "poch",
    "poissonln",
    "polygamma",
    "psi",
    "rgamma",
]

loggamma = _wrap("loggamma")
logbarnesg = _wrap("logbarnesg")
gamma = _wrap("gamma")
barnesg = _wrap("barnesg")
gammaln = _wrap("gammaln")
barnesgln = _wrap("barnesgln")
gammasgn = _wrap("gammasgn")
barnesgsgn = _wrap("barnesgsgn")
dilog = _wrap("dilog")
rgamma = _wrap("rgamma")
digamma = _wrap("digamma")
polygamma = _wrap("polygamma")
dlogbarnesg = _wrap("dlogbarnesg")
loggamma_diff = _wrap("loggamma_diff")
digamma_diff = _wrap("digamma_diff")
logbarnesg_diff = _wrap("logbarnesg_diff")
logbarnesg_diff2 = _wrap("logbarnesg_diff2")
poch = _wrap("poch")
beta = _wrap("beta")
betaln = _wrap("betaln")
logbeta = _wrap("logbeta")
binom = _wrap("binom")
binomln = _wrap("binomln")
multigammaln = _wrap("multigammaln")
gammaln_remainder = _wrap("gammaln_remainder")
digamma_remainder = _wrap("digamma_remainder")
poissonln = _wrap("poissonln")
logdoublegamma = _wrap("logdoublegamma")
logdoublesine = _wrap("logdoublesine")
logupsilon = _wrap("logupsilon")
logdoublebarnesg = _wrap("logdoublebarnesg")
psi = digamma
# End of the generated part.
