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

#define EACH_INPUT(s, l, i, places)                                                                          \
    for (size_t i = (places).start; i < (places).end && (load_input(s, &(places), i, &(l)), true); i += LANES)

#ifdef KEEPS_MEMO
#define START_MEMO(l)                                                                                        \
    struct memo memo;                                                                                        \
    memo.ready = false, (l).kernel.memo = &memo;
#else
#define START_MEMO(l)
#endif

#define DEFINE_PASS(test, function, frequency, name) DEFINE_##frequency##_PASS(function, name)
#define DEFINE_COMMON_PASS DEFINE_USUAL_PASS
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
            result r = function(l.kernel);                                                                   \
            next ? put_unrounded(s.parts, next++, r) : store_result(s, &places, w, i, &l, r);                \
        }                                                                                                    \
    }

#define DEFINE_FINISHER(name)                                                                                \
    static void name##_finish(work *w) {                                                                     \
        const shape s = name##_shape;                                                                        \
        const work places = *w;                                                                              \
        const unrounded *next = places.unrounded;                                                            \
        loaded l;                                                                                            \
        EACH_INPUT (s, l, i, places) {                                                                       \
            result logarithm = get_unrounded(s.parts, next++), r = name##_from_log(l.kernel, logarithm);     \
            r.singular = logarithm.singular, r.retry |= logarithm.retry;                                     \
            store_result(s, &places, w, i, &l, r);                                                           \
        }                                                                                                    \
    }

#if LANES == 1
INLINE void run_one(pass *kernel, pass *finish, work *w) {
    unrounded logarithm;
    if (finish) w->unrounded = &logarithm;
    kernel(w);
    if (finish) finish(w), w->unrounded = NULL;
}

#define TRY_REGION(test, function, frequency, regions, finish)                                               \
    if (any(test(l.kernel))) {                                                                               \
        run_one(regions##_##function, finish, w);                                                            \
        return;                                                                                              \
    }

#define DEFINE_ONE(name, regions, finish)                                                                    \
    static void name##_one(work *w) {                                                                        \
        loaded l;                                                                                            \
        LOAD_FOR_TESTS(name, w, 0, l);                                                                       \
        REGIONS_##regions(TRY_REGION, regions, finish)                                                       \
    }
#define ONE(name) name##_one
#else
#define DEFINE_ONE(...)
#define ONE(name) NULL
#endif
