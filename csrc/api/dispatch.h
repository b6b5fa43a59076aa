/* Which CPU path runs. These symbols are internal, and hidden outside the library. */
#pragma once

#include <stdatomic.h>

#include "engine/plan.h"

typedef struct {
    const char *name;
    bool (*runs_here)(void);
    driver *drive;
    const plan *const (*vector)[PRECISIONS]; /* indexed by function and precision */
    const plan *const (*scalar)[PRECISIONS]; /* the same with one lane */
} target;

/* The index-th path that this CPU can run, best first; NULL after the last. */
const target *barnesg_internal_available_target(size_t index);

/* Switches to the path of this name, or to the best for NULL or "". False if there is none to run. */
bool barnesg_internal_select_target(const char *name);

const target *barnesg_internal_first_target(void);
extern const target *_Atomic barnesg_internal_target;

static inline const target *current_target(void) {
    const target *chosen = atomic_load_explicit(&barnesg_internal_target, memory_order_relaxed);
    return chosen ? chosen : barnesg_internal_first_target();
}
