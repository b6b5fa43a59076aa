/* What a difference is where some of its terms are singular: the limit in z. */
#pragma once

#include "kernels/shared/axis.h"
#include "kernels/shared/stencil.h"

/* Beside w = 0, -1, -2, ..., ln Gamma is -ln(distance) and ln G is (1 - w) ln(distance). This is the
 * difference of that factor along step k, from corner i. */
KERNEL num pole_order_along(which f, const stencil *s, const mask poles[4], int i, int k) {
    int j = i | 1 << k;
    if (f == GAMMA) return exact(pick(poles[i], 1, 0) - pick(poles[j], 1, 0));
    return choose(poles[j], choose(poles[i], neg(s->step[k].re), plus(neg(s->corner[j].re), 1)),
                  choose(poles[i], plus(s->corner[i].re, -1), number(0)));
}

/* The same for the whole difference, of which only the sign is reliable. Two poles on one edge are taken
 * together, since their orders differ by exactly the step. */
KERNEL vec pole_order(which f, const stencil *s) {
    mask poles[4] = {no_lanes()}, some = no_lanes();
    EACH_CORNER (i, s) {
        point p = corner_point(s, i);
        some |= poles[i] = is_at_pole(&p);
    }
    if (!any(some)) return splat(0);
    if (s->order == 1) return value(pole_order_along(f, s, poles, 0, 0));
    vec orders[2];
    UNROLL for (int k = 0; k < 2; k++) orders[k] =
        value(sub(pole_order_along(f, s, poles, 2 >> k, k), pole_order_along(f, s, poles, 0, k)));
    return blend((poles[0] & poles[2]) | (poles[1] & poles[3]), orders[1], orders[0]);
}

/* A real difference is undefined here. */
KERNEL mask has_negative_corner(const stencil *s) {
    mask negative = no_lanes();
    EACH_CORNER (i, s) negative |= IS_REAL ? below(s->corner[i].re.hi, 0) : no_lanes();
    return negative;
}

/* Puts the infinities and NaN into the difference of the finite parts. */
KERNEL result with_poles(which f, const stencil *s, result r) {
    vec order = pole_order(f, s);
    mask infinite = ~is(order, 0), undefined = has_negative_corner(s);
    r.value.re = choose(infinite, exact(flip_sign(splat(INFINITY), -order)), r.value.re);
    r.value.re = nan_where(undefined, r.value.re);
    r.retry &= ~(infinite | undefined);
    return singular_where(infinite, r);
}
