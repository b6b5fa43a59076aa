/* The functions of a plan, for a list of regions and the shape of its function.
 *
 * They are macros so that each test and kernel is called by name, and inlined. */
#pragma once

#include "engine/results.h"
#include "kernels/region.h"

_Static_assert(MAX_COST < +COSTS && MEMO_BYTES <= +(LANES == 1 ? ONE_LANE_SCRATCH_BYTES : SCRATCH_BYTES),
               "the driver provides what the kernels are promised");

#define LENGTH(list) ((int)(sizeof list / sizeof *list))

/* C has no loop that defines functions, so this counts to MAX_REGIONS. What it makes past the end of a list
 * is never used, and never compiled. */
#define EACH_REGION(DO, ...)                                                                                 \
    DO(0, __VA_ARGS__)                                                                                       \
    DO(1, __VA_ARGS__)                                                                                       \
    DO(2, __VA_ARGS__)                                                                                       \
    DO(3, __VA_ARGS__) DO(4, __VA_ARGS__) DO(5, __VA_ARGS__) DO(6, __VA_ARGS__) DO(7, __VA_ARGS__)
#define ROW(list, k) list[k < LENGTH(list) ? k : 0]

/* A one-lane plan takes one element a call, and is quicker without the preamble of a loop. */
INLINE bool continues(const work *w, size_t i) { return LANES == 1 ? i == w->start : i < w->end; }

#define DEFINE_FINISHER(pass, finisher, shape)                                                               \
    static void pass(work *w) {                                                                              \
        const work fixed = *w;                                                                               \
        for (size_t i = fixed.start; continues(&fixed, i); i += LANES) {                                     \
            loaded l;                                                                                        \
            load_elements(shape, &fixed, w, i, &l);                                                          \
            if (argument_waits(shape)) l.in.z.re = exact(waiting(&fixed, i)->im[0]);                         \
            result logarithm = get_unrounded(waiting(&fixed, i));                                            \
            store_result(shape, &fixed, w, i, &l, inherit(logarithm, finisher(&l.in, logarithm)));           \
        }                                                                                                    \
    }

#if LANES > 1

/* A kernel of the real float logarithms is little more than one chain, which leaves the CPU waiting. So the
 * pass of a first usual region interleaves two vectors. */
#define TAKES_PAIRS (SINGLE && IS_REAL && FAMILY_ROUNDS_FLOATS)

#define DEFINE_PASS(k, list, its_shape)                                                                      \
    static inline void list##_pass_##k(work *w) {                                                            \
        const shape s = listed_if(k > 0 || its_shape.listed, its_shape);                                     \
        const work fixed = *w;                                                                               \
        size_t i = fixed.start;                                                                              \
        for (; TAKES_PAIRS && k == 0 && !s.listed && i + LANES < fixed.end; i += 2 * LANES) {                \
            loaded l, next;                                                                                  \
            load_elements(s, &fixed, w, i, &l), load_elements(s, &fixed, w, i + LANES, &next);               \
            const result r = ROW(list, k).kernel(&l.in), next_r = ROW(list, k).kernel(&next.in);             \
            deliver(s, &fixed, w, i, &l, r), deliver(s, &fixed, w, i + LANES, &next, next_r);                \
        }                                                                                                    \
        for (; i < fixed.end; i += LANES) {                                                                  \
            loaded l;                                                                                        \
            load_elements(s, &fixed, w, i, &l);                                                              \
            deliver(s, &fixed, w, i, &l, ROW(list, k).kernel(&l.in));                                        \
        }                                                                                                    \
    }

/* Bit j of a word is for element j of its 64. */
INLINE uint64_t bits_at(size_t i, mask m) { return (uint64_t)mask_bits(m) << i % 64; }

/* Gives each of the elements from `start` on to the first region whose test it passed. */
INLINE void enrol(census *found, size_t start, size_t end, const uint64_t *passed, int regions) {
    uint64_t open = bits_below(end - start);
    UNROLL for (int k = 0; k <= regions; k++) {
        int region = k < regions ? k : NO_REGION;
        uint64_t members = k < regions ? open & passed[k] : open;
        found->members[region][start / 64] = members, open ^= members;
        found->occupied |= (unsigned)(members != 0) << region;
    }
}

#define TEST(k, list) passed[k] |= k < LENGTH(list) ? bits_at(i, ROW(list, k).test(&l.in)) : 0;
#define HAS_COST(k, list) | (k < LENGTH(list) && ROW(list, k).cost) << k

