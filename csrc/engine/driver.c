/* Runs a plan over arrays, a block at a time. The elements of each region are listed, so that its kernel gets
 * full vectors however the input is shuffled. It is compiled as DRIVER, with and without the bit instructions
 * of newer CPUs.
 *
 * Nothing here is recursive, so the stack that a call needs has a fixed bound. */
#include "engine/lists.h"

enum { STAGING_BYTES = 8192, WORDS = BLOCK / 64 };

typedef struct {
    work w;
    size_t length;
    list members, spare;
    BUFFER(SCRATCH_BYTES) scratch;
} block;

INLINE void take_list(block *b, list *l) {
    pad(l);
    b->w.end = l->count, b->w.in_order = 0, b->w.places = l->at;
}

/* Only a last vector that is not full needs a list. */
INLINE void take_block(block *b, const plan *p) {
    size_t whole = b->length & -(size_t)p->lanes;
    b->w.end = b->length, b->w.in_order = whole, b->w.places = b->members.at;
    for (size_t i = 0; i < MAX_LANES; i++) {
        b->members.at[i] = (place)(whole + i < b->length ? whole + i : b->length - 1);
    }
}

static void run_pass(const plan *p, int region, work *w) {
    enum { CHUNK = 64 };
    _Static_assert(CHUNK * UNROUNDED_BYTES <= SCRATCH_BYTES, "a chunk waits there for its finisher");
    *(char *)w->scratch = 0, w->exponentiated = p->finish;
    size_t end = w->end, chunk = p->finish ? CHUNK : end;
    for (w->start = 0; w->start < end; w->start = w->end) {
        w->end = end - w->start < chunk ? end : w->start + chunk;
        p->passes[region](w);
        if (p->finish) p->finish(w);
    }
}

/* A one-lane plan sees one element at a time, as a block of its own. */
static void run_one_by_one(const plan *p, block *b, const list *given) {
    work *w = &b->w;
    *(char *)w->scratch = 0, w->exponentiated = p->finish;
    for (size_t i = 0; i < (given ? given->count : b->length); i++) {
        w->start = given ? given->at[i] : i;
        p->passes[0](w);
        if (p->finish) p->finish(w);
    }
}

static void run_members(const plan *p, int region, bool has_cost, block *b) {
    take_list(b, &b->members);
    if (has_cost && b->members.count > 2 * (size_t)p->lanes) {
        cost *costs = (cost *)b->scratch.floats;
        p->estimate(&b->w, region, costs);
        sort_by_cost(&b->members, costs, &b->spare);
        take_list(b, &b->spare);
    }
    run_pass(p, region, &b->w);
}

/* Lists the elements that are still `open` and pass this region's test, or with -1 all that are still open.
 */
static place *claim(const verdicts *found, int region, uint64_t *open, size_t words, const list *given,
                    place *first) {
    place *end = first;
    for (size_t word = 0; word < words; word++) {
        uint64_t bits = region < 0 ? open[word] : open[word] & found[word][region];
        if (!bits) continue;
        open[word] ^= bits;
        end = list_bits(bits, 64 * word, end);
    }
    if (given) look_up(given, first, end);
    return end;
}

/* Running a kernel on a few strangers too, whose results are then replaced, costs less than listing its own.
 */
INLINE bool is_dominant(const plan *p, size_t members, size_t count) {
    return 16 * members >= (p->parts == COMPLEX ? 14 : p->lanes == 8 ? 11 : 13) * count;
}

/* Runs a plan on the given elements, or with NULL on the whole block. */
static void run_regions(const plan *p, block *b, list *given) {
    verdicts found[WORDS];
    uint64_t open[WORDS], first[WORDS];
    given ? take_list(b, given) : take_block(b, p);
    size_t count = b->w.end, words = (count + 63) / 64, in_first = 0;
    unsigned with_cost = p->classify(&b->w, found);
    for (size_t word = 0; word < words; word++) {
        open[word] = bits_below(count - 64 * word), first[word] = open[word] & found[word][0];
        in_first += (size_t)__builtin_popcountll(first[word]);
    }
    int region = 0;
    if (!(with_cost & 1) &&
        (in_first == count || (b->w.format <= FORMAT_DOUBLE && !given && is_dominant(p, in_first, count)))) {
        b->w.members = first;
        run_pass(p, region++, &b->w);
        b->w.members = NULL, count -= in_first;
        for (size_t word = 0; word < words; word++) open[word] ^= first[word];
    }
    for (; count && region < p->regions; region++) {
        b->members.count = (size_t)(claim(found, region, open, words, given, b->members.at) - b->members.at);
        count -= b->members.count;
        if (b->members.count) run_members(p, region, with_cost >> region & 1, b);
    }
    if (count) b->w.left = claim(found, -1, open, words, given, b->w.left);
}

