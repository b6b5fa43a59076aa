/* A derivative that is itself one of our functions is passed on to it, and the remainders have closed forms.
 * Any other is tried by quick.c, and what that declines goes to careful.c. */
#include "gradients/gradients.h"

#include "gradients/batch.h"
#include "gradients/careful.h"
#include "gradients/quick.h"
#include "gradients/remainders.h"

INLINE plain read_element(const char *from, format_id format, int parts) {
    if (format == FORMAT_FLOAT) {
        float words[2] = {0};
        parts == REAL ? memcpy(words, from, sizeof *words) : memcpy(words, from, sizeof words);
        return (plain){words[0], words[1]};
    }
    plain z = {0, 0};
    parts == REAL ? memcpy(&z, from, sizeof z.re) : memcpy(&z, from, sizeof z);
    return z;
}

INLINE void write_element(char *to, format_id format, int parts, plain z) {
    if (format == FORMAT_FLOAT) {
        float words[2] = {(float)z.re, (float)z.im};
        parts == REAL ? memcpy(to, words, sizeof *words) : memcpy(to, words, sizeof words);
    } else {
        parts == REAL ? memcpy(to, &z, sizeof z.re) : memcpy(to, &z, sizeof z);
    }
}

static char *output_at(const call *c, size_t i) { return (char *)c->out + (ptrdiff_t)i * c->out_stride; }

static void fill(const call *c, int parts, plain z) {
    for (size_t i = 0; i < c->n; i++) write_element(output_at(c, i), c->format, parts, z);
}

static void negate(const call *c, int parts) {
    const call results = *c; /* a copy, so that the compiler knows that the stores leave it alone */
    for (size_t i = 0; i < results.n; i++) {
        plain z = read_element(output_at(&results, i), results.format, parts);
        write_element(output_at(&results, i), results.format, parts, (plain){-z.re, -z.im});
    }
}

/* False if the combination is none of our functions at the call's own arguments. */
static bool pass_on(const call *c, int parts, const combination *sum) {
    int start = lone_argument(sum->terms[0].at);
    if (start < 0) return false;
    call same = *c;
    same.arguments[0] = c->arguments[start];
    if (sum->count == 1 && (sum->of == LOG_GAMMA || sum->order == 1)) {
        evaluate_logarithm(same, parts, sum->of, sum->order);
    } else if (is_difference(sum) && sum->of == LOG_GAMMA && sum->order == 1) {
        int step = lone_argument(step_between(sum->terms[0].at, sum->terms[1].at));
        if (step < 0) return false;
        same.function = REAL_OR_COMPLEX(parts, digamma_diff), same.arguments[1] = c->arguments[step];
        barnesg_internal_evaluate(&same);
    } else {
        return false;
    }
    if (sum->terms[sum->count - 1].sign < 0) negate(c, parts);
    return true;
}

/* Long enough to spread the cost of a call to a kernel, and short enough for the stack. */
enum { BLOCK_LENGTH = 128 };

/* The part of a call with `count` arguments that starts at an element. */
static call block_of(const call *c, size_t start, int count) {
    call block = *c;
    block.n = c->n - start < BLOCK_LENGTH ? c->n - start : BLOCK_LENGTH;
    for (int k = 0; k < count; k++) block.arguments[k].data = element_at(c->arguments[k], start);
    block.out = output_at(c, start);
    return block;
}

/* The derivatives of polygamma. */
static __attribute__((noinline)) void raise_order(const call *c, int by) {
    int32_t orders[BLOCK_LENGTH];
    for (size_t done = 0; done < c->n; done += BLOCK_LENGTH) {
        call block = block_of(c, done, 1);
        for (size_t i = 0; i < block.n; i++) {
            int order = order_at(c, done + i);
            orders[i] = order < 0 ? order : order + by;
        }
        block.order = (operand){orders, sizeof *orders}, block.order_size = sizeof *orders;
        barnesg_internal_evaluate(&block);
    }
}

/* Replaces d by ceil(d / 2) and floor(d / 2), or by NaN unless it is a whole number from 1 up. */
static void halve_dimension(chunk *in) {
    for (size_t i = 0; i < in->n; i++) {
        plain d = in->x[1][i];
        double half = d.im == 0 && d.re >= 1 && d.re == floor(d.re) ? floor(d.re / 2) : NAN;
        in->x[1][i] = (plain){d.re - half, 0}, in->x[2][i] = (plain){half, 0};
    }
}

