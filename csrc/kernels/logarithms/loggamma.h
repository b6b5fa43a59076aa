/* ln Gamma: its regions, and the kernel of each. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/logarithms/regions.h"
#include "kernels/logarithms/special_values.h"

/* Real floats are correctly rounded. Other worst errors found, in ulps or in eps of the modulus:
 *   loggamma   float64    0.545 at 2.249998223883032
 *   loggamma   complex128 0.750 at 1+2.9536340906499083e-308j
 *   loggamma   complex64  0.533 at 0.5385622-0.0046867714j
 *   gammaln    float64    0.870 at -2.7500000051454943
 */

#define REGIONS_cloggamma(REGION, ...)                                                                       \
    REGION(is_far, loggamma_far, COMMON, __VA_ARGS__)                                                        \
    REGION(is_special_complex, cloggamma_special, RARE, __VA_ARGS__)                                         \
    REGION(is_huge, loggamma_huge, RARE, __VA_ARGS__)                                                        \
    REGION(is_tiny, cloggamma_tiny, RARE, __VA_ARGS__)                                                       \
    REGION(is_axis_far, loggamma_axis_far, RARE, __VA_ARGS__)                                                \
    REGION(is_axis_middle, loggamma_axis_middle, RARE, __VA_ARGS__)                                          \
    REGION(is_axis_small, loggamma_axis_small, RARE, __VA_ARGS__)                                            \
    REGION(is_gamma_cut_far, loggamma_cut_far, RARE, __VA_ARGS__)                                            \
    REGION(is_on_axis, loggamma_cut_near, RARE, __VA_ARGS__)                                                 \
    REGION(is_near_1, loggamma_near_1, USUAL, __VA_ARGS__)                                                   \
    REGION(is_near_2, loggamma_near_2, USUAL, __VA_ARGS__)                                                   \
    REGION(is_in_half_plane, loggamma_half_plane, USUAL, __VA_ARGS__)                                        \
    REGION(is_far_left, loggamma_far_left, USUAL, __VA_ARGS__)                                               \
    REGION(is_clear_of_axis, loggamma_reflected, USUAL, __VA_ARGS__)                                         \
    REGION(everywhere, loggamma_near_axis, USUAL, __VA_ARGS__)

#define REGIONS_loggamma(REGION, ...)                                                                        \
    REGION(is_axis_far, loggamma_axis_far, COMMON, __VA_ARGS__)                                              \
    REGION(is_special_or_negative, loggamma_special, USUAL, __VA_ARGS__)                                     \
    REGION(is_huge, loggamma_huge, RARE, __VA_ARGS__)                                                        \
    REGION(is_tiny, gammaln_tiny, RARE, __VA_ARGS__)                                                         \
    REGION(is_axis_middle, loggamma_axis_middle, USUAL, __VA_ARGS__)                                         \
    REGION(everywhere, loggamma_axis_small, USUAL, __VA_ARGS__)

#define REGIONS_gammaln(REGION, ...)                                                                         \
    REGION(is_axis_far, loggamma_axis_far, COMMON, __VA_ARGS__)                                              \
    REGION(is_special_real, gammaln_special, RARE, __VA_ARGS__)                                              \
    REGION(is_huge, loggamma_huge, RARE, __VA_ARGS__)                                                        \
    REGION(is_tiny, gammaln_tiny, RARE, __VA_ARGS__)                                                         \
    REGION(is_axis_middle, loggamma_axis_middle, USUAL, __VA_ARGS__)                                         \
    REGION(is_axis_small, loggamma_axis_small, USUAL, __VA_ARGS__)                                           \
    REGION(is_gamma_cut_far, loggamma_cut_far, USUAL, __VA_ARGS__)                                           \
    REGION(is_on_axis, loggamma_cut_near, USUAL, __VA_ARGS__)

INLINE result loggamma_axis_far(point p) { return real_result(gamma_axis_far(p.z.re)); }
INLINE result loggamma_axis_middle(point p) { return real_result(gamma_axis_middle(p.z.re, p.tail)); }

KERNEL result loggamma_axis_small(point p) { return real_result(gamma_axis_small(p.z.re)); }

KERNEL result loggamma_cut_near(point p) {
    return gamma_on_cut(p, gamma_axis_middle(one_minus(p), splat(0)), 0x1p-8);
}

KERNEL result loggamma_cut_far(point p) { return gamma_on_cut(p, gamma_axis_far(one_minus(p)), 0x1p-9); }

KERNEL result gammaln_tiny(point p) {
    return real_result(neg(small_log(magnitude(p.z.re), p.offset_exponent)));
}
KERNEL result loggamma_special(point p) { return special_real(p, NAN, NAN, INFINITY); }
KERNEL result gammaln_special(point p) { return special_real(p, INFINITY, INFINITY, INFINITY); }

KERNEL result loggamma_far(point p) { return complex_result(loggamma_stirling(p.z)); }
KERNEL result loggamma_half_plane(point p) { return complex_result(loggamma_by_pade(p.z)); }
KERNEL result loggamma_near_1(point p) { return about_zero(p, GAMMA_ABOUT_1); }
KERNEL result loggamma_near_2(point p) { return about_zero(p, GAMMA_ABOUT_2); }

/* -ln z. */
KERNEL result cloggamma_tiny(point p) {
    cnum ln_z = log_of_offset(p, p.z);
    return complex_result((cnum){neg(ln_z.re), zero_minus(ln_z.im)});
}

/* z (ln z - 1). */
KERNEL result loggamma_huge(point p) {
    if (DOUBLE && p.real) {
        num x, log_x = huge_real_log_minus(p, 1, &x);
        return real_result(exact(value(mul(x, log_x)) * 0x1p512));
    }
    return EXTENDED ? scaled_result(c_mul(p.z, huge_log_minus(p, 1)), p.exponent) : retry_all();
}

KERNEL result cloggamma_special(point p) {
    cnum at_pole = {number(INFINITY), zero_minus(mul(magnitude(p.z.re), constant(PI)))};
    return special_complex(p, scaled_result(at_pole, p.exponent), -INFINITY);
}
