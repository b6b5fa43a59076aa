/* Stirling's series, differenced by hand so that its leading terms cancel on paper, whatever the steps.
 *
 *   ln Gamma(u) = (u - 1/2)(ln u - 1) + (ln 2 pi - 1)/2 + odd powers of 1/u
 *   ln G(1 + u) = (u^2/2 - 1/12)(ln u - 3/2) + u ln(2 pi)/2 + zeta'(-1) - 1/8 + even powers of 1/u
 */
#pragma once

#include "kernels/differences/second/jet.h"
#include "kernels/estimates/estimate.h"
#include "kernels/shared/axis.h"
#include "kernels/shared/log_difference.h"
#include "kernels/shared/stencil.h"

/* Left of the origin the series lacks the terms in q = e^(2 pi i u). This is the |Im u| from which they are
 * too small to show. A second difference of ln G has u times q, so it needs ln 2 / 2 pi = 0.111 more for each
 * doubling of |Re u| past 16. */
KERNEL vec least_height(int order, num x) {
    if (order < 2) return splat(DIFFERENCES_FROM);
    vec bits = blend(below(leading(x), -16), exponent_of(vabs(x.hi)) + (exponent_in(x) - 4), splat(0));
    return vfma(bits, splat(0.111), splat(DIFFERENCES_FROM));
}

/* Reverses step k in these lanes, which negates the difference. The corners and their sides are swapped to
 * match, but not their offsets. */
KERNEL void reverse_step(stencil *s, int k, mask m) {
    s->step[k] = x_with_sign(s->step[k], pick(m, -1, 1));
    EACH_CORNER (i, s) {
        int other = i | 1 << k;
        if (other == i) continue;
        vec side = s->side[i];
        swap_where(m, s->corner + i, s->corner + other);
        s->side[i] = blend(m, s->side[other], side), s->side[other] = blend(m, side, s->side[other]);
    }
}

/* Makes the first corner the smallest, so that no term of a second difference is far above the result. Gives
 * -1 where that has negated the difference, and otherwise 1. */
KERNEL vec start_from_smallest(stencil *s) {
    if (s->order < 2) return splat(1);
    mask first = x_is_smaller(s->corner[1], s->corner[0]), second = x_is_smaller(s->corner[3], s->corner[2]);
    mask across = x_is_smaller(x_choose(second, s->corner[3], s->corner[2]),
                               x_choose(first, s->corner[1], s->corner[0]));
    mask along = (across & second) | (~across & first);
    reverse_step(s, 0, along), reverse_step(s, 1, across);
    return pick(along ^ across, -1, 1);
}

/* log_difference along one edge, from corner i to corner j. */
KERNEL xnum log_along(const xnum w[], const vec side[], int i, int j, xnum excess) {
    return log_difference(1, (xnum[]){w[i], w[j]}, (vec[]){side[i], side[j]}, excess);
}

/* The `excess` that log_difference needs: a, or -a b. Shifting all the corners does not change it. */
KERNEL xnum excess_of(const stencil *s) {
    return s->order < 2 ? s->step[0] : x_tight(x_neg(x_mul(s->step[0], s->step[1])));
}

/* 1/u, as a small term. */
KERNEL jet inverse_jet(const stencil *u) {
    xnum r = small_inverse(u->corner[0]), a = x_coarse(u->step[0]), b = x_coarse(u->step[1]);
    jet f = {r, {r, r}, r}; /* what the order lacks is never used */
    if (u->order == 0) return f;
    a = x_mul(a, small_inverse(u->corner[1])), f.along[0] = x_neg(x_mul(a, r));
    if (u->order == 1) return f;
    b = x_mul(b, small_inverse(u->corner[2])), f.along[1] = x_neg(x_mul(b, r));
    f.both = x_mul(x_mul(a, b), x_add(r, small_inverse(u->corner[3])));
    return f;
}

KERNEL estimate plus_term(estimate t, xnum term) {
    return estimated(x_add(t.value, term), vfma(x_size(term), splat(SHIFTED_TERM_ERROR), t.error));
}

/* The elementary terms are p(u) ln u and a polynomial. This is p. */
KERNEL xnum log_factor(which f, num weight, xnum u) {
    if (f == GAMMA) return x_plus(u, -0.5);
    return x_mul_add_real(u, x_tight(x_add_real(x_times(u, splat(0.5)), weight)),
                          sub(neg(half(weight)), constant(TWELFTH)));
}

/* The difference of ln Gamma(u), or of ln G(1 + u) + weight ln Gamma(u). It reorders the stencil. */
KERNEL estimate stirling_difference(which f, num weight, stencil *u) {
    int order = u->order, last = (1 << order) - 1;
    vec sign = start_from_smallest(u);
    const xnum *w = u->corner, a = u->step[0], b = u->step[1];
    xnum log_last = x_log_minus(w[last], u->side[last], f == GAMMA ? 1 : 1.5);
    xnum logs = order ? log_difference(order, w, u->side, excess_of(u)) : log_last;
    xnum first = x_mul(x_tight(log_factor(f, weight, w[0])), logs);
    estimate t = estimated(first, SHIFTED_TERM_ERROR * x_size(first));

    /* The slope of the linear term. The other polynomial terms went into log_last, as its - 1 or - 3/2. */
    num slope = half(add(constant(LN_TWO_PI), weight));
    xnum base = x_add_real(w[0], weight),
         means[] = {x_add(base, x_times(a, splat(0.5))), x_add(base, x_times(b, splat(0.5)))};
    if (order == 0) {
        num intercept = mul_add(weight, sub(constant(STIRLING_CONSTANT), number(0.25)),
                                plus(constant(ZETA_SLOPE), -0.125));
        t = plus_term(t, f == GAMMA ? x_real(constant(STIRLING_CONSTANT))
                                    : x_add_real(x_scale(w[0], slope), intercept));
    } else if (order == 1) {
        t = plus_term(t,
                      x_mul(a, f == GAMMA ? log_last : x_mul_add_real(x_tight(means[0]), log_last, slope)));
    } else {
        t = plus_term(t, x_mul(f == GAMMA ? a : x_tight(x_mul(a, means[0])), log_along(w, u->side, 1, 3, b)));
        t = plus_term(t, x_mul(f == GAMMA ? b : x_tight(x_mul(b, means[1])), log_along(w, u->side, 2, 3, a)));
        if (f == BARNES) t = plus_term(t, x_mul(x_neg(excess_of(u)), log_last));
    }

    jet r = inverse_jet(u), square = jet_mul(order, r, r);
    xnum rest = f == GAMMA ? series_difference(order, DIFFERENCES_ODD, square, r)
                           : series_difference(order, DIFFERENCES_EVEN, square, square);
    if (f == BARNES && !all(is(weight.hi, 0)))
        rest = x_scale_add(series_difference(order, DIFFERENCES_ODD, square, r), weight, rest);
    return estimated(x_with_sign(x_add(t.value, rest), sign), t.error);
}
