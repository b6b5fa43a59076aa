/* From the unrounded logarithm of a ratio to the result. */
#pragma once

#include "kernels/differences/estimate.h"
#include "kernels/logarithms/exponential.h"
#include "kernels/ratios/terms.h"

/* The exponential of this overflows, and its reciprocal rounds to 0. */
#define OUT_OF_RANGE BY_PRECISION(105, 746, 11440)

/* Whether the error leaves the result within its bound. That of a logarithm is a relative one in the value,
 * where the exponential and the rounding add up to 0.6 ulp, or to 3/4 of an eps. */
KERNEL mask is_good(form f, estimate log, mask real) {
    xnum l = value_of(log);
    if (f == LOGARITHM) return at_most(ERROR_MARGIN * log.error, x_size(l));
    vec one = NEEDS_SCALING ? power_of_two(clamp(-log.exponent, 1000)) : splat(1), re = value(l.re);
    vec doubt = log.error * BY_PRECISION(0x1p-19, 0x1p-48, 0x1p-90);
    mask out_of_range = above(vabs(re) - doubt - OUT_OF_RANGE * one, 0);
    if (IS_REAL) return out_of_range | at_most(log.error, 0.7 * one);
    vec size = blend(real, vabs(re), x_size(l));
    return (out_of_range & (real | below(re, 0))) |
           (at_most(log.error, 1.25 * vmax(one, size * (1.0 / 32))) & (out_of_range | at_most(doubt, one)));
}

/* EXTENDED has nowhere to turn for more digits. */
KERNEL result exponential_of(estimate log, vec sign, mask real) {
    xnum l = x_scaled(x_tight(value_of(log)), log.exponent);
    vec x = leading(l.re), exponent;
    num size = exp_split(choose(above(vabs(x), EXP_LIMIT), exact(clamp(x, EXP_LIMIT)), l.re), &exponent);
    cnum f = {times(size, sign), number(0)};
    if (!IS_REAL && !all(real)) {
        num phase = RANGED && any(below(vabs(leading(l.im)), 0x1p-200)) ? number(0) : l.im;
        f = c_choose(real, f, c_scale(direction(phase, at_least(exponent, OVERFLOW_EXPONENT)), tight(size)));
    }
    return retry_where(EXTENDED ? no_lanes() : ~is_good(VALUE, log, real), times_power_of_two(f, exponent));
}

/* Puts in the zeros and infinities. An infinite value has this sign. */
KERNEL result with_order(form f, vec order, vec sign, result found) {
    mask special = ~is(order, 0);
    if (!any(special)) return found;
    vec re = f == VALUE ? blend(below(order, 0), sign * INFINITY, splat(0)) : -order * INFINITY;
    found.value.re = choose(special, exact(re), found.value.re);
    if (f == VALUE && !IS_REAL) found.value.im = choose(special, number(0), found.value.im);
    found.retry &= ~special;
    return singular_where(special, found);
}

KERNEL result finished(form f, estimate log, nature is) {
    if (f == VALUE) return with_order(VALUE, is.order, splat(1), exponential_of(log, is.sign, is.real));
    return with_order(LOGARITHM, is.order, splat(1), result_of(log, EXTENDED ? 0x1p20 : 1));
}

/* A result as it crosses a call: DOUBLE rounds it. */
INLINE num rounded(num a) { return DOUBLE ? exact(value(a)) : a; }

INLINE result result_sent(result r) {
    r.value = EACH_PART(r.value, rounded);
    return r;
}

INLINE result result_taken(result r) {
    r.value = (cnum){taken(r.value.re), taken(r.value.im)};
    return r;
}
