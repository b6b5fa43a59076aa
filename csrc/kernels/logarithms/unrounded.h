/* Real ln Gamma and ln G for other kernels: unrounded, at tight arguments of two words, each lane by its own
 * method. A vector costs what all its lanes' methods do, so a caller gains by sorting its own points. */
#pragma once

#include "kernels/arguments.h"
#include "kernels/logarithms/reflection.h"

typedef enum { GAMMA, BARNES } which;

/* For x > 0. */
KERNEL num logarithm_on_axis(which f, num x) {
    mask far = at_least(leading(x), PIECES_BELOW), small = below(leading(x), POLE_TERM_BELOW);
    num found = carried(number(0));
    if (any(far)) found = f == GAMMA ? gamma_axis_far(x) : barnes_axis_far(x);
    if (any(small)) found = choose(small, f == GAMMA ? gamma_axis_small(x) : barnes_axis_small(x), found);
    if (all(far | small)) return found;
    return choose(far | small, found,
                  f == GAMMA ? gamma_axis_middle(x, splat(0)) : barnes_axis_middle(x, splat(0)));
}
