/* A derivative in one argument can remove a pole in the other, or nearly so, though its terms still have it:
 *
 *   - The residue of B(p, q) at p = -n is a polynomial in q of degree n. Its derivatives past the nth are 0,
 *     and if q is huge the others are small.
 *   - The residue of binom(n, k) at n = -1 is -sin(pi k) / pi, whose even derivatives vanish with k.
 *
 * The terms then cancel beside that pole, so it is peeled and taken apart. At the offset d, the function is
 * h/d = residue/d + g, and the derivatives of g in d obey d g(s) + s g(s - 1) = h(s), as in quick/beta.h. */
#pragma once

#include "gradients/careful/products.h"

/* That runs downwards from a guess of 0, this many orders higher. It is taken for d ln q below 2^-8, so that
 * the guess is off by 2^-70 in the end, and only if the direct way has lost nearly TOLERABLE_LOSS bits. */
enum { EXTRA_ORDERS = 10, SMALL_OFFSET_SCALE = -8, LOSS_BEFORE_PEELING = 40 };

/* For |k| below 2^-32, sin(pi k) is pi k to 2^-63. With a larger k, under 32 bits of binom cancel. */
enum { LINEAR_SINE_SCALE = -32 };

/* The cell of a table that has the order s in argument k, and the last order in the other. */
INLINE int cell_along(derivative_orders orders, int k, int s) {
    return cell_count(orders) - 1 - (orders.in[k] - s) * (k ? 1 : orders.in[1] + 1);
}

/* The derivative of h/d, where d is the offset of argument k. It stays `direct` unless that is worse. */
ROUTINE tracked apart_from_pole(const site *where, const derivative *d, int poles, int k, tracked direct,
                                tracked *cells) {
    derivative_orders more = d->orders, across = d->orders;
    const cnum offset = where->x[k].offset, other = number_at(where->x[!k]);
    const int stretch = (int)exponent_of(1 + higher(scale_of(other), 0)), wanted = more.in[k],
              j = more.in[!k];
    const bool is_beta = d->formula->kind == BETA_RATIO, is_gone = is_beta && j > -leading(where->x[k].whole);
    const bool is_small =
        is_beta ? !is_zero(offset)
                : leading(where->x[0].whole) == -1 && scale_of(other) < LINEAR_SINE_SCALE && j % 2 == 0;
    const bool cancels =
        scale_of(offset) + stretch < SMALL_OFFSET_SCALE && bits_lost(direct) > LOSS_BEFORE_PEELING;
    if (!j || !is_left(where->x[k]) || !(is_gone || is_small) || !(cancels || is_zero(offset))) return direct;

    tracked residue =
        intact(is_beta ? c_number(0) : product(c_neg(other), power(times_pi_i(c_number(1)), j)));
    if (is_beta && !is_gone) {
        site on_pole = *where;
        on_pole.x[k].offset = c_number(0), across.in[k] = 0;
        residue = by_leibniz(&on_pole, d->formula, across, poles, cells), residue = t_mul(residue, cells[j]);
    }
    more.in[k] += DEPTH - wanted - j < EXTRA_ORDERS ? DEPTH - wanted - j : EXTRA_ORDERS;
    tracked factor = by_leibniz(where, d->formula, more, poles, cells);
    tracked g = {c_number(0), cells[cell_count(more) - 1].peak + stretch + TRUE_BITS};
    for (int s = more.in[k]; s > wanted; s--)
        g = t_scale(t_sub(cells[cell_along(more, k, s)], t_scale(g, offset)), x_real(reciprocal(number(s))));
    cnum pole = log_derivative(wanted + 1, offset_off_pole(where->x[k], where->from));
    g = t_add(t_mul(factor, g), t_scale(residue, pole));
    return g.peak < direct.peak ? g : direct;
}

INLINE bool is_close_to_pole(locus w) { return is_left(w) && scale_of(w.offset) < NEAR_POLE_SCALE; }

/* With p and q at offsets d and e from poles, p + q is at d + e from one, so B = h/d + h/e for a regular h. A
 * mixed derivative has no term in both 1/d and 1/e, though those of L do. */
ROUTINE tracked product_derivative(const site *where, const derivative *d) {
    const formula_kind kind = d->formula->kind;
    const bool has_two = kind == BETA_RATIO && is_close_to_pole(where->x[0]) && is_close_to_pole(where->x[1]);
    tracked cells[MAX_CELLS], total = intact(c_number(0));
    for (int k = 0; has_two && k < 2; k++) {
        tracked factor = by_leibniz(where, d->formula, d->orders, BOTH_PEELED, cells),
                g = intact(c_number(0));
        for (int s = 0; s <= d->orders.in[k]; s++) {
            g = t_sub(cells[cell_along(d->orders, k, s)], t_times(g, s));
            g = t_scale(g, inverse(offset_off_pole(where->x[k], where->from)));
        }
        total = t_add(total, apart_from_pole(where, d, BOTH_PEELED, k, t_mul(factor, g), cells));
    }
    if (has_two) return total;
    total = by_leibniz(where, d->formula, d->orders, 0, cells),
    total = t_mul(total, cells[cell_count(d->orders) - 1]);
    for (int k = 0; k < (kind == BETA_RATIO ? 2 : kind == BINOM_RATIO); k++)
        total = apart_from_pole(where, d, 1 << k, k, total, cells);
    return total;
}
