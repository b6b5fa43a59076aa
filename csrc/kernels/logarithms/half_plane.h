/* ln Gamma and ln G as elementary terms plus a small correction, for Im z >= 0.
 *
 * The elementary terms of Proposition 1 are regrouped so that each function needs one complex product with
 * ln z. They cancel to a twentieth of their size near the zeros, so they take two words. */
#pragma once

#include "arith/log.h"
#include "kernels/logarithms/pade.h"

INLINE vec larger_part(cnum z) { return vmax(vabs(z.re.hi), z.im.hi); }

/* Over twice any logarithm, with room for the terms beside it. */
#define BIAS 0x1p12

/* (z - 1/2) logarithm + intercept. The imaginary part may be far smaller than the real, so it has no bias. */
KERNEL cnum gamma_terms(cnum z, cnum logarithm, num intercept) {
    vec bias = BIAS * larger_part(z);
    num x = plus(z.re, -0.5), re = add_product(begin_sum(bias, intercept), x, logarithm.re);
    return (cnum){end_sum(bias, add_product(re, neg(z.im), logarithm.im)),
                  mul_add(x, logarithm.im, mul_term(z.im, logarithm.re))};
}

/* (z - 1/2)(ln z - 1) + (ln 2 pi - 1)/2. */
KERNEL cnum gamma_elementary(cnum z) {
    return gamma_terms(z, c_log_minus(z, 1), constant(STIRLING_CONSTANT));
}

/* (z - 1)^2 / 2 - 1/12. */
KERNEL cnum barnes_quadratic(cnum z) {
    return c_add_real(upper_half_square(c_plus(z, -1)), neg(constant(TWELFTH)));
}

/* That times the logarithm, plus slope z + intercept. */
KERNEL cnum barnes_terms(cnum z, cnum logarithm, num slope, num intercept) {
    cnum quadratic = barnes_quadratic(z);
    vec size = larger_part(c_plus(z, -1)), bias = vfma(BIAS * size, size, splat(BIAS));
    num re = add_product(add_product(begin_sum(bias, intercept), z.re, slope), quadratic.re, logarithm.re);
    num im = mul_add(quadratic.im, logarithm.re, mul_term(z.im, slope));
    return (cnum){end_sum(bias, add_product(re, neg(quadratic.im), logarithm.im)),
                  mul_add(quadratic.re, logarithm.im, im)};
}

/* ((z - 1)^2 / 2 - 1/12)(ln z - 3/2) + (z - 1)(ln 2 pi - 1)/2 + 5/24 - ln A. */
KERNEL cnum barnes_elementary(cnum z) {
    return barnes_terms(z, c_log_minus(z, 1.5), constant(STIRLING_CONSTANT), constant(BARNES_INTERCEPT));
}

/* 1/z, 1/z^2 and a polynomial in that, as small terms. The polynomial is the longest chain in Stirling's
 * series, so it starts from the norm that the logarithm needs too, and one product later. */
typedef struct {
    cnum inverse, square, sum;
} inverse_powers;

/* From this modulus on, the terms after the third add up to under 2^-59, or 2^-68 of the logarithm. */
#define THREE_TERMS_FROM 128

KERNEL inverse_powers in_inverse_square(series s, cnum z) {
    if (!DOUBLE) {
        cnum r = c_reciprocal(z), square = c_square(r);
        return (inverse_powers){r, square, c_polynomial(s, square)};
    }
    vec x = z.re.hi, y = z.im.hi, inverse = 1 / upper_norm(z).hi, norm = inverse * inverse;
    vec re = vfma(x, x, -(y * y)), trace = (re + re) * norm;
    cnum square = {rough(re * norm), rough(-(x + x) * y * norm)};
    linear_remainder r = {splat(s.terms[2].hi), splat(s.terms[1].hi)};
    mask near = below(upper_norm(z).hi, THREE_TERMS_FROM * THREE_TERMS_FROM);
    if (any(near)) {
        linear_remainder whole = knuth_from(1, s, trace, norm);
        r = (linear_remainder){blend(near, whole.a, r.a), blend(near, whole.b, r.b)};
    }
    cnum sum = remainder_at(knuth_step(r, trace, norm, s.terms[0]), square.re.hi, square.im.hi);
    return (inverse_powers){{rough(x * inverse), rough(-y * inverse)}, square, sum};
}

