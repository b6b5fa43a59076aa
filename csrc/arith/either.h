/* Numbers of the arguments' type, real or complex, so that one kernel serves both. A real one has an
 * imaginary part of 0 that no operation looks at, and costs no more than a num. */
#pragma once

#include "arith/log.h"

typedef cnum xnum;

INLINE xnum x_real(num a) { return (xnum){a, number(0)}; }

#define EACH_PART(a, operation, ...)                                                                         \
    ((xnum){operation((a).re, ##__VA_ARGS__), IS_REAL ? (a).im : operation((a).im, ##__VA_ARGS__)})

INLINE xnum x_neg(xnum a) { return EACH_PART(a, neg); }
INLINE xnum x_tight(xnum a) { return EACH_PART(a, tight); }
INLINE xnum x_coarse(xnum a) { return EACH_PART(a, coarse); }
INLINE xnum x_carried(xnum a) { return EACH_PART(a, carried); }
INLINE xnum x_received(xnum a) { return (xnum){received(a.re), IS_REAL ? number(0) : received(a.im)}; }
INLINE xnum x_with_sign(xnum a, vec sign) { return EACH_PART(a, with_sign, sign); }
KERNEL xnum x_times(xnum a, vec factor) { return EACH_PART(a, times, factor); }
KERNEL xnum x_scale(xnum a, num b) { return EACH_PART(a, mul, b); }

/* 0, to begin a sum of small terms or of full ones. */
INLINE xnum x_small_zero(void) { return x_coarse(x_real(number(0))); }
INLINE xnum x_zero(void) { return x_carried(x_real(number(0))); }

/* a, conjugated where the sign bit of `side` is set. */
INLINE xnum x_on_side(xnum a, vec side) { return IS_REAL ? a : (xnum){a.re, with_sign(a.im, side)}; }

INLINE xnum x_choose(mask m, xnum yes, xnum no) {
    return (xnum){choose(m, yes.re, no.re), IS_REAL ? no.im : choose(m, yes.im, no.im)};
}

INLINE xnum x_add(xnum a, xnum b) { return IS_REAL ? x_real(add(a.re, b.re)) : c_add(a, b); }
INLINE xnum x_sub(xnum a, xnum b) { return IS_REAL ? x_real(sub(a.re, b.re)) : c_sub(a, b); }
INLINE xnum x_add_real(xnum a, num b) { return (xnum){add(a.re, b), a.im}; }
INLINE xnum x_plus(xnum a, double b) { return x_add_real(a, number(b)); }
INLINE xnum x_mul(xnum a, xnum b) { return IS_REAL ? x_real(mul(a.re, b.re)) : c_mul(a, b); }
INLINE xnum x_square(xnum a) { return IS_REAL ? x_real(mul(a.re, a.re)) : c_square(a); }
INLINE xnum x_reciprocal(xnum a) { return IS_REAL ? x_real(reciprocal(a.re)) : c_reciprocal(a); }

INLINE xnum x_mul_add(xnum a, xnum b, xnum c) {
    return IS_REAL ? x_real(mul_add(a.re, b.re, c.re)) : c_mul_add(a, b, c);
}

INLINE xnum x_mul_add_real(xnum a, xnum b, num c) {
    return IS_REAL ? x_real(mul_add(a.re, b.re, c)) : c_mul_add_real(a, b, c);
}

INLINE xnum x_scale_add(xnum a, num b, xnum c) {
    return IS_REAL ? x_real(mul_add(a.re, b, c.re)) : c_scale_add(a, b, c);
}

/* The size of the larger part, for comparisons. */
INLINE vec x_size(xnum a) { return IS_REAL ? vabs(value(a.re)) : vmax(vabs(value(a.re)), vabs(value(a.im))); }

INLINE mask x_is_zero(xnum a) { return is(x_size(a), 0); }
INLINE mask x_is_nan(xnum a) { return IS_REAL ? is_nan(a.re.hi) : is_nan(a.re.hi) | is_nan(a.im.hi); }
INLINE mask x_is_finite(xnum a) {
    return IS_REAL ? is_finite(a.re.hi) : is_finite(a.re.hi) & is_finite(a.im.hi);
}
INLINE mask x_is_on_axis(xnum a) { return IS_REAL ? all_lanes() : is(a.im.hi, 0); }

/* x_size(a) < x_size(b), also where RANGED sizes are beyond a double. */
KERNEL mask x_is_smaller(xnum a, xnum b) {
    if (!RANGED) return less(x_size(a), x_size(b));
    num sizes[2];
    for (int k = 0; k < 2; k++) {
        num re = magnitude(k ? b.re : a.re), im = magnitude(k ? b.im : a.im);
        sizes[k] = choose(below(sub(re, im).hi, 0), im, re);
    }
    return below(sub(sizes[0], sizes[1]).hi, 0);
}

/* floor(log2) of the larger part, and 0 for 0. */
KERNEL vec x_binade(xnum a) {
    num larger = choose(x_is_smaller(x_real(a.re), a), a.im, a.re);
    return blend(x_is_zero(a), splat(0), exponent_of(vabs(larger.hi)) + (double)exponent_in(larger));
}

/* -1 below the real axis and 1 above it. On it, `on_axis`. */
INLINE vec x_side(xnum a, vec on_axis) {
    return IS_REAL ? on_axis : blend(is(value(a.im), 0), on_axis, flip_sign(splat(1), value(a.im)));
}

/* ln a - c, for a tight a on this side of the axis, and a small multiple c of 1/2. */
KERNEL xnum x_log_minus(xnum a, vec side, double c) {
    if (IS_REAL) return x_real(log_minus(a.re, c));
    return x_on_side(c_log_minus((cnum){a.re, magnitude(a.im)}, c), side);
}

/* A polynomial whose degree is known only at run time. A `small` one is so beside what it is added to. */
KERNEL xnum x_series(series s, xnum x, bool small) {
    xnum sum = x_real(constant(s.terms[s.count - 1]));
    sum = small ? x_coarse(sum) : x_carried(sum);
    for (int k = s.count - 2; k >= 0; k--)
        sum = x_mul_add_real(sum, x, small ? coarse(constant(s.terms[k])) : constant(s.terms[k]));
    return sum;
}

/* A polynomial from a list. EXTENDED meets it only at run time, where `polynomial` would be long. */
KERNEL xnum x_polynomial(series s, xnum x) {
    if (!IS_REAL) return c_polynomial(s, x);
    return EXTENDED ? x_series(s, x, true) : x_real(polynomial(s, x.re));
}
