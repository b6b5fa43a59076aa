/* The derivatives of an exponential f = e^L, at any finite arguments.
 *
 * They are f times polynomials in the derivatives of L. Beside a zero of f those cancel, and on it they are
 * infinite. So there the offset from the zero is peeled off, and put back by Leibniz's rule. */
#pragma once

#include "gradients/sums.h"

/* Past these, no other factor brings a result back into range, but the distance from a pole does. */
#define LEAST_LOGARITHM -20000
#define GREATEST_LOGARITHM 500000

/* A phase this large is of no use, and its terms leave an error of up to 2^-70 of it in the real part. */
enum { LOST_PHASE = 70 };

/* If that error is all there is, 0 is within the bound, and an overflow would not be. */
ROUTINE cnum exponential_of(cnum l) {
    if (real_scale(l.im) - LOST_PHASE > larger(real_scale(l.re), 0)) return c_number(0);
    double size = leading(l.re), exponent;
    if (size < LEAST_LOGARITHM || size > GREATEST_LOGARITHM)
        l.re = number(size < 0 ? LEAST_LOGARITHM : GREATEST_LOGARITHM);
    num modulus = exp_split(l.re, &exponent), turns = mul(l.im, constant(ONE_OVER_TWO_PI));
    if (turns.exponent >= 0) turns = turns.exponent ? number(0) : rescale(fractional_part(turns), 0);
    return c_scale(fine_circle(turns), times_two_to(modulus, exponent));
}

/* The order of the zero that a term gives f at the nearest of 0, -1, -2, ...; it is -1 for a pole. */
INLINE double order_of_zero(logarithm of, term t, point w) {
    return !is_left(w) ? 0 : of == LOG_GAMMA ? -t.sign : 1 - leading(w.whole);
}

/* ln G, less its multiple of ln d if that is peeled. */
ROUTINE cnum log_barnes(term t, point w) {
    if (t.peeled && scale_of(w.offset) < -200) w.offset = (cnum){number(0), two_to(-200)};
    pairs argument = packed(COMPLEX, position(w)), found;
    call c = CALL_ON(FORMAT_DOUBLE_DOUBLE, &argument, &found, 1);
    c.function = FUNCTION_clogbarnesg;
    barnesg_internal_evaluate(&c);
    for (int i = 0; i < 4; i++) found.words[i] = clamp(found.words[i], 0x1p1000);
    cnum l = unpacked(COMPLEX, &found);
    if (t.peeled) return c_scale_add(principal_log(w.offset), plus(w.whole, -1), l);
    if (w.offset.im.hi != 0 || !is_left(w)) return l;

    /* Far along the cut, the phase has too many turns to tell the sign. */
    double sign;
    c = CALL_ON(FORMAT_DOUBLE, argument.words, &sign, 1), c.function = FUNCTION_barnesgsgn;
    barnesg_internal_evaluate(&c);
    return (cnum){l.re, sign < 0 ? constant(PI) : number(0)};
}

/* ln Gamma(u) + ln Gamma(v) for u on the left, as a difference from 1 - u to v. */
ROUTINE cnum reflected_pair(const site *where, term u, term v, point step) {
    setting s = {LOG_GAMMA, where->from, false};
    point w = point_in(where, u.at);
    corners c = {.count = 1, .start = mirrored(1, w), .steps = {step}, .peeled = v.peeled << 1};
    return c_times(c_add(difference(&s, 0, &c), (u.peeled ? peeled_part : periodic_part)(&s, 0, w)), u.sign);
}

/* Of three terms, the first two have one sign. Any two may nearly cancel, so the closest are taken together.
 */
ROUTINE cnum log_of_three(const site *where, const combination *sum) {
    const term *t = sum->terms;
    point w[2] = {point_in(where, t[0].at), point_in(where, t[1].at)};
    point across = opposite(mirrored(1, moved(w[0], w[1])));
    int steps[2], left = is_left(w[1]);
    for (int i = 0; i < 2; i++)
        steps[i] = scale_of(position(point_in(where, step_between(t[i].at, t[2].at))));
    int nearer = steps[1] < steps[0];
    if (is_left(w[left]) && scale_of(position(across)) < steps[nearer] - 8) {
        return c_add(reflected_pair(where, t[left], t[!left], across), terms_at(where, sum, t + 2, 0));
    }
    return c_add(terms_at(where, sum, (term[]){t[nearer], t[2]}, 1), terms_at(where, sum, t + !nearer, 0));
}

INLINE bool holds(term t, int k) { return t.at.slope[k] != 0; }

/* A zero is peeled unless its order is above that of the derivative, or a pole at least as near moves along
 * with it: then little cancels in the derivatives of L, and much would in Leibniz's rule. */
ROUTINE bool is_peeled(const site *where, const combination *sum, term t, derivative_orders orders) {
    point w = point_in(where, t.at);
    double order = order_of_zero(sum->of, t, w);
    if (order < 1 || order > total_of(orders) || scale_of(w.offset) >= -2) return false;
    int k = orders.in[1] > 0;
    if (orders.in[!k] || !holds(t, k)) return true;
    for (const term *other = sum->terms; other < sum->terms + sum->count; other++) {
        point v = point_in(where, other->at);
        bool is_near_pole =
            order_of_zero(sum->of, *other, v) < 0 && scale_of(v.offset) <= scale_of(w.offset) + 1;
        if (is_near_pole && holds(*other, k)) return false;
    }
    return true;
}

