/* Real and complex logarithms, with an absolute error near 2^-44, 2^-66 or 2^-104 by precision. */
#pragma once

#include "arith/polynomial.h"

/* c + ln(1 + r), where ln(1 + r) = r - r^2/2 + r^3 LOG_TAIL(r) for |r| < 1/28, and c is 0 or the larger. */
KERNEL num plus_log_near_one(num c, num u) {
    if (SINGLE) return mul_add(mul(u, u), mul_add(u, polynomial(LOG_TAIL, u), number(-0.5)), add(c, u));
    /* The same in a third of the operations. A low word e of r adds e / (1 + r). The tail is ready last. */
    vec r = u.hi, minus_half_r = -0.5 * r, hi = vfma(minus_half_r, r, r), lo = vfma(minus_half_r, r, r - hi);
    if (has_lo(u)) lo = vfma(u.lo, vfma(r, r - 1, splat(1)), lo);
    num head = add_ordered(c, pair(hi, lo));
    return pair(head.hi, vfma(r * r * r, polynomial(LOG_TAIL, rough(r)).hi, head.lo));
}

/* x = 2^k m (1 + r), with m close to one of 1, 17/16, ..., 31/16. A row of LOG_TABLE holds two words of ln m,
 * then 2^1023/m, then a third word. */
typedef struct {
    vec k;
    uvec row;
    num r;
} reduced;

/* For a tight x in [2^-1000, 2^1000]. 1/m has so few bits that r is exact. */
INLINE reduced reduce_for_log(num x) {
    uvec rounded = to_bits(x.hi) + (UINT64_C(1) << 47), row = rounded >> 48;
    vec k = from_bits(rounded >> 52 | to_bits(splat(0x1p52))) - (0x1p52 + 1023 - exponent_in(x));
    vec factor = from_bits(to_bits(short_lookup(LOG_TABLE, 4, 2, row)) - (rounded & EXPONENT_BITS));
    vec r = vfma(x.hi, factor, splat(-1));
    if (EXTENDED) { /* r is 0, or a multiple of the low word's last place */
        vec low = x.lo * factor;
        num sum = fast_two_sum(r, low);
        return (reduced){k, row, rescale(pair(sum.hi, sum.lo + vfma(x.lo, factor, -low)), 0)};
    }
    return (reduced){k, row, has_lo(x) ? pair(r, x.lo * factor) : exact(r)};
}

/* The words lie on grids that make k ln 2 + ln m - c exact, so that only the last sum is rounded. */
INLINE num log_of_reduced(reduced x, double c) {
    vec k = RANGED && any(above(vabs(x.k), 1000)) ? splat(0) : x.k; /* or it has too many bits */
    vec first = vfma(k, splat(LN2_WORDS[0]), lookup(LOG_TABLE, 4, 0, x.row)) - c;
    if (SINGLE) return plus_log_near_one(rough(first), x.r);
    vec second = vfma(k, splat(LN2_WORDS[1]), lookup(LOG_TABLE, 4, 1, x.row));
    if (DOUBLE) return plus_log_near_one(pair(first, second), x.r);

    /* All but the last sum are made while the polynomial is. */
    num whole = two_sum(first, second);
    whole.lo += vfma(k, splat(LN2_WORDS[2]), lookup(LOG_TABLE, 4, 3, x.row));
    if (RANGED) whole = mul_add(exact(x.k - k), constant(LN2), whole);
    num bend = horner_step(polynomial(LOG_TAIL, x.r), x.r, number(-0.5), true);
    /* With c, the two may cancel, so neither is known to be the larger. */
    return add(whole, horner_step(bend, mul_term(x.r, x.r), x.r, true));
}

/* ln x - c, for a small multiple c of 1/2. */
KERNEL num log_minus(num x, double c) { return log_of_reduced(reduce_for_log(x), c); }

/* ln x to a small relative error, given x - 1 to the same. Both are tight. */
KERNEL num log_one_plus(num excess, num x) {
    reduced parts = reduce_for_log(x);
    parts.r = choose(below(vabs(value(excess)), 1.0 / 128), excess, parts.r);
    return log_of_reduced(parts, 0);
}

KERNEL num real_log(num x) { return log_minus(x, 0); }

#if SINGLE
/* ln x - c and 1/x, for a positive float x. With p the power of two that is within a factor sqrt 2 of x,
 * ln(x/p) is 2 atanh((x - p)/(x + p)). That takes one division, and no table, which AVX2 reads slowly. */
KERNEL num log_minus_and_inverse(vec x, double c, num *inverse) {
    uvec rounded = to_bits(x) + (to_bits(splat(2)) - to_bits(splat(ATANH_SEAM)));
    vec p = from_bits(rounded & EXPONENT_BITS), both = 1 / ((x + p) * x), s = (x - p) * x * both;
    vec k = from_bits(rounded >> 52 | to_bits(splat(0x1p52))) - (0x1p52 + 1023);
    *inverse = rough((x + p) * both);
    return rough(vfma(s, polynomial(LOG_BY_ATANH, rough(s * s)).hi, vfma(k, splat(LN2.hi), splat(-c))));
}
#endif

