/* The numbers of the careful method: complex, in two words, and with an exponent that never overflows. */
#pragma once

#define PRECISION_RANGED
#define COMPACT

#include "arith/either.h"
#include "arith/exp.h"
#include "gradients/formula.h"

INLINE cnum c_number(double a) { return x_real(number(a)); }
INLINE num ranged(double hi, double lo) { return rescale(pair(hi, lo), 0); }
INLINE num two_to(int k) { return times_two_to(number(1), k); }
INLINE bool is_zero(cnum z) { return z.re.hi == 0 && z.im.hi == 0; }
INLINE double sign_of_power(int k) { return k % 2 ? -1 : 1; }

ROUTINE cnum product(cnum a, cnum b) {
    return a.im.hi == 0 && b.im.hi == 0 ? x_real(mul(a.re, b.re)) : c_mul(a, b);
}

ROUTINE cnum inverse(cnum z) { return z.im.hi == 0 ? x_real(reciprocal(z.re)) : c_reciprocal(z); }

ROUTINE cnum power(cnum z, int n) {
    cnum result = c_number(1);
    while (n--) result = product(result, z);
    return result;
}

ROUTINE cnum principal_log(cnum z) { return x_log_minus(z, flip_sign(1, z.im.hi), 0); }
ROUTINE cnum times_pi_i(cnum z) { return c_scale(c_times_i(z), constant(PI)); }

/* floor(log2) of the larger part. */
enum { SCALE_OF_ZERO = -100000000 };

ROUTINE int real_scale(num a) {
    return a.hi == 0 ? SCALE_OF_ZERO : (int)exponent_of(vabs(a.hi)) + a.exponent;
}
INLINE int larger(int a, int b) { return a > b ? a : b; }
INLINE int scale_of(cnum z) { return larger(real_scale(z.re), real_scale(z.im)); }

/* The nearest double. */
ROUTINE double rounded(num a) { return vscale(a.hi, clamp(a.exponent, SCALE_LIMIT)); }

/* whole + offset, so that a sum of arguments keeps its distance from a pole, however far out that lies. */
typedef struct {
    num whole;
    cnum offset; /* its real part is at most 1/2 in size */
    bool odd;    /* of the whole part, which may have lost its last digits */
} point;

ROUTINE point point_at(plain z) {
    double whole = vround(z.re);
    return (point){ranged(whole, 0), {ranged(z.re - whole, 0), ranged(z.im, 0)}, fraction(whole / 2) != 0};
}

ROUTINE point moved(point a, point b) {
    num offset = add_closely(a.offset.re, b.offset.re);
    double carry = vround(leading(offset));
    return (point){add_closely(add_closely(a.whole, b.whole), number(carry)),
                   {add_closely(offset, number(-carry)), add_closely(a.offset.im, b.offset.im)},
                   a.odd ^ b.odd ^ (carry != 0)};
}

INLINE point opposite(point a) { return (point){neg(a.whole), c_neg(a.offset), a.odd}; }

/* c - w. */
ROUTINE point mirrored(double c, point w) { return moved(opposite(w), point_at((plain){c, 0})); }

ROUTINE cnum position(point w) { return c_add_real(w.offset, w.whole); }

/* The poles 0, -1, -2, ... are the nearest whole numbers to these points. */
INLINE bool is_left(point w) { return w.whole.hi <= 0; }

/* A term that is on a pole is moved off it by so little that any power of the distance overflows. These are
 * the directions, 1 or -1, at the pole 0 and at the others. */
typedef struct {
    double zero, others;
} approach;

ROUTINE cnum offset_off_pole(point w, approach from) {
    if (!is_zero(w.offset)) return w.offset;
    return x_real(with_sign(two_to(-40000), w.whole.hi == 0 ? from.zero : from.others));
}

/* The arguments of a function. */
typedef struct {
    point x[MAX_ARGUMENTS];
    approach from;
} site;

ROUTINE point point_in(const site *s, linear_form f) {
    point w = point_at((plain){0, 0});
    bool first = true;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        point x = f.slope[k] < 0 ? opposite(s->x[k]) : s->x[k];
        for (int left = f.slope[k] < 0 ? -f.slope[k] : f.slope[k]; left; left--, first = false) {
            w = first ? x : moved(w, x);
        }
    }
    return f.constant == 0 ? w : moved(w, point_at((plain){f.constant, 0}));
}
