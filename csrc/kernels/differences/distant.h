/* The region where z is so far out, beside the steps, that the series of estimates/midpoint.h will do. */
#pragma once

#include "kernels/differences/second/stirling.h"
#include "kernels/estimates/bounds.h"
#include "kernels/estimates/midpoint.h"

#define DISTANT_LIMIT 0x1p450 /* these keep every product in range */
#define REAL_DISTANT_LIMIT 0x1p999

/* Whether z is far enough out. On the left the series lacks the periodic part, so either every corner must be
 * too high for that to show, or the steps must be whole, so that it cancels. */
KERNEL mask is_distant(which f, int order, const arguments *in) {
    xnum z = in->z;
    vec size = x_size(z), reach = x_size(in->a);
    mask fits = fits_within(in->a, DISTANT_LIMIT);
    if (order == 2) reach += x_size(in->b), fits &= fits_within(in->b, DISTANT_LIMIT);
    if (IS_REAL) {
        fits &= below(f == BARNES && order == 1 ? size * vmax(reach, splat(1)) : size, REAL_DISTANT_LIMIT);
    } else {
        mask clear = above(z.re.hi, 0) | at_most(least_height(order, z.re) + 1.001 * reach + 1, z.im.hi);
        if (order == 2 || f == GAMMA) clear |= is_whole(in->a, in->a_tail) & is_whole(in->b, in->b_tail);
        fits &= fits_within(z, DISTANT_LIMIT) & clear;
    }
    vec least = vmax(splat(DISTANT_FROM), reach * (IS_REAL ? DISTANT_RATIO : ROOT_TWO * DISTANT_RATIO));
    return fits & at_most(least, IS_REAL ? z.re.hi : size);
}

KERNEL result distant_difference(which f, int order, const arguments *in) {
    /* The result must not depend on the order of the steps. In real SINGLE and DOUBLE it does not anyway. */
    arguments sorted = order == 2 && (EXTENDED || !IS_REAL) ? with_steps_sorted(in) : *in;
    midpoint m = midpoint_of(f, order, in->z, sorted.a, sorted.b);
    xnum log_m = x_log_minus(m.centre, x_side(m.centre, splat(1)), f == BARNES && order == 1);
    return x_result(midpoint_difference(f, order, m, log_m));
}