/* If a term is on a pole, f is the limit in that term's first argument, and a zero that holds it moves too.
 */
ROUTINE cnum offset_of_zero(const site *where, const combination *sum, term t) {
    point w = point_in(where, t.at);
    for (const term *other = sum->terms; other < sum->terms + sum->count; other++) {
        point v = point_in(where, other->at);
        bool is_on_pole = order_of_zero(sum->of, *other, v) < 0 && is_zero(v.offset);
        if (is_on_pole && holds(t, !holds(*other, 0))) return offset_off_pole(w, where->from);
    }
    return w.offset;
}

/* The derivatives of orders (i, j) up to `orders` are kept at i columns + j. */
enum { MAX_CELLS = (DEPTH / 2 + 1) * ((DEPTH + 1) / 2 + 1) };

/* Turns those of L into those of e^L, over e^L. The stack that this takes is free when the kernels run. */
ROUTINE void exponentiate(cnum *cells, int count, int columns) {
    cnum slopes[MAX_CELLS];
    memcpy(slopes, cells, (size_t)count * sizeof *cells);
    cells[0] = c_number(1);
    for (int cell = 1; cell < count; cell++) {
        for (int by = 1; by < cell; by++) {
            if (by % columns > cell % columns) continue;
            double weight = leibniz_weight(cell / columns, cell % columns, by / columns, by % columns);
            if (weight != 0)
                cells[cell] = c_scale_add(product(slopes[by], cells[cell - by]), number(weight), cells[cell]);
        }
    }
}

/* Multiplies the function by one that has this value and these slopes, and no other derivatives. */
ROUTINE void multiply_by_line(cnum *cells, int count, int columns, cnum value, const int *slope) {
    for (int cell = count - 1; cell >= 0; cell--) {
        int i = cell / columns, j = cell % columns;
        cells[cell] = product(cells[cell], value);
        if (i) cells[cell] = c_scale_add(cells[cell - columns], number(i * slope[0]), cells[cell]);
        if (j) cells[cell] = c_scale_add(cells[cell - 1], number(j * slope[1]), cells[cell]);
    }
}

INLINE bool is_beta(const combination *sum) { return sum->count == 3 && sum->terms[0].sign > 0; }
INLINE bool is_beside_pole(point w) { return is_left(w) && scale_of(w.offset) < -3; }

/* With p and q at offsets d and e from poles, B is h (1/d + 1/e), and a derivative removes the
 * strongest poles of its terms. So all three are peeled, and this gives the last derivative from those of h.
 */
ROUTINE cnum with_two_poles(const site *where, const cnum *cells, derivative_orders orders) {
    int columns = orders.in[1] + 1, last = orders.in[0] * columns + orders.in[1];
    cnum total = c_number(0);
    for (int k = 0; k < 2; k++) {
        for (int s = 0; s <= orders.in[k]; s++) {
            cnum pole = log_derivative(s + 1, offset_off_pole(where->x[k], where->from));
            total = c_scale_add(product(pole, cells[last - s * (k ? 1 : columns)]),
                                number(binomial(orders.in[k], s)), total);
        }
    }
    return total;
}

ROUTINE cnum by_leibniz(const site *where, const combination *given, derivative_orders orders) {
    combination sum = *given;
    bool two_poles = is_beta(given) && is_beside_pole(where->x[0]) && is_beside_pole(where->x[1]);
    for (int t = 0; t < sum.count; t++)
        sum.terms[t].peeled = two_poles || is_peeled(where, given, sum.terms[t], orders);
    point first = point_in(where, sum.terms[0].at);
    if (sum.of == LOG_BARNES && !sum.terms[0].peeled && is_left(first) && is_zero(first.offset))
        return c_number(0);

    int columns = orders.in[1] + 1, count = (orders.in[0] + 1) * columns;
    cnum cells[MAX_CELLS];
    cells[0] = sum.of == LOG_BARNES ? log_barnes(sum.terms[0], first)
               : sum.count == 3     ? log_of_three(where, &sum)
                                    : combination_at(where, &sum);
    cnum f = exponential_of(cells[0]);
    for (int cell = 1; cell < count; cell++) {
        const combination slope = differentiated(&sum, (derivative_orders){{cell / columns, cell % columns}});
        cells[cell] = combination_at(where, &slope);
    }
    exponentiate(cells, count, columns);
    if (two_poles) return product(f, with_two_poles(where, cells, orders));
    for (const term *t = sum.terms; t < sum.terms + sum.count; t++) {
        for (int m = t->peeled ? (int)order_of_zero(sum.of, *t, point_in(where, t->at)) : 0; m > 0; m--) {
            multiply_by_line(cells, count, columns, offset_of_zero(where, &sum, *t), t->at.slope);
        }
    }
    return product(f, cells[count - 1]);
}
