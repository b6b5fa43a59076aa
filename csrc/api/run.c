#include "api/run.h"

#include "engine/environment.h"
#include "engine/one_lane.h"

/* So many elements are quicker one by one than sorted. */
static size_t few(const plan *p, format_id format) {
    if (precision_of(format) == EXTENDED_PRECISION || p->signature != UNARY) return 2;
    return p->parts == REAL ? 5 : 3;
}

#define ARGUMENT(type, k) READ_AS(type, element_at(c->arguments[k], i))
#define EACH_BY_SHORT_WAY(type, field)                                                                       \
    for (size_t i = 0; i < c->n; i++) {                                                                      \
        const int last = argument_count(p->signature) - 1,                                                   \
                  order = p->signature == ORDERED ? order_at(c, i) : -1;                                     \
        const type f = plan_for_order(p, order)->short_way.field(                                            \
            ARGUMENT(type, 0), ARGUMENT(type, last > 0), ARGUMENT(type, last), order);                       \
        memcpy(result_at(c, i), &f, sizeof f);                                                               \
    }

static void by_short_way(const plan *p, const call *c) {
    if (p->parts == REAL && c->format == FORMAT_DOUBLE) EACH_BY_SHORT_WAY(double, real_double);
    if (p->parts == REAL && c->format == FORMAT_FLOAT) EACH_BY_SHORT_WAY(float, real_float);
    if (p->parts == COMPLEX && c->format == FORMAT_DOUBLE) EACH_BY_SHORT_WAY(barnesg_complex, complex_double);
    if (p->parts == COMPLEX && c->format == FORMAT_FLOAT) EACH_BY_SHORT_WAY(barnesg_complexf, complex_float);
}

static int one_by_one(const plan *p, const call *c) {
    const size_t size = element_size(c->format, p->parts);
    BUFFER(MAX_ELEMENT_BYTES) result;
    workspace s;
    open_workspace(&s, c->format, result.bytes);
    for (size_t i = 0; i < c->n; i++) {
        for (int k = 0; k < argument_count(p->signature); k++) s.w.in[k] = element_at(c->arguments[k], i);
        s.w.order = p->signature == ORDERED ? order_at(c, i) : -1;
        run_in_workspace(plan_for_order(p, s.w.order), &s);
        size == 16 ? memcpy(result_at(c, i), &result, 16) : memcpy(result_at(c, i), &result, size);
    }
    return s.w.flags;
}

void barnesg_internal_run(plan_by_target scalar, plan_by_target vector, const call *c) {
    if (!c->n) return;
    const target_id target = current_target();
    const plan *p = scalar[target];
    const bool has_few = c->n <= few(p, c->format);
    if (has_few && has_short_way(p)) {
        by_short_way(p, c);
        return;
    }
    environment saved = enter_default_environment();
    int flags = has_few && p->lanes == 1
                    ? one_by_one(p, c)
                    : barnesg_internal_driver_of(target)(has_few ? p : vector[target], c);
    restore_environment(saved);
    if (flags) raise_flags(flags);
}
