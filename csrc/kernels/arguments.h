/* What a kernel takes, and the tests on it that the families share. */
#pragma once

#include "arith/either.h"
#include "arith/exp.h"

/* How the EXTENDED argument of a `scaled` function stands for one near or past the ends of a double's range.
 * Everywhere else it is all 0. */
typedef struct {
    vec exponent;        /* if not 0, the argument is huge: z 2^exponent */
    vec huge_fraction;   /* of a huge argument: 0 just if its real part is an integer */
    vec offset_exponent; /* the offset from the nearest integer is that of z times this power of 2 */
} scaling;

/* The arguments are conjugated together so that Im z >= 0. Unless they are scaled, a long double beyond a
 * double's range arrives as 2^1000 or 2^-1000 with its sign, for the kernels to leave to RANGED. */
typedef struct {
    xnum z, a, b;
    xnum z_tail, a_tail, b_tail; /* the bits of binary128 that two words lack */
    scaling scale;
    int order;
    bool exponentiated; /* the result goes on to a finisher */

    /* Room for work that depends on a parameter alone. It lasts from one vector to the next, for as long as a
     * kernel runs, and starts with a first byte of 0. */
    void *memo;
} arguments;

enum { MEMO_BYTES = LANES == 1 ? 2048 : 8192 };

/* Beyond this z^2 ln z nears overflow. No float gets there. */
#define HUGE_ARGUMENT (DOUBLE ? 0x1p500 : INFINITY)

/* Below this, a function at an offset from its pole or zero is its leading term to 36 digits. */
#define TINY_ARGUMENT 0x1p-120

/* Left of this line a logarithm is reflected. Below this height, that works with the offset from a pole. */
#define MIRROR_LINE 0.5
#define STRIP_HEIGHT 0.5

INLINE mask everywhere(UNUSED const arguments *in) { return all_lanes(); }
INLINE vec re_z(const arguments *in) { return leading(in->z.re); }
INLINE vec im_z(const arguments *in) { return leading(in->z.im); }

/* A part that stands in for one beyond a double's range. */
INLINE mask is_stand_in(vec part) { return is(vabs(part), 0x1p1000) | is(vabs(part), 0x1p-1000); }
INLINE mask has_stand_in(xnum a) { return is_stand_in(a.re.hi) | is_stand_in(a.im.hi); }

/* Finite, with its larger part in [1/limit, limit) and the other as it was given. In RANGED, finite. */
INLINE mask fits_within(xnum a, double limit) {
    if (RANGED) return x_is_finite(a);
    vec x = vabs(a.re.hi), y = vabs(a.im.hi);
    if (IS_REAL) return below(x, limit) & at_least(x, 1 / limit);
    mask fits = below(x, limit) & below(y, limit) & at_least(vmax(x, y), 1 / limit);
    return EXTENDED ? fits & ~is(x, 0x1p-1000) & ~is(y, 0x1p-1000) : fits;
}

/* x + tail, less the nearest integer. It is exact unless it needs more than two words. */
KERNEL num offset_from_integer(num x, num tail) {
    if (!has_lo(x)) return exact(fraction(x.hi));
    if (exponent_in(x)) return exponent_in(x) < 0 ? x : number(0);
    num t = two_sum(fraction(x.hi), fraction(x.lo));
    if (EXTENDED && exponent_in(tail) <= 0) t = add(t, exponent_in(tail) ? tail : exact(fraction(tail.hi)));
    return tight(shift(t, -vround(leading(t))));
}

INLINE mask is_whole(xnum a, xnum tail) {
    return x_is_on_axis(a) & is(offset_from_integer(a.re, tail.re).hi, 0);
}

/* The nearest integer to x, given its offset. */
KERNEL num whole_part(num x, num offset) {
    num n = sub(x, offset);
    if (exponent_in(n)) return exponent_in(n) > 0 ? n : number(0);
    return two_sum(vround(n.hi), has_lo(n) ? vround(n.lo) : splat(0));
}

/* z minus the nearest integer. */
KERNEL xnum z_offset(const arguments *in) {
    num t = offset_from_integer(in->z.re, in->z_tail.re);
    if (EXTENDED) t = choose(above(in->scale.exponent, 0), exact(in->scale.huge_fraction), t);
    return (xnum){t, in->z.im};
}

/* z is one of 0, -1, -2, ...: a pole of Gamma and a zero of G. */
KERNEL mask is_pole(const arguments *in) {
    mask candidates = x_is_on_axis(in->z) & up_to(in->z.re.hi, 0);
    return EXTENDED && !any(candidates) ? candidates : candidates & is(z_offset(in).re.hi, 0);
}

KERNEL mask is_pole_or_not_finite(const arguments *in) { return ~x_is_finite(in->z) | is_pole(in); }

INLINE mask is_not_scaled_down(const arguments *in) {
    return EXTENDED ? up_to(in->scale.exponent, 0) : all_lanes();
}

/* Finite and not huge. */
INLINE mask is_moderate(const arguments *in) {
    mask inside = below(vabs(re_z(in)), HUGE_ARGUMENT);
    if (!IS_REAL) inside &= below(im_z(in), HUGE_ARGUMENT);
    return inside & is_not_scaled_down(in);
}

INLINE mask is_huge(const arguments *in) { return x_is_finite(in->z) & ~is_moderate(in); }
INLINE mask is_tiny(const arguments *in) { return below(x_size(in->z), TINY_ARGUMENT); }

INLINE mask is_within(const arguments *in, double centre, double radius) {
    vec t = re_z(in) - centre, y = im_z(in);
    return below(IS_REAL ? t * t : vfma(t, t, y * y), radius * radius);
}
