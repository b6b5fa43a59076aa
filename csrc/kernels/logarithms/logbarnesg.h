/* ln G: its regions, and the kernel of each. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/logarithms/regions.h"
#include "kernels/logarithms/special_values.h"

/* Real floats are correctly rounded. Other worst errors found, in ulps or in eps of the modulus:
 *   logbarnesg float64    0.721 at 2.7499775086984446
 *   logbarnesg complex128 0.750 at 3+6.462824520939518e-308j
 *   logbarnesg complex64  0.582 at 0.50276995+0.0017885151j
 *   barnesgln  float64    0.714 at 2.749286907534285
 */

#define REGIONS_clogbarnesg(REGION, ...)                                                                     \
    REGION(is_far, logbarnesg_far, COMMON, __VA_ARGS__)                                                      \
    REGION(is_special_complex, clogbarnesg_special, RARE, __VA_ARGS__)                                       \
    REGION(is_huge, logbarnesg_huge, RARE, __VA_ARGS__)                                                      \
    REGION(is_tiny, clogbarnesg_tiny, RARE, __VA_ARGS__)                                                     \
    REGION(is_axis_far, logbarnesg_axis_far, RARE, __VA_ARGS__)                                              \
    REGION(is_axis_middle, logbarnesg_axis_middle, RARE, __VA_ARGS__)                                        \
    REGION(is_axis_small, logbarnesg_axis_small, RARE, __VA_ARGS__)                                          \
    REGION(is_barnes_cut_far, logbarnesg_cut_far, RARE, __VA_ARGS__)                                         \
    REGION(is_on_axis, logbarnesg_cut_near, RARE, __VA_ARGS__)                                               \
    REGION(is_near_1, logbarnesg_near_1, USUAL, __VA_ARGS__)                                                 \
    REGION(is_near_2, logbarnesg_near_2, USUAL, __VA_ARGS__)                                                 \
    REGION(is_near_3, logbarnesg_near_3, USUAL, __VA_ARGS__)                                                 \
    REGION(is_in_half_plane, logbarnesg_half_plane, USUAL, __VA_ARGS__)                                      \
    REGION(is_far_left, logbarnesg_far_left, USUAL, __VA_ARGS__)                                             \
    REGION(is_clear_of_axis, logbarnesg_reflected, USUAL, __VA_ARGS__)                                       \
    REGION(everywhere, logbarnesg_near_axis, USUAL, __VA_ARGS__)

#define REGIONS_logbarnesg(REGION, ...)                                                                      \
    REGION(is_axis_far, logbarnesg_axis_far, COMMON, __VA_ARGS__)                                            \
    REGION(is_special_or_negative, logbarnesg_special, USUAL, __VA_ARGS__)                                   \
    REGION(is_huge, logbarnesg_huge, RARE, __VA_ARGS__)                                                      \
    REGION(is_tiny, barnesgln_tiny, RARE, __VA_ARGS__)                                                       \
    REGION(is_axis_middle, logbarnesg_axis_middle, USUAL, __VA_ARGS__)                                       \
    REGION(everywhere, logbarnesg_axis_small, USUAL, __VA_ARGS__)

#define REGIONS_barnesgln(REGION, ...)                                                                       \
    REGION(is_axis_far, logbarnesg_axis_far, COMMON, __VA_ARGS__)                                            \
    REGION(is_special_real, barnesgln_special, RARE, __VA_ARGS__)                                            \
    REGION(is_huge, logbarnesg_huge, RARE, __VA_ARGS__)                                                      \
    REGION(is_tiny, barnesgln_tiny, RARE, __VA_ARGS__)                                                       \
    REGION(is_axis_middle, logbarnesg_axis_middle, USUAL, __VA_ARGS__)                                       \
    REGION(is_axis_small, logbarnesg_axis_small, USUAL, __VA_ARGS__)                                         \
    REGION(is_barnes_cut_far, logbarnesg_cut_far, USUAL, __VA_ARGS__)                                        \
    REGION(is_on_axis, logbarnesg_cut_near, USUAL, __VA_ARGS__)

INLINE result logbarnesg_axis_far(point p) { return real_result(barnes_axis_far(p.z.re)); }
INLINE result logbarnesg_axis_middle(point p) { return real_result(barnes_axis_middle(p.z.re, p.tail)); }

KERNEL result logbarnesg_axis_small(point p) { return real_result(barnes_axis_small(p.z.re)); }

/* ln |G| has no zero this near. */
KERNEL result logbarnesg_cut_near(point p) {
    return barnes_on_cut(p, barnes_axis_middle(two_minus(p), splat(0)), 0);
}

KERNEL result logbarnesg_cut_far(point p) {
    return EXTENDED ? barnes_on_cut_in_three_words(p)
                    : barnes_on_cut(p, barnes_axis_far(two_minus(p)), 0x1p-7);
}

KERNEL result barnesgln_tiny(point p) { return real_result(small_log(magnitude(p.z.re), p.offset_exponent)); }
KERNEL result logbarnesg_special(point p) { return special_real(p, NAN, NAN, -INFINITY); }
KERNEL result barnesgln_special(point p) { return special_real(p, NAN, -INFINITY, -INFINITY); }

KERNEL result logbarnesg_far(point p) { return complex_result(logbarnesg_stirling(p.z)); }
KERNEL result logbarnesg_half_plane(point p) { return complex_result(logbarnesg_by_pade(p.z)); }
KERNEL result logbarnesg_near_1(point p) { return about_zero(p, BARNES_ABOUT_1); }
KERNEL result logbarnesg_near_2(point p) { return about_zero(p, BARNES_ABOUT_2); }
KERNEL result logbarnesg_near_3(point p) { return about_zero(p, BARNES_ABOUT_3); }
KERNEL result clogbarnesg_tiny(point p) { return complex_result(log_of_offset(p, p.z)); }

/* z^2 (ln z - 3/2) / 2. */
KERNEL result logbarnesg_huge(point p) {
    if (DOUBLE && p.real) {
        num x, log_x = huge_real_log_minus(p, 1.5, &x);
        x.hi = vmin(x.hi, splat(1)); /* that overflows already */
        return real_result(exact(value(mul(mul(x, x), log_x)) * 0x1p1023));
    }
    return EXTENDED ? scaled_result(c_mul(c_square(p.z), huge_log_minus(p, 1.5)), 2 * p.exponent - 1)
                    : retry_all();
}

KERNEL result clogbarnesg_special(point p) {
    num n = magnitude(p.z.re), phase = barnes_phase(n);
    if (EXTENDED) phase = choose(above(p.exponent, 0), mul(mul(n, n), half(constant(PI))), phase);
    return special_complex(p, scaled_result((cnum){number(-INFINITY), phase}, 2 * p.exponent), INFINITY);
}
