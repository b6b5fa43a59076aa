/* The limits of the ratios at infinite arguments, and NaN.
 *
 * As z runs away, Gamma(z + a) / Gamma(z) goes like z^a; to the left, only for a whole a. If the second
 * argument runs away, the limit is 0 or infinite in the few cases that `second_limit_of` lists. There is no
 * other. */
#pragma once

#include "kernels/ratios/anywhere.h"

/* An infinity beside a stand-in is left to RANGED. */
KERNEL mask is_not_finite(const arguments *in) {
    mask infinite = ~x_is_finite(in->z) | ~x_is_finite(in->a);
    if (!EXTENDED || RANGED) return infinite;
    mask stands_in = has_stand_in(in->z) | has_stand_in(in->a);
    return (infinite & ~stands_in) | has_nan(in);
}

INLINE mask runs_right(xnum z) { return is(z.re.hi, INFINITY) & x_is_on_axis(z); }
INLINE mask runs_upright(xnum z) { return IS_REAL ? no_lanes() : is_finite(z.re.hi) & is_infinite(z.im.hi); }

/* 1, -1 or 0. */
INLINE vec sign_of(vec x) { return pick(above(x, 0), 1, 0) - pick(below(x, 0), 1, 0); }

/* Here and below, the order is NaN where there is no limit. */
KERNEL nature first_limit_of(ratio r, const arguments *in, const term *a) {
    const term third = term_plus(a, r == BINOM);
    mask left = is(in->z.re.hi, -INFINITY), whole = is_whole(in->a, in->a_tail), still = x_is_zero(in->a);
    mask pole = r == POCH ? no_lanes() : is_at_pole(&third.at);
    mask negative = (left & is_odd(a)) ^ (r == POCH ? no_lanes() : is_negative(&third));
    vec order = blend(pole, splat(1), -sign_of(in->a.re.hi));
    mask exists = runs_upright(in->z) | (is_infinite(in->z.re.hi) & is_finite(in->z.im.hi) & (~left | whole));
    if (r == BETA)
        exists &= ~(left & pole), order = -order;
    else
        exists |= still;
    mask real = x_is_on_axis(in->z) & x_is_on_axis(in->a);
    return (nature){blend(exists, order, splat(NAN)), pick(real & negative & ~pole, -1, 1), real};
}

KERNEL nature second_limit_of(ratio r, const arguments *in, const term *z) {
    mask along = runs_right(in->a) & x_is_on_axis(in->z), finite = x_is_finite(in->z), vanishes = no_lanes();
    if (r == BETA) vanishes = along & runs_right(in->z);
    if (r == BINOM) vanishes = finite & x_is_on_axis(in->a) & above(plus(in->z.re, 1).hi, 0);
    if (r == POCH) vanishes = finite & (runs_upright(in->a) | (along & is_at_pole(&z->at)));
    mask grows = r == POCH ? along & (finite | runs_right(in->z)) : no_lanes();
    return (nature){blend(vanishes, splat(1), pick(grows, -1, NAN)), pick(finite & is_negative(z), -1, 1),
                    along};
}

/* ln Gamma(q) - q ln p, less the infinite part of ln p. */
KERNEL result finite_part_of_logbeta(const arguments *in, term q) {
    q.at.side = flip_sign(splat(1), in->a.im.hi);
    vec half_turns = blend(runs_upright(in->z), splat(0.5), pick(below(in->z.re.hi, 0), 1, 0));
    vec k = excess_bits(x_size(in->a));
    xnum turned = c_scale(c_times_i(x_scaled(in->a, -k)), times(constant(PI), half_turns));
    result found = result_of(estimate_less(logarithm_of(&q), (estimate){turned, splat(0), k}), 1);
    found.value.im =
        choose(x_is_on_axis(in->a), found.value.im, exact(flip_sign(splat(INFINITY), -in->a.im.hi)));
    found.value.im = choose(x_is_finite(in->a), found.value.im, number(0));
    found.retry = no_lanes();
    return found;
}

ROUTINE void find_limit(ratio r, form f, const operands *sent, result *found) {
    vec side;
    const arguments given = arguments_from(sent), sorted = in_order(r, &given, &side), *in = &sorted;
    *found = nan_result();
    if (all(has_nan(in))) return;
    term terms[3];
    make_terms(in, 1, 1, terms);
    const nature first = first_limit_of(r, in, terms + 1), second = second_limit_of(r, in, terms);
    mask finite = x_is_finite(in->a);
    vec order = blend(finite, first.order, second.order);
    result limit = real_result(number(f == VALUE));
    if (!IS_REAL && f == LOGARITHM) limit = finite_part_of_logbeta(in, terms[1]);
    limit = with_order(f, order, blend(finite, first.sign, second.sign), limit);

    /* With an imaginary power the modulus has a limit, but the value has none. */
    mask none = has_nan(in) | is_nan(order) | (f == VALUE ? is(order, 0) & ~x_is_zero(in->a) : no_lanes());
    limit.value = c_choose(none, nan_result().value, limit.value);
    *found = result_sent(on_side(limit, side));
}
