/* Which CPU path runs. These symbols are internal, and hidden outside the library. */
#pragma once

#include <stdatomic.h>

#include "engine/plan.h"

/* The paths, best first. ROW(name, the instruction set that serves its scalars, ...) */
#if defined(__x86_64__)
#define TARGETS(ROW, ...)                                                                                    \
    ROW(avx512, fma, __VA_ARGS__) ROW(avx2, fma, __VA_ARGS__) ROW(baseline, baseline, __VA_ARGS__)
#elif defined(__aarch64__)
#define TARGETS(ROW, ...) ROW(neon, baseline, __VA_ARGS__) ROW(baseline, baseline, __VA_ARGS__)
#else
#define TARGETS(ROW, ...) ROW(baseline, baseline, __VA_ARGS__)
#endif

#define TARGET_ID(name, ...) TARGET_##name,
typedef enum { TARGETS(TARGET_ID, ) TARGET_COUNT } target_id;

/* The name of the index-th path that this CPU can run, best first; NULL after the last. */
const char *barnesg_internal_available_target(size_t index);

/* Switches to the path of this name, or to the best for NULL or "". False if there is none to run. */
bool barnesg_internal_select_target(const char *name);

/* The path in use, or TARGET_COUNT before the first call. Threads that race to set it agree on the value. */
#ifndef _WIN32 /* which has no such attribute, and needs none to read the variable directly */
__attribute__((visibility("hidden")))
#endif
extern _Atomic target_id barnesg_internal_target;

INLINE target_id chosen_target(void) {
    return atomic_load_explicit(&barnesg_internal_target, memory_order_relaxed);
}

target_id barnesg_internal_first_target(void);

INLINE target_id current_target(void) {
    target_id chosen = chosen_target();
    return chosen < TARGET_COUNT ? chosen : barnesg_internal_first_target();
}

driver *barnesg_internal_driver_of(target_id target);
