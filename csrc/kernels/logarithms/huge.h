/* Logarithms of a huge argument, which is never squared as it stands. */
#pragma once

#include "arith/log.h"
#include "kernels/arguments.h"

/* ln |x| - c, given the logarithm of the scaled number. */
KERNEL num unscaled_log(const arguments *in, num log_scaled, double c) {
    return plus(mul_add(exact(in->scale.exponent), constant(LN2), log_scaled), -c);
}

/* ln x - c for a real double beyond HUGE_ARGUMENT, which DOUBLE can scale by itself. `x` gets x 2^-512. */
KERNEL num huge_real_log_minus(const arguments *in, double c, num *x) {
    *x = times(in->z.re, splat(0x1p-512));
    reduced parts = reduce_for_log(*x);
    parts.k += 512;
    return log_of_reduced(parts, c);
}

/* ln z - c. */
KERNEL cnum huge_log_minus(const arguments *in, double c) {
    cnum ln_z = c_log(in->z);
    return (cnum){unscaled_log(in, ln_z.re, c), ln_z.im};
}
