/* Runs a plan over arrays, a block at a time. The elements of each region are listed, so that its kernel gets
 * full vectors however the input is shuffled. It is compiled as DRIVER, with and without the bit instructions
 * of newer CPUs.
 *
 * Nothing here is recursive, so the stack that a call needs has a fixed bound. */
#include "engine/lists.h"

enum { STAGING_BYTES = 8192, SCREENED_FROM = 128 };

typedef struct {
    work w;
    size_t length;
    bool mostly_first; /* whether the first region had half of the last block */
    list members, spare;
    BUFFER(SCRATCH_BYTES) scratch;
} block;

INLINE void take_list(block *b, list *l) {
    pad(l);
    b->w.end = l->count, b->w.first_listed = 0, b->w.places = l->at;
}

/* Only a last vector that is not full needs a list. */
INLINE void take_block(block *b, const plan *p) {
    size_t whole = b->length & -(size_t)p->lanes;
    b->w.end = b->length, b->w.first_listed = whole, b->w.places = b->members.at;
    list_last_vector(&b->members, whole, b->length);
}

static void run_and_finish(const plan *p, int region, work *w) {
    enum { CHUNK = 64 };
    _Static_assert(CHUNK * UNROUNDED_BYTES <= SCRATCH_BYTES, "a chunk waits there for its finisher");
    for (size_t end = w->end; w->start < end; w->start = w->end) {
        w->end = end - w->start < CHUNK ? end : w->start + CHUNK;
        p->passes[region](w);
        p->finish(w);
    }
}

INLINE void run_pass(const plan *p, int region, work *w) {
    *(char *)w->scratch = 0, w->start = 0;
    p->finish ? run_and_finish(p, region, w) : p->passes[region](w);
}

/* A one-lane plan sees one element at a time, as a block of its own. */
static void run_one_by_one(const plan *p, block *b, const list *given) {
    work *w = &b->w;
    *(char *)w->scratch = 0;
    for (size_t i = 0; i < (given ? given->count : b->length); i++) {
        w->start = given ? given->at[i] : i;
        p->passes[0](w);
        if (p->finish) p->finish(w);
    }
}

ROUTINE void sort_members(const plan *p, int region, block *b) {
    cost *costs = (cost *)b->scratch.floats;
    p->find_costs(&b->w, region, costs);
    sort_by_cost(&b->members, costs, &b->spare);
    take_list(b, &b->spare);
}

/* Whether the first region's kernel should run on the whole block as it lies. The results of other regions'
 * elements are then wasted, but nothing is gathered or scattered. That pays if the region has so many
 * sixteenths of the block, as measured: 14 where the kernel is complex, and so long, and where it is real, 11
 * with eight lanes to move or 13 with fewer. A list would waste part of its last vector too. */
INLINE bool is_dominant(const plan *p, format_id format, size_t members, size_t count) {
    size_t sixteenths = p->parts == COMPLEX ? 14 : p->lanes == 8 ? 11 : 13;
    if (p->signature == UNARY && format == FORMAT_FLOAT) sixteenths -= (size_t)p->lanes / 4;
    return format <= FORMAT_DOUBLE &&
           16 * (members + ((size_t)p->lanes >> (p->parts - 1))) >= sixteenths * count;
}

INLINE void run_in_order(const plan *p, const uint64_t *members, work *w) {
    w->members = members;
    run_pass(p, 0, w);
    w->members = NULL;
}

/* Where the first region has most of a block, it runs first, and only the rest need the other tests. */
static bool run_first_region(const plan *p, block *b, list *rest) {
    uint64_t members[BLOCK / 64] = {0};
    size_t length = b->w.end = b->w.first_listed = b->length & -(size_t)8;
    p->screen(&b->w, members);
    size_t count = count_bits(members, length);
    if (2 * count < length) return false;
    if (is_dominant(p, b->w.format, count, length)) {
        run_in_order(p, members, &b->w);
    } else {
        b->members.count = (size_t)(list_bits(members, length, b->members.at) - b->members.at);
        take_list(b, &b->members);
        run_pass(p, 0, &b->w);
    }
    for (size_t i = 0; i < b->length; i += 64) members[i / 64] ^= bits_below(b->length - i);
    rest->count = count == b->length ? 0 : (size_t)(list_bits(members, b->length, rest->at) - rest->at);
    return true;
}

/* Runs a plan on the given elements, or with NULL on the whole block. Then `spare` is free to use. */
static void run_regions(const plan *p, block *b, list *given, list *spare) {
    const bool screens = !given && b->length >= SCREENED_FROM && b->mostly_first && p->screen;
    if (screens && run_first_region(p, b, spare)) given = spare;
    if (given && !given->count) return;
    census found;
    given ? take_list(b, given) : take_block(b, p);
    size_t count = b->w.end;
    p->classify(&b->w, &found);
    unsigned waiting = found.occupied;
    size_t in_first = given ? 0 : count_bits(found.members[0], count);
    if (!given) b->mostly_first = 2 * in_first >= count && !(found.with_cost & 1);
    if (waiting & ~found.with_cost & 1 &&
        (waiting == 1 || (!given && is_dominant(p, b->w.format, in_first, count)))) {
        run_in_order(p, found.members[0], &b->w);
        waiting--;
    }
    for (; waiting; waiting &= waiting - 1) {
        int region = __builtin_ctz(waiting);
        place *first = region == NO_REGION ? b->w.left : b->members.at;
        place *end = list_bits(found.members[region], count, first);
        if (given) look_up(given, first, end);
        if (region == NO_REGION) {
            b->w.left = end;
            return;
        }
        b->members.count = (size_t)(end - first);
        take_list(b, &b->members);
        if (found.with_cost >> region & 1 && b->members.count > 2 * (size_t)p->lanes)
            sort_members(p, region, b);
        run_pass(p, region, &b->w);
    }
}

