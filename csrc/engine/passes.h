/* Wraps a kernel in a loop over elements. */
#pragma once

#include "engine/elements.h"

/* A result on its way from a pass to a finisher. */
typedef struct {
    vec re[2], im[2], exponent;
    mask singular, retry;
} unrounded;

_Static_assert(sizeof(unrounded) <= LANES * UNROUNDED_BYTES, "the driver provides the room");

INLINE void put_words(vec words[2], num a) {
    words[0] = a.hi;
    if (!SINGLE) words[1] = has_lo(a) ? a.lo : splat(0);
}

INLINE num get_words(const vec words[2]) { return SINGLE ? rough(words[0]) : pair(words[0], words[1]); }

INLINE void put_unrounded(int parts, unrounded *u, result r) {
    put_words(u->re, r.value.re);
    if (parts == COMPLEX) put_words(u->im, r.value.im);
    if (EXTENDED) u->exponent = r.exponent;
    u->singular = r.singular, u->retry = r.retry;
}

INLINE result get_unrounded(int parts, const unrounded *u) {
    cnum f = {get_words(u->re), parts == COMPLEX ? get_words(u->im) : number(0)};
    return (result){f, EXTENDED ? u->exponent : splat(0), u->singular, u->retry};
}

/* The set that only ever takes one element needs no loops, and is quicker without their preambles. */
#ifdef ONE_ELEMENT
#define EACH_INPUT(s, l, i, places)                                                                          \
    for (size_t i = 0; i < 1 && (load_input(s, &(places), i, &(l)), true); i++)
#else
#define EACH_INPUT(s, l, i, places)                                                                          \
    for (size_t i = (places).start; i < (places).end && (load_input(s, &(places), i, &(l)), true); i += LANES)
#endif

/* Sorting waits on memory and kernels do not, so they fetch what it will touch next. A region has only some
 * of a block, so it fetches half as much again as its own share. Reals come quickly enough unasked. */
INLINE void fetch_ahead(shape s, const work *w, size_t i) {
    if (!DOUBLE || s.parts == REAL || LANES < 4 || !w->ahead[0]) return;
    UNROLL for (size_t line = 0; line < LANES * 24; line += 64) {
        __builtin_prefetch((const void *)(w->ahead[0] + 24 * i + line), 0, 2);
        __builtin_prefetch((const void *)(w->ahead[1] + 24 * i + line), 0, 2);
    }
}

#ifdef KEEPS_MEMO
#define START_MEMO(l)                                                                                        \
    struct memo memo;                                                                                        \
    memo.ready = false, (l).kernel.memo = &memo;
#else
#define START_MEMO(l)
#endif

#define DEFINE_PASS(test, function, role, name) DEFINE_##role##_PASS(function, name)
#define DEFINE_COMMON_PASS DEFINE_USUAL_PASS
#define DEFINE_TENTATIVE_PASS DEFINE_USUAL_PASS
#define DEFINE_COMMON_TENTATIVE_PASS DEFINE_USUAL_PASS
#define DEFINE_RARE_AGAIN_PASS DEFINE_AGAIN_PASS
#define DEFINE_RARE_PASS DEFINE_USUAL_PASS
#define DEFINE_AGAIN_PASS(function, name)
#define DEFINE_USUAL_PASS(function, name)                                                                    \
    static void name##_##function(work *w) {                                                                 \
        const shape s = name##_shape;                                                                        \
        const work places = *w;                                                                              \
        unrounded *next = FINISHERS ? places.unrounded : NULL;                                               \
        loaded l;                                                                                            \
        START_MEMO(l)                                                                                        \
        EACH_INPUT (s, l, i, places) {                                                                       \
            fetch_ahead(s, &places, i);                                                                      \
            result r = function(l.kernel);                                                                   \
            next ? put_unrounded(s.parts, next++, r) : store_result(s, &places, w, i, &l, r);                \
        }                                                                                                    \
    }

#define HAS_FINISHER_DIRECT false
#define HAS_FINISHER_EXPONENTIAL true

#define DEFINE_FINISHER(name)                                                                                \
    KERNEL result name##_finished(input in, result logarithm) {                                              \
        return singular_where(logarithm.singular,                                                            \
                              retry_where(logarithm.retry, name##_from_log(in, logarithm)));                 \
    }                                                                                                        \
    static void name##_finish(work *w) {                                                                     \
        const shape s = name##_shape;                                                                        \
        const work places = *w;                                                                              \
        const unrounded *next = places.unrounded;                                                            \
        loaded l;                                                                                            \
        EACH_INPUT (s, l, i, places) {                                                                       \
            result r = name##_finished(l.kernel, get_unrounded(s.parts, next++));                            \
            store_result(s, &places, w, i, &l, r);                                                           \
        }                                                                                                    \
    }

#if LANES == 1
#if EXTENDED /* Its kernels are calls anyway, so it can afford to decode the element only once. */
#define RUN_ONE(name, function, regions, finish)                                                             \
    store_result(name##_shape, w, w, 0, &l, FINISHED_##finish(name, l.kernel, function(l.kernel)));
#define FINISHED_DIRECT(name, input, r) r
#define FINISHED_EXPONENTIAL(name, input, r) name##_finished(input, r)
#else
#define RUN_ONE(name, function, regions, finish)                                                             \
    regions##_##function(w);                                                                                 \
    FINISH_##finish(name)
#define FINISH_DIRECT(name)
#define FINISH_EXPONENTIAL(name) name##_finish(w);
#endif

#define TRY_REGION(test, function, role, name, regions, finish)                                              \
    if (any(test(l.kernel))) {                                                                               \
        RUN_ONE(name, function, regions, finish)                                                             \
        if (!(role & TENTATIVE) || !w->retried) break;                                                       \
        w->retried = false;                                                                                  \
    }

#define DEFINE_ONE(name, regions, finish)                                                                    \
    static void name##_one(work *w) {                                                                        \
        unrounded logarithm;                                                                                 \
        loaded l;                                                                                            \
        START_MEMO(l)                                                                                        \
        if (HAS_FINISHER_##finish) w->unrounded = &logarithm;                                                \
        LOAD_FOR_TESTS(name, w, 0, l);                                                                       \
        do {                                                                                                 \
            REGIONS_##regions(TRY_REGION, name, regions, finish)                                             \
        } while (0);                                                                                         \
        if (HAS_FINISHER_##finish) w->unrounded = NULL;                                                      \
    }
#define ONE(name) name##_one
#else
#define DEFINE_ONE(...)
#define ONE(name) NULL
#endif
