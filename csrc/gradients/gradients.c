/* A derivative that is itself one of our functions is passed on to it. Any other is tried by quick.c, and
 * what that declines goes to careful.c. */
#include "gradients/gradients.h"

#include "gradients/calls.h"
#include "gradients/careful.h"
#include "gradients/quick.h"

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

static char *result_at(const call *c, size_t i) { return (char *)c->out + (ptrdiff_t)i * c->out_stride; }

static void fill(const call *c, int parts, plain z) {
    for (size_t i = 0; i < c->n; i++) write_element(result_at(c, i), c->format, parts, z);
}

static void negate(const call *c, int parts) {
    const call results = *c; /* which the stores cannot change */
    for (size_t i = 0; i < results.n; i++) {
        plain z = read_element(result_at(&results, i), results.format, parts);
        write_element(result_at(&results, i), results.format, parts, (plain){-z.re, -z.im});
    }
}

/* False if the combination is none of our functions at the call's own arguments. */
static bool pass_on(const call *c, int parts, const combination *sum) {
    int start = lone_argument(sum->terms[0].at);
    if (start < 0) return false;
    call same = *c;
    same.arguments[0] = c->arguments[start];
    if (sum->count == 1 && sum->of == LOG_GAMMA) {
        evaluate_log_gamma(same, parts, sum->order);
    } else if (sum->count == 1 && sum->order == 1) {
        same.function = REAL_OR_COMPLEX(parts, dlogbarnesg);
        barnesg_internal_evaluate(&same);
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

enum { BLOCK_LENGTH = 128 };

/* The part of a call with `count` arguments that starts at an element. */
static call block_of(const call *c, size_t start, int count) {
    call block = *c;
    block.n = c->n - start < BLOCK_LENGTH ? c->n - start : BLOCK_LENGTH;
    for (int k = 0; k < count; k++) block.arguments[k].data = element_at(c->arguments[k], start);
    block.out = result_at(c, start);
    return block;
}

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

/* Anything but a whole number from 1 up gives NaN. */
static void halve_dimension(chunk *in) {
    for (size_t i = 0; i < in->n; i++) {
        plain d = in->x[1][i];
        double half = d.im == 0 && d.re >= 1 && d.re == floor(d.re) ? floor(d.re / 2) : NAN;
        in->x[1][i] = (plain){d.re - half, 0}, in->x[2][i] = (plain){half, 0};
    }
}

static plain with_care(const derivative *d, const chunk *in, size_t i) {
    plain x[MAX_ARGUMENTS];
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        x[k] = in->x[k][i];
        if (isnan(x[k].re) || isnan(x[k].im)) return UNDEFINED;
    }
    return barnesg_internal_careful_derivative(d, x);
}

static __attribute__((noinline)) void by_chunks(const call given, const derivative *d, int count) {
    const call *c = &given;
    int parts = d->parts;
    chunk in = {0};
    plain out[CHUNK];
    for (size_t done = 0; done < c->n; done += CHUNK) {
        in.n = c->n - done < CHUNK ? c->n - done : CHUNK;
        for (int k = 0; k < count; k++) {
            operand from = c->arguments[k];
            for (size_t i = 0; i < in.n; i++)
                in.x[k][i] = read_element(element_at(from, done + i), c->format, parts);
        }
        if (d->formula->shape == SUM_BY_HALVES) halve_dimension(&in);
        barnesg_internal_quick_derivative(d, &in, out);
        for (size_t i = 0; i < in.n; i++) {
            plain z = isnan(out[i].re) ? with_care(d, &in, i) : out[i];
            write_element(result_at(c, done + i), c->format, parts, z);
        }
    }
}

/* Whether the combination is a derivative of ln Gamma(z + a) alone, like the slope of a likelihood in its
 * step. */
static bool is_at_end_of_step(const combination *sum) {
    linear_form at = sum->terms[0].at;
    return sum->of == LOG_GAMMA && sum->count == 1 && at.slope[0] == 1 && at.slope[1] == 1 &&
           at.constant == 0;
}

/* For real arguments. A block whose sums are all positive and moderate gets the bits that quick.c would give,
 * in a third of the work. */
INLINE void at_end_of_step(const call *c, format_id format, const derivative *d, const combination *sum) {
    double ends[BLOCK_LENGTH], sign = sum->terms[0].sign;
    for (size_t done = 0; done < c->n; done += BLOCK_LENGTH) {
        const call b = block_of(c, done, 2);
        bool moderate = true;
        for (size_t i = 0; i < b.n; i++) {
            ends[i] = read_element(element_at(b.arguments[0], i), format, REAL).re +
                      read_element(element_at(b.arguments[1], i), format, REAL).re;
            moderate &= (ends[i] > 0x1p-36) & (ends[i] < 0x1p36);
        }
        if (!moderate) {
            by_chunks(b, d, 2);
            continue;
        }
        evaluate_log_gamma(CALL_ON(FORMAT_DOUBLE, ends, ends, b.n), REAL, sum->order);
        for (size_t i = 0; i < b.n; i++)
            write_element(result_at(&b, i), format, REAL, (plain){sign * ends[i], 0});
    }
}

static __attribute__((noinline)) void by_ends(const call *c, const derivative *d, const combination *sum) {
    c->format == FORMAT_FLOAT ? at_end_of_step(c, FORMAT_FLOAT, d, sum)
                              : at_end_of_step(c, FORMAT_DOUBLE, d, sum);
}

static void differentiate(const call *c, const derivative *d, int count) {
    const formula *f = d->formula;
    const combination sum = differentiated(&f->sum, d->orders);
    if (f->shape == SIGN || (f->shape == SUM_BY_HALVES && d->orders.in[1])) {
        fill(c, d->parts, (plain){0, 0});
    } else if (sum.order > DEPTH) {
        fill(c, d->parts, UNDEFINED);
    } else if (f->shape == POLYGAMMA) {
        raise_order(c, sum.order);
    } else if (f->shape == SUM && d->parts == REAL && is_at_end_of_step(&sum)) {
        by_ends(c, d, &sum);
    } else if (f->shape != SUM || !pass_on(c, d->parts, &sum)) {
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
        if (orders.in[k] > DEPTH) d.orders.in[k] = DEPTH + 1; /* so that they can be added up */
    }
    if (d.formula->shape == NO_DERIVATIVES) return false;
    environment saved = enter_default_environment();
    differentiate(c, &d, count);
    restore_environment(saved);
    return true;
}
