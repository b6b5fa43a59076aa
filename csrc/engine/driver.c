/* Runs a plan over arrays, a block at a time. Each block is sorted by region, so that every kernel gets full
 * vectors however the input is shuffled. Compiled once for each instruction set, as DRIVER.
 *
 * Nothing here is recursive, and all the precisions work in the same two buffers, so the stack that a call
 * needs has a fixed bound. */
#include "engine/selection.h"

enum {
    BUFFER_BYTES = 12288, /* for the arguments that vary; a block has as many elements as fit */
    SLACK = LANES * MAX_ELEMENT_BYTES
};

/* A slot for each argument. Typed so that the plans may read it as floats or doubles. */
typedef union {
    _Alignas(64) char bytes[BUFFER_BYTES + MAX_ARGUMENTS * SLACK];
    float floats[1];
    double doubles[1];
} buffer;

typedef struct {
    work all; /* the block's arguments, where they lie or staged, and its output */
    ptrdiff_t out_stride;
    size_t size, slots[MAX_ARGUMENTS];
    size_t first_varying; /* the slot that packed results take over */
    int arguments;
    buffer staged, packed;
} block;

static __attribute__((noinline)) void run_and_finish(const plan *p, int region, work *w) {
    enum { CHUNK = 128 };
    _Alignas(64) double unrounded[CHUNK * UNROUNDED_BYTES / sizeof(double)];
    w->unrounded = unrounded;
    for (size_t end = w->end; w->start < end; w->start = w->end) {
        w->end = end - w->start < CHUNK ? end : w->start + CHUNK;
        p->passes[region](w);
        p->finish(w);
    }
    w->unrounded = NULL;
}

static void run_pass(const plan *p, int region, work *w, block *b) {
    p->finish ? run_and_finish(p, region, w) : p->passes[region](w);
    b->all.flags = w->flags;
}

/* Runs a region's kernel on the whole block, where it lies. True if it added to `retry`. */
static bool run_in_place(const plan *p, int region, block *b, const bitmap members, bitmap retry) {
    work w = b->all;
    size_t n = w.end;
    bool direct = b->out_stride == (ptrdiff_t)b->size && n % LANES == 0;
    w.members = members, w.retry = retry;
    if (!direct) w.out = b->packed.bytes;
    run_pass(p, region, &w, b);
    if (!direct) WITH_SIZE(b->size, copy_strided, b->all.out, b->out_stride, w.out, (ptrdiff_t)b->size, n);
    return w.retried;
}

/* The same on its members alone. */
static bool run_packed(const plan *p, int region, block *b, selection *s, bitmap retry) {
    bitmap packed_retry = {0};
    work w = b->all;
    w.end = s->count, w.retry = packed_retry, w.out = b->packed.bytes + b->first_varying;
    for (int k = 0; k < b->arguments; k++) {
        if (!w.step[k]) continue;
        collect(s, b->size, w.in[k], b->packed.bytes + b->slots[k]);
        w.in[k] = b->packed.bytes + b->slots[k];
    }
    run_pass(p, region, &w, b);
    scatter(s, b->size, w.out, b->all.out, b->out_stride);
    if (!w.retried) return false;
    size_t rank = 0;
    EACH_MEMBER (place, s->members, 0, s->block_size) {
        retry[place / 64] |= (packed_retry[rank / 64] >> rank % 64 & 1) << place % 64;
        rank++;
    }
    return true;
}

/* Running a kernel on strangers too can cost less than moving its own members. */
static bool is_dominant(const block *b, size_t count) {
    return LANES > 1 && count * 8 >= b->all.end * (LANES == 8 || (LANES == 4 && b->size <= 8) ? 7 : 6);
}

/* Evaluates the `count` pending elements with this plan, and those that it passes on with the next. */
static void run_plans(const plan *p, block *b, bitmap pending, size_t count) {
    bitmap members[MAX_REGIONS];
    selection s;
    s.block_size = b->all.end;
    for (; count; p = p->next) {
        bool whole = count == b->all.end, retried = false;
        bitmap retry = {0};
        memset(members, 0, (size_t)p->regions * sizeof(bitmap));
        b->all.members = whole ? NULL : pending;
        p->classify(&b->all, members);
        b->all.members = NULL;

        for (int region = 0; count; region++, count -= s.count) {
            s.members = members[region], s.count = claim(members[region], pending);
            if (s.count == b->all.end ||
                (!region && whole && p->first_is_common && is_dominant(b, s.count))) {
                retried |= run_in_place(p, region, b, s.members, retry);
            } else if (s.count) {
                retried |= run_packed(p, region, b, &s, retry);
            }
        }
        if (!retried) return;
        set_first(pending, b->all.end);
        count = claim(pending, retry);
    }
}

