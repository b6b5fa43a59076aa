/* ln Gamma: its regions, and the kernel of each. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/logarithms/regions.h"
#include "kernels/logarithms/special_values.h"

INLINE result loggamma_axis_far(const arguments *in) {
#if SINGLE && IS_REAL /* the formula of gamma_axis_far, with a quicker logarithm */
    num x = in->z.re, r, log_x = log_minus_and_inverse(x.hi, 1, &r);
    return real_result(mul_add(plus(x, -0.5), log_x, gamma_far_rest(r)));
#else
    return real_result(gamma_axis_far(in->z.re));
#endif
}

INLINE result loggamma_axis_middle(const arguments *in) {
    return real_result(gamma_axis_middle(in->z.re, in->z_tail.re.hi));
}

KERNEL result loggamma_axis_small(const arguments *in) { return real_result(gamma_axis_small(in->z.re)); }

KERNEL result loggamma_cut_near(const arguments *in) {
    return gamma_on_cut(in, gamma_axis_middle(one_minus(in), splat(0)), 0x1p-8);
}

KERNEL result loggamma_cut_far(const arguments *in) {
    return gamma_on_cut(in, gamma_axis_far(one_minus(in)), 0x1p-9);
}

KERNEL result gammaln_tiny(const arguments *in) {
    return real_result(neg(small_log(magnitude(in->z.re), in->scale.offset_exponent)));
}
KERNEL result loggamma_special(const arguments *in) { return special_real(in, NAN, NAN, INFINITY); }
KERNEL result gammaln_special(const arguments *in) { return special_real(in, INFINITY, INFINITY, INFINITY); }

KERNEL result loggamma_far(const arguments *in) { return complex_result(loggamma_stirling(in->z)); }
KERNEL result loggamma_half_plane(const arguments *in) { return complex_result(loggamma_by_pade(in->z)); }
KERNEL result loggamma_near_1(const arguments *in) { return about_zero(in, GAMMA_ABOUT_1); }
KERNEL result loggamma_near_2(const arguments *in) { return about_zero(in, GAMMA_ABOUT_2); }

/* -ln z. */
KERNEL result cloggamma_tiny(const arguments *in) {
    cnum ln_z = log_of_offset(in, in->z);
    return complex_result((cnum){neg(ln_z.re), zero_minus(ln_z.im)});
}

/* z (ln z - 1). */
KERNEL result loggamma_huge(const arguments *in) {
    if (DOUBLE && IS_REAL) {
        num x, log_x = huge_real_log_minus(in, 1, &x);
        return real_result(exact(value(mul(x, log_x)) * 0x1p512));
    }
    return EXTENDED ? scaled_result(c_mul(in->z, huge_log_minus(in, 1)), in->scale.exponent) : retry_all();
}

KERNEL result cloggamma_special(const arguments *in) {
    cnum at_pole = {number(INFINITY), zero_minus(mul(magnitude(in->z.re), constant(PI)))};
    return special_complex(in, scaled_result(at_pole, in->scale.exponent), -INFINITY);
}

#if IS_REAL
static const region loggamma_usual[] = {POSITIVE_AXIS(loggamma)};
static const region loggamma_rare[] = {REGION(is_special_or_negative, loggamma_special),
                                       REGION(is_huge, loggamma_huge), REGION(is_tiny, gammaln_tiny)};
static const region gammaln_usual[] = {POSITIVE_AXIS(loggamma), NEGATIVE_AXIS(loggamma)};
static const region gammaln_rare[] = {REGION(is_pole_or_not_finite, gammaln_special),
                                      REGION(is_huge, loggamma_huge), REGION(is_tiny, gammaln_tiny)};
#else
static const region loggamma_usual[] = {
    REGION(is_far, loggamma_far),
    REGION(is_near_1, loggamma_near_1),
    REGION(is_near_2, loggamma_near_2),
    REGION(is_in_half_plane, loggamma_half_plane),
    REGION(is_far_left, loggamma_far_left),
    REGION(is_clear_of_axis, loggamma_reflected),
    REGION(is_near_axis, loggamma_near_axis),
};
static const region loggamma_rare[] = {POSITIVE_AXIS(loggamma), NEGATIVE_AXIS(loggamma),
                                       REGION(is_special_complex, cloggamma_special),
                                       REGION(is_huge, loggamma_huge), REGION(is_tiny, cloggamma_tiny)};
#endif
