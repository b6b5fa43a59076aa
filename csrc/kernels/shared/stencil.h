/* The points at which a difference takes its function, and their exact places beside the poles. */
#pragma once

#include "kernels/region.h"
#include "kernels/shared/long_sum.h"
#include "kernels/shared/point.h"

/* Corner i is z, plus step[0] if i & 1, plus step[1] if i & 2. A difference of order 0 is a plain value. */
typedef struct {
    int order;
    xnum step[2];
    xnum corner[4];   /* each to a small relative error, however much cancels */
    vec side[4];      /* 1 above the axis and -1 below. On it 1, which is the side of the folded z */
    xnum offset[4];   /* from the nearest integer, to a small relative error too */
    vec step_tail[2]; /* the bits of the steps' real parts that two words lack */
#if RANGED
    num whole[4]; /* the integer of each offset */
#endif
} stencil;

#define EACH_CORNER(i, s) EACH_BELOW (i, 1 << (s)->order)

/* The sign with which corner i enters the difference. */
INLINE double corner_sign(int order, int i) { return (order + i + i / 2) % 2 ? -1 : 1; }

INLINE void swap_where(mask m, xnum *a, xnum *b) {
    xnum first = *a;
    *a = x_choose(m, *b, first), *b = x_choose(m, first, *b);
}

/* a + b + c to a small relative error. The two largest are added first, since their sum is exact if it
 * cancels. In DOUBLE any sum of two arguments is exact, so the order does not matter. */
KERNEL num sum_of_three(num a, num b, num c) {
    xnum terms[] = {x_real(a), x_real(b), x_real(c)};
    UNROLL for (int k = 0; k < (DOUBLE ? 0 : 2); k++)
        swap_where(x_is_smaller(terms[k], terms[2]), terms + k, terms + 2);
    return add_closely(DOUBLE ? add(a, b) : add_closely(terms[0].re, terms[1].re), terms[2].re);
}

KERNEL num corner_part(int i, num z, num a, num b) {
    if (i == 0 || i == 3) return i ? sum_of_three(z, a, b) : z;
    return EXTENDED ? add_closely(z, i == 1 ? a : b) : add(z, i == 1 ? a : b);
}

KERNEL xnum corner_of(int i, xnum z, xnum a, xnum b) {
    return (xnum){corner_part(i, z.re, a.re, b.re), IS_REAL ? z.im : corner_part(i, z.im, a.im, b.im)};
}

/* The offset of corner i from the nearest integer, to a small relative error. It is the sum of the arguments'
 * own offsets, less an integer. That integer is taken from the largest of them, where doing so is exact,
 * before they are added. */
KERNEL num corner_offset(int i, const arguments *in) {
    num t[] = {z_offset(in).re, i & 1 ? offset_from_integer(in->a.re, in->a_tail.re) : number(0),
               i & 2 ? offset_from_integer(in->b.re, in->b_tail.re) : number(0)};
    if (i == 0) return t[0];
    if (DOUBLE) {
        num first = offset_from_integer(add(t[0], t[i == 2 ? 2 : 1]), number(0));
        if (i < 3) return first;
        return add_closely(offset_from_integer(two_sum(first.hi, t[2].hi), number(0)), exact(first.lo));
    }
    vec sizes[] = {vabs(value(t[0])), vabs(value(t[1])), vabs(value(t[2]))};
    vec rest = -vround(value(t[0]) + (value(t[1]) + value(t[2]))),
        top = vmax(sizes[0], vmax(sizes[1], sizes[2]));
    UNROLL for (int k = 0; k < 3; k++) {
        if (k && !(i & k)) continue;
        vec share = blend(equal(sizes[k], top), rest, splat(0));
        t[k] = add(t[k], exact(share)), rest -= share;
    }
    return i < 3 ? add_closely(t[0], t[i]) : sum_of_three(t[0], t[1], t[2]);
}

KERNEL void make_stencil(int order, const arguments *in, stencil *s) {
    s->order = order, s->step[0] = in->a, s->step[1] = in->b;
    s->step_tail[0] = leading(in->a_tail.re), s->step_tail[1] = leading(in->b_tail.re);
    EACH_CORNER (i, s) {
        xnum w = corner_of(i, in->z, in->a, in->b);
        num offset = corner_offset(i, in);
        if (EXTENDED && i) mend_sum(i, in, &w, &offset);
        s->corner[i] = w, s->side[i] = x_side(w, splat(1)), s->offset[i] = (xnum){offset, w.im};
#if RANGED
        s->whole[i] = whole_part(w.re, s->offset[i].re);
#endif
    }
}

INLINE point corner_point(const stencil *s, int i) {
    return make_point(s->corner[i], s->offset[i].re, s->side[i]);
}

/* Puts the smaller step second, and breaks a tie in a way that does not depend on their order. */
KERNEL arguments with_steps_sorted(const arguments *in) {
    arguments sorted = *in;
    xnum a = in->a, b = in->b, gap = x_sub(a, b);
    vec tie = blend(is(value(gap.re), 0), value(gap.im), value(gap.re));
    mask swap = x_is_smaller(a, b) | (~x_is_smaller(b, a) & below(tie, 0));
    swap_where(swap, &sorted.a, &sorted.b);
    if (EXTENDED) swap_where(swap, &sorted.a_tail, &sorted.b_tail);
    return sorted;
}

KERNEL void make_sorted_stencil(int order, const arguments *in, stencil *s) {
    arguments sorted = order == 2 ? with_steps_sorted(in) : *in;
    make_stencil(order, &sorted, s);
}

/* The arguments are finite and within this precision's range, and no sum of them overflows. */
KERNEL mask is_in_range(int order, const arguments *in) {
    const xnum given[] = {in->z, in->a, in->b};
    mask fits = all_lanes();
    vec sizes[3] = {splat(0), splat(0), splat(0)};
    EACH_BELOW (k, order + 1) {
        fits &= x_is_finite(given[k]), sizes[k] = x_size(given[k]);
        if (EXTENDED && !RANGED) fits &= ~has_stand_in(given[k]);
    }
    return RANGED ? fits : fits & below(sizes[0] + (sizes[1] + sizes[2]), 0x1.ffp1023);
}
