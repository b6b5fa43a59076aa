/* A difference for any finite arguments, in RANGED. */
#pragma once

#include "kernels/differences/far_left.h"

#if RANGED

KERNEL bool lies_by_zeros(which f, const stencil *s) {
    bool found = s->order == 0 || x_size(s->step[s->order - 1]) > 0.5;
    EACH_CORNER (i, s) {
        vec n = value(s->whole[i]), x = value(s->offset[i].re), y = value(s->offset[i].im);
        found &= n >= 1 && n <= (f == GAMMA ? 2 : 3) && x * x + y * y < ZERO_RADIUS * ZERO_RADIUS;
    }
    return found;
}

/* Each term keeps its own digits, so the sum does too where it vanishes in closed form. */
ROUTINE xnum difference_by_zeros(which f, const stencil *s) {
    const series quotients[2][3] = {{GAMMA_ABOUT_1, GAMMA_ABOUT_2},
                                    {BARNES_ABOUT_1, BARNES_ABOUT_2, BARNES_ABOUT_3}};
    xnum sum = x_real(number(0));
    for (int i = 0; i < 1 << s->order; i++) {
        xnum d = s->offset[i], slope = x_series(quotients[f][(int)value(s->whole[i]) - 1], d, false);
        sum = x_mul_add(x_with_sign(d, corner_sign(s->order, i)), slope, sum);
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
    int kept = s->order == 1 ? 0 : 2; /* as a set of steps; the second is the smaller */
    for (int k = 0; k < 2 && s->order == 2; k++) {
        int along = 1 << k, across = 2 >> k;
        if (!crosses_cut(s, 0, across) || !crosses_cut(s, along, 3)) continue;
        if (vabs(value(s->step[k].re)) < 1 && hugs_axis(s)) return difference_across_cut(s, k);
        kept = along;
    }
    int subtracted = (1 << s->order) - 1 - kept;
    stencil part = part_of(s, subtracted, subtracted | kept, kept / 2);
    xnum last = finite_difference(f, &part);
    part = part_of(s, 0, kept, kept / 2);
    return x_sub(last, finite_difference(f, &part));
}

KERNEL bool is_pole_at(const stencil *s, int i) {
    return s->whole[i].hi <= 0 && any(x_is_zero(s->offset[i]));
}

/* Beside w = 0, -1, -2, ..., ln Gamma is -ln(distance) and ln G is (1 - w) ln(distance). This is the
 * difference of that factor along step k, from corner i. */
ROUTINE num pole_order_along(which f, const stencil *s, int i, int k) {
    int j = i | 1 << k;
    if (f == GAMMA) return number(is_pole_at(s, i) - is_pole_at(s, j));
    if (is_pole_at(s, i) && is_pole_at(s, j)) return neg(s->step[k].re);
    return is_pole_at(s, j)   ? plus(neg(s->whole[j]), 1)
           : is_pole_at(s, i) ? plus(s->whole[i], -1)
                              : number(0);
}

/* The same for the whole difference. Two poles that lie on one edge are taken together, which is exact. */
ROUTINE num pole_order(which f, const stencil *s) {
    if (s->order == 1) return pole_order_along(f, s, 0, 0);
    int k = (is_pole_at(s, 0) && is_pole_at(s, 2)) || (is_pole_at(s, 1) && is_pole_at(s, 3));
    return sub(pole_order_along(f, s, 2 >> k, k), pole_order_along(f, s, 0, k));
}

/* A value, and the sign of the infinity that poles add to its real part, or 0. */
typedef struct {
    xnum value;
    vec infinity;
} limit_in_z;

/* A corner on a pole is moved to the right by too little to show, except in the logarithm of the distance.
 * Where those cancel, all the arguments are integers, so the distance need not be so small. */
ROUTINE limit_in_z difference_anywhere(which f, int order, const arguments *in) {
    stencil s;
    make_sorted_stencil(order, in, &s);
    vec poles = pole_order(f, &s).hi;
    EACH_CORNER (i, &s) {
        if (IS_REAL && s.corner[i].re.hi < 0) return (limit_in_z){x_real(number(NAN)), 0};
        if (!is_pole_at(&s, i)) continue;
        s.offset[i].re = times_two_to(number(1), poles == 0 ? -130 : -20000);
        s.corner[i] = x_add_real(s.offset[i], s.whole[i]);
    }
    if (any(x_is_zero(s.step[order - 1]))) return (limit_in_z){x_real(number(0)), 0};
    return (limit_in_z){finite_difference(f, &s), poles == 0 ? 0 : flip_sign(1, -poles)};
}

#endif
