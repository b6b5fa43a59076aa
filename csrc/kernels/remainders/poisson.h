/* poissonln(k, m) = k ln m - m - ln Gamma(k + 1). The count k is in->z, and the mean m is in->a.
 *
 *     0 <= k < 9/2                 as it stands
 *     large k, m within k/8        a series in (k - m)/(k + m), since k ln(k/m) would cancel against k - m
 *     any other k >= 9/2           Stirling's series, with ln m - ln(k + 1) taken first
 *     -1 < k < 0                   as it stands, but it has zeros, beside which it is retried
 *
 * The series is from C. Loader, "Fast and accurate computation of binomial probabilities" (2000). */
#pragma once

#include "kernels/remainders/stirling.h"

/* Near k = m the result is about -(ln 2 pi k)/2, and the logarithms' absolute errors are multiplied by k.
 * Below this k that costs an eighth of an ulp in DOUBLE, and a tenth of the bound of a 128-bit format. */
#define POISSON_SERIES_FROM (EXTENDED ? 32 : 4096)
#define POISSON_SERIES_REACH 0.125

/* DOUBLE shrinks a large count and its mean by this factor, so no term overflows unless the result does. */
#define POISSON_SHRINK (DOUBLE ? 0x1p-12 : 1)

/* For k < 0, ln Gamma(k + 1) has a relative error of up to 2^-56, or in SINGLE 2^-37. In a result that is
 * this share of it, that is half an ulp. */
#define POISSON_LEAST_SHARE (SINGLE ? 0x1p-12 : 0x1p-2)

INLINE mask has_plain_mean(const arguments *in) { return is_plain_positive(in->a.re); }

INLINE mask is_count_few(const arguments *in) {
    mask plain = EXTENDED && !RANGED ? ~is_stand_in(re_z(in)) : all_lanes();
    return at_least(re_z(in), 0) & below(re_z(in), MIRRORED_PIECES_BELOW - 1) & plain & has_plain_mean(in);
}

INLINE mask is_count_positive(const arguments *in) {
    return is_plain_positive(in->z.re) & has_plain_mean(in);
}

INLINE mask is_count_near_mean(const arguments *in) {
    vec k = in->z.re.hi, m = leading(times_two_to(in->a.re, splat(-exponent_in(in->z.re))));
    return at_least(re_z(in), POISSON_SERIES_FROM) & less(vabs(m - k), k * POISSON_SERIES_REACH) &
           is_count_positive(in);
}

INLINE mask is_above_minus_one(num k) { return above(leading(plus(k, 1)), 0); }

INLINE mask is_count_negative(const arguments *in) {
    return is_plain_positive(neg(in->z.re)) & is_above_minus_one(in->z.re) & has_plain_mean(in);
}

INLINE mask is_poisson_special(const arguments *in) {
    return ~(x_is_finite(in->z) & is_above_minus_one(in->z.re) & x_is_finite(in->a) & above(in->a.re.hi, 0));
}

/* reduce_for_log for every positive double, subnormal or next to overflow. */
INLINE reduced reduce_any_size(num x) {
    if (!DOUBLE) return reduce_for_log(x);
    mask small = below(x.hi, 1);
    reduced parts = reduce_for_log(times(x, pick(small, 0x1p100, 0x1p-100)));
    parts.k += pick(small, -100, 100);
    return parts;
}

/* ln Gamma(k + 1) by the pieces. The distance from a centre comes from k, so a tiny k keeps its digits. */
KERNEL num log_factorial_by_pieces(num k) {
    uvec piece = middle_piece(leading(k) + 1);
    vec centre = piece_centre(GAMMA_PIECES, piece) - 1;
    if (!EXTENDED && all(equal(k.hi, centre))) return piece_value(GAMMA_PIECES, piece);
    return piece_polynomial(GAMMA_PIECES, piece, shift(k, -centre));
}

KERNEL num poisson_as_it_stands(const arguments *in, num log_factorial) {
    num log_mean = log_of_reduced(reduce_any_size(in->a.re), 0);
    return mul_add(in->z.re, log_mean, neg(add(in->a.re, log_factorial)));
}

