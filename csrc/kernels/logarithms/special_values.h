/* ln Gamma and ln G at NaN, at infinity and at 0, -1, -2, ... */
#pragma once

#include "kernels/point.h"

KERNEL mask is_special_real(point p) { return is_not_finite(p) | is_pole(p); }

/* The real logarithms are undefined for x < 0 too. */
KERNEL mask is_special_or_negative(point p) { return ~(above(p.z.re.hi, 0) & is_finite(p.z.re.hi)); }

/* In DOUBLE a huge pole is retried, since its imaginary part may overflow. */
KERNEL mask is_special_complex(point p) {
    return is_not_finite(p) | (DOUBLE ? is_pole(p) & is_moderate(p) : is_pole(p));
}

KERNEL result special_real(point p, double at_minus_infinity, double at_negative, double at_zero) {
    vec x = p.z.re.hi, f = blend(is(x, 0), splat(at_zero), x); /* +inf and NaN map to themselves */
    f = blend(below(x, 0), pick(is(x, -INFINITY), at_minus_infinity, at_negative), f);
    return singular_where(all_lanes(), real_result(exact(f)));
}

/* `at_pole` is the value where z is finite. With a = -inf for Gamma and +inf for G, the limits are
 * (inf, inf) to the right, (-inf, -a) upward and (a, a) to the left. */
KERNEL result special_complex(point p, result at_pole, double a) {
    vec x = p.z.re.hi;
    mask left = is(x, -INFINITY), upward = is(p.z.im.hi, INFINITY);
    mask undefined = has_nan(p) | (left & is_on_axis(p)) | (upward & is_infinite(x));
    vec re = blend(upward, splat(-INFINITY), pick(left, a, INFINITY));
    vec im = blend(upward, splat(-a), blend(left, splat(a), pick(is_on_axis(p), 0, INFINITY)));
    cnum limit = {nan_where(undefined, exact(re)), nan_where(undefined, exact(im))};
    at_pole.value = c_choose(is_not_finite(p), limit, at_pole.value);
    return singular_where(all_lanes(), at_pole);
}
