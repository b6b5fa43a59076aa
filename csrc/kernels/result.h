/* What a kernel gives. */
#pragma once

#include "arith/either.h"

typedef struct {
    cnum value;
    vec exponent;  /* the value is to be multiplied by 2^exponent; only EXTENDED has one */
    mask singular; /* here an infinite real part is exact, and raises divide rather than overflow */
    mask retry;    /* here the value is void, and the element goes on to the next list of regions */
    vec tail;      /* a third word of the real part, for a 128-bit result that has to be exact */
} result;

INLINE result scaled_result(cnum f, vec exponent) { return (result){.value = f, .exponent = exponent}; }
INLINE result complex_result(cnum f) { return scaled_result(f, splat(0)); }
INLINE result real_result(num f) { return complex_result((cnum){f, number(0)}); }
INLINE result nan_result(void) { return complex_result((cnum){number(NAN), number(NAN)}); }

INLINE num with_plain_zero(num a) {
    a.hi += 0.0;
    return a;
}

/* A part that is zero is +0, whatever sign the arithmetic gave it. */
INLINE result x_result(xnum f) { return complex_result(EACH_PART(f, with_plain_zero)); }

INLINE result retry_where(mask m, result r) {
    r.retry |= m;
    return r;
}

INLINE result retry_all(void) { return retry_where(all_lanes(), real_result(number(0))); }

INLINE result singular_where(mask m, result r) {
    r.singular |= m;
    return r;
}

INLINE num nan_where(mask m, num f) {
    f.hi = blend(m, splat(NAN), f.hi);
    return f;
}

/* Retries a result that is below this share of the size of its terms, whose errors would then show. */
INLINE result unless_lost(double share, vec size, xnum f) {
    return retry_where(~at_most(share * size, x_size(f)), x_result(f));
}

/* The same for a family whose EXTENDED results are always good enough. */
INLINE result unless_smaller(double share, vec size, xnum f) {
    return EXTENDED ? x_result(f) : unless_lost(share, size, f);
}
