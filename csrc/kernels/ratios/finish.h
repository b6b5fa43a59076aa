/* From the unrounded logarithm of a ratio to the result. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/logarithms/exponential.h"
#include "kernels/ratios/terms.h"

/* The exponential of this overflows, and its reciprocal rounds to 0. */
#define OUT_OF_RANGE BY_PRECISION(105, 746, 11440)

/* Many times the error of a logarithm, as a plain number with the same exponent. */
INLINE vec doubt_of(estimate log) { return log.error * BY_PRECISION(0x1p-19, 0x1p-48, 0x1p-90); }

INLINE vec unit_of(estimate log) {
    return NEEDS_SCALING ? power_of_two(clamp(-log.exponent, 1000)) : splat(1);
}

INLINE mask is_out_of_range(estimate log) {
    return above(vabs(value(value_of(log).re)) - doubt_of(log) - OUT_OF_RANGE * unit_of(log), 0);
}

/* Beside an enormous phase the real part can cancel, and an error near 1 in it would be fatal. */
INLINE mask has_modulus(estimate log) { return is_out_of_range(log) | at_most(doubt_of(log), unit_of(log)); }

/* Whether the error leaves the result within its bound. That of a logarithm is a relative one in the value,
 * where the exponential and the rounding add up to 0.6 ulp, or to 3/4 of an eps. */
KERNEL mask is_good(form f, estimate log, mask real) {
    xnum l = value_of(log);
    if (f == LOGARITHM) return at_most(ERROR_MARGIN * log.error, x_size(l));
    if (IS_REAL) return is_out_of_range(log) | at_most(log.error, 0.7 * unit_of(log));
    vec re = value(l.re), size = blend(real, vabs(re), x_size(l));
    return (is_out_of_range(log) & (real | below(re, 0))) |
           (at_most(log.error, 1.25 * vmax(unit_of(log), size * (1.0 / 32))) & has_modulus(log));
}

/* RANGED has no more digits than EXTENDED, but it has huge.h. */
INLINE mask needs_retry(estimate log, mask real) {
    return RANGED ? no_lanes() : EXTENDED ? ~real & ~has_modulus(log) : ~is_good(VALUE, log, real);
}

KERNEL result exponential_of(estimate log, vec sign, mask real) {
    xnum l = x_scaled(x_tight(value_of(log)), log.exponent);
    vec x = leading(l.re), exponent;
    num size = exp_split(choose(above(vabs(x), EXP_LIMIT), exact(clamp(x, EXP_LIMIT)), l.re), &exponent);
    cnum f = {times(size, sign), number(0)};
    if (!IS_REAL && !all(real)) {
        num phase = RANGED && any(below(vabs(leading(l.im)), 0x1p-200)) ? number(0) : l.im;
        f = c_choose(real, f, c_scale(direction(phase, at_least(exponent, OVERFLOW_EXPONENT)), tight(size)));
    }
    return retry_where(needs_retry(log, real), times_power_of_two(f, exponent));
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
    result found = result_of(log, 1);
    if (EXTENDED) found.retry &= ~at_least(log.error, 0x1p-800); /* only what has underflowed can gain */
    return with_order(LOGARITHM, is.order, splat(1), found);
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
