/* ln G: its regions, and the kernel of each. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/logarithms/regions.h"
#include "kernels/logarithms/special_values.h"

INLINE result logbarnesg_axis_far(const arguments *in) { return real_result(barnes_axis_far(in->z.re)); }
INLINE result logbarnesg_axis_middle(const arguments *in) {
    return real_result(barnes_axis_middle(in->z.re, in->z_tail.re.hi));
}

KERNEL result logbarnesg_axis_small(const arguments *in) { return real_result(barnes_axis_small(in->z.re)); }

/* ln |G| has no zero this near. */
KERNEL result logbarnesg_cut_near(const arguments *in) {
    return barnes_on_cut(in, barnes_axis_middle(two_minus(in), splat(0)), 0);
}

KERNEL result logbarnesg_cut_far(const arguments *in) {
    return EXTENDED ? barnes_on_cut_in_three_words(in)
                    : barnes_on_cut(in, barnes_axis_far(two_minus(in)), 0x1p-7);
}

KERNEL result barnesgln_tiny(const arguments *in) {
    return real_result(small_log(magnitude(in->z.re), in->scale.offset_exponent));
}
KERNEL result logbarnesg_special(const arguments *in) { return special_real(in, NAN, NAN, -INFINITY); }
KERNEL result barnesgln_special(const arguments *in) { return special_real(in, NAN, -INFINITY, -INFINITY); }

KERNEL result logbarnesg_far(const arguments *in) { return complex_result(logbarnesg_even_stirling(in->z)); }
KERNEL result logbarnesg_half_plane(const arguments *in) { return complex_result(logbarnesg_by_pade(in->z)); }
KERNEL result logbarnesg_near_1(const arguments *in) { return about_zero(in, BARNES_ABOUT_1); }
KERNEL result logbarnesg_near_2(const arguments *in) { return about_zero(in, BARNES_ABOUT_2); }
KERNEL result logbarnesg_near_3(const arguments *in) { return about_zero(in, BARNES_ABOUT_3); }
KERNEL result clogbarnesg_tiny(const arguments *in) { return complex_result(log_of_offset(in, in->z)); }

/* z^2 (ln z - 3/2) / 2. */
KERNEL result logbarnesg_huge(const arguments *in) {
    if (DOUBLE && IS_REAL) {
        num x, log_x = huge_real_log_minus(in, 1.5, &x);
        x.hi = vmin(x.hi, splat(1)); /* that overflows already */
        return real_result(exact(value(mul(mul(x, x), log_x)) * 0x1p1023));
    }
    return EXTENDED
               ? scaled_result(c_mul(c_square(in->z), huge_log_minus(in, 1.5)), 2 * in->scale.exponent - 1)
               : retry_all();
}

KERNEL result clogbarnesg_special(const arguments *in) {
    num n = magnitude(in->z.re), phase = barnes_phase(n);
    if (EXTENDED) phase = choose(above(in->scale.exponent, 0), mul(mul(n, n), half(constant(PI))), phase);
    return special_complex(in, scaled_result((cnum){number(-INFINITY), phase}, 2 * in->scale.exponent),
                           INFINITY);
}

#if IS_REAL
static const region logbarnesg_usual[] = {POSITIVE_AXIS(logbarnesg)};
static const region logbarnesg_rare[] = {REGION(is_special_or_negative, logbarnesg_special),
                                         REGION(is_huge, logbarnesg_huge), REGION(is_tiny, barnesgln_tiny)};
static const region barnesgln_usual[] = {POSITIVE_AXIS(logbarnesg), NEGATIVE_AXIS(logbarnesg)};
static const region barnesgln_rare[] = {REGION(is_pole_or_not_finite, barnesgln_special),
                                        REGION(is_huge, logbarnesg_huge), REGION(is_tiny, barnesgln_tiny)};
#else
static const region logbarnesg_usual[] = {
    REGION(is_far_from_1, logbarnesg_far),
    REGION(is_near_1, logbarnesg_near_1),
    REGION(is_near_2, logbarnesg_near_2),
    REGION(is_near_3, logbarnesg_near_3),
    REGION(is_in_half_plane, logbarnesg_half_plane),
    REGION(is_far_left, logbarnesg_far_left),
    REGION(is_clear_of_axis, logbarnesg_reflected),
    REGION(is_near_axis, logbarnesg_near_axis),
};
static const region logbarnesg_rare[] = {POSITIVE_AXIS(logbarnesg), NEGATIVE_AXIS(logbarnesg),
                                         REGION(is_special_complex, clogbarnesg_special),
                                         REGION(is_huge, logbarnesg_huge), REGION(is_tiny, clogbarnesg_tiny)};
#endif
