"""What is particular to loggamma_diff, logbarnesg_diff and logbarnesg_diff2."""

import itertools

import numpy as np
import pytest
from flint import acb, arb, ctx
from numpy import inf, nan

import barnesg
from support import samples
from support.calls import assert_accurate, assert_same_bits, call, evaluate, observe, take
from support.families.differences import NAMES, STEPS, Difference
from support.functions import COMPLEX, REAL, loops
from support.reference import distance, shares_of_bound, unit

every_loop = pytest.mark.parametrize(("name", "code"), loops(NAMES))


def columns(rows, code):
    return tuple(np.array(list(rows), code).T)


@pytest.mark.parametrize("size", [1e8, 1e9, 1e15])
def test_the_first_moment_of_keating_and_snaith_is_the_size_plus_one(size):
    log_moment = barnesg.logbarnesg_diff2(size + 1, 1, 1) - barnesg.logbarnesg_diff2(1, 1, 1)
    assert np.exp(log_moment) == pytest.approx(size + 1, rel=2e-14, abs=0)


def test_values_that_subtraction_loses():
    """The right values are from mpmath."""
    log_beta = barnesg.gammaln(3) - barnesg.loggamma_diff(1e20, 3)
    assert log_beta == pytest.approx(-137.4619583990828, rel=1e-15, abs=0)
    assert -barnesg.logbarnesg_diff2(1, 1e-8, -1e-8) == pytest.approx(
        -1.577215664901533e-16, rel=1e-15, abs=0
    )
    assert barnesg.loggamma_diff(1e308, 2) == pytest.approx(2 * np.log(1e308), rel=1e-15, abs=0)


@every_loop
def test_a_step_of_zero_gives_zero(name, code):
    z, *steps = samples.mixture(name, code, 300)
    usable = np.isfinite([z, *steps]).all(axis=0)
    if code in REAL:
        with np.errstate(all="ignore"):
            usable &= (z >= 0) & (z + steps[0] >= 0)
    z, step = z[usable], steps[0][usable]
    for zero in (0.0, -0.0):
        for steps in [(zero,)] if STEPS[name] == 1 else [(zero, step), (step, zero)]:
            (got,), flags = observe(name, z, *steps)
            assert not got.any(), take((z, step), got != 0)
            assert flags == set()


@pytest.mark.parametrize(("name", "code"), loops(["logbarnesg_diff2"]))
def test_symmetric_in_its_steps(name, code):
    z, a, b = samples.mixture(name, code, 250)
    ties = samples.join(a.imag, a.real) if code in COMPLEX else -a  # as long as a, by any measure
    for other in (b, -a, a.conj(), ties):
        assert_same_bits(call(name, z, a, other), call(name, z, other, a), (z, a, other))


@every_loop
def test_whole_and_half_steps_among_the_poles_and_zeros(name, code):
    """Singular terms cancel in the limit, or leave an infinite real part."""
    halves = (-4, -2.5, -1, 0, 0.5, 1, 2, 3)
    rows = itertools.product(halves, *[(-3, -1, -0.5, 1, 1.5, 2, 4)] * STEPS[name])
    z, *steps = columns(
        [*rows, (-1000, 7, -2)[: STEPS[name] + 1], (-(2.0**70), 3, 5)[: STEPS[name] + 1]], code
    )
    for arguments in [(z, *steps), (z.conj(), *steps)][: 1 + (code in COMPLEX)]:
        terms = [Difference(name, point) for point in zip(*arguments, strict=True)]
        orders = np.array([f.singularity() for f in terms])
        on_cut = np.array([code in REAL and any(x < 0 for _, (x, _) in f.corners) for f in terms])
        finite = take(arguments, (orders == 0) & ~on_cut)
        assert_accurate(name, *finite)
        assert observe(name, *finite)[1] == set()
        for i in np.flatnonzero((orders != 0) | on_cut):
            (got,), flags = observe(name, *take(arguments, i))
            if on_cut[i]:
                assert np.isnan(got) and flags == {"invalid"}, take(arguments, i)
            else:
                assert got.real == -np.sign(orders[i]) * inf, take(arguments, i)
                assert np.isfinite(got.imag) and flags == {"divide"}, take(arguments, i)


@pytest.mark.parametrize(("name", "code"), loops(NAMES[:2], COMPLEX))
def test_between_two_poles_the_imaginary_part_is_zero(name, code):
    rows = itertools.product((-0.75, -6.75, -50.75, -3000.75), (0.5, 0.125, 1e-3, -1e-9, 1e-30))
    arguments = columns(rows, code)
    assert_accurate(name, *arguments)
    assert not evaluate(name, *arguments)[0].imag.any()


