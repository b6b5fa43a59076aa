/* Runs a plan over arrays, a block at a time. Each block is sorted by region, so that every kernel gets full
 * vectors however the input is shuffled. Compiled once for each instruction set, as DRIVER.
 *
 * Nothing here is recursive, and all the precisions work in the same buffer, so the stack that a call
 * needs has a fixed bound. */
#include "engine/selection.h"

enum {
    BUFFER_BYTES = 16384, /* a block has as many elements as fit, packed and if need be staged */
    SLACK = LANES * MAX_ELEMENT_BYTES
};

/* Typed so that the plans may read it as floats or doubles. */
#define BUFFER(size)                                                                                         \
    union {                                                                                                  \
        _Alignas(64) char bytes[size];                                                                       \
        float floats[1];                                                                                     \
        double doubles[1];                                                                                   \
    }

typedef struct {
    work all; /* the block's arguments, where they lie or staged, and its output */
    ptrdiff_t out_stride;
    size_t size;
    int arguments;
    BUFFER(SLACK) broadcast[MAX_ARGUMENTS];
    BUFFER(BUFFER_BYTES + SLACK) room; /* packed from its start, and staged from its end */
} block;

static __attribute__((noinline)) void run_and_finish(const plan *p, int region, work *w) {
    enum { CHUNK = 64 };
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
    if (!direct) w.out = b->room.bytes;
    run_pass(p, region, &w, b);
    if (!direct) WITH_SIZE(b->size, copy_strided, b->all.out, b->out_stride, w.out, (ptrdiff_t)b->size, n);
    return w.retried;
}

/* The same on its members alone. */
static bool run_packed(const plan *p, int region, block *b, selection *s, bitmap retry) {
    bitmap packed_retry = {0};
    work w = b->all;
    char *packed = b->room.bytes;
    if (s->count * 2 > s->block_size)
        w.ahead[0] = (uintptr_t)w.out, w.ahead[1] = (uintptr_t)w.in[0] + w.end * b->size;
    w.end = s->count, w.retry = packed_retry, w.out = packed;
    for (int k = 0; k < b->arguments; k++) {
        if (!w.step[k]) continue;
        collect(s, b->size, w.in[k], packed);
        w.in[k] = packed, packed += (s->count + LANES - 1) / LANES * LANES * b->size;
    }
    run_pass(p, region, &w, b);
    scatter(s, b->size, w.out, b->all.out, b->out_stride);
    if (!w.retried) return false;
    EACH_MEMBER (rank, packed_retry, 0, s->count) {
        if (rank < s->count) add_member(retry, member_of_rank(s->members, rank));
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
        bool untouched = count == b->all.end, retried = false;
        bitmap retry = {0};
        memset(members, 0, (size_t)p->regions * sizeof(bitmap));
        b->all.members = untouched ? NULL : pending;
        p->classify(&b->all, members);
        b->all.members = NULL;

        for (int region = 0; count; region++) {
            s.members = members[region], s.count = claim(members[region], pending);
            if (!s.count) continue;
            bool in_place =
                s.count == b->all.end || (untouched && p->common[region] && is_dominant(b, s.count));
            uint64_t *failed = p->tentative[region] ? pending : retry;
            bool some = in_place ? run_in_place(p, region, b, s.members, failed)
                                 : run_packed(p, region, b, &s, failed);
            untouched = false, retried |= some && failed == retry;
            count = some && failed == pending ? recount(pending, b->all.end) : count - s.count;
        }
        if (!retried) return;
        memcpy(pending, retry, sizeof retry);
        count = recount(pending, b->all.end);
    }
}

/* A kernel takes one order, so the elements of each go through the plans together. */
static __attribute__((noinline)) void run_orders(const plan *p, block *b, const call *c, size_t start) {
    size_t n = b->all.end;
    bitmap rest, pending;
    set_first(rest, n);
    signed char orders[BLOCK]; /* read first, as the output may overlap them */
    for (size_t i = 0; i < n; i++) orders[i] = (signed char)order_at(c, start + i);
    for (size_t word = 0; word < WORDS; word++) {
        while (rest[word]) {
            b->all.order = orders[64 * word + (size_t)__builtin_ctzll(rest[word])];
            memset(pending, 0, sizeof pending);
            EACH_MEMBER (i, rest, 64 * word, n)
                pending[i / 64] |= (uint64_t)(orders[i] == b->all.order) << i % 64;
            run_plans(plan_for_order(p, b->all.order), b, pending, claim(pending, rest));
        }
    }
}

