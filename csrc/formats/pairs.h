/* Unevaluated sums of two doubles. */
#pragma once

#include "formats/wide.h"

/* hi + lo, where one is not finite. CPUs differ on the sign of a NaN sum, and the sign of Im z reaches the
 * result's low word even then. */
INLINE vec non_finite_sum(vec hi, vec lo) {
    return blend(is_nan(lo), lo, blend(is_nan(hi), hi, blend(equal(hi, -lo), splat(-NAN), hi + lo)));
}

/* The sum of a pair that is not finite, or overflows on the way. */
ROUTINE wide decode_extreme_pair(vec hi, vec lo) {
    mask overflows = ~is_finite(hi + lo), ordered = less(vabs(lo), vabs(hi));
    vec factor = pick(overflows, 0.5, 1);
    num sum = fast_two_sum(blend(ordered, hi, lo) * factor, blend(ordered, lo, hi) * factor);
    return wide_choose(is_finite(hi) & is_finite(lo), (wide){sum.hi, sum.lo, splat(0), pick(overflows, 1, 0)},
                       widen(non_finite_sum(hi, lo)));
}

/* The sign of a zero is that of hi, since it chooses the side of a cut. */
INLINE wide decode_pair(vec hi, vec lo) {
    num sum = two_sum(hi, lo);
    wide a = {blend(is(sum.hi, 0), flip_sign(splat(0), hi), sum.hi), sum.lo, splat(0), splat(0)};
    return all(is_finite(sum.lo)) ? a : wide_choose(is_finite(sum.lo), a, decode_extreme_pair(hi, lo));
}

/* a 2^exponent, negated where `sign` is negative. */
INLINE encoded encode_pair(vec hi, vec lo, vec exponent, vec sign) {
    if (!all(is(exponent, 0))) hi = scale_by(hi, exponent), lo = scale_by(lo, exponent);
    mask normalised = equal(hi + lo, hi) & is_finite(hi); /* underflow may have rounded lo up */
    return (encoded){{flip_sign(hi, sign), flip_sign(blend(normalised, lo, splat(0)), sign)},
                     is_infinite(hi)};
}

/* A double that rounds to the same float as hi + lo: hi, moved to an odd last bit if lo is not 0. */
INLINE vec round_to_odd(vec hi, vec lo) {
    mask inward = below(flip_sign(lo, hi), 0);
    vec truncated = blend(inward, from_bits(to_bits(hi) - 1), hi);
    return blend(is(lo, 0), hi, from_bits(to_bits(truncated) | 1));
}
