/* The functions by the names of their ufuncs. A program that a framework has saved holds such a name, which,
 * unlike a function_id, is the same in every release. */
#pragma once

#include <string.h>

#include "gradients/gradients.h"

typedef struct {
    const char *name;
    size_t length;
    signature_id signature;
    int most_parts;
    function_id functions[2]; /* real and complex */
} named_function;

#define VERSIONS_UP_TO_REAL(name) {FUNCTION_##name}
#define VERSIONS_UP_TO_COMPLEX(name) {FUNCTION_##name, FUNCTION_c##name}
#define NAMED(name, parts, signature)                                                                        \
    {#name, sizeof #name - 1, signature, parts, VERSIONS_UP_TO_##parts(name)},

/* NULL if there is none. The name need not end in a 0. */
static inline const named_function *function_named(const char *name, size_t length) {
    static const named_function functions[] = {UFUNCS(NAMED)};
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if (functions[i].length == length && !memcmp(functions[i].name, name, length)) return functions + i;
    return NULL;
}

/* The ufunc's inputs: the order if it has one, and then the arguments. */
static inline int first_argument(const named_function *f) { return f->signature == ORDERED; }
static inline int input_count(const named_function *f) {
    return first_argument(f) + argument_count(f->signature);
}

/* A request is a count for each input, of how often to differentiate in it. This limit keeps the sum of the
 * counts from overflowing. */
enum { MAX_COUNT = 1000 };

/* Records the count for one input. False if it is out of range; an order's must be 0. */
static inline bool set_count(const named_function *f, derivative_orders *orders, int input, int64_t count) {
    if (input < first_argument(f)) return count == 0;
    if (count < 0 || count > MAX_COUNT) return false;
    orders->in[input - first_argument(f)] = (int)count;
    return true;
}
