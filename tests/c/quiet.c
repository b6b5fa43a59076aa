/* quiet CORPUS [COUNT]: on moderate positive reals, a scalar call raises just the flags that an array does.
 *
 * There a function that the catalogue calls quiet does not look at the flags when it is done, so this shows
 * that its kernels raise none. The corpus holds too few such arguments, and is not read. */
#include <stdint.h>

#include "bits.h"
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

/* The range is [2^-32, 2^32), and this goes a little past both ends. */
static double draw(double previous) {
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
        const float narrow = (float)(x = draw(x));
        const int order = below(21);
        const void *chosen = is_order(e, k)        ? (const void *)&order
                             : e->size == sizeof x ? (void *)&x
                                                   : &narrow;
        in[k] = memcpy(row + k * e->size, chosen, argument_size(e, k));
    }
    clear_flags();
    e->scalar(row, one);
    int flags = telling_flags();

    /* Eight elements go through the driver, which derives its flags from the results. */
    _Alignas(double) char copies[sizeof many];
    for (size_t i = 0; i < 8; i++) memcpy(copies + i * e->size, row, e->size);
    in[0] = copies;
    clear_flags();
    e->array(in, (ptrdiff_t[MOST_SLOTS]){0}, many, 8);
    CHECK(flags == telling_flags(), "%s(%s): flags %#x, not %#x", e->symbol, row_as_text(e, row, text), flags,
          telling_flags());
    check_results(e, "a scalar", row, one, many, 1);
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
