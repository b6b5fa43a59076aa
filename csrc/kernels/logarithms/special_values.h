/* ln Gamma and ln G at NaN, at infinity and at 0, -1, -2, ... */
#pragma once

#include "kernels/logarithms/split.h"

/* The real logarithms are undefined for x < 0 too. */
KERNEL mask is_special_or_negative(const arguments *in) {
    return ~(above(in->z.re.hi, 0) & is_finite(in->z.re.hi));
}

/* In DOUBLE a huge pole is retried, since its imaginary part may overflow. */
KERNEL mask is_special_complex(const arguments *in) {
    return ~x_is_finite(in->z) | (DOUBLE ? is_pole(in) & is_moderate(in) : is_pole(in));
}

KERNEL result special_real(const arguments *in, double at_minus_infinity, double at_negative,
                           double at_zero) {
    vec x = in->z.re.hi, f = blend(is(x, 0), splat(at_zero), x); /* +inf and NaN map to themselves */
    f = blend(below(x, 0), pick(is(x, -INFINITY), at_minus_infinity, at_negative), f);
    return singular_where(all_lanes(), real_result(exact(f)));
}

/* `at_pole` is the value where z is finite. With a = -inf for Gamma and +inf for G, the limits are
 * (inf, inf) to the right, (-inf, -a) upward and (a, a) to the left. */
KERNEL result special_complex(const arguments *in, result at_pole, double a) {
    vec x = in->z.re.hi;
    mask left = is(x, -INFINITY), upward = is(in->z.im.hi, INFINITY);
    mask undefined = x_is_nan(in->z) | (left & x_is_on_axis(in->z)) | (upward & is_infinite(x));
    vec re = blend(upward, splat(-INFINITY), pick(left, a, INFINITY));
    vec im = blend(upward, splat(-a), blend(left, splat(a), pick(x_is_on_axis(in->z), 0, INFINITY)));
    cnum limit = {nan_where(undefined, exact(re)), nan_where(undefined, exact(im))};
    at_pole.value = c_choose(~x_is_finite(in->z), limit, at_pole.value);
    return singular_where(all_lanes(), at_pole);
}
