/* On the left, each logarithm is a smooth function plus a part that comes from the poles. With d the offset
 * of w from the nearest integer, Im d >= 0 and q = e^(2 pi i d), that part is
 *
 *     P for ln Gamma,   (w - 1) P + L for ln G,   where P = -ln(1 - q) and L = i Li2(q) / 2 pi.
 *
 * Near the axis, in terms of S and T of logarithms/reflection.h,
 *
 *     P = -S(d) - ln 2 pi - pi i (d - 1/2),   L = d (T(d^2) - ln 2 pi - P) + pi i (1/12 - d^2 / 2).
 *
 * At a pole ln d counts as 0, which leaves the finite part of the limit from the right. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/logarithms/reflection.h"
#include "kernels/shared/axis.h"
#include "kernels/shared/point.h"

typedef struct {
    xnum logarithm, dilogarithm; /* P and L, or for real arguments their real parts */
    vec error;                   /* of P */
} periodic_part;

/* The error of L is up to this many times that of P. Near the axis it has d P, with |d| < 3/4, and d T(d^2),
 * whose series is held to four times the tolerance of that in P. Further up, L is about P / 2 pi. */
#define DILOGARITHM_SHARE 3

/* S(t) for real t, and for G also t T(t^2). */
ROUTINE void find_log_sine(which f, const num *offset, num found[2]) {
    num t = received(*offset), size = choose(is(t.hi, 0), number(1), magnitude(t));
    found[0] = carried(add(small_log(size, splat(0)), log_sinc(t)));
    found[1] = f == GAMMA ? carried(number(0)) : carried(mul(t, polynomial(CLAUSEN_AXIS, mul(t, t))));
}

KERNEL periodic_part periodic_near_axis(which f, xnum d) {
    xnum log_sine, clausen = x_zero();
    const xnum pi_i = {number(0), constant(PI)};
    if (IS_REAL) {
        num found[2];
        find_log_sine(f, &d.re, found);
        log_sine = x_real(received(found[0])), clausen = x_real(received(found[1]));
    } else {
        cnum square = c_tight(c_square(d)), off_pole = {choose(x_is_zero(d), number(1), d.re), d.im};
        log_sine = c_mul_add(square, c_polynomial(SINE_DISC, square), c_small_log(off_pole, splat(0)));
        if (f == BARNES) {
            cnum quadratic = c_add_real(c_times(square, splat(-0.5)), constant(TWELFTH));
            clausen = c_mul_add(d, c_polynomial(CLAUSEN_DISC, square), c_mul(pi_i, quadratic));
        }
    }
    if (!IS_REAL) log_sine = c_mul_add(pi_i, c_plus(d, -0.5), log_sine);
    return (periodic_part){x_neg(x_add_real(log_sine, constant(LN_TWO_PI))), x_mul_add(d, log_sine, clausen),
                           splat(IS_REAL ? SINE_AXIS_ERROR : SINE_DISC_ERROR)};
}

/* Above this height |q| < 2^-181, which no precision can see beside the smooth part. A higher point is taken
 * to be here, and its `error` does not count that. */
#define PERIODIC_HEIGHT 20

/* For Im d >= 1/2, where |q| < 0.044. P is a small term, so in DOUBLE it has one word. */
KERNEL periodic_part periodic_clear_of_axis(cnum d) {
    cnum p = minus_log_one_minus_q(
        (cnum){d.re, choose(below(leading(d.im), PERIODIC_HEIGHT), d.im, number(PERIODIC_HEIGHT))});
    cnum l = c_scale(c_times_i(c_debye(DEBYE_SHORT_TAIL, p)), constant(ONE_OVER_TWO_PI));
    return (periodic_part){x_carried(p), x_carried(l), x_size(p) * CLEAR_OF_AXIS_ERROR};
}

/* In the `wanted` lanes. Below the axis it is the conjugate of that above. */
ROUTINE void find_periodic_part(which f, const point *p, const mask *wanted, periodic_part *found) {
    xnum d = x_on_side(offset_at(p), p->side);
    mask low = IS_REAL ? all_lanes() : below(leading(d.im), STRIP_HEIGHT);
    periodic_part part = {d, d, splat(0)};
    if (any(*wanted & ~low)) part = periodic_clear_of_axis(d);
    if (IS_REAL || any(*wanted & low)) {
        periodic_part near = periodic_near_axis(f, d);
        part = (periodic_part){x_choose(low, near.logarithm, part.logarithm),
                               x_choose(low, near.dilogarithm, part.dilogarithm),
                               blend(low, near.error, part.error)};
    }
    if (EXTENDED) part.error = at_least_rounding(part.error, x_size(part.logarithm));
    *found = (periodic_part){x_tight(x_on_side(part.logarithm, p->side)),
                             x_on_side(part.dilogarithm, p->side), part.error};
}
