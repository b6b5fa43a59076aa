/* lengths CORPUS [edges]: an array gives the bits and flags of scalar calls, at lengths from 0 to past two
 * blocks, at any alignment, with any steps and in place, and nothing outside it is touched. With `edges`, or
 * where a function is slow, only short arrays and some that end beside a multiple of RUN. */
#define _DEFAULT_SOURCE
#include <stdint.h>

#include "bits.h"
#include "corpus.h"
#include "fence.h"

enum {
    RUN = 64,       /* the library copies any other tail, so only a multiple of this is read where it lies */
    FEW = 20,       /* past the lengths that go one element at a time */
    WIDEST = 64,    /* bytes in a vector */
    AREA = 1 << 17, /* holds the longest array at the widest step, and its rows of arguments */
    POOL = 12,      /* different rows that share a repeated argument */
    UNTOUCHED = 0x5a
};

typedef struct {
    size_t n;
    int flags;
    ptrdiff_t steps[MOST_SLOTS];
    _Alignas(max_align_t) char rows[AREA], results[AREA];
} sample;

static size_t random_below(size_t limit) {
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + 1;
    return (size_t)(state >> 33) % limit;
}

/* Past two blocks. Those of the larger elements are shorter. */
static size_t longest(const entry *e) { return (e->size > 8 ? 1024 : 2048) + RUN + 1; }

static bool is_edge(const entry *e, size_t n, bool thorough) {
    if (e->slots > 1 && !thorough) return n <= 3 || n == 9 || n == RUN + 1;
    if (e->slots > 1) return n <= FEW || (n <= 2 * RUN + 1 && (n + 1) % RUN <= 2) || n == 1025;
    return n <= FEW || (n + 1) % (n < 4 * RUN ? RUN : 8 * RUN) <= 2;
}

static bool is_affordable(const entry *e, size_t n) {
    return e->slots == 1 && (e->digits <= DBL_MANT_DIG || n <= 5 * RUN);
}

/* A few rows of the corpus, changed to agree in each argument whose step is 0. */
static corpus with_repeats(const entry *e, corpus c, const ptrdiff_t *steps) {
    static _Alignas(max_align_t) char rows[AREA], results[AREA];
    static int flags[POOL];
    for (size_t i = 0; i < POOL; i++) {
        char *row =
            memcpy(rows + i * row_size(e), c.arguments + random_below(c.n) * row_size(e), row_size(e));
        for (size_t k = 0; i && k < e->slots; k++)
            if (!steps[k]) memcpy(row + k * e->size, rows + k * e->size, e->size);
    }
    corpus pool = {POOL, rows, results, flags};
    evaluate_corpus(e, pool);
    return pool;
}

/* One row over and over, with none, a few, half or all of them replaced by others. A block is run in
 * different ways, depending on how many of its elements share a region. */
static void draw(const entry *e, corpus c, size_t n, sample *s) {
    bool repeats = false;
    for (size_t k = 0; k < e->slots; k++) {
        s->steps[k] = e->slots == 1 ? 1 : (ptrdiff_t[]){1, 1, 1, 0, 0, -1, 2, -3}[random_below(8)];
        repeats |= !s->steps[k];
    }
    CHECK(n * row_size(e) <= AREA, "%s: no room for %zu rows", e->symbol, n);
    if (repeats) c = with_repeats(e, c, s->steps);
    size_t common = random_below(c.n), sixteenths = (size_t[]){0, 1, 8, 16}[random_below(4)];
    s->n = n, s->flags = 0;
    for (size_t i = 0; i < n; i++) {
        size_t chosen = random_below(16) < sixteenths ? random_below(c.n) : common;
        memcpy(s->rows + i * row_size(e), c.arguments + chosen * row_size(e), row_size(e));
        memcpy(s->results + i * e->size, c.results + chosen * e->size, e->size);
        s->flags |= c.flags[chosen];
    }
}

/* The bytes that array k covers. The arguments come first, and then the results. */
static size_t span(const entry *e, const sample *s, size_t k) {
    if (k == e->slots || !s->n) return s->n * e->size;
    return ((s->n - 1) * (size_t)llabs(s->steps[k]) + 1) * argument_size(e, k);
}

