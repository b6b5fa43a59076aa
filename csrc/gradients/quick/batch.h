/* The quick method takes a few dozen elements at a time, on vectors, with a bound on the error beside each
 * number. It declines an element whose bound is too large. It is compiled for each precision. */
#pragma once

#include "gradients/formulas/calls.h"

/* A batch has this many bytes of each argument, counting a float as a double. That spreads the cost of a call
 * to a kernel, and fits in the 16 KiB of stack that the kernels leave. */
enum { BATCH_BYTES = 1024, BATCH_LENGTH = BATCH_BYTES / sizeof(double) };

/* The most cells that a table of `leibniz_weight` may have, and the room that a way has for it. */
enum { QUICK_CELLS = 24, TABLE_BYTES = 8192 };

typedef struct {
    const derivative *d;
    double tolerance;             /* the relative error that a result may have, in eps of a double */
    size_t n;                     /* a multiple of MAX_LANES */
    char *x[MAX_ARGUMENTS], *out; /* floats, doubles or pairs, by the precision */
    void *table;
} batch;

/* The formula as it is written serves nearly every element. The other ways are those of limits.h, which has
 * one for each argument, beta.h and peeling.h. */
typedef enum { AS_WRITTEN, AT_INFINITY, NEAR_ORIGIN = AT_INFINITY + MAX_ARGUMENTS, PEELING, QUICK_WAYS } way;

/* Lists the elements that it declines, in order, and gives the end of the list. */
typedef uint8_t *quick_method(const batch *b, way which, uint8_t *declined);
