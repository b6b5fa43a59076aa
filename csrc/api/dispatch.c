#include "api/dispatch.h"

#include <stdlib.h>
#include <string.h>

#include "barnesg.h"
#include "units.h" /* which meson.build writes */

#if defined(__x86_64__)
#include "api/x86.h"
#include "simd/fma.h"
#endif

#define DECLARE(precision, family, parts, unit) extern const plan unit[];
#define ENTER(precision, family, parts, unit) [precision][family][parts - 1] = unit,
#define DEFINE_TABLE(table, UNITS) UNITS(DECLARE) static const plan_table table = {UNITS(ENTER)}

DEFINE_TABLE(baseline_plans, BASELINE_UNITS);
driver barnesg_internal_baseline_driver;

static bool always(void) { return true; }

#if defined(__x86_64__)
DEFINE_TABLE(avx512_plans, AVX512_UNITS);
DEFINE_TABLE(avx2_plans, AVX2_UNITS);
DEFINE_TABLE(fma_plans, FMA_UNITS);
driver barnesg_internal_avx2_driver;

static bool has_avx2(void) { return reaches(X86_AVX2); }
static bool has_avx512(void) { return reaches(X86_AVX512); }
#elif defined(__aarch64__)
DEFINE_TABLE(neon_plans, NEON_UNITS);
#endif

static const target targets[] = {
#if defined(__x86_64__)
    {"avx512", has_avx512, barnesg_internal_avx2_driver, avx512_plans, fma_plans},
    {"avx2", has_avx2, barnesg_internal_avx2_driver, avx2_plans, fma_plans},
#elif defined(__aarch64__)
    {"neon", always, barnesg_internal_baseline_driver, neon_plans, baseline_plans},
#endif
    {"baseline", always, barnesg_internal_baseline_driver, baseline_plans, baseline_plans},
};

/* It only ever points at constant data, and threads that race to set it first agree on the value. */
const target *_Atomic barnesg_internal_target;

const target *barnesg_internal_available_target(size_t index) {
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++) {
        if (targets[i].runs_here() && index-- == 0) return targets + i;
    }
    return NULL;
}

bool barnesg_internal_select_target(const char *name) {
#if defined(__x86_64__)
    barnesg_internal_has_fma = reaches(X86_FMA);
#endif
    const target *candidate;
    for (size_t i = 0; (candidate = barnesg_internal_available_target(i)); i++) {
        if (!name || !*name || strcmp(name, candidate->name) == 0) {
            atomic_store_explicit(&barnesg_internal_target, candidate, memory_order_relaxed);
            return true;
        }
    }
    return false;
}

const target *barnesg_internal_first_target(void) {
    if (!barnesg_internal_select_target(getenv("BARNESG_CPU"))) barnesg_internal_select_target(NULL);
    return atomic_load_explicit(&barnesg_internal_target, memory_order_relaxed);
}

const char *barnesg_cpu_target(void) { return current_target()->name; }
