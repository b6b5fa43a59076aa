/* The exponential, and the point of the unit circle at a given number of turns. */
#pragma once

#include "arith/polynomial.h"

/* e^x = power (1 + growth) 2^exponent. */
typedef struct {
    num power, growth;
    vec exponent;
} exponential;

/* For a tight |x| below 2100 (EXTENDED: 2^20). With x = (k / 16) ln 2 + r, row k mod 16 of EXP_TABLE holds
 * the fractional power of two. A `fine` growth keeps the second word of r. */
INLINE exponential exp_parts(num x, bool fine) {
    vec rounded = vfma(leading(x), splat(16 / LN2.hi), splat(ROUNDER)), k = rounded - ROUNDER;
    num r = mul_add_aligned(k, constant(MINUS_EXP_STEP), x), small = coarse(r);
    return (exponential){table_pair(EXP_TABLE, 2, 0, to_bits(rounded)),
                         mul_add(mul(small, small), polynomial(EXP_TAIL, small), fine ? tight(r) : small),
                         vfma(k - 7.5, splat(1.0 / 16), splat(ROUNDER)) - ROUNDER /* floor(k / 16) */};
}

/* e^x = result 2^exponent. */
KERNEL num exp_split(num x, vec *exponent) {
    exponential e = exp_parts(x, false);
    *exponent = e.exponent;
    return mul_add(EXTENDED ? e.power : exact(e.power.hi), e.growth, e.power);
}

/* e^x and e^x - 1, each to a small relative error, for x <= 0 with e^x in range. */
KERNEL num exp_and_excess(num x, num *excess) {
    exponential e = exp_parts(x, true);
    num power = times_two_to(e.power, e.exponent), growth = mul(power, e.growth);
    *excess = tight(add(plus(power, -1), growth));
    return tight(add(power, growth));
}

/* e^(2 pi i turns) = start (1 + step). */
typedef struct {
    cnum start, step;
} rotation;

/* For |turns| <= 1. Row k of CIRCLE_TABLE holds the value at k / 16. A `fine` step has two words. */
INLINE rotation circle_parts(num turns, bool fine) {
    const double to_sixteenths = ROUNDER / 16;
    vec rounded = leading(turns) + to_sixteenths;
    num rest = shift(turns, to_sixteenths - rounded);
    num theta = mul(fine ? tight(rest) : rest, constant(TWO_PI)), small = coarse(theta);
    num square = mul(small, small);
    return (rotation){
        {table_pair(CIRCLE_TABLE, 4, 0, to_bits(rounded)), table_pair(CIRCLE_TABLE, 4, 2, to_bits(rounded))},
        {mul(square, polynomial(COS_TAIL, square)),
         mul_add(mul(square, small), polynomial(SIN_TAIL, square), fine ? theta : small)}};
}

KERNEL cnum circle(num turns) {
    rotation r = circle_parts(turns, false);
    return c_mul_add(EXTENDED ? r.start : (cnum){exact(r.start.re.hi), exact(r.start.im.hi)}, r.step,
                     r.start);
}

/* The same to three more bits in DOUBLE, and with a small relative error in each part. */
KERNEL cnum fine_circle(num turns) {
    rotation r = circle_parts(turns, true);
    return c_tight(c_mul_add(r.start, r.step, r.start));
}

KERNEL vec fraction(vec a) { return a - vround(a); }

/* a minus a whole number, in [-1, 1], for any finite a. */
KERNEL num fractional_part(num a) {
    return SINGLE ? rough(fraction(a.hi)) : two_sum(fraction(a.hi), fraction(a.lo));
}
