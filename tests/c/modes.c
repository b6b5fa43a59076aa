/* modes CORPUS [MOST]: results and flags do not depend on the caller's floating-point modes, and the caller
 * gets its modes and earlier flags back, with the upper halves of the vector registers clear. */
#include <stdint.h>

#include "bits.h"
#include "control.h"
#include "corpus.h"

static void keep_defaults(void) {}
static void round_upward(void) { fesetround(FE_UPWARD); }
static void round_downward(void) { fesetround(FE_DOWNWARD); }
static void round_toward_zero(void) { fesetround(FE_TOWARDZERO); }

typedef struct {
    const char *name;
    void (*enter)(void);
    bool traps;
} mode;

static const mode modes[] = {
    {"default modes", keep_defaults, false},
    {"subnormals flushed", flush_subnormals, false},
    {"rounding upward", round_upward, false},
    {"rounding downward", round_downward, false},
    {"rounding toward zero", round_toward_zero, false},
#if defined(__x86_64__) /* few AArch64 CPUs can trap */
    {"traps unmasked", unmask_traps, true},
#endif
};

static fexcept_t every_flag;

/* Calls the array entry point on n elements from `first`, or the scalar one if n is 1. */
static void check_call(const entry *e, corpus c, size_t first, size_t n, const mode *m, int earlier) {
    const char *in = c.arguments + first * row_size(e);
    char *out = allocate(n * e->size);
    int expected = earlier;
    for (size_t i = 0; i < n; i++) expected |= c.flags[first + i];

    reset_modes();
    uint64_t defaults = control_bits();
    fesetexceptflag(&every_flag, earlier);
    m->enter();
    uint64_t before = control_bits();
    vzeroupper_was_missed();
    n == 1 ? e->scalar(in, out) : call_on_rows(e, in, out, n);
    const bool missed = vzeroupper_was_missed();
    uint64_t after = control_bits();
    int flags = fetestexcept(TELLING_FLAGS | earlier);
#if defined(__x86_64__)
    flags &= (int)_mm_getcsr() | earlier; /* on Windows, NumPy would not see a flag of the x87 unit */
#endif
    reset_modes();

    CHECK(m->enter == keep_defaults || before != defaults, "cannot set the mode: %s", m->name);
    CHECK(!missed, "%s of %zu returns without vzeroupper", e->symbol, n);
    CHECK(after == before, "%s, %s: the modes changed", e->symbol, m->name);
    CHECK(flags == expected, "%s, %s: flags %#x, not %#x", e->symbol, m->name, flags, expected);
    check_results(e, m->name, in, out, c.results + first * e->size, n);
    free(out);
}

static void check_mode(const entry *e, corpus c, const mode *m, int earlier) {
    for (size_t i = 0; i < c.n; i++) check_call(e, c, i, 1, m, earlier);
    for (size_t i = 0; i + 3 <= c.n; i += 30) check_call(e, c, i, 3, m, earlier);
    check_call(e, c, 0, c.n, m, earlier);
}

/* Drops the arguments that raise a flag, since those are meant to trap. */
static corpus keep_ordinary(const entry *e, corpus c) {
    size_t kept = 0;
    for (size_t i = 0; i < c.n; i++) {
        if (c.flags[i]) continue;
        memmove(c.arguments + kept * row_size(e), c.arguments + i * row_size(e), row_size(e));
        memmove(c.results + kept * e->size, c.results + i * e->size, e->size);
        c.flags[kept++] = 0;
    }
    CHECK(kept, "%s: every argument raises a flag", e->symbol);
    c.n = kept;
    return c;
}

int main(int argc, char **argv) {
    CHECK(argc == 2 || argc == 3, "usage: modes CORPUS [MOST]");
    feraiseexcept(FE_ALL_EXCEPT);
    fegetexceptflag(&every_flag, FE_ALL_EXCEPT);
    for (const entry *e = entries; e < entries + ENTRIES; e++) {
        corpus c = read_corpus(argv[1], e, affordable(e, argc == 3 ? strtoul(argv[2], NULL, 10) : SIZE_MAX));
        evaluate_corpus(e, c);
        for (const mode *m = modes; m < modes + sizeof modes / sizeof *modes; m++) {
            if (m->traps) c = keep_ordinary(e, c); /* the last mode */
            check_mode(e, c, m, 0);
            if (!m->traps) check_mode(e, c, m, FE_ALL_EXCEPT);
        }
        free_corpus(c);
    }
}
