/* Finite differences of small terms, such as the tail of a series. A jet takes them through sums and
 * products, as automatic differentiation does derivatives, so that no two values are ever subtracted. */
#pragma once

#include "arith/either.h"

/* A quantity at the first corner, its difference along each step, and along both. */
typedef struct {
    xnum value, along[2], both;
} jet;

INLINE xnum difference_of(int order, jet f) { return !order ? f.value : order == 1 ? f.along[0] : f.both; }

/* f g + c, by Leibniz's rule for differences. */
KERNEL jet jet_mul_add(int order, jet f, jet g, num c) {
    jet h = f;
    h.value = x_mul_add_real(f.value, g.value, c);
    EACH_BELOW (k, order < 2 ? order : 2)
        h.along[k] = x_mul_add(f.along[k], x_add(g.value, g.along[k]), x_mul(f.value, g.along[k]));
    if (order < 2) return h;
    xnum far_edges[] = {x_add(g.along[0], g.both), x_add(g.along[1], g.both)};
    xnum last = x_add(x_add(g.value, g.along[1]), far_edges[0]);
    h.both = x_mul_add(f.along[0], far_edges[1], x_mul_add(f.along[1], far_edges[0], x_mul(f.value, g.both)));
    h.both = x_mul_add(f.both, last, h.both);
    return h;
}

KERNEL jet jet_mul(int order, jet f, jet g) { return jet_mul_add(order, f, g, coarse(number(0))); }

KERNEL jet jet_series(int order, series s, jet x) {
    xnum zero = x_small_zero();
    jet sum = {x_coarse(x_real(constant(s.terms[s.count - 1]))), {zero, zero}, zero};
    for (int k = s.count - 2; k >= 0; k--) sum = jet_mul_add(order, sum, x, coarse(constant(s.terms[k])));
    return sum;
}

/* The difference of factor times a polynomial in x. */
KERNEL xnum series_difference(int order, series s, jet x, jet factor) {
    return difference_of(order, jet_mul(order, jet_series(order, s, x), factor));
}
