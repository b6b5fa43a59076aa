/* The derivatives of an exponential f = e^L, as f times polynomials in those of L.
 *
 * In one word, f comes from its own kernel. In two, it comes from L, so it may be out of range; and terms may
 * be exactly on poles. Then f is a regular function R times a power of each such term's offset from its pole.
 */
#pragma once

#include "gradients/quick_sums.h"

/* The cells of `leibniz_weight` go up to the orders (2, 2), or to (8, 0). The elements share a pool of cells,
 * which keeps the stack small. A whole chunk fits in it up to the orders (3, 0) or (1, 1). */
enum { QUICK_CELLS = 9, CELL_POOL = 3 * CHUNK_LENGTH };

INLINE int cell_count(const derivative *d) { return (d->orders.in[0] + 1) * (d->orders.in[1] + 1); }

/* The derivatives of f / R, the product of those powers, for one element. f is defined as a limit in one
 * argument, so the offsets that depend on this argument are all some small d, and the others are 0. The
 * product is homogeneous, so its derivative of orders (i, j) is that cell times d^(degree - i - j). */
typedef struct {
    double cells[QUICK_CELLS];
    int degree;
    bool is_pole_zero; /* whether every term that moves with d is at 0, where a limit is one-sided */
} singular_factor;

/* False if f has two poles here. */
ROUTINE bool find_singular_factor(const derivative *d, const double *poles, singular_factor *m) {
    const combination *sum = &d->formula->sum;
    int rows = d->orders.in[0] + 1, columns = d->orders.in[1] + 1, approaching = -1;
    for (int t = 0; t < sum->count; t++) {
        if (poles[t] == 0 || sum->of != LOG_GAMMA || sum->terms[t].sign < 0) continue;
        if (approaching >= 0) return false;
        approaching = !depends_on(sum->terms[t], 0);
    }
    *m = (singular_factor){{1}, 0, true};
    for (int t = 0; t < sum->count; t++) {
        if (poles[t] == 0) continue;
        const int *slope = sum->terms[t].at.slope;
        int offset = approaching < 0 ? 0 : slope[approaching];
        int order = sum->of == LOG_GAMMA ? -sum->terms[t].sign
                                         : (int)vmin(poles[t], rows); /* any higher gives 0 too */
        m->degree += order, m->is_pole_zero &= !offset || poles[t] == 1;

        /* Leibniz's rule multiplies by the offset from the last cell down, and divides by it from the first
         * up. */
        for (int left = abs(order); left; left--) {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    int i = order < 0 ? row : rows - 1 - row, j = order < 0 ? column : columns - 1 - column;
                    double *cell = m->cells + i * columns + j;
                    double rest = (i ? i * slope[0] * cell[-columns] : 0) + (j ? j * slope[1] * cell[-1] : 0);
                    *cell = order < 0 ? *cell - rest : *cell * offset + rest;
                }
            }
        }
    }
    return true;
}

/* By Leibniz's rule the derivative of f, divided by R, is a sum of powers of d. This gives the coefficient of
 * the lowest, and sets `pole_order` to minus that power. `ratios` holds the derivatives of R, divided by R.
 */
ROUTINE sized leading_term(const batch *w, const derivative *d, const singular_factor *m, const sized *ratios,
                           int *pole_order) {
    const int *in = d->orders.in, columns = in[1] + 1, last = cell_count(d) - 1;
    for (int depth = in[0] + in[1]; depth >= 0 && depth >= m->degree; depth--) {
        sized sum = real_word(0);
        bool is_present = false;
        for (int j = 0, i = depth; j <= in[1] && i >= 0; j++, i--) {
            if (i > in[0] || m->cells[i * columns + j] == 0) continue;
            double weight = binomial(in[0], i) * binomial(in[1], j) * m->cells[i * columns + j];
            sum = sized_sum(w, sum, sized_product(w, ratios[last - i * columns - j], real_word(weight)));
            is_present = true;
        }
        *pole_order = depth - m->degree;
        if (is_present) return sum;
    }
    *pole_order = 0;
    return real_word(0);
}

/* Beyond e^2000 either way, no ratio brings a result back into range. */
#define LOGARITHM_LIMIT 2000