/* At k = 0 the result is -m, down to the last bits of a 128-bit m. */
KERNEL result poisson_few(const arguments *in) {
    result r = real_result(poisson_as_it_stands(in, log_factorial_by_pieces(in->z.re)));
    if (!EXTENDED) return r;
    num tail = in->a_tail.re;
    vec beside_words =
        vscale(tail.hi, clamp(splat(exponent_in(tail) - exponent_in(r.value.re)), SCALE_LIMIT));
    r.tail = blend(is(in->z.re.hi, 0), -beside_words, r.tail);
    return r;
}

KERNEL result poisson_negative(const arguments *in) {
    num k = in->z.re, x = plus(k, 1);
    num log_factorial =
        choose(below(leading(x), POLE_TERM_BELOW), gamma_axis_small(x), log_factorial_by_pieces(k));
    vec size = vabs(value(log_factorial));
    return unless_smaller(POISSON_LEAST_SHARE, size, x_real(poisson_as_it_stands(in, log_factorial)));
}

INLINE num shrunk(num a) { return DOUBLE ? times(a, splat(POISSON_SHRINK)) : a; }

/* With x = k + 1 and L = ln x - 1, it is k (ln m - L) - m - L/2 - gamma_far_rest(1/x). */
KERNEL result poisson_many(const arguments *in) {
    num k = in->z.re, m = in->a.re, x = plus(k, 1);
    reduced top = reduce_any_size(m), bottom = reduce_any_size(x);

    /* EXTENDED has no bits to spare for two large logarithms to cancel, so it takes x's binade from both. */
    vec binade = EXTENDED ? bottom.k : splat(0);
    top.k -= binade, bottom.k -= binade;
    num log_x = log_of_reduced(bottom, 1), gap = sub(log_of_reduced(top, 0), log_x);
    if (EXTENDED) log_x = mul_add(exact(binade), constant(LN2), log_x);

    num rest = add_ordered(half(log_x), gamma_far_rest(reciprocal(coarse(x))));
    num f = mul_add(shrunk(k), gap, neg(shrunk(add(m, rest))));
    return real_result(DOUBLE ? rough(value(f) / POISSON_SHRINK) : f);
}

/* It is -D - (ln 2 pi k)/2 - gammaln_remainder(k), whose terms have one sign. With v = (k - m)/(k + m),
 * D = k ln(k/m) - k + m = (k - m) v (1 + (v + v^2)(1/3 + v^2/5 + ...)). */
KERNEL result poisson_near_mean(const arguments *in) {
    num k = in->z.re, m = in->a.re, gap = DOUBLE ? exact(k.hi - m.hi) : sub(k, m);
    if (EXTENDED) gap = add(gap, sub(in->z_tail.re, in->a_tail.re));
    num v = mul(shrunk(gap), reciprocal(add(shrunk(k), shrunk(m)))), first = mul(gap, v);
    num square = series_square(v), bend = mul(add(coarse(v), square), polynomial(ATANH_TAIL, square));
    num rest = add_ordered(half(log_of_reduced(reduce_any_size(k), -1)), gamma_far_rest(inverse_of(k)));
    return real_result(neg(add(mul_add(first, bend, first), rest)));
}

KERNEL result poisson_special(const arguments *in) {
    vec k = re_z(in), m = in->a.re.hi;
    mask defined =
        is_above_minus_one(in->z.re) | is(k, INFINITY) | (is_finite(k) & is_whole(in->z, in->z_tail));
    vec at_no_mean =
        blend(is(k, 0), splat(0), pick(below(k, 0) & is_above_minus_one(in->z.re), INFINITY, -INFINITY));
    num f = exact(blend(is(m, 0), at_no_mean, splat(-INFINITY)));
    return singular_where(all_lanes(), real_result(nan_where(~(defined & at_least(m, 0)), f)));
}

static const region poissonln_usual[] = {REGION(is_count_few, poisson_few),
                                         REGION(is_count_near_mean, poisson_near_mean),
                                         REGION(is_count_positive, poisson_many)};
static const region poissonln_rare[] = {REGION(is_count_negative, poisson_negative),
                                        REGION(is_poisson_special, poisson_special)};
