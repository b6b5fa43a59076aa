/* The logarithm of any ratio at any finite arguments: ln Gamma(top) - ln Gamma(base) - ln Gamma(third), as
 * terms.h names them.
 *
 * Where the terms are small enough, their logarithms are subtracted. Otherwise the two that are nearest in
 * size are taken as one difference. As a rule those are the top and the base. But if the top is far smaller
 * than the other two, they are nearly opposite, and the one on the left is reflected to lie beside the other.
 *
 * A step across the cut adds a phase that dwarfs the real part. A logarithm's bound is relative to both, so
 * it does not mind. A value needs the real part by itself, so there both ends are reflected to the right. */
#pragma once

#include "kernels/estimates/difference.h"
#include "kernels/ratios/finish.h"
#include "kernels/ratios/huge.h"

INLINE estimate logarithm_of(const term *t) {
    estimate found;
    find_logarithm(GAMMA, &t->at, &found);
    return found;
}

INLINE estimate difference_between(which f, const term *from, const term *to, xnum step) {
    estimate found;
    find_difference(f, (point[]){from->at, to->at}, (xnum[]){x_carried(step)}, &found);
    return found;
}

/* A guess at where subtraction will do, which only saves time. Its error grows with the size of the terms. A
 * value needs that error to be small beside 1, and a logarithm beside the result. That shrinks with the step,
 * except for beta, where a short step makes it large. */
#define SUBTRACTS_BELOW BY_PRECISION(1024, 1024, 32)

KERNEL mask may_subtract(ratio r, form f, vec size, vec step) {
    vec reach = f == VALUE ? splat(1) : r == BETA ? vmax(step, splat(1)) : vmin(step * step * 64, step);
    return less(size, vmin(reach, splat(LEADING_LIMIT)) * SUBTRACTS_BELOW);
}

/* ln Gamma(w) + ln Gamma(1 - w) = ln 2 pi + pi i (w - 1/2) + P, above the axis. A value needs no turns. */
ROUTINE void find_reflection(form f, const term *t, const mask *wanted, estimate *found) {
    periodic_part part;
    find_periodic_part(GAMMA, &t->at, wanted, &part);
    *found = estimated(x_add_real(x_received(part.logarithm), constant(LN_TWO_PI)), part.error);
    if (IS_REAL) return;
    xnum w = f == VALUE ? x_add_real(offset_at(&t->at), exact(pick(is_odd(t), 1, 0))) : place_at(t);
    vec k = excess_bits(vmax(x_size(w), splat(1)));
    cnum line = c_scale(c_times_i(x_scaled(c_plus(w, -0.5), -k)), constant(PI));
    *found =
        estimate_sum(*found, (estimate){x_with_sign(line, t->at.side), ROUNDING_ERROR * x_size(line), k});
}

INLINE estimate reflection_at(form f, const term *t, const mask *wanted) {
    estimate found;
    find_reflection(f, t, wanted, &found);
    return found;
}

/* ln Gamma(top) - ln Gamma(base) less whole turns, with both ends reflected. */
ROUTINE void step_across_cut(const quotient *q, const mask *wanted, estimate *found) {
    const term from = term_mirrored(&q->top, 1), to = term_mirrored(&q->base, 1);
    estimate poles =
        estimate_less(reflection_at(VALUE, &q->top, wanted), reflection_at(VALUE, &q->base, wanted));
    *found = estimate_sum(poles, difference_between(GAMMA, &from, &to, x_received(q->step)));
}

/* The whole logarithm, where the base and the third term are nearly opposite. They add up to the top, or for
 * binom to one more. So from the left one's mirror image to the right one is top - 1, or for binom top. */
ROUTINE void pair_by_reflection(ratio r, form f, const quotient *q, const mask *wanted, estimate *found) {
    mask first = below(sub(place_at(&q->base).re, place_at(&q->third).re).hi, 0);
    const term left = term_choose(first, &q->base, &q->third),
               right = term_choose(first, &q->third, &q->base);
    const term image = term_mirrored(&left, 1), step = term_plus(&q->top, r == BETA ? -1 : 0);
    estimate pair = difference_between(GAMMA, &image, &right, place_at(&step));
    *found = estimate_less(logarithm_of(&q->top), estimate_sum(pair, reflection_at(f, &left, wanted)));
}

