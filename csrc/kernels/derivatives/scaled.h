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
    if (RANGED) return times_two_to(a, k);
    return words_scaled(a, clamp(k, SCALE_LIMIT));
}

KERNEL xnum x_scaled_by(xnum a, vec k) { return EACH_PART(a, scaled_by, k); }

/* floor(log2 |a|) for the larger part. */
KERNEL vec binade_of(xnum a) { return exponent_of(x_size(a)); }

/* a, with a value that is 0 or at least 2^least in size. */
KERNEL scaled lifted(xnum a, vec least) {
    vec lift = blend(x_is_zero(a), splat(0), vmax(least - binade_of(a), splat(0)));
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

/* The words are summed first, or the low one might overflow or be rounded alone. */
KERNEL num rounded_and_scaled(num a, vec k) { return carried(scaled_by(exact(value(a)), k)); }

/* r times 2^exponent. */
KERNEL result with_exponent(result r, vec exponent) {
    if (EXTENDED) {
        r.exponent = exponent;
        return r;
    }
    r.value = x_carried(r.value);
    if (!all(is(exponent, 0))) r.value = EACH_PART(r.value, rounded_and_scaled, exponent);
    return r;
}

/* Beside a pole, the regular terms can only show in a part that the pole's term lacks. So each part is summed
 * alone, and keeps its digits when the other overflows. */
KERNEL xnum with_pole(xnum regular, scaled pole) {
    xnum f = EACH_PART(pole.value, rounded_and_scaled, pole.exponent);
    f.re.hi = blend(is_finite(f.re.hi), f.re.hi + value(regular.re), f.re.hi);
    if (!IS_REAL) f.im.hi = blend(is_finite(f.im.hi), f.im.hi + value(regular.im), f.im.hi);
    return f;
}
