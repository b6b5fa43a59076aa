/* The derivatives of an exponential f = e^L, at any finite arguments.
 *
 * They are f times polynomials in the derivatives of L. Beside a zero of f those cancel, and on it they are
 * infinite. So there f is written as d^m times a regular function, where d is the offset from the zero and m
 * is its order. The term is then called peeled, and Leibniz's rule puts d^m back. */
#pragma once

#include "gradients/careful/sums.h"

/* Re L is clamped to these. No polynomial factor brings e^L back into range from either. The first is high
 * enough that e^L over 2^POLE_OFFSET_SCALE overflows, so that a pole stays infinite. */
#define LEAST_LOGARITHM -20000
#define GREATEST_LOGARITHM 500000

/* Re L has an error of up to 2^-70 of Im L. Where that swamps it, the modulus is unknown. */
enum { LOST_PHASE = 70 };

ROUTINE cnum ranged_exp(cnum l) {
    if (real_scale(l.im) - LOST_PHASE > higher(real_scale(l.re), 0)) return c_number(NAN);
    double size = leading(l.re), exponent;
    if (size < LEAST_LOGARITHM || size > GREATEST_LOGARITHM)
        l.re = number(size < 0 ? LEAST_LOGARITHM : GREATEST_LOGARITHM);
    num modulus = exp_split(l.re, &exponent), turns = mul(l.im, constant(ONE_OVER_TWO_PI));
    if (turns.exponent >= 0) turns = turns.exponent ? number(0) : rescale(fractional_part(turns), 0);
    return c_scale(fine_circle(turns), times_two_to(modulus, exponent));
}

/* The order of the zero that a term gives f at the nearest of 0, -1, -2, ...; it is -1 for a pole. */
INLINE double order_of_zero(logarithm of, summand t, locus w) {
    return !is_left(w) ? 0 : of == LOG_GAMMA ? -t.sign : 1 - leading(w.whole);
}

ROUTINE bool is_infinite_term(const site *where, logarithm of, summand t) {
    locus w = locus_in(where, t.at);
    return order_of_zero(of, t, w) < 0 && is_zero(w.offset);
}

/* Within 2^-200 of a zero, ln G less its multiple of ln d is constant to all our digits. */
enum { LEAST_OFFSET_SCALE = -200 };

/* ln G, less its multiple of ln d if that is peeled. */
ROUTINE cnum log_barnes(summand t, locus w) {
    if (t.peeled && scale_of(w.offset) < LEAST_OFFSET_SCALE)
        w.offset = (cnum){number(0), two_to(LEAST_OFFSET_SCALE)};
    cnum l = by_kernel(COMPLEX, LOG_BARNES, 0, number_at(w));
    if (t.peeled) return c_scale_add(principal_log(w.offset), plus(w.whole, -1), l);
    if (w.offset.im.hi != 0 || !is_left(w)) return l;

    /* Far along the cut, the phase has too many turns to tell the sign. */
    double sign = to_double(number_at(w).re);
    call c = call_on(FORMAT_DOUBLE, REAL, &sign, 1);
    c.function = FUNCTION_barnesgsgn;
    barnesg_internal_evaluate(&c);
    return (cnum){l.re, sign < 0 ? constant(PI) : number(0)};
}

/* ln Gamma(u) + ln Gamma(v) for u on the left, as a difference from 1 - u to v. */
ROUTINE tracked reflected_pair(const site *where, summand u, summand v, locus step) {
    setting s = {LOG_GAMMA, where->from, false};
    locus w = locus_in(where, u.at);
    corners c = {.count = 1, .start = subtracted_from(1, w), .steps = {step}, .peeled = v.peeled << 1};
    return t_times(t_add(difference(&s, 0, &c), (u.peeled ? peeled_at : periodic_at)(&s, 0, w)), u.sign);
}

/* Reflection is the longer way, so it is taken only for a step that is shorter by this many bits. */
enum { REFLECTION_GAIN = 8 };

/* L of beta or binom, whose first two terms have the same sign. Either may nearly cancel the third, or by
 * reflection the other, so the closest two are taken as a difference. */
ROUTINE tracked log_of_three(const site *where, const combination *sum) {
    const summand *t = sum->terms;
    locus w[2] = {locus_in(where, t[0].at), locus_in(where, t[1].at)};
    locus across = opposite(subtracted_from(1, locus_sum(w[0], w[1])));
    int steps[2], left = is_left(w[1]);
    for (int i = 0; i < 2; i++)
        steps[i] = scale_of(number_at(locus_in(where, step_of((summand[]){t[i], t[2]}, 0))));
    int nearer = steps[1] < steps[0];
    if (is_left(w[left]) && scale_of(number_at(across)) < steps[nearer] - REFLECTION_GAIN)
        return t_add(reflected_pair(where, t[left], t[!left], across), summands_at(where, sum, t + 2, 0));
    return t_add(summands_at(where, sum, (summand[]){t[nearer], t[2]}, 1),
                 summands_at(where, sum, t + !nearer, 0));
}

/* A term is peeled within 2^-2 of a zero. Two poles of beta are peeled within 2^-3, so that the sum of their
 * offsets is within 2^-2 too. Further out, a derivative of order k cancels by about 4^k or 8^k at most. */
enum { NEAR_ZERO_SCALE = -2, NEAR_POLE_SCALE = -3 };

