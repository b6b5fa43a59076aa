"""The tables of csrc/kernels/digamma, and the cotangent of csrc/kernels/periodic.h."""

from collections.abc import Callable, Iterator
from functools import cache

from mpmath import mp

from . import emit, functions, real_axis
from .half_plane import stirling_from
from .polynomials import asymptotic, chebyshev, fit, head_needed, monomials, summed, terms_needed
from .precision import EXTENDED, Precision, Real

MAX_ORDER = 20
ORDERS = range(MAX_ORDER + 1)

# The tolerances, by precision, that errors.py needs too.
PSI_SERIES_BITS, COTANGENT_BITS = (29, 58, 106), (36, 61, 105)


def slope(x: Real) -> Real:
    """Return G′/G."""
    return (x - 1) * (mp.digamma(x) - 1) + functions.stirling_constant()


@cache
def axis_functions() -> list[real_axis.Function]:
    def zeros(function: Callable[[Real], Real], *guesses: float) -> tuple[Real, ...]:
        return tuple(mp.findroot(function, guess) for guess in guesses)

    # The zero of G′/G at 1.39 is just past a seam, so the piece before it needs a fourth two-word term.
    return [
        real_axis.Function("PSI", mp.digamma, zeros(mp.digamma, 1.46), lambda x: -1 / x, mp.log),
        real_axis.Function(
            "SLOPE", slope, zeros(slope, 1.39, 2.56), lambda x: 1 / x, lambda x: (x - 1) * (mp.log(x) - 1), 4
        ),
    ]


def psi_series(precision: Precision) -> str:
    """Write (ψ(z) - ln z + 1/2z)·z² in powers of 1/z². The complex step differentiates it once more."""
    radius = mp.one / stirling_from(precision) ** 2
    tolerance = precision.tolerance(*PSI_SERIES_BITS) / radius
    terms = asymptotic(lambda k: -mp.bernoulli(2 * k + 2) / (2 * k + 2), radius, tolerance)
    return emit.series("PSI_SERIES", terms, precision.pick(0, 0, head_needed(terms, radius, tolerance)))


def span_remainder(precision: Precision) -> Iterator[str]:
    """Write -g(t)/2ct, where ψ(x) = ln(x + s) - 1/x + g(t) + a constant, and t = 2c/(x + c) - 1.

    Only differences of g are used, so its slope is fitted. This s makes that small, and this c short.
    """
    s, c = 9 / 16, 9 / 8

    def falling_slope(t: Real) -> Real:
        x = 2 * c / (t + 1) - c
        return (mp.psi(1, 1 + x) - 1 / (x + s)) * (x + c) ** 2 / (2 * c)

    coefficients = chebyshev(falling_slope, -1, 1)
    slopes = monomials(coefficients[: terms_needed(coefficients, precision.tolerance(28, 56, 0))], -1, 1, 0)
    yield emit.define("SPAN_LOG_SHIFT", s)
    yield emit.define("SPAN_SCALE", c)
    yield emit.series("SPAN_REMAINDER", [term / (2 * c * (k + 1)) for k, term in enumerate(slopes)], 0)


def polygamma_radius(n: int, precision: Precision) -> Real:
    return precision.pick(4, 7.5, 14) + mp.mpf(n) * precision.pick(0.375, 0.625, 0.625)


def polygamma_series(n: int, precision: Precision) -> list[Real]:
    """Return (ζ(n + 1, z)·zⁿ - 1/n - 1/2z)·z² in powers of 1/z²."""
    radius = polygamma_radius(n, precision) ** -2
    return asymptotic(
        lambda k: mp.bernoulli(2 * k + 2) * mp.binomial(2 * k + 2 + n, n) / (2 * k + 2 + n),
        radius,
        precision.tolerance(28, 58, 106) / (radius * max(n, 1)),
    )


def polygamma_scale(n: int) -> float:
    """Return the c that about minimises the length of `polygamma_fit`."""
    return 5 / 4 + n / 16


