/* Makes arguments for the kernels that take them as they are. */
#pragma once

#include "formats/format.h"
#include "formats/wide.h"
#include "kernels/arguments.h"

INLINE num to_num(wide a, num *tail) {
    *tail = exact(a.tail);
    if (!EXTENDED) return exact(a.hi);
#if RANGED
    *tail = rescale(*tail, (int)a.exponent);
    return rescale(pair(a.hi, a.lo), (int)a.exponent);
#else
    mask fits = is(a.exponent, 0);
    *tail = choose(fits, *tail, number(0));
    vec limit = flip_sign(pick(above(a.exponent, 0), 0x1p1000, 0x1p-1000), a.hi);
    return choose(fits, pair(a.hi, a.lo), exact(limit));
#endif
}

/* z, conjugated where the sign bit of `side` is set. */
INLINE void to_argument(int parts, const wide z[2], vec side, xnum *value, xnum *tail) {
    xnum a = {.real = parts == REAL}, rest = a;
    a.re = to_num(z[0], &rest.re), a.im = to_num(z[1], &rest.im);
    *value = x_on_side(a, side), *tail = x_on_side(rest, side);
}
