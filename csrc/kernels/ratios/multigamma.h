/* The logarithm of the multivariate gamma function: d (d - 1) ln(pi) / 4, and d terms from s = a - (d - 1)/2
 * up to a in steps of 1/2.
 *
 * A few terms are taken two at a time, by Gamma(x) Gamma(x + 1/2) = 2^(1 - 2x) sqrt(pi) Gamma(2x). For more,
 * the same formula sums them all:
 *
 *     (ln G(2a + 1) - ln G(2s) - ln Gamma(a + 1/2) + ln Gamma(s)) / 2 + d (d ln pi - (4s + d - 3) ln 2) / 4.
 */
#pragma once

#include "kernels/differences/domain.h"
#include "kernels/logarithms/special_values.h"
#include "kernels/ratios/anywhere.h"

enum { MOST_TERMS = 8 };

INLINE num log_pi(void) { return sub(constant(LN_TWO_PI), constant(LN2)); }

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
    return x_scale_add(power, neg(constant(LN2)), x_real(mul(weight, log_pi())));
}

/* The same times a factor, whatever their sizes. */
ROUTINE void find_elementary_part(const xnum given[3], estimate *found) {
    const xnum factor = x_received(given[0]), weight = x_received(given[1]), power = x_received(given[2]);
    vec first = excess_bits(factor.re.hi), second = excess_bits(vmax(x_size(power), weight.re.hi));
    xnum part = x_scale(elementary_terms(x_scaled(weight, -second).re, x_scaled(power, -second)),
                        x_scaled(factor, -first).re);
    *found = (estimate){part, x_size(part) * BY_PRECISION(0x1p-26, 0x1p-40, 0x1p-8), first + second};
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
        const term next = moved(twice_s, 2 * k);
        sum = estimate_choose(above(pairs, k), estimate_sum(sum, logarithm_of(&next)), sum);
    }
    mask odd = less(2 * pairs, d);
    if (!any(odd)) return sum;
    const term last = {make_point(in->z, z_offset(in).re, splat(1)), splat(0)};
    return estimate_choose(odd, estimate_sum(sum, logarithm_of(&last)), sum);
}

KERNEL estimate many_terms(num d, const term *twice_a, const term *twice_s) {
    const term end = moved(twice_a, 1), s = halved(twice_s), half_end = halved(&end);
    estimate sum = estimate_less(difference_between(BARNES, twice_s, &end, x_real(d)),
                                 difference_between(GAMMA, &s, &half_end, x_real(half(d))));
    sum.value = x_times(value_of(sum), splat(0.5)), sum.error *= 0.5;
    xnum powers = x_tight(x_add_real(place_at(twice_s), half(plus(d, -3))));
    return estimate_sum(sum, elementary_part(half(d), half(d), powers));
}

KERNEL result multigamma(const arguments *in) {
    term given[3];
    make_terms(in, 2, -1, given);
    const term twice_s = moved(given + 2, 1);

    mask few = up_to(leading(in->a.re), MOST_TERMS),
         undefined = IS_REAL ? below(twice_s.at.w.re.hi, 0) : no_lanes();
    estimate sum = estimated(x_real(number(0)), splat(0));
    if (any(few & ~undefined)) sum = few_terms(in, &twice_s, few);
    if (any(~few & ~undefined)) sum = estimate_choose(few, sum, many_terms(in->a.re, given, &twice_s));

    mask singular = is_at_pole(&twice_s.at) & (above(leading(in->a.re), 1) | ~is_odd(&twice_s));
    result found = finished(LOGARITHM, sum, (nature){pick(singular, -1, 0), splat(1), all_lanes()});
    found.value.re = nan_where(undefined, found.value.re), found.retry &= ~undefined;
    return found;
}

/* The quick way for real arguments, where each difference is a subtraction. With two terms or more the result
 * is over 1/3, and it grows like d a. */
KERNEL mask has_positive_corners(const arguments *in) {
    vec a = in->z.re.hi, d = in->a.re.hi;
    return is(fraction(d), 0) & above(d, 1) & below(d, 0x1p40) & above(vfma(d - 1, splat(-0.5), a), 0) &
           less(a, 1024 * d);
}

/* ln G(2x) - ln Gamma(x), for x > 0. */
ROUTINE void find_antidifference(const num *x, estimate *found) {
    estimate barnes = logarithm_by_pieces(BARNES, times(received(*x), splat(2))),
             gamma = logarithm_by_pieces(GAMMA, received(*x));
    *found = estimated(x_sub(value_of(barnes), value_of(gamma)), barnes.error + gamma.error);
}

KERNEL result by_positive_corners(const arguments *in) {
    num a = in->z.re, half_d = half(in->a.re);
    const num ends[] = {add(a, exact(0.5 - half_d.hi)), plus(a, 0.5)};
    estimate found[2];
    for (int k = 0; k < 2; k++) find_antidifference(ends + k, found + k);
    xnum power = x_real(tight(add(times(a, splat(2)), exact(-0.5 - half_d.hi))));
    xnum sum =
        x_scale_add(elementary_terms(half_d, power), in->a.re, x_sub(value_of(found[1]), value_of(found[0])));
    return unless_lost(0.5 * ERROR_MARGIN, found[0].error + found[1].error, x_times(sum, splat(0.5)));
}

/* Which pieces the ends will need. */
INLINE vec pieces_needed(const arguments *in) {
    vec key = splat(0), end = in->z.re.hi + 0.5, start = end - 0.5 * in->a.re.hi;
    const double edges[] = {POLE_TERM_BELOW / 2, POLE_TERM_BELOW, PIECES_BELOW / 2, PIECES_BELOW};
    UNROLL for (int k = 0; k < 4; k++) key +=
        pick(above(start, edges[k]), 1, 0) + pick(above(end, edges[k]), k < 2 ? 0 : 5, 0);
    return key;
}

INLINE vec terms_summed(const arguments *in) {
    vec d = vmin(leading(in->a.re), splat(MOST_TERMS + 1));
    return vfma(d, splat(3),
                pick(below(x_size(in->z) - 0.5 * leading(in->a.re), 2.25), 1, 0) +
                    pick(below(x_size(in->z), PIECES_BELOW), 1, 0));
}
