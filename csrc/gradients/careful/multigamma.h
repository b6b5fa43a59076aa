/* The sum of (ln Gamma)^(k)(a - j/2) over j = 0, ..., d - 1, at any finite a.
 *
 * The even and the odd j are two chains with whole steps. Their smooth parts telescope into differences of ln
 * G. Their periodic parts (see parts.h) would nearly cancel, so they are added in pairs: P(a) + P(a - 1/2) is
 * P(2a) plus a constant. */
#pragma once

#include "gradients/careful/sums.h"

/* The sum over lowest, lowest + 1, ..., which are on the right. */
ROUTINE tracked chain_sum(int k, locus lowest, num count) {
    if (count.hi == 0) return intact(c_number(0));
    corners c = {.count = 1, .start = lowest, .steps = {{.whole = count}}};
    return difference_of_part(smooth_at, &(setting){.of = LOG_BARNES}, k, &c);
}

/* The smooth parts of a chain, which has `right` points above `cut` and `left` points from there down. */
ROUTINE tracked smooth_sum(int k, locus cut, num right, num left) {
    locus next = locus_sum(cut, locus_at((plain){1, 0})), mirror = subtracted_from(1, cut);
    int height = real_scale(cut.offset.im);
    if (height < 0 || real_scale(right) <= height || real_scale(left) <= height)
        return t_sub(chain_sum(k, next, right), t_times(chain_sum(k, mirror, left), sign_of_power(k)));

    /* If both halves are longer than their height above the axis, the terms of ln G at their inner ends
     * nearly cancel. By the reflection formula, what is left of those is the periodic part of ln G. */
    setting s = {.of = LOG_BARNES};
    corners lowest = {.start = locus_sum(next, (locus){.whole = neg(left)})};
    tracked ends = t_sub(smooth_at(&s, k, locus_sum(next, (locus){.whole = right})),
                         difference_of_mirror(&s, k, &lowest));
    return t_sub(ends, periodic_at(&s, k, next));
}

/* The chains' points on the left are paired off, and `excess` of them are left over. */
ROUTINE tracked multigamma_derivative(const site *where, int k) {
    locus a = where->x[0], tops[2] = {a, locus_sum(a, locus_at((plain){-0.5, 0}))};
    const double odd = where->x[1].odd;
    num right[2], left[2];
    tracked total = intact(c_number(0));
    double side = where->from.zero; /* unless a term is further left than the pole 0 */
    for (int j = 0; j < 2; j++) {
        num length = half(add_closely(where->x[1].whole, number(j ? -odd : odd)));
        right[j] = is_left(tops[j])                                 ? number(0)
                   : add_closely(tops[j].whole, neg(length)).hi < 0 ? tops[j].whole
                                                                    : length;
        left[j] = add_closely(length, neg(right[j]));
        locus cut = locus_sum(tops[j], (locus){.whole = neg(right[j])}); /* the first on the left */
        total = t_add(total, smooth_sum(k, cut, right[j], left[j]));
        if (leading(sub(left[j], cut.whole)) > 1) side = where->from.others;
    }
    if (left[0].hi == 0 && left[1].hi == 0) return total;
    setting s = {LOG_GAMMA, {side, side}, false};
    num excess = sub(number(odd), add_closely(right[0], neg(right[1])));
    int longer = excess.hi < 0;
    total = t_add(total, t_scale(periodic_at(&s, k, tops[longer]), x_real(magnitude(excess))));
    return t_add(total, t_scale(periodic_at(&s, k, locus_sum(a, a)), x_real(times_two_to(left[!longer], k))));
}
