/* ln Gamma and ln G at any finite point, unrounded. For real arguments they are ln |Gamma| and ln |G|. Beside
 * their zeros at 1, 2 and 3 the error is relative. At a pole they give the finite part, which is the limit
 * from the right without the multiple of ln(distance).
 *
 * Each lane takes its own method, so a vector costs what all its lanes' methods do. */
#pragma once

#include "kernels/estimates/periodic_part.h"
#include "kernels/estimates/phase.h"

/* The error of Stirling's formula: that of ln w times its factor, and that of the series. */
KERNEL vec stirling_error(which f, bool on_axis, vec size) {
    vec growth = f == GAMMA ? size : size * size;
    double series = on_axis ? AXIS_FAR_ERROR : f == GAMMA ? GAMMA_STIRLING_ERROR : BARNES_STIRLING_ERROR;
    return vfma(growth, splat(on_axis ? AXIS_GROWTH_ERROR : PLANE_GROWTH_ERROR), splat(series));
}

/* For x > 0. */
KERNEL estimate logarithm_by_pieces(which f, num x) {
    vec size = leading(x);
    mask far = at_least(size, PIECES_BELOW);
    vec error = stirling_error(f, true, size);
    num found = logarithm_on_axis(f, x);
    if (all(far)) return estimated(x_real(found), error);
    vec absolute = pick(below(size, LOW_PIECES_BELOW), LOW_PIECES_ERROR, PIECES_ERROR);
    vec share = splat(PIECES_RELATIVE_ERROR);
    if (f == BARNES) {
        absolute = blend(above(size, WIDE_PIECES_FROM), splat(WIDE_PIECES_ERROR), absolute);
        share = blend(above(size, DIP_FROM) & below(size, DIP_BELOW), splat(DIP_RELATIVE_ERROR), share);
    }
    vec relative = vabs(value(found)) * share;
    return estimated(x_real(found), blend(far, error, vmin(absolute, relative)));
}

/* On the axis. For x <= 0 it is reflected, by the formulas at the end of logarithms/reflection.h. */
ROUTINE void logarithm_on_real_line(which f, const point *p, estimate *found) {
    num x = place_of(p).re, t = received(p->offset);
    mask left = is_on_left(p);
    *found = logarithm_by_pieces(f, any(left) ? choose(left, tight(plus(neg(x), f == GAMMA ? 1 : 2)), x) : x);
    if (!any(left)) return;

    num terms[2], mirrored = value_of(*found).re, minus_n = neg(whole_part(x, t));
    find_log_sine(f, &p->offset, terms);
    num weight = f == GAMMA ? carried(number(1)) : plus(minus_n, 1);
    num re = mul_add(weight, received(terms[0]), add(mirrored, received(terms[1])));
    num passed = add(minus_n, exact(pick(below(t.hi, 0), 1, 0)));
    xnum reflected = x_real(re);
    if (!IS_REAL) reflected.im = f == GAMMA ? mul(passed, constant(PI)) : barnes_phase(passed);
    reflected = x_on_side(f == GAMMA ? x_neg(reflected) : reflected, p->side);
    vec error = blend(is(t.hi, 0), splat(0), leading(weight) * SINE_AXIS_ERROR) + found->error;
    if (!IS_REAL) error = at_least_rounding(error, vabs(leading(reflected.im)));
    *found = estimate_choose(left, estimated(reflected, error), *found);
}

/* Off the axis: the elementary terms, plus Stirling's series or the Pade remainder. Near the cut the periodic
 * part is added, and within STIRLING_FROM of the origin the rest is taken at the mirror image. */
ROUTINE void logarithm_in_plane(which f, const point *p, const mask *wanted, estimate *found) {
    cnum z = x_on_side(place_of(p), p->side);
    vec x = leading(z.re), size = x_size(z);
    mask left = *wanted & below(x, MIRROR_LINE) & below(leading(z.im), STIRLING_FROM);
    mask reflected = left & above(x, -STIRLING_FROM);
    cnum w = any(reflected) ? c_choose(reflected, c_tight(c_mirror(f == GAMMA ? 1 : 2, z)), z) : z;
    mask far = suits_stirling(w) | up_to(x, -STIRLING_FROM);
    cnum sum = x_zero();
    if (any(*wanted & far)) {
        cnum r = c_reciprocal(c_coarse(w));
        sum = c_mul_add(r, f == GAMMA ? c_polynomial(STIRLING_ODD, c_square(r)) : barnes_series(r), sum);
    }
    if (any(*wanted & ~far)) {
        cnum first = x_with_sign(one_over_12z(w), splat(f == GAMMA ? 1 : -1));
        sum = c_choose(far, sum, c_add(first, f == GAMMA ? gamma_remainder(w) : barnes_remainder(w)));
    }
    sum = c_add(f == GAMMA ? gamma_elementary(w) : barnes_elementary(w), sum);
    const cnum image = c_conj(sum);
    if (any(reflected))
        sum = c_choose(reflected, f == GAMMA ? gamma_reflection(z, image) : barnes_reflection(z, image), sum);
    vec error = stirling_error(f, false, size);
    vec fitted = pick(below(x_size(w), NEAR_PADE_BELOW), NEAR_PADE_ERROR,
                      f == GAMMA ? GAMMA_PADE_ERROR : BARNES_PADE_ERROR);
    if (!EXTENDED) error = blend(far, error, fitted);
    *found = estimated(x_on_side(sum, p->side), error);
    if (!any(left)) return;

    periodic_part part;
    find_periodic_part(f, p, &left, &part);
    xnum poles = x_received(part.logarithm);
    if (f == BARNES) poles = c_mul_add(c_plus(place_of(p), -1), poles, x_received(part.dilogarithm));

    /* For G, P is multiplied by |w - 1| < 3/2 size + 1, and L is added. */
    error = f == GAMMA ? part.error : part.error * vfma(size, splat(1.5), splat(1 + DILOGARITHM_SHARE));
    *found = estimate_choose(left, estimated(c_add(value_of(*found), poles), found->error + error), *found);
}

