/* Far to the left, each logarithm is Stirling's series plus a part that comes from the poles. For RANGED.
 *
 * With w = n + d for an integer n, q = e^(2 pi i d) and P = -ln(1 - q), the reflection formulas give that
 * part as P for ln Gamma, and for ln G as
 *
 *     n P + ln G(d) - ln G(2 - d) - (d - 1) ln 2 pi - pi i ((d - 1)^2 / 2 - 1/12).
 *
 * Any n will do, so the steps are split into integers and offsets too. */
#pragma once

#include "kernels/differences/stirling.h"
#include "kernels/periodic.h"

static inline xnum gap_at(xnum d) { return x_complex(one_minus_q(period_at(as_complex(d)))); }
static inline xnum q_at(xnum d) { return x_complex(q_of(period_at(as_complex(d)))); }
static inline xnum step_offset(xnum a) { return (xnum){offset_from_integer(a.re, number(0)), a.im, false}; }

/* The difference of P over the corners that `first` and the steps in the set `steps` span. The excess of
 * 1 - q is q at the lowest corner, times 1 - q at each step that leads up from there. */
static xnum pole_difference(const stencil *s, int first, int steps) {
    xnum gaps[4], excess = {number(steps == 3 ? -1 : 1), number(0), false};
    vec sides[4];
    int lowest = first, count = 0;
    for (int i = 0; i < 4; i++) {
        if (i & ~steps) continue;
        gaps[count] = gap_at(s->offset[first | i]), sides[count] = x_side(gaps[count], 1), count++;
    }
    for (int k = 0; k < 2; k++) {
        if (!(steps >> k & 1)) continue;
        vec sign = x_side(s->step[k], 1);
        excess = x_mul(excess, x_with_sign(gap_at(x_with_sign(step_offset(s->step[k]), sign)), sign));
        if (sign < 0) lowest |= 1 << k;
    }
    return x_neg(log_difference(count / 2, gaps, sides, x_mul(excess, q_at(s->offset[lowest]))));
}

/* The difference of n P. It starts from the corner nearest the origin, as Stirling's series does. */
static xnum weighted_pole_difference(const stencil *s, const num wholes[4], const num strides[2]) {
    int start = 0, all_steps = (1 << s->order) - 1;
    EACH_CORNER (i, s) {
        if (any(x_is_smaller(x_real(wholes[i]), x_real(wholes[start])))) start = i;
    }
    xnum f = x_scale(pole_difference(s, 0, all_steps), wholes[start]);
    for (int k = 0; k < s->order; k++) {
        f = x_scale_add(pole_difference(s, ~start & 1 << k, all_steps & ~(1 << k)), strides[k], f);
    }
    return f;
}

/* The difference of (d - 1)(ln 2 pi + pi i (d - 1)/2) - pi i / 12. */
static xnum reflection_polynomial(const stencil *d) {
    xnum v = x_plus(d->corner[0], -1), pi_i = {number(0), constant(PI), false}, a = d->step[0];
    if (d->order == 2) return x_mul(pi_i, x_mul(a, d->step[1]));
    if (d->order == 1) return x_mul(a, x_mul_add_real(pi_i, x_add(v, x_times(a, 0.5)), constant(LN_TWO_PI)));
    return x_mul_add(v, x_mul_add_real(pi_i, x_times(v, 0.5), constant(LN_TWO_PI)),
                     x_scale(pi_i, neg(constant(TWELFTH))));
}

static xnum barnes_pole_difference(const stencil *s) {
    stencil d = *s;
    num wholes[4], strides[2];
    for (int k = 0; k < 2; k++)
        d.step[k] = step_offset(s->step[k]), strides[k] = sub(s->step[k].re, d.step[k].re);
    EACH_CORNER (i, s) {
        vec reached =
            value(s->offset[0].re) + (i & 1 ? value(d.step[0].re) : 0) + (i & 2 ? value(d.step[1].re) : 0);
        d.whole[i] = number(vround(reached - value(s->offset[i].re)));
        d.corner[i] = x_add_real(s->offset[i], d.whole[i]);
        wholes[i] = sub(s->whole[i], d.whole[i]);
    }
    xnum f = x_sub(difference_by_shifts(BARNES, &d).value, reflection_polynomial(&d));

    for (int k = 0; k < 2; k++) d.step[k] = x_neg(d.step[k]);
    EACH_CORNER (i, s) d.corner[i] = x_plus(x_neg(d.corner[i]), 2), d.whole[i] = number(1), d.side[i] = -1;
    return x_add(x_sub(f, difference_by_shifts(BARNES, &d).value),
                 weighted_pole_difference(s, wholes, strides));
}

/* For corners that are all on one side of the axis, and left of -DIFFERENCES_FROM. */
static __attribute__((noinline)) xnum far_left_difference(which f, const stencil *given) {
    stencil s = *given;
    vec side = s.side[0];
    for (int k = 0; k < 2; k++) s.step[k] = x_on_side(s.step[k], side);
    EACH_CORNER (i, &s) {
        s.corner[i] = x_on_side(s.corner[i], side), s.offset[i] = x_on_side(s.offset[i], side), s.side[i] = 1;
    }
    xnum poles = f == GAMMA ? pole_difference(&s, 0, s.order) : barnes_pole_difference(&s);
    if (f == BARNES)
        EACH_CORNER (i, &s) s.corner[i] = x_plus(s.corner[i], -1);
    return x_on_side(x_add(stirling_difference(f, number(0), &s).value, poles), side);
}
