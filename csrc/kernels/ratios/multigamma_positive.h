/* The two formulas of multigamma.h for real arguments of ordinary size, straight from the pieces of the axis.
 * From two terms on the result is over 1/3 and grows like d a, so subtraction will do. EXTENDED lacks it. */
#pragma once

#include "kernels/ratios/multigamma.h"

ROUTINE void find_positive_loggamma(const num *x, estimate *found) {
    *found = logarithm_by_pieces(GAMMA, received(*x));
}

ROUTINE void find_positive_logbarnesg(const num *x, estimate *found) {
    *found = logarithm_by_pieces(BARNES, received(*x));
}

KERNEL mask has_positive_corners(const arguments *in) {
    vec a = in->z.re.hi, d = in->a.re.hi;
    return is(fraction(d), 0) & above(d, 1) & below(d, 0x1p40) & above(vfma(d - 1, splat(-0.5), a), 0) &
           less(a, 1024 * d);
}

/* 2a + k. */
INLINE num twice_a_plus(const arguments *in, vec k) { return add(times(in->z.re, splat(2)), exact(k)); }

KERNEL result by_positive_corners(const arguments *in) {
    const vec d = in->a.re.hi;
    xnum sum = x_scale(elementary_terms(half(exact(d)), x_real(twice_a_plus(in, -0.5 * (d + 1)))), exact(d));
    vec error = splat(0);
    UNROLL for (int end = 0; end < 2; end++) {
        const num twice = twice_a_plus(in, end ? splat(1) : 1 - d), once = half(twice);
        estimate barnes, gamma;
        find_positive_logbarnesg(&twice, &barnes), find_positive_loggamma(&once, &gamma);
        xnum both = x_sub(value_of(barnes), value_of(gamma));
        sum = end ? x_add(sum, both) : x_sub(sum, both), error += barnes.error + gamma.error;
    }
    return unless_lost(ERROR_MARGIN, 0.5 * error, x_times(sum, splat(0.5)));
}

/* Two or three terms: one pair, and perhaps a itself. */
INLINE mask has_few_positive_terms(const arguments *in) {
    return has_positive_corners(in) & below(in->a.re.hi, 4);
}

KERNEL result by_few_positive_terms(const arguments *in) {
    mask three = above(in->a.re.hi, 2);
    const num twice_s = twice_a_plus(in, 1 - in->a.re.hi), a = carried(in->z.re);
    xnum elementary = elementary_terms(exact(pick(three, 2, 1)), x_real(twice_a_plus(in, -in->a.re.hi)));
    estimate sum, last;
    find_positive_loggamma(&twice_s, &sum);
    if (any(three)) {
        find_positive_loggamma(&a, &last);
        sum = estimate_choose(three, estimated(x_add(value_of(sum), value_of(last)), sum.error + last.error),
                              sum);
    }
    return unless_lost(ERROR_MARGIN, sum.error, x_add(value_of(sum), elementary));
}

/* 0, 1 or 2, for the three parts of the axis in logarithms/pieces.h. The keys to sort by are made of it. */
INLINE vec piece_kind(vec x) {
    return pick(above(x, POLE_TERM_BELOW), 1, 0) + pick(above(x, PIECES_BELOW), 1, 0);
}

INLINE vec few_pieces_needed(const arguments *in) {
    vec a = in->z.re.hi;
    return vfma(piece_kind(a), splat(3), piece_kind(2 * a + 1 - in->a.re.hi));
}

INLINE vec pieces_needed(const arguments *in) {
    vec end = in->z.re.hi + 0.5, s = end - 0.5 * in->a.re.hi;
    return vfma(piece_kind(end) + piece_kind(2 * end), splat(5), piece_kind(s) + piece_kind(2 * s));
}
