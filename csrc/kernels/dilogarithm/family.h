/* The dilogarithm. Each region maps z to where |ln(1 - z)| <= pi/3 (DLMF 25.12.4 and 25.12.6):
 *
 *   inner      Re z <= 1/2, |z| <= 1        D(-ln(1 - z))
 *   near one   Re z > 1/2, |1 - z| <= 1     pi^2/6 - ln z ln(1 - z) - D(-ln z)
 *   outer      elsewhere                    -pi^2/6 - ln(-z)^2 / 2 - D(ln(-z) - ln(1 - z))
 *
 * Near 0 the absolute error of ln(1 - z) would show, so the power series takes over.
 */
#pragma once

#include "kernels/dilogarithm/debye.h"
#include "kernels/huge.h"

#define is_usual is_usual_point
#define TAKES_POINTS
#define CORRECTLY_ROUNDS_FLOATS

/* Real floats are correctly rounded. Other worst errors found, in ulps or in eps of the modulus:
 *   dilog      float64    1.101 at -1.0000851219274094
 *   dilog      complex128 1.254 at 0.5001781050987788+0.8660256832953043j
 *   dilog      complex64  0.500 at 2.3841858e-07-6.8925497e-31j
 */

#define REGIONS_cdilog(REGION, ...)                                                                          \
    REGION(is_outer, cdilog_outer, COMMON, __VA_ARGS__)                                                      \
    REGION(is_not_finite_or_1, cdilog_special, RARE, __VA_ARGS__)                                            \
    REGION(is_huge, cdilog_huge, RARE, __VA_ARGS__)                                                          \
    REGION(is_near_0, cdilog_series, USUAL, __VA_ARGS__)                                                     \
    REGION(is_left_of_half, cdilog_inner, USUAL, __VA_ARGS__)                                                \
    REGION(everywhere, cdilog_near_one, USUAL, __VA_ARGS__)

#define REGIONS_dilog(REGION, ...)                                                                           \
    REGION(is_outer_real, dilog_outer, COMMON, __VA_ARGS__)                                                  \
    REGION(is_special_dilog, dilog_special, USUAL, __VA_ARGS__)                                              \
    REGION(is_huge, cdilog_huge, RARE, __VA_ARGS__)                                                          \
    REGION(is_near_0, dilog_series, USUAL, __VA_ARGS__)                                                      \
    REGION(is_left_of_half, dilog_inner, USUAL, __VA_ARGS__)                                                 \
    REGION(everywhere, dilog_near_one, USUAL, __VA_ARGS__)

KERNEL vec one_minus_x(point p) { return EXTENDED ? (1 - p.z.re.hi) - p.z.re.lo : 1 - p.z.re.hi; }
KERNEL mask is_left_of_half(point p) { return up_to(p.z.re.hi, 0.5); }
KERNEL mask is_outer_real(point p) { return below(p.z.re.hi, -1) & is_moderate(p); }
KERNEL mask is_not_finite_or_1(point p) {
    return is_not_finite(p) | (is(one_minus_x(p), 0) & is_on_axis(p) & is_moderate(p));
}

KERNEL mask is_special_dilog(point p) { return is_not_finite(p) | up_to(one_minus_x(p), 0); }

KERNEL mask is_outer(point p) {
    vec x = p.z.re.hi, y = p.z.im.hi, nearer = vmin(vabs(x), vabs(1 - x));
    return above(vfma(nearer, nearer, y * y), 1) & is_moderate(p);
}

KERNEL mask is_near_0(point p) { return is_within(p, 0, DILOG_RADIUS); }

/* Li2(-0) is -0, which the sum of the series would lose. */
KERNEL num keep_zero(point p, num f) {
    return choose(is(p.z.re.hi, 0) & is_on_axis(p), pair(p.z.re.hi, p.z.re.hi), f);
}

KERNEL result dilog_series(point p) {
    num x = p.z.re, u = coarse(x), f = mul_add(mul(u, u), polynomial(DILOG_TAIL, u), x);
    return scaled_result((cnum){keep_zero(p, f), number(0)}, p.offset_exponent);
}

