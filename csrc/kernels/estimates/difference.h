/* A first difference of ln Gamma or ln G between any two finite points, as values.h defines them.
 *
 *     far out, beside the step     the midpoint series, and near the cut the periodic part's own difference
 *     a short step                 quadrature
 *     a long one, or across the cut   subtraction, since little cancels
 *
 * The periodic part is in turn taken by quadrature or by subtraction. */
#pragma once

#include "kernels/estimates/midpoint.h"
#include "kernels/estimates/quadrature.h"
#include "kernels/estimates/values.h"

/* The midpoint series, at any size. A huge z and its step are divided by 2^k, which takes k ln 2 from the
 * logarithm in the series and divides the result by 2^k, or for G by 4^k. A tiny step is multiplied by
 * 2^stretch, and so is the result. */
KERNEL estimate smooth_difference(which f, const point *start, xnum a) {
    vec k = excess_bits(x_size(place_of(start))), stretch = missing_bits(x_size(a), k - 2 * LEADING_BITS);
    a = x_scaled(a, stretch - k);
    midpoint m = midpoint_of(f, 1, x_scaled(place_of(start), -k), a, a);
    vec side = blend(is_on_left(start), start->side, x_side(m.centre, splat(1)));
    xnum log_m = x_log_minus(IS_REAL ? x_real(magnitude(m.centre.re)) : m.centre, side, f == BARNES);
    if (NEEDS_SCALING) log_m.re = mul_add(exact(k), constant(LN2), log_m.re);
    xnum sum = midpoint_difference(f, 1, m, log_m);
    vec error = x_size(f == GAMMA && !EXTENDED ? a : sum) * MIDPOINT_ERROR;
    return (estimate){sum, error, k * (f == GAMMA ? 1 : 2) - stretch};
}

/* The difference of the periodic part. For G it is (w0 - 1)(P1 - P0) + a P1 + L1 - L0. */
KERNEL estimate periodic_by_subtraction(which f, const point ends[2], xnum a, mask wanted) {
    periodic_part parts[2];
    for (int i = 0; i < 2; i++) find_periodic_part(f, ends + i, &wanted, parts + i);
    xnum change = x_sub(x_received(parts[1].logarithm), x_received(parts[0].logarithm));
    vec error = parts[0].error + parts[1].error;
    if (f == GAMMA) return estimated(change, error);
    vec k = excess_bits(x_size(place_of(ends)));
    xnum weight = x_tight(x_plus(x_scaled(place_of(ends), -k), -1));
    xnum rest = x_mul_add(x_scaled(a, -k), x_received(parts[1].logarithm),
                          x_sub(x_received(parts[1].dilogarithm), x_received(parts[0].dilogarithm)));

    /* The factor 2 covers the modulus of w0 - 1 and the rest's errors, as |w0| is over 20 and six steps. */
    return (estimate){x_mul_add(weight, change, rest), 2 * error * x_size(weight), k};
}

/* By subtraction. Between two tiny points the difference depends on their ratio alone, while each logarithm
 * can be 100,000 times as large. EXTENDED has no digits to spare for that, so it first scales both points up
 * to TINY_ARGUMENT. */
KERNEL estimate difference_of_values(which f, const point ends[2]) {
    vec binade = vmax(x_binade(place_of(ends)), x_binade(place_of(ends + 1)));
    vec k = vmax(exponent_of(splat(TINY_ARGUMENT)) - binade, splat(0));
    estimate values[2];
    for (int i = 0; i < 2; i++)
        find_logarithm(f, EXTENDED ? (point[]){point_lifted(ends + i, k)} : ends + i, values + i);
    return estimate_less(values[1], values[0]);
}

/* Both ends are on the axis, with no pole between them. */
KERNEL mask is_between_two_poles(const point ends[2], xnum a) {
    vec from = leading(ends[0].offset), to = leading(ends[1].offset);
    vec passed = leading(a.re) + (from + pick(below(from, 0), 1, 0)) - (to + pick(below(to, 0), 1, 0));
    return x_is_on_axis(ends[0].w) & x_is_on_axis(ends[1].w) & below(vabs(passed), 0.5);
}

/* The step leads from the first end to the second. It is tight and `carried`. */
ROUTINE void find_difference(which f, const point ends[2], const xnum *step, estimate *found) {
    const xnum z = place_of(ends), a = x_received(*step);
    mask left = is_on_left(ends), crosses = IS_REAL ? no_lanes() : left & ~equal(ends[0].side, ends[1].side);
    mask distant = ~crosses & at_least(x_size(z), DISTANT_FROM) & at_least(size_ratio(z, a), DISTANT_RATIO);
    mask periodic = distant & left;
    if (!IS_REAL) periodic &= below(vmin(vabs(leading(z.im)), vabs(leading(ends[1].w.im))), DIFFERENCES_FROM);

    *found = estimated(x_zero(), splat(0));
    if (!all(distant & ~periodic)) {
        quadrature rule = quadrature_for(ends, a);
        rule.periodic = periodic;
        rule.wanted &= periodic | (~distant & ~crosses & below(x_size(z), 2 * DISTANT_FROM));
        if (any(~distant & ~rule.wanted)) *found = difference_of_values(f, ends);
        const mask subtracts = periodic & ~rule.wanted;
        if (any(subtracts))
            *found = estimate_choose(periodic, periodic_by_subtraction(f, ends, a, subtracts), *found);
        if (any(rule.wanted)) {
            estimate integral;
            integrate(f, ends, step, &rule, &integral);
            *found = estimate_choose(rule.wanted, integral, *found);
        }
    }
    if (!any(distant)) return;
    estimate smooth = smooth_difference(f, ends, a);
    if (any(periodic)) {
        estimate sum = estimate_sum(smooth, *found);
        if (!IS_REAL) sum.value.im = choose(is_between_two_poles(ends, a), number(0), sum.value.im);
        smooth = estimate_choose(periodic, sum, smooth);
    }
    *found = estimate_choose(distant, smooth, *found);
}