/* ln Gamma of the third term. For binom that term is 1 + step, which may round to 1 if the step is tiny. The
 * real logarithm then takes it as the difference from 1 along the step. */
#define LOST_STEP (SINGLE ? 0x1p-20 : 0x1p-200)

KERNEL estimate third_logarithm(ratio r, form f, const quotient *q) {
    if (r == POCH) return estimated(x_zero(), splat(0));
    estimate found = logarithm_of(&q->third);
    mask tiny = below(x_size(x_received(q->step)), LOST_STEP);
    if (!IS_REAL || r != BINOM || f == VALUE || !any(tiny)) return found;
    const term one = {make_point(x_real(number(1)), number(0), splat(1)), splat(1)};
    return estimate_choose(tiny, difference_between(GAMMA, &one, &q->third, x_received(q->step)), found);
}

/* The logarithm is small although the step is not, so the third term has cancelled the other two. Taking
 * those as one difference would not help; only a retry with more digits can, and EXTENDED has none left. */
#define CANCELLED_STEP_FROM 0.125

KERNEL mask third_has_cancelled(form f, estimate log, xnum step) {
    if (f == VALUE) return no_lanes();
    return above(x_size(step), CANCELLED_STEP_FROM) &
           less(x_size(value_of(log)), x_size(step) * (EXTENDED ? 1 : 0x1p-7));
}

/* Terms may be reflected from the first of these sizes on, and opposite ones must be from the second. */
enum { REFLECTED_FROM = 16, ONLY_REFLECTED_FROM = 256 };

KERNEL estimate logarithm_of_quotient(ratio r, form f, const quotient *q) {
    estimate found = estimated(x_zero(), splat(0));
    mask open = !IS_REAL && f == LOGARITHM ? all_lanes() : is(q->is.order, 0);
    if (!any(open)) return found;
    if (RANGED && !IS_REAL && r != POCH && f == VALUE && any(has_huge_terms(q))) return huge_quotient(r, q);

    const estimate third = third_logarithm(r, f, q);
    const xnum step = x_received(q->step), base = place_at(&q->base), top = place_at(&q->top);
    mask subtracts = open & may_subtract(r, f, vmax(x_size(base), x_size(top)), x_size(step));
    mask opposite = r == POCH ? no_lanes() : above(x_size(step), REFLECTED_FROM);
    opposite &= x_is_smaller(x_times(top, splat(2)), step);
    subtracts &= ~opposite | below(x_size(step), ONLY_REFLECTED_FROM);
    if (any(subtracts)) {
        found = estimate_less(estimate_less(logarithm_of(&q->top), logarithm_of(&q->base)), third);
        open &= ~(subtracts & (is_good(f, found, q->is.real) | third_has_cancelled(f, found, step)));
    }
    mask crosses = !IS_REAL && f == VALUE ? ~opposite & ~equal(q->base.at.side, q->top.at.side) : no_lanes();
    crosses &= below(vmax(leading(base.re), leading(top.re)), -REFLECTED_FROM);
    estimate other;
    if (any(open & ~opposite & ~crosses)) {
        found = estimate_choose(
            open, estimate_less(difference_between(GAMMA, &q->base, &q->top, step), third), found);
    }
    if (!IS_REAL && any(crosses &= open)) {
        step_across_cut(q, &crosses, &other);
        found = estimate_choose(crosses, estimate_less(other, third), found);
    }
    if (any(opposite &= open)) {
        pair_by_reflection(r, f, q, &opposite, &other);
        found = estimate_choose(opposite, other, found);
    }
    return found;
}

/* If all three terms are huge, the logarithm of their common size cancels between them, and takes digits with
 * it. What is left is in proportion to that size. So this divides them all by 2^k, and gives k. Only in
 * RANGED can they be large enough for the loss to matter. */
KERNEL vec lower_terms(quotient *q) {
    xnum *numbers[] = {&q->top.at.w, &q->base.at.w, &q->third.at.w, &q->step};
    vec least = splat(INFINITY);
    for (int i = 0; i < 4; i++) least = vmin(least, x_binade(*numbers[i]));
    vec k = vmax(least - LEADING_BITS, splat(0));
    for (int i = 0; i < 4; i++) *numbers[i] = EACH_PART(*numbers[i], times_two_to, -k);
    return k;
}

