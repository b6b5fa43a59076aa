"""Log-densities that keep their digits, for NumPy, JAX or PyTorch.

For JAX, import `jax.numpy` and `barnesg.jax` below instead; for PyTorch, `torch` and `barnesg.torch`.

k and n are counts, m is a mean, and a, b, r and v are shapes. The result has the precision of the
floating-point arrays among them (at least single), or the library's widest if there are none. It is -inf
outside the support, as at a fractional count, and NaN for a parameter that is not valid.
"""

import functools
from math import inf, log, nan, pi, sqrt

import numpy as xp

import barnesg as special


def poisson(k, m):
    count, m = _floats(k, m)
    ordinary = _is_count(count) & _can_occur(count, m)
    value = special.poissonln(*_only(ordinary, _array(k) if _is_integer(k) else count, m))
    return _result(ordinary, value, m >= 0, count)


def poisson_log(k, log_mean):
    count, t = _floats(k, log_mean)
    largest, valid = float(xp.finfo(t.dtype).max), ~xp.isnan(t)
    ordinary = _is_count(count) & (t < log(largest)) & ((t > -inf) | (count == 0) & valid)
    k, j, t = _only(ordinary, _array(k) if _is_integer(k) else count, count, xp.clip(t, -largest, None))
    plain = j * t - xp.exp(t) - special.gammaln(j + 1)  # below 0 nothing cancels, and the mean may underflow
    value = xp.where(t < 0, plain, special.poissonln(k, xp.exp(xp.where(t < 0, 0, t))))
    return _result(ordinary, value, valid, count)


def binomial(k, n, p):
    count, _, p = _floats(k, n, p)
    (k, n), p = _counts(k, n), _cast(p, float)
    valid = _is_count(n) & (p >= 0) & (p <= 1)
    ordinary = valid & _is_count(k) & (k <= n) & _can_occur(k, p) & ((k == n) | (p < 1))
    return _result(ordinary, _binomial(*_only(ordinary, k, n, p, 1 - p)), valid, count)


def hypergeometric(k, total, good, draws):
    """The chance of k good items among `draws` that are taken from `total`, without replacement."""
    count, *_ = _floats(k, total, good, draws)
    k, total, good, draws = _counts(k, total, good, draws)
    valid = _is_count(total) & _is_count(good) & _is_count(draws) & (good <= total) & (draws <= total)
    k, total, good, draws = _only(valid, k, total, good, draws)
    ordinary = valid & _is_count(k) & (k <= good) & (k <= draws) & (draws - k <= total - good)
    k, total, good, draws = _only(ordinary, k, total, good, draws)
    p, q = (_cast(x, float) / xp.clip(_cast(total, float), 1, None) for x in (draws, total - draws))
    value = _binomial(k, good, p, q) + _binomial(draws - k, total - good, p, q)
    return _result(ordinary, value - _binomial(draws, total, p, q), valid, count)


def negative_binomial(k, r, m):
    k, r, m = _floats(k, r, m)
    valid = (r > 0) & (m >= 0)
    ordinary = valid & _is_count(k) & _can_occur(k, m)
    return _result(ordinary, _negative_binomial(*_only(ordinary, k, r, m)), valid, k)


def beta_binomial(k, n, a, b):
    count, _, a, b = _floats(k, n, a, b)
    k, n = _counts(k, n)
    rest = _cast(n - xp.where(_is_count(k), k, 0), a.dtype)
    return dirichlet_multinomial(_pair(count, xp.where(_is_count(n), rest, nan)), _pair(a, b))


def dirichlet_multinomial(k, a):
    """The categories lie along the last axis."""
    k, a = _floats(k, a)
    a = a * xp.ones_like(k)
    valid, infinite = ((a > 0) & ~xp.isnan(k)).all(-1), (a == inf).sum(-1)
    possible = (_is_count(k) & ((k == 0) | (a == inf) | (infinite == 0)[..., None])).all(-1)
    limit = xp.where((infinite == 1) | (k == 0).all(-1), 0, nan)  # two infinite shapes have no ratio
    ordinary = valid & possible & (infinite == 0)
    k, a = _only(ordinary[..., None], k, a)
    n, s = k.sum(-1), a.sum(-1)
    value = _negative_binomial(k, a, a / s[..., None] * n[..., None]).sum(-1) - _negative_binomial(n, s, n)
    return _result(ordinary, value, valid, n, xp.where(possible, limit, -inf))


def gamma_density(x, a):
    x, a = _floats(x, a)
    ordinary = (a > 0) & (a < inf) & _can_occur(a - 1, x)
    edge = xp.where((x == 0) & (a < 1), inf, -inf)
    return _result(ordinary, _gamma_density(*_only(ordinary, x, a)), a > 0, x, edge)


def beta_density(x, a, b):
    x, a, b = _floats(x, a, b)
    valid = (a > 0) & (b > 0) & ~((a == inf) & (b == inf) & (x > 0) & (x < 1))
    ordinary = valid & (a < inf) & (b < inf) & _can_occur(a - 1, x) & _can_occur(b - 1, 1 - x)
    edge = xp.where((x == 0) & (a <= 1) | (x == 1) & (b <= 1), inf, -inf)
    left, right, a, b = _only(ordinary, x, 1 - x, a, b)
    s = a + b
    scale = s + 1  # any scale gives the same sum; near s no term is large, and above 1 none underflows
    value = _gamma_density(scale * left, a) + _gamma_density(scale * right, b) - special.poissonln(s, scale)
    return _result(ordinary, value + 2 * xp.log(scale) - xp.log(s), valid, x, edge)


