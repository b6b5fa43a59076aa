/* ln Gamma, ln G and their slopes on the positive axis, unrounded, at a tight argument of two words.
 *
 * Each lane takes the method of its own part of the axis (logarithms/pieces.h). A vector costs what all its
 * lanes' methods do, so a caller gains by sorting its points. */
#pragma once

#include "kernels/logarithms/real_axis.h"
#include "kernels/shared/psi.h"

typedef enum { GAMMA, BARNES } which;

/* ln Gamma or ln G for 0 < x < POLE_TERM_BELOW, however small x is. */
KERNEL num logarithm_beside_origin(which f, num x) {
    num log_x = small_log(x, splat(0));
    return f == GAMMA ? sub(axis_small(GAMMA_PIECES, x), log_x) : add(axis_small(BARNES_PIECES, x), log_x);
}

INLINE num on_positive_axis(which f, bool slope, num x) {
    mask far = at_least(leading(x), PIECES_BELOW), small = below(leading(x), POLE_TERM_BELOW);
    num found = carried(number(0));
    if (any(far) && slope) found = f == GAMMA ? psi_axis_far(x) : slope_axis_far(x);
    if (any(far) && !slope) found = f == GAMMA ? gamma_axis_far(x) : barnes_axis_far(x);
    if (any(small) && slope)
        found = choose(small, f == GAMMA ? psi_axis_small(x) : slope_axis_small(x), found);
    if (any(small) && !slope) found = choose(small, logarithm_beside_origin(f, x), found);
    if (all(far | small)) return found;
    if (slope) return choose(far | small, found, f == GAMMA ? psi_axis_middle(x) : slope_axis_middle(x));
    num middle = f == GAMMA ? gamma_axis_middle(x, splat(0)) : barnes_axis_middle(x, splat(0));
    return choose(far | small, found, middle);
}

KERNEL num logarithm_on_axis(which f, num x) { return on_positive_axis(f, false, x); }

/* psi or G'/G. */
KERNEL num slope_on_axis(which f, num x) { return on_positive_axis(f, true, x); }
