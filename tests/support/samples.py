"""Seeded arguments for every loop: by region, on both sides of each seam, and as random bit patterns.

Points are drawn in long double, so that every bit of every dtype varies. The same label, dtype and seed
give the same points to gamma, loggamma and the rest, which lets them share Arb's cached values.
"""

import copy
import functools
import zlib

import numpy as np

from .families import family
from .functions import ARITY, ORDERED, PAIRED, SEVERAL

ORDERS = range(21)


def join(real, imag):
    """real + imag * 1j, keeping signed zeros and infinities."""
    real, imag = np.broadcast_arrays(real, imag)
    z = np.empty(real.shape, np.result_type(real, imag, np.complex64))
    z.real, z.imag = real, imag
    return z


def two_sum(a, b):
    """The rounded sum, and its error."""
    total = a + b
    part = total - a
    return total, (a - (total - part)) + (b - part)


def neighbours(x, reach):
    """The real array x, and the `reach` floats on either side of each of its elements."""
    found, below, above = [x], x, x
    for _ in range(reach):
        below, above = np.nextafter(below, -np.inf), np.nextafter(above, np.inf)
        found += [below, above]
    return np.concatenate(found)


class Draw:
    """Random arrays of length n, scaled to the precision and range of a dtype."""

    def __init__(self, dtype, n, rng):
        info = np.finfo(dtype)
        self.n, self.rng, self.is_complex = n, rng, np.dtype(dtype).kind == "c"
        self.dtype = np.dtype(dtype)
        self.digits, self.top, self.bottom = info.nmant + 1, info.maxexp, info.minexp - info.nmant

    def resized(self, n):
        other = copy.copy(self)
        other.n = n
        return other

    def uniform(self, low, high):
        fraction = self.rng.random(self.n) + np.longdouble(2.0**-53) * self.rng.random(self.n)
        return low + (high - low) * fraction

    def integers(self, low, high):
        return self.rng.integers(low, high, self.n, endpoint=True).astype(np.longdouble)

    def signs(self):
        return self.rng.choice([-1, 1], self.n)

    def binades(self, low, high):
        """Positive, with the exponent uniform over [low, high)."""
        return np.ldexp(self.uniform(1, 2), self.rng.integers(low, high, self.n))

    def around(self, low, high):
        """`binades` in any direction."""
        turn = np.exp(1j * self.uniform(-np.pi, np.pi)) if self.is_complex else self.signs()
        return self.binades(low, high) * turn

    def close(self):
        """Offsets that are just visible beside 1, up to 1/2."""
        return self.around(-self.digits, -1)

    def small(self):
        """Positive, from the smallest subnormal up."""
        return self.binades(self.bottom, -10)

    def bits(self):
        """Every finite bit pattern about as likely as any other."""
        real, imag = (self.signs() * self.binades(self.bottom, self.top) for _ in range(2))
        return join(real, imag) if self.is_complex else real

    def one_of(self, *arrays):
        """Each element from one of these arrays."""
        return np.choose(self.rng.integers(0, len(arrays), self.n), arrays)

    def beside(self, x):
        """x itself, or either side of it by anything from an ulp to a sixteenth."""
        near, far = self.binades(-self.digits, 2 - self.digits), self.binades(-self.digits, -4)
        return x * (1 + self.integers(-1, 1) * self.one_of(near, far))

    def across(self, shape):
        """About n places on a shape of `seams`, and a point on either side of each.

        The distances run from about an ulp to a sixteenth of the seam's size.
        """
        points, steps = shape.draw(self.rng, self.n)
        d = self.resized(len(points))
        coordinate = np.maximum(1, np.abs((points / steps).real))  # across the seam, in steps
        near, far = coordinate * d.binades(-d.digits, 1 - d.digits), d.binades(-d.digits, -4)
        offsets = steps * np.where(np.arange(d.n) % 3, far, near)
        return np.concatenate([points, points - offsets, points + offsets])

    def unit_modulus(self, logarithm, low, high):
        """Far points where the logarithm has a small real part, by bisecting their angle."""
        radius = self.binades(4, self.digits // 3)
        low, high = np.full(self.n, low, np.longdouble), np.full(self.n, high, np.longdouble)
        for _ in range(self.digits):
            middle = (low + high) / 2
            z = radius * np.exp(1j * middle)
            grows = logarithm(z - 1).real > 0
            low, high = np.where(grows, middle, low), np.where(grows, high, middle)
        return z


EVERYWHERE = {
    "subnormal": lambda d: d.around(d.bottom, d.bottom + d.digits + 2),
    "tiny": lambda d: d.around(d.bottom, -d.digits),
    "small": lambda d: d.around(-d.digits - 10, 0),
    "large": lambda d: d.around(3, d.digits + 10),
    "huge": lambda d: d.around(d.digits, d.top),
    "largest": lambda d: d.around(d.top - 18, d.top),
    "bit patterns": Draw.bits,
}


def across(shapes):
    """Recipes for a function of one argument, from shapes of `seams` by label."""
    return {label: functools.partial(Draw.across, shape=shape) for label, shape in shapes.items()}


def generator(label, seed=0):
    """A random generator that depends on nothing but its arguments."""
    return np.random.default_rng([zlib.crc32(label.encode()), seed])


def is_pole(z):
    """Where z is 0, -1, -2, ...: a pole of gamma and a zero of G."""
    return (z.imag == 0) & (z.real <= 0) & (z.real == np.floor(z.real))


def in_domain(name, *arguments):
    """Where the arguments are finite and the function has an ordinary value, though it may overflow."""
    finite = np.all([np.isfinite(z) for z in arguments], axis=0)
    with np.errstate(all="ignore"):
        return finite & family(name).in_domain(name, *arguments)


def cast(name, dtype, arguments):
    """The arguments as arrays of one shape and of the loop's dtypes."""
    dtypes = [np.intc if i == 0 and name in ORDERED else dtype for i in range(len(arguments))]
    with np.errstate(all="ignore"):
        return tuple(z.astype(to) for z, to in zip(np.broadcast_arrays(*arguments), dtypes, strict=True))


def _follow(recipe, name, dtype, label, n, seed):
    """Round the recipe's points to the dtype, keep those in the domain, and add low words if need be."""
    rng = generator(label, seed)
    with np.errstate(all="ignore"):
        points = recipe(Draw(dtype, n, rng))
        arguments = cast(name, dtype, points if name in SEVERAL else (points,))
        inside = in_domain(name, *arguments)
        if name not in PAIRED:
            return tuple(z[inside] for z in arguments)
        z = arguments[0][inside]
        real, imag = (part * 2.0**-54 * rng.uniform(-1, 1, len(z)) for part in (z.real, z.imag))
    return z, join(real, imag) if np.iscomplexobj(z) else real


def _follow_all(recipes, name, dtype, n, seed):
    found = {label: _follow(recipe, name, dtype, label, n, seed) for label, recipe in recipes.items()}
    return {label: arguments for label, arguments in found.items() if len(arguments[0])}


def region(name, dtype, label, n=100, seed=0):
    """The ufunc's arguments, such as (z,), (hi, lo) or (n, z), at up to n points of one region."""
    return _follow(family(name).regions(name, dtype)[label], name, dtype, label, n, seed)


def regions(name, dtype, n=100, seed=0):
    """`region` for each label that has points in the loop's domain."""
    return _follow_all(family(name).regions(name, dtype), name, dtype, n, seed)


def boundaries(name, dtype, n=20, seed=0):
    """The same for the seams: at about n places on each, and on both sides of them."""
    return _follow_all(family(name).seams(name, dtype), name, dtype, n, seed)


def ordinary(name, dtype, n=100, seed=0):
    """The arguments of all `regions` and `boundaries`, shuffled together."""
    groups = [
        *regions(name, dtype, n, seed).values(),
        *boundaries(name, dtype, max(1, n // 5), seed).values(),
    ]
    return _shuffled(groups, seed)


def landmarks(dtype):
    """Zeros, poles, extremes, infinities and NaN; for a complex dtype, every pair of them."""
    info = np.finfo(dtype)
    sizes = [0, info.smallest_subnormal, info.smallest_normal, 0.5, 1, 2, 3, 2**70, info.max, np.inf, np.nan]
    x = np.array(sizes, info.dtype)
    x = np.concatenate([x, -x])
    return join(x, x[:, None]).ravel() if np.dtype(dtype).kind == "c" else x


def specials(name, dtype):
    """Arguments made of `landmarks`: all combinations, or 300 of them. Some orders are out of range."""
    z = landmarks(dtype)
    if name not in SEVERAL:
        return as_arguments(name, z)
    columns = [[-1, 0, 1, 2, ORDERS[-1], ORDERS.stop], z] if name in ORDERED else [z] * ARITY[name]
    shape = [len(column) for column in columns]
    chosen = generator("specials").choice(np.prod(shape), min(np.prod(shape), 300), replace=False)
    indices = np.unravel_index(chosen, shape)
    return cast(name, dtype, [np.asarray(column)[i] for column, i in zip(columns, indices, strict=True)])


def plain_parameter(name):
    """A further argument that suits any first one between 0 and 1."""
    return 0 if name in PAIRED else getattr(family(name), "PLAIN_PARAMETER", 0.75)


def as_arguments(name, z):
    """(z,), and plain values for whatever else the ufunc takes: an order of 2, or `plain_parameter`."""
    if name in ORDERED:
        return np.full(np.shape(z), 2, np.intc), z
    return z, *(np.full_like(z, plain_parameter(name)) for _ in range(ARITY[name] - 1))


def mixture(name, dtype, length, seed=0):
    """Arguments of this length in which every region, seam and special value has unlike neighbours."""
    return tuple(np.resize(words, length) for words in _pool(name, dtype, seed))


def affordable(name, length):
    """This length, or a tenth of it for a function of several arguments, whose extremes are slow."""
    return length // 10 if name in SEVERAL else length


@functools.cache
def _pool(name, dtype, seed):
    return _shuffled([ordinary(name, dtype, min(50, family(name).POINTS), seed), specials(name, dtype)], seed)


def _shuffled(groups, seed):
    arguments = [np.concatenate(words) for words in zip(*groups, strict=True)]
    order = generator("shuffle", seed).permutation(len(arguments[0]))
    return tuple(words[order] for words in arguments)