/* The logarithm of a very tiny term is so large that two words lack the absolute accuracy that a value needs.
 * So this multiplies such a term by 2^k, which divides its Gamma by 2^k, and gives k. */
KERNEL vec lift_term(term *t) {
    vec k = vmax(-LEADING_BITS - x_binade(place_at(t)), splat(0));
    t->at = point_lifted(&t->at, k);
    return k;
}

/* Lifts each term, and gives the power of two that undoes that. The step must still lead to the top. */
KERNEL vec lift_terms(ratio r, quotient *q) {
    vec top = lift_term(&q->top), base = lift_term(&q->base);
    if (any(above(top + base, 0))) q->step = x_sub(place_at(&q->top), place_at(&q->base));
    return top - base - (r == POCH ? splat(0) : lift_term(&q->third));
}

/* These three are routines, so that their frames are off the stack while the logarithms are computed. */
ROUTINE void prepare_ratio(ratio r, form f, const operands *sent, vec *side, quotient *q) {
    const arguments given = arguments_from(sent), sorted = larger_first(r, &given, side);
    r == BINOM ? binomial_quotient(&sorted, q) : make_quotient(r, f, &sorted, *side, q);
}

ROUTINE void keep_phase_of_ratio(ratio r, form f, quotient *q, estimate *log) {
    const point terms[] = {q->top.at, q->base.at, q->third.at};
    vec sign = splat(1);
    keep_small_phase(GAMMA, r == POCH ? 2 : 3, terms, 2 | 4, log, f == VALUE ? &sign : NULL);
    q->is.sign = blend(q->is.real, q->is.sign, sign);
}

ROUTINE void finish_ratio(form f, const estimate *log, const nature *is, const vec *side, result *found) {
    *found = result_sent(on_side(finished(f, *log, *is), *side));
}

ROUTINE void find_ratio(ratio r, form f, const operands *sent, result *found) {
    vec side;
    quotient q;
    prepare_ratio(r, f, sent, &side, &q);
    vec k = RANGED && r != POCH && f == LOGARITHM ? lower_terms(&q) : splat(0);
    vec lift = RANGED && f == VALUE ? lift_terms(r, &q) : splat(0);
    estimate log = logarithm_of_quotient(r, f, &q);
    const vec height = vabs(leading(q.top.at.w.im)) + vabs(leading(q.base.at.w.im));
    if (!IS_REAL) q.is.sign = blend(q.is.real, q.is.sign, splat(1)); /* elsewhere it is in the phase */
    if (!IS_REAL && any(above(height, 0) & below(height, 2 * LOW_SHARE))) keep_phase_of_ratio(r, f, &q, &log);
    if (RANGED) log.value = EACH_PART(log.value, times_two_to, k);
    if (r == BETA) log = estimate_negated(log);
    if (!IS_REAL && f == LOGARITHM) { /* conjugates leave only the phase of their sum */
        mask conjugates = q.is.real & ~x_is_on_axis(q.base.at.w) & ~is_on_left(&q.top.at);
        log.value.im = choose(conjugates, number(0), value_of(log).im);
    }
    finish_ratio(f, &log, &q.is, &side, found);
    if (RANGED) found->exponent += r == BETA ? -lift : lift;
}

/* A key to sort by, with a bit for each method that the terms may need, so that most lanes agree. */
KERNEL vec methods_needed(ratio r, form f, const arguments *in) {
    vec x = re_z(in), size = x_size(in->z), step = x_size(in->a);
    vec key = pick(may_subtract(r, f, vmax(size, step), vmin(size, step)), 0, 16);
    if (IS_REAL) {
        vec other = r == BINOM ? x - leading(in->a.re) : x + leading(in->a.re);
        return key + pick(below(x, 0), 8, 0) + pick(below(other, 0), 4, 0) +
               pick(below(size, PIECES_BELOW), 2, 0) + pick(below(step, POLE_TERM_BELOW), 1, 0);
    }
    mask low = below(im_z(in), STIRLING_FROM);
    key += pick(low & below(x, 0.5), 8, 0) + pick(below(size, STIRLING_FROM), 4, 0) +
           pick(below(im_z(in), 0.5), 2, 0);
    return key + pick(less(step, pick(x_is_on_axis(in->a), POLE_TERM_BELOW, STIRLING_FROM)), 1, 0);
}
