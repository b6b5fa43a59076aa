/* Makes points for the extended kernels. A double-double has only a double's exponent range, so arguments
 * near or past its ends are scaled by powers of two, which point.h names. */
#pragma once

#include "formats/format.h"
#include "formats/wide.h"
#include "kernels/point.h"

/* The part of the real axis where a function is not real. */
typedef enum { CUT_NONE, CUT_LEFT /* x <= 0 */, CUT_RIGHT /* x > 1 */ } branch_cut;

enum {
    HUGE_EXPONENT = 120,    /* from here on the leading asymptotic term has 34 digits */
    TINY_EXPONENT = -600,   /* a smaller offset from a pole is scaled up to this */
    LINEAR_EXPONENT = -850, /* a smaller Im z is scaled up to this: its square is lost either way */
    ZERO_EXPONENT = -100000
};

INLINE vec magnitude_exponent(wide a) {
    return blend(is(a.hi, 0), splat(ZERO_EXPONENT), exponent_of(vabs(a.hi)) + a.exponent);
}

/* The distance of a from an integer, or at least whether that is 0. */
INLINE vec distance_from_integer(wide a) {
    vec first = fraction(a.hi), second = fraction(a.lo);
    vec found = blend(is(first, 0), blend(is(second, 0), fraction(a.tail), second), first);
    return blend(is(a.exponent, 0), found, pick(below(a.exponent, 0), 1, 0));
}

INLINE mask is_off_cut(branch_cut cut, wide x, mask huge) {
    if (cut == CUT_LEFT) return above(x.hi, 0);
    if (cut == CUT_NONE) return ~huge; /* an enormous Gamma or G overflows or vanishes in both parts */
    return below(x.hi, 0) | below(x.exponent, 0) | (~huge & at_least((1 - x.hi) - x.lo, 0));
}

/* Kept out of the way of the usual path. See `to_point`. */
static __attribute__((noinline, unused)) void scale_point(branch_cut cut, const wide z[2], point *p,
                                                          vec *im_exponent) {
    const vec zero = splat(0);
    wide x = z[0], y = z[1];
    mask finite = is_finite(x.hi) & is_finite(y.hi), on_axis = is(y.hi, 0);
    vec y_size = magnitude_exponent(y), size = vmax(magnitude_exponent(x), y_size);
    vec distance = distance_from_integer(x);
    mask above_pole = up_to(x.hi, 0) & is(distance, 0), regular = finite & ~(above_pole & on_axis);

    mask huge = finite & at_least(size, HUGE_EXPONENT), tiny = regular & below(size, TINY_EXPONENT);
    mask over_pole =
        cut == CUT_RIGHT ? no_lanes() : regular & ~huge & above_pole & below(y_size, TINY_EXPONENT);
    p->exponent = blend(huge, size - 1, zero);
    p->offset_exponent = blend(tiny | over_pole, blend(tiny, size, y_size) - TINY_EXPONENT, zero);
    p->huge_fraction = blend(huge, distance, zero);

    vec y_shift = p->exponent + p->offset_exponent, x_shift = blend(tiny, y_shift, p->exponent);
    mask scaled = finite & ~on_axis & ~(is(y_shift, 0) & is(y.exponent, 0));
    vec lift = blend(scaled, vmax(LINEAR_EXPONENT - (y_size - y_shift), zero), zero);
    *im_exponent = blend(is_off_cut(cut, x, huge), -lift, zero);

    vec ex = x.exponent - x_shift, ey = y.exponent - y_shift + lift;
    p->z = (cnum){pair(scale_by(x.hi, ex), scale_by(x.lo, ex)),
                  pair(scale_by(p->z.im.hi, ey), scale_by(p->z.im.lo, ey))};
    p->tail = blend(huge, zero, scale_by(x.tail, ex));
}

INLINE mask needs_no_scaling(wide a) {
    vec size = vabs(a.hi);
    return is(a.exponent, 0) & below(size, 0x1p120) & (at_least(size, 0x1p-600) | is(size, 0));
}

/* Folds z into the upper half-plane, and scales it. Im f is to be multiplied by 2^im_exponent, which undoes
 * the scaling of Im z where Im f is proportional to it. */
INLINE void to_point(int parts, branch_cut cut, const wide z[2], point *p, vec *im_exponent) {
    *p = plain_point((cnum){pair(z[0].hi, z[0].lo), magnitude(pair(z[1].hi, z[1].lo))}, parts == REAL);
    p->tail = z[0].tail, *im_exponent = splat(0);
    mask plain = parts == REAL ? needs_no_scaling(z[0]) : needs_no_scaling(z[0]) & needs_no_scaling(z[1]);
    if (!all(plain)) scale_point(cut, z, p, im_exponent);
}
