"""Formulas for the double gamma functions that owe nothing to the kernels' method, nor to the reference's.

Each takes acbs, and works at Arb's precision.
"""

import functools
import itertools
import math

from flint import acb, arb, ctx

NODES, END = 64, 256


@functools.cache
def _gauss_legendre(bits):
    return [arb.legendre_p_root(NODES, k, weight=True) for k in range(NODES)]


def _integral(integrand):
    """Of integrand(t) dt/t, from 0 to END. What decays as exp(-0.4 t) has 44 digits by then."""
    total, edges = acb(0), [0, *(END / 2**k for k in range(10, -1, -1))]
    for left, right in itertools.pairwise(edges):
        for node, weight in _gauss_legendre(ctx.prec):
            t = acb(right + left + (right - left) * node) / 2
            total += integrand(t) / t * weight * (right - left) / 2
    return total


def by_integral(name, z, b):
    """For z well inside the strip 0 < Re z < Re Q. The last term of two integrands is finished by hand."""
    u = (b + 1 / b) / 2 - z

    def sinhs(t):
        return 4 * (b * t / 2).sinh() * (t / b / 2).sinh()

    def gaps(t):
        return (-t).expm1() * (-b * t).expm1()

    match name:
        case "logdoublegamma":
            return _integral(lambda t: (u * t).expm1() / sinhs(t) - u * u * (-t).exp() / 2 - u / t) - u / END
        case "logdoublesine":
            return _integral(lambda t: 2 * (u * t).sinh() / sinhs(t) - 2 * u / t) - 2 * u / END
        case "logupsilon":
            return _integral(lambda t: u * u * (-t).exp() - 4 * (u * t / 2).sinh() ** 2 / sinhs(t))
    # Malmsten's integral for ln Gamma(k / tau), summed over 0 < k < z. Here b is tau.
    return _integral(
        lambda t: (
            ((-t).exp() - (-z * t).exp()) / gaps(t)
            + (z - 1) * ((z / b / 2 - 1) * (-b * t).exp() - 1 / (b * t).expm1())
        )
    )


def shift(name, z, step, b):
    """f(z + step) - f(z), where the step is one of the periods and both points are outside the cones."""
    log_two_pi = (2 * arb.pi()).log()
    if name == "logdoublebarnesg":  # b is tau
        if step == 1:
            return (z / b).lgamma()
        return z.lgamma() + (b - 1) * log_two_pi / 2 + (0.5 - z) * b.log()
    w = step * z
    match name:
        case "logdoublegamma":
            return log_two_pi / 2 + (w - 0.5) * step.log() - w.lgamma()
        case "logdoublesine":
            return arb(2).log() + w.log_sin_pi()
    return (1 - 2 * w) * step.log() + w.lgamma() - (1 - w).lgamma()


def barnesg_product(z, p, q):
    """ln G(z; p/q), from p q values of G. Its shift follows from the multiplication formula."""

    def product(w):
        return sum(((w + r) / p + arb(s) / q).log_barnes_g() for r in range(p) for s in range(q))

    return (
        product(z)
        - product(acb(1))
        + (z - 1) * ((z * q / p - 1) * arb(q).log() - (q - 1) * (2 * arb.pi()).log()) / 2
    )


def by_product(name, z, parameter, p, q):
    """Where tau, or b^2, is p/q. Arb takes a cut from above."""
    if name == "logdoublebarnesg":
        return barnesg_product(z, p, q)
    b = parameter
    middle = (b + 1 / b) / 2

    def loggamma_b(u):
        polynomial = u * (b * (2 * arb.pi()).log() - u * b.log()) / 2
        return barnesg_product(b * middle, p, q) - barnesg_product(b * (middle + u), p, q) + polynomial

    if name == "logdoublegamma":
        return loggamma_b(z - middle)
    here, mirrored = loggamma_b(z - middle), loggamma_b(middle - z.conjugate()).conjugate()
    return here - mirrored if name == "logdoublesine" else -here - mirrored


def _sine_polynomial(z, b):
    return acb(0, arb.pi() / 2) * ((b * b + 1 / (b * b)) / 12 - (z - (b + 1 / b) / 2) ** 2)


def sine_by_dilogarithm(z):
    """ln S_1(z), for Im z > 0."""
    q = (2 * z).exp_pi_i()
    return _sine_polynomial(z, acb(1)) + (z - 1) * (1 - q).log() + q.polylog(2) / acb(0, 2 * arb.pi())


def sine_by_series(z, b):
    """ln S_b(z) from the residues of its integral, where b^2 is not real and Im b z, Im z / b > 0."""
    total = _sine_polynomial(z, b)
    for p in b, 1 / b:
        for k in range(1, math.ceil(16 / float((p * z).imag)) + 1):  # until exp(-2 pi 16) = 2e-44
            total += (2 * k * p * z).exp_pi_i() / (k * (1 - (2 * k * p * p).exp_pi_i()))
    return total
