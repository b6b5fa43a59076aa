/* quiet CORPUS [COUNT]: on moderate positive reals, a scalar call raises just the flags that an array does.
 *
 * There a function that the catalogue calls quiet does not look at the flags when it is done, and does not
 * stop the CPU from flushing subnormals. So this shows that its kernels raise no flag, and that flushing
 * changes no result. The corpus holds too few such arguments, and is not read. */
#include <stdint.h>

#include "bits.h"
#include "control.h"
#include "corpus.h"

#if defined(__x86_64__) /* which has a sixth flag, for a subnormal operand */
#include <xmmintrin.h>
static void clear_flags(void) { _mm_setcsr(_mm_getcsr() & ~_MM_EXCEPT_MASK); }
static int telling_flags(void) { return (int)(_mm_getcsr() & _MM_EXCEPT_MASK & ~_MM_EXCEPT_INEXACT); }
#else
static void clear_flags(void) { feclearexcept(FE_ALL_EXCEPT); }
static int telling_flags(void) { return fetestexcept(TELLING_FLAGS); }
#endif

/* In [0, 1), by a linear congruential generator. */
static double uniform(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (double)(state >> 11) * 0x1p-53;
}

static int below(int limit) { return (int)(uniform() * limit); }

/* The range is [2^-32, 2^32), and this goes a little past both ends. A few are subnormal. */
static double draw(double previous, int least_exponent) {
    if (!below(200)) return ldexp(uniform(), least_exponent - 1);
    switch (below(6)) {
    case 0:
        return 20 * uniform();
    case 1:
        return ldexp(1 + below(64), -below(3));
    case 2:
        return 1 + below(6) + ldexp(uniform() - 0.5, -below(54));
    case 3:
        return previous * (1 + ldexp(uniform() - 0.5, -below(60)));
    case 4:
        return ceil(ldexp(uniform(), below(34)));
    default:
        return ldexp(1 + uniform(), below(68) - 34);
    }
}

static void check_one_row(const entry *e) {
    _Alignas(double) char row[MOST_SLOTS * sizeof(double)], one[sizeof(long double)],
        many[8 * sizeof(double)];
    const void *in[MOST_SLOTS];
    char text[TEXT_SIZE];
    double x = 1;
    for (size_t k = 0; k < e->slots; k++) {
        const float narrow = (float)(x = draw(x, e->size == sizeof x ? DBL_MIN_EXP : FLT_MIN_EXP));
        const int order = below(21);
        const void *chosen = is_order(e, k)        ? (const void *)&order
                             : e->size == sizeof x ? (void *)&x
                                                   : &narrow;
        in[k] = memcpy(row + k * e->size, chosen, argument_size(e, k));
    }

    /* Eight elements go through the driver, which derives its flags from the results. */
    _Alignas(double) char copies[sizeof many];
    for (size_t i = 0; i < 8; i++) memcpy(copies + i * e->size, row, e->size);
    in[0] = copies;
    clear_flags();
    e->array(in, (ptrdiff_t[MOST_SLOTS]){0}, many, 8);
    const int expected = telling_flags();

    for (int flushing = 0; flushing < 2; flushing++) {
        const char *what = flushing ? "a scalar, with subnormals flushed" : "a scalar";
        clear_flags();
        if (flushing) flush_subnormals();
        const uint64_t before = control_bits();
        e->scalar(row, one);
        const int flags = telling_flags();
        CHECK(control_bits() == before, "%s, %s: the modes changed", e->symbol, what);
        if (flushing) reset_modes();
        CHECK(flags == expected, "%s(%s), %s: flags %#x, not %#x", e->symbol, row_as_text(e, row, text), what,
              flags, expected);
        check_results(e, what, row, one, many, 1);
    }
}

static bool is_quiet(const entry *e) {
#define IS_THIS(name) || !strcmp(e->function, #name)
    return false QUIET_FUNCTIONS(IS_THIS);
}

int main(int argc, char **argv) {
    const long count = argc == 3 ? atol(argv[2]) : 1000000;
    for (const entry *e = entries; e < entries + ENTRIES; e++) {
        if (e->parts != 1 || e->digits > DBL_MANT_DIG) continue;
        for (long i = 0; i < (is_quiet(e) ? count : count / 100); i++) check_one_row(e);
    }
}