def student_t(x, v):
    x, v = _floats(x, v)
    valid, ordinary, is_normal = v > 0, (v > 0) & xp.isfinite(x), v == inf
    y, v = _only(ordinary & ~is_normal, x, v)
    root = xp.sqrt(v)
    far = abs(y) > 1e9 * root  # there 1 + x²/v rounds to x²/v, which may overflow
    near, distant = xp.where(far, 0, y), xp.where(far, abs(y), 1)
    spread = xp.where(far, 2 * xp.log(distant) - xp.log(v), xp.log1p((near / root) ** 2))
    value = xp.log(special.poch(v / 2, 0.5) / (sqrt(pi) * root)) - (v / 2 + 0.5) * spread
    z = xp.where(ordinary & is_normal, x, 0)
    return _result(ordinary, xp.where(is_normal, -z / 2 * z - log(2 * pi) / 2, value), valid, x)


def gamma_entropy(a):
    (a,) = _floats(a)
    ordinary = (a > 0) & (a < inf)
    (b,) = _only(ordinary, a)
    value = (log(2 * pi) + xp.log(b)) / 2 + special.gammaln_remainder(b)
    return _result(ordinary, value + (1 - b) * special.digamma_remainder(b), a > 0, a, inf)


def gamma_shape_equation(a, x):
    """This is 0 at the shape that fits the sample x, which lies along the last axis."""
    a, x = _floats(a, x)
    valid, positive = (a > 0) & ((x >= 0) & (x < inf)).all(-1), ((x > 0) & (x < inf)).all(-1)
    (x,) = _only(positive[..., None], x)
    u = x / x.mean(-1)[..., None]
    value = special.digamma_remainder(*_only(a > 0, a)) - (xp.log(u) - (u - 1)).mean(-1)
    return _result(valid & positive, value, valid, a, inf)


# The formulas, for ordinary arguments. Each has Poisson terms whose means are near their counts.


def _binomial(k, n, p, q):
    size = _cast(n, float)
    return special.poissonln(k, size * p) + special.poissonln(n - k, size * q) - special.poissonln(n, size)


def _negative_binomial(k, r, m):
    # The two Poisson means are r t and m t. Of the two ways to each, we take the one that does not cancel.
    wide, total, shape = r < m, r + m, xp.where(r < inf, r, 1)  # at r = inf, t is 1 and one term is left
    u = (k - m) / total
    t = xp.where(wide, (shape + k) / total, 1 + u)
    value = special.poissonln(k, xp.where(wide, k - shape * u, m * t)) + shape * (xp.log(t) - (t - 1))
    r = 1 * r  # so that the next two slopes, which are huge for a tiny r, cancel before others are added
    return value + (special.gammaln_remainder(r + k) - special.gammaln_remainder(r) - xp.log1p(k / r) / 2)


def _gamma_density(x, a):
    y, b = _only(a < 1, x, a)  # a - 1 would lose a small shape's digits
    plain = (b - 1) * xp.log(y) - y - special.gammaln(b)
    return xp.where(a < 1, plain, special.poissonln(*_only(a >= 1, a - 1, x)))


# The edges.


def _is_count(k):
    return k >= 0 if _is_integer(k) else (abs(k) == xp.floor(k)) & (k < inf)


def _can_occur(k, m):
    """Whether m**k exp(-m) is finite and not 0."""
    return (m > 0) & (m < inf) | (m == 0) & (k == 0)


def _only(condition, *arrays):
    """The arrays, with 1 elsewhere. To mask only a formula's result would leave NaN in its gradient."""
    return [xp.where(condition, x, 1) for x in arrays]


def _result(ordinary, value, valid, x, edge=-inf):
    """The value where it is ordinary, and elsewhere `edge` or NaN, in the dtype of x."""
    return _cast(xp.where(ordinary, value, xp.where(valid & ~xp.isnan(x), edge, nan)), x.dtype)


def _pair(x, y):
    return xp.where(xp.asarray([True, False]), x[..., None], y[..., None])


# The dtypes, on which the libraries' own rules disagree. `float` and `int` name their widest.


def _cast(x, dtype):
    return x.to(dtype) if hasattr(x, "to") else xp.asarray(x, dtype=dtype)  # torch.asarray warns of gradients


def _array(x):
    return x if hasattr(x, "dtype") else xp.asarray(x)


def _is_integer(x):
    return "int" in str(_array(x).dtype)


def _floats(*arguments):
    """The arguments in the result's dtype. A Python number, which JAX calls weak, has no say in it."""
    typed = [x.dtype for x in arguments if hasattr(x, "dtype") and not getattr(x, "weak_type", False)]
    floats = [dtype for dtype in typed if "float" in str(dtype)]
    dtype = functools.reduce(xp.promote_types, floats, xp.float32) if floats else float
    return [_cast(x, dtype) for x in arguments]


def _counts(*counts):
    """The counts in a dtype that subtracts them exactly. Integers must fit the widest signed type."""
    dtype = int if all(_is_integer(k) for k in counts) else float
    return [_cast(k, dtype) for k in counts]


if __name__ == "__main__":
    assert abs(beta_binomial(500, 1000, 5e18, 5e18) - binomial(500, 1000, 0.5)) < 1e-5
    assert negative_binomial(2, inf, 3.0) == poisson(2, 3.0)
