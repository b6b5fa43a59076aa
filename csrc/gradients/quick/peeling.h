/* The derivatives of an exponential f on its zeros and poles, beside its zeros, and where it is out of range.
 *
 * Such a term is peeled (terms.h), which leaves a regular function R, and Leibniz's rule puts back the powers
 * of the offsets. f on a pole is the limit in one argument. The offsets that depend on that argument are then
 * all some small d, and the others are 0. Their product is homogeneous, so its derivative of orders (i, j) is
 * a whole number times d^(degree - i - j), and the lowest power decides. */
#pragma once

#include "gradients/quick/products.h"

/* Beyond e^2000 either way, no ratio brings a result back into range. */
#define LOGARITHM_LIMIT 2000

/* From -n to the next pole on its right, Gamma has the sign (-1)^n and G has (-1)^(n (n + 1) / 2). */
KERNEL vec sign_of_term(logarithm of, xnum w) {
    vec n = vmax(-vround(w.re.hi) + pick(below(pole_offset(w).re.hi, 0), 1, 0), splat(0));
    vec sign = pick(is(fraction((of == LOG_GAMMA ? n : vfloor((n + 1) / 2)) / 2), 0), 1, -1);
    return blend(above(w.re.hi, -FURTHEST_POLE), sign, splat(NAN));
}

/* Where f is declined, this gives R = f 2^exponent from ln R in two words. On a pole, a term is the one at
 * its mirror image. The errors, in eps, are those of the kernel and of a low word on the left. */
ROUTINE void from_logarithms(const batch *b, const combination *c, slot *f, vec *exponents) {
    const format_id pairs = FORMAT_DOUBLE_DOUBLE;
    double terms[2 * BATCH_LENGTH / WORDS], sums[2 * BATCH_LENGTH / WORDS] = {0};
    vec errors[VECTORS] = {0};
    EACH_TERM (t, c) {
        EACH_VECTOR (v) {
            xnum w = form_at(b, &t->at, v), mirror = x_tight(x_plus(x_neg(w), c->of));
            vec share = (vabs(w.re.lo) + vabs(w.im.lo)) / (x_size(pole_offset(w)) + DBL_MIN);
            errors[v] += blend(below(w.re.hi, 0), share, splat(0));
            store_vector(pairs, terms, v, x_choose(is_on_pole(b, v, w), mirror, w));
        }
        evaluate_logarithm(call_on(pairs, PARTS, terms, b->n), PARTS, c->of, 0);
        EACH_VECTOR (v) {
            vec sign = t->sign * pick(is_on_pole(b, v, form_at(b, &t->at, v)), sign_of_power(c->of), 1);
            xnum term = x_with_sign(load_vector(pairs, terms, v), sign);
            store_vector(pairs, sums, v, x_tight(x_add(load_vector(pairs, sums, v), term)));
            errors[v] += norm1(term) * 0x1p-42;
        }
    }
    EACH_VECTOR (v) {
        xnum l = load_vector(pairs, sums, v), unit = x_real(number(1));
        EACH_TERM (t, c) unit.re.hi *= sign_of_term(c->of, form_at(b, &t->at, v));
        mask is_real = is(height_at(b, v), 0), is_wanted = is_nan(f[v].error);
        mask is_far =
            above(vabs(l.re.hi) - errors[v] * 0x1p-50, LOGARITHM_LIMIT) & (is_real | below(l.re.hi, 0));
        if (!IS_REAL)
            unit =
                x_choose(is_real, unit, fine_circle(fractional_part(mul(l.im, constant(ONE_OVER_TWO_PI)))));
        l.re = choose(below(vabs(l.re.hi), LOGARITHM_LIMIT), l.re, exact(clamp(l.re.hi, LOGARITHM_LIMIT)));
        xnum found = x_scale(unit, exp_split(l.re, exponents + v));
        vec error = norm1(found) * DOUBLE_EPS * blend(is_far, splat(1), errors[v] + 1);
        hold(f + v, e_choose(is_wanted, with_error(found, error), held(f + v)));
        exponents[v] = blend(is_wanted, exponents[v], splat(0));
    }
}

/* In each lane, multiplies a function `count` times by start + scale (slope . x). For a term that gives f a
 * pole, it divides by 1 + slope . x instead. `line` holds the start and the scale. */
ROUTINE void apply_line(const batch *b, const summand *t, vec count, const slot line[2], slot *table) {
    const int *in = b->d->orders.in, columns = in[1] + 1;
    for (; any(above(count, 0)); count -= 1) {
        EACH_CELL (row, column, in[0], in[1]) {
            const int i = t->peeled ? in[0] - row : row, j = t->peeled ? in[1] - column : column;
            slot *cell = table + i * columns + j;
            estimate rest = e_mul(exactly(splat(i * t->at.slope[0])), held(i ? cell - columns : cell));
            rest = e_add(rest, e_mul(exactly(splat(j * t->at.slope[1])), held(j ? cell - 1 : cell)));
            estimate next = e_add(e_mul(held(line), held(cell)), e_mul(held(line + 1), rest));
            hold(cell, e_choose(above(count, 0), next, held(cell)));
        }
    }
}

/* The derivative of f, over R, is coefficient d^power. */
typedef struct {
    slot coefficient;
    vec power;
    mask is_pole_zero; /* whether every term that moves with d is at 0, where a limit is one-sided */
} leading_term;

