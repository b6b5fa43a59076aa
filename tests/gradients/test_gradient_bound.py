"""Every derivative up to the fourth is within 1e-13 (|g| + sum |x dg/dx|), against Arb."""

import itertools
import math

import numpy as np
import pytest
from flint import acb, ctx
from hard_points import hard_point, ordinary_point, structured_point
from taylor import EXPANSIONS, TOLERANCE, derivative, error_share, loops, may_be_nan, true_derivatives

import barnesg


def assert_within_bound(name, points, depth=4, relative=False):
    """Gives the number of points that were checked: those with no term on a pole."""
    known = [(x, true) for x in points if (true := true_derivatives(name, x, depth, relative))]
    columns = np.transpose([x for x, _ in known])
    for orders in known[0][1]:
        for got, (x, true) in zip(derivative(name, orders, *columns), known, strict=True):
            assert error_share(got, *true[orders]) <= 1, (x, orders, got, true[orders][0])
    return len(known)


@pytest.mark.parametrize(("name", "is_complex"), loops())
@pytest.mark.parametrize("sample", [ordinary_point, hard_point, structured_point])
def test_at_random(name, is_complex, sample):
    rng = np.random.default_rng(21)
    assert assert_within_bound(name, [sample(name, rng, is_complex) for _ in range(60)]) > 15


@pytest.mark.parametrize(("name", "is_complex"), loops())
def test_in_single_precision(name, is_complex):
    """The bound has 4 eps of a float in place of 1e-13."""
    rng, single = np.random.default_rng(3), np.finfo(np.float32)
    with np.errstate(all="ignore"):
        points = np.array([sample(name, rng, is_complex) for sample in [ordinary_point, hard_point] * 30])
        points = points.astype("fF"[is_complex])
    known = [
        (x, true) for x in points if np.isfinite(x).all() and (true := true_derivatives(name, x.tolist(), 2))
    ]
    assert len(known) > 25
    for orders in known[0][1]:
        found = derivative(name, orders, *np.transpose([x for x, _ in known]))
        assert found.dtype == points.dtype
        for got, (x, true) in zip(found, known, strict=True):
            g, allowed = true[orders]
            allowed = allowed * (4 * float(single.eps) / TOLERANCE) + float(single.smallest_subnormal)
            if not (np.isnan(got) and may_be_nan(name, orders, x)):
                assert error_share(got, g, allowed, float(single.max)) <= 1, (x, orders, got, g)


def far_out(name, point, k, bits):
    """The true derivatives where argument k is huge, and not whole."""
    with ctx.workprec(2 * bits):
        huge = (acb(2) ** bits + 0.25) * (1j if isinstance(point[k], complex) else 1)
    return true_derivatives(name, [huge if i == k else x for i, x in enumerate(point)], 2, relative=True)


@pytest.mark.parametrize("name", [name for name in EXPANSIONS if name not in ("dilog", "barnesg")])
def test_a_limit_at_infinity_is_right_or_nan(name):
    """Between 2^100 and 2^300, what has no finite limit grows by half at least."""
    count, checked = getattr(barnesg, name).nin, 0
    for k in range(1 if name == "multigammaln" else count):
        for others in itertools.product([-2.5, -0.75, 0.5, 1.0, 2.0, 2.5], repeat=count - 1):
            point = [*others[:k], math.inf, *others[k:]]
            near, far = far_out(name, point, k, 100), far_out(name, point, k, 300)
            for orders in far or []:
                got = derivative(name, orders, *point)
                first, last = near[orders][0].real, far[orders][0].real
                if np.isinf(got):
                    assert last * np.sign(got) > 1.5 * abs(first), (point, orders)
                elif not np.isnan(got):
                    assert abs(last - float(got)) < 1e-13 * max(abs(got), 1e-3), (point, orders)
                checked += not np.isnan(got)
    assert checked


@pytest.mark.parametrize("point", [(1e-14, 1e-14), (1e-4, 1.5e-4), (1e-30, 3e-7), (2e-9j, 1e-9 + 0j)])
def test_mixed_derivatives_of_beta_near_the_origin(point):
    assert assert_within_bound("beta", [point], relative=True) == 1


