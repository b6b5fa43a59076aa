/* The limits of the ratios at infinite arguments, and NaN.
 *
 * Along the real axis a ratio goes like a power of the argument that runs away, or like its Gamma. Among the
 * poles it also has sines as factors, which have zeros only if their argument is on the axis. It tends to 0
 * if the power does and no such sine divides it, and to infinity if the power does and none multiplies it.
 * Off the axis, an infinite modulus counts as +inf. */
#pragma once

#include "kernels/ratios/anywhere.h"

/* An infinity beside a long double that is beyond a double's range is left to RANGED. */
KERNEL mask is_not_finite(const arguments *in) {
    mask infinite = ~x_is_finite(in->z) | ~x_is_finite(in->a);
    if (!EXTENDED || RANGED) return infinite;
    mask stands_in = has_stand_in(in->z) | has_stand_in(in->a);
    return (infinite & ~stands_in) | has_nan(in);
}

INLINE mask runs_level(xnum z) { return is_infinite(z.re.hi) & (IS_REAL ? all_lanes() : is_finite(z.im.hi)); }
INLINE mask runs_right(xnum z) { return runs_level(z) & above(z.re.hi, 0); }
INLINE mask runs_upright(xnum z) { return IS_REAL ? no_lanes() : is_finite(z.re.hi) & is_infinite(z.im.hi); }

/* 1, -1 or 0. */
INLINE vec sign_of(vec x) { return pick(above(x, 0), 1, 0) - pick(below(x, 0), 1, 0); }

/* The imaginary part of z + a, or for binom of z - a. */
INLINE vec height_of_sum(ratio r, const arguments *in) {
    return IS_REAL ? splat(0) : add(in->z.im, r == BINOM ? neg(in->a.im) : in->a.im).hi;
}

/* The limit as z runs away, where Gamma(z + a) / Gamma(z) goes like z^a. On the left it also has
 * sin(pi z) / sin(pi (z + a)), which is 1 or -1 for a whole a. In this file an order of NaN is no limit. */
KERNEL nature first_limit_of(ratio r, form f, const arguments *in, const term *a) {
    const term third = term_plus(a, r == BINOM);
    mask left = is(in->z.re.hi, -INFINITY), pole = r == POCH ? no_lanes() : is_at_pole(&third.at);
    mask negative = (left & is_odd(a)) ^ (r == POCH ? no_lanes() : is_negative(&third));
    vec order = blend(pole, splat(1), -sign_of(in->a.re.hi)) * (r == BETA ? -1 : 1);

    mask z_is_clear = ~x_is_on_axis(in->z), sum_is_clear = ~is(height_of_sum(r, in), 0);
    mask no_zeros = r == POCH ? z_is_clear : sum_is_clear, no_poles = r == POCH ? sum_is_clear : z_is_clear;
    mask settles = (above(order, 0) & no_poles) | (below(order, 0) & no_zeros);
    if (f == LOGARITHM) settles &= ~x_is_on_axis(in->a); /* or the phase would swing for ever */
    mask exists = runs_upright(in->z) | (runs_level(in->z) & (~left | is_whole(in->a, in->a_tail) | settles));
    if (r != BETA) exists |= x_is_zero(in->a) | pole; /* these do not depend on z */
    mask real = x_is_on_axis(in->z) & x_is_on_axis(in->a);
    return (nature){blend(exists, order, splat(NAN)), pick(real & negative & ~pole, -1, 1), real};
}

/* The limit as a runs away. For beta, `larger_first` has seen to it that z does too. */
KERNEL nature second_limit_of(ratio r, form f, const arguments *in, const term *z) {
    mask real = x_is_on_axis(in->z) & x_is_on_axis(in->a), finite = x_is_finite(in->z);
    mask right = runs_right(in->a), sum_is_clear = ~is(height_of_sum(r, in), 0), pole = is_at_pole(&z->at);
    mask vanishes = real & right & runs_right(in->z), grows = no_lanes();
    if (r == POCH) { /* Gamma(z + a) times a constant, which is 0 at a pole */
        vanishes = finite & (pole | runs_upright(in->a) | (is(in->a.re.hi, -INFINITY) & sum_is_clear));
        grows = right & (finite | runs_right(in->z));
    }
    if (r == BINOM) { /* |k|^(-n - 1) times sin(pi (k - n)) on the right, and times sin(pi k) on the left */
        vec power = -plus(in->z.re, 1).hi;
        mask level = finite & runs_level(in->a),
             no_zeros = (right & sum_is_clear) | (~right & ~x_is_on_axis(in->a));
        if (f == LOGARITHM) no_zeros |= right & pole & above(power, 0); /* only its sign swings */
        vanishes = level & below(power, 0);
        grows = (finite & runs_upright(in->a)) | (level & no_zeros & (above(power, 0) | pole));
    }
    return (nature){blend(vanishes, splat(1), pick(grows, -1, NAN)),
                    pick(r == POCH ? real & finite & is_negative(z) : no_lanes(), -1, 1), real};
}

/* ln Gamma(q) - q ln p, less the infinite part of ln p. If q is off the axis, the imaginary part is infinite
 * too: by -Im q ln |p|, or by 2 pi Re p where p + q lies across the cut from p. */
KERNEL result finite_part_of_logbeta(const arguments *in, term q, vec side) {
    q.at.side = flip_sign(splat(1), in->a.im.hi);
    vec half_turns = blend(runs_upright(in->z), splat(0.5), pick(below(in->z.re.hi, 0), 1, 0));
    vec k = excess_bits(x_size(in->a));
    xnum turned = c_scale(c_times_i(x_scaled(in->a, -k)), times(constant(PI), half_turns));
    result found = result_of(estimate_less(logarithm_of(&q), (estimate){turned, splat(0), k}));
    vec height = height_of_sum(BETA, in);
    mask crosses = is(in->z.re.hi, -INFINITY) & below(blend(is(height, 0), side, height), 0);
    vec endless = blend(crosses, splat(-INFINITY), flip_sign(splat(INFINITY), -in->a.im.hi));
    found.value.im = choose(x_is_on_axis(in->a), found.value.im, exact(endless));
    found.value.im = choose(x_is_finite(in->a), found.value.im, number(0));
    found.retry = no_lanes();
    return found;
}

ROUTINE void find_limit(ratio r, form f, const operands *sent, result *found) {
    vec side;
    const arguments given = arguments_from(sent), sorted = larger_first(r, &given, &side), *in = &sorted;
    *found = nan_result();
    if (all(has_nan(in))) return;
    term terms[3];
    make_terms(in, 1, 1, terms);
    const nature first = first_limit_of(r, f, in, terms + 1), second = second_limit_of(r, f, in, terms);
    mask finite = x_is_finite(in->a);
    vec order = blend(finite, first.order, second.order);
    result limit = real_result(number(f == VALUE));
    if (!IS_REAL && f == LOGARITHM) limit = finite_part_of_logbeta(in, terms[1], side);
    limit = with_order(f, order, blend(finite, first.sign, second.sign), limit);

    /* With an imaginary power the modulus has a limit, but the value has none. */
    mask none = has_nan(in) | is_nan(order) | (f == VALUE ? is(order, 0) & ~x_is_zero(in->a) : no_lanes());
    limit.value = c_choose(none, nan_result().value, limit.value);
    *found = result_sent(on_side(limit, side));
}
