/* For 1 <= n <= 20, psi^(n)(z) = (-1)^(n+1) F(z), where F(z) = n! (z^-(n+1) + (z + 1)^-(n+1) + ...).
 *
 * For x > 0, terms are summed until x or y reaches the order's own radius, and Stirling's series gives the
 * rest. For x <= 0, F(z) = (-1)^n F(1 - z) + P(z), where P is the same sum over all integers k:
 *
 *     y = 0                a polynomial in cot(pi x), whose terms have one sign
 *     y < 1/2 + n/16       the poles on either side: P(d) = F(d) - (-1)^n F(1 - d)
 *     above that           a rational function of q = e^(2 pi i z), with Eulerian numbers
 *
 * Arguments whose (n + 1)-th power, or that of their offset from a pole, passes 2^800 go to RANGED.
 */
#pragma once

#include "kernels/derivatives/domain.h"
#include "kernels/periodic.h"
#include "tables/orders.h"

INLINE bool is_order(int n) { return n >= 0 && n <= MAX_ORDER; }
INLINE double radius_for(int n) { return POLYGAMMA_RADII[n]; }

INLINE mask has_no_such_order(const arguments *in) { return is_order(in->order) ? no_lanes() : all_lanes(); }
INLINE mask is_among_poles(const arguments *in) { return below(im_z(in), 0.5 + in->order / 16.0); }

INLINE mask has_tame_power(const arguments *in) {
    return is_order(in->order) ? is_clear(in, POLYGAMMA_LIMITS[in->order]) : no_lanes();
}

INLINE mask is_right(const arguments *in) { return above(re_z(in), 0) & has_tame_power(in); }

INLINE mask is_right_and_far(const arguments *in) {
    return is_right(in) & at_least(vmax(re_z(in), im_z(in)), is_order(in->order) ? radius_for(in->order) : 0);
}

/* How many terms F has at x + iy before the series. */
INLINE vec terms_at(int n, vec x, vec y) {
    return vmax(-vfloor(-blend(below(y, radius_for(n)), radius_for(n) - x, splat(0))), splat(0));
}

INLINE vec terms_on_right(const arguments *in) { return terms_at(in->order, re_z(in), im_z(in)); }

/* Each form of P comes on top of the terms at the mirror image. */
INLINE vec terms_on_left(const arguments *in) {
    vec form = blend(x_is_on_axis(in->z), splat(0), pick(is_among_poles(in), 20, 10));
    return form + vmin(terms_at(in->order, 1 - re_z(in), im_z(in)), splat(9));
}

KERNEL result polygamma_special(const arguments *in) {
    bool odd = in->order % 2;
    double zero = odd ? 0.0 : -0.0;
    return special_value(
        in,
        (limits){odd ? INFINITY : -INFINITY, INFINITY, odd ? INFINITY : NAN, {zero, 0}, {0, 0}, {NAN, NAN}});
}

/* x^n for n >= 1, tight. */
KERNEL xnum x_power(xnum x, int n) {
    xnum power = x = x_carried(x);
    for (int bit = (1 << (31 - __builtin_clz((unsigned)n))) >> 1; bit; bit >>= 1) {
        power = x_square(power);
        if (n & bit) power = x_mul(power, x);
        if (!IS_REAL) power = x_tight(power); /* its parts cancel */
    }
    return IS_REAL ? x_tight(power) : power;
}

/* A value, and the least size of a result at which the error of this part of it is under an eps. */
typedef struct {
    xnum value;
    vec floor;
} part;

/* F(z) for Re z > -1, where z is tight. The series is w^-n ((n - 1)! + n!/2w + ...) (DLMF 5.15.8). */
KERNEL part pole_sum(int n, xnum z, vec shifts) {
    xnum sum = x_carried(x_real(number(0)));
    for (double k = 0; any(above(shifts, k)); k++) {
        xnum term = x_power(x_reciprocal(x_tight(x_plus(z, k))), n + 1);
        sum = x_choose(above(shifts, k), x_add(sum, term), sum);
    }
    xnum r = x_reciprocal(x_tight(x_add_real(z, exact(shifts)))), square = x_square(x_coarse(r));
    xnum factor = x_add_real(x_times(r, splat(0.5)), reciprocal(number(n)));
    xnum rest = x_mul(x_power(r, n), x_mul_add(square, x_series(POLYGAMMA_SERIES[n], square, true), factor));
    num factorial = constant(FACTORIALS[n]);
    return (part){x_scale(x_add(sum, rest), factorial), 0.25 * factorial.hi * x_size(rest)};
}

