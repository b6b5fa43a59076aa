/* A plan is one function compiled for one instruction set and one precision. The driver runs it. */
#pragma once

#include <stdbool.h>

#include "engine/call.h"

enum {
    BLOCK = 1024, /* the most elements that are sorted together */
    WORDS = BLOCK / 64,
    MAX_REGIONS = 16,
    UNROUNDED_BYTES = 7 * sizeof(double) /* room for the unrounded result of one element */
};

/* One bit for each element of a block. */
typedef uint64_t bitmap[WORDS];

/* Elements for a plan to work on, side by side in memory and padded to whole vectors. */
typedef struct {
    const char *in[MAX_ARGUMENTS];
    unsigned char step[MAX_ARGUMENTS]; /* an element's size, or 0 where one vector's worth serves all */
    bool retried;                      /* set with any bit of `retry` */
    format_id format;
    int order;
    int flags; /* gains the floating-point exceptions that the results call for */
    char *out; /* may be in[0] */
    size_t start, end;
    const uint64_t *members; /* if not NULL, the other elements' flags and retries do not count */
    uint64_t *retry;         /* gains the elements that need the next plan */
    uintptr_t ahead[2];      /* if not 0, where memory will be wanted soon */
    void *unrounded;         /* if not NULL, a pass leaves its results here for the finisher */
} work;

/* Runs a kernel on the elements from start to end. */
typedef void pass(work *w);

typedef struct plan {
    int parts;
    signature_id signature;
    size_t run; /* a power of two: classify works on to its next multiple, and passes to that of the lanes */
    int regions;
    bool common[MAX_REGIONS], tentative[MAX_REGIONS]; /* the roles of kernels/region.h */
    pass *passes[MAX_REGIONS];
    pass *finish; /* if not NULL, turns the unrounded results of any pass into those of this function */

    /* Sets the bits of the elements that pass each region's test; an element belongs to the first such
     * region. The bitmaps start clear. It may skip the elements that are not members. */
    void (*classify)(const work *w, bitmap *tests);

    /* In one-lane plans: classifies one element, and runs its pass and the finisher. */
    pass *one;

    /* The same function in the next precision. The last plan retries nothing. */
    const struct plan *next;

    /* An ORDERED function is another one at order 0, whose plan this is. */
    const struct plan *order_zero;
} plan;

static inline const plan *plan_for_order(const plan *p, int order) {
    return order == 0 && p->order_zero ? p->order_zero : p;
}

/* Runs a plan and those after it over a whole call, and gives the flags to raise. */
typedef int driver(const plan *p, const call *c);

/* The same for one element and a one-lane plan. `out` must not be an argument. */
static inline int drive_one(const plan *p, format_id format, const void *const in[MAX_ARGUMENTS], int order,
                            void *out) {
    uint64_t retry = 0;
    p = plan_for_order(p, order);
    work w = {
        .in = {in[0], in[1], in[2]}, .format = format, .order = order, .out = out, .end = 1, .retry = &retry};
    for (p->one(&w); w.retried; p->one(&w)) w.retried = false, p = p->next;
    return w.flags;
}
