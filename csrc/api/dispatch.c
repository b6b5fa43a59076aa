#include "api/dispatch.h"

#include <stdlib.h>
#include <string.h>

#include "barnesg.h"

static bool always(void) { return true; }
driver barnesg_internal_baseline_driver;

#if defined(__x86_64__)
#include "api/x86.h"
#include "simd/fma.h"

static bool has_avx2(void) { return reaches(X86_AVX2); }
static bool has_avx512(void) { return reaches(X86_AVX512); }
driver barnesg_internal_avx2_driver;
#endif

static const struct {
    const char *name;
    bool (*runs_here)(void);
    driver *drive;
} targets[TARGET_COUNT] = {
#if defined(__x86_64__)
    [TARGET_avx512] = {"avx512", has_avx512, barnesg_internal_avx2_driver},
    [TARGET_avx2] = {"avx2", has_avx2, barnesg_internal_avx2_driver},
#elif defined(__aarch64__)
    [TARGET_neon] = {"neon", always, barnesg_internal_baseline_driver},
#endif
    [TARGET_baseline] = {"baseline", always, barnesg_internal_baseline_driver},
};

_Atomic target_id barnesg_internal_target = TARGET_COUNT;

static bool is_available(target_id t) {
#ifdef ONLY_TARGET /* a build with the option `cpu` */
    if (t != ONLY_TARGET) return false;
#endif
    return targets[t].runs_here();
}

const char *barnesg_internal_available_target(size_t index) {
    for (target_id t = 0; t < TARGET_COUNT; t++)
        if (is_available(t) && index-- == 0) return targets[t].name;
    return NULL;
}

bool barnesg_internal_select_target(const char *name) {
#if defined(__x86_64__)
    barnesg_internal_has_fma = reaches(X86_FMA);
#endif
    for (target_id t = 0; t < TARGET_COUNT; t++) {
        if (is_available(t) && (!name || !*name || strcmp(name, targets[t].name) == 0)) {
            atomic_store_explicit(&barnesg_internal_target, t, memory_order_relaxed);
            return true;
        }
    }
    return false;
}

target_id barnesg_internal_first_target(void) {
    if (!barnesg_internal_select_target(getenv("BARNESG_CPU"))) barnesg_internal_select_target(NULL);
    return chosen_target();
}

driver *barnesg_internal_driver_of(target_id target) { return targets[target].drive; }

const char *barnesg_cpu_target(void) { return targets[current_target()].name; }
const char *barnesg_version(void) { return BARNESG_VERSION; }
