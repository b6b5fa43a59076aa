/* What a kernel gives. */
#pragma once

#include "arith/complex.h"

typedef struct {
    cnum value;
    vec exponent;  /* the value is to be multiplied by 2^exponent; only EXTENDED has one */
    mask singular; /* here an infinite real part is exact, and raises divide rather than overflow */
    mask retry;    /* here the value is void, and the element goes to the next precision */
} result;

KERNEL result scaled_result(cnum f, vec exponent) { return (result){f, exponent, no_lanes(), no_lanes()}; }
KERNEL result complex_result(cnum f) { return scaled_result(f, splat(0)); }
KERNEL result real_result(num f) { return complex_result((cnum){f, number(0)}); }

KERNEL result retry_where(mask m, result r) {
    r.retry |= m;
    return r;
}

KERNEL result retry_all(void) { return retry_where(all_lanes(), real_result(number(0))); }

KERNEL result singular_where(mask m, result r) {
    r.singular |= m;
    return r;
}

KERNEL num nan_where(mask m, num f) {
    f.hi = blend(m, splat(NAN), f.hi);
    return f;
}
