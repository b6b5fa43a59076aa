/* Scans a block for the region of each element. */
#pragma once

#include "engine/elements.h"

/* Where it pays, a scan is unrolled over 64 elements, and all its offsets and shifts are constants. */
#define RUN_OF(signature)                                                                                    \
    (LANES >= 4 && !EXTENDED && ((signature) == UNARY || (signature) == ORDERED) ? 64 : LANES)
#define EACH_VECTOR(i, length) UNROLL for (size_t i = 0; i < (length); i += LANES)

/* Sets the bits of the lanes from element run + i on. */
INLINE void mark(size_t length, bitmap bits, size_t run, size_t i, mask m) {
    if (length < 8) i += run, run = 0;
    unsigned char *byte = (unsigned char *)bits + run / 8 + i / 8;
    *byte = (unsigned char)((i % 8 ? *byte : 0) | mask_bits(m) << i % 8);
}

#define MARK_IF(condition, test)                                                                             \
    if (condition) mark(LENGTH, tests[region], run, i, test(l.kernel));                                      \
    region++;
#define MARK_FIRST(test, ...) MARK_IF(region == 0, test)
#define MARK_USUAL(test, kernel, role, ...) MARK_IF(!(role & RARE), test)
#define MARK_RARE(test, kernel, role, ...) MARK_IF(role &RARE, test)

#define MARK_VECTOR(name, which, reload)                                                                     \
    if (reload) LOAD_FOR_TESTS(name, &places, run + i, l);                                                   \
    int region = 0;                                                                                          \
    REGIONS_##name(which, )

/* A run that lies wholly in the first region needs no other test, and the next probably will not either. */
#define DEFINE_CLASSIFY(name, signature)                                                                     \
    static void name##_classify(const work *w, bitmap *tests) {                                              \
        enum { LENGTH = RUN_OF(signature) };                                                                 \
        const work places = *w;                                                                              \
        loaded l;                                                                                            \
        for (size_t run = 0; run < places.end; run += LENGTH) {                                              \
            if (LENGTH < 64 && places.members && !lanes_at(places.members, run)) continue;                   \
            if (LENGTH == 64 && (run == 0 || tests[0][run / 64 - 1] == UINT64_MAX)) {                        \
                EACH_VECTOR (i, LENGTH) {                                                                    \
                    MARK_VECTOR(name, MARK_FIRST, true)                                                      \
                }                                                                                            \
                if (tests[0][run / 64] == UINT64_MAX) continue;                                              \
            }                                                                                                \
            mask usual = all_lanes();                                                                        \
            EACH_VECTOR (i, LENGTH) {                                                                        \
                MARK_VECTOR(name, MARK_USUAL, true)                                                          \
                usual &= is_usual(l.kernel);                                                                 \
            }                                                                                                \
            for (size_t i = 0; i < LENGTH && !all(usual); i += LANES) {                                      \
                MARK_VECTOR(name, MARK_RARE, LENGTH > LANES)                                                 \
            }                                                                                                \
        }                                                                                                    \
    }
