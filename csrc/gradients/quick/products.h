/* The derivatives of an exponential f = e^L, as f times polynomials in those of L. */
#pragma once

#include <float.h>

#include "gradients/quick/sums.h"

#define EACH_CELL(i, j, rows, columns)                                                                       \
    for (int i = 0; i <= (rows); i++)                                                                        \
        for (int j = 0; j <= (columns); j++)

/* Beyond this height, a phase can be so great that the kernel loses the modulus. */
#define GREATEST_HEIGHT 0x1p60

/* A call on the batch's own arguments, and what it gave. The tolerance allows for the error of two such. */
INLINE call call_of_batch(const batch *b) {
    const ptrdiff_t size = (ptrdiff_t)element_size(BATCH_FORMAT, PARTS);
    return (call){b->d->function, BATCH_FORMAT, {{b->x[0], size}, {b->x[1], size}},
                  .out = b->out,  size,         b->n};
}

INLINE xnum result_in(const batch *b, size_t v) {
    return x_on_side(load_vector(BATCH_FORMAT, b->out, v), side_at(b, v));
}

/* f by its own kernel. It is declined where it is out of range, or may be a limit in which poles cancel. */
ROUTINE void find_values(const batch *b, slot *f) {
    const formula_kind kind = b->d->formula->kind;
    barnesg_internal_evaluate((call[]){call_of_batch(b)});
    EACH_VECTOR (v) {
        xnum found = result_in(b, v);
        mask is_plain = is_between(norm1(found), SINGLE ? FLT_MIN : DBL_MIN, INFINITY);
        for (int k = 0; k < (kind == BETA_RATIO ? 2 : kind != EXP_OF_TERM); k++)
            is_plain &= ~is_on_pole(b, v, argument_at(b, k, v));
        hold(f + v, only_if(is_plain & below(height_at(b, v), GREATEST_HEIGHT), with_error(found, splat(0))));
    }
}

/* The derivatives of e^L up to some orders, over e^L, for one vector after another. Those of L are found for
 * as many vectors at a time as the pool holds. */
typedef struct {
    combination sum;
    derivative_orders orders;
    size_t first, count; /* of the vectors in the pool */
    slot ratios[QUICK_CELLS], pool[3 * VECTORS / 2 > QUICK_CELLS ? 3 * VECTORS / 2 : QUICK_CELLS];
} ratio_table;

_Static_assert(sizeof(ratio_table) <= TABLE_BYTES, "the batch provides the room");

ROUTINE void fill_pool(const batch *b, size_t v, ratio_table *t) {
    const size_t cells = (size_t)cell_count(t->orders), most = sizeof t->pool / sizeof(slot) / (cells - 1);
    batch rest = *b;
    t->first = v, t->count = b->n / LANES - v < most ? b->n / LANES - v : most, rest.n = t->count * LANES;
    for (int k = 0; k < MAX_ARGUMENTS; k++) rest.x[k] += v * LANES * element_size(BATCH_FORMAT, PARTS);
    slot *column = t->pool;
    EACH_CELL (i, j, t->orders.in[0], t->orders.in[1]) {
        const combination slope = differentiated(&t->sum, (derivative_orders){{i, j}});
        if (i || j) sum_terms(&rest, &slope, column), column += t->count;
    }
}

ROUTINE void find_ratios(const batch *b, size_t v, ratio_table *table) {
    if (!v || v == table->first + table->count) fill_pool(b, v, table);
    const slot *slopes = table->pool + (v - table->first);
    const int columns = table->orders.in[1] + 1, stride = (int)table->count;
    EACH_CELL (i, j, table->orders.in[0], columns - 1) {
        const int cell = i * columns + j;
        estimate sum = cell ? held(slopes + (cell - 1) * stride) : exactly(splat(1));
        EACH_CELL (s, t, i, j) {
            const int by = s * columns + t;
            if (by == cell || !(i ? s : t)) continue;
            estimate term = e_mul(held(slopes + (by - 1) * stride), held(table->ratios + cell - by));
            sum = e_add(sum, e_mul(term, exactly(splat(leibniz_weight(i, j, s, t)))));
        }
        hold(table->ratios + cell, sum);
    }
}

/* Turns f into its derivative. For a whole second argument m from 0 up, poch and binom are polynomials of
 * degree m in the first. Past that order their derivatives are 0, which the terms show only by cancelling. */
ROUTINE void product_as_written(const batch *b, slot *f) {
    const derivative *d = b->d;
    const int last = cell_count(d->orders) - 1;
    const bool has_degree =
        !d->orders.in[1] && (d->formula->kind == POCH_RATIO || d->formula->kind == BINOM_RATIO);
    ratio_table *t = b->table;
    t->sum = d->formula->sum, t->orders = d->orders;
    const bool is_slope_of_term = last == 1 && d->formula->kind == EXP_OF_TERM;
    if (is_slope_of_term) evaluate_logarithm(call_of_batch(b), PARTS, t->sum.of, 1);
    if (last == 1 && !is_slope_of_term) fill_pool(b, 0, t);
    EACH_VECTOR (v) {
        if (last > 1) find_ratios(b, v, t);
        estimate ratio = is_slope_of_term ? e_signed(closely(result_in(b, v)), splat(t->sum.terms[0].sign))
                                          : held(last == 1 ? t->pool + v : t->ratios + last);
        hold(f + v, e_mul(held(f + v), ratio));
        if (!has_degree) continue;
        xnum m = argument_at(b, 1, v);
        mask is_past = is_whole_number(m) & at_least(m.re.hi, 0) & below(m.re.hi, last);
        hold(f + v, e_choose(is_past & x_is_finite(argument_at(b, 0, v)), exactly(splat(0)), held(f + v)));
    }
}
