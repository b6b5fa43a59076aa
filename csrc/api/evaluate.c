#include "api/evaluate.h"

/* So many elements are quicker one by one than sorted. */
static size_t few(const plan *p, format_id format) {
    if (precision_of(format) == EXTENDED_PRECISION || p->signature != UNARY) return 2;
    return p->parts == REAL ? 16 : 4;
}

static int one_by_one(const plan *p, const call *c) {
    size_t size = element_size(c->format, p->parts);
    int flags = 0, count = argument_count(p->signature);
    for (size_t i = 0; i < c->n; i++) {
        const void *in[MAX_ARGUMENTS] = {NULL};
        for (int k = 0; k < count; k++) in[k] = element_at(c->arguments[k], i);
        char *out = (char *)c->out + (ptrdiff_t)i * c->out_stride;
        union {
            float floats[2];
            double doubles[MAX_ELEMENT_BYTES / sizeof(double)];
        } result;
        flags |= drive_one(p, c->format, in, p->signature == ORDERED ? order_at(c, i) : 0, &result);
        /* Constant sizes make these plain moves. */
        size == 4    ? memcpy(out, &result, 4)
        : size == 8  ? memcpy(out, &result, 8)
        : size == 16 ? memcpy(out, &result, 16)
                     : memcpy(out, &result, MAX_ELEMENT_BYTES);
    }
    return flags;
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
