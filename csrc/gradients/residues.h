/* A derivative in one argument can remove a pole in the other, or nearly so, though its terms still have it:
 *
 *   - The residue of B(p, q) at p = -n is a polynomial in q of degree n. Its derivatives past the nth are 0,
 *     and if q is huge the others are small.
 *   - The residue of binom(n, k) at n = -1 is -sin(pi k) / pi, whose even derivatives vanish with k.
 *
 * The terms then cancel beside that pole, so the pole is taken apart from the regular part. By Cauchy's
 * formula the regular part is the mean over a circle around the pole, where the terms cancel far less. */
#pragma once

#include "gradients/products.h"

/* The radius is 2^CIRCLE_SCALE. The next pole is then 16 radii away, and the pole inside must be within a
 * sixteenth of a radius of the centre, so the mean of 16 points is off by about 16^-16. */
enum { CIRCLE_POINTS = 16, CIRCLE_SCALE = -4 };

/* The circle is taken when the direct way has lost more bits than this, a little short of TOLERABLE_LOSS. */
enum { LOSS_BEFORE_CIRCLE = 40 };

/* For |k| below 2^-32, sin(pi k) is pi k to 2^-63. A larger k leaves so much of binom's pole that under 32
 * bits cancel. */
enum { LINEAR_SINE_SCALE = -32 };

/* B changes like q^-p, so a circle in p must shrink with ln q. This gives log2 of the factor. */
ROUTINE int stretch_of(const site *where, int k) {
    return (int)exponent_of(1 + higher(scale_of(number_at(where->x[!k])), 0));
}

ROUTINE bool needs_circle(const site *where, int k, tracked direct) {
    cnum offset = where->x[k].offset;
    bool is_near_centre = scale_of(offset) + stretch_of(where, k) < 2 * CIRCLE_SCALE;
    return is_zero(offset) || (is_near_centre && bits_lost(direct) > LOSS_BEFORE_CIRCLE);
}

ROUTINE tracked beta_derivative(const site *where, const combination *sum, derivative_orders orders, int k);

/* The derivative beside a pole in argument k, given the residue as the other argument's orders leave it. */
ROUTINE tracked around_pole(const site *where, const combination *sum, derivative_orders orders, int k,
                            tracked residue) {
    site moving = *where;
    num radius = two_to(CIRCLE_SCALE - stretch_of(where, k));
    tracked total = intact(c_number(0));
    for (int i = 0; i < CIRCLE_POINTS; i++) {
        moving.x[k].offset =
            c_scale_add(fine_circle(number((double)i / CIRCLE_POINTS)), radius, where->x[k].offset);
        total = t_add(total, is_beta(sum) ? beta_derivative(&moving, sum, orders, k + 1)
                                          : by_leibniz(&moving, sum, orders));
    }
    cnum pole = log_derivative(orders.in[k] + 1, offset_off_pole(where->x[k], where->from));
    return t_add(t_times(total, 1.0 / CIRCLE_POINTS), t_scale(residue, pole));
}

/* The residue is the limit of the offset times the function. */
ROUTINE tracked residue_of_beta(const site *where, const combination *sum, derivative_orders orders, int k) {
    site on_pole = *where;
    on_pole.x[k].offset = c_number(0), orders.in[k] = 0;
    return t_scale(by_leibniz(&on_pole, sum, orders), offset_off_pole(on_pole.x[k], where->from));
}

/* Only the arguments from k on may get a circle. */
ROUTINE tracked beta_derivative(const site *where, const combination *sum, derivative_orders orders, int k) {
    tracked direct = by_leibniz(where, sum, orders);
    for (; k < 2; k++) {
        if (!is_left(where->x[k]) || !orders.in[!k] || !needs_circle(where, k, direct)) continue;
        if (orders.in[!k] > -leading(where->x[k].whole))
            return around_pole(where, sum, orders, k, intact(c_number(0)));
        if (!is_zero(where->x[k].offset))
            return around_pole(where, sum, orders, k, residue_of_beta(where, sum, orders, k));
    }
    return direct;
}

ROUTINE tracked binom_derivative(const site *where, const combination *sum, derivative_orders orders) {
    tracked direct = by_leibniz(where, sum, orders);
    cnum k = number_at(where->x[1]);
    bool is_removed = leading(where->x[0].whole) == -1 && scale_of(k) < LINEAR_SINE_SCALE && orders.in[1] &&
                      orders.in[1] % 2 == 0;
    if (!is_removed || !needs_circle(where, 0, direct)) return direct;
    cnum residue = product(c_neg(k), power(times_pi_i(c_number(1)), orders.in[1]));
    return around_pole(where, sum, orders, 0, intact(residue));
}

ROUTINE tracked product_derivative(const site *where, const combination *sum, derivative_orders orders) {
    if (sum->count < 3) return by_leibniz(where, sum, orders);
    return is_beta(sum) ? beta_derivative(where, sum, orders, 0) : binom_derivative(where, sum, orders);
}
