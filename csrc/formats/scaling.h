/* Makes the kernels' arguments from numbers of any format. A double-double has only a double's exponent
 * range, so those near or past its ends are either scaled by powers of two, or marked for RANGED. */
#pragma once

#include "formats/wide.h"
#include "kernels/arguments.h"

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

/* Kept out of the way of the usual path. See `set_scaled`. */
ROUTINE void scale_extreme(branch_cut cut, const wide z[2], arguments *in, vec *im_exponent) {
    scaling *s = &in->scale;
    const vec zero = splat(0);
    wide x = z[0], y = z[1];
    mask finite = is_finite(x.hi) & is_finite(y.hi), on_axis = is(y.hi, 0);
    vec y_size = magnitude_exponent(y), size = vmax(magnitude_exponent(x), y_size);
    vec distance = distance_from_integer(x);
    mask above_pole = up_to(x.hi, 0) & is(distance, 0), regular = finite & ~(above_pole & on_axis);

    mask huge = finite & at_least(size, HUGE_EXPONENT), tiny = regular & below(size, TINY_EXPONENT);
    mask over_pole =
        cut == CUT_RIGHT ? no_lanes() : regular & ~huge & above_pole & below(y_size, TINY_EXPONENT);
    s->exponent = blend(huge, size - 1, zero);
    s->offset_exponent = blend(tiny | over_pole, blend(tiny, size, y_size) - TINY_EXPONENT, zero);
    s->huge_fraction = blend(huge, distance, zero);

    vec y_shift = s->exponent + s->offset_exponent, x_shift = blend(tiny, y_shift, s->exponent);
    mask scaled = finite & ~on_axis & ~(is(y_shift, 0) & is(y.exponent, 0));
    vec lift = blend(scaled, vmax(LINEAR_EXPONENT - (y_size - y_shift), zero), zero);
    *im_exponent = blend(is_off_cut(cut, x, huge), -lift, zero);

    vec ex = x.exponent - x_shift, ey = y.exponent - y_shift + lift;
    in->z = (cnum){pair(scale_by(x.hi, ex), scale_by(x.lo, ex)),
                   pair(scale_by(in->z.im.hi, ey), scale_by(in->z.im.lo, ey))};
    in->z_tail.re = exact(blend(huge, zero, scale_by(x.tail, ex)));
}

INLINE mask needs_no_scaling(wide a) {
    vec size = vabs(a.hi);
    return is(a.exponent, 0) & below(size, 0x1p120) & (at_least(size, 0x1p-600) | is(size, 0));
}

/* Folds z into the upper half-plane, and scales it. Im f is to be multiplied by 2^im_exponent, which undoes
 * the scaling of Im z where Im f is proportional to it. */
INLINE void set_scaled(branch_cut cut, const wide z[2], arguments *in, vec *im_exponent) {
    in->z = (xnum){pair(z[0].hi, z[0].lo), magnitude(pair(z[1].hi, z[1].lo))};
    in->z_tail = x_real(exact(z[0].tail));
    mask plain = IS_REAL ? needs_no_scaling(z[0]) : needs_no_scaling(z[0]) & needs_no_scaling(z[1]);
    if (!all(plain)) scale_extreme(cut, z, in, im_exponent);
}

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

/* z as it is, conjugated where the sign bit of `side` is set. */
INLINE void set_unscaled(const wide z[2], vec side, xnum *value, xnum *tail) {
    xnum a = x_real(number(0)), rest = a;
    a.re = to_num(z[0], &rest.re);
    if (!IS_REAL) a.im = to_num(z[1], &rest.im);
    *value = x_on_side(a, side), *tail = x_on_side(rest, side);
}