def test_both_sides_of_the_cut_of_dilog():
    points = [(complex(x, zero),) for x in (1.5, 4.7e8) for zero in (0.0, -0.0)]
    assert assert_within_bound("dilog", points, relative=True) == 4


REMAINDER_POINTS = [
    (x,) for x in (5e-324, 4e-309, 1e-70, 1e-55, 0.3, 30, 65535.9, 65536, 1e15, 1e150, 1.7e308)
]

# Each of these defeats a simpler formula. They are well conditioned, so the error is held to a share of |g|.
WELL_CONDITIONED = {
    "terms that underflow": ("barnesgln", [(1e155,), (1e300,), (1e80,)]),
    "a value that overflows": ("gamma", [(171.7,), (1e-70,), (-180.000001,)]),
    "a value that underflows": ("rgamma", [(180.0,), (5e-324,), (-170.0,)]),
    "beside a high zero": ("barnesg", [(-3 + 1e-90j,), (-4 + 1e-200j,), (-40 + 1e-30j,), (-150.5 + 0j,)]),
    "a sum that rounds to a pole": ("digamma_diff", [(-3.5, 0.5 + 1e-60j), (1e-20, -3.0 + 0j)]),
    "a sum far beyond the low word": (
        "digamma_diff",
        [(-314.6 - 1.6e-153j, -2.3e133), (-2.3 + 1e-9j, -1e300)],
    ),
    "the same in a count": ("multigammaln", [(0.7498 + 9e-27j, 4.8e202)]),
    "a sum that overflows": ("loggamma_diff", [(1.7e308, 1.7e308)]),
    "far left": ("loggamma_diff", [(-1e15 + 30j, 0.25), (-1e200 + 400j, 1e-3), (-1e30 + 1e3j, -2e3j)]),
    "across the cut": ("logbarnesg_diff2", [(-1e40 + 1e3j, -2e3j, 1e10), (-2.3 + 1e-200j, -2e-200j, 0.4)]),
    "across the cut at both ends of a long step": (
        "logbarnesg_diff2",
        [(-1.1e29 - 115j, -1.1e29 - 93j, 1 + 1.9e8j), (-1e60 + 400j, -3e70 + 1e5j, 0.3 - 1e9j)],
    ),
    "two tiny steps": (
        "logbarnesg_diff2",
        [(3.0, 1e-100, 1e-150), (1e-100, 1e-105, 1e-106), (1e9, 2e4, 3e4)],
    ),
    "a zero beside a pole": ("poch", [(1e-40, 1e-100), (1e-40, 1e-20), (-3 + 1e-40j, 1e-60j)]),
    "a huge base": ("poch", [(1e300, 0.5), (1e100, 4.5), (1e20, -1e-30)]),
    "a residue that is a polynomial": (
        "beta",
        [(1e-100, 2.5), (1e-30, 1e-200), (-1 + 2.0**-50, 0.3), (1e-9, 1e60), (1e-7, -2 + 1e-9)],
    ),
    "a tiny step beside such a pole": (
        "beta",
        [(-1 + 2.0**-k, q) for k in (25, 33, 40, 43) for q in (65535, 70000, 131073)],
    ),
    "two poles": (
        "beta",
        [
            (-5 + 3e-22j, -6 + 1e-22j),
            (1e-30, -5 + 1e-13j),
            (-3 + 2e-107j, 6e-53j),
            (-4 + 1e-40j, -1 + 1e-15j),
            (-2 + 8e-31j, -2.5e91 + 0.06j),
            (-1933966664 + 0.11j, -5 + 2e-243j),
        ],
    ),
    "a residue that hardly changes": (
        "beta",
        [(-3 + 2.0**-30, -(2.0**45) + 0.3), (-5 + 1e-20j, -1e40 + 0.3j), (-1e40 + 1e-25j, -5 + 1e-20j)],
    ),
    "the remainder of ln Gamma": ("gammaln_remainder", REMAINDER_POINTS),
    "the remainder of psi": ("digamma_remainder", REMAINDER_POINTS),
    "a count near its mean": (
        "poissonln",
        [(k, k + gap) for k in (7.0, 1023.0, 1e6, 1e12, 1e15) for gap in (-3, 0, 0.125, 1, 1e6)]
        + [(1e300, 1e300), (1.7e308, 1.7e308), (2.0**53, 2.0**53 + 2)],
    ),
    "a count far from its mean": (
        "poissonln",
        [(0, 3.5), (5e-324, 1e-5), (1e-300, 1e-150), (1e308, 5e-324), (-1 + 2.0**-53, 1.7e308), (3, 1e300)],
    ),
    "halves that cancel": ("multigammaln", [(2.6762e21 + 38j, 5.3525e21), (1e15 + 24j, 7e15 + 1)]),
    "a short step beside a long one": (
        "logbarnesg_diff2",
        [(-3.25, 1, -1e32), (0.25 + 0j, -1e40, 1), (-7.3, -2, -1e200), (-1e18 + 0.5j, 3, 0.25)],
    ),
    "a step that is nearly whole": (
        "loggamma_diff",
        [(-5078634.5 + 0j, -5 + 5e-34j), (-1e9 - 0.25, -1e10 + 1e-30j), (-40.3, 7 + 1e-25j)],
    ),
    "such a step from 1, where G has no zero": (
        "logbarnesg_diff2",
        [(-2 - 1.75j, 3 + 1.75j, -236895 + 2.5e-12j), (-2.25 + 1e-40j, 3.25, -50 + 1e-9j)],
    ),
    "a sum that rounds beside a pole": ("poch", [(-10.3, 0.3001), (-1000.1, 2.1000001), (-17.77, 0.123)]),
    "tiny arguments": ("binomln", [(1e-100, 3e-101), (1e300, 1e-5)]),
    "terms that cancel by reflection": ("binom", [(0.3, 1e15 + 0.5), (0.3, -1e15 + 0.5)]),
    "many terms": ("multigammaln", [(1e15, 1e15), (1e300, 1e10), (1e-300, 1), (500.001, 1001)]),
    "periodic parts that cancel": (
        "multigammaln",
        [(-1e60 + 10j, 2), (1e-7 - 20j, 1e217), (3.3 + 9j, 1e15 + 1)],
    ),
}


