/* Differences of logarithms, as the logarithm of one ratio that is near 1 when the steps are small. */
#pragma once

#include "kernels/shared/stencil.h"

/* Below this, 1 + (ratio - 1) has lost too many digits to stand for the ratio. */
#define SMALL_RATIO (EXTENDED ? 0.5 : DOUBLE ? 0x1p-10 : 0x1p-4)

/* The principal logarithm of top / bottom, given excess = top - bottom. */
KERNEL xnum log_ratio(xnum top, xnum bottom, xnum excess) {
    xnum inverse = x_reciprocal(bottom), e = x_tight(x_mul(excess, inverse)), ratio = x_tight(x_plus(e, 1));
    mask small = below(x_size(ratio), SMALL_RATIO);
    if (any(small)) ratio = x_choose(small, x_tight(x_mul(top, inverse)), ratio);
    if (IS_REAL) return x_real(log_one_plus(e.re, ratio.re));

    num norm_excess = tight(mul_add(e.re, plus(e.re, 2), mul(e.im, e.im))),
        norm = tight(plus(norm_excess, 1));
    if (any(small)) norm = choose(small, c_norm(ratio), norm);
    num theta = argument((cnum){ratio.re, magnitude(ratio.im)}, norm);
    return (xnum){half(log_one_plus(norm_excess, norm)), with_sign(theta, ratio.im.hi)};
}

ROUTINE void complex_log_ratio(const xnum terms[3], xnum *f) {
    *f = log_ratio(x_received(terms[0]), x_received(terms[1]), x_received(terms[2]));
}

/* The angle of w in turns, to within 1/16. */
KERNEL vec rough_turns(xnum w, vec side) {
    cnum z = c_near_one(w);
    return side * (0.25 - flip_sign(pick(less(vabs(z.im.hi), vabs(z.re.hi)), 3.0 / 16, 1.0 / 16), z.re.hi));
}

/* The difference of ln w over tight corners, each on the principal branch. `excess` is w1 - w0, or for the
 * second order w0 w3 - w1 w2. */
KERNEL xnum log_difference(int order, const xnum w[], const vec side[], xnum excess) {
    if (order == 0) return x_log_minus(w[0], side[0], 0);
    xnum top = order == 1 ? w[1] : x_mul(w[0], w[3]), bottom = order == 1 ? w[0] : x_tight(x_mul(w[1], w[2]));
    if (IS_REAL) return log_ratio(top, bottom, excess);
    xnum f;
    if (!EXTENDED) complex_log_ratio((xnum[]){x_carried(top), x_carried(bottom), x_carried(excess)}, &f);
    f = EXTENDED ? log_ratio(top, bottom, excess) : x_received(f);
    vec turns = value(f.im) * -ONE_OVER_TWO_PI.hi;
    EACH_BELOW (i, 1 << order) turns += corner_sign(order, i) * rough_turns(w[i], side[i]);
    mask winds = above(vabs(turns), 0.5);
    if (any(winds)) f.im = choose(winds, mul_add(exact(vround(turns)), constant(TWO_PI), f.im), f.im);
    return f;
}
