/* Far to the left, each logarithm is Stirling's series plus a part that comes from the poles. For RANGED.
 *
 * With w = n + d for an integer n, q = e^(2 pi i d) and P = -ln(1 - q), the reflection formulas give that
 * part as P for ln Gamma, and for ln G as
 *
 *     n P + ln G(d) - ln G(2 - d) - (d - 1) ln 2 pi - pi i ((d - 1)^2 / 2 - 1/12).
 *
 * Any n will do, so the steps are split into integers and offsets too. */
#pragma once

#include "kernels/differences/second/shifts.h"

#if RANGED

/* The corners i and j, as a difference of first order along step k; or corner i alone, if it is j. */
KERNEL stencil part_of(const stencil *s, int i, int j, int k) {
    stencil part = *s;
    part.order = i != j, part.step[0] = s->step[k], part.step_tail[0] = s->step_tail[k];
    for (int to = 0; to < 2; to++) {
        int from = to ? j : i;
        part.corner[to] = s->corner[from], part.side[to] = s->side[from];
        part.whole[to] = s->whole[from], part.offset[to] = s->offset[from];
    }
    return part;
}

/* Each corner w becomes c - w. */
KERNEL stencil mirror_of(const stencil *s, double c) {
    stencil m = *s;
    for (int k = 0; k < 2; k++) m.step[k] = x_neg(s->step[k]), m.step_tail[k] = -s->step_tail[k];
    for (int i = 0; i < 1 << s->order; i++) {
        m.offset[i] = x_neg(s->offset[i]), m.whole[i] = plus(neg(s->whole[i]), c), m.side[i] = -s->side[i];
        m.corner[i] = x_add_real(m.offset[i], m.whole[i]);
    }
    return m;
}

/* Corners as n + d. Both parts change by a constant along each step. */
typedef struct {
    stencil d;
    num n[4], strides[2];
} reduction;

/* Splits the corners and the steps. If `unsplit` is 0 or 1, that step is added to d whole, and n stays. */
ROUTINE void reduce(const stencil *s, int unsplit, reduction *r) {
    stencil *d = &r->d;
    *d = *s;
    for (int k = 0; k < 2; k++) {
        if (k != unsplit) d->step[k] = step_offset(s, k), d->step_tail[k] = 0;
        r->strides[k] = whole_part(s->step[k].re, d->step[k].re);
    }
    for (int i = 0; i < 1 << s->order; i++) {
        vec reached =
            value(s->offset[0].re) + (i & 1 ? value(d->step[0].re) : 0) + (i & 2 ? value(d->step[1].re) : 0);
        d->whole[i] = number(vround(reached - value(s->offset[i].re)));
        d->corner[i] = x_add_real(s->offset[i], d->whole[i]);
        r->n[i] = sub(s->whole[i], d->whole[i]);
    }
}

/* The difference of a function over the corners that `first` and the steps in the set `steps` span. */
typedef xnum partial_difference(const stencil *s, int first, int steps);

ROUTINE xnum gap_difference(const stencil *s, int i, int steps) { return pole_difference(s, i, steps).value; }

/* The partial difference of S = ln Gamma(d) + ln Gamma(1 - d). */
ROUTINE xnum cosecant_difference(const stencil *d, int first, int steps) {
    stencil s = steps == 3 ? *d : part_of(d, first, first | steps, steps / 2), mirror = mirror_of(&s, 1);
    return x_add(difference_by_shifts(GAMMA, &s).value, difference_by_shifts(GAMMA, &mirror).value);
}

/* The difference of n f(d) + ln G(d) - ln G(2 - d). The product rule starts from the corner with the least
 * |n|, so that no term is far above the result. */
ROUTINE xnum barnes_pole_difference(const reduction *r, partial_difference *f) {
    const stencil *d = &r->d, mirror = mirror_of(d, 2);
    int start = 0, all_steps = (1 << d->order) - 1;
    for (int i = 0; i <= all_steps; i++)
        if (any(x_is_smaller(x_real(r->n[i]), x_real(r->n[start])))) start = i;
    xnum sum = x_sub(difference_by_shifts(BARNES, d).value, difference_by_shifts(BARNES, &mirror).value);
    for (int k = 0; k < d->order; k++) {
        if (r->strides[k].hi == 0) continue;
        sum = x_scale_add(f(d, ~start & 1 << k, all_steps & ~(1 << k)), r->strides[k], sum);
    }
    return x_scale_add(f(d, 0, all_steps), r->n[start], sum);
}

/* The difference of (d - 1)(ln 2 pi + pi i (d - 1)/2) - pi i / 12. */
ROUTINE xnum reflection_polynomial(const stencil *d) {
    xnum v = x_plus(d->corner[0], -1), pi_i = {number(0), constant(PI)}, a = d->step[0];
    if (d->order == 2) return x_mul(pi_i, x_mul(a, d->step[1]));
    if (d->order == 1) return x_mul(a, x_mul_add_real(pi_i, x_add(v, x_times(a, 0.5)), constant(LN_TWO_PI)));
    return x_mul_add(v, x_mul_add_real(pi_i, x_times(v, 0.5), constant(LN_TWO_PI)),
                     x_scale(pi_i, neg(constant(TWELFTH))));
}

/* For corners that are all on one side of the axis, and left of -DIFFERENCES_FROM. */
ROUTINE xnum far_left_difference(which f, const stencil *given) {
    stencil s = *given;
    vec side = s.side[0];
    for (int k = 0; k < 2; k++) s.step[k] = x_on_side(s.step[k], side);
    EACH_CORNER (i, &s) {
        s.corner[i] = x_on_side(s.corner[i], side), s.offset[i] = x_on_side(s.offset[i], side), s.side[i] = 1;
    }
    reduction r;
    reduce(&s, -1, &r);
    xnum poles = f == GAMMA ? gap_difference(&s, 0, s.order)
                            : x_sub(barnes_pole_difference(&r, gap_difference), reflection_polynomial(&r.d));
    if (f == BARNES)
        EACH_CORNER (i, &s) s.corner[i] = x_plus(s.corner[i], -1);
    return x_on_side(x_add(stirling_difference(f, number(0), &s).value, poles), side);
}

/* The jump of ln G across the cut is constant between two poles. So it drops out of a second difference in
 * which one step crosses the cut and step k is short, and Stirling's series, whose jump is not constant,
 * would cancel. This form holds on both sides:
 *
 *     ln G(w) = ln G(2 - w) + n S + ln G(d) - ln G(2 - d) + side pi i n (n - 1) / 2
 */
ROUTINE xnum difference_across_cut(const stencil *s, int k) {
    reduction r = {.d = mirror_of(s, 2)};
    xnum mirrored = difference_by_shifts(BARNES, &r.d).value;
    reduce(s, k, &r);
    return x_add(mirrored, barnes_pole_difference(&r, cosecant_difference));
}

#endif