KERNEL result dilog_inner(point p) { return real_result(debye(DEBYE_TAIL, neg(real_log(one_minus(p))))); }

KERNEL result dilog_near_one(point p) {
    num minus_log = tight(neg(real_log(p.z.re))), rest = sub(constant(ZETA_2), debye(DEBYE_TAIL, minus_log));
    return real_result(mul_add(minus_log, real_log(shift(neg(p.z.re), splat(1))), rest));
}

KERNEL result dilog_outer(point p) {
    num ln_minus_x = tight(real_log(neg(p.z.re))), w = sub(ln_minus_x, real_log(one_minus(p)));
    return real_result(
        neg(mul_add(half(ln_minus_x), ln_minus_x, add(constant(ZETA_2), debye(DEBYE_TAIL, w)))));
}

KERNEL result dilog_special(point p) {
    vec x = p.z.re.hi;
    mask at_one = is(one_minus_x(p), 0) & is_moderate(p);
    return real_result(choose(at_one, constant(ZETA_2), exact(pick(is(x, -INFINITY), -INFINITY, NAN))));
}

/* Left of the cut the imaginary part on the axis is +0, whatever sign the arithmetic gave it. */
KERNEL result real_off_cut(point p, cnum f) {
    return complex_result((cnum){f.re, choose(is_on_axis(p) & is(value(f.im), 0), number(0), f.im)});
}

KERNEL cnum log_of_minus(cnum z) { return c_conj(c_log((cnum){neg(z.re), z.im})); }
KERNEL cnum log_of_one_minus(cnum z) { return c_conj(c_log(c_mirror(1, z))); }

KERNEL result cdilog_series(point p) {
    cnum u = c_coarse(p.z), f = c_mul_add(c_square(u), c_polynomial(DILOG_TAIL, u), p.z);
    return scaled_result(real_off_cut(p, (cnum){keep_zero(p, f.re), f.im}).value, p.offset_exponent);
}

KERNEL result cdilog_inner(point p) {
    return real_off_cut(p, c_debye(DEBYE_TAIL, c_neg(log_of_one_minus(p.z))));
}

KERNEL result cdilog_near_one(point p) {
    cnum minus_log = c_tight(c_neg(c_log(p.z)));
    cnum rest = c_add_real(c_neg(c_debye(DEBYE_TAIL, minus_log)), constant(ZETA_2));
    cnum mirrored = {shift(neg(p.z.re), splat(1)), p.z.im};
    return real_off_cut(p, c_mul_add(minus_log, c_conj(c_small_log(mirrored, splat(0))), rest));
}

/* -pi^2/6 - ln(-z)^2 / 2. */
KERNEL cnum dilog_at_infinity(cnum ln_minus_z) {
    return c_add_real(c_times(c_square(c_tight(ln_minus_z)), splat(-0.5)), neg(constant(ZETA_2)));
}

KERNEL result cdilog_outer(point p) {
    cnum ln_minus_z = log_of_minus(p.z), w = c_sub(ln_minus_z, log_of_one_minus(p.z));
    return real_off_cut(p, c_sub(dilog_at_infinity(ln_minus_z), c_debye(DEBYE_TAIL, w)));
}

KERNEL result cdilog_huge(point p) {
    if (!EXTENDED) return retry_all();
    cnum scaled = log_of_minus(p.z);
    return real_off_cut(p, dilog_at_infinity((cnum){unscaled_log(p, scaled.re, 0), scaled.im}));
}

KERNEL result cdilog_special(point p) {
    mask along_axis = is(p.z.re.hi, -INFINITY) & is_finite(p.z.im.hi);
    cnum limit = {nan_where(has_nan(p), number(-INFINITY)),
                  nan_where(has_nan(p), exact(pick(along_axis, 0, INFINITY)))};
    return complex_result(c_choose(is_not_finite(p), limit, (cnum){constant(ZETA_2), number(0)}));
}
