/* A call that a framework's threads do together. Each takes pieces until none is left, so a thread that
 * starts late, or meets slow input, holds up no other. An element's bits do not depend on its piece. */
#pragma once

#include <stdatomic.h>

#include "gradients/names.h"
#include "mixed/mixed.h"

typedef struct {
    call whole;
    storage_id stored[MAX_ARGUMENTS];
    derivative_orders orders;
    size_t shares;       /* how many threads are worth waking */
    atomic_size_t taken; /* the elements before this belong to some thread */
} split_call;

/* It sets and restores the floating-point modes of its thread. */
static inline bool run_part(const split_call *s, const call *part) {
    return barnesg_internal_differentiate_mixed(part, s->stored, &s->orders);
}

enum { XLA_SHARE = 50000, TORCH_SHARE = 20000 }; /* the nanoseconds of work that repay waking a thread */

/* Whether two threads could each have a share, at the cost of a value with AVX-512, which no derivative is
 * far below. A call that will fail, as its first element shows, is not split. */
static inline bool is_worth_splitting(split_call *s, const named_function *f, uint64_t share) {
    static const uint64_t per_float[] = {[ORDERED] = 2, [UNARY] = 1, [BINARY] = 4, [TERNARY] = 16};
    const call *c = &s->whole;
    int factor = (c->format == FORMAT_FLOAT ? 1 : 2) * (c->function == f->functions[0] ? 1 : 3 /* complex */);
    s->shares = (size_t)(c->n * per_float[f->signature] * factor / share);
    return s->shares > 1 && run_part(s, (call[]){part_of_call(c, 0, 1)});
}

/* Gives the number of elements that this thread did. A share has about 4 pieces, and a call at most 256. */
static inline size_t take_pieces(split_call *s) {
    const size_t n = s->whole.n, length = (n / (s->shares < 64 ? 4 * s->shares : 256) | 63) + 1;
    size_t done = 0;
    for (size_t start; (start = atomic_fetch_add(&s->taken, length)) < n;) {
        const call piece = part_of_call(&s->whole, start, length);
        run_part(s, &piece), done += piece.n;
    }
    return done;
}