static char *element(const entry *e, const sample *s, char *array, size_t k, size_t i) {
    size_t place = s->steps[k] < 0 ? s->n - 1 - i : i;
    return s->n ? array + place * (size_t)llabs(s->steps[k]) * argument_size(e, k) : array;
}

/* The results go to arrays[target]. */
static void check_call(const entry *e, const sample *s, char *const *arrays, size_t target) {
    const void *in[MOST_SLOTS];
    for (size_t k = 0; k <= e->slots; k++) memset(arrays[k], UNTOUCHED, span(e, s, k));
    for (size_t k = 0; k < e->slots; k++) {
        in[k] = element(e, s, arrays[k], k, 0);
        for (size_t i = 0; i < s->n; i++) {
            memcpy(element(e, s, arrays[k], k, i), s->rows + i * row_size(e) + k * e->size,
                   argument_size(e, k));
        }
    }
    feclearexcept(FE_ALL_EXCEPT);
    e->array(in, s->steps, arrays[target], s->n);
    CHECK(fetestexcept(TELLING_FLAGS) == s->flags, "%s: wrong flags at length %zu", e->symbol, s->n);
    check_results(e, target < e->slots ? "in place" : "apart", s->rows, arrays[target], s->results, s->n);
    for (size_t k = 0; k < e->slots; k++) {
        for (size_t i = 0; k != target && i < s->n; i++) {
            const char *argument = s->rows + i * row_size(e) + k * e->size;
            CHECK(!memcmp(element(e, s, arrays[k], k, i), argument, argument_size(e, k)),
                  "%s: input changed at length %zu", e->symbol, s->n);
        }
    }
}

/* Each array ends where its allocation does, so AddressSanitizer sees the first byte too many. */
static void check_on_heap(const entry *e, const sample *s) {
    char *memory[MOST_SLOTS + 1], *arrays[MOST_SLOTS + 1];
    for (size_t k = 0; k <= e->slots; k++) {
        size_t offset = e->alignment * (1 + random_below(WIDEST / e->alignment));
        memory[k] = memset(allocate(offset + span(e, s, k)), UNTOUCHED, offset);
        arrays[k] = memory[k] + offset;
    }
    check_call(e, s, arrays, e->slots);
    size_t target = random_below(e->slots);
    if (s->steps[target] == 1 && !is_order(e, target)) check_call(e, s, arrays, target);
    for (size_t k = 0; k <= e->slots; k++) {
        for (const char *byte = memory[k]; byte < arrays[k]; byte++)
            CHECK(*byte == UNTOUCHED, "%s: writes before an array of length %zu", e->symbol, s->n);
        free(memory[k]);
    }
}

/* A fence needs no sanitizer, and also stops the intrinsics that a sanitizer does not watch. */
static void check_beside_fences(const entry *e, const sample *s, char *const *areas) {
    for (size_t side = 0; side < 2; side++) {
        char *arrays[MOST_SLOTS + 1];
        for (size_t k = 0; k <= e->slots; k++) arrays[k] = areas[k] + (k + side) % 2 * (AREA - span(e, s, k));
        check_call(e, s, arrays, e->slots);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2 || (argc == 3 && !strcmp(argv[2], "edges")), "usage: lengths CORPUS [edges]");
    static sample s;
    char *areas[MOST_SLOTS + 1];
    for (size_t k = 0; k <= MOST_SLOTS; k++) areas[k] = allocate_fenced(AREA);
    for (const entry *e = entries; e < entries + ENTRIES; e++) {
        corpus c = read_corpus(argv[1], e, affordable(e, argc == 2 ? SIZE_MAX : 800));
        evaluate_corpus(e, c);
        e->array((const void *[MOST_SLOTS]){NULL}, (ptrdiff_t[MOST_SLOTS]){1, 0, -1}, NULL, 0);
        for (size_t n = 0; n <= longest(e); n++) {
            bool edge = is_edge(e, n, argc == 2);
            if (edge || (argc == 2 && is_affordable(e, n))) {
                draw(e, c, n, &s);
                check_on_heap(e, &s);
            }
            if (edge) {
                draw(e, c, n, &s);
                check_beside_fences(e, &s, areas);
            }
        }
        free_corpus(c);
    }
}