/* Each plan takes what the one before it has left. The first takes lists[0], or all of the block. */
static void run_plans(const plan *p, block *b, list lists[2], bool whole_block) {
    list *given = whole_block ? NULL : lists;
    for (p = plan_for_order(p, b->w.order);; p = p->next) {
        list *left = lists + (given == lists);
        b->w.left = left->at;
        p->classify ? run_regions(p, b, given) : run_one_by_one(p, b, given);
        left->count = (size_t)(b->w.left - left->at), given = left;
        if (!left->count) return;
    }
}

/* A kernel takes one order, so the elements of each go through the plans together. */
static __attribute__((noinline)) void run_orders(const plan *p, block *b, list lists[2], const call *c,
                                                 size_t start) {
    signed char orders[BLOCK];
    uint64_t present = 0;
    for (size_t i = 0; i < b->length; i++) {
        orders[i] = (signed char)order_at(c, start + i), present |= UINT64_C(1) << (orders[i] + 1);
    }
    for (; present; present &= present - 1) {
        size_t count = 0;
        b->w.order = __builtin_ctzll(present) - 1;
        for (size_t i = 0; i < b->length; i++) lists->at[count] = (place)i, count += orders[i] == b->w.order;
        lists->count = count;
        run_plans(p, b, lists, false);
    }
}

/* Gives the compiler a constant size. */
static void copy_elements(size_t size, char *to, ptrdiff_t to_stride, const char *from, ptrdiff_t from_stride,
                          size_t n) {
    size == 4    ? copy_strided(4, to, to_stride, from, from_stride, n)
    : size == 8  ? copy_strided(8, to, to_stride, from, from_stride, n)
    : size == 16 ? copy_strided(16, to, to_stride, from, from_stride, n)
                 : copy_strided(MAX_ELEMENT_BYTES, to, to_stride, from, from_stride, n);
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
    b.w.format = c->format, b.w.flags = 0, b.w.members = NULL, b.w.scratch = b.scratch.bytes;
    b.w.order = p->signature == ORDERED ? order_at(c, 0) : 0;

    bool staged[MAX_ARGUMENTS], staged_out = c->out_stride != step;
    size_t copies = 0;
    for (int k = 0; k < count; k++) {
        operand a = c->arguments[k];
        if (c->n == 1) a.stride = step;
        bool varies = a.stride || count == 1; /* which spares the plans of one argument a step */
        b.w.step[k] = varies ? (unsigned char)size : 0, b.w.in[k] = repeated[k].bytes;
        if (!varies) copy_elements(size, repeated[k].bytes, step, a.data, 0, MAX_LANES);
        copies += staged[k] = varies && a.stride != step;
        staged_out |= a.stride == step && overlaps(c, a, size);
    }
    copies += staged_out;
    size_t most = copies * size * BLOCK <= STAGING_BYTES ? BLOCK : STAGING_BYTES / (copies * size) / 64 * 64;

    for (size_t start = 0; start < c->n; start += b.length) {
        b.length = c->n - start < most ? c->n - start : most;
        char *room = staging.bytes, *out = (char *)c->out + (ptrdiff_t)start * c->out_stride;
        for (int k = 0; k < count; k++) {
            if (b.w.step[k]) b.w.in[k] = element_at(c->arguments[k], start);
            if (!staged[k]) continue;
            copy_elements(size, room, step, b.w.in[k], c->arguments[k].stride, b.length);
            b.w.in[k] = room, room += most * size;
        }
        b.w.out = staged_out ? room : out;
        p->signature == ORDERED && c->order.stride ? run_orders(p, &b, lists, c, start)
                                                   : run_plans(p, &b, lists, true);
        if (staged_out) copy_elements(size, out, c->out_stride, room, step, b.length);
    }
    return b.w.flags;
}
