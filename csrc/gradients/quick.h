/* Derivatives at ordinary arguments, a chunk at a time on the array kernels. */
#pragma once

#include <stdint.h>

#include "gradients/formula.h"

/* Writes the results that it can vouch for. The other elements are left in the chunk, with their indices in
 * `places`. None of those has a NaN for an argument. */
void barnesg_internal_quick_derivative(const derivative *d, chunk *in, plain *out,
                                       uint8_t places[CHUNK_LENGTH]);
