/* Logarithms of a huge point, which only EXTENDED has. */
#pragma once

#include "arith/log.h"
#include "kernels/point.h"

/* ln |x| - c, given the logarithm of the scaled number. */
KERNEL num unscaled_log(point p, num log_scaled, double c) {
    return plus(mul_add(exact(p.exponent), constant(LN2), log_scaled), -c);
}

/* ln z - c. */
KERNEL cnum huge_log_minus(point p, double c) {
    cnum ln_z = c_log(p.z);
    return (cnum){unscaled_log(p, ln_z.re, c), ln_z.im};
}
