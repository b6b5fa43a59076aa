/* Elements of a format that is known only at run time, as the extended kernels need. */
#pragma once

#include "formats/format.h"
#include "formats/wide.h"

/* The build names these after the instruction set. */
#ifdef GATHER_ANY
#define gather_any GATHER_ANY
#define scatter_any SCATTER_ANY
#endif

/* Decodes the real and imaginary parts of the elements at these places. */
void gather_any(format_id format, int parts, const void *in, const place *at, wide z[2]);

/* Rounds and stores them, conjugated where `side` is negative. Gives a bit for each real part that is then
 * infinite, and from bit 8 on the same for the imaginary parts. */
unsigned scatter_any(format_id format, int parts, void *out, const place *at, const wide f[2],
                     const vec *side);
