/* ln Gamma and ln G for other kernels: unrounded, at tight arguments of two words, each lane by its own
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

/* For Im z >= 0, with Re z or Im z at least 1/2. `periodic` is set to the size of -ln(1 - q), which has one
 * word.
 */
KERNEL cnum logarithm_off_cut(which f, cnum z, vec *periodic) {
    vec x = leading(z.re);
    mask left = below(x, 0.5) & below(leading(z.im), STIRLING_FROM), far_left = up_to(x, -STIRLING_FROM);
    mask reflected = left & ~far_left;
    cnum w = any(reflected) ? c_choose(reflected, c_tight(c_mirror(f == GAMMA ? 1 : 2, z)), z) : z;
    cnum rest = either_remainder(f == BARNES, w, suits_stirling(w) | far_left);
    cnum found = c_add(f == GAMMA ? gamma_elementary(w) : barnes_elementary(w), rest);
    *periodic = splat(0);
    if (!any(left)) return found;
    if (any(reflected)) {
        found = c_choose(
            reflected, f == GAMMA ? gamma_reflection(z, c_conj(found)) : barnes_reflection(z, c_conj(found)),
            found);
    }
    cnum minus_log = minus_log_one_minus_q((cnum){offset_from_integer(z.re, number(0)), z.im});
    *periodic = blend(left, x_size(minus_log), splat(0));
    return c_choose(left, f == GAMMA ? c_add(found, minus_log) : add_barnes_periodic(z, minus_log, found),
                    found);
}
