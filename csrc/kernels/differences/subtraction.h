/* For steps of ordinary size, the unrounded logarithms can simply be subtracted. That is the quickest way, so
 * it is tried first, and the element is retried wherever their errors could show. */
#pragma once

#include "kernels/estimates/values.h"
#include "kernels/shared/factors.h"
#include "kernels/shared/poles.h"

/* A guess at where subtraction will do: the steps are not too small beside z, nor beside 1. It only saves
 * time, as a result that has lost too much is retried. */
KERNEL mask has_long_steps(int order, const arguments *in) {
    vec size = x_size(in->z), steps = x_size(in->a), share = splat(EXTENDED ? 0x1p-7 : 0x1p-11);
    if (order == 1) return at_most(vmax(size * share, splat(IS_REAL ? 1.0 / 64 : 1.0 / 16)), steps);
    return at_most(vfma(size, size * share, splat(1.0 / 8)), steps * x_size(in->b));
}

/* Whether the imaginary part has all its digits, whatever the error bound says. If every corner is on the
 * axis, it is a sum of multiples of pi from counts of poles. That fails only where a second difference
 * cancels far to the left, or a large exponent makes the multiples underflow. */
KERNEL mask has_exact_phase(const stencil *s, vec exponent) {
    vec least = blend(above(exponent, 900), splat(0), splat(s->order == 2 ? -0x1p14 : -INFINITY));
    mask found = all_lanes();
    EACH_CORNER (i, s) found &= x_is_on_axis(s->corner[i]) & at_most(least, s->corner[i].re.hi);
    return found;
}

/* Puts the poles into `finite_part`, the result that was made from the estimate e. Beside an infinite real
 * part the imaginary part has to be right by itself, so it is retried if it is in doubt. */
KERNEL result difference_result(which f, const stencil *s, estimate e, result finite_part) {
    result r = with_poles(f, s, finite_part);
    if (IS_REAL || RANGED) return r;
    mask infinite = r.singular | overflows(e);
    if (!any(infinite)) return r;
    return retry_where(infinite & has_doubtful_phase(e) & ~has_exact_phase(s, e.exponent), r);
}

/* At any finite corners. */
KERNEL result subtracted(which f, int order, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    point corners[4];
    EACH_CORNER (i, &s) corners[i] = corner_point(&s, i);
    estimate sum, term;
    for (int i = 0; i < 1 << order; i++) {
        find_logarithm(f, corners + i, &term);
        term.value = x_with_sign(value_of(term), splat(corner_sign(order, i)));
        sum = i ? estimate_sum(sum, term) : term;
    }
    keep_small_phase(f, 1 << order, corners, order == 1 ? 1 : 2 | 4, &sum, NULL);
    return difference_result(f, &s, sum, result_of(sum));
}

/* The rest of this file is quicker, for the most usual corners. EXTENDED does without. */
#define FAR_SECOND_LIMIT 0x1p30

/* Stirling's series serves every corner, and nothing overflows. The 0.001 covers the rounding of the sums. */
KERNEL mask has_far_corners(int order, const arguments *in) {
    xnum z = in->z;
    mask far = has_long_steps(order, in);
    EACH_BELOW (i, 1 << order) {
        const xnum a = i == 2 ? in->b : in->a, b = in->b; /* a + b does not depend on their order */
        vec x = i ? z.re.hi + (i == 3 ? a.re.hi + b.re.hi : a.re.hi) : z.re.hi;
        vec y = i ? z.im.hi + (i == 3 ? a.im.hi + b.im.hi : a.im.hi) : z.im.hi;
        far &= above(IS_REAL ? x : vmax(x, vabs(y)), 0.001 + (IS_REAL ? PIECES_BELOW : STIRLING_FROM));
        far &= below(IS_REAL ? x : vabs(x) + vabs(y), order == 1 ? FACTOR_LIMIT : FAR_SECOND_LIMIT);
    }
    return far;
}

KERNEL estimate logarithm_by_stirling(which f, xnum w) {
    vec error = stirling_error(f, IS_REAL, x_size(w));
    if (IS_REAL) return estimated(x_real(f == GAMMA ? gamma_axis_far(w.re) : barnes_axis_far(w.re)), error);
    cnum z = {w.re, magnitude(w.im)};
    return estimated(x_on_side(f == GAMMA ? loggamma_stirling(z) : logbarnesg_stirling(z), w.im.hi), error);
}

/* Both ends are taken in one routine, so that the CPU can overlap their work. */
KERNEL estimate far_difference(which f, const xnum w[2]) {
    estimate first = logarithm_by_stirling(f, x_received(w[0]));
    estimate last = logarithm_by_stirling(f, x_received(w[1]));
    return estimated(x_sub(value_of(last), value_of(first)), first.error + last.error);
}

ROUTINE void barnes_far_difference(const xnum w[2], estimate *found) { *found = far_difference(BARNES, w); }

KERNEL result subtracted_far(which f, int order, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    estimate edges[2];
    EACH_BELOW (k, order) {
        const xnum w[] = {x_carried(s.corner[2 * k]), x_carried(s.corner[2 * k + 1])};
        f == GAMMA ? (void)(edges[k] = far_difference(GAMMA, w)) : barnes_far_difference(w, edges + k);
    }
    if (order == 1) return unless_lost(ERROR_MARGIN, edges[0].error, value_of(edges[0]));
    return unless_lost(ERROR_MARGIN, edges[0].error + edges[1].error,
                       x_sub(value_of(edges[1]), value_of(edges[0])));
}
