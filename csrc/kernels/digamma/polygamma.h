/* For 1 <= n <= 20, psi^(n)(z) = (-1)^(n+1) F(z), with F and P as in pole_sums.h. For x <= 0,
 * F(z) = (-1)^n F(1 - z) + P(z).
 *
 * Where the (n + 1)-th power of z, or of its offset from a pole, passes 2^800, floats and doubles are scaled,
 * and the wider formats go to RANGED. */
#pragma once

#include "kernels/digamma/pole_sums.h"
#include "kernels/shared/scaled.h"

INLINE bool is_order(int n) { return n >= 0 && n <= MAX_ORDER; }
INLINE mask has_no_such_order(const arguments *in) { return is_order(in->order) ? no_lanes() : all_lanes(); }

INLINE mask has_tame_power(const arguments *in) {
    return is_order(in->order) ? is_clear(in, POLYGAMMA_LIMITS[in->order]) : no_lanes();
}

INLINE mask is_right(const arguments *in) {
    return is_order(in->order) ? above(re_z(in), 0) & fits_within(in->z, POLYGAMMA_LIMITS[in->order])
                               : no_lanes();
}

INLINE mask is_right_and_far(const arguments *in) {
    return is_right(in) & at_least(vmax(re_z(in), im_z(in)), is_order(in->order) ? radius_for(in->order) : 0);
}

INLINE vec terms_on_right(const arguments *in) { return terms_at(in->order, re_z(in), im_z(in)); }

/* A key to sort by: the form of P, and then the number of terms at the mirror image. */
INLINE vec terms_on_left(const arguments *in) {
    vec form = blend(x_is_on_axis(in->z), splat(0), pick(is_among_poles(in->order, im_z(in)), 20, 10));
    return form + vmin(terms_at(in->order, 1 - re_z(in), im_z(in)), splat(9));
}

KERNEL result polygamma_special(const arguments *in) {
    const double sign = in->order % 2 ? 1 : -1, at_pole = sign > 0 ? INFINITY : NAN;
    return special_value(in, (limits){sign * INFINITY, INFINITY, at_pole, {sign * 0, 0}, {0, 0}, {NAN, NAN}});
}

INLINE xnum order_signed(int n, xnum f) { return x_with_sign(f, splat(n % 2 ? 1 : -1)); }

KERNEL result from_sum(int n, floored f) { return unless_smaller(1, f.floor, order_signed(n, f.value)); }

KERNEL result polygamma_by_fit(const arguments *in) {
    return real_result(order_signed(in->order, pole_sum(in->order, in->z).value).re);
}

KERNEL result polygamma_right(const arguments *in) { return from_sum(in->order, sum_from(in->order, in->z)); }

KERNEL result polygamma_far(const arguments *in) {
    return from_sum(in->order, sum_by_shifts(in->order, in->z, splat(0)));
}

KERNEL result polygamma_left(const arguments *in) {
    floored p = periodic_from(in->order, z_offset(in), no_lanes()), f = mirrored_sum(in->order, in->z);
    return from_sum(in->order, (floored){x_add(f.value, p.value), f.floor + p.floor});
}

/* The ends of the range. */

/* F(w) for a huge w on the right. */
KERNEL scaled huge_sum(int n, xnum w) {
    scaled r = scaled_reciprocal(w);
    xnum factor = stirling_factor(n, x_scaled_by(r.value, r.exponent));
    return (scaled){x_scale(x_mul(x_power(r.value, n), factor), constant(FACTORIALS[n])), n * r.exponent};
}

/* Far above the axis P is a multiple of q, so each step down by ln 2 / 2 pi doubles it. This takes such steps
 * until P cannot underflow, and gives the exponent that undoes them. */
enum { P_LOWERED_FROM = 50, P_LOST_FROM = 300 /* beside the least double */ };

KERNEL vec lower_offset(xnum *d) {
    vec y = vmin(d->im.hi, splat(P_LOST_FROM));
    vec steps = vround(vmax(y - (double)P_LOWERED_FROM, splat(0)) * (TWO_PI.hi / LN2.hi));
    d->im = tight(mul_add(exact(-steps), mul(constant(LN2), constant(ONE_OVER_TWO_PI)), exact(y)));
    return -steps;
}

KERNEL result polygamma_extreme(const arguments *in) {
    const int n = in->order;
    const double limit = POLYGAMMA_LIMITS[n];
    xnum d = z_offset(in);
    mask huge = at_least(x_size(in->z), limit), left = ~(huge & above(re_z(in), 0));
    mask beside_pole = left & below(x_size(d), 1 / limit);

    xnum w = x_choose(left, x_tight((xnum){plus(neg(in->z.re), 1), in->z.im}), in->z);
    scaled smooth = huge_sum(n, w), periodic = {floored_zero().value, splat(0)};
    if (!all(huge)) {
        smooth = (scaled){x_choose(huge, smooth.value, sum_from(n, w).value),
                          blend(huge, smooth.exponent, splat(0))};
    }
    smooth.value = x_with_sign(x_on_side(smooth.value, pick(left, -1, 1)), pick(left, n % 2 ? -1 : 1, 1));

    floored found = floored_zero();
    if (any(left)) {
        xnum lowered = d;
        if (!IS_REAL) periodic.exponent = blend(left, lower_offset(&lowered), splat(0));
        found = floored_choose(left, periodic_from(n, lowered, beside_pole), found),
        periodic.value = found.value;
    }
    vec own_exponent = periodic.exponent, exponent = share_exponent(&smooth, &periodic);
    vec floor =
        POLE_SUM_SHARE * x_size(smooth.value) + scaled_by(exact(found.floor), own_exponent - exponent).hi;
    result r = result_scaled_by(from_sum(n, (floored){x_add(smooth.value, periodic.value), floor}), exponent);
    if (!any(beside_pole)) return r;

    scaled inverse = scaled_reciprocal(d);
    xnum pole = order_signed(n, x_scale(x_power(inverse.value, n + 1), constant(FACTORIALS[n])));
    r.value = x_choose(beside_pole, with_pole(r.value, (scaled){pole, (n + 1) * inverse.exponent}), r.value);
    r.retry &= ~beside_pole;
    return r;
}

static const region polygamma_usual[] = {
#if HAS_POLE_SUM_FIT
    REGION(is_right, polygamma_by_fit),
    REGION(has_tame_power, polygamma_left),
#else
    REGION(is_right_and_far, polygamma_far),
    REGION(is_right, polygamma_right, terms_on_right),
    REGION(has_tame_power, polygamma_left, terms_on_left),
#endif
};

INLINE mask has_extreme_power(const arguments *in) { return ~has_tame_power(in); }

static const region polygamma_rare[] = {
    REGION(has_no_such_order, undefined),
    REGION(is_pole_or_not_finite, polygamma_special),
#if !EXTENDED
    REGION(has_extreme_power, polygamma_extreme),
#endif
};
