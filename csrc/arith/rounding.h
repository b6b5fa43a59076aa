/* Whether a double is too near the midpoint of two normal floats to say which is right. */
#pragma once

#include "simd/simd.h"

#define FLOAT_HALF_ULP (UINT64_C(1) << 28) /* in a double's ulps */

/* For a relative error of up to 2^-37, which 1 result in 4096 fails. */
INLINE mask may_round_wrongly(vec a) {
    const uint64_t error = UINT64_C(1) << 16;
    uvec distance = (to_bits(a) + (FLOAT_HALF_ULP + error)) & (2 * FLOAT_HALF_ULP - 2 * error);
#if LANES == 1
    return distance == 0; /* as a double it would be subnormal, which x86 has a flag for */
#else
    return is(from_bits(distance), 0);
#endif
}

/* For an absolute error. */
INLINE mask near_float_midpoint(vec a, double error) {
    return below(vabs(a - from_bits((to_bits(a) & ~(FLOAT_HALF_ULP - 1)) | FLOAT_HALF_ULP)), error);
}
