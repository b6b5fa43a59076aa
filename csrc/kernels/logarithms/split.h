/* The real part of an argument as an integer and a fraction, and its mirror images. */
#pragma once

#include "kernels/region.h"

/* Re z = n + t, with n an integer and |t| <= 1/2. */
typedef struct {
    num n, t;
    vec residue; /* n, less a multiple of 4 */
} split;

INLINE vec modulo_four(vec n) { return vfma(vround(0.25 * n), splat(-4), n); }

KERNEL split split_real_part(const arguments *in) {
    num x = in->z.re, t = z_offset(in).re;
    vec n = vround(x.hi);
    if (!EXTENDED) return (split){exact(n), t, modulo_four(n)};
    vec tail = in->z_tail.re.hi, middle = vround(x.lo), low = vround(tail);
    vec carry = vround((x.hi - n) + (x.lo - middle) + (tail - low) - t.hi);
    mask huge = above(in->scale.exponent, 0);
    return (split){two_sum(n, middle + low + carry), t,
                   blend(huge, splat(0), modulo_four(n) + modulo_four(middle) + (low + carry))};
}

INLINE num one_minus(const arguments *in) { return plus(neg(in->z.re), 1); }
INLINE num two_minus(const arguments *in) { return plus(neg(in->z.re), 2); }

/* ceil(-x) for x <= 0: the number of poles of Gamma that lie to the right of x. */
KERNEL num poles_passed(const arguments *in) {
    split x = split_real_part(in);
    return sub(exact(pick(below(x.t.hi, 0), 1, 0)), x.n);
}
