/* The sum of (ln Gamma)^(k)(a - j/2) over j = 0, ..., d - 1, at any finite a.
 *
 * The even and the odd j are two chains with whole steps. Their smooth parts telescope into differences of ln
 * G. Their periodic parts have opposite signs of q, so they are added up by P(a) + P(a - 1/2) = P(2a) +
 * constant. */
#pragma once

#include "gradients/sums.h"

/* Over lowest, lowest + 1, ..., which are on the right. */
ROUTINE cnum chain_sum(int k, point lowest, num count) {
    if (count.hi == 0) return c_number(0);
    corners c = {.count = 1, .start = lowest, .steps = {{.whole = count}}};
    return difference_of(smooth_part, &(setting){.of = LOG_BARNES}, k, &c);
}

/* The smooth parts of a chain, which has `right` points above `cut` and `left` points from there down. */
ROUTINE cnum smooth_sum(int k, point cut, num right, num left) {
    point next = moved(cut, point_at((plain){1, 0})), mirror = mirrored(1, cut);
    int height = real_scale(cut.offset.im);
    if (height < 0 || real_scale(right) <= height || real_scale(left) <= height) {
        return c_sub(chain_sum(k, next, right), c_times(chain_sum(k, mirror, left), sign_of_power(k)));
    }

    /* Far above the axis, the inner ends of two long halves would cancel, down to the periodic part of ln G.
     */
    setting s = {.of = LOG_BARNES};
    corners lowest = {.start = moved(next, (point){.whole = neg(left)})};
    cnum ends =
        c_sub(smooth_part(&s, k, moved(next, (point){.whole = right})), mirrored_difference(&s, k, &lowest));
    return c_sub(ends, periodic_part(&s, k, next));
}

/* The arguments are a, and the lengths of the chains. */
ROUTINE cnum multigamma_derivative(const site *where, int k) {
    point a = where->x[0], tops[2] = {a, moved(a, point_at((plain){-0.5, 0}))};
    num right[2], left[2];
    cnum total = c_number(0);
    double side = where->from.zero; /* unless a term is further left than the pole 0 */
    for (int j = 0; j < 2; j++) {
        num length = where->x[1 + j].whole;
        right[j] = is_left(tops[j])                                 ? number(0)
                   : add_closely(tops[j].whole, neg(length)).hi < 0 ? tops[j].whole
                                                                    : length;
        left[j] = add_closely(length, neg(right[j]));
        point cut = moved(tops[j], (point){.whole = neg(right[j])}); /* the first that is not on the right */
        total = c_add(total, smooth_sum(k, cut, right[j], left[j]));
        if (leading(sub(left[j], cut.whole)) > 1) side = where->from.others;
    }
    if (left[0].hi == 0 && left[1].hi == 0) return total;
    setting s = {LOG_GAMMA, {side, side}, false};
    num excess = sub(sub(where->x[1].whole, where->x[2].whole), add_closely(right[0], neg(right[1])));
    int longer = excess.hi < 0;
    total = c_scale_add(periodic_part(&s, k, tops[longer]), magnitude(excess), total);
    return c_scale_add(periodic_part(&s, k, moved(a, a)), times_two_to(left[!longer], k), total);
}
