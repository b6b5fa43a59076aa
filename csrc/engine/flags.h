/* The floating-point flags that a call raises. Idle lanes and low words set the hardware's flags at random,
 * so those are discarded, and the right ones follow from the arguments and results by this one rule. */
#pragma once

#include <fenv.h>

#include "engine/bitmap.h"

typedef struct {
    mask nan_in, finite_in;
    mask nan_out, infinite_re_out, infinite_im_out; /* once rounded */
    mask singular, retry;                           /* as the kernel says */
} outcome;

/* Notes what the vector at element i calls for. */
INLINE void record(work *w, size_t i, outcome o) {
    unsigned counted = w->members ? lanes_at(w->members, i) : ~0u, retry = mask_bits(o.retry) & counted;
    if (retry) add_lanes(w->retry, i, retry), w->retried = true;
    counted &= ~retry;
    mask divide = o.finite_in & o.infinite_re_out & o.singular;
    mask overflow = o.finite_in & ((o.infinite_re_out & ~o.singular) | o.infinite_im_out);
    w->flags |= (mask_bits(o.nan_out & ~o.nan_in) & counted ? FE_INVALID : 0) |
                (mask_bits(divide) & counted ? FE_DIVBYZERO : 0) |
                (mask_bits(overflow) & counted ? FE_OVERFLOW : 0);
}
