/* The arguments that the differences can take as they stand, and those whose result needs no arithmetic. */
#pragma once

#include "kernels/shared/poles.h"

/* An argument is NaN, or the arguments are real and a corner is negative. */
KERNEL mask is_undefined(int order, const arguments *in) {
    mask nan = x_is_nan(in->z) | x_is_nan(in->a) | x_is_nan(in->b);
    if (!IS_REAL) return nan;
    stencil s;
    make_stencil(order, in, &s);
    return nan | (has_negative_corner(&s) & is_in_range(order, in)) | below(in->z.re.hi, 0) |
           (is_finite(in->z.re.hi) & (is(in->a.re.hi, -INFINITY) | is(in->b.re.hi, -INFINITY)));
}

INLINE mask stands_still(int order, const arguments *in) {
    return (x_is_zero(in->a) | x_is_zero(in->b)) & is_in_range(order, in);
}

INLINE result zero_difference(UNUSED const arguments *in) { return real_result(number(0)); }

/* Every corner is on the positive axis, and one or more is +inf. last_resort/infinity.h has other limits. */
KERNEL mask runs_along_axis(const arguments *in) {
    vec z = re_z(in), a = leading(in->a.re), b = leading(in->b.re);
    return x_is_on_axis(in->z) & x_is_on_axis(in->a) & x_is_on_axis(in->b) & above(z, 0) & above(z + a, 0) &
           above(z + b, 0) & (is(z, INFINITY) | is(a, INFINITY) | is(b, INFINITY));
}

/* psi, G'/G and (ln G)'' all rise to +inf, so the limit is infinite, with the sign of the steps' product. */
KERNEL result limit_along_axis(int order, const arguments *in) {
    vec a = in->a.re.hi, b = in->b.re.hi, sign = order == 1 ? a : flip_sign(a, b);
    return real_result(exact(blend(is(a, 0) | is(b, 0), splat(0), flip_sign(splat(INFINITY), sign))));
}
