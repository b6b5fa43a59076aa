/* The logarithm of the multivariate gamma function: d (d - 1) ln(pi) / 4, and d terms from s = a - (d - 1)/2
 * up to a in steps of 1/2.
 *
 * A few terms are taken two at a time, by Gamma(x) Gamma(x + 1/2) = 2^(1 - 2x) sqrt(pi) Gamma(2x). For more,
 * the same formula sums them all:
 *
 *     (ln G(2a + 1) - ln G(2s) - ln Gamma(a + 1/2) + ln Gamma(s)) / 2 + d (d ln pi - (4s + d - 3) ln 2) / 4.
 */
#pragma once

#include "kernels/logarithms/special_values.h"
#include "kernels/ratios/anywhere.h"

enum { MOST_TERMS = 8 };

KERNEL mask has_no_dimension(const arguments *in) {
    return x_is_nan(in->z) | ~(is_whole(in->a, in->a_tail) & at_least(leading(in->a.re), 1));
}

KERNEL mask has_infinite_argument(const arguments *in) { return ~x_is_finite(in->z); }

/* Every term has the limit of loggamma. */
KERNEL result limit_of_terms(const arguments *in) {
    return IS_REAL ? special_real(in, NAN, NAN, INFINITY) : special_complex(in, nan_result(), -INFINITY);
}

/* 2a and d are in range, and so is their sum. */
KERNEL mask has_terms_in_range(const arguments *in) {
    return is_in_range(1, in) & (RANGED ? all_lanes() : below(x_size(in->z) + in->a.re.hi, 0x1p1022));
}

KERNEL term halved(const term *t) {
    num offset = half(offset_in(t));
    offset = tight(add(offset, exact(blend(is_odd(t), flip_sign(splat(0.5), -offset.hi), splat(0)))));
    return (term){make_point(x_times(place_at(t), splat(0.5)), offset, t->at.side), splat(0)};
}

/* weight ln pi - power ln 2. */
KERNEL xnum elementary_terms(num weight, xnum power) {
    return x_scale_add(power, neg(constant(LN2)),
                       x_real(mul(weight, sub(constant(LN_TWO_PI), constant(LN2)))));
}

/* The same times a factor, scaled so that it cannot overflow. `given` is the factor, weight and power. */
ROUTINE void find_elementary_part(const xnum given[3], estimate *found) {
    const xnum factor = x_received(given[0]), weight = x_received(given[1]), power = x_received(given[2]);
    vec first = excess_bits(factor.re.hi), second = excess_bits(vmax(x_size(power), weight.re.hi));
    xnum part = x_scale(elementary_terms(x_scaled(weight, -second).re, x_scaled(power, -second)),
                        x_scaled(factor, -first).re);
    *found = (estimate){part, x_size(part) * ELEMENTARY_ERROR, first + second};
}

INLINE estimate elementary_part(num factor, num weight, xnum power) {
    estimate found;
    find_elementary_part((xnum[]){x_carried(x_real(factor)), x_carried(x_real(weight)), x_carried(power)},
                         &found);
    return found;
}

KERNEL estimate few_terms(const arguments *in, const term *twice_s, mask wanted) {
    vec d = blend(wanted, in->a.re.hi, splat(0)), pairs = vfloor(0.5 * d);
    xnum powers = x_scale(x_add_real(place_at(twice_s), exact(pairs - 2)), exact(0.25 * pairs));
    estimate sum = elementary_part(number(4), exact(vfma(d, d - 1, 2 * pairs) * 0.0625), x_tight(powers));
    for (int k = 0; any(above(pairs, k)); k++) {
        const term next = term_plus(twice_s, 2 * k);
        sum = estimate_choose(above(pairs, k), estimate_sum(sum, logarithm_of(&next)), sum);
    }
    mask odd = less(2 * pairs, d);
    if (!any(odd)) return sum;
    const term last = {make_point(in->z, z_offset(in).re, splat(1)), splat(0)};
    return estimate_choose(odd, estimate_sum(sum, logarithm_of(&last)), sum);
}

KERNEL estimate many_terms(num d, const term *twice_a, const term *twice_s) {
    const term end = term_plus(twice_a, 1), s = halved(twice_s), half_end = halved(&end);
    estimate sum = estimate_less(difference_between(BARNES, twice_s, &end, x_real(d)),
                                 difference_between(GAMMA, &s, &half_end, x_real(half(d))));
    sum.value = x_times(value_of(sum), splat(0.5)), sum.error *= 0.5;
    xnum powers = x_tight(x_add_real(place_at(twice_s), half(plus(d, -3))));
    return estimate_sum(sum, elementary_part(half(d), half(d), powers));
}

KERNEL result multigamma(const arguments *in) {
    term given[3];
    make_terms(in, 2, -1, given);
    const term twice_s = term_plus(given + 2, 1);

    mask few = up_to(leading(in->a.re), MOST_TERMS),
         undefined = IS_REAL ? below(twice_s.at.w.re.hi, 0) : no_lanes();
    estimate sum = estimated(x_zero(), splat(0));
    if (any(few & ~undefined)) sum = few_terms(in, &twice_s, few);
    if (any(~few & ~undefined)) sum = estimate_choose(few, sum, many_terms(in->a.re, given, &twice_s));

    mask singular = is_at_pole(&twice_s.at) & (above(leading(in->a.re), 1) | ~is_odd(&twice_s));
    result found = finished(LOGARITHM, sum, (nature){pick(singular, -1, 0), splat(1), all_lanes()});
    found.value.re = nan_where(undefined, found.value.re), found.retry &= ~undefined;
    return found;
}

INLINE vec terms_summed(const arguments *in) {
    vec d = vmin(leading(in->a.re), splat(MOST_TERMS + 1));
    return vfma(d, splat(3),
                pick(below(x_size(in->z) - 0.5 * leading(in->a.re), 2.25), 1, 0) +
                    pick(below(x_size(in->z), PIECES_BELOW), 1, 0));
}
