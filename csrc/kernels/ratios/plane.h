/* The quick way for complex arguments of ordinary size, whose terms are clear of the cut: no poles, no signs,
 * and plain subtraction. EXTENDED does without. */
#pragma once

#include "kernels/ratios/anywhere.h"

/* The margin is far above the rounding of the sums that this is asked about. */
INLINE mask is_clear_of_cut(vec x, vec y) { return above(vmax(x, vabs(y)), 0x1p-10); }

/* Every term is clear of the cut, and the top one is off the axis. Otherwise the value may be exactly real,
 * which this way would miss. */
KERNEL mask has_clear_terms(ratio r, const arguments *in) {
    vec x = in->z.re.hi, y = in->z.im.hi, u = in->a.re.hi, v = in->a.im.hi;
    mask clear = below((vabs(x) + y) + (vabs(u) + vabs(v)), SUBTRACTS_BELOW) & ~is(r == BINOM ? y : y + v, 0);
    if (r == BINOM) clear &= is_clear_of_cut(x + 1, y) & is_clear_of_cut(u + 1, v);
    if (r == BINOM) return clear & is_clear_of_cut(x - u + 1, y - v);
    clear &= is_clear_of_cut(x, y) & is_clear_of_cut(x + u, y + v);
    return r == BETA ? clear & is_clear_of_cut(u, v) : clear;
}

ROUTINE void find_clear_ratio(ratio r, form f, const operands *sent, result *found) {
    vec side;
    const arguments given = arguments_from(sent), in = larger_first(r, &given, &side);
    xnum terms[] = {x_add(in.z, in.a), x_carried(in.z), x_carried(in.a)};
    if (r == BINOM) {
        terms[0] = x_carried(x_plus(in.z, 1)), terms[2] = x_carried(x_plus(in.a, 1));
        terms[1] = x_tight(x_plus(x_sub(in.z, in.a), 1));
    }
    xnum sum = x_zero();
    vec error = splat(0);
    for (int k = 0; k < (r == POCH ? 2 : 3); k++) {
        const xnum w = x_received(terms[k]);
        const point p = make_point(w, offset_from_integer(w.re, number(0)), x_side(w, splat(1)));
        estimate log;
        find_logarithm(GAMMA, &p, &log);
        sum = x_add(sum, x_with_sign(value_of(log), splat((k == 0) == (r == BETA) ? -1 : 1))),
        error += log.error;
    }
    result finish = f == VALUE ? exponential_of(estimated(sum, error), splat(1), no_lanes())
                               : unless_lost(ERROR_MARGIN, error, sum);
    *found = result_sent(on_side(finish, side));
}
