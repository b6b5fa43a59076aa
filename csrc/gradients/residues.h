/* A derivative in one argument can remove a pole in the other, though its terms still have it:
 *
 *   - The residue of B(p, q) at p = -n is a polynomial in q of degree n.
 *   - That of binom(n, k) at n = -1 is -sin(pi k) / pi, whose even derivatives vanish with k.
 *
 * Beside such a pole, the regular part is the mean over a circle round it, on which the terms cancel by less.
 */
#pragma once

#include "gradients/products.h"

enum { CIRCLE_POINTS = 16, CIRCLE_SCALE = -4 };

/* B changes like q^-p, so a circle in p shrinks with ln q. */
ROUTINE int stretch_of(const site *where, int k) {
    return (int)exponent_of(1 + larger(scale_of(position(where->x[!k])), 0));
}

/* Argument k is well inside the circle, and so near its whole part that the terms would lose 40 bits. */
ROUTINE bool needs_circle(const site *where, derivative_orders orders, int k) {
    int scale = scale_of(where->x[k].offset) + stretch_of(where, k);
    return scale < CIRCLE_SCALE - 4 && scale < -40 / (orders.in[k] + 1);
}

ROUTINE cnum beta_derivative(const site *where, const combination *sum, derivative_orders orders, int k);

ROUTINE cnum mean_on_circle(const site *where, const combination *sum, derivative_orders orders, int k) {
    site moving = *where;
    num radius = two_to(CIRCLE_SCALE - stretch_of(where, k));
    cnum total = c_number(0);
    for (int i = 0; i < CIRCLE_POINTS; i++) {
        moving.x[k].offset =
            c_scale_add(fine_circle(number((double)i / CIRCLE_POINTS)), radius, where->x[k].offset);
        total = c_add(total, is_beta(sum) ? beta_derivative(&moving, sum, orders, k + 1)
                                          : by_leibniz(&moving, sum, orders));
    }
    return c_times(total, 1.0 / CIRCLE_POINTS);
}

/* The arguments before k have been seen to. */
ROUTINE cnum beta_derivative(const site *where, const combination *sum, derivative_orders orders, int k) {
    for (; k < 2; k++) {
        bool is_removed = is_left(where->x[k]) && orders.in[!k] > -leading(where->x[k].whole);
        if (is_removed && needs_circle(where, orders, k)) return mean_on_circle(where, sum, orders, k);
    }
    return by_leibniz(where, sum, orders);
}

/* Below 2^-32, sin(pi k) is pi k. Above that, enough of the pole is left. */
ROUTINE cnum binom_derivative(const site *where, const combination *sum, derivative_orders orders) {
    cnum k = position(where->x[1]);
    bool is_removed =
        leading(where->x[0].whole) == -1 && scale_of(k) < -32 && orders.in[1] && orders.in[1] % 2 == 0;
    if (!is_removed || !needs_circle(where, orders, 0)) return by_leibniz(where, sum, orders);
    cnum residue = product(c_neg(k), power(times_pi_i(c_number(1)), orders.in[1]));
    cnum pole = log_derivative(orders.in[0] + 1, offset_off_pole(where->x[0], where->from));
    return c_add(mean_on_circle(where, sum, orders, 0), product(residue, pole));
}

ROUTINE cnum product_derivative(const site *where, const combination *sum, derivative_orders orders) {
    if (sum->count < 3) return by_leibniz(where, sum, orders);
    return is_beta(sum) ? beta_derivative(where, sum, orders, 0) : binom_derivative(where, sum, orders);
}
