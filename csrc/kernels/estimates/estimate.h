/* Unrounded values that carry a bound on their error, and an exponent that keeps them in range. */
#pragma once

#include "kernels/estimates/bounds.h"
#include "kernels/shared/scaled.h"

/* The number is value 2^exponent, and its error is at most error 2^(exponent - UNIT_BITS). So an error that
 * equals the size of the value is one eps. The value is `carried`. */
typedef struct {
    xnum value;
    vec error, exponent;
} estimate;

INLINE estimate estimated(xnum value, vec error) { return (estimate){x_carried(value), error, splat(0)}; }
INLINE xnum value_of(estimate e) { return x_received(e.value); }

/* The error, or the rounding of a number of this size if that is more. */
INLINE vec at_least_rounding(vec error, vec size) { return vmax(error, ROUNDING_ERROR * size); }

INLINE estimate estimate_negated(estimate e) { return (estimate){x_neg(value_of(e)), e.error, e.exponent}; }

INLINE estimate estimate_choose(mask m, estimate yes, estimate no) {
    return (estimate){x_choose(m, value_of(yes), value_of(no)), blend(m, yes.error, no.error),
                      blend(m, yes.exponent, no.exponent)};
}

/* The same number with a larger exponent. Once it is 2^1000 times too small to show, it shrinks no more. */
KERNEL estimate estimate_aligned(estimate e, vec exponent) {
    vec factor = power_of_two(vmax(e.exponent - exponent, splat(-1000)));
    return (estimate){x_times(value_of(e), factor),
                      vfma(e.error, factor, pick(below(factor, 1), UNDERFLOW_ERROR, 0)), exponent};
}

KERNEL estimate estimate_sum(estimate a, estimate b) {
    vec exponent = vmax(a.exponent, b.exponent);
    if (NEEDS_SCALING && !all(equal(a.exponent, b.exponent)))
        a = estimate_aligned(a, exponent), b = estimate_aligned(b, exponent);
    return (estimate){x_add(value_of(a), value_of(b)), a.error + b.error, exponent};
}

INLINE estimate estimate_less(estimate a, estimate b) { return estimate_sum(a, estimate_negated(b)); }

/* A result is kept if its size is at least ERROR_MARGIN times its error. The documented bound is 2 and the
 * last rounding takes 1/2, which leaves 3/2. This margin allows a complex result 4/3 of an eps, and a real
 * one 2/3 of an eps, which is at most 4/3 of an ulp. */
#define ERROR_MARGIN (IS_REAL ? 1.5 : 0.75)

/* The result, which is retried if it is too small beside its error. RANGED has nowhere to retry. */
KERNEL result result_of(estimate e) {
    result r = RANGED ? x_result(value_of(e)) : unless_lost(ERROR_MARGIN, e.error, value_of(e));
    return SINGLE ? r : result_scaled_by(r, e.exponent);
}

/* The same for the last method of a precision. RANGED has no more digits than EXTENDED, so it gets only what
 * has underflowed. That shows in an error not far above UNDERFLOW_ERROR. */
KERNEL result last_result_of(estimate e) {
    result r = result_of(e);
    if (EXTENDED) r.retry &= ~at_least(e.error, 0x1p-800);
    return r;
}

/* The real part is too large for a double. */
KERNEL mask overflows(estimate e) {
    mask is_scaled = NEEDS_SCALING ? above(e.exponent, 0) : no_lanes();
    if (!any(is_scaled)) return is_scaled;
    return is_scaled & at_least(exponent_of(vabs(value(value_of(e).re))) + e.exponent, 1023);
}

/* The imaginary part is too small beside the error to be trusted by itself, as it must be if the real part is
 * infinite. It may have cancelled, or have underflowed under the exponent that the parts share. A retry
 * helps, since RANGED gives each part its own exponent. */
INLINE mask has_doubtful_phase(estimate e) {
    return ~at_most(ERROR_MARGIN * e.error, vabs(value(value_of(e).im)));
}
