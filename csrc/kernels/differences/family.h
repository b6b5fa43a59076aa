/* The differences of ln Gamma and ln G.
 *
 * The vector kernels use a Taylor series far out, subtract values where that is enough, and else shift all
 * the corners to Stirling's series. Of what the first cannot take, they leave to RANGED: arguments beyond
 * 2^190 or below 2^-190, corners that need over MAX_SHIFTS shifts or lie within about 2^-30 of a pole, and
 * results that lose 30 bits even in EXTENDED. */
#pragma once

#include "kernels/differences/infinity.h"
#include "kernels/differences/midpoint.h"
#include "kernels/differences/shifts.h"
#include "kernels/differences/subtraction.h"

KERNEL mask is_clear_of_poles(xnum w) {
    vec x = w.re.hi, y = vabs(w.im.hi), share = splat(SINGLE ? 0x1p-16 : 0x1p-30);
    if (IS_REAL) return above(x, 0x1p-190);
    return less(vmax(vmin(-x, splat(2 * MAX_SHIFTS)) * share, splat(0x1p-190)),
                vmax(y, blend(above(x, 0), x, vabs(fraction(x)))));
}

INLINE mask is_in_range(const arguments *in) {
    return fits_within(in->z, 0x1p190) & (x_is_zero(in->a) | fits_within(in->a, 0x1p190)) &
           (x_is_zero(in->b) | fits_within(in->b, 0x1p190));
}

/* NaN, or a real corner on the cut. */
KERNEL mask is_undefined(int order, const arguments *in) {
    mask negative = no_lanes();
    stencil s;
    make_stencil(order, in, &s);
    EACH_CORNER (i, &s) negative |= IS_REAL ? below(s.corner[i].re.hi, 0) : no_lanes();
    return x_is_nan(in->z) | x_is_nan(in->a) | x_is_nan(in->b) | (negative & is_in_range(in));
}

KERNEL mask stands_still(const arguments *in) {
    return (x_is_zero(in->a) | x_is_zero(in->b)) & is_in_range(in);
}

KERNEL mask suits_shifts(int order, const arguments *in) {
    mask clear = is_in_range(in);
    stencil s;
    make_stencil(order, in, &s);
    EACH_CORNER (i, &s) clear &= is_clear_of_poles(s.corner[i]);
    return clear;
}

/* About how many shifts there are. The terms in q cost about one. */
INLINE vec shifts_needed(const arguments *in) {
    vec x = re_z(in), y = im_z(in),
        edge = vfma(y * y, splat(-0.5 / DIFFERENCES_FROM), splat(DIFFERENCES_FROM + 1));
    vec shifts = blend(at_least(y, 1) & below(x, 0), vmax(edge + x, splat(0)) + 1, edge - x);
    return IS_REAL ? shifts : blend(below(y, DIFFERENCES_FROM), shifts, splat(0));
}

INLINE result zero_difference(const arguments *in) {
    (void)in;
    return real_result(number(0));
}

/* The terms have relative errors of up to 2^-29, 2^-102, and in DOUBLE 2^-60 for G, 2^-61 for Gamma and 2^-63
 * for real Gamma. A result below this share of them is retried. */
INLINE double least_share(which f) {
    return SINGLE ? 0x1p-5 : EXTENDED ? 0x1p-30 : f == BARNES ? 0x1p-6 : IS_REAL ? 0x1p-9 : 0x1p-7;
}

KERNEL result shifted(which f, int order, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    tally t = difference_by_shifts(f, &s);
    return unless_lost(least_share(f), t.size, t.value);
}

KERNEL result subtracted(which f, int order, bool far, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    tally t = subtract(f, &s, far);
    return unless_lost(1, t.size, t.value);
}

#if RANGED

ROUTINE result last_resort(which f, int order, const arguments *in) {
    if (!any(x_is_finite(in->z) & x_is_finite(in->a) & x_is_finite(in->b))) {
        return x_result(difference_at_infinity(f, order, in));
    }
    limit_in_z found = difference_anywhere(f, order, in);
    if (found.infinity != 0) found.value.re = number(found.infinity * INFINITY);
    return singular_where(found.infinity != 0, x_result(found.value));
}

INLINE mask has_no_nan(const arguments *in) { return ~(x_is_nan(in->z) | x_is_nan(in->a) | x_is_nan(in->b)); }

#define DEFINE_REGIONS(name, f, order)                                                                       \
    INLINE result name##_anywhere(const arguments *in) { return last_resort(f, order, in); }                 \
    static const region name##_usual[] = {REGION(has_no_nan, name##_anywhere)};                              \
    static const region name##_rare[] = {REGION(everywhere, undefined)};

#else

#if SUBTRACTS
#define SUBTRACTIONS(name) REGION(name##_is_far, name##_far), REGION(name##_is_near, name##_near)
#else
#define SUBTRACTIONS(name)
#endif

#define DEFINE_REGIONS(name, f, order)                                                                       \
    INLINE mask name##_is_distant(const arguments *in) { return is_distant(f, order, in); }                  \
    INLINE mask name##_is_far(const arguments *in) {                                                         \
        mask far, suits = suits_subtraction(order, in, &far);                                                \
        return suits & far;                                                                                  \
    }                                                                                                        \
    INLINE mask name##_is_near(const arguments *in) {                                                        \
        mask far;                                                                                            \
        return suits_subtraction(order, in, &far);                                                           \
    }                                                                                                        \
    INLINE mask name##_is_undefined(const arguments *in) { return is_undefined(order, in); }                 \
    INLINE mask name##_suits_shifts(const arguments *in) { return suits_shifts(order, in); }                 \
    INLINE result name##_distant(const arguments *in) { return x_result(distant_difference(f, order, in)); } \
    INLINE result name##_far(const arguments *in) { return subtracted(f, order, true, in); }                 \
    INLINE result name##_near(const arguments *in) { return subtracted(f, order, false, in); }               \
    INLINE result name##_shifted(const arguments *in) { return shifted(f, order, in); }                      \
    static const region name##_usual[] = {REGION(name##_is_distant, name##_distant), SUBTRACTIONS(name)};    \
    static const region name##_rare[] = {REGION(name##_is_undefined, undefined),                             \
                                         REGION(stands_still, zero_difference),                              \
                                         REGION(name##_suits_shifts, name##_shifted, shifts_needed)};

#endif

DEFINE_REGIONS(loggamma_diff, GAMMA, 1)
DEFINE_REGIONS(logbarnesg_diff, BARNES, 1)
DEFINE_REGIONS(logbarnesg_diff2, BARNES, 2)
