/* Stirling's series, differenced by hand so that its leading terms cancel on paper, and the recurrences that
 * bring any corner to it. With u = z + N:
 *
 *   ln Gamma(z) = ln Gamma(u) - the sum of ln(z + k) over 0 <= k < N
 *   ln G(z)     = ln G(1 + u) - (N + 1) ln Gamma(u) + the sum of (k + 1) ln(z + k)
 *
 *   ln Gamma(u) = (u - 1/2)(ln u - 1) + (ln 2 pi - 1)/2 + odd powers of 1/u
 *   ln G(1 + u) = (u^2/2 - 1/12)(ln u - 3/2) + u ln(2 pi)/2 + zeta'(-1) - 1/8 + even powers of 1/u
 *
 * No step is too small or too large for these, so there is no switch between methods. */
#pragma once

#include "kernels/differences/logarithm.h"

typedef enum { GAMMA, BARNES } which;

/* A quantity at the first corner, its difference along each step, and along both. */
typedef struct {
    xnum value, along[2], both;
} jet;

INLINE xnum difference_of(int order, jet f) {
    return order == 0 ? f.value : order == 1 ? f.along[0] : f.both;
}

/* f g + c, by Leibniz's rule for differences. */
KERNEL jet jet_mul_add(int order, jet f, jet g, num c) {
    jet h = f;
    h.value = x_mul_add_real(f.value, g.value, c);
    UNROLL for (int k = 0; k < 2; k++) {
        if (k < order)
            h.along[k] = x_mul_add(f.along[k], x_add(g.value, g.along[k]), x_mul(f.value, g.along[k]));
    }
    if (order < 2) return h;
    xnum far_edges[] = {x_add(g.along[0], g.both), x_add(g.along[1], g.both)};
    xnum last = x_add(x_add(g.value, g.along[1]), far_edges[0]);
    h.both = x_mul_add(f.along[0], far_edges[1], x_mul_add(f.along[1], far_edges[0], x_mul(f.value, g.both)));
    h.both = x_mul_add(f.both, last, h.both);
    return h;
}

/* 1/u, as a small term. */
KERNEL jet inverse_jet(const stencil *u) {
    xnum r = x_reciprocal(x_coarse(u->corner[0])), a = x_coarse(u->step[0]), b = x_coarse(u->step[1]);
    jet f = {r, {r, r}, r}; /* what the order lacks is never used */
    if (u->order == 0) return f;
    a = x_mul(a, x_reciprocal(x_coarse(u->corner[1]))), f.along[0] = x_neg(x_mul(a, r));
    if (u->order == 1) return f;
    b = x_mul(b, x_reciprocal(x_coarse(u->corner[2]))), f.along[1] = x_neg(x_mul(b, r));
    f.both = x_mul(x_mul(a, b), x_add(r, x_reciprocal(x_coarse(u->corner[3]))));
    return f;
}

/* The difference of factor times a polynomial in x. */
KERNEL xnum series_difference(int order, series s, jet x, jet factor) {
    xnum zero = x_coarse(x_like(x.value, number(0)));
    jet sum = {x_coarse(x_like(zero, constant(s.terms[s.count - 1]))), {zero, zero}, zero};
    for (int k = s.count - 2; k >= 0; k--) sum = jet_mul_add(order, sum, x, coarse(constant(s.terms[k])));
    return difference_of(order, jet_mul_add(order, sum, factor, zero.re));
}

/* A sum, and the sum of the sizes of its terms. */
typedef struct {
    xnum value;
    vec size;
} tally;

KERNEL tally plus_term(tally t, xnum term) { return (tally){x_add(t.value, term), t.size + x_size(term)}; }
KERNEL tally first_term(xnum term) { return (tally){term, x_size(term)}; }

/* The elementary terms are p(u) ln u and a polynomial. This is p. */
KERNEL xnum log_factor(which f, num weight, xnum u) {
    if (f == GAMMA) return x_plus(u, -0.5);
    return x_mul_add_real(u, x_tight(x_add_real(x_times(u, splat(0.5)), weight)),
                          sub(neg(half(weight)), constant(TWELFTH)));
}

