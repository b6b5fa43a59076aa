"""Fit the degrees of freedom and the scale of complex Wishart matrices by maximum likelihood, in JAX.

The density of a p x p matrix W is proportional to det(W)^(n - p) exp(-tr(W)/s). Its normalising constant is
s^(pn) times Gamma(n) Gamma(n - 1) ... Gamma(n - p + 1), which is G(n + 1)/G(n - p + 1), times a power of pi.
"""

import jax
import jax.numpy as jnp
import numpy as np

import barnesg.jax

jax.config.update("jax_enable_x64", True)

SIZE, SAMPLES = 20, 400
TRUTH = np.array([30, 2.5])  # n and s

rng = np.random.default_rng(1)
real, imag = rng.normal(0, np.sqrt(TRUTH[1] / 2), (2, SAMPLES, SIZE, int(TRUTH[0])))
matrices = (real + 1j * imag) @ (real - 1j * imag).mT
log_det = np.linalg.slogdet(matrices).logabsdet.mean()
trace = np.linalg.trace(matrices).real.mean()


def log_likelihood(parameters):
    n, s = parameters
    log_constant = SIZE * n * jnp.log(s) + barnesg.jax.logbarnesg_diff(n - SIZE + 1, SIZE)
    return SAMPLES * ((n - SIZE) * log_det - trace / s - log_constant)


score, curvature = jax.jit(jax.grad(log_likelihood)), jax.jit(jax.hessian(log_likelihood))
fit = np.array([SIZE, trace / SIZE**2])  # the least whole n, with the scale that goes with it
for _ in range(20):  # Newton's method
    fit -= np.linalg.solve(curvature(fit), score(fit))
errors = np.sqrt(np.diag(np.linalg.inv(-curvature(fit))))

for name, value, error, truth in zip("ns", fit, errors, TRUTH, strict=True):
    print(f"{name} = {value:.3f} +- {error:.3f}, against {truth}")
assert np.all(abs(fit - TRUTH) < 3 * errors)

# The equations for the maximum, written with JAX's own digamma and no G.
n, s = fit
assert abs(jax.scipy.special.digamma(n - np.arange(SIZE)).sum() + SIZE * np.log(s) - log_det) < 1e-10
assert abs(SIZE * n * s / trace - 1) < 1e-12
