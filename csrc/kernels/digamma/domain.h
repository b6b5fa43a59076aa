/* Where the derivatives are singular, and their values there and at infinity. */
#pragma once

#include "kernels/region.h"

/* z is between 1/limit and `limit` in size, and at least 1/limit from every pole. RANGED has no limit. */
KERNEL mask is_clear(const arguments *in, double limit) {
    if (RANGED) return ~is_pole_or_not_finite(in);
    return fits_within(in->z, limit) & (above(re_z(in), 0) | at_least(x_size(z_offset(in)), 1 / limit));
}

/* A term of a result. Its error could break the bound of a result below `floor`, which is then retried. */
typedef struct {
    xnum value;
    vec floor;
} floored;

/* What tells the functions apart at their special values. */
typedef struct {
    double above_zero, below_zero, at_pole; /* for real input */
    double right[2], upward[2], left[2];    /* the limits at +inf + iy, x + i inf and -inf + iy, for y > 0 */
} limits;

KERNEL result special_value(const arguments *in, limits f) {
    vec x = re_z(in);
    mask right = is(x, INFINITY), left = is(x, -INFINITY), on_axis = x_is_on_axis(in->z);
    vec re, im = splat(0);
    if (IS_REAL) {
        re = pick(above(flip_sign(splat(1), x), 0), f.above_zero, f.below_zero);
        re = blend(is(x, 0), re, pick(right, f.right[0], f.at_pole));
    } else {
        mask upward = is(im_z(in), INFINITY);
        re = blend(upward, splat(f.upward[0]),
                   blend(left, splat(f.left[0]), pick(right, f.right[0], INFINITY)));
        im = blend(upward, splat(f.upward[1]), blend(on_axis, im, pick(left, f.left[1], f.right[1])));
        on_axis |= upward, left |= upward & right;
    }
    mask no_limit = x_is_nan(in->z) | (left & on_axis);
    cnum limit = {nan_where(no_limit, exact(re)), nan_where(no_limit, exact(im))};
    return singular_where(all_lanes(), complex_result(limit));
}
