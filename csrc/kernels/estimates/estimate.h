/* Unrounded values that carry a bound on their error, and an exponent that keeps them in range. */
#pragma once

#include "kernels/shared/scaled.h"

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

KERNEL estimate estimate_aligned(estimate e, vec exponent) {
    vec factor = power_of_two(vmax(e.exponent - exponent, splat(-1000)));
    return (estimate){x_times(value_of(e), factor), e.error * factor, exponent};
}

KERNEL estimate estimate_sum(estimate a, estimate b) {
    vec exponent = vmax(a.exponent, b.exponent);
    if (NEEDS_SCALING && !all(equal(a.exponent, b.exponent))) {
        a = estimate_aligned(a, exponent), b = estimate_aligned(b, exponent);
    }
    return (estimate){x_add(value_of(a), value_of(b)), a.error + b.error, exponent};
}

INLINE estimate estimate_less(estimate a, estimate b) { return estimate_sum(a, estimate_negated(b)); }

/* Of a bound of 2, rounding leaves 3/2 of an eps, or 3/2 of an ulp, which may be half an eps. */
#define ERROR_MARGIN (IS_REAL ? 1.5 : 0.75)

/* The result, which is retried if its error is over `slack` times what the bound allows. */
KERNEL result result_of(estimate e, double slack) {
    result r = RANGED ? x_result(value_of(e)) : unless_lost(ERROR_MARGIN / slack, e.error, value_of(e));
    return SINGLE ? r : result_scaled_by(r, e.exponent);
}
