#include "mixed/mixed.h"

#include "mixed/numbers.h"

enum { BLOCK_BYTES = BLOCK * MAX_ELEMENT_BYTES };

/* What a call works with. The engine leaves no room for it on the stack. */
typedef struct {
    const derivative_orders *orders; /* NULL for the value, with its flags */
    storage_id stored[MAX_ARGUMENTS];
    int count, parts;
    BUFFER(BLOCK_BYTES) arguments[MAX_ARGUMENTS], results, kept;
    bool rounded[BLOCK], done[BLOCK];
    place places[BLOCK];
} mixed_room;

static _Thread_local mixed_room room_of_thread;

INLINE int convert_each(storage_id storage, format_id format, int parts, operand in, char *to, size_t n,
                        bool *rounded) {
    const size_t size = element_size(format, parts);
    int outcomes = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
        int outcome = convert_number(storage, format, parts, element_at(in, i), to + i * size);
        if (__builtin_expect(outcome, 0)) outcomes |= outcome, rounded[i] |= outcome & WAS_ROUNDED;
    }
    return outcomes;
}

/* Ordinary counts, two at a time: added to the bits of ROUNDER, one becomes its last digits. False if any is
 * negative or too large. */
INLINE bool convert_counts(const char *from, char *to, size_t n) {
    typedef uint64_t two_words __attribute__((vector_size(16)));
    typedef double two_doubles __attribute__((vector_size(16)));
    two_words x, sizes = {0, 0};
#pragma GCC unroll 4
    for (size_t i = 0; i < n * sizeof(double); i += sizeof x) {
        memcpy(&x, from + i, sizeof x), sizes |= x;
        memcpy(to + i, &(two_doubles[]){(two_doubles)(x + to_bits(ROUNDER)) - ROUNDER}, sizeof x);
    }
    return (sizes[0] | sizes[1]) >> 51 == 0;
}

/* The commonest conversions have loops of their own. */
ROUTINE int convert_array(storage_id storage, format_id format, int parts, operand in, char *to, size_t n,
                          bool *rounded) {
    if (storage >= STORED_INT64 && format == FORMAT_DOUBLE && parts == REAL && in.stride == 8 && n % 2 == 0 &&
        convert_counts(in.data, to, n))
        return 0;
#define OWN_LOOP(from, into, its_parts)                                                                      \
    if (storage == STORED_##from && format == FORMAT_##into && parts == its_parts)                           \
    return convert_each(STORED_##from, FORMAT_##into, its_parts, in, to, n, rounded)
    OWN_LOOP(INT64, DOUBLE, REAL);
    OWN_LOOP(INT64, DOUBLE, COMPLEX);
    OWN_LOOP(INT64, FLOAT, REAL);
    OWN_LOOP(INT32, FLOAT, REAL);
    OWN_LOOP(FLOAT, DOUBLE, REAL);
    OWN_LOOP(DOUBLE, FLOAT, REAL);
    return convert_each(storage, format, parts, in, to, n, rounded);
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
    if (orders) return barnesg_internal_differentiate(c, orders);
    barnesg_internal_evaluate(c);
    return true;
}

/* Constant sizes make these plain moves. */
INLINE void copy_element(size_t size, char *to, const char *from) {
    size == 4 ? memcpy(to, from, 4) : size == 8 ? memcpy(to, from, 8) : memcpy(to, from, size);
}

/* Each element is evaluated once, so only results that are kept raise flags. */
ROUTINE bool run_by_format(const call *c, mixed_room *room) {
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
                char *all = room->arguments[k].bytes;
                if (b.arguments[k].stride) copy_element(size, all + b.n * size, all + i * size);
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
            copy_element(kept_size, room->kept.bytes + room->places[i] * kept_size, narrow + i * kept_size);
    }
    copy_elements(kept_size, c->out, c->out_stride, (operand){&room->kept, (ptrdiff_t)kept_size}, c->n);
    return true;
}

ROUTINE bool run_mixed(const call *c, const storage_id *stored, const derivative_orders *orders) {
    mixed_room *room = &room_of_thread;
    const plan *p = barnesg_internal_plan_of(c->function);
    room->orders = orders, room->count = argument_count(p->signature), room->parts = p->parts;
    for (int k = 0; k < room->count; k++) room->stored[k] = storage_in(c->format, stored[k]);
    for (size_t start = 0; start < c->n; start += BLOCK) {
        call block = part_of_call(c, start, BLOCK), b;
        bool is_exact = convert_call(&block, c->format, false, &b, room);
        if (!(is_exact ? run_uniform(&b, orders) : run_by_format(&block, room))) return false;
    }
    return true;
}

void barnesg_internal_evaluate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS]) {
    stored[0] || stored[1] || stored[2] ? (void)run_mixed(c, stored, NULL) : barnesg_internal_evaluate(c);
}

bool barnesg_internal_differentiate_mixed(const call *c, const storage_id *stored,
                                          const derivative_orders *orders) {
    return stored[0] || stored[1] || stored[2] ? run_mixed(c, stored, orders)
                                               : barnesg_internal_differentiate(c, orders);
}

const char *barnesg_internal_exactly_in(format_id format, storage_id from, int parts, operand in, size_t n) {
    mixed_room *room = &room_of_thread;
    environment saved = enter_default_environment();
    int outcomes = convert_array(from, format, parts, in, room->results.bytes, n, room->rounded);
    restore_environment(saved);
    return outcomes ? NULL : room->results.bytes;
}
