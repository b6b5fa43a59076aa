/* The input of the kernels that are written for real and complex numbers at once. */
#pragma once

#include "arith/either.h"
#include "arith/exp.h"
#include "kernels/region.h"
#include "kernels/result.h"

/* Conjugated together so that the first has Im >= 0. They are never scaled: a kernel leaves those that its
 * precision cannot hold to the next, and RANGED holds them all. Until then a long double beyond a double's
 * range arrives as 2^1000 or 2^-1000, with its sign. */
typedef struct {
    xnum value[3];
    xnum tail[3]; /* the bits of binary128 that two words lack */
    int order;
    vec effort; /* for the region tests alone: what the family's EFFORT_<name> makes of the arguments */

    /* For work that depends on a parameter alone. It lasts from one vector to the next, for as long as a
     * kernel runs, and starts with its field `ready` false. */
    struct memo *memo;
} arguments;

/* A part that is zero is +0, whatever sign the arithmetic gave it. */
INLINE num with_plain_zero(num a) {
    a.hi += 0.0;
    return a;
}

KERNEL result x_result(xnum f) { return complex_result(as_complex(EACH_PART(f, with_plain_zero))); }

KERNEL result nan_result(void) { return complex_result((cnum){number(NAN), number(NAN)}); }

INLINE mask x_has_nan(xnum a) { return a.real ? is_nan(a.re.hi) : is_nan(a.re.hi) | is_nan(a.im.hi); }
INLINE mask x_is_finite(xnum a) {
    return a.real ? is_finite(a.re.hi) : is_finite(a.re.hi) & is_finite(a.im.hi);
}
INLINE mask x_is_on_axis(xnum a) { return a.real ? all_lanes() : is(a.im.hi, 0); }

/* Finite, with its larger part in [1/limit, limit) and the other as it was given. In RANGED, finite. */
INLINE mask fits_within(xnum a, double limit) {
    if (RANGED) return x_is_finite(a);
    vec x = vabs(a.re.hi), y = vabs(a.im.hi);
    if (a.real) return below(x, limit) & at_least(x, 1 / limit);
    mask fits = below(x, limit) & below(y, limit) & at_least(vmax(x, y), 1 / limit);
    return EXTENDED ? fits & ~is(x, 0x1p-1000) & ~is(y, 0x1p-1000) : fits;
}

/* x + tail, less the nearest integer. It is exact unless it needs more than two words. */
KERNEL num offset_from_integer(num x, num tail) {
    if (!has_lo(x)) return exact(fraction(x.hi));
    if (exponent_in(x)) return exponent_in(x) < 0 ? x : number(0);
    num t = two_sum(fraction(x.hi), fraction(x.lo));
    if (EXTENDED) t = add(t, exponent_in(tail) ? tail : exact(fraction(tail.hi)));
    return tight(shift(t, -vround(leading(t))));
}

/* The nearest integer to x, given its offset. */
KERNEL num whole_part(num x, num offset) {
    num n = sub(x, offset);
    if (exponent_in(n)) return exponent_in(n) > 0 ? n : number(0);
    return two_sum(vround(n.hi), has_lo(n) ? vround(n.lo) : splat(0));
}

INLINE mask always(arguments in) {
    (void)in;
    return all_lanes();
}

INLINE result undefined(arguments in) {
    (void)in;
    return nan_result();
}

/* The kernel of whatever is left. RANGED has nothing left. */
INLINE result pass_on(arguments in) {
    (void)in;
    return RANGED ? nan_result() : retry_all();
}

/* Retries a result that is below this share of the size of its terms, whose errors would then show. */
KERNEL result unless_lost(double share, vec size, xnum f) {
    return retry_where(~at_most(share * size, x_size(f)), x_result(f));
}

/* The same for a family whose EXTENDED results are always good enough. */
KERNEL result unless_smaller(double share, vec size, xnum f) {
    return EXTENDED ? x_result(f) : unless_lost(share, size, f);
}