/* Within the disc of a Taylor series about 1, 2 or, for G, 3. */
INLINE mask is_in_disc_of_zero(which f, const point *p) {
    vec x = leading(p->w.re), t = leading(p->offset), y = leading(p->w.im);
    return above(x, 0.5) & below(x, f == GAMMA ? 2.5 : 3.5) &
           below(IS_REAL ? t * t : vfma(t, t, y * y), ZERO_RADIUS * ZERO_RADIUS);
}

/* f(n + d) / d, for a zero n of f. The table is chosen at run time, which keeps the code short. */
ROUTINE void find_quotient(which f, int n, const xnum *offset, xnum *found) {
    const series quotients[2][3] = {{GAMMA_ABOUT_1, GAMMA_ABOUT_2},
                                    {BARNES_ABOUT_1, BARNES_ABOUT_2, BARNES_ABOUT_3}};
    const series s = quotients[f][n - 1];
    xnum d = x_received(*offset);
    xnum sum = x_carried(x_series((series){.count = s.count - s.head, .terms = s.terms + s.head}, d, true));
    for (int k = s.head - 1; k >= 0; k--) sum = x_mul_add_real(sum, d, constant(s.terms[k]));
    *found = sum;
}

/* The Taylor series about the nearest of 0, 1, 2 and 3, in the `wanted` lanes. About 0 it is that about 1,
 * through Gamma(d) = Gamma(1 + d) / d and G(d) = G(1 + d) / Gamma(d). */
ROUTINE void logarithm_by_series(which f, const point *p, const mask *wanted, estimate *found) {
    xnum d = offset_at(p), quotient, other;
    for (int n = 0; n <= 3; n++) {
        mask here = *wanted & is(vround(leading(p->w.re)), n);
        if (!any(here)) continue;
        find_quotient(f, n ? n : 1, &d, &quotient);
        if (n == 0 && f == BARNES) {
            find_quotient(GAMMA, 1, &d, &other);
            quotient = x_sub(x_received(quotient), x_received(other));
        }
        xnum sum = x_mul(d, x_received(quotient));
        vec error = x_size(sum) * ZERO_SERIES_ERROR;
        if (!IS_REAL && n == 0) {
            cnum log_d = x_on_side(c_small_log(x_on_side(d, p->side), splat(0)), p->side);
            sum = c_add(sum, x_with_sign(log_d, splat(f == GAMMA ? -1 : 1))), error += OFFSET_LOG_ERROR;
        }
        *found = estimate_choose(here, estimated(sum, error), *found);
    }
}

/* From the value at w to that at the huge point w 2^k, where only the leading term shows. For Gamma it is
 * (value + w k ln 2) 2^k, and for G (value + w^2 k ln 2 / 2) 4^k. */
ROUTINE void raise_logarithm(which f, const point *p, const vec *k, estimate *found) {
    xnum w = place_of(p), weight = f == GAMMA ? w : x_times(x_square(w), splat(0.5));
    xnum sum = x_scale_add(weight, mul(exact(*k), constant(LN2)), value_of(*found));
    *found = estimate_choose(above(*k, 0), (estimate){sum, found->error, *k * (f == GAMMA ? 1 : 2)}, *found);
}

/* The pieces take w less the centre, which has lost digits if w was rounded and is this close to a zero. The
 * series takes the exact offset instead. */
#define LEAST_OFFSET_FOR_PIECES BY_PRECISION(0x1p-24, 0x1p-40, INFINITY)
#define ORIGIN_SQUARE (0.7 * ZERO_RADIUS) /* which lies inside the disc about 0 */

ROUTINE void find_logarithm(which f, const point *p, estimate *found) {
    vec size = x_size(place_of(p)), k = splat(0);
    bool huge = NEEDS_SCALING && any(above(size, LEADING_LIMIT));
    point lowered;
    if (huge) k = excess_bits(size), lowered = *p, lowered.w = x_scaled(place_of(p), -k), p = &lowered;

    mask on_axis = x_is_on_axis(p->w), by_zeros = is_in_disc_of_zero(f, p) & ~x_is_zero(offset_at(p));
    mask by_series = by_zeros & (~on_axis | below(vabs(p->offset.hi), LEAST_OFFSET_FOR_PIECES));
    by_series |= ~on_axis & below(x_size(place_of(p)), ORIGIN_SQUARE);
    mask in_plane = ~on_axis & ~by_series;
    *found = estimated(x_zero(), splat(0));
    if (any(on_axis & ~by_series)) logarithm_on_real_line(f, p, found);
    if (!IS_REAL && any(in_plane)) {
        estimate off_axis;
        logarithm_in_plane(f, p, &in_plane, &off_axis);
        keep_small_phase(f, 1, p, 0, &off_axis, NULL);
        *found = estimate_choose(in_plane, off_axis, *found);
    }
    if (any(by_series)) logarithm_by_series(f, p, &by_series, found);
    if (huge) raise_logarithm(f, p, &k, found);

    /* In the other precisions, the bounds so far are well above the rounding of any logarithm. */
    if (EXTENDED) found->error = at_least_rounding(found->error, x_size(value_of(*found)));

    /* Very near a zero the low words underflow, and the error is no longer relative. */
    if (NEEDS_SCALING) found->error += pick(by_zeros, UNDERFLOW_ERROR, 0);
}
