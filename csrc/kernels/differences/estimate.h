/* Unrounded values that carry a bound on their error, and an exponent that keeps them in range. */
#pragma once

#include "kernels/result.h"

/* value 2^exponent. The error is absolute, and has the same exponent. Its unit is the relative error that a
 * result may have: 2^-23, 2^-52 or 2^-94 by precision. The value is `carried`. */
typedef struct {
    xnum value;
    vec error, exponent;
} estimate;

#define BY_PRECISION(single, double_, extended) (SINGLE ? (single) : DOUBLE ? (double_) : (extended))

/* The error of a term of ordinary size that is computed as well as the precision can. */
#define FINE_ERROR BY_PRECISION(0x1p-13, 0x1p-8, 0x1p-8)

INLINE estimate estimated(xnum value, vec error) { return (estimate){x_carried(value), error, splat(0)}; }
INLINE xnum value_of(estimate e) { return x_received(e.value); }

INLINE estimate estimate_negated(estimate e) {
    e.value = x_neg(value_of(e));
    return e;
}

INLINE estimate estimate_choose(mask m, estimate yes, estimate no) {
    return (estimate){x_choose(m, value_of(yes), value_of(no)), blend(m, yes.error, no.error),
                      blend(m, yes.exponent, no.exponent)};
}

/* A double has room for any product of floats, and RANGED for anything. */
#define NEEDS_SCALING (!SINGLE && !RANGED)

/* Beyond 2^LEADING_BITS, the leading term of a series in z or 1/z is all that shows. So a number can be
 * brought back to there by a power of two, whose effect is known. These give its exponent, or 0. */
enum { LEADING_BITS = 200 };

INLINE vec excess_bits(vec size) {
    return NEEDS_SCALING ? vmax(exponent_of(size) - LEADING_BITS, splat(0)) : splat(0);
}

INLINE vec missing_bits(vec size, vec least) {
    return NEEDS_SCALING ? vmax(least - exponent_of(size), splat(0)) : splat(0);
}

/* a 2^k. */
KERNEL xnum x_scaled(xnum a, vec k) {
    return NEEDS_SCALING && !all(is(k, 0)) ? EACH_PART(a, words_scaled, k) : a;
}

KERNEL estimate with_exponent(estimate e, vec exponent) {
    vec factor = power_of_two(vmax(e.exponent - exponent, splat(-1000)));
    return (estimate){x_times(value_of(e), factor), e.error * factor, exponent};
}

KERNEL estimate estimate_sum(estimate a, estimate b) {
    vec exponent = vmax(a.exponent, b.exponent);
    if (NEEDS_SCALING && !all(equal(a.exponent, b.exponent))) {
        a = with_exponent(a, exponent), b = with_exponent(b, exponent);
    }
    return (estimate){x_add(value_of(a), value_of(b)), a.error + b.error, exponent};
}

INLINE estimate estimate_less(estimate a, estimate b) { return estimate_sum(a, estimate_negated(b)); }

/* Of a bound of 2, rounding leaves 3/2 of an eps, or 3/2 of an ulp, which may be half an eps. */
#define ERROR_MARGIN (IS_REAL ? 1.5 : 0.75)

/* The result, which is retried if its error is over `slack` times what the bound allows. */
KERNEL result result_of(estimate e, double slack) {
    result r = RANGED ? x_result(value_of(e)) : unless_lost(ERROR_MARGIN / slack, e.error, value_of(e));
    if (EXTENDED) r.exponent = e.exponent;
    if (DOUBLE) {
        xnum rounded = {exact(value(r.value.re)), IS_REAL ? number(0) : exact(value(r.value.im))};
        r.value = x_scaled(rounded, e.exponent);
    }
    return r;
}
