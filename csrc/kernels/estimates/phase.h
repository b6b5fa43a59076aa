/* Just off the axis, the phase of a sum of logarithms is a multiple of pi, plus each term's height times its
 * slope. A complex step needs that second part. But a term that is reflected has multiples of pi, whose
 * rounding drowns it even where they cancel. So there it is found by itself. */
#pragma once

#include "kernels/estimates/slopes.h"
#include "kernels/shared/stencil.h"

/* A point is low if its height is under this share of 1, and of its distance from a pole. */
#define LOW_SHARE 0x1p-14

/* The height times the slope, with a plain absolute error that is infinite unless the point is low. Straight
 * above a pole, the pole's term in ln Gamma is a quarter turn at any height, so only the rest counts. */
KERNEL estimate rise_at(which f, const point *p) {
    const xnum w = place_of(p);
    mask over_pole = f == GAMMA ? is_on_left(p) & is(p->offset.hi, 0) : no_lanes();
    vec room = blend(over_pole, splat(1), vmin(vabs(leading(room_at(p).re)), splat(1)));
    vec lift = missing_bits(room, splat(-LEADING_BITS)), share = vabs(leading(w.im)) / room;
    xnum d = x_scaled((xnum){choose(over_pole, number(0.5), received(p->offset)), w.im}, lift);
    num x = choose(below(vabs(leading(w.re)), 0.25) & ~over_pole, d.re, w.re);
    estimate slope = slope_on_real_line(f, (point[]){make_point(x_real(x), d.re, p->side)}, no_lanes());
    vec error = at_least_rounding(slope.error, x_size(value_of(slope)) + 1) * power_of_two(splat(-UNIT_BITS));
    vec cubic = share * share * share * (f == GAMMA ? splat(1) : x_size(w) + 1);
    mask low = below(share, LOW_SHARE) & below(x_size(w), 0x1p1000);
    return estimated(x_scale(value_of(slope), d.im),
                     blend(low, vfma(vabs(leading(d.im)), error, cubic), splat(INFINITY)));
}

/* The phase is replaced where it is over twice the rises' error from their sum, and so is the worse of the
 * two. The floor under that error is for heights that a double cannot hold. */
ROUTINE void mend_phase(which f, int count, const point terms[], unsigned subtracted, const mask *wanted,
                        estimate *log, vec *sign) {
    estimate sum = estimated(x_real(number(0)), splat(0x1p-990));
    for (int i = 0; i < count; i++) {
        estimate rise = rise_at(f, terms + i);
        sum = estimate_sum(sum, subtracted >> i & 1 ? estimate_negated(rise) : rise);
    }
    num phase = x_scaled(x_tight(value_of(*log)), log->exponent).im, rise = tight(value_of(sum).re);
    vec halves = splat(0);
    num turns = mul(phase, constant(ONE_OVER_TWO_PI));
    if (sign && !exponent_in(turns)) { /* with an exponent it is tiny, or has no fraction left */
        turns = fractional_part(turns), halves = vround(2 * value(turns));
        phase = mul(tight(sub(turns, exact(0.5 * halves))), constant(TWO_PI));
    }
    mask worse = *wanted & below(vabs(value(phase)), 1) & less(2 * sum.error, vabs(value(sub(phase, rise))));
    log->value.im = choose(worse, x_scaled(x_real(rise), -log->exponent).re, value_of(*log).im);
    if (sign) *sign = blend(worse & is(vabs(halves), 1), -*sign, *sign);
}

/* `log` is the sum of f over the terms, of which term i is subtracted if that bit is set. If only its
 * exponential is wanted, whole half turns may go from it into `sign`, which is otherwise NULL. */
KERNEL void keep_small_phase(which f, int count, const point terms[], unsigned subtracted, estimate *log,
                             vec *sign) {
    if (IS_REAL) return;
    vec highest = splat(0), leftmost = splat(1);
    EACH_BELOW (i, count) {
        highest = vmax(highest, vabs(leading(terms[i].w.im)));
        leftmost = vmin(leftmost, leading(terms[i].w.re));
    }
    const mask wanted = above(highest, 0) & below(highest, LOW_SHARE) & below(leftmost, 0.5);
    if (any(wanted)) mend_phase(f, count, terms, subtracted, &wanted, log, sign);
}

/* The same for a difference. */
FRAMED_KERNEL void keep_small_phase_of(which f, const stencil *s, estimate *difference) {
    point corners[4];
    EACH_CORNER (i, s) corners[i] = corner_point(s, i);
    keep_small_phase(f, 1 << s->order, corners, s->order == 1 ? 1 : 2 | 4, difference, NULL);
}
