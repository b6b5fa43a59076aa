/* Which CPU path runs. These symbols are internal, and hidden outside the library. */
#pragma once

#include <stdatomic.h>

#include "engine/plan.h"

/* The array of plans of each unit that the build compiles: by precision and family, real and complex. */
typedef const plan *plan_table[PRECISIONS][FAMILIES][2];

typedef struct {
    const char *name;
    bool (*runs_here)(void);
    driver *drive;
    const plan *const (*vector)[FAMILIES][2];
    const plan *const (*scalar)[FAMILIES][2]; /* for a few elements: most have one lane */
} target;

#define LOCATION(name, parts, signature, family, index) {family, parts - 1, index},
static const struct {
    unsigned char family, is_complex, index;
} LOCATIONS[] = {FUNCTIONS(LOCATION)};

INLINE const plan *find_plan(const plan *const (*table)[FAMILIES][2], function_id f, format_id format) {
    return table[precision_of(format)][LOCATIONS[f].family][LOCATIONS[f].is_complex] + LOCATIONS[f].index;
}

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