/* Where Re z or Im z is at least STIRLING_FROM: the asymptotic series (DLMF 5.11.1 and 5.17.5). They hold on
 * the left too, since there the term in e^(2 pi i z) of the reflection formulas is lost in the rounding. */
KERNEL cnum loggamma_stirling(cnum z) {
    cnum terms = gamma_elementary(z);
    inverse_powers r = in_inverse_square(STIRLING_ODD, z);
    return c_mul_add(r.inverse, r.sum, terms);
}

KERNEL cnum barnes_series(cnum r) {
    cnum square = c_square(r);
    return c_mul_add(r, c_polynomial(STIRLING_EVEN, square), c_neg(c_polynomial(STIRLING_ODD, square)));
}

KERNEL cnum logbarnesg_stirling(cnum z) {
    cnum r = c_reciprocal(c_coarse(z));
    return c_mul_add(r, barnes_series(r), barnes_elementary(z));
}

/* In powers of w = z - 1 the series has half the terms, but it needs Re w or Im w to be that far out. */
KERNEL cnum logbarnesg_even_stirling(cnum z) {
    cnum w = c_plus(z, -1);
    cnum terms = barnes_terms(z, c_log_minus(w, 1.5), half(constant(LN_TWO_PI)), constant(EVEN_INTERCEPT));
    inverse_powers r = in_inverse_square(STIRLING_EVEN, w);
    return c_mul_add(r.square, r.sum, terms);
}

KERNEL cnum one_over_12z(cnum z) {
    return c_scale(c_conj(z), mul(reciprocal(upper_norm(z)), constant(TWELFTH)));
}

/* For Re z >= 1/2, short of Stirling's series. */
KERNEL cnum gamma_fitted_rest(cnum z) { return c_add(one_over_12z(z), gamma_remainder(z)); }
KERNEL cnum barnes_fitted_rest(cnum z) { return c_sub(barnes_remainder(z), one_over_12z(z)); }
KERNEL cnum loggamma_by_pade(cnum z) { return c_add(gamma_elementary(z), gamma_fitted_rest(z)); }
KERNEL cnum logbarnesg_by_pade(cnum z) { return c_add(barnes_elementary(z), barnes_fitted_rest(z)); }

KERNEL mask suits_stirling(cnum z) { return at_least(vmax(leading(z.re), leading(z.im)), STIRLING_FROM); }

/* The remainder: by Stirling's series where it suits, else by the fit. Its first term has one word. */
KERNEL cnum either_remainder(bool barnes, cnum z) {
    const mask far = suits_stirling(z);
    cnum r = c_reciprocal(c_coarse(z)), square = c_square(r), rest = {carried(number(0)), carried(number(0))};
    if (any(far)) rest = c_mul_add(r, barnes ? barnes_series(r) : c_polynomial(STIRLING_ODD, square), rest);
    if (all(far)) return rest;
    cnum fitted = c_scale_add(r, barnes ? neg(constant(TWELFTH)) : constant(TWELFTH),
                              barnes ? barnes_remainder(z) : gamma_remainder(z));
    return c_choose(far, rest, c_add((cnum){carried(number(0)), carried(number(0))}, fitted));
}

/* For any tight z with Re z >= 1/2. */
KERNEL cnum loggamma_in_half_plane(cnum z) { return c_add(gamma_elementary(z), either_remainder(false, z)); }
KERNEL cnum logbarnesg_in_half_plane(cnum z) {
    return c_add(barnes_elementary(z), either_remainder(true, z));
}
