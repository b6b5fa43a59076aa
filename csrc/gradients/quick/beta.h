/* The derivatives of B(p, q) where an argument is near 0. A derivative in the other argument removes the pole
 * there, though its terms keep it. So this takes
 *
 *     B = h/p + h/q,      h = Gamma(1 + p) Gamma(1 + q) / Gamma(1 + p + q)
 *
 * The derivatives of g = h/x in x obey x g(s) + s g(s - 1) = h(s). Upwards that cancels for a small x. But if
 * g has no pole it can run downwards, from a guess of 0 at a higher order, whose error shrinks like x^s. */
#pragma once

#include "gradients/quick/products.h"

/* A derivative of h in p is under this plus ln q times the one before, unless q is near a pole. */
#define GROWTH_BY_ORDER 12

/* The derivative of h/x over h, where x is argument k. */
KERNEL estimate quotient_ratio(const batch *b, int k, size_t v, const ratio_table *t) {
    const int wanted = b->d->orders.in[k], top = t->orders.in[k], stride = k ? 1 : t->orders.in[1] + 1;
    const slot *h = t->ratios + cell_count(t->orders) - 1 - top * stride;
    estimate x = with_error(argument_at(b, k, v), splat(0)), up = exactly(splat(0));
    estimate inverse = only_if(is_in_reach(x.value), closely(x_reciprocal(x.value)));
    for (int s = 0; s <= wanted; s++)
        up = e_mul(e_add(held(h + s * stride), e_mul(up, exactly(splat(-s)))), inverse);
    if (top == wanted) return up;
    const xnum other = x_tight(x_plus(argument_at(b, !k, v), 1));
    vec growth =
        (GROWTH_BY_ORDER + exponent_of(norm1(other) + 1)) / vmin(norm1(pole_offset(other)), splat(1));
    vec size = growth * norm1(held(h + (top - 1) * stride).value) + norm1(held(h + top * stride).value);
    estimate down = with_error(x_real(number(0)), growth * size * (DOUBLE_EPS * 0x1p52));
    for (int s = top; s > wanted; s--) {
        down = e_add(held(h + s * stride), e_signed(e_mul(x, down), splat(-1)));
        down = e_mul(down, closely(x_real(reciprocal(number(s)))));
    }
    return e_choose(below(growth * norm1(x.value), 1) & ~less(up.error, down.error), down, up);
}

/* Turns B into its derivative. The guess is at so high an order that it is harmless wherever two words lose
 * their digits on the way up. */
ROUTINE void beta_near_origin(const batch *b, slot *f) {
    slot first[VECTORS];
    ratio_table *t = b->table;
    for (int k = 0; k < 2; k++) {
        t->sum = b->d->formula->sum, t->orders = b->d->orders;
        t->orders.in[k] += t->orders.in[!k] ? t->orders.in[k] + 2 : 0;
        for (int i = 0; i < t->sum.count; i++) t->sum.terms[i].at.constant = 1;
        EACH_VECTOR (v) {
            estimate ratio = (find_ratios(b, v, t), quotient_ratio(b, k, v, t));
            hold(first + v, k ? e_add(held(first + v), ratio) : ratio);
        }
    }
    EACH_VECTOR (v) {
        xnum p = argument_at(b, 0, v), q = argument_at(b, 1, v),
             share = x_mul(p, x_reciprocal(x_coarse(x_add(p, q))));
        estimate h = e_mul(e_mul(held(f + v), closely(q)), closely(share));
        hold(f + v, e_mul(e_choose(x_is_zero(p) | x_is_zero(q), exactly(splat(1)), h), held(first + v)));
    }
}