/* atan(a / b) - atan(c), where c is a multiple of 1/16 near a / b: then a - c b is exact. */
KERNEL num atan_from(vec c, vec a, vec b) {
    vec top = vfma(-c, b, a), bottom = vfma(c, a, b);
    num t = rough(top / bottom);
    if (!SINGLE) {
        vec inverse = 1 / bottom, quotient = top * inverse, bottom_lo = vfma(c, a, b - bottom);
        t = settle(quotient, vfma(-quotient, bottom_lo, vfma(-quotient, bottom, top)) * inverse);
    }
    num u = EXTENDED ? t : rough(t.hi), square = mul(u, u);
    return mul_add(mul(square, u), polynomial(ATAN_TAIL, square), t);
}

/* a / b + c, with the ratio up to 1/300 too small, in half the time of a division. Negating the bits of b
 * gives its inverse to a twentieth, and a step of Newton's method squares that error. */
INLINE vec rough_ratio_plus(vec a, vec b, double c) {
    vec inverse = from_bits(to_bits(splat(0x1.e6p1022)) - to_bits(b));
    return vfma(a * inverse, vfma(-b, inverse, splat(2)), splat(c));
}

/* The angle of x + iy in [0, pi], for y >= 0. */
KERNEL num angle(vec x, vec y) {
    const double to_sixteenths = ROUNDER / 16;
    vec a = vmin(vabs(x), y), b = vmax(vabs(x), y);
    vec rounded = vmin(rough_ratio_plus(a, b, to_sixteenths), splat(to_sixteenths + 15.0 / 16));
    num coarse_angle = table_pair(ATAN_TABLE, 2, 0, to_bits(rounded));
    num fine_angle = atan_from(rounded - to_sixteenths, a, b);

    /* The four octants have the angles theta, pi/2 - theta, pi/2 + theta and pi - theta. */
    mask steep = less(vabs(x), y);
    vec side = flip_sign(splat(1), x), sign = blend(steep, -side, side);
    vec right_angles = blend(steep, splat(1), 1 - side);
    if (EXTENDED) {
        num base = mul_add(exact(right_angles), constant(RIGHT_ANGLE), with_sign(coarse_angle, sign));
        return add_ordered(base, with_sign(fine_angle, sign));
    }
    vec base = vfma(sign, coarse_angle.hi, right_angles * RIGHT_ANGLE.hi); /* DOUBLE's grid makes it exact */
    vec hi = vfma(sign, fine_angle.hi, base);
    if (SINGLE) return rough(hi);
    vec lo = vfma(right_angles, splat(RIGHT_ANGLE.lo), vfma(sign, fine_angle.hi, base - hi));
    return pair(hi, vfma(sign, fine_angle.lo, vfma(sign, coarse_angle.lo, lo)));
}

/* The angle of a tight z with Im z >= 0, given |z|^2. */
KERNEL num argument(cnum z, num norm) {
    if (RANGED && (exponent_in(z.re) || exponent_in(z.im))) {
        num slope = mul(z.im, reciprocal(z.re));
        if (any(below(vabs(value(slope)), 0x1p-100)))
            return any(below(z.re.hi, 0)) ? add(constant(PI), slope) : slope;
        z = c_near_one(z);
    }
    vec x = z.re.hi, y = z.im.hi;
    num theta = angle(x, y);
    if (!has_lo(z.re) && !has_lo(z.im)) return theta;
    /* The low words turn z by Im(z.lo / z). */
    vec cross = has_lo(z.im) ? vfma(x, z.im.lo, -y * z.re.lo) : -y * z.re.lo;
    return add(theta, rough(cross * (1 / (RANGED ? vfma(x, x, y * y) : norm.hi))));
}

/* ln z - c for a tight z with Im z >= 0 and |z| in [2^-480, 2^500]. */
KERNEL cnum c_log_minus(cnum z, double c) {
    num norm = upper_norm(z);
    return (cnum){half(log_minus(norm, 2 * c)), argument(z, norm)};
}

KERNEL cnum c_log(cnum z) { return c_log_minus(z, 0); }

/* ln(x 2^scale) and ln(z 2^scale) for a number below 2 in size, however small. */
#define LIFT 600
#define LIFTED_BELOW 0x1p-400

KERNEL vec lift_of(vec size) { return pick(below(size, LIFTED_BELOW), LIFT, 0); }

KERNEL num small_log(num x, vec scale) {
    vec lift = lift_of(x.hi);
    return mul_add(exact(scale - lift), constant(LN2), real_log(times(x, power_of_two(lift))));
}

KERNEL cnum c_small_log(cnum z, vec scale) {
    vec lift = lift_of(vmax(vabs(z.re.hi), z.im.hi));
    cnum lifted = c_log(c_times(z, power_of_two(lift)));
    return (cnum){mul_add(exact(scale - lift), constant(LN2), lifted.re), lifted.im};
}
