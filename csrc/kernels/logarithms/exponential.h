/* Gamma, 1/Gamma and G from their unrounded logarithms, since an error there becomes a relative one here. */
#pragma once

#include "kernels/logarithms/reflection.h"
#include "kernels/logarithms/sign.h"

/* The exponential of this is out of range, even times the smallest sine. */
#define EXP_LIMIT (SINGLE ? 700 : DOUBLE ? 2100 : 40000)

/* One part of a logarithm as a tight num, which may be infinite. */
KERNEL num unscaled(num part, vec exponent) {
    if (!EXTENDED) return tight(part);
    return words_scaled(pair(part.hi, part.lo), clamp(exponent, SCALE_LIMIT));
}

/* At 1, 2, 3, ... a value of 1 or more is an integer. Rounding to it makes binary128 exact there, as far as
 * 30 digits go; the shorter formats get that from their own rounding. */
KERNEL num whole_at_integers(const arguments *in, num size, vec exponent) {
    mask whole =
        x_is_on_axis(in->z) & is(z_offset(in).re.hi, 0) & above(in->z.re.hi, 0) & below(exponent, 96);
    whole &= above(size.hi * power_of_two(clamp(exponent, 100)), 0.75);
    num scaled = times(size, power_of_two(exponent));
    vec hi = vround(scaled.hi), lo = vround((scaled.hi - hi) + scaled.lo);
    return choose(whole, times(fast_two_sum(hi, lo), power_of_two(-exponent)), size);
}

KERNEL num modulus(const arguments *in, result logarithm, vec *exponent) {
    num x = unscaled(logarithm.value.re, logarithm.exponent);
    vec hi = clamp(x.hi, EXP_LIMIT);
    num size = exp_split(pair(hi, blend(equal(hi, x.hi), x.lo, splat(0))), exponent);
    return EXTENDED ? whole_at_integers(in, size, *exponent) : size;
}

KERNEL result times_power_of_two(cnum f, vec exponent) {
    if (EXTENDED) return scaled_result(f, exponent);
    if (SINGLE) return complex_result(c_times(f, power_of_two(exponent)));
    return complex_result((cnum){exact(vscale(value(f.re), exponent)), exact(vscale(value(f.im), exponent))});
}

KERNEL result real_exponential(const arguments *in, result logarithm, vec sign) {
    vec exponent;
    num size = modulus(in, logarithm, &exponent);
    result f = times_power_of_two((cnum){times(size, sign), number(0)}, exponent);
    vec unsigned_f = vabs(f.value.re.hi);
    mask subnormal = below(unsigned_f, 0x1p-126);
    if (!SINGLE || !any(subnormal)) return f;

    /* Adding the least normal float to a subnormal one puts its midpoints where they are looked for. */
    return retry_where(subnormal & may_round_wrongly(unsigned_f + 0x1p-126), f);
}

/* A bound on the error of a large logarithm, relative to its size. */
#define LOG_ERROR (SINGLE ? 0x1p-32 : DOUBLE ? 0x1p-62 : 0x1p-102)

KERNEL num raised_to(vec least, mask where, num a) {
    return choose(where & less(vabs(value(a)), least), exact(flip_sign(least, value(a))), a);
}

/* e^(i phase). Where the modulus overflows, a part that is lost in the error of the phase may overflow too,
 * so it is raised to the size of that error rather than left at 0. */
KERNEL cnum direction(num phase, mask overflows) {
    num turns = fractional_part(mul(phase, constant(ONE_OVER_TWO_PI)));
    cnum unit = circle(choose(is_finite(phase.hi), turns, number(0)));
    if (!any(overflows)) return unit;
    vec error = vmin(vabs(phase.hi) * LOG_ERROR, splat(0.5));
    return (cnum){raised_to(error, overflows, unit.re), raised_to(error, overflows, unit.im)};
}

/* Twice the largest result, as a power of two. */
#define OVERFLOW_EXPONENT (SINGLE ? 129 : DOUBLE ? 1025 : 16385)

/* Where the phase of the logarithm is of no use, or lacks its multiple of pi. */
KERNEL mask has_sign(const arguments *in) { return x_is_on_axis(in->z) | is_near_cut(in); }

KERNEL result complex_exponential(const arguments *in, result logarithm, vec sign) {
    vec exponent;
    num size = modulus(in, logarithm, &exponent), phase = unscaled(logarithm.value.im, logarithm.exponent);

    /* Beside an enormous phase the real part can cancel, and an error near 1 in it would be fatal. */
    vec error = vabs(phase.hi) * LOG_ERROR;
    mask uncertain = EXTENDED ? no_lanes() : above(error, 1.0 / 16);
    if (any(uncertain)) uncertain &= less(vabs(value(logarithm.value.re)), 16 * error + EXP_LIMIT);
    cnum f = c_scale(direction(phase, at_least(exponent, OVERFLOW_EXPONENT)), tight(size));
    if (any(has_sign(in))) { /* size - size is +0, or NaN */
        f = c_choose(x_is_on_axis(in->z), (cnum){times(size, sign), exact(value(size) - value(size))},
                     c_times(f, blend(is_near_cut(in), sign, splat(1))));
    }
    return retry_where(uncertain, times_power_of_two(f, exponent));
}

INLINE result negated(result logarithm) {
    logarithm.value = c_neg(logarithm.value);
    return logarithm;
}

INLINE bool all_positive(const arguments *in) { return all(above(in->z.re.hi, 0)); }

#if IS_REAL
KERNEL result gamma_from_log(const arguments *in, result logarithm) {
    vec sign =
        all_positive(in) ? splat(1) : blend(is_regular(in), gamma_sign(in), gammasgn_special(in).value.re.hi);
    return real_exponential(in, logarithm, sign);
}

/* G(x) and 1/Gamma(x) are x near 0, which gives their zero there a sign. */
KERNEL vec entire_sign(const arguments *in, vec elsewhere) {
    return blend(is_pole(in), blend(is(re_z(in), 0), flip_sign(splat(1), re_z(in)), splat(1)), elsewhere);
}

KERNEL result barnesg_from_log(const arguments *in, result logarithm) {
    return real_exponential(in, logarithm, all_positive(in) ? splat(1) : entire_sign(in, barnes_sign(in)));
}

KERNEL result rgamma_from_log(const arguments *in, result logarithm) {
    vec sign = all_positive(in)
                   ? splat(1)
                   : blend(is(in->z.re.hi, -INFINITY), splat(NAN), entire_sign(in, gamma_sign(in)));
    return real_exponential(in, negated(logarithm), sign);
}
#else
KERNEL result gamma_from_log(const arguments *in, result logarithm) {
    vec sign = any(has_sign(in)) ? blend(is_pole(in), splat(1), gamma_sign(in)) : splat(1);
    return complex_exponential(in, logarithm, sign);
}

KERNEL result rgamma_from_log(const arguments *in, result log) { return gamma_from_log(in, negated(log)); }

KERNEL result barnesg_from_log(const arguments *in, result logarithm) {
    vec sign = any(has_sign(in)) ? blend(is_pole(in), splat(1), barnes_sign(in)) : splat(1);
    return complex_exponential(in, logarithm, sign);
}
#endif
