"""Fit a negative binomial distribution to counts, with NumPyro's NUTS.

With mean m and dispersion r, the probability of k holds Gamma(r + k)/Gamma(r). `loggamma_diff` gives its
logarithm and its slope without cancellation, even where r is large and the counts are almost Poisson.
"""

import jax
import jax.numpy as jnp
import numpy as np
import numpyro
import scipy.stats
from numpyro.distributions import LogNormal
from numpyro.infer import MCMC, NUTS

import barnesg.jax

numpyro.enable_x64()

MEAN, DISPERSION = 6.0, 2.5
counts = np.random.default_rng(1).negative_binomial(DISPERSION, DISPERSION / (DISPERSION + MEAN), 1000)


def log_likelihood(m, r):
    """Without the term -ln k!, which is constant."""
    rising = barnesg.jax.loggamma_diff(r, counts)
    return jnp.sum(rising - r * jnp.log1p(m / r) + counts * jnp.log(m / (m + r)))


def model():
    m, r = numpyro.sample("m", LogNormal(0, 3)), numpyro.sample("r", LogNormal(0, 3))
    numpyro.factor("counts", log_likelihood(m, r))


sampler = MCMC(NUTS(model), num_warmup=300, num_samples=1000, progress_bar=False)
sampler.run(jax.random.key(0))
draws = sampler.get_samples()

# The same posterior on a grid, from SciPy alone.
m, r = np.meshgrid(np.linspace(5, 7, 60), np.linspace(1.5, 4, 60))
values, repeats = np.unique(counts, return_counts=True)
density = scipy.stats.nbinom.logpmf(values, r[..., None], (r / (r + m))[..., None]) @ repeats
density += scipy.stats.lognorm.logpdf(m, 3) + scipy.stats.lognorm.logpdf(r, 3)
weights = np.exp(density - density.max())

for name, grid, truth in (("m", m, MEAN), ("r", r, DISPERSION)):
    mean, spread = draws[name].mean(), draws[name].std()
    print(f"{name} = {mean:.3f} +- {spread:.3f}, against {truth}")
    assert abs(mean - truth) < 3 * spread
    assert abs(mean - np.average(grid, weights=weights)) < 0.2 * spread
