/* These functions are real, and their derivatives have closed forms in polygamma and powers. Outside a
 * function's domain they are NaN. The careful method has nothing for them, so two words decline nothing. */
#pragma once

#include "gradients/quick/differences.h"

/* Scales a number to between 1 and 2 in size, unless it is 0 or not finite, and gives its exponent. */
INLINE vec split_off_exponent(vec *a) {
    vec exponent = blend(is_finite(*a) & ~is(*a, 0), exponent_of(vabs(*a)), splat(0));
    return *a = vscale(*a, -exponent), exponent;
}

/* c times the kth derivative of ln x, for x >= 0 and k >= 1. It leaves the range only if the result does. */
KERNEL vec times_log_derivative(vec c, int k, vec x) {
    const bool is_safe = all(is_between(x, 0x1p-30, 0x1p30) & is_between(vabs(c), 0x1p-100, 0x1p100));
    vec exponent = is_safe ? splat(0) : split_off_exponent(&c) - k * split_off_exponent(&x);
    vec r = 1 / x, result = c * r;
    for (int j = 1; j < k; j++) result *= -j * r;
    return is_safe ? result : blend(is(c, 0), splat(0), vscale(result, clamp(exponent, SCALE_LIMIT)));
}

/* (ln Gamma)^(k), or for k = 1 digamma_remainder. */
INLINE void apply_remainder_kernel(const batch *b, int k, double *points) {
    call c = call_on(WORKING_FORMAT, REAL, points, b->n);
    c.function = FUNCTION_digamma_remainder;
    k > 1 ? apply_kernel(b, k, points) : barnesg_internal_evaluate(&c);
}

/* Below 2^-64, a derivative is its pole alone, to all our digits. */
INLINE num off_pole(num x) { return coarse(choose(above(x.hi, 0x1p-64), x, number(0x1p-64))); }

/* With (ln x)^(k) written L(k), and S as in differences.h, the kth derivative of gammaln_remainder is
 *
 *     (ln Gamma)^(k)(x + 1) - L(k)/2 - L(k - 1)  =  -L(k) S(1/x^2) / x
 *
 * Less L(k)/2, that is the (k - 1)th of digamma_remainder. It is found as a multiple of L(k), so that only
 * the last product can leave the range. For k = 1, digamma_remainder(x) + L(1)/2 saves a logarithm. */
ROUTINE void stirling_derivatives(const batch *b, slot *out) {
    const int k = b->d->formula->sum.order + b->d->orders.in[0];
    const double extra = -0.5 * b->d->formula->sum.order, radius = POLYGAMMA_RADII[k - 1] + 2 * SINGLE;
    double found[BATCH_LENGTH];
    EACH_VECTOR (v)
        store_vector(WORKING_FORMAT, found, v, x_real(plus(off_pole(argument_at(b, 0, v).re), k > 1)));
    apply_remainder_kernel(b, k, found);
    EACH_VECTOR (v) {
        num given = argument_at(b, 0, v).re, x = off_pole(given), r = rough(1 / x.hi), scale = x;
        xnum far = x_plus(x_scale(x_series(POLYGAMMA_SERIES[k - 1], x_real(mul(r, r)), true), neg(r)), extra);
        /* 1 / L(k) is -(-x)^k / (k - 1)!, and L(k - 1) is -x L(k) / (k - 1). */
        for (int j = 1; j < k; j++) scale = mul(scale, mul(x, reciprocal(coarse(number(-j)))));
        num rest = k > 1 ? plus(mul(x, reciprocal(coarse(number(k - 1)))), extra - 0.5) : coarse(number(0.5));
        estimate near = from_kernel(k, found, v, is(splat(k > 1), 1));
        near = e_mul(near, with_error(x_real(scale), (k - 1) * OPERATION_ERROR * vabs(scale.hi)));
        near = e_add(near, rounded(x_real(rest), splat(0)));
        mask is_near = below(given.hi, radius), is_defined = at_least(given.hi, 0);
        vec g = times_log_derivative(blend(is_near, near.value.re.hi, value(far.re)), k, vabs(given.hi));
        mask is_right = EXTENDED ? all_lanes() : ~(is_near & is_defined) | is_trusted(b, near);
        hold(out + v, only_if(is_right, exactly(blend(is_defined, g, splat(NAN)))));
    }
}

INLINE num count_after(num k) { return choose(is_finite(k.hi), tight(plus(k, 1)), k); }

/* ln(mean / count) to a small relative error, for count > 0 and mean >= 0. */
KERNEL vec log_of_quotient(num mean, num count) {
    vec scale = exponent_of(count.hi), gap = exponent_of(mean.hi) - scale;
    gap = blend(above(vabs(gap), 1), gap, splat(0)); /* or its multiple of ln 2 could cancel the rest */
    xnum top = x_real(scaled_by(mean, -scale - gap)), bottom = x_real(scaled_by(count, -scale));
    vec found =
        value(mul_add(exact(gap), constant(LN2), log_ratio(top, bottom, x_tight(x_sub(top, bottom))).re));
    return blend(above(mean.hi, 0) & is_finite(mean.hi - count.hi), found, INFINITY * (mean.hi - count.hi));
}

/* poissonln is k ln(mean) - mean - ln Gamma(k + 1). Its slope in k would cancel near k = mean, so it is taken
 * as ln(mean / (k + 1)) - digamma_remainder(k + 1). */
ROUTINE void poisson_derivatives(const batch *b, slot *out) {
    const int in_k = b->d->orders.in[0], in_mean = b->d->orders.in[1];
    double found[BATCH_LENGTH];
    EACH_VECTOR (v) store_vector(WORKING_FORMAT, found, v, x_real(count_after(argument_at(b, 0, v).re)));
    if (!in_mean) apply_remainder_kernel(b, in_k, found);
    EACH_VECTOR (v) {
        num k = argument_at(b, 0, v).re, given = argument_at(b, 1, v).re, mean = magnitude(given);
        vec g = -load_vector(WORKING_FORMAT, found, v).re.hi;
        if (!in_k && in_mean == 1) {
            g = blend(is_finite(mean.hi), ((k.hi - mean.hi) + (k.lo - mean.lo)) / mean.hi, k.hi * 0 - 1);
            g = blend(is(k.hi, 0), splat(-1), g);
        } else if (in_mean) {
            g = times_log_derivative(in_k ? splat(in_k == 1) : k.hi, in_mean, mean.hi);
        } else if (in_k == 1) {
            g = blend(above(k.hi, -1), g + log_of_quotient(mean, count_after(k)), splat(NAN));
        }
        mask is_defined = at_least(given.hi, 0) & (at_least(k.hi, -1) | is(fraction(k.hi), 0));
        hold(out + v, exactly(blend(is_defined, g, splat(NAN))));
    }
}
