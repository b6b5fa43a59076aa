/* L(z), the derivative at s = 0 of the sum of (z + m large + n small)^-s over m, n >= 0.
 *
 * With w = z / small, u = z - (large + small)/2, and a_k the coefficient of t^2k in the product of
 * (period t/2) / sinh(period t/2) over both periods:
 *
 *     L(z) = L(z + large) + ln Gamma(w) + (w - 1/2) ln small - ln(2 pi)/2
 *     large small L(z) ~ u^2 (3/4 - ln(u)/2) - a_1 ln u + the sum over k >= 2 of a_k (2k - 3)! u^(2 - 2k)
 *
 * The first is applied until z is CONE_REACH large periods from the singularities. The terms are hundreds of
 * times the result, so the log-gammas are used unrounded, at arguments of two words. */
#pragma once

#include "kernels/double_gamma/memo.h"
#include "kernels/double_gamma/offset.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/periodic.h"
#include "kernels/shared/axis.h"

KERNEL xnum cone_series(const struct memo *m, xnum z, vec side) {
    xnum u = x_tight(x_sub(z, x_times(KEPT(periods.sum), splat(0.5))));
    xnum log_u = x_log_minus(u, x_side(u, side), 1.5), first = KEPT(first_coefficient);
    xnum factor = x_tight(x_add(x_times(x_square(u), splat(0.5)), first));
    xnum f = x_mul(x_mul_add(factor, log_u, x_scale(first, number(1.5))), x_neg(KEPT(product_inverse)));

    xnum square = x_square(x_mul(KEPT(periods.large), x_reciprocal(x_coarse(u))));
    xnum sum = from_small_term(m->coefficients + CONE_TERMS - 1);
    for (int k = CONE_TERMS - 2; k >= 2; k--)
        sum = x_mul_add(sum, square, from_small_term(m->coefficients + k));
    return x_mul_add(x_mul(sum, square), KEPT(periods.ratio), f);
}

/* A value, and the lanes that are on a singularity. There the value lacks the infinite term, and has the
 * phase of the limit from larger w. */
typedef struct {
    xnum value;
    mask singular;
} evaluated;

/* ln Gamma(w) for the k-th shift. Within 1/2 of the imaginary axis it is ln Gamma(w + 1) - ln w, whose phase
 * has no multiples of pi to drown a complex step. Further left it is reflected. */
KERNEL evaluated shifted_loggamma(const struct memo *m, spot at, vec k, xnum w, vec side) {
    mask left = below(leading(w.re), 0.5), singular = no_lanes();
    vec exponent = splat(0);
    xnum f;
    if (IS_REAL) {
        if (any(left)) {
            scaled d = offset_from_pole(&m->periods, at, k, splat(0), left);
            singular = left & x_is_zero(d.value), exponent = d.exponent;
            w = x_choose(singular, x_real(number(1)), x_choose(left, d.value, w));
        }
        f = x_real(logarithm_on_axis(GAMMA, w.re));
    } else {
        vec own_side = x_side(w, side);
        cnum upper = {w.re, magnitude(w.im)};
        vec n = vround(-leading(w.re));
        mask reflected = above(n, 0);
        num moved = tight(plus(with_sign(w.re, pick(reflected, -1, 1)), 1));
        f = loggamma_in_half_plane((cnum){choose(left, moved, w.re), upper.im});
        if (any(left)) {
            scaled offset = offset_from_pole(&m->periods, at, k, n, left);
            singular = left & x_is_zero(offset.value), exponent = offset.exponent;
            own_side = blend(left, x_side(offset.value, side), own_side);
            xnum d = {offset_from_integer(offset.value.re, number(0)), magnitude(offset.value.im)};
            cnum gap = c_choose(singular, x_real(number(1)), (cnum){offset.value.re, d.im});
            if (any(reflected)) {
                /* d is 0 on a pole, and beyond 2^106, where poles are too dense to miss, but weak. */
                cnum far = c_choose(x_is_zero(d), (cnum){number(0), number(-1)}, one_minus_q(period_at(d)));
                gap = c_choose(reflected, far, gap);
                f = c_choose(reflected, gamma_reflection(upper, c_conj(f)), f);
            }
            f = c_choose(left, c_sub(f, x_log_minus(gap, gap.im.hi, 0)), f);
        }
        f = x_on_side(f, own_side);
    }

    /* So near a pole, ln Gamma is -ln(offset) plus a constant. */
    mask tiny = NEEDS_SCALING ? below(exponent, 0) : no_lanes();
    if (NEEDS_SCALING && any(tiny)) f.re = choose(tiny, mul_add(exact(-exponent), constant(LN2), f.re), f.re);
    return (evaluated){f, singular};
}

