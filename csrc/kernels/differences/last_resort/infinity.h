/* The limits of a difference at infinite arguments, in RANGED.
 *
 * Each infinity is replaced by a number far beyond every format, and then by its square. A part of the result
 * that moves between the two has no finite limit. There is no limit at all if an argument is infinite in both
 * parts, if two run different ways, if a corner runs along the cut, or if z runs left and the part that comes
 * from the poles neither cancels nor is outgrown by the rest. */
#pragma once

#include "kernels/differences/last_resort/anywhere.h"

#if RANGED

enum { BEYOND_ALL = 60000 }; /* as a binary exponent */

KERNEL num standing_in(num a, int exponent) {
    return isinf(a.hi) ? times_two_to(number(flip_sign(1, a.hi)), exponent) : a;
}

KERNEL arguments with_stand_ins(const arguments *in, int exponent) {
    arguments far = *in;
    far.z = EACH_PART(in->z, standing_in, exponent);
    far.a = EACH_PART(in->a, standing_in, exponent), far.b = EACH_PART(in->b, standing_in, exponent);
    return far;
}

ROUTINE bool has_limit(which f, int order, const arguments *in) {
    int directions = 0;
    const xnum given[] = {in->z, in->a, in->b};
    for (int k = 0; k <= order; k++) {
        vec x = given[k].re.hi, y = given[k].im.hi;
        directions |= (x == INFINITY) | (y == INFINITY) << 1 | (y == -INFINITY) << 2 | (x == -INFINITY) << 3;
    }
    if (directions & (directions - 1)) return false;
    stencil s;
    arguments far = with_stand_ins(in, BEYOND_ALL);
    make_stencil(order, &far, &s);
    EACH_CORNER (i, &s) {
        if (s.corner[i].re.hi < 0 && exponent_in(s.corner[i].re) > BEYOND_ALL / 2 && s.corner[i].im.hi == 0)
            return false;
    }
    if (in->z.re.hi != -INFINITY || (f == BARNES && order == 1)) return true;
    xnum a = s.step[0], b = s.step[1];
    if (any(x_is_zero(offset_of(a)) | x_is_zero(offset_of(b)))) return true;
    return order == 1 && a.re.hi != 0 && a.im.hi != 0;
}

/* A part has moved if it has changed by more than its rounding errors and the least long double. */
KERNEL num limit_of(num nearer, num further) {
    num change = sub(further, nearer),
        noise = add(times(magnitude(nearer), 0x1p-80), times_two_to(number(1), -17000));
    return sub(magnitude(change), noise).hi > 0 ? number(flip_sign(INFINITY, change.hi)) : further;
}

ROUTINE xnum difference_at_infinity(which f, int order, const arguments *in) {
    xnum no_limit = {number(NAN), number(NAN)};
    bool stands_still = any(x_is_zero(in->a) | x_is_zero(in->b));
    if (!stands_still && !has_limit(f, order, in)) return no_limit;
    arguments far = with_stand_ins(in, BEYOND_ALL), farther = with_stand_ins(in, 2 * BEYOND_ALL);
    limit_in_z near = difference_anywhere(f, order, &far), further = difference_anywhere(f, order, &farther);
    xnum limit = {limit_of(near.value.re, further.value.re), limit_of(near.value.im, further.value.im)};
    if (further.infinity != 0)
        limit.re = number((isinf(limit.re.hi) ? limit.re.hi : 0) + further.infinity * INFINITY);
    return isnan(limit.re.hi) ? no_limit : limit;
}

ROUTINE result last_resort(which f, int order, const arguments *in) {
    if (!any(x_is_finite(in->z) & x_is_finite(in->a) & x_is_finite(in->b)))
        return x_result(difference_at_infinity(f, order, in));
    limit_in_z found = difference_anywhere(f, order, in);
    if (found.infinity != 0) found.value.re = number(found.infinity * INFINITY);
    return singular_where(found.infinity != 0, x_result(found.value));
}

#endif