ROUTINE void find_pole_sum(int n, const xnum *z, part *f) {
    *f = pole_sum(n, x_received(*z), terms_at(n, leading(z->re), leading(z->im)));
}

INLINE part sum_from(int n, xnum z) {
    part f;
    xnum words = x_carried(z);
    find_pole_sum(n, &words, &f);
    return (part){x_received(f.value), f.floor};
}

/* (-1)^n F(1 - z). */
KERNEL part mirrored_sum(int n, xnum z) {
    part f = sum_from(n, x_tight((xnum){plus(neg(z.re), 1), z.im}));
    return (part){x_with_sign(x_on_side(f.value, splat(-1)), splat(n % 2 ? -1 : 1)), f.floor};
}

/* Past |t| = 1/4, the cotangent is a reciprocal, so that it keeps its digits down to the zero at 1/2. */
KERNEL num periodic_on_axis(int n, num t) {
    mask outer = above(vabs(value(t)), 0.25);
    num rest = tight(sub(exact(flip_sign(splat(0.5), t.hi)), t)),
        c = tight(cotangent(choose(outer, rest, t)));
    num other =
        choose(is(value(rest), 0), number(0), tight(mul(mul(constant(PI), constant(PI)), reciprocal(c))));
    c = choose(outer, other, c);
    num f = x_series(COTANGENT_DERIVATIVES[n], x_real(mul(c, c)), false).re;
    return n % 2 ? f : mul(f, c);
}

/* (-2 pi i)^(n+1) times the sum of k^n q^k over k >= 1 (DLMF 26.14.5). */
KERNEL part periodic_by_q(int n, cnum d) {
    xnum q = q_of(period_at(d));
    xnum ratio = x_scale(x_reciprocal(x_tight(x_plus(x_neg(q), 1))), constant(TWO_PI));
    xnum power = x_power(x_tight((xnum){ratio.im, neg(ratio.re)}), n + 1);
    xnum f = x_mul(x_tight(x_mul(q, x_series(EULERIAN[n], q, false))), power);
    return (part){f, 0.25 * x_size(f)};
}

KERNEL result polygamma_from(int n, part f) {
    return unless_smaller(1, f.floor, x_with_sign(f.value, splat(n % 2 ? 1 : -1)));
}

KERNEL result polygamma_right(const arguments *in) {
    return polygamma_from(in->order, sum_from(in->order, in->z));
}

KERNEL result polygamma_far(const arguments *in) {
    return polygamma_from(in->order, pole_sum(in->order, in->z, splat(0)));
}

KERNEL part choose_part(mask m, part yes, part no) {
    return (part){x_choose(m, yes.value, no.value), blend(m, yes.floor, no.floor)};
}

KERNEL result polygamma_left(const arguments *in) {
    int n = in->order;
    xnum d = z_offset(in);
    mask on_axis = x_is_on_axis(in->z), among_poles = is_among_poles(in) & ~on_axis;
    part periodic = {x_carried(x_real(number(0))), splat(0)};
    if (any(on_axis)) {
        periodic.value.re = periodic_on_axis(n, d.re);
        periodic.floor = 0.25 * x_size(periodic.value);
    }
    if (!IS_REAL && any(among_poles)) {
        /* With Re d >= 0 the two sums are mirror images at 1/2, where one of their parts cancels exactly. */
        vec sign = flip_sign(splat(1), d.re.hi);
        xnum folded = {magnitude(d.re), d.im};
        part right = sum_from(n, folded), left = mirrored_sum(n, folded);
        xnum f = x_with_sign(x_on_side(x_sub(right.value, left.value), sign), n % 2 ? splat(1) : sign);
        periodic = choose_part(among_poles, (part){f, right.floor + left.floor}, periodic);
    }
    if (!IS_REAL && !all(on_axis | among_poles)) {
        periodic = choose_part(on_axis | among_poles, periodic, periodic_by_q(n, d));
    }
    part mirrored = mirrored_sum(n, in->z);
    return polygamma_from(n, (part){x_add(mirrored.value, periodic.value), mirrored.floor + periodic.floor});
}

static const region polygamma_usual[] = {
    REGION(is_right_and_far, polygamma_far),
    REGION(is_right, polygamma_right, terms_on_right),
    REGION(has_tame_power, polygamma_left, terms_on_left),
};

static const region polygamma_rare[] = {
    REGION(has_no_such_order, undefined),
    REGION(is_pole_or_not_finite, polygamma_special),
};
