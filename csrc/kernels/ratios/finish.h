/* From the unrounded logarithm of a ratio to the result. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/logarithms/exponential.h"
#include "kernels/ratios/terms.h"

/* Past this logarithm a value overflows, and its reciprocal rounds to 0, in all the precision's formats. */
#define OUT_OF_RANGE BY_PRECISION(105, 746, 11440)

/* Sixteen times the error of a logarithm, and 1, as plain numbers on the scale of its value. */
INLINE vec doubt_of(estimate log) { return log.error * power_of_two(splat(4 - UNIT_BITS)); }

INLINE vec unit_of(estimate log) {
    return NEEDS_SCALING ? power_of_two(clamp(-log.exponent, 1000)) : splat(1);
}

INLINE mask is_out_of_range(estimate log) {
    return above(vabs(value(value_of(log).re)) - doubt_of(log) - OUT_OF_RANGE * unit_of(log), 0);
}

/* Whether the modulus of the value is roughly right. Beside an enormous phase the bound allows the logarithm
 * an error of over 1, but its real part may have cancelled to less than that. */
INLINE mask has_modulus(estimate log) { return is_out_of_range(log) | at_most(doubt_of(log), unit_of(log)); }

/* An error in the logarithm becomes a relative one in the value. Of the documented 2 ulps or 2 eps, the
 * exponential and the last rounding take 0.6 ulp or 0.75 eps. These are what is left, in eps, of which an ulp
 * may be only half. */
#define REAL_VALUE_LIMIT 0.7
#define COMPLEX_VALUE_LIMIT 1.25

/* The documented bound of a complex value grows as max(1, |ln f| / 32). */
#define PHASE_ALLOWANCE (1.0 / 32)

/* Whether the error of the logarithm leaves the result within its bound. */
KERNEL mask is_good(form f, estimate log, mask real) {
    xnum l = value_of(log);
    if (f == LOGARITHM) return at_most(ERROR_MARGIN * log.error, x_size(l));
    if (IS_REAL) return is_out_of_range(log) | at_most(log.error, REAL_VALUE_LIMIT * unit_of(log));
    vec re = value(l.re), size = blend(real, vabs(re), x_size(l));
    return (is_out_of_range(log) & (real | below(re, 0))) |
           (at_most(log.error, COMPLEX_VALUE_LIMIT * vmax(unit_of(log), size * PHASE_ALLOWANCE)) &
            has_modulus(log));
}

/* RANGED has no more digits than EXTENDED, so it gets only the values whose modulus is lost, for huge.h. */
INLINE mask needs_retry(estimate log, mask real) {
    return RANGED ? no_lanes() : EXTENDED ? ~real & ~has_modulus(log) : ~is_good(VALUE, log, real);
}

/* The value is multiplied by this sign. In the `real` lanes the phase is ignored. */
KERNEL result exponential_of(estimate log, vec sign, mask real) {
    xnum l = x_scaled(x_tight(value_of(log)), log.exponent);
    vec x = leading(l.re), exponent;
    num size = exp_split(choose(above(vabs(x), EXP_LIMIT), exact(clamp(x, EXP_LIMIT)), l.re), &exponent);
    cnum f = {times(size, sign), number(0)};
    if (!IS_REAL && !all(real)) {
        num phase = RANGED && any(below(vabs(leading(l.im)), 0x1p-200)) ? number(0) : l.im;
        f = c_choose(real, f, c_scale(direction(phase, at_least(exponent, OVERFLOW_EXPONENT)), tight(f.re)));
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
    result found = last_result_of(log);
    if (!IS_REAL) found.retry |= overflows(log) & has_doubtful_phase(log);
    return with_order(LOGARITHM, is.order, splat(1), found);
}

/* A result is rounded before it crosses a call, so that DOUBLE knows its kind after it: one exact word. */
INLINE result result_sent(result r) {
    if (DOUBLE) r.value = EACH_PART(r.value, in_one_word);
    return r;
}

INLINE result result_taken(result r) {
    r.value = (cnum){taken(r.value.re), taken(r.value.im)};
    return r;
}
