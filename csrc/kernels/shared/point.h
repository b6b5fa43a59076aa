/* A point of the plane, with its exact place among the poles. */
#pragma once

#include "kernels/arguments.h"

/* Its numbers are tight and `carried`, and each has a small relative error. */
typedef struct {
    xnum w;
    num offset; /* Re w, less the nearest integer */
    vec side;   /* of the axis: 1 or -1, also for a point on it */
} point;

INLINE point make_point(xnum w, num offset, vec side) { return (point){x_carried(w), carried(offset), side}; }
INLINE xnum place_of(const point *p) { return x_received(p->w); }

/* w, less the nearest integer. */
INLINE xnum offset_at(const point *p) { return (xnum){received(p->offset), place_of(p).im}; }

INLINE mask is_on_left(const point *p) { return up_to(p->w.re.hi, 0); }
INLINE mask is_at_pole(const point *p) { return is_on_left(p) & x_is_on_axis(p->w) & is(p->offset.hi, 0); }

/* A point beside 0, times 2^k. */
KERNEL point point_lifted(const point *p, vec k) {
    return make_point(EACH_PART(place_of(p), times_two_to, k), times_two_to(received(p->offset), k), p->side);
}

/* w, less the nearest pole. Its size is the room that a step has before it meets one. */
INLINE xnum room_at(const point *p) { return x_choose(is_on_left(p), offset_at(p), place_of(p)); }

/* 1/u as a small term, for a tight u. It divides by the leading word, as a two-word 1/u does. */
KERNEL xnum small_inverse(xnum u) {
    return x_reciprocal(EXTENDED ? u : (xnum){rough(u.re.hi), rough(u.im.hi)});
}

/* |a| / |b| to one word, whatever their sizes. */
KERNEL vec size_ratio(xnum a, xnum b) {
    if (RANGED) {
        num unit = reciprocal(choose(x_is_smaller(x_real(b.re), b), b.im, b.re));
        a = x_scale(a, unit), b = x_scale(b, unit);
    }
    vec size = x_size(b), x = leading(a.re) / size;
    if (IS_REAL) return vabs(x);
    vec y = leading(a.im) / size, slope = vmin(vabs(leading(b.re)), vabs(leading(b.im))) / size;
    return vsqrt(vfma(x, x, y * y) / vfma(slope, slope, splat(1)));
}
