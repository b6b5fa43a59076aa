/* Gamma of 1 to 16, from a table. These values are exact, so they have the bits that the logarithm gives. */
#pragma once

#include "kernels/region.h"
#include "tables/orders.h"

INLINE mask is_small_count(const arguments *in) {
    return equal(vround(vmax(vmin(re_z(in), splat(TABLE_ROWS)), splat(1))), re_z(in));
}

INLINE result gamma_of_count(const arguments *in) {
    return real_result(exact(lookup((const double *)FACTORIALS, 2, 0, to_bits(re_z(in) + (ROUNDER - 1)))));
}

#if IS_REAL
static const region gamma_counts[] = {REGION(is_small_count, gamma_of_count)};
#endif
