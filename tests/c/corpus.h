/* The arguments that corpus.py writes, and what the scalar entry points make of them. */
#pragma once

#include <fenv.h>

#include "check.h"
#include "entries.h"

/* Any call may raise the fifth flag, inexact. */
enum { TELLING_FLAGS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW };

typedef struct {
    size_t n;
    char *arguments, *results;
    int *flags;
} corpus;

/* How many rows to take in place of `most`. A function of several arguments is slow at its extremes. */
static inline size_t affordable(const entry *e, size_t most) {
    return e->slots == 1 ? most : most < 2400 ? most / 8 : 300;
}

/* The first `most` rows, or all if there are fewer. This does not call the library. */
static inline corpus read_corpus(const char *folder, const entry *e, size_t most) {
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/%s.%d", folder, e->function, e->digits);
    FILE *file = fopen(path, "rb");
    CHECK(file && fseek(file, 0, SEEK_END) == 0, "cannot read %s", path);
    size_t n = (size_t)ftell(file) / row_size(e);
    if (n > most) n = most;
    corpus c = {n, allocate(n * row_size(e)), allocate(n * e->size), (int *)allocate(n * sizeof(int))};
    rewind(file);
    CHECK(n && fread(c.arguments, row_size(e), n, file) == n, "no arguments in %s", path);
    fclose(file);
    return c;
}

/* Fills in the results and flags, one scalar call at a time. Gives all the flags together. */
static inline int evaluate_corpus(const entry *e, corpus c) {
    int flags = 0;
    for (size_t i = 0; i < c.n; i++) {
        feclearexcept(FE_ALL_EXCEPT);
        e->scalar(c.arguments + i * row_size(e), c.results + i * e->size);
        flags |= c.flags[i] = fetestexcept(TELLING_FLAGS);
    }
    return flags;
}

static inline void free_corpus(corpus c) {
    free(c.arguments);
    free(c.results);
    free(c.flags);
}
