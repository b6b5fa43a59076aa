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

KERNEL cnum logbarnesg_stirling(cnum z) {
    cnum r = c_reciprocal(c_coarse(z)), square = c_square(r);
    cnum correction =
        c_mul_add(r, c_polynomial(STIRLING_EVEN, square), c_neg(c_polynomial(STIRLING_ODD, square)));
    return c_mul_add(r, correction, barnes_elementary(z));
}

KERNEL cnum one_over_12z(cnum z) { return c_scale(c_conj(z), mul(reciprocal(c_norm(z)), constant(TWELFTH))); }

typedef struct {
    cnum gamma, barnes;
} logarithms;

/* For Re z >= PADE_FROM. The compiler drops the one that is not used. */
KERNEL logarithms logarithms_by_pade(cnum z) {
    remainders rest = pade_remainders(z);
    cnum leading = one_over_12z(z);
    return (logarithms){c_add(gamma_elementary(z), c_add(leading, rest.gamma)),
                        c_add(barnes_elementary(z), c_sub(rest.barnes, leading))};
}

/* For Re z >= 1/2, through Gamma(z + 1) = z Gamma(z) and G(z + 1) = Gamma(z) G(z) where the fit stops short.
 */
KERNEL logarithms logarithms_in_half_plane(cnum z) {
    mask strip = below(z.re.hi, PADE_FROM);
    if (!EXTENDED || !any(strip)) return logarithms_by_pade(z);
    logarithms f = logarithms_by_pade(c_choose(strip, c_plus(z, 1), z));
    cnum loggamma = c_sub(f.gamma, c_log(z));
    return (logarithms){c_choose(strip, loggamma, f.gamma),
                        c_choose(strip, c_sub(f.barnes, loggamma), f.barnes)};
}