#define DEFINE_CLASSIFY(list, shape)                                                                         \
    static void list##_classify(const work *w, census *restrict found) {                                     \
        const work fixed = *w;                                                                               \
        found->occupied = 0, found->with_cost = 0 EACH_REGION(HAS_COST, list);                               \
        for (size_t start = 0; start < fixed.end; start += 64) {                                             \
            uint64_t passed[MAX_REGIONS] = {0};                                                              \
            size_t end = fixed.end - start < 64 ? fixed.end : start + 64;                                    \
            for (size_t i = start; i < end; i += LANES) {                                                    \
                loaded l;                                                                                    \
                load_elements(shape, &fixed, w, i, &l);                                                      \
                EACH_REGION(TEST, list)                                                                      \
            }                                                                                                \
            enrol(found, start, end, passed, LENGTH(list));                                                  \
        }                                                                                                    \
    }

/* A region with a cost must be sorted, so the screen passes none of its elements. */
#define DEFINE_SCREEN(list, shape)                                                                           \
    static inline UNUSED void list##_screen(const work *w, uint64_t *members) {                              \
        work fixed = *w;                                                                                     \
        fixed.first_listed = SIZE_MAX;                                                                       \
        for (size_t byte = 0; byte < fixed.end / 8; byte++) {                                                \
            uint64_t bits = 0;                                                                               \
            UNROLL for (size_t i = 0; i < 8; i += LANES) {                                                   \
                loaded l;                                                                                    \
                load_elements(shape, &fixed, w, 8 * byte + i, &l);                                           \
                if (!list[0].cost) bits |= bits_at(i, list[0].test(&l.in));                                  \
            }                                                                                                \
            ((unsigned char *)members)[byte] = (unsigned char)bits;                                          \
        }                                                                                                    \
    }

/* A float that is offset by 2^23 has a small integer in its first byte. */
INLINE void store_costs(cost *costs, vec c) {
    store_floats(&costs->word, vmax(vmin(c, splat(MAX_COST)), splat(0)) + 0x1p23);
}

#define STORE_COST(k, list)                                                                                  \
    if (k < LENGTH(list) && ROW(list, k).cost && region == k)                                                \
        store_costs(costs + i, ROW(list, k).cost(&l.in));

#define DEFINE_COSTS(list, shape)                                                                            \
    static void list##_costs(const work *w, int region, cost *costs) {                                       \
        const work fixed = *w;                                                                               \
        for (size_t i = 0; (0 EACH_REGION(HAS_COST, list)) && i < fixed.end; i += LANES) {                   \
            loaded l;                                                                                        \
            load_elements(listed_if(true, shape), &fixed, w, i, &l);                                         \
            EACH_REGION(STORE_COST, list)                                                                    \
        }                                                                                                    \
    }

#define DEFINE_PASSES(list, shape)                                                                           \
    _Static_assert(LENGTH(list) <= MAX_REGIONS, "too many regions");                                         \
    EACH_REGION(DEFINE_PASS, list, shape)                                                                    \
    DEFINE_CLASSIFY(list, shape) DEFINE_SCREEN(list, shape) DEFINE_COSTS(list, shape)

/* In EXTENDED, loading the elements once more would cost what screening saves. */
#define SCREEN(list) (EXTENDED ? NULL : list##_screen)

#define NAME_PASS(k, list) k < LENGTH(list) ? list##_pass_##k : NULL,
#define PASSES(list)                                                                                         \
    .classify = list##_classify, .find_costs = list##_costs, .passes = {EACH_REGION(NAME_PASS, list)}

#else

#define TRY(k, list, shape)                                                                                  \
    if (k < LENGTH(list) && any(ROW(list, k).test(&l.in))) {                                                 \
        deliver(shape, w, w, w->start, &l, ROW(list, k).kernel(&l.in));                                      \
        return;                                                                                              \
    }

#define DEFINE_PASSES(list, shape)                                                                           \
    static void list##_pass(work *w) {                                                                       \
        loaded l;                                                                                            \
        load_elements(shape, w, w, w->start, &l);                                                            \
        EACH_REGION(TRY, list, shape)                                                                        \
        deliver(shape, w, w, w->start, &l, retry_all());                                                     \
    }

#define SCREEN(list) NULL
#define PASSES(list) .passes = {list##_pass}

#endif
