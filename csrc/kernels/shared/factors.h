/* Short rising products of a real number. */
#pragma once

#include "arith/num.h"

/* No product of eight factors below this size overflows, or underflows if one factor is its reciprocal. */
#define FACTOR_LIMIT 0x1p100

INLINE mask is_factor(vec x) { return above(x, 1 / FACTOR_LIMIT) & below(x, FACTOR_LIMIT); }

/* Those of z + first, ..., z + first + 3 that are below z + count, multiplied. */
KERNEL num four_factors(num z, vec count, double first) {
    num f[4];
    UNROLL for (int k = 0; k < 4; k++) f[k] =
        choose(above(count, first + k), first + k == 0 ? z : plus(z, first + k), number(1));
    return mul(mul(f[0], f[1]), mul(f[2], f[3]));
}

/* x (x + 1) ... (x + 5), or 1 where it is not wanted. */
KERNEL num six_factors(num x, mask wanted) {
    num outer = mul(x, plus(x, 5));
    return choose(wanted, mul(mul(outer, plus(outer, 4)), plus(outer, 6)), number(1));
}
