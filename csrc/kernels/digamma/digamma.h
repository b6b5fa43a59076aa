/* psi and G'/G = (z - 1) psi(z) - z + (1 + ln 2 pi)/2.
 *
 * On the real axis each has pieces of its own, with the seams of the logarithms, and is reflected for x < 0.
 * In the plane G'/G is made from the unrounded psi:
 *
 *     x or y >= STIRLING_FROM     Stirling's series
 *     x <= -STIRLING_FROM         the same at 1 - z, less pi cot(pi z)
 *     the rest                    psi(z) = psi(z + 1) - 1/z, up to the series
 *
 * Beyond 2^200, or within 2^-200 of a pole, doubles take the leading terms and wider formats go to RANGED. */
#pragma once

#include "kernels/digamma/domain.h"
#include "kernels/periodic.h"
#include "kernels/shared/psi.h"
#include "kernels/shared/scaled.h"

INLINE mask is_tame(const arguments *in) { return is_clear(in, LEADING_LIMIT); }
INLINE mask is_tame_from(double least, const arguments *in) {
    return is_between(re_z(in), least, RANGED ? INFINITY : LEADING_LIMIT);
}
INLINE mask is_in_pieces(const arguments *in) { return is_tame_from(POLE_TERM_BELOW, in); }
INLINE mask is_positive(const arguments *in) {
    return above(re_z(in), 0) & fits_within(in->z, LEADING_LIMIT);
}
INLINE mask is_within_shifts(const arguments *in) { return above(re_z(in), -STIRLING_FROM) & is_tame(in); }
INLINE mask has_far_mirror_in_half(const arguments *in) {
    return up_to(re_z(in), 1 - MIRRORED_PIECES_BELOW) & is_tame(in);
}
INLINE mask has_far_mirror_in_one(const arguments *in) {
    return up_to(re_z(in), 2 - MIRRORED_PIECES_BELOW) & is_tame(in);
}

INLINE mask is_far_on_axis(const arguments *in) { return is_tame_from(PIECES_BELOW, in); }

INLINE mask is_far_in_plane(const arguments *in) {
    return at_least(vmax(re_z(in), im_z(in)), STIRLING_FROM) & fits_within(in->z, LEADING_LIMIT);
}

INLINE vec shifts_to_stirling(const arguments *in) { return STIRLING_FROM + 1 - re_z(in); }

KERNEL result psi_special(const arguments *in) {
    const double inf = INFINITY;
    result r = special_value(in, (limits){-inf, inf, NAN, {inf, 0}, {inf, 1}, {NAN, NAN}});
    r.value.im = choose(is(r.value.im.hi, 1), half(constant(PI)), r.value.im);
    return r;
}

KERNEL result slope_special(const arguments *in) {
    const double inf = INFINITY;
    return special_value(in, (limits){inf, -inf, NAN, {inf, inf}, {-inf, inf}, {-inf, -inf}});
}

/* The real axis. */

KERNEL result psi_far(const arguments *in) { return real_result(psi_axis_far(in->z.re)); }
KERNEL result psi_middle(const arguments *in) { return real_result(psi_axis_middle(in->z.re)); }
KERNEL result slope_far(const arguments *in) { return real_result(slope_axis_far(in->z.re)); }
KERNEL result slope_middle(const arguments *in) { return real_result(slope_axis_middle(in->z.re)); }
KERNEL result psi_small(const arguments *in) { return real_result(psi_axis_small(in->z.re)); }
KERNEL result slope_small(const arguments *in) { return real_result(slope_axis_small(in->z.re)); }

/* The cotangent and the mirrored value have absolute errors of up to 2^-59, or in SINGLE 2^-35. That is a
 * quarter of an ulp of a result of this size, so a smaller one is retried. */
#define AXIS_SHARE (SINGLE ? 0x1p-9 : 0x1p-4)

