/* psi and G'/G = (z - 1) psi(z) - z + (1 + ln 2 pi)/2.
 *
 * On the real axis each has pieces of its own, with the seams of the logarithms, and is reflected for x < 0.
 * In the plane G'/G is made from the unrounded psi:
 *
 *     x or y >= STIRLING_FROM     Stirling's series
 *     x <= -STIRLING_FROM         the same at 1 - z, less pi cot(pi z)
 *     the rest                    psi(z) = psi(z + 1) - 1/z, up to the series
 *
 * Arguments beyond 2^200, and offsets from a pole below 2^-200, go to RANGED.
 */
#pragma once

#include "kernels/derivatives/domain.h"
#include "kernels/logarithms/pieces.h"
#include "kernels/periodic.h"

#define DIGAMMA_LIMIT 0x1p200

#define AXIS_REGIONS(REGION, name, reach, ...)                                                               \
    REGION(is_far_on_axis, name##_far, COMMON, __VA_ARGS__)                                                  \
    REGION(is_special, name##_special, RARE, __VA_ARGS__)                                                    \
    REGION(is_extreme, pass_on, USUAL, __VA_ARGS__)                                                          \
    REGION(is_in_pieces, name##_middle, USUAL, __VA_ARGS__)                                                  \
    REGION(is_positive, name##_small, USUAL, __VA_ARGS__)                                                    \
    REGION(reach, name##_negative_far, USUAL, __VA_ARGS__)                                                   \
    REGION(always, name##_negative_near, USUAL, __VA_ARGS__)

#define PLANE_REGIONS(REGION, name, ...)                                                                     \
    REGION(is_far_in_plane, name##_stirling, COMMON, __VA_ARGS__)                                            \
    REGION(is_special, name##_special, RARE, __VA_ARGS__)                                                    \
    REGION(is_extreme, pass_on, USUAL, __VA_ARGS__)                                                          \
    REGION(is_positive, name##_shifted, USUAL, __VA_ARGS__)                                                  \
    REGION(is_within_shifts, name##_shifted, AGAIN, __VA_ARGS__)                                             \
    REGION(always, name##_reflected, USUAL, __VA_ARGS__)

#define REGIONS_digamma(REGION, ...) AXIS_REGIONS(REGION, psi, has_far_mirror_in_half, __VA_ARGS__)
#define REGIONS_dlogbarnesg(REGION, ...) AXIS_REGIONS(REGION, slope, has_far_mirror_in_one, __VA_ARGS__)
#define REGIONS_cdigamma(REGION, ...) PLANE_REGIONS(REGION, psi, __VA_ARGS__)
#define REGIONS_cdlogbarnesg(REGION, ...) PLANE_REGIONS(REGION, slope, __VA_ARGS__)

KERNEL mask is_extreme(arguments in) { return ~is_clear(in, DIGAMMA_LIMIT); }
KERNEL mask is_positive(arguments in) { return above(x_of(in), 0); }
KERNEL mask is_in_pieces(arguments in) { return at_least(x_of(in), POLE_TERM_BELOW); }
KERNEL mask is_within_shifts(arguments in) { return above(x_of(in), -STIRLING_FROM); }
KERNEL mask has_far_mirror_in_half(arguments in) { return up_to(x_of(in), 1 - MIRRORED_PIECES_BELOW); }
KERNEL mask has_far_mirror_in_one(arguments in) { return up_to(x_of(in), 2 - MIRRORED_PIECES_BELOW); }

KERNEL mask is_far_on_axis(arguments in) {
    return at_least(x_of(in), PIECES_BELOW) & fits_within(Z(in), DIGAMMA_LIMIT);
}

KERNEL mask is_far_in_plane(arguments in) {
    return at_least(vmax(x_of(in), y_of(in)), STIRLING_FROM) & fits_within(Z(in), DIGAMMA_LIMIT);
}

KERNEL result psi_special(arguments in) {
    result r =
        special_value(in, (limits){-INFINITY, INFINITY, NAN, {INFINITY, 0}, {INFINITY, 1}, {NAN, NAN}});
    r.value.im = choose(is(r.value.im.hi, 1), half(constant(PI)), r.value.im);
    return r;
}

KERNEL result slope_special(arguments in) {
    const double inf = INFINITY;
    return special_value(in, (limits){inf, -inf, NAN, {inf, inf}, {-inf, inf}, {-inf, -inf}});
}

/* The real axis. */

KERNEL num psi_axis_far(num x) { return add_ordered(real_log(x), polynomial(PSI_AXIS_FAR, inverse_of(x))); }
KERNEL num psi_axis_middle(num x) { return axis_middle(PSI_PIECES, x, splat(0)); }
KERNEL num slope_axis_middle(num x) { return axis_middle(SLOPE_PIECES, x, splat(0)); }

KERNEL num slope_axis_far(num x) {
    return mul_add(add_ordered(x, number(-1)), log_minus(x, 1), polynomial(SLOPE_AXIS_FAR, inverse_of(x)));
}

KERNEL result psi_far(arguments in) { return real_result(psi_axis_far(Z(in).re)); }
KERNEL result psi_middle(arguments in) { return real_result(psi_axis_middle(Z(in).re)); }
KERNEL result slope_far(arguments in) { return real_result(slope_axis_far(Z(in).re)); }
KERNEL result slope_middle(arguments in) { return real_result(slope_axis_middle(Z(in).re)); }

KERNEL result psi_small(arguments in) {
    return real_result(sub(axis_small(PSI_PIECES, Z(in).re), reciprocal(Z(in).re)));
}

KERNEL result slope_small(arguments in) {
    return real_result(add(axis_small(SLOPE_PIECES, Z(in).re), reciprocal(Z(in).re)));
}

/* The cotangent and the mirrored value have absolute errors of up to 2^-59, or in SINGLE 2^-35. */
#define AXIS_SHARE (SINGLE ? 0x1p-9 : 0x1p-4)

/* psi(x) = psi(1 - x) - pi cot(pi x). */
KERNEL result psi_negative(arguments in, num mirrored) {
    return unless_smaller(AXIS_SHARE, splat(1), x_real(sub(mirrored, cotangent(offset_of(in).re))));
}

/* G'/G(x) = ln 2 pi - G'/G(2 - x) + (1 - x) pi cot(pi x). */
KERNEL result slope_negative(arguments in, num mirrored) {
    num weight = plus(neg(Z(in).re), 1);
    num f = mul_add(weight, cotangent(offset_of(in).re), sub(constant(LN_TWO_PI), mirrored));
    return unless_smaller(AXIS_SHARE, leading(weight), x_real(f));
}

KERNEL num mirror(double c, arguments in) { return plus(neg(Z(in).re), c); }
KERNEL result psi_negative_far(arguments in) { return psi_negative(in, psi_axis_far(mirror(1, in))); }
KERNEL result psi_negative_near(arguments in) { return psi_negative(in, psi_axis_middle(mirror(1, in))); }
KERNEL result slope_negative_far(arguments in) { return slope_negative(in, slope_axis_far(mirror(2, in))); }
KERNEL result slope_negative_near(arguments in) {
    return slope_negative(in, slope_axis_middle(mirror(2, in)));
}

/* The plane. */

/* psi, and the least size of it at which its error is under half an eps. */
typedef struct {
    cnum value;
    vec floor;
} estimate;

/* ln z - r/2 - r^2 (1/12 - ...), given r = 1/z to one word or two (DLMF 5.11.2). */
KERNEL cnum psi_series(cnum z, cnum r) {
    cnum square = c_square(c_coarse(r));
    return c_mul_add(square, c_polynomial(PSI_SERIES, square), c_sub(c_log(z), c_times(r, splat(0.5))));
}

KERNEL estimate psi_by_stirling(arguments in) {
    cnum z = as_complex(Z(in));
    return (estimate){psi_series(z, c_reciprocal(c_coarse(z))), splat(0)};
}

KERNEL estimate psi_by_shifts(arguments in) {
    xnum d = offset_of(in), sum = x_carried(x_like(d, number(0)));
    vec first = vround(x_of(in) - leading(d.re)), end = vmax(first, splat(STIRLING_FROM + 1));
    for (vec n = first; any(less(n, end)); n += 1) {
        xnum term = x_reciprocal(x_add_real(d, exact(n)));
        sum = x_choose(less(n, end), x_add(sum, term), sum);
    }
    cnum w = as_complex(x_add_real(d, exact(end)));
    return (estimate){c_sub(psi_series(w, c_reciprocal(w)), as_complex(sum)), splat(0x1p-5)};
}

KERNEL estimate psi_by_reflection(arguments in) {
    cnum w = c_mirror(1, as_complex(Z(in))), mirrored = psi_series(w, c_reciprocal(c_coarse(w)));
    cnum f = c_sub(c_conj(mirrored), c_cotangent(period_at(as_complex(offset_of(in)))));
    return (estimate){f, 0.25 * value(mirrored.re)};
}

KERNEL result psi_from(estimate psi) { return unless_smaller(1, psi.floor, x_complex(psi.value)); }

KERNEL result slope_from(arguments in, estimate psi) {
    cnum w = c_plus(as_complex(Z(in)), -1);
    cnum f = c_mul_add_real(w, c_plus(psi.value, -1), constant(STIRLING_CONSTANT));
    return unless_smaller(1, psi.floor * x_size(x_complex(w)), x_complex(f));
}

KERNEL result psi_stirling(arguments in) { return x_result(x_complex(psi_by_stirling(in).value)); }
KERNEL result psi_shifted(arguments in) { return psi_from(psi_by_shifts(in)); }
KERNEL result psi_reflected(arguments in) { return psi_from(psi_by_reflection(in)); }
KERNEL result slope_stirling(arguments in) { return slope_from(in, psi_by_stirling(in)); }
KERNEL result slope_shifted(arguments in) { return slope_from(in, psi_by_shifts(in)); }
KERNEL result slope_reflected(arguments in) { return slope_from(in, psi_by_reflection(in)); }
