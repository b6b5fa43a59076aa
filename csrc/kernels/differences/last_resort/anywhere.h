/* A difference of either order for any finite arguments, in RANGED. */
#pragma once

#include "kernels/differences/last_resort/far_left.h"
#include "kernels/estimates/difference.h"
#include "kernels/shared/poles.h"

#if RANGED

/* Every corner is beside a zero of f, and not all beside the same one. */
KERNEL bool lies_by_zeros(which f, const stencil *s) {
    bool found = s->order == 0 || x_size(s->step[s->order - 1]) > 0.5;
    EACH_CORNER (i, s) {
        point p = corner_point(s, i);
        found &= any(is_in_disc_of_zero(f, &p));
    }
    return found;
}

/* Beside its zero each term has a small relative error, so the terms can simply be added. */
ROUTINE xnum difference_by_zeros(which f, const stencil *s) {
    xnum sum = x_real(number(0));
    for (int i = 0; i < 1 << s->order; i++) {
        point p = corner_point(s, i);
        estimate term;
        find_logarithm(f, &p, &term);
        sum = x_add(x_with_sign(term.value, corner_sign(s->order, i)), sum);
    }
    return sum;
}

KERNEL bool lies_far_left(const stencil *s) {
    bool found = true;
    EACH_CORNER (i, s) found &= value(s->corner[i].re) <= -DIFFERENCES_FROM && s->side[i] == s->side[0];
    return found;
}

KERNEL bool crosses_cut(const stencil *s, int i, int j) {
    return s->side[i] != s->side[j] && value(s->corner[i].re) <= -DIFFERENCES_FROM &&
           value(s->corner[j].re) <= -DIFFERENCES_FROM;
}

KERNEL bool hugs_axis(const stencil *s) {
    bool found = true;
    EACH_CORNER (i, s) found &= vabs(value(s->corner[i].im)) < 1;
    return found;
}

/* Where no one method serves all the corners, a step is as large as they are or crosses the cut, and little
 * cancels along it. So it is taken by subtraction. This recurs at most twice. */
ROUTINE xnum finite_difference(which f, const stencil *s) {
    if (lies_by_zeros(f, s)) return difference_by_zeros(f, s);
    if (IS_REAL || route_for(f, s).shifts <= MAX_SHIFTS) return difference_by_shifts(f, s).value;
    if (lies_far_left(s)) return far_left_difference(f, s);
    int kept = s->order == 1 ? 0 : 2; /* bit k is set if step k is not subtracted; step 1 is the smaller */
    for (int k = 0; k < 2 && s->order == 2; k++) {
        int along = 1 << k, across = 2 >> k;
        if (!crosses_cut(s, 0, across) || !crosses_cut(s, along, 3)) continue;
        if (vabs(value(s->step[k].re)) < 1 && hugs_axis(s)) return difference_across_cut(s, k);
        kept = along;
    }
    int subtracted = (1 << s->order) - 1 - kept;
    xnum ends[2];
    for (int i = 0; i < 2; i++) {
        stencil part = part_of(s, i * subtracted, i * subtracted | kept, kept / 2);
        ends[i] = finite_difference(f, &part);
    }
    return x_sub(ends[1], ends[0]);
}

/* Beside an infinite real part, the imaginary part of a second difference f must be right by itself, though
 * it may be far below |f|. It is also that of two first differences along the smaller step. Each of those has
 * an error relative to its modulus, or on the axis to its imaginary part, so they serve if below f. */
ROUTINE num phase_by_edges(const stencil *s, xnum f) {
    num phase = number(0);
    for (int i = 0; i < 2; i++) {
        const point ends[] = {corner_point(s, i), corner_point(s, i + 2)};
        estimate edge;
        find_difference(BARNES, ends, s->step + 1, &edge);
        if (any(x_is_on_axis(ends[0].w) & x_is_on_axis(ends[1].w))) edge.value.re = number(0);
        if (!any(x_is_smaller(edge.value, f))) return f.im;
        phase = sub(edge.value.im, phase);
    }
    return phase;
}

/* A value, and the sign of the infinity that poles add to its real part, or 0. */
typedef struct {
    xnum value;
    vec infinity;
} limit_in_z;

/* A corner on a pole is moved to the right, by so little that only the logarithm of that distance shows it.
 * If those logarithms cancel, all the arguments are integers and 2^-130 is little enough. If not, the
 * distance is below any long double. */
ROUTINE limit_in_z difference_anywhere(which f, int order, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    const stencil given = s;
    vec poles = pole_order(f, &s);
    EACH_CORNER (i, &s) {
        if (IS_REAL && s.corner[i].re.hi < 0) return (limit_in_z){x_real(number(NAN)), 0};
        point p = corner_point(&s, i);
        if (!any(is_at_pole(&p))) continue;
        s.offset[i].re = times_two_to(number(1), poles == 0 ? -130 : -20000);
        s.corner[i] = x_add_real(s.offset[i], s.whole[i]);
    }
    if (any(x_is_zero(s.step[order - 1]))) return (limit_in_z){x_real(number(0)), 0};
    estimate found = estimated(finite_difference(f, &s), 0);
    keep_small_phase_of(f, &given, &found);
    xnum sum = found.value;
    if (!IS_REAL && order == 2 && poles != 0) sum.im = phase_by_edges(&given, sum);
    return (limit_in_z){sum, poles == 0 ? 0 : flip_sign(1, -poles)};
}

#endif