/* A term near a zero is peeled, with two exceptions: the zero's order is above that of the
 * derivative, or the one argument that is differentiated in also moves a pole that is as near. In those cases
 * little cancels in the derivatives of L, and much would in Leibniz's rule. */
ROUTINE bool is_peeled(const site *where, const combination *sum, summand t, derivative_orders orders) {
    locus w = locus_in(where, t.at);
    double order = order_of_zero(sum->of, t, w);
    if (order < 1 || order > total_of(orders) || scale_of(w.offset) >= NEAR_ZERO_SCALE) return false;
    int k = orders.in[1] > 0;
    if (orders.in[!k] || !depends_on(t, k)) return true;
    EACH_TERM (other, sum) {
        locus v = locus_in(where, other->at);
        bool is_near_pole =
            order_of_zero(sum->of, *other, v) < 0 && scale_of(v.offset) <= scale_of(w.offset) + 1;
        if (is_near_pole && depends_on(*other, k)) return false;
    }
    return true;
}

/* The offset d of a peeled term. If another term is on a pole, f is defined as the limit in the first
 * argument that the pole depends on. A zero that depends on the same argument then moves off as far. */
ROUTINE cnum offset_of_zero(const site *where, const combination *sum, summand t) {
    locus w = locus_in(where, t.at);
    EACH_TERM (other, sum) {
        if (is_infinite_term(where, sum->of, *other) && depends_on(t, !depends_on(*other, 0)))
            return offset_off_pole(w, where->from);
    }
    return w.offset;
}

/* The cells of `leibniz_weight`, for any two orders that add up to DEPTH. */
enum { MAX_CELLS = (DEPTH / 2 + 1) * ((DEPTH + 1) / 2 + 1) };

/* Turns the derivatives of L into those of e^L, over e^L. It calls no kernel, so its copy of the cells adds
 * nothing to the deepest stack. */
ROUTINE void exponentiate(tracked *cells, int count, int columns) {
    tracked slopes[MAX_CELLS];
    memcpy(slopes, cells, (size_t)count * sizeof *cells);
    cells[0] = intact(c_number(1));
    for (int cell = 1; cell < count; cell++) {
        for (int by = 1; by < cell; by++) {
            int j = cell % columns, t = by % columns;
            double weight = t > j ? 0 : leibniz_weight(cell / columns, j, by / columns, t);
            if (weight != 0)
                cells[cell] = t_add(cells[cell], t_times(t_mul(slopes[by], cells[cell - by]), weight));
        }
    }
}

/* Multiplies the function by a linear one that has this value and these slopes. */
ROUTINE void multiply_by_line(tracked *cells, int count, int columns, cnum value, const double *slope) {
    for (int cell = count - 1; cell >= 0; cell--) {
        int i = cell / columns, j = cell % columns;
        cells[cell] = t_scale(cells[cell], value);
        if (i) cells[cell] = t_add(cells[cell], t_times(cells[cell - columns], i * slope[0]));
        if (j) cells[cell] = t_add(cells[cell], t_times(cells[cell - 1], j * slope[1]));
    }
}

/* The absolute error of L is the relative error of f, so a large L costs bits. No more than these are
 * counted, because a larger L also makes f more sensitive to its arguments, which widens the bound. */
enum { MOST_LOSS_IN_EXP = TOLERABLE_LOSS / 2 };

/* The derivatives of f are the cells times the result. `poles` has a bit for each argument whose pole is
 * peeled, and not put back. With both, the zero that they make is left out too. */
ROUTINE tracked by_leibniz(const site *where, const formula *f, derivative_orders orders, int poles,
                           tracked *cells) {
    combination sum = f->sum;
    for (summand *t = sum.terms; t < sum.terms + sum.count; t++) {
        bool is_pole = t->sign > 0 && poles >> !depends_on(*t, 0) & 1;
        t->peeled = poles == BOTH_PEELED || is_pole || is_peeled(where, &f->sum, *t, orders);
    }
    const int columns = orders.in[1] + 1, count = cell_count(orders);
    locus first = locus_in(where, sum.terms[0].at);
    if (sum.of == LOG_BARNES && !sum.terms[0].peeled && is_left(first) && is_zero(first.offset))
        return cells[count - 1] = intact(c_number(0));

    tracked l = sum.of == LOG_BARNES                              ? intact(log_barnes(sum.terms[0], first))
                : f->kind == BETA_RATIO || f->kind == BINOM_RATIO ? log_of_three(where, &sum)
                                                                  : combination_at(where, &sum);
    for (int cell = 1; cell < count; cell++) {
        const combination slope = differentiated(&sum, (derivative_orders){{cell / columns, cell % columns}});
        cells[cell] = combination_at(where, &slope);
    }
    exponentiate(cells, count, columns);
    EACH_TERM (t, &sum) {
        if (!t->peeled || poles == BOTH_PEELED) continue;
        for (int m = (int)order_of_zero(sum.of, *t, locus_in(where, t->at)); m > 0; m--)
            multiply_by_line(cells, count, columns, offset_of_zero(where, &sum, *t), t->at.slope);
    }
    cnum value = ranged_exp(l.value);
    return with_peak(value, scale_of(value) - higher(-l.peak, -MOST_LOSS_IN_EXP));
}