@pytest.mark.parametrize(("name", "code"), loops(NAMES[:2], COMPLEX))
def test_at_a_pole_the_imaginary_part_counts_those_passed(name, code):
    """ln Gamma loses pi at each pole to the right, and ln G gains pi times the order of each zero."""
    n, passed = np.array([[0, 3, 40, 40, 5000, 5000], [1, 2, 1, 3, 1, 70]])
    (got,) = evaluate(name, (-n).astype(code), (0.5 - passed).astype(code))
    half_turns = -passed if name == "loggamma_diff" else passed * (2 * n + passed + 1) // 2
    np.testing.assert_allclose(
        got.imag.astype(float), np.pi * half_turns, rtol=3e-7 if code == "F" else 1e-15
    )


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_the_imaginary_part_is_right_beside_an_infinite_real_part(name, code):
    """The real part overflows, or a term is on a pole. The imaginary part may be far below its terms."""
    top = np.finfo(code).max
    starts = (-7, -7.5, -7 + 1e-9j, -2.5 + 3j, 0, 3 + 1e-30j, -40_000, -(2.0**40))
    steps = (top / 2, top / 2**40, 2**20 * np.sqrt(top), top / 2 + 1j, 0.5, 1e-20j, 0.25 - 3j)
    arguments = columns(itertools.product(starts, *[steps] * STEPS[name]), code)
    (got,) = evaluate(name, *arguments)
    checked = np.flatnonzero(np.isinf(got.real) & np.isfinite(got.imag))
    assert len(checked) >= 10
    for i in checked[:: 1 + len(checked) // 40]:
        f = Difference(name, take(arguments, i))
        with ctx.workprec(2400):
            true = f.evaluate(0, f.z, f.steps).imag
        error = distance(got.imag[i], acb(true.mid()))
        assert error <= 4 * unit(true, code) + arb(2) ** -2000, take(arguments, i)


@pytest.mark.parametrize("code", COMPLEX)
def test_a_tiny_step_from_a_pole_leaves_a_tiny_imaginary_part(code):
    rows = [(-6, -13 + 17j, 2.0**-120), (-58, 2.0**-125, 1 - 1.5j), (-(2.0**92), -0.125 + 0.25j, 2.0**-105)]
    for point in zip(*columns(rows, code), strict=True):
        (got,), f = evaluate("logbarnesg_diff2", *point), Difference("logbarnesg_diff2", point)
        with ctx.workprec(1200):
            true = f.evaluate(0, f.z, f.steps).imag
        assert np.isinf(got.real) and distance(got.imag, acb(true)) <= 2 * unit(true, code), point
    (got,) = evaluate("logbarnesg_diff2", *np.array([-(2.0**79), 2.0**-55, 2.0**91], code))
    assert got.imag == 0, "the short step passes no pole"


def test_a_step_so_long_that_the_real_part_overflows():
    """G has zeros of orders 1 to 7 to the right of -7."""
    (got,) = evaluate("logbarnesg_diff", -7 + 0j, 1e300)
    assert got.real == inf and got.imag == pytest.approx(-28 * np.pi, rel=3e-16, abs=0)


def test_the_pochhammer_symbol_at_a_pole():
    assert np.exp(barnesg.loggamma_diff(-3 + 0j, 2)) == pytest.approx(6, rel=1e-15, abs=0)


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_a_sum_on_the_cut_takes_the_side_of_z(name, code):
    rows = [
        (2 + 1j, -4.5 - 1j, 0.25),
        (-2.25 + 1e-30j, -1e-30j, 1e-9),
        (complex(2, 0.0), complex(-4.5, -0.0), 1),
    ]
    arguments = columns(rows, code)[: STEPS[name] + 1]
    assert_accurate(name, *arguments)
    assert_accurate(name, *map(np.conj, arguments))
    assert_accurate(name, arguments[0][2:].conj(), *take(arguments[1:], np.s_[2:]))


@pytest.mark.parametrize(("name", "code"), loops(NAMES, REAL))
def test_the_sign_of_a_term_is_that_of_the_exact_sum(name, code):
    info = np.finfo(code)
    tiny = info.smallest_subnormal
    if STEPS[name] == 1:
        negative, positive = [(tiny, -2 * tiny), (-tiny, 1), (1, -1 - info.eps)], [(2 * tiny, -tiny)]
    else:
        negative = [(1, -1, -tiny), (1, -0.75, -0.5), (1, -2, 3), (info.max, -tiny, -info.max)]
        positive = [(1, -0.5, info.eps / 4 - 0.5), (1, -0.5, tiny)]
    for point in zip(*columns(negative, code), strict=True):
        (got,), flags = observe(name, *point)
        assert np.isnan(got) and flags == {"invalid"}, point
    assert_accurate(name, *columns(positive, code))


@every_loop
def test_beside_zeros_in_closed_form(name, code):
    info = np.finfo(code)
    near = [n + k * info.eps * n for n in (1, 2) for k in (-1, 0, 1)]
    rows = itertools.product(
        near, *[[*near[:3], 2, -1, info.eps - 1, info.eps, info.smallest_normal]] * STEPS[name]
    )
    arguments = columns(rows, code)
    assert_accurate(name, *take(arguments, samples.in_domain(name, *arguments)))


@pytest.mark.parametrize(
    ("name", "point"),
    [
        ("loggamma_diff", ("1 9.7e-3874", "-2.02 -1.24e-3873")),
        ("logbarnesg_diff", ("-6.222 6.16e-1096", "-2.886 -2.17e-1095")),
        ("logbarnesg_diff2", ("-13.88 -0", "1 -2.3e-2870", "3 1.2e-401")),
        ("logbarnesg_diff2", ("-42756.66 0", "2.3e-3287 2e-3287", "4.4e-1691 -2.2e-1691")),
        ("logbarnesg_diff2", ("-404168686803.66 0", "-9.7e-19 -1.4e-18", "-1.5e-19 3.6e-20")),
    ],
)
def test_the_least_imaginary_part_decides_the_side_of_the_cut(name, point):
    parts = np.fromstring(" ".join(point), np.longdouble, sep=" ")
    assert_accurate(name, *samples.join(parts[::2], parts[1::2])[:, None])


@pytest.mark.parametrize("code", COMPLEX)
def test_a_short_step_leaves_the_cut_that_a_long_one_reaches(code):
    assert_accurate(
        "logbarnesg_diff2", *columns([(-3.4e38 + 2.0**70 * 1j, 0.5 - 1j, -1e-45 - 2.0**70 * 1j)], code)
    )


def test_long_steps_from_beside_the_origin():
    """The ratio inside the second difference of ln z is small here, and the result cancels."""
    point = (
        0.0015196984924963704 - 0.0008588912076611229j,
        3.167724972530526,
        3.000290442981848 - 6.053453318509644e-05j,
    )
    assert_accurate("logbarnesg_diff2", *(z * (1 + np.arange(40) * 1e-9) for z in columns([point], "D")))


def test_the_shortest_subtracted_steps_where_the_series_begins():
    """The result is a hundredth of the terms here, so these need every bit that their bound claims."""
    z = 5.557296676474854 + np.arange(300) * 1e-9
    arguments = z, np.full_like(z, -0.015923674687869285)
    assert shares_of_bound("loggamma_diff", arguments, call("loggamma_diff", *arguments)).max() < 0.6


@every_loop
def test_extremes_of_the_format(name, code):
    arguments = samples.specials(name, code)
    assert_accurate(name, *take(take(arguments, samples.in_domain(name, *arguments)), np.s_[:50]))


@pytest.mark.parametrize(("name", "code"), loops(NAMES, REAL))
def test_real_infinities(name, code):
    if STEPS[name] == 1:
        limits = {(inf, 0.5): inf, (inf, -3): -inf, (2.5, inf): inf, (inf, inf): inf, (inf, 0): 0}
        none = [(2.5, -inf), (-inf, 1), (inf, -inf), (-inf, inf), (-1.5, inf)]
    else:
        limits = {(inf, 1, 2): inf, (inf, -1, 2): -inf, (inf, -1, -2): inf, (inf, 0, 2): 0, (3, inf, 0): 0}
        limits |= {(3, inf, 1): inf, (3, -1, inf): -inf, (3, inf, inf): inf, (inf, inf, inf): inf}
        none = [(3, -inf, 1), (3, inf, -inf), (-inf, 1, 1), (inf, -inf, 1), (3, inf, -4)]
    for point, expected in (limits | dict.fromkeys(none, nan)).items():
        (got,), flags = observe(name, *np.array(point, code))
        np.testing.assert_array_equal(got, expected, str(point))
        assert flags == ({"invalid"} if point in none else set()), point


@pytest.mark.parametrize(("name", "code"), loops(NAMES, COMPLEX))
def test_on_the_positive_axis_the_imaginary_part_is_zero(name, code):
    arguments = samples.ordinary(name, code.lower(), 3)
    (got,) = evaluate(name, *(x.astype(code) for x in arguments))
    assert not got.imag.any(), take(arguments, got.imag != 0)


def test_a_scalar_call_that_gcc_once_miscompiled(cpu_path):
    """Gamma has one sign at both points, so their difference is real."""
    assert call("loggamma_diff", -6.956918920417591 + 0j, 0.75 + 0j)[0].imag == 0


@pytest.mark.parametrize("code", "DG")
def test_a_huge_step_from_far_to_the_left(code):
    """One word cannot hold the whole part of such a corner, once z is moved to the origin."""
    points = [
        (-1.04e15 + 13.09j, -7.57 - 4.09j, 2.7e16 + 1.37e17j),
        (-3e17 + 0.3j, 2.6 + 0.1j, 3.1e17 + 0.2j),
    ]
    assert_accurate("logbarnesg_diff2", *columns(points, code))
