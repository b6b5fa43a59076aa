#include "api/dispatch.h"

#include <stdlib.h>
#include <string.h>

#include "barnesg.h"

#if defined(__x86_64__)
#include "api/x86.h"
#include "simd/fma.h"
#endif

#define PLAN(set, precision, name) barnesg_internal_##set##_##precision##_##name
#define DECLARE(set, name)                                                                                   \
    extern const plan PLAN(set, single, name), PLAN(set, double, name), PLAN(set, extended, name);
#define LIST(set, name) {&PLAN(set, single, name), &PLAN(set, double, name), &PLAN(set, extended, name)},
#define DECLARE_IN_SET(name, ...) IN_SET(DECLARE, name)
#define LIST_IN_SET(name, ...) IN_SET(LIST, name)

/* Defines a table of the plans of the instruction set that IN_SET names. */
#define DEFINE_TABLE(table)                                                                                  \
    FUNCTIONS(DECLARE_IN_SET)                                                                                \
    static const plan *const table[FUNCTION_COUNT][PRECISIONS] = {FUNCTIONS(LIST_IN_SET)}

#define IN_SET(row, name) row(baseline, name)
DEFINE_TABLE(baseline_plans);
#undef IN_SET
driver barnesg_internal_baseline_driver;

static bool always(void) { return true; }

#if defined(__x86_64__)
#define IN_SET(row, name) row(avx512, name)
DEFINE_TABLE(avx512_plans);
#undef IN_SET
#define IN_SET(row, name) row(avx2, name)
DEFINE_TABLE(avx2_plans);
#undef IN_SET
#define IN_SET(row, name) row(fma, name)
DEFINE_TABLE(fma_plans);
#undef IN_SET
driver barnesg_internal_avx512_driver, barnesg_internal_avx2_driver;

static bool has_avx2(void) { return reaches(X86_AVX2); }
static bool has_avx512(void) { return reaches(X86_AVX512); }
#elif defined(__aarch64__)
#define IN_SET(row, name) row(neon, name)
DEFINE_TABLE(neon_plans);
#undef IN_SET
driver barnesg_internal_neon_driver;
#endif

static const target targets[] = {
#if defined(__x86_64__)
    {"avx512", has_avx512, barnesg_internal_avx512_driver, avx512_plans, fma_plans},
    {"avx2", has_avx2, barnesg_internal_avx2_driver, avx2_plans, fma_plans},
#elif defined(__aarch64__)
    {"neon", always, barnesg_internal_neon_driver, neon_plans, baseline_plans},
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
