/* The numbers of the careful method: complex, in two words, and with an exponent that never overflows. A
 * `tracked` one also knows how much has cancelled in it. */
#pragma once

#define PRECISION_RANGED
#define COMPACT

#include "arith/either.h"
#include "arith/exp.h"
#include "gradients/formulas/calls.h"

INLINE cnum c_number(double a) { return x_real(number(a)); }
INLINE num ranged(double hi, double lo) { return rescale(pair(hi, lo), 0); }
INLINE num two_to(int k) { return times_two_to(number(1), k); }
INLINE bool is_zero(cnum z) { return z.re.hi == 0 && z.im.hi == 0; }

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

/* The scale of a number is floor(log2) of its larger part. */
enum { SCALE_OF_ZERO = -100000000 };

ROUTINE int real_scale(num a) {
    return a.hi == 0 ? SCALE_OF_ZERO : (int)exponent_of(vabs(a.hi)) + a.exponent;
}
INLINE int higher(int a, int b) { return a > b ? a : b; }
INLINE int scale_of(cnum z) { return higher(real_scale(z.re), real_scale(z.im)); }

ROUTINE double to_double(num a) { return vscale(a.hi, clamp(a.exponent, SCALE_LIMIT)); }

/* `peak` is the scale of the largest term that went into the value. The error is 2^(peak - TRUE_BITS). */
typedef struct {
    cnum value;
    int peak;
} tracked;

/* Two words hold 106 bits, and the kernels lose a few. The bound of 1e-13 needs 44 bits. A loss of 50 leaves
 * a margin of 6 bits, because scales are rounded down and errors add up. */
enum { TRUE_BITS = 100, TOLERABLE_LOSS = 50 };

ROUTINE tracked with_peak(cnum value, int peak) { return (tracked){value, higher(peak, scale_of(value))}; }

/* A value in which nothing has cancelled. */
INLINE tracked intact(cnum value) { return with_peak(value, SCALE_OF_ZERO); }

INLINE int bits_lost(tracked a) { return a.peak - scale_of(a.value); }

ROUTINE tracked t_add(tracked a, tracked b) {
    return with_peak(c_add(a.value, b.value), higher(a.peak, b.peak));
}
ROUTINE tracked t_sub(tracked a, tracked b) { return t_add(a, (tracked){c_neg(b.value), b.peak}); }
ROUTINE tracked t_plus(tracked a, cnum b) { return t_add(a, intact(b)); }

ROUTINE tracked t_mul(tracked a, tracked b) {
    int peak = higher(a.peak + scale_of(b.value), b.peak + scale_of(a.value));
    return with_peak(product(a.value, b.value), higher(peak, a.peak + b.peak - TRUE_BITS));
}

ROUTINE tracked t_scale(tracked a, cnum factor) { return t_mul(a, intact(factor)); }
ROUTINE tracked t_times(tracked a, double factor) { return t_scale(a, c_number(factor)); }
