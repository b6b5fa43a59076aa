/* A derivative that is a constant or one of our functions is given here. The others go to attempts.c. */
#include "gradients/gradients.h"

#include "gradients/formulas/calls.h"

/* A zero imaginary part has the sign of the first argument's. */
static void fill(const call *c, int parts, plain z) {
    for (size_t i = 0; i < c->n; i++) {
        z.im = copysign(z.im, read_element(element_at(c->arguments[0], i), c->format, parts).hi.im);
        write_element(result_at(c, i), c->format, parts, (element){.hi = z});
    }
}

INLINE void negate(const call c, format_id format, int parts) {
    for (size_t i = 0; i < c.n; i++) {
        plain z = read_element(result_at(&c, i), format, parts).hi;
        write_element(result_at(&c, i), format, parts, (element){.hi = {-z.re, -z.im}});
    }
}

/* Which argument the form is, if it is just one of them, and otherwise -1. */
static int lone_argument(linear_form f) {
    int found = -1;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        if (f.slope[k] == 0) continue;
        if (f.slope[k] != 1 || found >= 0) return -1;
        found = k;
    }
    return f.constant == 0 ? found : -1;
}

/* False if the combination is none of our functions at the call's own arguments. */
static bool pass_on(const call *c, int parts, const combination *sum) {
    int start = lone_argument(sum->terms[0].at);
    if (start < 0) return false;
    call same = *c;
    same.arguments[0] = c->arguments[start];
    if (sum->count == 1 && (sum->of == LOG_GAMMA || sum->order == 1)) {
        evaluate_logarithm(same, parts, sum->of, sum->order);
    } else if (sum->steps == 1 && sum->of == LOG_GAMMA && sum->order == 1) {
        int step = lone_argument(step_of(sum->terms, 0));
        if (step < 0) return false;
        same.function = REAL_OR_COMPLEX(parts, digamma_diff), same.arguments[1] = c->arguments[step];
        barnesg_internal_evaluate(&same);
    } else {
        return false;
    }
    if (sum->terms[sum->count - 1].sign > 0) return true;
    parts == REAL ? negate(*c, c->format, REAL) : negate(*c, c->format, COMPLEX);
    return true;
}

/* The derivatives of polygamma. */
ROUTINE void raise_order(const call *c, int by) {
    int32_t orders[128];
    for (size_t done = 0; done < c->n; done += sizeof orders / sizeof *orders) {
        call part = part_of_call(c, done, sizeof orders / sizeof *orders);
        for (size_t i = 0; i < part.n; i++) orders[i] = order_at(&part, i) < 0 ? -1 : order_at(&part, i) + by;
        part.order = (operand){orders, sizeof *orders}, part.order_size = sizeof *orders;
        barnesg_internal_evaluate(&part);
    }
}

ROUTINE bool by_shortest_way(const call *c, derivative_orders orders) {
    const plan *p = barnesg_internal_plan_of(c->function);
    const formula *f = barnesg_internal_formula_of(c->function);
    derivative d = {c->function, p->parts, argument_count(p->signature), f, orders};
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        if (orders.in[k] < 0 || (orders.in[k] && k >= d.count) || f->kind == NO_DERIVATIVES) return false;
        if (orders.in[k] > DEPTH) d.orders.in[k] = DEPTH + 1; /* so that their sum cannot overflow */
    }
    const combination sum = differentiated(&f->sum, d.orders);
    const bool is_flat = f->kind == SIGN || (f->kind == SUM_BY_HALVES && orders.in[1]);
    if (is_flat || sum.order > DEPTH)
        fill(c, d.parts, is_flat ? (plain){0, 0} : UNDEFINED);
    else if (f->kind == POLYGAMMA)
        raise_order(c, sum.order);
    else if (f->kind != SUM || !pass_on(c, d.parts, &sum))
        barnesg_internal_attempt(c, &d);
    return true;
}

bool barnesg_internal_differentiate(const call *c, const derivative_orders *orders) {
    const bool is_value = !(orders->in[0] | orders->in[1] | orders->in[2]);
    const environment saved = enter_default_environment();
    if (is_value) barnesg_internal_evaluate(c);
    const bool exists = is_value || by_shortest_way(c, *orders);
    restore_environment(saved);
    return exists;
}
