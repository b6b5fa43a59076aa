/* Complex numbers made of two nums. */
#pragma once

#include "arith/num.h"

typedef struct {
    num re, im;
} cnum;

KERNEL cnum c_conj(cnum a) { return (cnum){a.re, neg(a.im)}; }
KERNEL cnum c_neg(cnum a) { return (cnum){neg(a.re), neg(a.im)}; }
KERNEL cnum c_times_i(cnum a) { return (cnum){neg(a.im), a.re}; }
KERNEL cnum c_times(cnum a, vec factor) { return (cnum){times(a.re, factor), times(a.im, factor)}; }
KERNEL cnum c_coarse(cnum a) { return (cnum){coarse(a.re), coarse(a.im)}; }
KERNEL cnum c_tight(cnum a) { return (cnum){tight(a.re), tight(a.im)}; }

KERNEL cnum c_choose(mask m, cnum yes, cnum no) {
    return (cnum){choose(m, yes.re, no.re), choose(m, yes.im, no.im)};
}

KERNEL cnum c_add(cnum a, cnum b) { return (cnum){add(a.re, b.re), add(a.im, b.im)}; }
KERNEL cnum c_sub(cnum a, cnum b) { return (cnum){sub(a.re, b.re), sub(a.im, b.im)}; }
KERNEL cnum c_add_real(cnum a, num b) { return (cnum){add(a.re, b), a.im}; }
KERNEL cnum c_add_imaginary(cnum a, num b) { return (cnum){a.re, add(a.im, b)}; }
KERNEL cnum c_plus(cnum a, double b) { return c_add_real(a, number(b)); }

/* c - conj(z): the reflection of z that stays in the upper half-plane. */
KERNEL cnum c_mirror(double c, cnum z) { return (cnum){plus(neg(z.re), c), z.im}; }

KERNEL cnum c_scale(cnum a, num b) { return (cnum){mul(a.re, b), mul(a.im, b)}; }

/* a b + c, for a real b. */
KERNEL cnum c_scale_add(cnum a, num b, cnum c) {
    return (cnum){mul_add(a.re, b, c.re), mul_add(a.im, b, c.im)};
}

KERNEL cnum c_mul(cnum a, cnum b) {
    return (cnum){mul_add(a.re, b.re, mul_term(neg(a.im), b.im)), mul_add(a.re, b.im, mul_term(a.im, b.re))};
}

/* a b + c. */
KERNEL cnum c_mul_add(cnum a, cnum b, cnum c) {
    return (cnum){mul_add(a.re, b.re, mul_add(neg(a.im), b.im, c.re)),
                  mul_add(a.re, b.im, mul_add(a.im, b.re, c.im))};
}

/* a b + c, for a real c. */
KERNEL cnum c_mul_add_real(cnum a, cnum b, num c) {
    return (cnum){mul_add(a.re, b.re, mul_add(neg(a.im), b.im, c)),
                  mul_add(a.re, b.im, mul_term(a.im, b.re))};
}

KERNEL cnum c_square(cnum a) {
    return (cnum){mul_add(a.re, a.re, neg(mul_term(a.im, a.im))), mul(times(a.re, splat(2)), a.im)};
}

/* z, or in RANGED a multiple of it by a power of two that has no exponents. */
KERNEL cnum c_near_one(cnum z) {
    align(&z.re, &z.im);
    return z;
}

/* |a|^2. */
KERNEL num c_norm(cnum a) { return mul_add(a.re, a.re, mul_term(a.im, a.im)); }

/* The squares of the larger and the smaller leading word of a z with Im z >= 0. Both lie on the grid of the
 * first's last place, so their difference is exact, and so is their sum. */
typedef struct {
    num large, small;
    vec sum;
} squares;

INLINE squares squares_of(cnum z) {
    vec x = vabs(z.re.hi), small = vmin(x, z.im.hi), large = vmax(x, z.im.hi), first = large * large;
    vec sum = vfma(small, small, first), minus_second = first - sum;
    return (squares){pair(first, vfma(large, large, -first)),
                     pair(-minus_second, vfma(small, small, minus_second)), sum};
}

/* c_norm in half the operations, for a tight z with Im z >= 0. */
KERNEL num upper_norm(cnum z) {
    if (SINGLE || RANGED) return c_norm(z);
    squares s = squares_of(z);
    vec lo = s.large.lo + s.small.lo;
    if (has_lo(z.re)) lo = vfma(z.re.hi + z.re.hi, z.re.lo, lo);
    if (has_lo(z.im)) lo = vfma(z.im.hi + z.im.hi, z.im.lo, lo);
    return settle(s.sum, lo);
}

/* z^2 / 2 in the same way. */
KERNEL cnum upper_half_square(cnum z) {
    if (SINGLE || RANGED) return (cnum){half(c_square(z).re), mul(z.re, z.im)};
    squares s = squares_of(z);
    vec factor = pick(less(vabs(z.re.hi), z.im.hi), -0.5, 0.5), lo = factor * (s.large.lo - s.small.lo);
    if (has_lo(z.re)) lo = vfma(z.re.hi, z.re.lo, lo);
    if (has_lo(z.im)) lo = vfma(-z.im.hi, z.im.lo, lo);
    return (cnum){settle(factor * (s.large.hi - s.small.hi), lo), mul(z.re, z.im)};
}

KERNEL cnum c_reciprocal(cnum a) { return c_scale(c_conj(a), reciprocal(c_norm(a))); }