/* R times the leading term. `log_r` and `sign` give R. */
ROUTINE sized from_logarithm(const batch *w, size_t i, const derivative *d, const double *poles, sized log_r,
                             double sign, const sized *ratios) {
    singular_factor m;
    if (isnan(log_r.size) || !find_singular_factor(d, poles, &m)) return DECLINED;
    int pole_order;
    sized ratio = times_sign(leading_term(w, d, &m, ratios, &pole_order), sign);
    if (isnan(vouched(w, ratio).size)) return DECLINED;
    bool is_real = has_real_arguments(w, i);

    /* Where the coefficient of a pole is 0, the limit lies in a further term, which for beta is left to
     * residues.h. For binom that happens only at n = -1, where the derivative in k does not exist. */
    if (ratio.size == 0)
        return !pole_order ? ratio : is_beta(&d->formula->sum) ? DECLINED : (sized){.hi = UNDEFINED};
    if (pole_order) return limit_on_pole(w, i, ratio.hi.re, pole_order, m.is_pole_zero);

    cnum l = both_words(log_r);
    double exponent;
    if (fabs(l.re.hi) > LOGARITHM_LIMIT) l.re = pair(flip_sign(LOGARITHM_LIMIT, l.re.hi), 0);
    cnum g = c_scale(both_words(ratio), exp_split(l.re, &exponent));
    if (is_real) return (sized){.hi = {vscale(value(g.re), exponent), flip_sign(0, w->x[0][i].im)}};
    double side = flip_sign(1, l.im.hi); /* for the same bits at the conjugate */
    cnum unit = fine_circle(fractional_part(mul(magnitude(l.im), constant(ONE_OVER_TWO_PI))));
    g = c_mul(g, (cnum){unit.re, with_sign(unit.im, side)});
    return (sized){.hi = {vscale(value(g.re), exponent), vscale(value(g.im), exponent)}};
}

/* The poles that each element's terms are on, and for real arguments the sign of R. From -n to the next pole
 * on its right, Gamma has the sign (-1)^n and G has (-1)^(n (n + 1) / 2). */
ROUTINE void find_poles_and_signs(const batch *w, const combination *sum, double (*poles)[MAX_TERMS],
                                  double *signs) {
    positions at;
    EACH_ELEMENT(i) signs[i] = 1;
    for (int t = 0; t < sum->count; t++) {
        locate(w, sum->terms[t].at, &at);
        EACH_ELEMENT(i) {
            poles[i][t] = pole_index(w, &at, i);
            bool is_left = at.hi[i].re < 0 && at.hi[i].re > -w->limit && has_real_arguments(w, i);
            int64_t n = is_left ? (int64_t)-vfloor(at.hi[i].re) : 0;
            signs[i] *= 1 - 2 * ((sum->of == LOG_GAMMA ? n : (n + 1) / 2) & 1);
        }
    }
}

/* For a whole second argument m from 0 up, poch and binom are polynomials of degree m in the first. Past that
 * order their derivatives are 0, which the terms would show only by cancelling. */
ROUTINE void zero_past_degree(const batch *w, const derivative *d, sized *out) {
    const combination sum = differentiated(&d->formula->sum, d->orders);
    if (d->orders.in[1] || !is_difference(&sum) || sum.terms[1].sign < 0) return;
    EACH_ELEMENT(i) {
        plain m = w->x[1][i];
        bool is_past = (m.re >= 0) & (m.re < d->orders.in[0]) & (fraction(m.re) == 0) & (m.im == 0);
        if (is_past && plain_size(w->x[0][i]) < INFINITY) out[i] = real_word(0);
    }
}

/* B(p, q) is 1/q - psi(p) - gamma + O(q), so at q = 0 its derivatives in p alone are those of -psi(p), which
 * is the slope of L in q less a constant. The second attempt takes p on a pole. `found` is room to work in.
 */
ROUTINE void beta_at_zero(const batch *w, const derivative *d, sized *found, sized *out) {
    int other = d->orders.in[0] > 0;
    if (!is_beta(&d->formula->sum) || d->orders.in[other]) return;
    bool any_zero = false;
    EACH_ELEMENT(i) any_zero |= plain_size(w->x[other][i]) == 0;
    if (!any_zero) return;
    derivative_orders orders = d->orders;
    orders.in[other] = 1;
    const combination sum = differentiated(&d->formula->sum, orders);
    w->on_poles ? infinite_sums(w, &sum, found) : one_term(w, &sum, found);
    EACH_ELEMENT(i) {
        if (plain_size(w->x[other][i]) == 0) out[i] = found[i];
    }
}

