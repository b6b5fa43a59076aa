/* The signs of Gamma and G on the real axis. With k = ceil(-x) they are (-1)^k and (-1)^(k (k + 1) / 2). */
#pragma once

#include "kernels/logarithms/special_values.h"

KERNEL mask is_regular(const arguments *in) { return ~is_pole_or_not_finite(in); }

/* -1 where x < 0 and k is within a quarter of a period of `middle`, else 1. */
KERNEL vec periodic_sign(const arguments *in, double period, double middle) {
    split x = split_real_part(in);
    vec k = pick(below(x.t.hi, 0), 1, 0) - x.residue;
    return pick(below(in->z.re.hi, 0) & below(vabs(fraction((k - middle) * (1 / period))), 0.25), -1, 1);
}

KERNEL vec gamma_sign(const arguments *in) { return periodic_sign(in, 2, 1); }
KERNEL vec barnes_sign(const arguments *in) { return periodic_sign(in, 4, 1.5); }

KERNEL result gammasgn_regular(const arguments *in) { return real_result(exact(gamma_sign(in))); }
KERNEL result barnesgsgn_regular(const arguments *in) { return real_result(exact(barnes_sign(in))); }

KERNEL result gammasgn_special(const arguments *in) {
    vec x = in->z.re.hi;
    return real_result(exact(blend(at_least(x, 0), flip_sign(splat(1), x), splat(NAN))));
}

KERNEL result barnesgsgn_special(const arguments *in) {
    vec x = in->z.re.hi;
    return real_result(exact(blend(is_finite(x), splat(0), pick(above(x, 0), 1, NAN))));
}

#if IS_REAL
static const region gammasgn_usual[] = {REGION(is_regular, gammasgn_regular)};
static const region gammasgn_rare[] = {REGION(is_pole_or_not_finite, gammasgn_special)};
static const region barnesgsgn_usual[] = {REGION(is_regular, barnesgsgn_regular)};
static const region barnesgsgn_rare[] = {REGION(is_pole_or_not_finite, barnesgsgn_special)};
#endif