/* The difference of ln Gamma(u), or of ln G(1 + u) + weight ln Gamma(u). It reorders the stencil. */
KERNEL tally stirling_difference(which f, num weight, stencil *u) {
    int order = u->order, last = (1 << order) - 1;
    vec sign = start_from_smallest(u);
    const xnum *w = u->corner, a = u->step[0], b = u->step[1];
    xnum log_last = x_log_minus(w[last], u->side[last], f == GAMMA ? 1 : 1.5);
    xnum logs = order ? log_difference(order, w, u->side, excess_of(u)) : log_last;
    tally t = first_term(x_mul(x_tight(log_factor(f, weight, w[0])), logs));

    /* The polynomial's slope, past what is folded into log_last. */
    num slope = half(add(constant(LN_TWO_PI), weight));
    xnum base = x_add_real(w[0], weight),
         means[] = {x_add(base, x_times(a, splat(0.5))), x_add(base, x_times(b, splat(0.5)))};
    if (order == 0) {
        num intercept = mul_add(weight, sub(constant(STIRLING_CONSTANT), number(0.25)),
                                plus(constant(ZETA_SLOPE), -0.125));
        t = plus_term(t, f == GAMMA ? x_like(a, constant(STIRLING_CONSTANT))
                                    : x_add_real(x_scale(w[0], slope), intercept));
    } else if (order == 1) {
        t = plus_term(t,
                      x_mul(a, f == GAMMA ? log_last : x_mul_add_real(x_tight(means[0]), log_last, slope)));
    } else {
        t = plus_term(t, x_mul(x_tight(x_mul(a, means[0])), log_along(w, u->side, 1, 3, b)));
        t = plus_term(t, x_mul(x_tight(x_mul(b, means[1])), log_along(w, u->side, 2, 3, a)));
        t = plus_term(t, x_mul(x_neg(excess_of(u)), log_last));
    }

    jet r = inverse_jet(u), square = jet_mul_add(order, r, r, coarse(number(0)));
    xnum rest = f == GAMMA ? series_difference(order, DIFFERENCES_ODD, square, r)
                           : series_difference(order, DIFFERENCES_EVEN, square, square);
    if (f == BARNES && !all(is(weight.hi, 0))) {
        rest = x_scale_add(series_difference(order, DIFFERENCES_ODD, square, r), weight, rest);
    }
    return (tally){x_with_sign(x_add(t.value, rest), sign), t.size};
}

/* Left of the origin, the series needs |Im u| so large that e^(2 pi i u) is lost. A second difference of ln G
 * has u times that, so there the height grows with ln |Re u| / 2 pi. */
KERNEL vec least_height(int order, num x) {
    if (order < 2) return splat(DIFFERENCES_FROM);
    vec bits = blend(below(leading(x), -16), exponent_of(vabs(x.hi)) + (exponent_in(x) - 4), splat(0));
    return vfma(bits, splat(0.111), splat(DIFFERENCES_FROM));
}

/* The least N that brings every corner to the series. For G it may be -1. */
KERNEL vec shifts_needed(which f, const stencil *s) {
    vec most = splat(f == GAMMA ? 0 : -1);
    EACH_CORNER (i, s) {
        xnum w = s->corner[i];
        vec y = vabs(leading(w.im)), edge = splat(DIFFERENCES_FROM); /* a parabola, around the circle */
        if (!w.real) edge = vmax(vfma(y * y, splat(-0.5 / DIFFERENCES_FROM), edge), splat(1));
        vec needed = vmax(most, edge - leading(w.re));
        most = w.real ? needed : blend(less(y, least_height(s->order, w.re)), needed, most);
    }
    return -vfloor(-most);
}

/* Further left, the periodic part of the function is differenced on its own. */
#define MAX_SHIFTS 144

KERNEL tally difference_by_shifts(which f, const stencil *s) {
    vec shifts = shifts_needed(f, s);
    stencil u = *s;
    EACH_CORNER (i, s) u.corner[i] = corner_plus(s, i, shifts);
    tally t = stirling_difference(f, exact(-1 - shifts), &u);

    xnum excess = excess_of(s), factors[4];
    for (double k = 0; any(above(shifts, k)); k++) {
        EACH_CORNER (i, s) factors[i] = corner_plus(s, i, splat(k));
        xnum term = log_difference(s->order, factors, s->side, excess);
        tally next = plus_term(t, f == GAMMA ? x_neg(term) : x_scale(term, number(k + 1)));
        t = (tally){x_choose(above(shifts, k), next.value, t.value),
                    blend(above(shifts, k), next.size, t.size)};
    }
    return t;
}