static void by_either_method(const derivative *d, chunk *in, plain *out) {
    uint8_t places[CHUNK_LENGTH];
    if (d->formula->kind == SUM_BY_HALVES) halve_dimension(in);
    barnesg_internal_quick_derivative(d, in, out, places);
    for (size_t i = 0; i < in->n; i++) {
        argument_words at = {.hi = {in->x[0][i], in->x[1][i], in->x[2][i]}};
        out[places[i]] = barnesg_internal_careful_derivative(d, &at);
    }
}

INLINE void by_chunks_of(format_id format, int parts, const call *c, const derivative *d, int count) {
    bool is_remainder = d->formula->kind == STIRLING_REMAINDER || d->formula->kind == POISSON;
    chunk in = {0};
    plain out[CHUNK_LENGTH];
    for (size_t done = 0; done < c->n; done += CHUNK_LENGTH) {
        size_t n = in.n = c->n - done < CHUNK_LENGTH ? c->n - done : CHUNK_LENGTH;
        for (int k = 0; k < count; k++) {
            operand from = c->arguments[k];
            for (size_t i = 0; i < n; i++)
                in.x[k][i] = read_element(element_at(from, done + i), format, parts);
        }
        is_remainder ? barnesg_internal_remainder_derivative(d, &in, out) : by_either_method(d, &in, out);
        for (size_t i = 0; i < n; i++) write_element(output_at(c, done + i), format, parts, out[i]);
    }
}

/* The commonest type has loops of its own. */
static __attribute__((noinline)) void by_chunks(const call c, const derivative *d, int count) {
    c.format == FORMAT_DOUBLE && d->parts == REAL ? by_chunks_of(FORMAT_DOUBLE, REAL, &c, d, count)
                                                  : by_chunks_of(c.format, d->parts, &c, d, count);
}

/* Whether the combination is a derivative of ln Gamma(z + a) alone, like the slope of a likelihood in its
 * step. For real arguments that is so common, and its kernel so quick, that it has a way of its own. */
static bool is_at_end_of_step(const combination *sum) {
    linear_form at = sum->terms[0].at;
    return sum->of == LOG_GAMMA && sum->count == 1 && at.slope[0] == 1 && at.slope[1] == 1 &&
           at.constant == 0 && sum->order < DEPTH;
}

INLINE double real_at(const call *c, format_id format, int argument, size_t i) {
    return read_element(element_at(c->arguments[argument], i), format, REAL).re;
}

/* For a block in which some end z + a is not positive and moderate. On the left, its rounding error is put
 * back by the next derivative, as in quick_sums.h. On a pole the kernel gives the limit. Ends that are
 * extreme, or a rounding away from a pole, go the general way. */
static __attribute__((noinline)) void at_any_ends(const call b, const derivative *d, const combination *sum,
                                                  double *ends) {
    double lows[BLOCK_LENGTH], slopes[BLOCK_LENGTH];
    bool all_served = true, any_low = false;
    for (size_t i = 0; i < b.n; i++) {
        double z = real_at(&b, b.format, 0, i);
        num end = two_sum(z, real_at(&b, b.format, 1, i));
        double low = end.lo * (end.hi <= 0), distance = fabs(end.hi - vmin(vround(end.hi), 0));
        bool is_served = (fabs(end.hi) < MODERATE_LIMIT) &
                         ((distance > 1 / MODERATE_LIMIT) | (distance == 0)) &
                         (fabs(low) <= LINEAR_SHARE * distance);
        ends[i] = ((z == 0) & (end.hi == 0)) ? z : end.hi, lows[i] = is_served ? low : NAN;
        all_served &= is_served, any_low |= low != 0;
    }
    if (!all_served) by_chunks(b, d, 2);
    if (any_low)
        evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, ends, slopes, b.n), REAL, LOG_GAMMA, sum->order + 1);
    evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, ends, ends, b.n), REAL, LOG_GAMMA, sum->order);
    for (size_t i = 0; i < b.n; i++) {
        double g = ends[i] + (any_low && isfinite(ends[i]) ? lows[i] * slopes[i] : 0);
        if (!isnan(lows[i]))
            write_element(output_at(&b, i), b.format, REAL, (plain){sum->terms[0].sign * g, 0});
    }
}