/* psi(x) = psi(1 - x) - pi cot(pi x). */
KERNEL result psi_negative(const arguments *in, num mirrored) {
    return unless_smaller(AXIS_SHARE, splat(1), x_real(sub(mirrored, cotangent(z_offset(in).re))));
}

/* G'/G(x) = ln 2 pi - G'/G(2 - x) + (1 - x) pi cot(pi x). */
KERNEL result slope_negative(const arguments *in, num mirrored) {
    num weight = plus(neg(in->z.re), 1);
    num f = mul_add(weight, cotangent(z_offset(in).re), sub(constant(LN_TWO_PI), mirrored));
    return unless_smaller(AXIS_SHARE, leading(weight), x_real(f));
}

KERNEL num mirror(double c, const arguments *in) { return plus(neg(in->z.re), c); }
KERNEL result psi_negative_far(const arguments *in) { return psi_negative(in, psi_axis_far(mirror(1, in))); }
KERNEL result psi_negative_near(const arguments *in) {
    return psi_negative(in, psi_axis_middle(mirror(1, in)));
}
KERNEL result slope_negative_far(const arguments *in) {
    return slope_negative(in, slope_axis_far(mirror(2, in)));
}
KERNEL result slope_negative_near(const arguments *in) {
    return slope_negative(in, slope_axis_middle(mirror(2, in)));
}

/* The plane. */

/* The floors, at which an error is half an eps. After the shifts it is the absolute error of the series. In
 * the reflection it is that of the cotangent, which can cancel the mirrored value only if it is as large. */
#define SHIFTED_PSI_FLOOR 0x1p-5
#define REFLECTED_PSI_SHARE 0.25

KERNEL floored psi_by_stirling(const arguments *in) {
    cnum z = in->z;
    return (floored){psi_series(z, c_reciprocal(c_coarse(z))), splat(0)};
}

KERNEL floored psi_by_shifts(const arguments *in) {
    xnum d = z_offset(in), sum = x_zero();
    vec first = vround(re_z(in) - leading(d.re)), end = vmax(first, splat(STIRLING_FROM + 1));
    for (vec n = first; any(less(n, end)); n += 1) {
        xnum term = x_reciprocal(x_add_real(d, exact(n)));
        sum = x_choose(less(n, end), x_add(sum, term), sum);
    }
    cnum w = x_add_real(d, exact(end));
    return (floored){c_sub(psi_series(w, c_reciprocal(w)), sum), splat(SHIFTED_PSI_FLOOR)};
}

KERNEL floored psi_by_reflection(const arguments *in) {
    cnum w = c_mirror(1, in->z), mirrored = psi_series(w, c_reciprocal(c_coarse(w)));
    cnum f = c_sub(c_conj(mirrored), c_cotangent(period_at(z_offset(in))));
    return (floored){f, REFLECTED_PSI_SHARE * value(mirrored.re)};
}

KERNEL result psi_from(floored psi) { return unless_smaller(1, psi.floor, psi.value); }

KERNEL result slope_from(const arguments *in, floored psi) {
    cnum w = c_plus(in->z, -1);
    cnum f = c_mul_add_real(w, c_plus(psi.value, -1), constant(STIRLING_CONSTANT));
    return unless_smaller(1, psi.floor * x_size(w), f);
}

KERNEL result psi_stirling(const arguments *in) { return x_result(psi_by_stirling(in).value); }
KERNEL result psi_shifted(const arguments *in) { return psi_from(psi_by_shifts(in)); }
KERNEL result psi_reflected(const arguments *in) { return psi_from(psi_by_reflection(in)); }
KERNEL result slope_stirling(const arguments *in) { return slope_from(in, psi_by_stirling(in)); }
KERNEL result slope_shifted(const arguments *in) { return slope_from(in, psi_by_shifts(in)); }
KERNEL result slope_reflected(const arguments *in) { return slope_from(in, psi_by_reflection(in)); }

/* The ends of a double's range. */

INLINE mask is_beside_pole(const arguments *in) {
    return below(re_z(in), 0.5) & below(x_size(z_offset(in)), 1 / LEADING_LIMIT);
}

