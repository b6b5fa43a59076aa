/* ln Gamma and ln G for Re z < 1/2 and Im z >= 0, by the reflection formulas of Kuznetsov, section 2:
 *
 *   ln Gamma(z) = -ln Gamma(1 - z) + ln 2 pi + pi i (z - 1/2) - ln(1 - q),                q = e^(2 pi i z)
 *   ln G(z) = ln G(2 - z) + (z - 1)(ln 2 pi - ln(1 - q)) + pi i ((z - 1)^2/2 - 1/12) - Li2(q) / (2 pi i)
 */
#pragma once

#include "kernels/logarithms/debye.h"
#include "kernels/logarithms/half_plane.h"
#include "kernels/logarithms/real_axis.h"

/* Near the axis the mirror image may lie far out. The fit is as good there, until it overflows. */
KERNEL cnum loggamma_of_one_minus(cnum z) {
    return c_conj(EXTENDED ? loggamma_in_half_plane(c_mirror(1, z)) : loggamma_by_pade(c_mirror(1, z)));
}

KERNEL cnum logbarnesg_of_two_minus(cnum z) {
    return c_conj(EXTENDED ? logbarnesg_in_half_plane(c_mirror(2, z)) : logbarnesg_by_pade(c_mirror(2, z)));
}

/* -ln(1 - q) for Im z >= 1/2, where |q| < 0.044, given z less an integer. */
KERNEL cnum minus_log_one_minus_q(cnum d) {
    vec exponent;
    num size = exp_split(mul(neg(d.im), constant(TWO_PI)), &exponent);
    cnum q = c_scale(c_coarse(circle(d.re)), times(size, power_of_two(exponent)));
    return c_mul_add(c_square(q), c_polynomial(MERCATOR_TAIL, q), q);
}

/* The terms without q, given the function at the mirror image. */
KERNEL cnum gamma_reflection(cnum z, cnum mirrored) {
    return c_sub(c_add_real(c_scale(c_times_i(c_plus(z, -0.5)), constant(PI)), constant(LN_TWO_PI)),
                 mirrored);
}

KERNEL cnum barnes_reflection(cnum z, cnum mirrored) {
    cnum f = c_scale_add(c_plus(z, -1), constant(LN_TWO_PI), mirrored);
    return c_scale_add(c_times_i(barnes_quadratic(z)), constant(PI), f);
}

/* -(z - 1) ln(1 - q) - Li2(q) / (2 pi i), plus f. */
KERNEL cnum add_barnes_periodic(cnum z, cnum minus_log, cnum f) {
    cnum dilog = c_debye(DEBYE_SHORT_TAIL, minus_log);
    return c_scale_add(c_times_i(dilog), constant(ONE_OVER_TWO_PI), c_mul_add(c_plus(z, -1), minus_log, f));
}

/* The elementary terms at the mirror image join those of the reflection, as ln(c - z) + pi i = ln(z - c). */
KERNEL result loggamma_reflected(const arguments *in) {
    cnum z = in->z, rest = c_conj(gamma_fitted_rest(c_mirror(1, z)));
    cnum f = gamma_terms(z, c_log_minus(c_plus(z, -1), 1), constant(MIRRORED_CONSTANT));
    return complex_result(c_add(c_sub(f, rest), minus_log_one_minus_q(z_offset(in))));
}

KERNEL result logbarnesg_reflected(const arguments *in) {
    cnum z = in->z, rest = c_conj(barnes_fitted_rest(c_mirror(2, z)));
    cnum f = barnes_terms(z, c_log_minus(c_plus(z, -2), 1.5), constant(MIRRORED_CONSTANT),
                          constant(MIRRORED_INTERCEPT));
    return complex_result(add_barnes_periodic(z, minus_log_one_minus_q(z_offset(in)), c_add(f, rest)));
}

/* Far to the left, the terms without q add up to Stirling's series at z itself. */
KERNEL result loggamma_far_left(const arguments *in) {
    return complex_result(c_add(loggamma_stirling(in->z), minus_log_one_minus_q(z_offset(in))));
}

KERNEL result logbarnesg_far_left(const arguments *in) {
    return complex_result(
        add_barnes_periodic(in->z, minus_log_one_minus_q(z_offset(in)), logbarnesg_even_stirling(in->z)));
}

/* For Im z < 1/2, 1 - q cancels. There ln(1 - q) and Li2(q) are expanded in d = z - n, the exact offset from
 * the nearest integer, with ln d split off. In terms of S(d) = ln(sin(pi d) / pi) the formulas become
 *
 *   ln Gamma(z) = -ln Gamma(1 - z) - S(d) + pi i n
 *   ln G(z)     = ln G(2 - z) + (1 - n) S(d) + d T(d^2) + pi i n (n - 1) / 2
 *
 * where S(d) = ln d - sum zeta(2k) d^2k / k and T(d^2) = ln 2 pi - 1 + sum 2 zeta(2k) d^2k / (2k + 1). */
KERNEL mask is_near_cut(const arguments *in) {
    return below(in->z.re.hi, 0) & below(in->z.im.hi, STRIP_HEIGHT) & is_moderate(in);
}

/* ln d. Beside the cut the phase is a multiple of pi plus a part that may be far smaller. Gamma and G need
 * that part in full, so for them this is ln(-d) where Re d < 0, and the multiple is left to their sign. */
KERNEL cnum log_of_offset(const arguments *in, cnum d) {
    vec sign = in->exponentiated ? pick(below(d.re.hi, 0) & is_near_cut(in), -1, 1) : splat(1);
    cnum ln_d = c_small_log((cnum){with_sign(d.re, sign), d.im}, in->scale.offset_exponent);
    return (cnum){ln_d.re, with_sign(ln_d.im, sign)};
}

KERNEL cnum c_log_sine(const arguments *in) {
    cnum d = z_offset(in), square = c_tight(c_square(d));
    return c_mul_add(square, c_long_polynomial(SINE_DISC, square), log_of_offset(in, d));
}

KERNEL result loggamma_near_axis(const arguments *in) {
    cnum f = c_neg(c_add(loggamma_of_one_minus(in->z), c_log_sine(in)));
    return complex_result(
        c_add_imaginary(f, mul(in->exponentiated ? number(0) : split_real_part(in).n, constant(PI))));
}

KERNEL result logbarnesg_near_axis(const arguments *in) {
    num minus_n = neg(split_real_part(in).n);
    cnum d = z_offset(in), f = logbarnesg_of_two_minus(in->z);
    f = c_mul_add(d, c_long_polynomial(CLAUSEN_DISC, c_tight(c_square(d))), f);
    f = c_scale_add(c_log_sine(in), plus(minus_n, 1), f);
    return complex_result(c_add_imaginary(f, barnes_phase(in->exponentiated ? number(0) : minus_n)));
}
