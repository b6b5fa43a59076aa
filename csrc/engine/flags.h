/* The floating-point flags that a call raises. Idle lanes and low words set the hardware's flags at random,
 * so those are discarded, and the right ones follow from the arguments and results by this one rule. */
#pragma once

#include <fenv.h>

#include "engine/elements.h"

/* A bit for each lane. */
typedef struct {
    unsigned nan, infinite_re, infinite_im; /* once rounded */
    unsigned singular, retry;               /* as the kernel says */
} outcome;

INLINE unsigned kept_lanes(const work *w, size_t i) {
    return LANES > 1 && w->members ? (unsigned)(w->members[i / 64] >> i % 64) : ~0u;
}

/* Leaves these lanes of the vector at element i to the next plan. */
INLINE void leave(shape s, work *w, size_t i, unsigned lanes) {
    for (; lanes; lanes &= lanes - 1) {
        size_t k = i + (size_t)__builtin_ctz(lanes);
        if (LANES == 1 || k < w->end) *w->left++ = is_in_order(s, w, i) ? (place)k : *places_from(s, w, k);
    }
}

/* Notes what that vector calls for. It reads the arguments again, which spares the usual path registers. */
INLINE void record(signature_id signature, work *w, size_t i, outcome o) {
    const shape s = {.signature = signature};
    unsigned kept = kept_lanes(w, i), no_nan = kept & ~o.retry, finite = no_nan;
    leave(s, w, i, o.retry & kept);
    if (!((o.nan | o.infinite_re | o.infinite_im) & finite)) return;
    for (int k = 0; k < argument_count(signature); k++) {
        wide z[2];
        load_argument(s, w, k, i, z);
        no_nan &= ~mask_bits(is_nan(z[0].hi) | is_nan(z[1].hi));
        finite &= mask_bits(is_finite(z[0].hi) & is_finite(z[1].hi));
    }
    w->flags |= (o.nan & no_nan ? FE_INVALID : 0) | (finite & o.infinite_re & o.singular ? FE_DIVBYZERO : 0) |
                (finite & ((o.infinite_re & ~o.singular) | o.infinite_im) ? FE_OVERFLOW : 0);
}