/* `offsets` is the product of those that are exactly 0, with d = 1. One that is only small goes into the
 * ratios at once, as 1 + x / d. Two poles together are declined. */
ROUTINE void put_back_offsets(const batch *b, size_t v, ratio_table *table, leading_term *found) {
    const combination *c = &table->sum;
    const int *in = b->d->orders.in, last = cell_count(b->d->orders) - 1;
    vec degree = splat(0), poles = splat(0);
    mask in_second = no_lanes(); /* the limit is in the second argument */
    slot offsets[QUICK_CELLS], line[2];
    memset(offsets, 0, (size_t)(last + 1) * sizeof *offsets), hold(offsets, exactly(splat(1)));
    EACH_TERM (t, c) {
        mask pole = t->peeled ? no_lanes() : is_on_pole(b, v, form_at(b, &t->at, v));
        poles += pick(pole, 1, 0), in_second |= depends_on(*t, 0) ? no_lanes() : pole;
    }
    found->power = splat(INFINITY), found->is_pole_zero = all_lanes();
    EACH_TERM (t, c) {
        xnum w = form_at(b, &t->at, v), d = x_coarse(pole_offset(w));
        mask on = is_on_pole(b, v, w), beside = is_peeled_at(b, t, v, w) & ~on;
        /* A zero of G of an order above that of the derivative gives 0, however high it is. */
        vec order = c->of == LOG_GAMMA ? splat(1) : vmin(1 - vround(w.re.hi), splat(in[0] + 1));
        vec offset = blend(above(poles, 0), pick(in_second, t->at.slope[1], t->at.slope[0]), splat(0));
        degree += pick(on, -t->sign, 0), found->is_pole_zero &= ~on | is(offset * w.re.hi, 0);
        hold(line, exactly(offset)), hold(line + 1, exactly(splat(t->peeled ? 1 : -1)));
        apply_line(b, t, blend(on, order, splat(0)), line, offsets);
        hold(line, exactly(splat(1))), hold(line + 1, closely(x_reciprocal(d)));
        line[1].error *= 1 + DOUBLE_EPS / LOGARITHM_ERROR * vabs(w.re.lo) / x_size(d);
        apply_line(b, t, blend(beside, order, splat(0)), line, table->ratios);
    }
    estimate sum = exactly(splat(0));
    EACH_CELL (i, j, in[0], in[1]) {
        const int cell = i * (in[1] + 1) + j;
        vec weight = offsets[cell].words[0][0] * (binomial(in[0], i) * binomial(in[1], j));
        vec power = blend(is(weight, 0), splat(INFINITY), poles * (degree - (i + j)));
        estimate term = e_mul(exactly(weight), held(table->ratios + last - cell));
        sum = e_choose(less(power, found->power), term,
                       e_choose(equal(power, found->power), e_add(sum, term), sum));
        found->power = vmin(power, found->power);
    }
    hold(&found->coefficient, only_if(below(poles, 2), sum));
    found->power = blend(below(poles, 2), found->power, splat(0));
}

/* Where a pole's coefficient is 0, the limit lies in a further term, which for beta is another way's to find.
 * For binom that happens only at n = -1, where the derivative in k does not exist. */
ROUTINE void apply_leading_terms(const batch *b, slot *f, const vec *exponents) {
    ratio_table *table = b->table;
    table->sum = b->d->formula->sum, table->orders = b->d->orders;
    for (summand *t = table->sum.terms; t < table->sum.terms + table->sum.count; t++)
        t->peeled = table->sum.of == LOG_BARNES || t->sign < 0;
    EACH_VECTOR (v) {
        leading_term lead;
        find_ratios(b, v, table), put_back_offsets(b, v, table, &lead);
        estimate r = held(f + v), c = held(&lead.coefficient);
        vec scale = exponent_of(norm1(r.value)), exponent = clamp(scale + exponents[v], SCALE_LIMIT);
        estimate g = e_mul(c, with_error(x_scaled_by(r.value, -scale), vscale(r.error, -scale)));
        mask underflows = is(vscale(4 * norm1(g.value), exponent), 0) &
                          less(g.error * 0x1p-50, DOUBLE_EPS * norm1(g.value));
        estimate found =
            only_if(is_trusted(b, g) | underflows, with_error(x_scaled_by(g.value, exponent), splat(0)));
        estimate limit = limit_on_pole(b, v, g.value.re.hi, lead.power, lead.is_pole_zero);
        limit = e_choose(x_is_zero(c.value), exactly(splat(NAN)), limit);
        mask has_limit = is_trusted(b, c) & x_is_finite(g.value) &
                         (b->d->formula->kind == BETA_RATIO ? ~x_is_zero(c.value) : all_lanes());
        found = e_choose(below(lead.power, 0), only_if(has_limit, limit), found);
        hold(f + v, e_choose(above(lead.power, 0) & above(norm1(r.value), 0), exactly(splat(0)), found));
    }
}

ROUTINE void product_with_peeling(const batch *b, slot *f) {
    vec exponents[VECTORS] = {0}, errors = splat(0);
    EACH_VECTOR (v) errors += f[v].error;
    if (any(is_nan(errors))) from_logarithms(b, &b->d->formula->sum, f, exponents);
    apply_leading_terms(b, f, exponents);
}
