/* gammaln_remainder = ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, and digamma_remainder = psi(x) - ln x.
 * Each has polynomials of its own on the pieces of logarithms/pieces.h, which are fitted to a relative error.
 * Neither has a zero, so nothing is retried. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/region.h"

/* Positive and finite, and not a long double that only RANGED can hold. */
INLINE mask is_plain_positive(num x) {
    return above(leading(x), 0) & is_finite(x.hi) & (EXTENDED && !RANGED ? ~is_stand_in(x.hi) : all_lanes());
}

INLINE mask is_remainder_far(const arguments *in) {
    return is_between(re_z(in), PIECES_BELOW, EXTENDED && !RANGED ? 0x1p1000 : INFINITY);
}
INLINE mask is_remainder_tiny(const arguments *in) { return is_tiny(in) & is_plain_positive(in->z.re); }
INLINE mask is_remainder_special(const arguments *in) { return ~(above(re_z(in), 0) & x_is_finite(in->z)); }

/* The square of r = 1/x, for a series whose later terms are small. */
INLINE num series_square(num r) { return EXTENDED ? mul(r, r) : rough(r.hi * r.hi); }

KERNEL result binet_middle(const arguments *in) {
    return real_result(axis_middle(BINET_PIECES, in->z.re, splat(0)));
}

KERNEL result binet_far(const arguments *in) {
    num r = reciprocal(in->z.re);
    return real_result(mul(r, polynomial(AXIS_FAR_ODD, series_square(r))));
}

KERNEL result binet_small(const arguments *in) {
    num x = in->z.re;
    return real_result(mul_add(neg(plus(x, 0.5)), real_log(x), axis_small(BINET_PIECES, x)));
}

KERNEL result binet_tiny(const arguments *in) {
    return real_result(neg(half(add(small_log(in->z.re, splat(0)), constant(LN_TWO_PI)))));
}

KERNEL result psi_remainder_middle(const arguments *in) {
    return real_result(axis_middle(PSI_REMAINDER_PIECES, in->z.re, splat(0)));
}

/* -r (1/2 + r/12 - ...) */
KERNEL result psi_remainder_far(const arguments *in) {
    num r = reciprocal(in->z.re);
    return real_result(mul(neg(r), mul_add(r, polynomial(PSI_REMAINDER_FAR, series_square(r)), number(0.5))));
}

KERNEL result psi_remainder_small(const arguments *in) {
    num x = in->z.re;
    return real_result(sub(sub(axis_small(PSI_REMAINDER_PIECES, x), real_log(x)), reciprocal(x)));
}

KERNEL result psi_remainder_tiny(const arguments *in) {
    return real_result(neg(reciprocal(coarse(in->z.re))));
}

KERNEL result remainder_special(const arguments *in, double at_zero) {
    vec f = blend(is(re_z(in), 0), splat(at_zero), pick(is(re_z(in), INFINITY), 0, NAN));
    return singular_where(all_lanes(), real_result(exact(f)));
}

KERNEL result binet_special(const arguments *in) { return remainder_special(in, INFINITY); }
KERNEL result psi_remainder_special(const arguments *in) { return remainder_special(in, -INFINITY); }

#define ON_PIECES(f)                                                                                         \
    REGION(is_remainder_far, f##_far), REGION(is_axis_middle, f##_middle), REGION(is_axis_small, f##_small)
#define OFF_PIECES(f) REGION(is_remainder_special, f##_special), REGION(is_remainder_tiny, f##_tiny)

static const region gammaln_remainder_usual[] = {ON_PIECES(binet)};
static const region gammaln_remainder_rare[] = {OFF_PIECES(binet)};
static const region digamma_remainder_usual[] = {ON_PIECES(psi_remainder)};
static const region digamma_remainder_rare[] = {OFF_PIECES(psi_remainder)};