INLINE mask is_beyond_limit(const arguments *in) { return at_least(x_size(in->z), LEADING_LIMIT); }

/* ln z, or on the left ln(-z) - pi cot(pi z). The other terms are too small to show. */
KERNEL xnum psi_far_out(const arguments *in, scaled z) {
    xnum f = x_log_minus((xnum){magnitude(z.value.re), z.value.im}, splat(1), 0);
    f.re = mul_add(exact(z.exponent), constant(LN2), f.re);
    mask left = below(re_z(in), 0);
    if (IS_REAL || !any(left)) return f;
    return x_choose(left, c_sub(c_conj(f), c_cotangent(period_at(z_offset(in)))), f);
}

KERNEL result psi_huge(const arguments *in) { return x_result(psi_far_out(in, normalised(in->z))); }

KERNEL result slope_huge(const arguments *in) {
    scaled z = normalised(in->z);
    return result_scaled_by(x_result(x_mul(z.value, x_plus(psi_far_out(in, z), -1))), z.exponent);
}

/* At an offset d from the pole -n, psi = psi(m) - 1/d, where m = n + 1. This is psi(m). A real double can be
 * so near only to the pole at 0, and there psi(m) does not show. */
KERNEL num psi_regular(num m) {
    if (IS_REAL) return number(0);
    vec excess = excess_bits(m.hi);
    num far = mul_add(exact(excess), constant(LN2), psi_axis_far(scaled_by(m, -excess)));
    return choose(at_least(m.hi, PIECES_BELOW), far, psi_axis_middle(m));
}

INLINE num mirrored_pole(const arguments *in) { return plus(exact(-vround(re_z(in))), 1); }

KERNEL result psi_beside_pole(const arguments *in) {
    return complex_result(
        with_pole(x_real(psi_regular(mirrored_pole(in))), scaled_reciprocal(x_neg(z_offset(in)))));
}

/* G'/G = m/d - m (psi(m) - 1) + (ln 2 pi - 3)/2. */
KERNEL result slope_beside_pole(const arguments *in) {
    scaled m = normalised(x_real(mirrored_pole(in))), inverse = scaled_reciprocal(z_offset(in));
    num first = scaled_by(plus(constant(STIRLING_CONSTANT), -1), -m.exponent);
    num regular = mul_add(neg(m.value.re), plus(psi_regular(mirrored_pole(in)), -1), first);
    scaled pole = {x_scale(inverse.value, m.value.re), inverse.exponent + m.exponent};
    return complex_result(with_pole(x_real(scaled_by(in_one_word(regular), m.exponent)), pole));
}

#if IS_REAL
#define USUAL_REGIONS(f, is_far_left)                                                                        \
    REGION(is_far_on_axis, f##_far), REGION(is_in_pieces, f##_middle), REGION(is_positive, f##_small),       \
        REGION(is_far_left, f##_negative_far), REGION(is_tame, f##_negative_near)
#else
#define USUAL_REGIONS(f, is_far_left)                                                                        \
    REGION(is_far_in_plane, f##_stirling), REGION(is_within_shifts, f##_shifted, shifts_to_stirling),        \
        REGION(is_tame, f##_reflected)
#endif

#if DOUBLE
#define ENDS_OF_RANGE(f) REGION(is_beside_pole, f##_beside_pole), REGION(is_beyond_limit, f##_huge)
#else
#define ENDS_OF_RANGE(f)
#endif

static const region digamma_usual[] = {USUAL_REGIONS(psi, has_far_mirror_in_half)};
static const region digamma_rare[] = {REGION(is_pole_or_not_finite, psi_special), ENDS_OF_RANGE(psi)};
static const region dlogbarnesg_usual[] = {USUAL_REGIONS(slope, has_far_mirror_in_one)};
static const region dlogbarnesg_rare[] = {REGION(is_pole_or_not_finite, slope_special), ENDS_OF_RANGE(slope)};
