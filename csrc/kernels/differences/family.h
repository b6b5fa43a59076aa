/* The differences of ln Gamma and ln G.
 *
 * The vector kernels use a Taylor series far out, subtract values where that is enough, and else shift all
 * the corners to Stirling's series. Of what the first cannot take, they leave to RANGED: arguments beyond
 * 2^190 or below 2^-190, corners that need over MAX_SHIFTS shifts or lie within about 2^-30 of a pole, and
 * results that lose 30 bits even in EXTENDED. */
#pragma once

#include "kernels/differences/midpoint.h"
#include "kernels/differences/shifts.h"
#include "kernels/differences/subtraction.h"
#if RANGED
#include "kernels/differences/infinity.h"
#endif

/* A vector takes as long as its slowest lane, so the points are sorted by their number of shifts. */
#define DIFFERENCE_REGIONS(REGION, kernel, ...)                                                              \
    REGION(needs_midpoint_series, kernel##_distant, COMMON, __VA_ARGS__)                                     \
    REGION(subtracts_far_values, kernel##_far, COMMON_TENTATIVE, __VA_ARGS__)                                \
    REGION(subtracts_values, kernel##_near, TENTATIVE, __VA_ARGS__)                                          \
    REGION(needs_no_shift, kernel, RARE, __VA_ARGS__)                                                        \
    REGION(needs_3_shifts, kernel, RARE_AGAIN, __VA_ARGS__)                                                  \
    REGION(needs_8_shifts, kernel, AGAIN, __VA_ARGS__)                                                       \
    REGION(needs_30_shifts, kernel, RARE_AGAIN, __VA_ARGS__)                                                 \
    REGION(is_within_reach, kernel, RARE_AGAIN, __VA_ARGS__)                                                 \
    REGION(is_undefined, undefined, RARE, __VA_ARGS__)                                                       \
    REGION(stands_still, zero_difference, RARE, __VA_ARGS__)                                                 \
    REGION(always, pass_on, RARE, __VA_ARGS__)

#define REGIONS_loggamma_diff(REGION, ...) DIFFERENCE_REGIONS(REGION, gamma_first, __VA_ARGS__)
#define REGIONS_logbarnesg_diff(REGION, ...) DIFFERENCE_REGIONS(REGION, barnes_first, __VA_ARGS__)
#define REGIONS_logbarnesg_diff2(REGION, ...) DIFFERENCE_REGIONS(REGION, barnes_second, __VA_ARGS__)
#define REGIONS_cloggamma_diff REGIONS_loggamma_diff
#define REGIONS_clogbarnesg_diff REGIONS_logbarnesg_diff
#define REGIONS_clogbarnesg_diff2 REGIONS_logbarnesg_diff2

#define ESTIMATES_EFFORT
#define EFFORT_loggamma_diff(in) effort(GAMMA, 1, in)
#define EFFORT_logbarnesg_diff(in) effort(BARNES, 1, in)
#define EFFORT_logbarnesg_diff2(in) effort(BARNES, 2, in)
#define EFFORT_cloggamma_diff EFFORT_loggamma_diff
#define EFFORT_clogbarnesg_diff EFFORT_logbarnesg_diff
#define EFFORT_clogbarnesg_diff2 EFFORT_logbarnesg_diff2

/* The efforts that are not a number of shifts. */
enum { DISTANT = -4, FAR_VALUES, NEAR_VALUES, UNDEFINED = 1000, STANDS_STILL, OUT_OF_REACH };

KERNEL mask is_clear_of_poles(xnum w) {
    vec x = w.re.hi, y = vabs(w.im.hi), share = splat(SINGLE ? 0x1p-16 : 0x1p-30);
    if (w.real) return above(x, 0x1p-190);
    return less(vmax(vmin(-x, splat(2 * MAX_SHIFTS)) * share, splat(0x1p-190)),
                vmax(y, blend(above(x, 0), x, vabs(fraction(x)))));
}

/* The number of shifts. RANGED takes everything as it comes. */
KERNEL vec effort(which f, int order, arguments in) {
    if (RANGED) return splat(0);
    mask distant = is_distant(f, order, in);
    if (all(distant)) return splat(DISTANT);
    mask far, subtracts = suits_subtraction(order, in, &far);
    vec quick = blend(distant, splat(DISTANT), pick(far, FAR_VALUES, NEAR_VALUES));
    if (all(distant | subtracts)) return quick;

    stencil s;
    make_stencil(order, in, &s);
    mask nan = no_lanes(), still = no_lanes(), in_range = all_lanes(), negative = no_lanes(),
         clear = all_lanes();
    UNROLL for (int k = 0; k < 3; k++) {
        if (k > order) continue;
        mask zero = k ? x_is_zero(in.value[k]) : no_lanes();
        nan |= x_has_nan(in.value[k]), still |= zero, in_range &= zero | fits_within(in.value[k], 0x1p190);
    }
    EACH_CORNER (i, &s) {
        clear &= is_clear_of_poles(s.corner[i]);
        if (s.corner[i].real) negative |= below(s.corner[i].re.hi, 0);
    }
    route way = route_for(f, &s);
    vec shifts = blend(way.leftward, 1 - way.shifts, way.shifts); /* the terms in q cost about a shift */
    shifts = blend(clear, vmin(shifts, splat(MAX_SHIFTS + 1)), splat(OUT_OF_REACH));
    shifts = blend(negative, splat(UNDEFINED), blend(still, splat(STANDS_STILL), shifts));
    shifts = blend(nan, splat(UNDEFINED), blend(in_range, shifts, splat(OUT_OF_REACH)));
    return blend(distant | subtracts, quick, shifts);
}

INLINE mask is_usual(arguments in) { return up_to(in.effort, NEAR_VALUES); }
INLINE mask needs_midpoint_series(arguments in) { return is(in.effort, DISTANT); }
INLINE mask subtracts_far_values(arguments in) { return is(in.effort, FAR_VALUES); }
INLINE mask subtracts_values(arguments in) { return is(in.effort, NEAR_VALUES); }
INLINE mask needs_no_shift(arguments in) { return up_to(in.effort, 0) & ~is_usual(in); }
INLINE mask needs_3_shifts(arguments in) { return up_to(in.effort, 3) & ~is_usual(in); }
INLINE mask needs_8_shifts(arguments in) { return up_to(in.effort, 8); }
INLINE mask needs_30_shifts(arguments in) { return up_to(in.effort, 30); }
INLINE mask is_within_reach(arguments in) { return up_to(in.effort, MAX_SHIFTS); }
INLINE mask is_undefined(arguments in) { return is(in.effort, UNDEFINED); }
INLINE mask stands_still(arguments in) { return is(in.effort, STANDS_STILL); }

KERNEL result zero_difference(arguments in) {
    (void)in;
    return real_result(number(0));
}

#if RANGED
static result difference(which f, int order, arguments in) {
    bool nan = false, finite = true;
    for (int k = 0; k <= order; k++)
        nan |= any(x_has_nan(in.value[k])), finite &= any(x_is_finite(in.value[k]));
    if (nan) return nan_result();
    if (!finite) return x_result(difference_at_infinity(f, order, in));
    limit_in_z found = difference_anywhere(f, order, in);
    if (found.infinity != 0) found.value.re = number(found.infinity * INFINITY);
    return singular_where(found.infinity != 0, x_result(found.value));
}

#define DEFINE_KERNEL(name, method, share, f, order)                                                         \
    INLINE result name(arguments in) { return difference(f, order, in); }
#else
/* The terms have relative errors of up to 2^-29, 2^-102, and in DOUBLE 2^-60 for G, 2^-61 for Gamma and 2^-63
 * for real Gamma. A result below this share of them is retried. */
INLINE double least_share(which f, bool real) {
    return SINGLE ? 0x1p-5 : EXTENDED ? 0x1p-30 : f == BARNES ? 0x1p-6 : real ? 0x1p-9 : 0x1p-7;
}

#define DEFINE_KERNEL(name, method, share, f, order)                                                         \
    INLINE result name(arguments in) {                                                                       \
        stencil s;                                                                                           \
        make_stencil(order, order == 2 ? with_steps_sorted(in) : in, &s);                                    \
        tally t = method(f, &s);                                                                             \
        return unless_lost(share, t.size, t.value);                                                          \
    }
#endif

#define DEFINE_KERNELS(name, f, order)                                                                       \
    DEFINE_KERNEL(name, difference_by_shifts, least_share(f, in.value[0].real), f, order)                    \
    DEFINE_KERNEL(name##_far, subtract_far, 1, f, order)                                                     \
    DEFINE_KERNEL(name##_near, subtract_near, 1, f, order)                                                   \
    INLINE result name##_distant(arguments in) {                                                             \
        return RANGED ? pass_on(in) : x_result(distant_difference(f, order, in));                            \
    }

DEFINE_KERNELS(gamma_first, GAMMA, 1)
DEFINE_KERNELS(barnes_first, BARNES, 1)
DEFINE_KERNELS(barnes_second, BARNES, 2)
