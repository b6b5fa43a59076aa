/* The derivatives psi and G'/G, unrounded, at a point that is not huge and not within 2^-210 of a pole.
 *
 * The lanes that are `periodic` get the derivative of the periodic part alone (periodic_part.h). Above the
 * axis, with c = pi cot(pi w) + pi i, that is -c for Gamma and (1 - w) c for G. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/logarithms/half_plane.h"
#include "kernels/periodic.h"
#include "kernels/shared/axis.h"
#include "kernels/shared/point.h"

/* Reflection gives psi(1 - x) - pi cot(pi x), and ln 2 pi - G'/G(2 - x) + (1 - x) pi cot(pi x). */
KERNEL estimate slope_on_real_line(which f, const point *p, mask periodic) {
    num x = place_of(p).re, sum = carried(number(0));
    mask left = is_on_left(p);
    if (!all(periodic)) sum = slope_on_axis(f, choose(left, tight(plus(neg(x), f == GAMMA ? 1 : 2)), x));
    vec error = vabs(value(sum)) * SLOPE_PIECES_ERROR;
    if (any(left)) {
        num weight = f == GAMMA ? carried(number(-1)) : plus(neg(x), 1);
        num mirrored = choose(periodic, number(0), f == GAMMA ? sum : sub(constant(LN_TWO_PI), sum));
        sum = choose(left, mul_add(weight, cotangent(received(p->offset)), mirrored), sum);
        error = blend(left, vabs(leading(weight)) * COTANGENT_AXIS_ERROR, error);
    }
    return estimated(x_real(sum), error);
}

/* psi(z) = psi(z + 1) - 1/z, up to Stirling's series. For Im z >= 0, and Re z > 0 unless Im z is large. */
KERNEL cnum psi_by_recurrence(cnum z, mask wanted) {
    for (cnum sum = x_zero();;) {
        cnum r = c_reciprocal(z);
        mask near = wanted & ~suits_stirling(z) & above(z.re.hi, 0);
        if (!any(near)) return c_sub(psi_series(z, r), sum);
        sum = c_choose(near, c_add(sum, r), sum), z.re = choose(near, tight(plus(z.re, 1)), z.re);
    }
}

KERNEL estimate slope_in_plane(which f, const point *p, mask wanted, mask periodic) {
    vec side = x_side(place_of(p), splat(1)), error = splat(PSI_SERIES_ERROR);
    cnum z = x_on_side(place_of(p), side), psi = x_zero();
    mask left = wanted & (periodic | (is_on_left(p) & below(leading(z.im), STIRLING_FROM)));
    if (any(wanted & ~periodic)) {
        psi = psi_by_recurrence(c_choose(left, c_tight(c_mirror(1, z)), z), wanted & ~periodic);
        psi = c_choose(periodic, x_real(number(0)), x_on_side(psi, pick(left, -1, 1)));
        if (EXTENDED) error += x_size(psi) * (2 * ROUNDING_ERROR); /* each shift rounds a pole's term again */
    }
    if (any(left)) {
        cnum cot = c_cotangent(period_at(x_on_side(offset_at(p), side)));
        psi = c_choose(left, c_sub(psi, cot), psi);
        error += blend(left, x_size(cot) * COTANGENT_PLANE_ERROR, splat(0));
    }
    if (f == BARNES) {
        cnum w = c_tight(c_plus(z, -1));
        psi = c_mul_add_real(w, c_add_real(psi, exact(pick(periodic, 0, -1))),
                             choose(periodic, number(0), constant(STIRLING_CONSTANT)));
        error *= x_size(w);
    }
    return estimated(x_on_side(psi, side), error);
}

KERNEL estimate slope_at(which f, const point *p, mask wanted, mask periodic) {
    mask on_axis = x_is_on_axis(p->w);
    estimate found = estimated(x_zero(), splat(0));
    if (any(wanted & on_axis)) found = slope_on_real_line(f, p, periodic);
    if (!IS_REAL && any(wanted & ~on_axis))
        found = estimate_choose(on_axis, found, slope_in_plane(f, p, wanted & ~on_axis, periodic));

    /* Rounding shows in the huge slope beside a pole, and that of the point shows beside a zero. */
    found.error = at_least_rounding(found.error, vmax(x_size(value_of(found)), splat(1)));
    if (IS_REAL || !any(periodic)) return found;
    cnum weight = f == GAMMA ? x_carried(x_real(number(-1))) : c_plus(c_neg(place_of(p)), 1);
    cnum sum = c_scale_add(c_times_i(weight), with_sign(constant(PI), p->side), value_of(found));
    found.value = c_choose(periodic, sum, value_of(found));
    return found;
}