/* A broadcast argument fills one vector, once, and is never moved again. Gives the number of the others. */
static size_t broadcast(block *b, const call *c) {
    size_t varying = 0;
    for (int k = b->arguments - 1; k >= 0; k--) {
        /* Some argument always counts as varying, which spares the plans of one argument a step. */
        bool varies = c->arguments[k].stride != 0 || (k == 0 && !varying);
        varying += varies, b->all.step[k] = varies ? (unsigned char)b->size : 0;
        if (varies) continue;
        WITH_SIZE(b->size, copy_strided, b->broadcast[k].bytes, (ptrdiff_t)b->size, c->arguments[k].data, 0,
                  LANES);
        b->all.in[k] = b->broadcast[k].bytes;
    }
    return varying;
}

/* Whether the arguments that vary are contiguous, and safe from the output. */
static bool can_stay(const block *b, const call *c) {
    ptrdiff_t reach = (ptrdiff_t)(c->n - 1) * c->out_stride;
    uintptr_t first = (uintptr_t)c->out + (uintptr_t)(reach < 0 ? reach : 0);
    uintptr_t end = (uintptr_t)c->out + (uintptr_t)(reach < 0 ? 0 : reach) + b->size;
    for (int k = 0; k < b->arguments; k++) {
        uintptr_t in = (uintptr_t)c->arguments[k].data;
        bool overlaps = in < end && first < in + c->n * b->size;
        if (b->all.step[k] && (c->arguments[k].stride != (ptrdiff_t)b->size || overlaps)) return false;
    }
    return true;
}

static size_t block_length(size_t bytes, size_t bytes_per_element) {
    size_t length = bytes / bytes_per_element / 64 * 64;
    return length < BLOCK ? length : BLOCK;
}

/* Points the block at its arguments, or at copies that are contiguous and padded. */
static void find_arguments(const plan *p, block *b, const call *c, size_t start, bool staged) {
    size_t n = b->all.end;
    char *copy = b->room.bytes + sizeof b->room.bytes;
    for (int k = 0; k < b->arguments; k++) {
        if (!b->all.step[k]) continue;
        b->all.in[k] = element_at(c->arguments[k], start);
        if (!staged) continue;
        copy -= (n + 63) / 64 * 64 * b->size;
        WITH_SIZE(b->size, copy_strided, copy, (ptrdiff_t)b->size, b->all.in[k], c->arguments[k].stride, n);
        WITH_SIZE(b->size, pad, copy, n, p->run);
        b->all.in[k] = copy;
    }
}

int DRIVER(const plan *p, const call *c) {
    block b;
    b.all = (work){.format = c->format, .order = p->signature == ORDERED ? order_at(c, 0) : 0};
    b.size = element_size(c->format, p->parts), b.arguments = argument_count(p->signature);
    b.out_stride = c->out_stride;
    size_t bytes = broadcast(&b, c) * b.size;
    size_t staged_length = block_length(BUFFER_BYTES / 2, bytes);
    size_t direct_length = can_stay(&b, c) ? block_length(BUFFER_BYTES, bytes) : 0;
    for (size_t start = 0; start < c->n; start += b.all.end) {
        /* A last block that is not whole words of a bitmap must be staged. */
        size_t left = c->n - start;
        bool staged = !direct_length || (left % 64 && left <= staged_length);
        size_t most = staged ? staged_length : direct_length, wanted = staged ? left : left / 64 * 64;
        b.all.end = wanted < most ? wanted : most;
        b.all.out = (char *)c->out + (ptrdiff_t)start * c->out_stride;
        find_arguments(p, &b, c, start, staged);
        if (p->signature == ORDERED && c->order.stride) {
            run_orders(p, &b, c, start);
        } else {
            bitmap all;
            set_first(all, b.all.end);
            run_plans(plan_for_order(p, b.all.order), &b, all, b.all.end);
        }
    }
    return b.all.flags;
}
