/* dump CORPUS [MOST]: prints the function, digits, arguments, result and flags of each scalar call, a line
 * each, having checked that the array entry point agrees. Two builds must print the same. */
#include <stdint.h>

#include "bits.h"
#include "corpus.h"

static void dump(const entry *e, corpus c) {
    int flags = evaluate_corpus(e, c);
    char *results = allocate(c.n * e->size);
    feclearexcept(FE_ALL_EXCEPT);
    call_on_rows(e, c.arguments, results, c.n);
    CHECK(fetestexcept(TELLING_FLAGS) == flags, "%s: the array raises other flags", e->symbol);
    check_results(e, "array", c.arguments, results, c.results, c.n);
    free(results);

    for (size_t i = 0; i < c.n; i++) {
        char argument[TEXT_SIZE], result[TEXT_SIZE];
        printf("%s %d %s %s %c%c%c%c\n", e->function, e->digits,
               row_as_text(e, c.arguments + i * row_size(e), argument),
               as_text(e, c.results + i * e->size, result), c.flags[i] & FE_INVALID ? 'i' : '-',
               c.flags[i] & FE_DIVBYZERO ? 'd' : '-', c.flags[i] & FE_OVERFLOW ? 'o' : '-',
               c.flags[i] & FE_UNDERFLOW ? 'u' : '-');
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2 || argc == 3, "usage: dump CORPUS [MOST]");
    for (const entry *e = entries; e < entries + ENTRIES; e++) {
        corpus c = read_corpus(argv[1], e, argc == 3 ? strtoul(argv[2], NULL, 10) : SIZE_MAX);
        dump(e, c);
        free_corpus(c);
    }
    CHECK(fflush(stdout) == 0, "cannot write the results");
}
