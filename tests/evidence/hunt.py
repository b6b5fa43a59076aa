"""A seeded search for the worst input of a loop: a wide sample, then a climb from its worst points."""

import functools
import itertools

import numpy as np

from support import samples
from support.calls import take
from support.families import family

from .compare import errors
from .record import share
from .screen import suspects

SURVIVORS = 64


def _worst(name, *groups):
    """The arguments with the largest errors among these, each error once."""
    arguments = tuple(map(np.concatenate, zip(*groups, strict=True)))
    return take(arguments, np.unique(errors(name, *arguments), return_index=True)[1][-SURVIVORS:])


def survey(name, code, points, seed):
    """The worst of at least this many points, from all regions, seams and bit patterns."""
    kept, seen = [], 0
    each = min(points, 500_000) // len(family(name).regions(name, code))
    for batch in itertools.count():
        arguments = samples.ordinary(name, code, each, (seed << 20) + batch)
        kept.append(_worst(name, arguments))
        if (seen := seen + len(arguments[0])) >= points:
            return _worst(name, *kept)


def _moved(z, rng):
    """Each part moved by anything from an ulp to a few percent. An order stays."""
    if z.dtype.kind == "i":
        return z
    digits = np.finfo(z.dtype).nmant
    real, imag = (
        part * (1 + rng.normal(size=len(z)) * 2 ** rng.uniform(-digits, -5, len(z)))
        for part in (z.real, z.imag)
    )
    return (samples.join(real, imag) if np.iscomplexobj(z) else real).astype(z.dtype)


def climb(name, arguments, points, rng):
    """Move the points, keep the worst, and repeat."""
    rounds = 20
    for _ in range(rounds):
        parents = take(arguments, rng.integers(0, len(arguments[0]), points // rounds))
        children = tuple(_moved(z, rng) for z in parents)
        arguments = _worst(name, arguments, take(children, samples.in_domain(name, *children)))
    return arguments


def worst_by_arb(name, arguments):
    """The element of the arguments that uses most of its bound."""
    return max(zip(*arguments, strict=True), key=functools.partial(share, name))


def hunt(name, code, points, seed=0, judged=SURVIVORS):
    """The worst input found with this many points, and a tenth as many in the climb.

    A climb is drawn to zeros, where an error may be allowed, so Arb judges the points before it as well.
    """
    with np.errstate(all="ignore"):
        found = survey(name, code, points, seed)
        climbed = climb(name, found, points // 10, samples.generator("climb", seed))
    last = (take(arguments, np.s_[-judged:]) for arguments in (found, climbed))
    return worst_by_arb(name, tuple(map(np.concatenate, zip(*last, strict=True))))


def hunt_with_arb(name, code, points, seed=0):
    """For a loop that has no wider one: the worst of this many points."""
    each = 2 * points // len(family(name).regions(name, code)) + 1
    return worst_by_arb(name, take(samples.ordinary(name, code, each, seed), np.s_[:points]))


def hunt_pairs(name, code, points, seed=0):
    """The worst of this many that are screened, and of a share of as many that go straight to Arb."""
    found = hunt_with_arb(name, code, points // 2000, seed)
    return worst_by_arb(name, tuple(map(np.append, suspects(code, points, seed), found)))
