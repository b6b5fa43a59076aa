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
    const xnum step = x_carried(in->a);
    estimate found;
    find_difference(f, ends, &step, &found);
    keep_small_phase(f, 2, ends, 1, &found, NULL);
    return difference_result(f, &s, found, last_result_of(found));
}

INLINE mask suits_subtraction(int order, const arguments *in) {
    mask suits = has_long_steps(order, in) & is_in_range(order, in);
    return IS_REAL ? suits & at_least(re_z(in), 0) : suits;
}

INLINE mask first_is_far(const arguments *in) { return has_far_corners(1, in); }
INLINE mask first_is_long(const arguments *in) { return suits_subtraction(1, in); }
INLINE mask first_is_undefined(const arguments *in) { return is_undefined(1, in); }
INLINE mask first_is_zero(const arguments *in) { return stands_still(1, in); }
INLINE mask first_is_in_range(const arguments *in) { return is_in_range(1, in); }
INLINE result first_limit(const arguments *in) { return limit_along_axis(1, in); }

INLINE mask gamma_is_distant(const arguments *in) { return is_distant(GAMMA, 1, in); }
INLINE result gamma_distant(const arguments *in) { return distant_difference(GAMMA, 1, in); }
INLINE result gamma_far(const arguments *in) { return subtracted_far(GAMMA, 1, in); }
INLINE result gamma_long(const arguments *in) { return subtracted(GAMMA, 1, in); }
INLINE result gamma_anywhere(const arguments *in) { return first_difference(GAMMA, in); }

INLINE mask barnes_is_distant(const arguments *in) { return is_distant(BARNES, 1, in); }
INLINE result barnes_distant(const arguments *in) { return distant_difference(BARNES, 1, in); }
INLINE result barnes_far(const arguments *in) { return subtracted_far(BARNES, 1, in); }
INLINE result barnes_long(const arguments *in) { return subtracted(BARNES, 1, in); }
INLINE result barnes_anywhere(const arguments *in) { return first_difference(BARNES, in); }

INLINE mask second_is_distant(const arguments *in) { return is_distant(BARNES, 2, in); }
INLINE mask second_is_far(const arguments *in) { return has_far_corners(2, in); }
INLINE mask second_is_long(const arguments *in) { return suits_subtraction(2, in); }
INLINE mask second_is_undefined(const arguments *in) { return is_undefined(2, in); }
INLINE mask second_is_zero(const arguments *in) { return stands_still(2, in); }
INLINE mask second_is_in_range(const arguments *in) { return is_in_range(2, in); }
INLINE result second_distant(const arguments *in) { return distant_difference(BARNES, 2, in); }
INLINE result second_far(const arguments *in) { return subtracted_far(BARNES, 2, in); }
INLINE result second_long(const arguments *in) { return subtracted(BARNES, 2, in); }
INLINE result second_limit(const arguments *in) { return limit_along_axis(2, in); }

#if RANGED

INLINE result gamma_last(const arguments *in) { return last_resort(GAMMA, 1, in); }
INLINE result barnes_last(const arguments *in) { return last_resort(BARNES, 1, in); }
INLINE result second_last(const arguments *in) { return last_resort(BARNES, 2, in); }

static const region loggamma_diff_usual[] = {REGION(first_is_undefined, undefined),
                                             REGION(first_is_zero, zero_difference),
                                             REGION(first_is_in_range, gamma_anywhere)};
static const region logbarnesg_diff_usual[] = {REGION(first_is_undefined, undefined),
                                               REGION(first_is_zero, zero_difference),
                                               REGION(first_is_in_range, barnes_anywhere)};
static const region logbarnesg_diff2_usual[] = {REGION(second_is_undefined, undefined)};

static const region loggamma_diff_rare[] = {REGION(everywhere, gamma_last)};
static const region logbarnesg_diff_rare[] = {REGION(everywhere, barnes_last)};
static const region logbarnesg_diff2_rare[] = {REGION(everywhere, second_last)};

#else

static const region loggamma_diff_usual[] = {
    REGION(gamma_is_distant, gamma_distant),
#if EXTENDED
    REGION(first_is_long, gamma_long),
#elif IS_REAL
    REGION(is_short_product, by_product),    REGION(starts_at_zero, from_zero),
    REGION(first_is_far, gamma_far),         REGION(has_positive_ends, by_six_shifts),
#else
    REGION(first_is_far, gamma_far),
    REGION(first_is_long, gamma_long),
#endif
};

static const region logbarnesg_diff_usual[] = {
    REGION(barnes_is_distant, barnes_distant),
#if !EXTENDED
    REGION(first_is_far, barnes_far),
#endif
    REGION(first_is_long, barnes_long),
};

static const region logbarnesg_diff2_usual[] = {
    REGION(second_is_distant, second_distant),
#if !EXTENDED
    REGION(second_is_far, second_far),
#endif
    REGION(second_is_long, second_long),
};

static const region loggamma_diff_rare[] = {
    REGION(first_is_undefined, undefined),
    REGION(first_is_zero, zero_difference),
    REGION(first_is_in_range, gamma_anywhere),
    REGION(runs_along_axis, first_limit),
};

static const region logbarnesg_diff_rare[] = {
    REGION(first_is_undefined, undefined),
    REGION(first_is_zero, zero_difference),
    REGION(first_is_in_range, barnes_anywhere),
    REGION(runs_along_axis, first_limit),
};

static const region logbarnesg_diff2_rare[] = {
    REGION(second_is_undefined, undefined),
    REGION(second_is_zero, zero_difference),
    REGION(suits_shifts, second_by_shifts, shifts_needed),
    REGION(second_is_in_range, second_long),
    REGION(runs_along_axis, second_limit),
};

#endif

/* The ratios call the same routines, so they are compiled in the same unit. */
#include "kernels/ratios/family.h"