def polygamma_bend(n: int, x: Real) -> Real:
    """Return w + p, where n·xⁿ⁺¹·ζ(n + 1, x) = x + n - v·(w + p) and v = x/(x + c)."""
    return (1 - x**n * abs(mp.psi(n, 1 + x)) / mp.factorial(n - 1)) * (x + polygamma_scale(n))


def polygamma_weight(n: int) -> float:
    """Return the w that makes p vanish about where its rounding errors count most."""
    return float(polygamma_bend(n, mp.mpf(n + 2) / 3)) if n else 0


@cache
def polygamma_remainder(n: int) -> list[Real]:
    """Return the Chebyshev series of p in t = 2v - 1."""
    c, w = polygamma_scale(n), polygamma_weight(n)
    return chebyshev(lambda t: polygamma_bend(n, c * (1 + t) / (1 - t)) - w, -1, 1)


def polygamma_fit(n: int, precision: Precision) -> list[Real]:
    """Return p in powers of t. The kernel takes them four at a time, and none for order 0."""
    if n == 0:
        return [mp.zero]
    coefficients = polygamma_remainder(n)
    count = terms_needed(coefficients, n * precision.tolerance(28, 56, 0))
    return [float(term) for term in monomials(coefficients[: count + -count % 4], -1, 1, 0)]


def cotangent_derivative(n: int) -> list[Real]:
    """Return (-d/dx)ⁿ of c = π·cot(πx), in powers of c². For even n it lacks a factor c."""
    terms = [mp.zero, mp.one]
    for _ in range(n):  # -c′ = c² + π²
        slopes = [k * term for k, term in enumerate(terms)][1:]
        terms = [mp.pi**2 * a + b for a, b in zip([*slopes, 0, 0], [0, 0, *slopes], strict=True)]
    return terms[(n + 1) % 2 :: 2]


def eulerian(n: int) -> list[Real]:
    """Return the polynomial A with Σ kⁿ·qᵏ = q·A(q)/(1 - q)ⁿ⁺¹."""
    return [
        mp.fsum((-1) ** j * mp.binomial(n + 1, j) * (k + 1 - j) ** n for j in range(k + 1))
        for k in range(max(n, 1))
    ]


def tables(precision: Precision) -> Iterator[str]:
    for function in axis_functions():
        yield real_axis.near(function, precision)
        yield real_axis.far(function, precision)
    yield psi_series(precision)
    if precision is not EXTENDED:
        yield from span_remainder(precision)
    # (π·cot(πt) - 1/t) / t in powers of t².
    cotangent = summed(lambda k: -2 * mp.zeta(2 * k + 2))
    yield fit("COTANGENT_AXIS", precision, cotangent, (0, 0.25), precision.tolerance(*COTANGENT_BITS))

    yield emit.rows("POLYGAMMA_RADII", ([float(polygamma_radius(n, precision))] for n in ORDERS))
    yield emit.series_list("POLYGAMMA_SERIES", [polygamma_series(n, precision) for n in ORDERS])
    if precision is not EXTENDED:
        yield emit.series_list("POLYGAMMA_FITS", [polygamma_fit(n, precision) for n in ORDERS])


def order_tables() -> Iterator[str]:
    """Those that are the same in every precision."""
    yield f"enum {{ MAX_ORDER = {MAX_ORDER} }};\n"
    yield emit.array("coefficient", "FACTORIALS", (emit.coefficient(mp.factorial(n)) for n in ORDERS))
    yield emit.rows("POLYGAMMA_LIMITS", ([2.0 ** min(200, 800 // (n + 1))] for n in ORDERS))
    yield emit.rows("POLYGAMMA_SCALES", ([polygamma_scale(n)] for n in ORDERS))
    yield emit.rows("POLYGAMMA_WEIGHTS", ([polygamma_weight(n)] for n in ORDERS))
    yield emit.series_list("COTANGENT_DERIVATIVES", [cotangent_derivative(n) for n in ORDERS])
    yield emit.series_list("EULERIAN", [eulerian(n) for n in ORDERS])