/* Where all the ends of a block are positive and moderate, their rounding does not matter. */
INLINE void at_end_of_step(const call *c, format_id format, const derivative *d, const combination *sum) {
    double ends[BLOCK_LENGTH], sign = sum->terms[0].sign;
    for (size_t done = 0; done < c->n; done += BLOCK_LENGTH) {
        const call b = block_of(c, done, 2);
        bool moderate = true;
        for (size_t i = 0; i < b.n; i++) {
            ends[i] = real_at(&b, format, 0, i) + real_at(&b, format, 1, i);
            moderate &= (ends[i] > 1 / MODERATE_LIMIT) & (ends[i] < MODERATE_LIMIT);
        }
        if (!moderate) {
            at_any_ends(b, d, sum, ends);
            continue;
        }
        evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, ends, ends, b.n), REAL, LOG_GAMMA, sum->order);
        for (size_t i = 0; i < b.n; i++)
            write_element(output_at(&b, i), format, REAL, (plain){sign * ends[i], 0});
    }
}

static __attribute__((noinline)) void by_ends(const call *c, const derivative *d, const combination *sum) {
    c->format == FORMAT_FLOAT ? at_end_of_step(c, FORMAT_FLOAT, d, sum)
                              : at_end_of_step(c, FORMAT_DOUBLE, d, sum);
}

static void at_pairs(const call *c, const derivative *d, int count) {
    formula_kind kind = d->formula->kind;
    for (size_t i = 0; i < c->n; i++) {
        argument_words at = {0};
        bool has_nan = false;
        for (int k = 0; k < count; k++) {
            pairs x;
            memcpy(&x, element_at(c->arguments[k], i), element_size(c->format, d->parts));
            at.hi[k] = words_of(d->parts, &x, 0), at.lo[k] = words_of(d->parts, &x, 1);
            has_nan |= isnan(plain_size(at.hi[k]));
        }
        plain g = {0, 0};
        call rounded = {
            d->function, FORMAT_DOUBLE, {{at.hi, 0}, {at.hi + 1, 0}, {at.hi + 2, 0}}, .out = &g, .n = 1};
        if ((kind == SUM || kind == EXP_OF_SUM) && !has_nan &&
            d->formula->sum.order + total_of(d->orders) <= DEPTH)
            g = barnesg_internal_careful_derivative(d, &at);
        else
            barnesg_internal_differentiate(&rounded, d->orders);
        pairs result = pairs_of(d->parts, g, (plain){0, 0});
        memcpy(output_at(c, i), &result, element_size(c->format, d->parts));
    }
}

static void by_shortest_way(const call *c, const derivative *d, int count) {
    const formula *f = d->formula;
    const combination sum = differentiated(&f->sum, d->orders);
    if (f->kind == SIGN || (f->kind == SUM_BY_HALVES && d->orders.in[1])) {
        fill(c, d->parts, (plain){0, 0});
    } else if (sum.order > DEPTH) {
        fill(c, d->parts, UNDEFINED);
    } else if (f->kind == POLYGAMMA) {
        raise_order(c, sum.order);
    } else if (f->kind == SUM && d->parts == REAL && is_at_end_of_step(&sum)) {
        by_ends(c, d, &sum);
    } else if (f->kind != SUM || !pass_on(c, d->parts, &sum)) {
        by_chunks(*c, d, count);
    }
}

bool barnesg_internal_differentiate(const call *c, derivative_orders orders) {
    if (!(orders.in[0] | orders.in[1] | orders.in[2])) {
        environment saved = enter_default_environment();
        barnesg_internal_evaluate(c);
        restore_environment(saved);
        return true;
    }
    const plan *p = barnesg_internal_plan_of(c->function);
    derivative d = {c->function, p->parts, barnesg_internal_formula_of(c->function), orders};
    int count = argument_count(p->signature);
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        if (orders.in[k] < 0 || (k >= count && orders.in[k])) return false;
        if (orders.in[k] > DEPTH) d.orders.in[k] = DEPTH + 1; /* so that their sum cannot overflow */
    }
    if (d.formula->kind == NO_DERIVATIVES) return false;
    environment saved = enter_default_environment();
    c->format == FORMAT_DOUBLE_DOUBLE ? at_pairs(c, &d, count) : by_shortest_way(c, &d, count);
    restore_environment(saved);
    return true;
}
