/* The regions that ln Gamma and ln G share, and the kernels that only differ in a table or a sign. */
#pragma once

#include "kernels/logarithms/huge.h"
#include "kernels/region.h"

/* The regions of real_axis.h, with the kernels of either function. */
#define POSITIVE_AXIS(f)                                                                                     \
    REGION(is_axis_far, f##_axis_far), REGION(is_axis_middle, f##_axis_middle),                              \
        REGION(is_axis_small, f##_axis_small)
#define NEGATIVE_AXIS(f) REGION(f##_is_far_on_cut, f##_cut_far), REGION(is_on_cut, f##_cut_near)

/* The kernels of the plane take these, and leave the axis to those of real_axis.h. */
INLINE mask is_off_axis(const arguments *in) { return above(im_z(in), 0) & is_moderate(in); }

INLINE mask is_far(const arguments *in) {
    return at_least(vmax(re_z(in), im_z(in)), STIRLING_FROM) & is_off_axis(in);
}
INLINE mask is_far_from_1(const arguments *in) {
    return at_least(vmax(re_z(in) - 1, im_z(in)), STIRLING_FROM) & is_off_axis(in);
}
INLINE mask is_near_1(const arguments *in) { return is_within(in, 1, ZERO_RADIUS) & is_off_axis(in); }
INLINE mask is_near_2(const arguments *in) { return is_within(in, 2, ZERO_RADIUS) & is_off_axis(in); }
INLINE mask is_near_3(const arguments *in) { return is_within(in, 3, ZERO_RADIUS) & is_off_axis(in); }
INLINE mask is_in_half_plane(const arguments *in) {
    return at_least(re_z(in), MIRROR_LINE) & is_off_axis(in);
}
INLINE mask is_clear_of_axis(const arguments *in) {
    return at_least(im_z(in), STRIP_HEIGHT) & is_off_axis(in);
}
INLINE mask is_far_left(const arguments *in) {
    return up_to(re_z(in), -STIRLING_FROM) & is_clear_of_axis(in);
}
INLINE mask is_near_axis(const arguments *in) { return ~is_tiny(in) & is_off_axis(in); }

/* The Taylor series about a zero, with the zero factored out so that the error is relative. */
KERNEL result about_zero(const arguments *in, series quotient) {
    cnum d = z_offset(in), slope = c_polynomial(quotient, d), f = c_mul(d, slope);

    /* Straight above the zero, a low word can be subnormal. Scaling keeps it from being rounded alone. */
    mask underflows = is(d.re.hi, 0) & below(d.im.hi, 0x1p-900);
    if (DOUBLE && any(underflows))
        f.im = choose(underflows, exact(value(mul(times(d.im, splat(0x1p200)), slope.re)) * 0x1p-200), f.im);
    return complex_result(f);
}

/* 0 - a, which unlike -a keeps +0. */
INLINE num zero_minus(num a) { return pair(0 - a.hi, 0 - a.lo); }
