/* The tests of the regions. The vector kernels leave to RANGED: z beyond 2^200, a parameter beyond 2^40 or
 * below 2^-40, and long doubles beyond a double's range. */
#pragma once

#include "kernels/double_gamma/periods.h"
#include "kernels/double_gamma/residues.h"
#include "kernels/shared/scaled.h"

INLINE mask is_in_domain(normalisation kind, const arguments *in) {
    mask right = above(in->a.re.hi, 0), finite = x_is_finite(in->z) & x_is_finite(in->a);
    if (IS_REAL) return finite & right & at_least(in->z.re.hi, 0);
    return finite & (kind == UNIT_PERIOD ? right | ~x_is_on_axis(in->a) : right);
}

INLINE mask is_within_reach(const arguments *in) {
    if (RANGED) return x_is_finite(in->z) & x_is_finite(in->a);
    mask fits = below(x_size(in->z), LEADING_LIMIT) & fits_within(in->a, 0x1p40);
    return EXTENDED ? fits & ~has_stand_in(in->z) : fits;
}
INLINE mask suits_b(const arguments *in) {
    return is_in_domain(RECIPROCAL_PERIODS, in) & is_within_reach(in);
}
INLINE mask suits_tau(const arguments *in) { return is_in_domain(UNIT_PERIOD, in) & is_within_reach(in); }
INLINE mask is_undefined_for_b(const arguments *in) { return ~is_in_domain(RECIPROCAL_PERIODS, in); }
INLINE mask is_undefined_for_tau(const arguments *in) { return ~is_in_domain(UNIT_PERIOD, in); }

/* (b + 1/b - z) b, whose sign is exact. */
KERNEL vec room_below_sum(num z, num b) {
    if (SINGLE) return vfma(b.hi, b.hi, vfma(-z.hi, b.hi, splat(1))); /* a product of two floats is exact */
    return value(plus(mul(tight(sub(b, z)), b), 1));
}

/* A real z must not lie on the cut of its mirror image either. */
INLINE mask is_past_sum(const arguments *in) {
    return IS_REAL ? below(room_below_sum(in->z.re, in->a.re), 0) & is_within_reach(in) : no_lanes();
}

INLINE mask suits_mirror(const arguments *in) { return suits_b(in) & ~is_past_sum(in); }
INLINE mask suits_residues(const arguments *in) { return suits_b(in) & has_few_residues(in); }
INLINE mask is_undefined_for_mirror(const arguments *in) { return is_undefined_for_b(in) | is_past_sum(in); }
