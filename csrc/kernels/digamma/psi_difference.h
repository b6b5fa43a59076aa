/* psi(w1) - psi(w0) on the right, with the step w1 - w0 as a factor of every term, so that nothing cancels.
 * The corners are tight, and between 2^-200 and 2^200 in size. */
#pragma once

#include "kernels/shared/log_difference.h"

typedef struct {
    xnum corner[2], step;
} span;

/* A difference needs the slope of Stirling's series to be right too, which takes a little more room. */
#define SPAN_RADIUS (STIRLING_FROM + 1)

/* (p(y) - p(x)) / (y - x) for a small term p(x) = x s(x). Its even and odd powers go side by side. */
KERNEL xnum divided_difference(series s, xnum x, xnum y) {
    xnum xx = x_square(x), yy = x_square(y), zero = x_small_zero();
    xnum at_x = x_coarse(x_real(constant(s.terms[s.count - 1]))), slope = zero;
    xnum other_at_x = x_coarse(x_real(constant(s.terms[s.count - 2]))), other_slope = zero;
    UNROLL_TERMS for (int k = s.count - 3; k >= -1; k--) {
        xnum next_slope = x_mul_add(slope, yy, at_x);
        xnum next = x_mul_add_real(at_x, xx, coarse(k < 0 ? number(0) : constant(s.terms[k])));
        at_x = other_at_x, slope = other_slope, other_at_x = next, other_slope = next_slope;
    }
    return x_mul_add(x_add(x, y), x_mul_add(slope, y, other_slope), at_x);
}

/* By Stirling's series (DLMF 5.11.2), where neither corner needs a shift. */
KERNEL xnum span_by_stirling(span s) {
    xnum r0 = x_reciprocal(x_coarse(s.corner[0])), r1 = x_reciprocal(x_coarse(s.corner[1]));
    xnum bend = x_mul(x_add(r0, r1), divided_difference(PSI_SERIES, x_square(r0), x_square(r1)));
    xnum factor = x_add_real(x_neg(bend), coarse(number(0.5)));
    const vec sides[] = {x_side(s.corner[0], splat(1)), x_side(s.corner[1], splat(1))};
    return x_mul_add(x_mul(x_mul(s.step, r0), r1), factor, log_difference(1, s.corner, sides, s.step));
}

/* -1/w1 + 1/w0. */
KERNEL xnum reciprocal_difference(span s) {
    return x_mul(s.step, x_reciprocal(x_mul(s.corner[0], s.corner[1])));
}

KERNEL span span_plus(span s, vec k) {
    UNROLL for (int i = 0; i < 2; i++) s.corner[i].re = tight(add(s.corner[i].re, exact(k)));
    return s;
}

/* How many shifts take x + iy out of the series' circle. */
INLINE vec shifts_at(vec x, vec y) {
    vec room = vfma(-y, y, splat(SPAN_RADIUS * SPAN_RADIUS));
    return blend(above(room, 0), vmax(-vfloor(x - vsqrt(vabs(room))), splat(0)), splat(0));
}

KERNEL xnum span_by_shifts(span s) {
    vec shifts = vmax(shifts_at(leading(s.corner[0].re), leading(s.corner[0].im)),
                      shifts_at(leading(s.corner[1].re), leading(s.corner[1].im)));
    xnum sum = x_zero();
    for (double k = 0; any(above(shifts, k)); k++)
        sum = x_choose(above(shifts, k), x_add(sum, reciprocal_difference(span_plus(s, splat(k)))), sum);
    return x_add(sum, span_by_stirling(span_plus(s, shifts)));
}

#define HAS_SPAN_FIT (IS_REAL && !EXTENDED)

#if HAS_SPAN_FIT
/* For x > 0, psi(x) = ln(x + SPAN_LOG_SHIFT) - 1/x + g(t), where t = 2 SPAN_SCALE/(x + SPAN_SCALE) - 1. The
 * slope of g is under a hundredth of the whole, so one polynomial in plain doubles serves for all x. */
KERNEL xnum span_on_right(span s) {
    span raised = span_plus(s, splat(SPAN_LOG_SHIFT));
    xnum f = x_add(log_ratio(raised.corner[1], raised.corner[0], s.step), reciprocal_difference(s));
    vec u0 = 2 * SPAN_SCALE / (s.corner[0].re.hi + SPAN_SCALE),
        u1 = 2 * SPAN_SCALE / (s.corner[1].re.hi + SPAN_SCALE);
    xnum slope = divided_difference(SPAN_REMAINDER, x_real(rough(u0 - 1)), x_real(rough(u1 - 1)));
    return x_mul_add(x_scale(s.step, rough(u0 * u1)), slope, f);
}
#else
KERNEL xnum span_on_right(span s) { return span_by_shifts(s); }
#endif
