/* The regions of the upper half-plane that ln Gamma and ln G share, and the kernels that only differ in a
 * table or a sign. */
#pragma once

#include "kernels/huge.h"

KERNEL mask is_far(point p) {
    return at_least(vmax(p.z.re.hi, p.z.im.hi), STIRLING_FROM) & above(p.z.im.hi, 0) & is_moderate(p);
}

KERNEL mask is_in_half_plane(point p) { return at_least(p.z.re.hi, 0.5); }
KERNEL mask is_clear_of_axis(point p) { return at_least(p.z.im.hi, 0.5); }

KERNEL mask is_far_left(point p) { return up_to(p.z.re.hi, -STIRLING_FROM) & is_clear_of_axis(p); }

KERNEL mask is_near_1(point p) { return is_within(p, 1, ZERO_RADIUS); }
KERNEL mask is_near_2(point p) { return is_within(p, 2, ZERO_RADIUS); }
KERNEL mask is_near_3(point p) { return is_within(p, 3, ZERO_RADIUS); }

/* The Taylor series about a zero, with the zero factored out so that the error is relative. */
KERNEL result about_zero(point p, series quotient) {
    cnum d = offset(p), slope = c_polynomial(quotient, d), f = c_mul(d, slope);

    /* Straight above the zero, a low word can be subnormal. Scaling keeps it from being rounded alone. */
    mask underflows = is(d.re.hi, 0) & below(d.im.hi, 0x1p-900);
    if (DOUBLE && any(underflows)) {
        f.im = choose(underflows, exact(value(mul(times(d.im, splat(0x1p200)), slope.re)) * 0x1p-200), f.im);
    }
    return complex_result(f);
}

/* 0 - a, which unlike -a keeps +0. */
KERNEL num zero_minus(num a) { return pair(0 - a.hi, 0 - a.lo); }