/* A kernel takes one order, so the elements of each go through the plans together. */
static void run_orders(const plan *p, block *b, const call *c, size_t start) {
    size_t n = b->all.end;
    bitmap rest, pending;
    set_first(rest, n);
    b->all.order = p->signature == ORDERED ? order_at(c, start) : 0;
    if (p->signature != ORDERED || !c->order.stride) {
        run_plans(p, b, rest, n);
        return;
    }

    signed char orders[BLOCK]; /* read first, as the output may overlap them */
    for (size_t i = 0; i < n; i++) orders[i] = (signed char)order_at(c, start + i);
    for (size_t word = 0; word < WORDS; word++) {
        while (rest[word]) {
            b->all.order = orders[64 * word + (size_t)__builtin_ctzll(rest[word])];
            memset(pending, 0, sizeof pending);
            EACH_MEMBER (i, rest, 64 * word, n)
                pending[i / 64] |= (uint64_t)(orders[i] == b->all.order) << i % 64;
            run_plans(p, b, pending, claim(pending, rest));
        }
    }
}

/* Gives each argument its slot, and gives the length of a block. A broadcast argument fills one vector, once,
 * and is never moved again. */
static size_t lay_out(block *b, const call *c) {
    size_t varying = 0, slot = 0;
    for (int k = 0; k < b->arguments; k++) varying += c->arguments[k].stride != 0;
    size_t length = BUFFER_BYTES / (b->size * (varying ? varying : 1)) / 64 * 64;
    if (length > BLOCK) length = BLOCK;
    b->first_varying = 0;
    for (int k = b->arguments - 1; k >= 0; k--) {
        /* Some argument always counts as varying, which spares the plans of one argument a step. */
        bool varies = c->arguments[k].stride != 0 || (k == 0 && !varying);
        char *staged = b->staged.bytes + slot;
        b->slots[k] = slot, b->all.in[k] = staged, b->all.step[k] = varies ? (unsigned char)b->size : 0;
        if (varies) b->first_varying = slot;
        if (!varies)
            WITH_SIZE(b->size, copy_strided, staged, (ptrdiff_t)b->size, c->arguments[k].data, 0, LANES);
        slot += SLACK + (varies ? length * b->size : 0);
    }
    return length;
}

static bool overlaps_output(const block *b, const char *in) {
    ptrdiff_t reach = (ptrdiff_t)(b->all.end - 1) * b->out_stride;
    uintptr_t first = (uintptr_t)b->all.out + (uintptr_t)(reach < 0 ? reach : 0);
    uintptr_t end = (uintptr_t)b->all.out + (uintptr_t)(reach < 0 ? 0 : reach) + b->size;
    return (uintptr_t)in < end && first < (uintptr_t)in + b->all.end * b->size;
}

/* Points the block at an argument, or at a copy that is contiguous, padded and safe from the output. */
static void stage(const plan *p, block *b, int k, operand a, size_t start) {
    const char *in = element_at(a, start);
    size_t n = b->all.end;
    if (a.stride != (ptrdiff_t)b->size || n % 64 || overlaps_output(b, in)) {
        char *staged = b->staged.bytes + b->slots[k];
        WITH_SIZE(b->size, copy_strided, staged, (ptrdiff_t)b->size, in, a.stride, n);
        WITH_SIZE(b->size, pad, staged, n, p->run);
        in = staged;
    }
    b->all.in[k] = in;
}

int DRIVER(const plan *p, const call *c) {
    block b;
    b.all = (work){.format = c->format};
    b.size = element_size(c->format, p->parts), b.arguments = argument_count(p->signature);
    b.out_stride = c->out_stride;
    for (size_t start = 0, length = lay_out(&b, c); start < c->n; start += length) {
        b.all.end = c->n - start < length ? c->n - start : length;
        b.all.out = (char *)c->out + (ptrdiff_t)start * c->out_stride;
        for (int k = 0; k < b.arguments; k++) {
            if (b.all.step[k]) stage(p, &b, k, c->arguments[k], start);
        }
        run_orders(p, &b, c, start);
    }
    return b.all.flags;
}
