/* The differences of ln Gamma and ln G.
 *
 * The usual regions are quick ways that may lose too many digits, and then retry. The rare ones hold for any
 * step. RANGED is left with long doubles beyond a double's range, complex infinities, and the second
 * differences that second/region.h names. */
#pragma once

#include "kernels/differences/distant.h"
#include "kernels/differences/domain.h"
#include "kernels/differences/last_resort/infinity.h"
#include "kernels/differences/real_gamma.h"
#include "kernels/differences/second/region.h"
#include "kernels/estimates/difference.h"

KERNEL result first_difference(which f, const arguments *in) {
    stencil s;
    make_stencil(1, in, &s);
    const point ends[] = {corner_point(&s, 0), corner_point(&s, 1)};
    estimate found;
    find_difference(f, ends, (xnum[]){x_carried(in->a)}, &found);
    keep_small_phase(f, 2, ends, 1, &found, NULL);
    return difference_result(f, &s, found, last_result_of(found));
}

INLINE mask suits_subtraction(int order, const arguments *in) {
    mask suits = has_long_steps(order, in) & is_in_range(order, in);
    return IS_REAL ? suits & at_least(re_z(in), 0) : suits;
}

/* The tests and kernels of one function. */
#define DEFINE_DIFFERENCE(name, f, order)                                                                    \
    INLINE mask name##_is_distant(const arguments *in) { return is_distant(f, order, in); }                  \
    INLINE mask name##_is_far(const arguments *in) { return has_far_corners(order, in); }                    \
    INLINE mask name##_is_long(const arguments *in) { return suits_subtraction(order, in); }                 \
    INLINE mask name##_is_undefined(const arguments *in) { return is_undefined(order, in); }                 \
    INLINE mask name##_is_zero(const arguments *in) { return stands_still(order, in); }                      \
    INLINE mask name##_is_in_range(const arguments *in) { return is_in_range(order, in); }                   \
    INLINE result name##_distant(const arguments *in) { return distant_difference(f, order, in); }           \
    INLINE result name##_far(const arguments *in) { return subtracted_far(f, order, in); }                   \
    INLINE result name##_long(const arguments *in) { return subtracted(f, order, in); }                      \
    INLINE result name##_anywhere(const arguments *in) { return first_difference(f, in); }                   \
    INLINE result name##_last(const arguments *in) { return LAST_KERNEL(f, order, in); }

#define DISTANT(name) REGION(name##_is_distant, name##_distant)
#define FAR_OUT(name) REGION(name##_is_far, name##_far)
#define LONG_STEPS(name) REGION(name##_is_long, name##_long)
#define TRIVIAL(name) REGION(name##_is_undefined, undefined), REGION(name##_is_zero, zero_difference)
#define ANY_STEP(name) TRIVIAL(name), REGION(name##_is_in_range, name##_anywhere)

#if RANGED
#define LAST_KERNEL last_resort
#else
#define LAST_KERNEL(f, order, in) limit_along_axis(order, in)
#endif

DEFINE_DIFFERENCE(gamma, GAMMA, 1)
DEFINE_DIFFERENCE(barnes, BARNES, 1)
DEFINE_DIFFERENCE(second, BARNES, 2)

#if RANGED
static const region loggamma_diff_usual[] = {ANY_STEP(gamma)};
static const region logbarnesg_diff_usual[] = {ANY_STEP(barnes)};
static const region logbarnesg_diff2_usual[] = {REGION(second_is_undefined, undefined)};
static const region loggamma_diff_rare[] = {REGION(everywhere, gamma_last)};
static const region logbarnesg_diff_rare[] = {REGION(everywhere, barnes_last)};
static const region logbarnesg_diff2_rare[] = {REGION(everywhere, second_last)};
#else
#if EXTENDED
static const region loggamma_diff_usual[] = {DISTANT(gamma), LONG_STEPS(gamma)};
static const region logbarnesg_diff_usual[] = {DISTANT(barnes), LONG_STEPS(barnes)};
static const region logbarnesg_diff2_usual[] = {DISTANT(second), LONG_STEPS(second)};
#else
#if IS_REAL
static const region loggamma_diff_usual[] = {DISTANT(gamma), REGION(is_short_product, by_product),
                                             REGION(starts_at_zero, from_zero), FAR_OUT(gamma),
                                             REGION(has_positive_ends, by_six_shifts)};
#else
static const region loggamma_diff_usual[] = {DISTANT(gamma), FAR_OUT(gamma), LONG_STEPS(gamma)};
#endif
static const region logbarnesg_diff_usual[] = {DISTANT(barnes), FAR_OUT(barnes), LONG_STEPS(barnes)};
static const region logbarnesg_diff2_usual[] = {DISTANT(second), FAR_OUT(second), LONG_STEPS(second)};
#endif
static const region loggamma_diff_rare[] = {ANY_STEP(gamma), REGION(runs_along_axis, gamma_last)};
static const region logbarnesg_diff_rare[] = {ANY_STEP(barnes), REGION(runs_along_axis, barnes_last)};
static const region logbarnesg_diff2_rare[] = {
    TRIVIAL(second), REGION(suits_shifts, second_by_shifts, shifts_needed),
    REGION(second_is_in_range, second_long), REGION(runs_along_axis, second_last)};
#endif
