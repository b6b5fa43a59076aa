/* A plan is one list of a function's regions, compiled for one instruction set and precision. */
#pragma once

#include "barnesg.h"
#include "engine/call.h"

enum {
    BLOCK = 1024, /* the most elements that are sorted together */
    MAX_LANES = 8,
    MAX_REGIONS = 8,
    COSTS = 32,
    SCRATCH_BYTES = 8192,
    ONE_LANE_SCRATCH_BYTES = 2048,
    UNROUNDED_BYTES = 7 * sizeof(double) /* of the scratch, for the unrounded result of one element */
};

/* Typed so that the plans may read it as floats or doubles. */
#define BUFFER(size)                                                                                         \
    union {                                                                                                  \
        _Alignas(64) char bytes[size];                                                                       \
        float floats[1];                                                                                     \
        double doubles[1];                                                                                   \
    }

/* Elements of a block for a plan to work on, numbered from `start` to `end`. Those before `first_listed` are
 * at the place of that number. The others are at the `places`, whose last is repeated to fill a vector. */
typedef struct {
    const char *in[MAX_ARGUMENTS];     /* the block's arguments, each contiguous */
    unsigned char step[MAX_ARGUMENTS]; /* an element's size, or 0 where one vector's worth serves all */
    bool exponentiated;                /* a pass leaves its results in the scratch, for the finisher */
    format_id format;
    int order;
    int flags; /* gains the floating-point exceptions that the results call for */
    char *out; /* contiguous, and apart from the arguments */
    size_t start, end, first_listed;
    const place *places;
    const uint64_t *members; /* if not NULL, a bit for each element whose result will be kept */
    place *left;             /* gains the places of the elements that are left to the next plan */
    void *scratch;
} work;

/* Runs a kernel on the elements from start to end. With one lane, on the first alone. */
typedef void pass(work *w);

enum { NO_REGION = MAX_REGIONS };

/* Where the elements belong. */
typedef struct {
    uint64_t members[NO_REGION + 1][BLOCK / 64]; /* a bit for each element */
    unsigned occupied, with_cost;                /* a bit for each region */
} census;

INLINE uint64_t bits_below(size_t count) { return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX; }

/* A plan writes the word, and the driver reads the key. */
typedef union {
    float word;
    unsigned char key;
} cost;
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the key is the low byte");

typedef struct plan {
    int parts, lanes;
    signature_id signature;

    /* Tests the elements from 0 to end. A one-lane plan has no need to sort, so it has no such function, and
     * one pass that tries each region in turn. */
    void (*classify)(const work *w, census *found);

    /* If not NULL, makes the first region's test alone, on elements in order. `end` is a multiple of 8. */
    void (*screen)(const work *w, uint64_t *members);

    /* Gives the cost of each element in a region that has one, and as many more as fill a vector. */
    void (*find_costs)(const work *w, int region, cost *costs);

    pass *passes[MAX_REGIONS];
    pass *finish; /* if not NULL, turns the unrounded results of any pass into those of this function */

    /* If not NULL, evaluates one element from start to end, with the environment and the flags. Arguments
     * that the function does not take are ignored. */
    union {
        float (*real_float)(float z, float a, float b, int order);
        double (*real_double)(double z, double a, double b, int order);
        barnesg_complexf (*complex_float)(barnesg_complexf z, barnesg_complexf a, barnesg_complexf b,
                                          int order);
        barnesg_complex (*complex_double)(barnesg_complex z, barnesg_complex a, barnesg_complex b, int order);
    } short_way;

    const struct plan *next;       /* for what this one leaves */
    const struct plan *order_zero; /* an ORDERED function is another one at order 0, whose plan this is */
    const struct plan *for_counts; /* if not NULL, goes first where a block begins with its elements */
} plan;

/* The name of a plan, or of a table of them. Both parts may be macros. */
#define JOINED(prefix, function) JOINED_AS_GIVEN(prefix, function)
#define JOINED_AS_GIVEN(prefix, function) prefix##_##function

INLINE bool has_short_way(const plan *p) { return p->short_way.real_double; }

static inline const plan *plan_for_order(const plan *p, int order) {
    return order == 0 && p->order_zero ? p->order_zero : p;
}

/* Runs a plan and those after it over a whole call, and gives the flags to raise. */
typedef int driver(const plan *p, const call *c);
