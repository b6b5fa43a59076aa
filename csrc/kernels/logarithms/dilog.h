/* The dilogarithm. Each region maps z to where |ln(1 - z)| <= pi/3 (DLMF 25.12.4 and 25.12.6):
 *
 *   inner      Re z <= 1/2, |z| <= 1        D(-ln(1 - z))
 *   near one   Re z > 1/2, |1 - z| <= 1     pi^2/6 - ln z ln(1 - z) - D(-ln z)
 *   outer      elsewhere                    -pi^2/6 - ln(-z)^2 / 2 - D(ln(-z) - ln(1 - z))
 *
 * Near 0 the absolute error of ln(1 - z) would show, so the power series takes over. */
#pragma once

#include "kernels/logarithms/debye.h"
#include "kernels/logarithms/huge.h"
#include "kernels/logarithms/split.h"

INLINE vec one_minus_x(const arguments *in) {
    return EXTENDED ? (1 - in->z.re.hi) - in->z.re.lo : 1 - in->z.re.hi;
}

INLINE mask is_outer(const arguments *in) {
    vec x = re_z(in), y = im_z(in), nearer = vmin(vabs(x), vabs(1 - x));
    return (IS_REAL ? below(x, -1) : above(vfma(nearer, nearer, y * y), 1)) & is_moderate(in);
}

INLINE mask is_near_0(const arguments *in) { return is_within(in, 0, DILOG_RADIUS); }
INLINE mask is_inner(const arguments *in) { return up_to(re_z(in), 0.5) & is_moderate(in); }

/* Not finite, or 1, or a real argument on the cut. */
INLINE mask is_special_dilog(const arguments *in) {
    mask at_one = is(one_minus_x(in), 0) & x_is_on_axis(in->z) & is_moderate(in);
    return ~x_is_finite(in->z) | (IS_REAL ? up_to(one_minus_x(in), 0) : at_one);
}

INLINE mask is_near_one(const arguments *in) { return is_moderate(in) & ~is_special_dilog(in); }

/* Li2(-0) is -0, which the sum of the series would lose. */
KERNEL num keep_zero(const arguments *in, num f) {
    return choose(is(in->z.re.hi, 0) & x_is_on_axis(in->z), pair(in->z.re.hi, in->z.re.hi), f);
}

KERNEL result dilog_series(const arguments *in) {
    num x = in->z.re, u = coarse(x), f = mul_add(mul(u, u), polynomial(DILOG_TAIL, u), x);
    return scaled_result((cnum){keep_zero(in, f), number(0)}, in->scale.offset_exponent);
}

KERNEL result dilog_inner(const arguments *in) {
    return real_result(debye(DEBYE_TAIL, neg(real_log(one_minus(in)))));
}

KERNEL result dilog_near_one(const arguments *in) {
    num minus_log = tight(neg(real_log(in->z.re))),
        rest = sub(constant(ZETA_2), debye(DEBYE_TAIL, minus_log));
    return real_result(mul_add(minus_log, real_log(shift(neg(in->z.re), splat(1))), rest));
}

KERNEL result dilog_outer(const arguments *in) {
    num ln_minus_x = tight(real_log(neg(in->z.re))), w = sub(ln_minus_x, real_log(one_minus(in)));
    return real_result(
        neg(mul_add(half(ln_minus_x), ln_minus_x, add(constant(ZETA_2), debye(DEBYE_TAIL, w)))));
}

KERNEL result dilog_special(const arguments *in) {
    vec x = in->z.re.hi;
    mask at_one = is(one_minus_x(in), 0) & is_moderate(in);
    return real_result(choose(at_one, constant(ZETA_2), exact(pick(is(x, -INFINITY), -INFINITY, NAN))));
}

/* Left of the cut the imaginary part on the axis is +0, whatever sign the arithmetic gave it. */
KERNEL result real_off_cut(const arguments *in, cnum f) {
    return complex_result((cnum){f.re, choose(x_is_on_axis(in->z) & is(value(f.im), 0), number(0), f.im)});
}

KERNEL cnum log_of_minus(cnum z) { return c_conj(c_log((cnum){neg(z.re), z.im})); }
KERNEL cnum log_of_one_minus(cnum z) { return c_conj(c_log(c_mirror(1, z))); }

KERNEL result cdilog_series(const arguments *in) {
    cnum u = c_coarse(in->z), f = c_mul_add(c_square(u), c_polynomial(DILOG_TAIL, u), in->z);
    f.re = keep_zero(in, f.re);
    return scaled_result(real_off_cut(in, f).value, in->scale.offset_exponent);
}

KERNEL result cdilog_inner(const arguments *in) {
    return real_off_cut(in, c_debye(DEBYE_TAIL, c_neg(log_of_one_minus(in->z))));
}

KERNEL result cdilog_near_one(const arguments *in) {
    cnum minus_log = c_tight(c_neg(c_log(in->z)));
    cnum rest = c_add_real(c_neg(c_debye(DEBYE_TAIL, minus_log)), constant(ZETA_2));
    cnum mirrored = {shift(neg(in->z.re), splat(1)), in->z.im};
    return real_off_cut(in, c_mul_add(minus_log, c_conj(c_small_log(mirrored, splat(0))), rest));
}

/* -pi^2/6 - ln(-z)^2 / 2. */
KERNEL cnum dilog_at_infinity(cnum ln_minus_z) {
    return c_add_real(c_times(c_square(c_tight(ln_minus_z)), splat(-0.5)), neg(constant(ZETA_2)));
}

KERNEL result cdilog_outer(const arguments *in) {
    cnum ln_minus_z = log_of_minus(in->z), w = c_sub(ln_minus_z, log_of_one_minus(in->z));
    return real_off_cut(in, c_sub(dilog_at_infinity(ln_minus_z), c_debye(DEBYE_TAIL, w)));
}

KERNEL result cdilog_huge(const arguments *in) {
    if (!EXTENDED) return retry_all();
    cnum scaled = log_of_minus(in->z);
    return real_off_cut(in, dilog_at_infinity((cnum){unscaled_log(in, scaled.re, 0), scaled.im}));
}

KERNEL result cdilog_special(const arguments *in) {
    mask along_axis = is(in->z.re.hi, -INFINITY) & is_finite(in->z.im.hi);
    cnum limit = {nan_where(x_is_nan(in->z), number(-INFINITY)),
                  nan_where(x_is_nan(in->z), exact(pick(along_axis, 0, INFINITY)))};
    return complex_result(c_choose(~x_is_finite(in->z), limit, (cnum){constant(ZETA_2), number(0)}));
}

static const region dilog_usual[] = {
    REGION(is_outer, IS_REAL ? dilog_outer : cdilog_outer),
    REGION(is_near_0, IS_REAL ? dilog_series : cdilog_series),
    REGION(is_inner, IS_REAL ? dilog_inner : cdilog_inner),
    REGION(is_near_one, IS_REAL ? dilog_near_one : cdilog_near_one),
};
static const region dilog_rare[] = {REGION(is_special_dilog, IS_REAL ? dilog_special : cdilog_special),
                                    REGION(is_huge, cdilog_huge)};