@pytest.mark.parametrize(("name", "points"), WELL_CONDITIONED.values(), ids=WELL_CONDITIONED)
def test_where_a_simpler_formula_fails(name, points):
    assert assert_within_bound(name, points, relative=True) == len(points)


@pytest.mark.parametrize(
    ("name", "point"),
    [
        ("poch", (-5.1 + 1e185j, -4e11 - 2e185j)),
        ("poch", (-8146182969.5 + 4e100j, -3.97 - 8e100j)),
        ("beta", (-5 + 1e185j, 1 + 3.3e185j)),
        ("beta", (1e100 + 1e185j, -1e100 + 1e185j)),
        ("binom", (2 + 1e300j, 0.5 + 3e300j)),
        ("poch", (-1e300, 0.5)),
        ("beta", (1e30j, 3e30j)),
        ("beta", (1e15j, 3e15j)),
    ],
)
def test_where_the_modulus_is_lost_in_its_terms_it_is_right_or_nan(name, point):
    """The bound is wide here, so the modulus is checked too."""
    for orders, (true, allowed) in true_derivatives(name, point, 2).items():
        got = derivative(name, orders, *point)
        if not (np.isnan(got) and may_be_nan(name, orders, point)):
            assert error_share(got, true, allowed) <= 1
            assert abs(got) == pytest.approx(float(abs(true).mid()), rel=0.5, abs=5e-324)


def test_where_a_residue_overflows():
    assert assert_within_bound("beta", [(-1131271324 - 1.1e-103j, -7.5e280 - 1.4e-11j)]) == 1


def test_tiny_steps_from_a_half_where_the_periodic_part_vanishes():
    points = [(-28855.5, -2.141503347473155e-12, 6.853359009029981e-18), (-1e7 - 0.5, 3.3e-10, 1.7e-17)]
    assert assert_within_bound("logbarnesg_diff2", points) == 2


