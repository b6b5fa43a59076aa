"""Functional equations and conjugate symmetry, at arguments that Hypothesis picks."""

import numpy as np
import pytest
from flint import acb, arb, ctx
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from support import samples
from support.calls import assert_same_bits, evaluate
from support.functions import COMPLEX, PAIRED, UNARY, loops
from support.reference import ball, bound, fractions

pytestmark = pytest.mark.usefixtures("wide_arb")
few = settings(max_examples=50)


@pytest.fixture(scope="module")
def wide_arb():
    with ctx.workprec(256):
        yield


def numbers(code, limit=None):
    """Scalars of this dtype: any at all, or those with both parts within the limit."""
    width = 32 if code in "fF" else 64
    parts = st.floats(width=width) if limit is None else st.floats(-limit, limit, width=width)
    return (st.builds(complex, parts, parts) if code in COMPLEX else parts).map(np.dtype(code).type)


def successive(data, name, code, limit):
    """z and z + 1, exactly 1 apart and on the same side of the cut."""
    following = data.draw(numbers(code, limit))
    z = following - 1
    following = z - (-1)  # subtracting, unlike adding, keeps a negative zero imaginary part
    assume(fractions(following)[0] - fractions(z)[0] == 1 and samples.in_domain(name, z))
    return z, following


def enclosure(name, z):
    """Our value, widened by its documented bound: a ball that must hold the true value."""
    got = evaluate(name, *samples.as_arguments(name, z))
    assume(not np.isinf(got[0]))
    radius = arb(0, bound(name, z, z.dtype).upper())
    return ball(got) + acb(radius, radius if np.iscomplexobj(z) else 0)


@pytest.mark.parametrize(("name", "code"), loops(("loggamma", "loggamma_dd", "gammaln", "gamma")))
@few
@given(data=st.data())
def test_recurrence_of_gamma(name, code, data):
    z, following = successive(data, name, code, 30)
    if name == "gamma":
        expected = enclosure(name, z) * ball(z)
    elif name == "gammaln":
        expected = enclosure(name, z) + ball(abs(z)).log()
    else:
        log = ball(z).log()
        on_lower_lip = z.imag == 0 and np.signbit(z.imag)
        expected = enclosure(name, z) + (log.conjugate() if on_lower_lip else log)
    assert enclosure(name, following).overlaps(expected)


@pytest.mark.parametrize(("name", "code"), loops(("logbarnesg", "logbarnesg_dd", "barnesgln", "barnesg")))
@few
@given(data=st.data())
def test_recurrence_of_g(name, code, data):
    z, following = successive(data, name, code, 10 if name == "barnesg" else 30)
    g, gamma = enclosure(name, z), enclosure(name.replace("barnesg", "gamma"), z)
    assert enclosure(name, following).overlaps(g * gamma if name == "barnesg" else g + gamma)


@pytest.mark.parametrize("code", COMPLEX)
@few
@given(data=st.data())
def test_reflection_of_dilog(code, data):
    """Li2(z) + Li2(1 - z) = pi^2 / 6 - ln z ln(1 - z)."""
    w = 1 - data.draw(numbers(code, 5))
    z = 1 - w
    assume(z.imag != 0 and fractions((z, w)) == (1, 0))
    total = enclosure("dilog", z) + enclosure("dilog", w)
    assert total.overlaps(arb.pi() ** 2 / 6 - ball(z).log() * ball(w).log())


@pytest.mark.parametrize(("name", "code"), loops(UNARY + PAIRED, COMPLEX))
@few
@given(data=st.data())
def test_conjugate_symmetry(name, code, data):
    z = np.array(data.draw(st.lists(numbers(code) | numbers(code, 20), min_size=1, max_size=6)))
    arguments = (z, samples.join(z.real / 2**60, z.imag / 2**60)) if name in PAIRED else (z,)
    assert_same_bits(evaluate(name, *map(np.conj, arguments))[0], evaluate(name, *arguments)[0].conj(), (z,))
