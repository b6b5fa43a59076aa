/* Where the derivatives are singular, and their values there and at infinity. */
#pragma once

#include "kernels/arguments.h"

#define Z(in) (in).value[0]

/* z minus the nearest integer. */
KERNEL xnum offset_of(arguments in) {
    return (xnum){offset_from_integer(Z(in).re, in.tail[0].re), Z(in).im, Z(in).real};
}

INLINE vec x_of(arguments in) { return leading(Z(in).re); }
INLINE vec y_of(arguments in) { return leading(Z(in).im); }

/* Not finite, or one of 0, -1, -2, ... */
KERNEL mask is_special(arguments in) {
    return ~x_is_finite(Z(in)) | (up_to(x_of(in), 0) & x_is_zero(offset_of(in)));
}

/* Neither z nor, on the left, its offset from a pole is too large or small for a power that is below `limit`
 * in the numbers of this precision. RANGED has no limit. */
KERNEL mask is_clear(arguments in, double limit) {
    if (RANGED) return ~is_special(in);
    return fits_within(Z(in), limit) & (above(x_of(in), 0) | at_least(x_size(offset_of(in)), 1 / limit));
}

/* Only the special values are RARE. */
KERNEL mask is_usual(arguments in) {
    if (Z(in).real) return above(vabs(fraction(x_of(in))), 0);
    return above(y_of(in), 0) & x_is_finite(Z(in));
}

/* What tells the functions apart at their special values. */
typedef struct {
    double above_zero, below_zero, at_pole; /* for real input */
    double right[2], upward[2], left[2];    /* the limits at +inf + iy, x + i inf and -inf + iy, for y > 0 */
} limits;

KERNEL result special_value(arguments in, limits f) {
    vec x = x_of(in);
    mask right = is(x, INFINITY), left = is(x, -INFINITY), on_axis = x_is_on_axis(Z(in));
    vec re, im = splat(0);
    if (Z(in).real) {
        re = pick(above(flip_sign(splat(1), x), 0), f.above_zero, f.below_zero);
        re = blend(is(x, 0), re, pick(right, f.right[0], f.at_pole));
    } else {
        mask upward = is(y_of(in), INFINITY);
        re = blend(upward, splat(f.upward[0]),
                   blend(left, splat(f.left[0]), pick(right, f.right[0], INFINITY)));
        im = blend(upward, splat(f.upward[1]), blend(on_axis, im, pick(left, f.left[1], f.right[1])));
        on_axis |= upward, left |= upward & right;
    }
    mask no_limit = x_has_nan(Z(in)) | (left & on_axis);
    cnum limit = {nan_where(no_limit, exact(re)), nan_where(no_limit, exact(im))};
    return singular_where(all_lanes(), complex_result(limit));
}
