/* A function is two lists of regions, <name>_usual and <name>_rare.
 *
 * An element belongs to the first usual region whose test it passes. If there is none, or the kernel retries
 * it, the rare list is searched in the same way, and after that the lists of the next precision. So a rare
 * region costs nothing until some element needs it, and no list has to cover everything but the very last. */
#pragma once

#include "kernels/arguments.h"
#include "kernels/result.h"

enum { MAX_COST = 31 };

typedef struct {
    mask (*test)(const arguments *in);
    result (*kernel)(const arguments *in);

    /* A vector takes as long as its slowest lane. Where that differs, as with the length of a sum, this
     * gives it from 0 to MAX_COST, and the elements are sorted by it. It never changes a result. A first
     * region without one may have its kernel run on other input too, whose results are thrown away. */
    vec (*cost)(const arguments *in);
} region;

/* REGION(test, kernel) or REGION(test, kernel, cost). */
#define REGION(...) {.test = __VA_ARGS__}

INLINE result undefined(UNUSED const arguments *in) { return nan_result(); }
