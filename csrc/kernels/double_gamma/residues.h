/* ln S_b(z) above the real axis, for a real b, by the residues of its integral.
 *
 * With u = z - Q/2, rho = large / small = 1/sigma, and q = e^(2 pi i u / large), it is
 *
 *     -(pi i/2) (u^2 - (rho + sigma)/12)
 *         + (i/2) (the sum of (-1)^m q^m / (m sin(pi m sigma)) and (-1)^k q^(k rho) / (k sin(pi k rho)))
 *
 * over m, k >= 1. Where k rho is near m both terms are large, and for a rational b^2 infinite, so each k is
 * taken together with its nearest m. Their sum is smooth in delta = k rho - m, and small. */
#pragma once

#include "kernels/periodic.h"
#include "kernels/region.h"

/* The least Im z, in large periods. Below it the terms are too many, and too large for one word. */
#define RESIDUES_FROM 0.375

INLINE vec small_period(const arguments *in) { return vmin(in->a.re.hi, 1 / in->a.re.hi); }

/* Beyond 2^16 large periods the shifts take over, so that every function gives NaN from as far out. */
INLINE mask has_few_residues(const arguments *in) {
    vec small = small_period(in);
    return x_is_on_axis(in->a) & at_least(im_z(in) * small, RESIDUES_FROM) &
           below(vabs(re_z(in)) * small, 0x1p16);
}

/* Term m falls off as q^(m - 1/2) at least, and is lost from q^(CONE_REACH / height) on. */
INLINE vec residues_needed(const arguments *in) { return vround(CONE_REACH / (im_z(in) * small_period(in))); }

/* pi / sin(pi t) - 1/t for |t| <= 1/2. */
KERNEL num cosecant_less_pole(num t) { return mul(t, polynomial(COSECANT_AXIS, mul(t, t))); }

/* The factor of i rho q^m / 2 pi. `unit` is u / large. */
KERNEL cnum residue(double m, num rho, num sigma, cnum unit) {
    vec k = vround(m * sigma.hi);
    mask paired = is(vround(k * rho.hi), m);
    num delta = tight(mul_add(exact(k), rho, number(-m))), share = coarse(reciprocal(number(m)));
    delta = choose(below(vabs(value(delta)), 0x1p-200), number(0x1p-200), delta);

    /* The term of m has 1/delta. That of k cancels it, and leaves 1/(m + delta). */
    num inverse = reciprocal(coarse(delta)), shifted = reciprocal(coarse(plus(delta, m)));
    num bend = cosecant_less_pole(mul(coarse(delta), sigma));
    num pole = coarse(choose(paired, shifted, inverse));
    cnum f = {mul(neg(share), mul_add(bend, sigma, pole)), coarse(number(0))};
    if (any(paired)) {
        cnum d = c_scale(unit, choose(paired, delta, number(0)));
        cnum growth = c_scale(c_neg(gap_at((cnum){fractional_part(d.re), d.im})), inverse);
        num own = cosecant_less_pole(coarse(delta)), whole = mul_add(own, delta, coarse(number(1)));
        cnum partner = c_scale(c_add_real(c_scale(growth, whole), own), shifted);
        f = c_coarse(c_choose(paired, c_add(f, partner), f));
    }
    vec sign = pick(is(fraction(0.5 * (k + m)), 0), 1, -1);
    return (cnum){with_sign(f.re, sign), with_sign(f.im, sign)};
}

KERNEL result sine_by_residues(const arguments *in) {
    num b = in->a.re, inverse = tight(reciprocal(b));
    mask is_large = at_least(b.hi, 1);
    num large = choose(is_large, b, inverse), small = choose(is_large, inverse, b);
    num rho = tight(mul(large, large)), sigma = tight(mul(small, small));
    cnum u = {tight(sub(in->z.re, half(add(b, inverse)))), in->z.im}, unit = c_scale(u, small);

    cnum q = c_coarse(q_at((cnum){fractional_part(unit.re), unit.im})), power = q;
    cnum sum = c_coarse(x_real(number(0)));
    vec count = residues_needed(in);
    for (double m = 1; any(at_least(count, m)); m++) {
        sum =
            c_coarse(c_choose(at_least(count, m), c_mul_add(power, residue(m, rho, sigma, unit), sum), sum));
        power = c_mul(power, q);
    }
    cnum square = c_add_real(c_square(u), mul(neg(add(rho, sigma)), constant(TWELFTH)));
    return x_result(c_times_i(
        c_scale_add(sum, mul(rho, constant(ONE_OVER_TWO_PI)), c_scale(square, neg(half(constant(PI)))))));
}
