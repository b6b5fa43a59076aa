/* The signs of Gamma and G on the real axis. With k = ceil(-x) they are (-1)^k and (-1)^(k (k + 1) / 2). */
#pragma once

#include "kernels/logarithms/special_values.h"

#define REGIONS_gammasgn(REGION, ...)                                                                        \
    REGION(is_regular, gammasgn_regular, COMMON, __VA_ARGS__)                                                \
    REGION(everywhere, gammasgn_special, USUAL, __VA_ARGS__)

#define REGIONS_barnesgsgn(REGION, ...)                                                                      \
    REGION(is_regular, barnesgsgn_regular, COMMON, __VA_ARGS__)                                              \
    REGION(everywhere, barnesgsgn_special, USUAL, __VA_ARGS__)

KERNEL mask is_regular(point p) { return ~is_special_real(p); }

/* -1 where x < 0 and k is within a quarter of a period of `middle`, else 1. */
KERNEL vec periodic_sign(point p, double period, double middle) {
    split x = split_real_part(p);
    vec k = pick(below(x.t.hi, 0), 1, 0) - x.residue;
    return pick(below(p.z.re.hi, 0) & below(vabs(fraction((k - middle) * (1 / period))), 0.25), -1, 1);
}

KERNEL vec gamma_sign(point p) { return periodic_sign(p, 2, 1); }
KERNEL vec barnes_sign(point p) { return periodic_sign(p, 4, 1.5); }

KERNEL result gammasgn_regular(point p) { return real_result(exact(gamma_sign(p))); }
KERNEL result barnesgsgn_regular(point p) { return real_result(exact(barnes_sign(p))); }

KERNEL result gammasgn_special(point p) {
    vec x = p.z.re.hi;
    return real_result(exact(blend(at_least(x, 0), flip_sign(splat(1), x), splat(NAN))));
}

KERNEL result barnesgsgn_special(point p) {
    vec x = p.z.re.hi;
    return real_result(exact(blend(is_finite(x), splat(0), pick(above(x, 0), 1, NAN))));
}
