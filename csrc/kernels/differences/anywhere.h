/* A difference for any finite arguments, in RANGED. */
#pragma once

#include "kernels/differences/far_left.h"

/* The corners i and j, as a difference of first order along step k; or corner i alone, if it is j. */
static inline stencil part_of(const stencil *s, int i, int j, int k) {
    stencil part = *s;
    part.order = i != j, part.step[0] = s->step[k];
    for (int to = 0; to < 2; to++) {
        int from = to ? j : i;
        part.corner[to] = s->corner[from], part.side[to] = s->side[from];
        part.whole[to] = s->whole[from], part.offset[to] = s->offset[from];
    }
    return part;
}

static inline bool lies_by_zeros(which f, const stencil *s) {
    bool found = s->order == 0 || x_size(s->step[s->order - 1]) > 0.5;
    EACH_CORNER (i, s) {
        vec n = value(s->whole[i]), x = value(s->offset[i].re), y = value(s->offset[i].im);
        found &= n >= 1 && n <= (f == GAMMA ? 2 : 3) && x * x + y * y < ZERO_RADIUS * ZERO_RADIUS;
    }
    return found;
}

/* Each term keeps its own digits, so the sum does too where it vanishes in closed form. */
static xnum difference_by_zeros(which f, const stencil *s) {
    const series quotients[2][3] = {{GAMMA_ABOUT_1, GAMMA_ABOUT_2},
                                    {BARNES_ABOUT_1, BARNES_ABOUT_2, BARNES_ABOUT_3}};
    xnum sum = x_like(s->corner[0], number(0));
    for (int i = 0; i < 1 << s->order; i++) {
        xnum d = s->offset[i], slope = x_small_series(quotients[f][(int)value(s->whole[i]) - 1], d);
        sum = x_mul_add(x_with_sign(d, corner_sign(s->order, i)), slope, sum);
    }
    return sum;
}

static inline bool is_far_left(const stencil *s) {
    bool found = true;
    EACH_CORNER (i, s) found &= value(s->corner[i].re) <= -DIFFERENCES_FROM && s->side[i] == s->side[0];
    return found;
}

static inline bool crosses_cut(const stencil *s, int i, int j) {
    return s->side[i] != s->side[j] && s->corner[i].re.hi < 0 && s->corner[j].re.hi < 0;
}

/* Where no one method serves all the corners, a step is as large as they are or crosses the cut, and little
 * cancels along it. So it is taken by subtraction. This recurs at most twice. */
static xnum finite_difference(which f, const stencil *s) {
    if (lies_by_zeros(f, s)) return difference_by_zeros(f, s);
    if (shifts_needed(f, s) <= MAX_SHIFTS) return difference_by_shifts(f, s).value;
    if (is_far_left(s)) return far_left_difference(f, s);
    int kept = s->order == 1 ? 0 : crosses_cut(s, 0, 2) && crosses_cut(s, 1, 3) ? 1 : 2;
    int subtracted = (1 << s->order) - 1 - kept;
    stencil part = part_of(s, subtracted, subtracted | kept, kept / 2);
    xnum last = finite_difference(f, &part);
    part = part_of(s, 0, kept, kept / 2);
    return x_sub(last, finite_difference(f, &part));
}

static inline bool is_pole_at(const stencil *s, int i) {
    return s->whole[i].hi <= 0 && any(x_is_zero(s->offset[i]));
}

/* Beside w = 0, -1, -2, ..., ln Gamma is -ln(distance) and ln G is (1 - w) ln(distance). This is the
 * difference of that factor along step k, from corner i. */
static num pole_order_along(which f, const stencil *s, int i, int k) {
    int j = i | 1 << k;
    if (f == GAMMA) return number(is_pole_at(s, i) - is_pole_at(s, j));
    if (is_pole_at(s, i) && is_pole_at(s, j)) return neg(s->step[k].re);
    return is_pole_at(s, j)   ? plus(neg(s->whole[j]), 1)
           : is_pole_at(s, i) ? plus(s->whole[i], -1)
                              : number(0);
}

/* The same for the whole difference. Two poles that lie on one edge are taken together, which is exact. */
static num pole_order(which f, const stencil *s) {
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
static limit_in_z difference_anywhere(which f, int order, arguments in) {
    stencil s;
    make_stencil(order, order == 2 ? with_steps_sorted(in) : in, &s);
    vec poles = pole_order(f, &s).hi;
    EACH_CORNER (i, &s) {
        if (s.corner[i].real && s.corner[i].re.hi < 0) return (limit_in_z){x_real(number(NAN)), 0};
        if (!is_pole_at(&s, i)) continue;
        s.offset[i].re = times_two_to(number(1), poles == 0 ? -130 : -20000);
        s.corner[i] = x_add_real(s.offset[i], s.whole[i]);
    }
    if (any(x_is_zero(s.step[order - 1]))) return (limit_in_z){x_like(s.step[0], number(0)), 0};
    return (limit_in_z){finite_difference(f, &s), poles == 0 ? 0 : flip_sign(1, -poles)};
}
