/* Derivatives at ordinary arguments, a chunk at a time on the array kernels. */
#pragma once

#include "gradients/formula.h"

/* The kernels take up to 48 KiB of stack, and the rules must fit in what that leaves of 64. */
enum { CHUNK = 32 };

typedef struct {
    size_t n;
    plain x[MAX_ARGUMENTS][CHUNK];
} chunk;

/* A result is NaN wherever this method cannot vouch for it. */
void barnesg_internal_quick_derivative(const derivative *d, const chunk *in, plain *out);