/* The rounding error of sum = total + term (Kahan, 1965). Only EXTENDED needs it: it has no bits to spare,
 * and in a wide cone the sum is thousands of times the result. */
KERNEL xnum lost_in_sum(xnum total, xnum term, xnum sum) {
    return x_add((xnum){add_closely(total.re, neg(sum.re)), add_closely(total.im, neg(sum.im))}, term);
}

/* A shift takes fifty times as long in RANGED, so that allows as many times fewer, unless the parameter is
 * one for which the bound is promised: a ratio of the periods up to 1e4, at an angle up to 3. */
KERNEL double most_shifts(xnum ratio) {
    mask outside = above(x_size(ratio), 1.001e4) | less(vabs(value(ratio.im)), -0.142 * value(ratio.re));
    return RANGED && any(outside) ? 2000 : 100000;
}

/* A mirror image on the cut is below it. A point that needs too many shifts gets NaN. */
KERNEL evaluated log_double_gamma(const struct memo *m, spot at) {
    xnum ratio = KEPT(periods.ratio);
    periods p = {.large_inverse = KEPT(periods.large_inverse), .sum = KEPT(periods.sum), .ratio = ratio};
    xnum z = position(&p, at);
    vec side = splat(at.mirrored ? -1 : 1), shifts = shifts_to_reach(&p, z);
    mask too_far = ~up_to(shifts, most_shifts(ratio));
    shifts = blend(too_far, splat(0), shifts);
    xnum start = x_tight(x_mul(z, KEPT(periods.small_inverse)));

    xnum mean = x_tight(x_scale_add(ratio, exact(0.5 * (shifts - 1)), x_plus(start, -0.5)));
    xnum each = x_mul_add_real(mean, KEPT(log_small), neg(half(constant(LN_TWO_PI))));
    xnum end = x_tight(x_scale_add(KEPT(periods.large), exact(shifts), z));
    evaluated f = {x_scale_add(x_tight(each), exact(shifts), cone_series(m, end, side)), no_lanes()};

    xnum lost = x_real(number(0));
    for (double k = 0; any(above(shifts, k)); k++) {
        mask wanted = above(shifts, k);
        xnum w =
            x_choose(wanted, x_tight(x_scale_add(ratio, number(k), start)), x_real(number(STIRLING_FROM)));
        evaluated term = shifted_loggamma(m, at, splat(k), w, side);
        xnum sum = x_tight(x_add(f.value, term.value));
        if (EXTENDED) lost = x_choose(wanted, x_add(lost, lost_in_sum(f.value, term.value, sum)), lost);
        f.value = x_choose(wanted, sum, f.value), f.singular |= term.singular;
    }
    if (EXTENDED) f.value = x_add(f.value, lost);
    f.value = (xnum){nan_where(too_far, f.value.re), nan_where(too_far, f.value.im)};
    return f;
}

ROUTINE void find_double_gamma(const struct memo *m, const xnum *z, bool mirrored, evaluated *f) {
    *f = log_double_gamma(m, (spot){x_received(*z), mirrored});
}

INLINE evaluated evaluate_at(const struct memo *m, xnum z, bool mirrored) {
    evaluated f;
    find_double_gamma(m, (xnum[]){x_carried(z)}, mirrored, &f);
    return (evaluated){x_received(f.value), f.singular};
}
