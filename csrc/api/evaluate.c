#include "api/evaluate.h"

/* So many elements are quicker one by one than sorted. */
static size_t few(const plan *p, format_id format) {
    if (precision_of(format) == EXTENDED_PRECISION || p->signature != UNARY) return 2;
    return p->parts == REAL ? 5 : 3;
}

static int one_by_one(const plan *p, const call *c) {
    const size_t size = element_size(c->format, p->parts);
    BUFFER(MAX_ELEMENT_BYTES) result;
    workspace s;
    open_workspace(&s, c->format, result.bytes);
    for (size_t i = 0; i < c->n; i++) {
        const plan *first = p;
        s.w.in[0] = element_at(c->arguments[0], i);
        if (p->signature != UNARY) {
            for (int k = 1; k < argument_count(p->signature); k++) s.w.in[k] = element_at(c->arguments[k], i);
            if (p->signature == ORDERED) first = plan_for_order(p, s.w.order = order_at(c, i));
        }
        run_in_workspace(first, &s);
        char *out = (char *)c->out + (ptrdiff_t)i * c->out_stride;
        /* Constant sizes make these plain moves. */
        size == 8    ? memcpy(out, &result, 8)
        : size == 4  ? memcpy(out, &result, 4)
        : size == 16 ? memcpy(out, &result, 16)
                     : memcpy(out, &result, MAX_ELEMENT_BYTES);
    }
    return s.w.flags;
}

void barnesg_internal_evaluate(const call *c) {
    if (!c->n) return;
    const target *cpu = current_target();
    const plan *scalar = find_plan(cpu->scalar, c->function, c->format);
    environment saved = enter_default_environment();
    int flags = c->n > few(scalar, c->format) ? cpu->drive(find_plan(cpu->vector, c->function, c->format), c)
                : scalar->lanes == 1          ? one_by_one(scalar, c)
                                              : cpu->drive(scalar, c);
    restore_environment(saved);
    if (flags) raise_flags(flags);
}
