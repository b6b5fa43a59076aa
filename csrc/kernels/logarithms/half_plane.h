/* ln Gamma and ln G as elementary terms plus a small correction, for Im z >= 0.
 *
 * The elementary terms of Proposition 1 are regrouped so that each function needs one complex product with
 * ln z. They cancel to a twentieth of their size near the zeros, so they take two words.
 */
#pragma once

#include "arith/log.h"
#include "kernels/logarithms/pade.h"

/* (z - 1/2)(ln z - 1) + (ln 2 pi - 1)/2. */
KERNEL cnum gamma_elementary(cnum z) {
    return c_mul_add_real(c_plus(z, -0.5), c_log_minus(z, 1), constant(STIRLING_CONSTANT));
}

/* (z - 1)^2 / 2 - 1/12. */
KERNEL cnum barnes_quadratic(cnum z) {
    return c_add_real(c_times(c_square(c_plus(z, -1)), splat(0.5)), neg(constant(TWELFTH)));
}

/* ((z - 1)^2 / 2 - 1/12)(ln z - 3/2) + (z - 1)(ln 2 pi - 1)/2 + 5/24 - ln A. */
KERNEL cnum barnes_elementary(cnum z) {
    num slope = constant(STIRLING_CONSTANT);
    cnum linear = {mul_add(z.re, slope, constant(BARNES_INTERCEPT)), mul(z.im, slope)};
    return c_mul_add(barnes_quadratic(z), c_log_minus(z, 1.5), linear);
}

/* Where Re z or Im z is at least STIRLING_FROM: the asymptotic series (DLMF 5.11.1 and 5.17.5). They hold on
 * the left too, since there the term in e^(2 pi i z) of the reflection formulas is lost in the rounding. */
KERNEL cnum loggamma_stirling(cnum z) {
    cnum r = c_reciprocal(c_coarse(z));
    return c_mul_add(r, c_polynomial(STIRLING_ODD, c_square(r)), gamma_elementary(z));
}

KERNEL cnum barnes_series(cnum r) {
    cnum square = c_square(r);
    return c_mul_add(r, c_polynomial(STIRLING_EVEN, square), c_neg(c_polynomial(STIRLING_ODD, square)));
}

KERNEL cnum logbarnesg_stirling(cnum z) {
    cnum r = c_reciprocal(c_coarse(z));
    return c_mul_add(r, barnes_series(r), barnes_elementary(z));
}

KERNEL cnum one_over_12z(cnum z) { return c_scale(c_conj(z), mul(reciprocal(c_norm(z)), constant(TWELFTH))); }

/* For Re z >= 1/2, short of Stirling's series. */
KERNEL cnum loggamma_by_pade(cnum z) {
    return c_add(gamma_elementary(z), c_add(one_over_12z(z), gamma_remainder(z)));
}

KERNEL cnum logbarnesg_by_pade(cnum z) {
    return c_add(barnes_elementary(z), c_sub(barnes_remainder(z), one_over_12z(z)));
}

KERNEL mask suits_stirling(cnum z) { return at_least(vmax(leading(z.re), leading(z.im)), STIRLING_FROM); }

/* Each lane's remainder: by Stirling's series where `far`, else by the fit. Its first term has one word. */
KERNEL cnum either_remainder(bool barnes, cnum z, mask far) {
    cnum r = c_reciprocal(c_coarse(z)), square = c_square(r), rest = {carried(number(0)), carried(number(0))};
    if (any(far)) rest = c_mul_add(r, barnes ? barnes_series(r) : c_polynomial(STIRLING_ODD, square), rest);
    if (all(far)) return rest;
    cnum fitted = c_scale_add(r, barnes ? neg(constant(TWELFTH)) : constant(TWELFTH),
                              barnes ? barnes_remainder(z) : gamma_remainder(z));
    return c_choose(far, rest, c_add((cnum){carried(number(0)), carried(number(0))}, fitted));
}

/* For any tight z with Re z >= 1/2. */
KERNEL cnum loggamma_in_half_plane(cnum z) {
    return c_add(gamma_elementary(z), either_remainder(false, z, suits_stirling(z)));
}
KERNEL cnum logbarnesg_in_half_plane(cnum z) {
    return c_add(barnes_elementary(z), either_remainder(true, z, suits_stirling(z)));
}
