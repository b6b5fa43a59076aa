/* Numbers that are real or complex, so that one kernel serves both loops. Which it is, is known at compile
 * time wherever the kernel is inlined, and a real costs no more than a num. */
#pragma once

#include "arith/log.h"

typedef struct {
    num re, im; /* im is 0 in a real */
    bool real;
} xnum;

INLINE xnum x_real(num a) { return (xnum){a, number(0), true}; }
INLINE xnum x_complex(cnum a) { return (xnum){a.re, a.im, false}; }
INLINE cnum as_complex(xnum a) { return (cnum){a.re, a.im}; }

/* A real number, with the type of `like`. */
INLINE xnum x_like(xnum like, num a) { return (xnum){a, number(0), like.real}; }

#define EACH_PART(a, operation, ...)                                                                         \
    ((a).real ? x_real(operation((a).re, ##__VA_ARGS__))                                                     \
              : (xnum){operation((a).re, ##__VA_ARGS__), operation((a).im, ##__VA_ARGS__), false})

INLINE xnum x_neg(xnum a) { return EACH_PART(a, neg); }
INLINE xnum x_tight(xnum a) { return EACH_PART(a, tight); }
INLINE xnum x_coarse(xnum a) { return EACH_PART(a, coarse); }
INLINE xnum x_carried(xnum a) { return EACH_PART(a, carried); }
INLINE xnum x_with_sign(xnum a, vec sign) { return EACH_PART(a, with_sign, sign); }
KERNEL xnum x_times(xnum a, vec factor) { return EACH_PART(a, times, factor); }
KERNEL xnum x_scale(xnum a, num b) { return EACH_PART(a, mul, b); }

/* A number that has crossed a call to a ROUTINE, with its kinds and type made known to the compiler again. */
INLINE xnum x_as_carried(xnum a, bool real) {
    if (DOUBLE) a.re = pair(a.re.hi, a.re.lo), a.im = pair(a.im.hi, a.im.lo);
    return real ? x_real(a.re) : (xnum){a.re, a.im, false};
}

/* a, conjugated where the sign bit of `side` is set. */
INLINE xnum x_on_side(xnum a, vec side) { return a.real ? a : (xnum){a.re, with_sign(a.im, side), false}; }

INLINE xnum x_choose(mask m, xnum yes, xnum no) {
    return (xnum){choose(m, yes.re, no.re), no.real ? no.im : choose(m, yes.im, no.im), no.real};
}

/* The operands of these have one type. */
KERNEL xnum x_add(xnum a, xnum b) { return (xnum){add(a.re, b.re), a.real ? a.im : add(a.im, b.im), a.real}; }
KERNEL xnum x_sub(xnum a, xnum b) { return (xnum){sub(a.re, b.re), a.real ? a.im : sub(a.im, b.im), a.real}; }
KERNEL xnum x_add_real(xnum a, num b) { return (xnum){add(a.re, b), a.im, a.real}; }
INLINE xnum x_plus(xnum a, double b) { return x_add_real(a, number(b)); }

KERNEL xnum x_mul(xnum a, xnum b) {
    return a.real ? x_real(mul(a.re, b.re)) : x_complex(c_mul(as_complex(a), as_complex(b)));
}

KERNEL xnum x_mul_add(xnum a, xnum b, xnum c) {
    return a.real ? x_real(mul_add(a.re, b.re, c.re))
                  : x_complex(c_mul_add(as_complex(a), as_complex(b), as_complex(c)));
}

KERNEL xnum x_mul_add_real(xnum a, xnum b, num c) {
    return a.real ? x_real(mul_add(a.re, b.re, c))
                  : x_complex(c_mul_add_real(as_complex(a), as_complex(b), c));
}

KERNEL xnum x_scale_add(xnum a, num b, xnum c) {
    return (xnum){mul_add(a.re, b, c.re), a.real ? a.im : mul_add(a.im, b, c.im), a.real};
}

KERNEL xnum x_square(xnum a) { return a.real ? x_real(mul(a.re, a.re)) : x_complex(c_square(as_complex(a))); }

KERNEL xnum x_reciprocal(xnum a) {
    return a.real ? x_real(reciprocal(a.re)) : x_complex(c_reciprocal(as_complex(a)));
}

/* The size of the larger part, for comparisons. */
INLINE vec x_size(xnum a) { return a.real ? vabs(value(a.re)) : vmax(vabs(value(a.re)), vabs(value(a.im))); }

INLINE mask x_is_zero(xnum a) { return is(x_size(a), 0); }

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

/* -1 below the real axis and 1 above it. On it, `on_axis`. */
INLINE vec x_side(xnum a, vec on_axis) {
    return a.real ? on_axis : blend(is(value(a.im), 0), on_axis, flip_sign(splat(1), value(a.im)));
}

/* ln a - c, for a tight a on this side of the axis, and a small multiple c of 1/2. */
KERNEL xnum x_log_minus(xnum a, vec side, double c) {
    if (a.real) return x_real(log_minus(a.re, c));
    return x_on_side(x_complex(c_log_minus((cnum){a.re, magnitude(a.im)}, c)), side);
}

/* A polynomial whose degree is known only at run time. A `small` one is so beside what it is added to. */
KERNEL xnum x_series(series s, xnum x, bool small) {
    xnum sum = x_like(x, constant(s.terms[s.count - 1]));
    sum = small ? x_coarse(sum) : x_carried(sum);
    for (int k = s.count - 2; k >= 0; k--) {
        sum = x_mul_add_real(sum, x, small ? coarse(constant(s.terms[k])) : constant(s.terms[k]));
    }
    return sum;
}

/* A polynomial from a list. EXTENDED meets it only at run time, where `polynomial` would be long. */
KERNEL xnum x_polynomial(series s, xnum x) {
    if (!x.real) return x_complex(c_polynomial(s, as_complex(x)));
    return EXTENDED ? x_series(s, x, true) : x_real(polynomial(s, x.re));
}
