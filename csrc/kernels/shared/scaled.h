/* Numbers with a power of two set apart, for terms that would leave a double's range on the way. */
#pragma once

#include "kernels/result.h"

/* value 2^exponent. */
typedef struct {
    xnum value;
    vec exponent;
} scaled;

/* a 2^k for any integer k. */
KERNEL num scaled_by(num a, vec k) {
    return RANGED ? times_two_to(a, k) : words_scaled(a, clamp(k, SCALE_LIMIT));
}

KERNEL xnum x_scaled_by(xnum a, vec k) { return EACH_PART(a, scaled_by, k); }

/* SINGLE computes in doubles, which have room for any product of a few floats. RANGED has room for all. */
#define NEEDS_SCALING (!SINGLE && !RANGED)

/* Beyond 2^LEADING_BITS, or below its reciprocal, only the leading term of a series in 1/z or z shows. So a
 * number can be brought back to that size by a power of two, whose effect on the leading term is known. */
enum { LEADING_BITS = 200 };
#define LEADING_LIMIT 0x1p200

/* By how many binades a size is over LEADING_LIMIT, or 0. */
INLINE vec excess_bits(vec size) {
    return NEEDS_SCALING ? vmax(exponent_of(size) - LEADING_BITS, splat(0)) : splat(0);
}

/* By how many binades a size is under 2^least, or 0. */
INLINE vec missing_bits(vec size, vec least) {
    return NEEDS_SCALING ? vmax(least - exponent_of(size), splat(0)) : splat(0);
}

/* x_scaled_by for a k from those two, which is nearly always 0. */
KERNEL xnum x_scaled(xnum a, vec k) { return NEEDS_SCALING && !all(is(k, 0)) ? x_scaled_by(a, k) : a; }

/* floor(log2 |a|) for the larger part. It is quicker than x_binade, but serves neither RANGED nor 0. */
KERNEL vec binade_of(xnum a) { return exponent_of(x_size(a)); }

/* a, with a value that is 0 or at least 2^least in size. */
KERNEL scaled lifted(xnum a, vec least) {
    vec lift = blend(x_is_zero(a), splat(0), missing_bits(x_size(a), least));
    return (scaled){x_scaled_by(a, lift), -lift};
}

/* a, with a value from 1 to 2 in size. */
KERNEL scaled normalised(xnum a) { return (scaled){x_scaled_by(a, -binade_of(a)), binade_of(a)}; }

KERNEL scaled scaled_reciprocal(xnum a) {
    scaled unit = normalised(a);
    return (scaled){x_reciprocal(unit.value), -unit.exponent};
}

/* Gives both the same exponent, and returns it. Where both have 0 already, nothing changes. */
KERNEL vec share_exponent(scaled *a, scaled *b) {
    mask plain = is(a->exponent, 0) & is(b->exponent, 0);
    if (all(plain)) return splat(0);
    const vec none = splat(-SCALE_LIMIT);
    vec top = vmax(blend(x_is_zero(a->value), none, a->exponent + binade_of(a->value)),
                   blend(x_is_zero(b->value), none, b->exponent + binade_of(b->value)));
    top = blend(plain, splat(0), top);
    *a = (scaled){x_scaled_by(a->value, a->exponent - top), top};
    *b = (scaled){x_scaled_by(b->value, b->exponent - top), top};
    return top;
}

/* a as one double. Its words are summed before any scaling, or the low one might overflow or round alone. */
INLINE num in_one_word(num a) { return exact(value(a)); }

/* r times 2^exponent. */
KERNEL result result_scaled_by(result r, vec exponent) {
    if (EXTENDED) {
        r.exponent = exponent;
        return r;
    }
    r.value = EACH_PART(r.value, in_one_word);
    if (!all(is(exponent, 0))) r.value = x_scaled_by(r.value, exponent);
    return r;
}

/* Beside a pole, the regular terms can only show in a part that the pole's term lacks. So each part is summed
 * alone, and keeps its digits when the other overflows. */
KERNEL xnum with_pole(xnum regular, scaled pole) {
    xnum f = x_scaled_by(EACH_PART(pole.value, in_one_word), pole.exponent);
    f.re.hi = blend(is_finite(f.re.hi), f.re.hi + value(regular.re), f.re.hi);
    if (!IS_REAL) f.im.hi = blend(is_finite(f.im.hi), f.im.hi + value(regular.im), f.im.hi);
    return f;
}