/* Fills `ratios` with the derivatives of e^L, divided by e^L, and gives the last. Those of L are in `slopes`,
 * at intervals of `w->n`. */
INLINE sized find_ratios(const batch *w, int cells, double (*weights)[QUICK_CELLS], const sized *slopes,
                         sized *ratios) {
    sized sum = slopes[0];
    for (int cell = 1; cell < cells; cell++) {
        sum = slopes[(cell - 1) * w->n];
        for (int by = 1; by < cell; by++) {
            double weight = weights[cell][by];
            if (weight == 0) continue;
            sized next = sized_product(w, slopes[(by - 1) * w->n], ratios[cell - by]);
            sum = sized_sum(w, sum, weight == 1 ? next : sized_product(w, next, real_word(weight)));
        }
        ratios[cell] = sum;
    }
    return sum;
}

/* Turns f, or in two words L, into the derivative. It calls no kernel, so its arrays add nothing to the
 * deepest stack. */
ROUTINE void apply_slopes(const batch *given, const derivative *d, const sized *slopes, sized *out) {
    int columns = d->orders.in[1] + 1, cells = cell_count(d);
    double weights[QUICK_CELLS][QUICK_CELLS], poles[CHUNK_LENGTH][MAX_TERMS], signs[CHUNK_LENGTH];
    sized ratios[QUICK_CELLS];
    ratios[0] = real_word(1);
    for (int cell = 1; cell < cells; cell++) {
        for (int by = 1; by < cell; by++) weights[cell][by] = leibniz_weight(cell, by, columns);
    }
    if (given->in_pairs) {
        const batch *w = given;
        find_poles_and_signs(w, &d->formula->sum, poles, signs);
        EACH_ELEMENT(i) {
            find_ratios(w, cells, weights, slopes + i, ratios);
            out[i] = from_logarithm(w, i, d, poles[i], out[i], signs[i], ratios);
        }
        return;
    }
    const batch *w = IN_ONE_WORD(given);
    EACH_ELEMENT(i) {
        sized ratio = vouched(w, cells == 2 ? slopes[i] : find_ratios(w, cells, weights, slopes + i, ratios));
        plain f = written(w, out[i].hi), g = plain_product(ratio.hi, f);
        out[i].hi = g, out[i].size = plain_size(f) >= DBL_MIN && plain_size(g) < INFINITY ? ratio.size : NAN;
    }
    zero_past_degree(given, d, out);
}

/* For a batch whose cells fit in the pool. */
ROUTINE void differentiate_slice(const batch *w, const derivative *d, sized *out) {
    int columns = d->orders.in[1] + 1;
    sized slopes[CELL_POOL]; /* each cell of L but the first, for all the elements */
    for (int cell = 1; cell < cell_count(d); cell++) {
        const combination sum =
            differentiated(&d->formula->sum, (derivative_orders){{cell / columns, cell % columns}});
        combine(w, &sum, slopes + (cell - 1) * w->n);
    }
    apply_slopes(w, d, slopes, out);
    beta_at_zero(w, d, slopes, out);
}

/* The values come first, because their kernels are the deepest, and the pool is not yet on the stack. */
ROUTINE void quick_products(const batch *w, const derivative *d, sized *out) {
    if (w->in_pairs) {
        combine(w, &d->formula->sum, out);
    } else {
        call values = CALL_ON(FORMAT_DOUBLE, w->x[0], out, w->n);
        values.function = d->function, values.arguments[1] = (operand){w->x[1], sizeof(plain)};
        barnesg_internal_evaluate(&values);
    }
    size_t length = CELL_POOL / (size_t)(cell_count(d) - 1);
    for (size_t done = 0; done < w->n; done += length) {
        batch slice = *w;
        slice.n = w->n - done < length ? w->n - done : length;
        for (int k = 0; k < MAX_ARGUMENTS; k++) slice.x[k] += done;
        differentiate_slice(&slice, d, out + done);
    }
}