@pytest.mark.parametrize("point", [(-3.5, 1, -1e32), (0.5 + 0j, -1e40, 1), (-2.5, 3, -1e300)])
def test_where_the_next_derivative_vanishes_at_a_half(point):
    assert assert_within_bound("logbarnesg_diff2", [point]) == 1


@pytest.mark.parametrize(
    "name",
    [
        "gamma",
        "rgamma",
        "barnesg",
        "barnesgln",
        "digamma_diff",
        "logbarnesg_diff",
        "binomln",
        "poch",
        "binom",
    ],
)
def test_on_a_pole_it_is_the_limit_in_the_first_argument(name):
    """Arb gives both sides, 2^-300 away. Where those are opposite infinities, only the pole 0 has a limit."""
    count, checked = getattr(barnesg, name).nin, 0
    for x, *rest in itertools.product(
        [-5.0, -2.0, 0.0, 3.0], *[[-3.0, 0.0, 1.0, 2.0, 2.5, 7.0]] * (count - 1)
    ):
        with ctx.workprec(400):
            sides = [acb(x) + sign * acb(2) ** -300 for sign in (1, -1)]
        above, below = (true_derivatives(name, [side, *rest], 3, relative=True) for side in sides)
        for orders in above or []:
            right, left = (float(side[orders][0].real) for side in (above, below))
            got, checked = derivative(name, orders, x, *rest), checked + 1
            if abs(right) < 1e60:
                assert got == pytest.approx(right, rel=1e-14, abs=1e-60), (x, rest, orders)
            else:
                assert got == right * math.inf or (np.isnan(got) and right * left < 0), (x, rest, orders)
    assert checked >= 12


@pytest.mark.parametrize("n", [-1 + 1e-12, -1 + 1e-4j, -1 + 1e-60j, -2 + 1e-60j])
def test_where_a_derivative_in_k_removes_the_pole_of_binom(n):
    assert assert_within_bound("binom", [(n, k) for k in (0, -7e-30, 1e-100, 1e-10, 1e-9)]) == 5


@pytest.mark.parametrize(
    ("name", "point", "depth"),
    [
        ("loggamma", (2.5,), 21),
        ("logbarnesg", (-2.3 + 0.5j,), 21),
        ("gamma", (0.7,), 21),
        ("rgamma", (-3.0,), 21),
        ("barnesg", (-5 + 1e-9j,), 21),
        ("dilog", (0.3 + 0.1j,), 21),
        ("dilog", (-0.2,), 21),
        ("loggamma_diff", (2.5, 0.6), 21),
        ("digamma_diff", (-2.3, 0.6), 20),
        ("poch", (-2.0, 0.3), 21),
        ("binom", (3.3, -1.0), 10),
        ("gammaln_remainder", (0.01,), 21),
        ("gammaln_remainder", (65000.0,), 21),
        ("digamma_remainder", (66000.0,), 20),
        ("poissonln", (3.0, 2.5), 21),
    ],
)
def test_as_deep_as_polygamma_goes(name, point, depth):
    assert assert_within_bound(name, [point], depth) == 1


@pytest.mark.parametrize("point", [(2.5, 1e-20), (-2.3, 1e-9)])
def test_a_tiny_step_at_the_last_order(point):
    """There is no next derivative to multiply the step by."""
    true, allowed = true_derivatives("loggamma_diff", point, 21)[21, 0]
    assert error_share(derivative("loggamma_diff", (21, 0), *point), true, allowed) <= 1


@pytest.mark.parametrize(
    ("name", "depth"), [("loggamma_diff", 4), ("loggamma_diff", 21), ("logbarnesg_diff2", 4)]
)
def test_on_the_left_at_every_height(name, depth):
    """The periodic part fades with the height: later if the point is far left, or the order is high."""
    steps = [1e-3 + 0j, 0.3 - 1e-5j][: getattr(barnesg, name).nin - 1]
    points = [(complex(x, y), *steps) for x in (-3.3, -31.7, -1e3, -1e12) for y in 1.3 ** np.arange(-4, 20)]
    assert assert_within_bound(name, points, depth, relative=depth == 4) == len(points)