/* A plan for counts would be wasted on other data, so the first few elements decide whether it runs. */
static bool begins_with_counts(const plan *p, block *b) {
    enum { SAMPLE = 8 };
    uint64_t members = 0;
    if (!p->for_counts || b->length < SAMPLE) return false;
    b->w.end = SAMPLE;
    p->for_counts->screen(&b->w, &members);
    return 2 * __builtin_popcountll(members) > SAMPLE;
}

/* Each plan takes what the one before it has left. The first takes lists[0], or all of the block. */
static void run_plans(const plan *p, block *b, list lists[2], bool whole_block) {
    list *given = whole_block ? NULL : lists;
    p = whole_block && begins_with_counts(p, b) ? p->for_counts : plan_for_order(p, b->w.order);
    for (;; p = p->next) {
        list *left = lists + (given == lists);
        b->w.left = left->at, b->w.exponentiated = p->finish;
        p->classify ? run_regions(p, b, given, lists + 1) : run_one_by_one(p, b, given);
        left->count = (size_t)(b->w.left - left->at), given = left;
        if (!left->count) return;
    }
}

/* A kernel takes one order, so the elements of each go through the plans together. */
ROUTINE void run_orders(const plan *p, block *b, list lists[2], const call *c, size_t start) {
    signed char orders[BLOCK];
    uint64_t present = 0;
    for (size_t i = 0; i < b->length; i++)
        orders[i] = (signed char)order_at(c, start + i), present |= UINT64_C(1) << (orders[i] + 1);
    for (; present; present &= present - 1) {
        size_t count = 0;
        b->w.order = __builtin_ctzll(present) - 1;
        for (size_t i = 0; i < b->length; i++) lists->at[count] = (place)i, count += orders[i] == b->w.order;
        lists->count = count;
        run_plans(p, b, lists, false);
    }
}

/* Whether a contiguous output shares memory with a contiguous argument. */
INLINE bool overlaps(const call *c, operand a, size_t size) {
    uintptr_t in = (uintptr_t)a.data, out = (uintptr_t)c->out;
    return in < out + c->n * size && out < in + c->n * size;
}

int DRIVER(const plan *p, const call *c) {
    block b;
    list lists[2];
    BUFFER(MAX_LANES * MAX_ELEMENT_BYTES) repeated[MAX_ARGUMENTS];
    BUFFER(STAGING_BYTES) staging; /* for the arrays that cannot be used where they lie */
    const size_t size = element_size(c->format, p->parts);
    const ptrdiff_t step = (ptrdiff_t)size;
    const int count = argument_count(p->signature);
    b.mostly_first = true;
    b.w.format = c->format, b.w.flags = 0, b.w.members = NULL, b.w.scratch = b.scratch.bytes;
    b.w.order = p->signature == ORDERED ? order_at(c, 0) : 0;

    bool staged[MAX_ARGUMENTS], staged_out = c->out_stride != step;
    size_t copies = 0;
    for (int k = 0; k < count; k++) {
        operand a = c->arguments[k];
        if (c->n == 1) a.stride = step;
        bool varies = a.stride || count == 1; /* which spares the plans of one argument a step */
        b.w.step[k] = varies ? (unsigned char)size : 0, b.w.in[k] = repeated[k].bytes;
        if (!varies) copy_elements(size, repeated[k].bytes, step, a, MAX_LANES);
        copies += staged[k] = varies && a.stride != step;
        staged_out |= a.stride == step && overlaps(c, a, size);
    }
    copies += staged_out;
    size_t most = copies * size * BLOCK <= STAGING_BYTES ? BLOCK : STAGING_BYTES / (copies * size) / 64 * 64;

    for (size_t start = 0; start < c->n; start += b.length) {
        b.length = c->n - start < most ? c->n - start : most;
        char *room = staging.bytes, *out = result_at(c, start);
        for (int k = 0; k < count; k++) {
            if (b.w.step[k]) b.w.in[k] = element_at(c->arguments[k], start);
            if (!staged[k]) continue;
            copy_elements(size, room, step, (operand){b.w.in[k], c->arguments[k].stride}, b.length);
            b.w.in[k] = room, room += most * size;
        }
        b.w.out = staged_out ? room : out;
        p->signature == ORDERED && c->order.stride ? run_orders(p, &b, lists, c, start)
                                                   : run_plans(p, &b, lists, true);
        if (staged_out) copy_elements(size, out, c->out_stride, (operand){room, step}, b.length);
    }
    return b.w.flags;
}
