/* Quick ways to ln Gamma(z + a) - ln Gamma(z) for z > 0, which is what likelihoods of counts are made of. */
#pragma once

#include "kernels/differences/subtraction.h"

enum { MOST_FACTORS = 8 };

INLINE mask is_short_product(const arguments *in) {
    vec a = in->a.re.hi;
    return is_factor(re_z(in)) & is(fraction(a), 0) & at_least(a, 0) & up_to(a, MOST_FACTORS);
}

/* The logarithm has a small relative error, but the rounding of the product becomes an absolute one. Eight
 * factors take 14 roundings, each of 2^-53 in SINGLE and about 2^-104 in DOUBLE. That is at most a quarter of
 * an eps of a result of this size. */
#define SHORT_PRODUCT_FLOOR (SINGLE ? 0x1p-22 : 0x1p-46)

/* ln(z (z + 1) ... (z + a - 1)). */
KERNEL result by_product(const arguments *in) {
    vec count = in->a.re.hi;
    num product = four_factors(in->z.re, count, 0);
    if (any(above(count, 4)))
        product = choose(above(count, 4), mul(product, four_factors(in->z.re, count, 4)), product);
    return unless_lost(1, pick(above(count, 1), SHORT_PRODUCT_FLOOR, 0), x_real(real_log(tight(product))));
}

/* z + a is rounded to 2^-53 or 2^-106, which must not show in a result of the size of a. */
#define LEAST_STEP_FROM_ZERO (SINGLE ? 0x1p-20 : 0x1p-40)

/* z is 1 or 2, so ln Gamma(z) is 0. */
INLINE mask starts_at_zero(const arguments *in) {
    return is(vabs(re_z(in) - 1.5), 0.5) & is(fraction(re_z(in)), 0) & is_factor(re_z(in) + in->a.re.hi) &
           above(vabs(in->a.re.hi), LEAST_STEP_FROM_ZERO);
}

/* z + a can lie beside the other zero. The pieces take its low word as a small term, with one rounding, so a
 * result must be this many times that word for the error to be negligible. */
#define LOW_WORD_FLOOR 0x1p12

KERNEL result from_zero(const arguments *in) {
    num w = add(in->z.re, in->a.re);
    return unless_lost(LOW_WORD_FLOOR, SINGLE ? splat(0) : vabs(w.lo), x_real(logarithm_on_axis(GAMMA, w)));
}

/* ln Gamma(w) - ln Gamma(z) without the pieces. An end that is short of Stirling's series is raised by six,
 * and one logarithm of a ratio of products makes up for both. The ends are `carried` for the sake of the
 * error bound: only a number with a low word gets a two-word 1/x (`inverse_of`). */
KERNEL estimate subtract_real_gamma(num z, num w) {
    mask near_z = below(z.hi, PIECES_BELOW), near_w = below(w.hi, PIECES_BELOW);
    num log_ratio = real_log(tight(mul(six_factors(z, near_z), reciprocal(tight(six_factors(w, near_w))))));
    const xnum ends[] = {x_carried(x_real(add(z, exact(pick(near_z, 6, 0))))),
                         x_carried(x_real(add(w, exact(pick(near_w, 6, 0)))))};
    estimate far = far_difference(GAMMA, ends);
    return estimated(x_add_real(value_of(far), log_ratio), far.error);
}

INLINE mask has_positive_ends(const arguments *in) {
    return has_long_steps(1, in) & is_factor(re_z(in)) & is_factor(re_z(in) + in->a.re.hi);
}

KERNEL result by_six_shifts(const arguments *in) {
    estimate found = subtract_real_gamma(in->z.re, add(in->z.re, in->a.re));
    return unless_lost(ERROR_MARGIN, found.error, value_of(found));
}
