/* The quick method's ways are tried in the call's precision and then in each wider one, on the elements that
 * are still declined. The careful method takes what is left. */
#include "gradients/quick/batch.h"

/* The build defines QUICK_UNITS, by CPU path, parts and precision. */
quick_method QUICK_UNITS;

/* In eps of a double. The bounds are 450 of those, or 4 eps of a float. The margin is for `norm1`, which is
 * up to sqrt 2 too large, and for the error of an exponential's own value. */
#define TOLERANCE(format) ((format) == FORMAT_FLOAT ? 0x1p29 : 256)

/* NEAR_ORIGIN is tried where an argument is below this. Its table is too large past the fourth order. */
#define NEAR_ORIGIN_BELOW 0x1p-4

typedef struct {
    call c; /* a part of the call, no longer than a batch */
    const derivative *d;
    size_t count;                                 /* of the elements that the first attempt declined */
    uint8_t at[BATCH_LENGTH], ways[BATCH_LENGTH]; /* a bit for each way that suits one, until it is done */
    BUFFER(BATCH_BYTES) x[MAX_ARGUMENTS], out;
    BUFFER(TABLE_BYTES) table;
} progress;

enum { CAREFULLY = 1 << QUICK_WAYS };

#define EACH_ARGUMENT(k, d)                                                                                  \
    EACH_BELOW (k, MAX_ARGUMENTS)                                                                            \
        if (!k || k < (d)->count)

static size_t batch_length(format_id format, int parts) {
    return BATCH_BYTES / element_size(format == FORMAT_FLOAT ? FORMAT_DOUBLE : format, parts);
}

INLINE void read_arguments(const progress *p, size_t i, element x[MAX_ARGUMENTS]) {
    x[1] = x[2] = (element){0};
    EACH_ARGUMENT (k, p->d) x[k] = read_element(element_at(p->c.arguments[k], i), p->c.format, p->d->parts);
}

INLINE void set_result(const progress *p, size_t i, plain g) {
    write_element(result_at(&p->c, i), p->c.format, p->d->parts, (element){.hi = g});
}

static bool fits_table(const derivative *d) {
    return !is_exponential(d->formula) || cell_count(d->orders) <= QUICK_CELLS;
}

/* An element that no way suits is NaN. Only beta can have a limit in two arguments at once. */
static int ways_for(const derivative *d, const element x[MAX_ARGUMENTS]) {
    const bool is_beta = d->formula->kind == BETA_RATIO;
    int ways = 1 << AS_WRITTEN | is_exponential(d->formula) << PEELING, limits = 0;
    EACH_ARGUMENT (k, d) {
        double size = fabs(x[k].hi.re) + fabs(x[k].hi.im);
        if (isnan(size) || x[k].hi.re == -INFINITY) return d->formula->kind < SUM;
        ways |= (is_beta && size < NEAR_ORIGIN_BELOW && total_of(d->orders) <= 4) << NEAR_ORIGIN;
        limits |= (isinf(x[k].hi.re) || isinf(x[k].hi.im)) << (AT_INFINITY + k);
    }
    if (!limits || d->formula->kind < SUM) return (fits_table(d) ? ways : 0) | CAREFULLY;
    return limits & (limits - 1) && !(is_beta && x[0].hi.im == 0 && x[1].hi.im == 0) ? 0 : limits;
}

/* Runs a way on the n elements that are in the buffers. A declined element from n on is only padding. */
static uint8_t *run_way(progress *p, format_id format, way which, size_t n, uint8_t *declined) {
    static quick_method *const methods[] = {QUICK_UNITS};
    const size_t size = element_size(format, p->d->parts);
    batch b = {p->d, TOLERANCE(p->c.format), (n + MAX_LANES - 1) / MAX_LANES * MAX_LANES,
               {0},  p->out.bytes,           &p->table};
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        b.x[k] = (char *)(p->x + (k < p->d->count ? k : 0));
        for (size_t i = n; k < p->d->count && i < b.n; i++) memcpy(b.x[k] + i * size, b.x[k], size);
    }
    int unit = 2 * (int)current_target() + (p->d->parts == COMPLEX);
    return methods[unit * PRECISIONS + precision_of(format)](&b, which, declined);
}

/* The first attempt needs no conversions. */
static void try_as_written(progress *p) {
    const size_t size = element_size(p->c.format, p->d->parts), n = p->c.n;
    uint8_t *end = p->at;
    for (int k = 0; k < p->d->count; k++)
        copy_elements(size, p->x[k].bytes, (ptrdiff_t)size, p->c.arguments[k], n);
    if (fits_table(p->d)) end = run_way(p, p->c.format, AS_WRITTEN, n, p->at);
    for (uint8_t i = 0; !fits_table(p->d) && i < n; i++) *end++ = i;
    copy_elements(size, p->c.out, p->c.out_stride, (operand){&p->out, (ptrdiff_t)size}, n);
    for (p->count = 0; p->at + p->count < end && p->at[p->count] < n; p->count++) {
        element x[MAX_ARGUMENTS];
        read_arguments(p, p->at[p->count], x), set_result(p, p->at[p->count], UNDEFINED);
        p->ways[p->count] = (uint8_t)ways_for(p->d, x);
    }
}

static void try_way(progress *p, format_id format, way which) {
    const int parts = p->d->parts;
    const size_t size = element_size(format, parts), room = batch_length(format, parts);
    for (size_t next = 0, n = 0; next < p->count; n = 0) {
        uint8_t chosen[BATCH_LENGTH], declined[BATCH_LENGTH];
        for (element x[MAX_ARGUMENTS]; next < p->count && n < room; next++) {
            if (!(p->ways[next] >> which & 1)) continue;
            read_arguments(p, p->at[next], x), chosen[n] = (uint8_t)next;
            EACH_ARGUMENT (k, p->d) write_element(p->x[k].bytes + n * size, format, parts, x[k]);
            n++;
        }
        const uint8_t *skip = declined, *end = n ? run_way(p, format, which, n, declined) : declined;
        for (size_t i = 0; i < n; i++) {
            if (skip < end && *skip == i && skip++) continue;
            set_result(p, p->at[chosen[i]], read_element((char *)&p->out + i * size, format, parts).hi);
            p->ways[chosen[i]] = 0;
        }
    }
}

void barnesg_internal_attempt(const call *c, const derivative *d) {
    static _Thread_local progress of_thread; /* the kernels leave no room for it on the stack */
    progress *p = &of_thread;
    __asm__("" : "+r"(p)); /* or GCC would look the address up for each element */
    for (size_t done = 0, length = batch_length(c->format, d->parts); done < c->n; done += length) {
        p->c = part_of_call(c, done, length), p->d = d;
        try_as_written(p);
        for (format_id f = c->format == FORMAT_FLOAT ? FORMAT_DOUBLE : c->format;
             p->count && f <= FORMAT_DOUBLE_DOUBLE; f++)
            for (way w = f == c->format ? AT_INFINITY : AS_WRITTEN; w < QUICK_WAYS; w++) try_way(p, f, w);
        for (size_t i = 0; i < p->count; i++) {
            element x[MAX_ARGUMENTS];
            if (!(p->ways[i] & CAREFULLY)) continue;
            read_arguments(p, p->at[i], x),
                set_result(p, p->at[i], barnesg_internal_careful_derivative(d, x));
        }
    }
}
