#include "mixed/mixed.h"

#include "mixed/numbers.h"

/* What a call works with. The engine leaves no room for it on the stack. */
typedef struct {
    const derivative_orders *orders; /* NULL for the value, with its flags */
    storage_id stored[MAX_ARGUMENTS];
    int count, parts;
    BUFFER(BLOCK *MAX_ELEMENT_BYTES) arguments[MAX_ARGUMENTS], results, kept;
    bool rounded[BLOCK], done[BLOCK];
    place places[BLOCK];
} mixed_room;

INLINE int convert_each(storage_id storage, format_id format, int parts, operand in, char *to, size_t n,
                        bool *rounded) {
    int outcomes = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
        int outcome =
            convert_number(storage, format, parts, element_at(in, i), to + i * element_size(format, parts));
        if (__builtin_expect(outcome, 0)) outcomes |= outcome, rounded[i] |= outcome & WAS_ROUNDED;
    }
    return outcomes;
}

/* The commonest conversions have loops of their own. */
static __attribute__((noinline)) int convert_array(storage_id storage, format_id format, int parts,
                                                   operand in, char *to, size_t n, bool *rounded) {
#define IS_OF(from, into)                                                                                    \
    parts == REAL &&storage == STORED_##from &&format == FORMAT_##into                                       \
        ? convert_each(STORED_##from, FORMAT_##into, REAL, in, to, n, rounded)                               \
        :
    return IS_OF(INT64, DOUBLE) IS_OF(UINT64, DOUBLE) IS_OF(INT64, FLOAT) IS_OF(INT32, FLOAT)
        IS_OF(FLOAT, DOUBLE) IS_OF(DOUBLE, FLOAT) convert_each(storage, format, parts, in, to, n, rounded);
}

/* Makes *b the same call in this format, and marks the elements that were rounded. False if there are any. */
static bool convert_call(const call *c, format_id format, bool copies_all, call *b, mixed_room *room) {
    environment saved = enter_default_environment();
    *b = (call){c->function, format, .out = c->out, .out_stride = c->out_stride, .n = c->n};
    memset(room->rounded, 0, c->n);
    int outcomes = 0;
    for (int k = 0; k < room->count; k++) {
        operand in = b->arguments[k] = c->arguments[k];
        if (room->stored[k] == stored_as(format) && !copies_all) continue;
        char *to = room->arguments[k].bytes;
        int outcome =
            convert_array(room->stored[k], format, room->parts, in, to, in.stride ? c->n : 1, room->rounded);
        if (outcome && !in.stride) memset(room->rounded, 1, c->n);
        b->arguments[k] = (operand){to, in.stride ? (ptrdiff_t)element_size(format, room->parts) : 0};
        outcomes |= outcome;
    }
    restore_environment(saved);
    return !outcomes;
}

static bool run_uniform(const call *c, const derivative_orders *orders) {
    if (orders) return barnesg_internal_differentiate(c, *orders);
    barnesg_internal_evaluate(c);
    return true;
}

/* Each element is evaluated once, so only results that are kept raise flags. */
static __attribute__((noinline)) bool run_by_format(const call *c, mixed_room *room) {
    const size_t kept_size = element_size(c->format, room->parts);
    format_id widest = FORMAT_DOUBLE_DOUBLE;
    for (int k = 0; k < room->count; k++) widest = room->stored[k] == STORED_QUAD ? FORMAT_QUAD : widest;
    memset(room->done, 0, c->n);
    format_id format = c->format;
    for (size_t left = c->n; left; format = format == FORMAT_FLOAT ? FORMAT_DOUBLE : widest) {
        const size_t size = element_size(format, room->parts);
        call b;
        convert_call(c, format, true, &b, room);
        b.out = room->results.bytes, b.out_stride = (ptrdiff_t)size, b.n = 0;
        for (size_t i = 0; i < c->n; i++) {
            if (room->done[i] || room->rounded[i]) continue;
            for (int k = 0; b.n < i && k < MAX_ARGUMENTS; k++) {
                if (b.arguments[k].stride)
                    memcpy(room->arguments[k].bytes + b.n * size, element_at(b.arguments[k], i), size);
            }
            room->done[i] = true, room->places[b.n++] = (place)i, left--;
        }
        if (b.n && !run_uniform(&b, room->orders)) return false;
        environment saved = enter_default_environment();
        char *narrow = room->arguments[0].bytes;
        int outcomes = convert_array(stored_as(format), c->format, room->parts,
                                     (operand){b.out, b.out_stride}, narrow, b.n, room->rounded);
        restore_environment(saved);
        if (!room->orders && outcomes & HAS_OVERFLOWED) raise_flags(FE_OVERFLOW);
        for (size_t i = 0; i < b.n; i++)
            memcpy(room->kept.bytes + room->places[i] * kept_size, narrow + i * kept_size, kept_size);
    }
    copy_strided(kept_size, c->out, c->out_stride, room->kept.bytes, (ptrdiff_t)kept_size, c->n);
    return true;
}

static __attribute__((noinline)) bool run_mixed(const call *c, const storage_id *stored,
                                                const derivative_orders *orders) {
    static _Thread_local mixed_room room;
    const plan *p = barnesg_internal_plan_of(c->function);
    room.orders = orders, room.count = argument_count(p->signature), room.parts = p->parts;
    for (int k = 0; k < room.count; k++) room.stored[k] = storage_in(c->format, stored[k]);
    call block = *c, b;
    for (size_t start = 0; start < c->n; start += BLOCK) {
        block.n = c->n - start < BLOCK ? c->n - start : BLOCK;
        for (int k = 0; k < room.count; k++) block.arguments[k].data = element_at(c->arguments[k], start);
        block.out = (char *)c->out + (ptrdiff_t)start * c->out_stride;
        bool is_exact = convert_call(&block, c->format, false, &b, &room);
        if (!(is_exact ? run_uniform(&b, orders) : run_by_format(&block, &room))) return false;
    }
    return true;
}

void barnesg_internal_evaluate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS]) {
    stored[0] | stored[1] | stored[2] ? (void)run_mixed(c, stored, NULL) : barnesg_internal_evaluate(c);
}

bool barnesg_internal_differentiate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS],
                                          derivative_orders orders) {
    return stored[0] | stored[1] | stored[2] ? run_mixed(c, stored, &orders)
                                             : barnesg_internal_differentiate(c, orders);
}

bool barnesg_internal_is_held(storage_id storage, format_id format, int parts, const void *from, void *to) {
    environment saved = enter_default_environment();
    int outcome = convert_array(storage, format, parts, (operand){from, 0}, to, 1, &(bool){false});
    restore_environment(saved);
    return !outcome;
}
