/* The two periods of a double gamma function, and the shifts that a point needs. */
#pragma once

#include "kernels/region.h"

/* The periods are b and 1/b, or tau and 1. */
typedef enum { RECIPROCAL_PERIODS, UNIT_PERIOD } normalisation;

typedef struct {
    xnum given, other_inverse; /* the period that is the parameter, and 1 over the other: both exact */
    mask given_is_large;
    xnum large, small;
    xnum large_inverse, small_inverse;
    xnum sum;
    xnum ratio; /* large / small */
} periods;

KERNEL void find_periods(normalisation kind, xnum parameter, periods *p) {
    xnum one = x_carried(x_real(number(1))), inverse = x_tight(x_reciprocal(parameter));
    xnum other = kind == UNIT_PERIOD ? one : inverse;
    vec x = value(parameter.re), y = value(parameter.im);
    mask large = p->given_is_large = at_least(vfma(x, x, y * y), 1);
    p->given = parameter, p->other_inverse = kind == UNIT_PERIOD ? one : parameter;
    p->large = x_choose(large, parameter, other), p->small = x_choose(large, other, parameter);
    p->large_inverse = x_choose(large, inverse, p->other_inverse);
    p->small_inverse = x_choose(large, p->other_inverse, inverse);
    p->sum = x_tight(x_add(parameter, other));
    p->ratio = x_tight(x_mul(p->large, p->small_inverse));
}

/* The point z, or its mirror image (sum of the periods) - z. */
typedef struct {
    xnum z;
    bool mirrored;
} spot;

KERNEL xnum position(const periods *p, spot at) { return at.mirrored ? x_tight(x_sub(p->sum, at.z)) : at.z; }

/* How many large periods take z clear of the cone of singularities.
 *
 * In units of the large period, and reflected so that the small one points upward at an angle phi, the cone
 * lies below the negative axis. The path must leave both the arc of radius CONE_REACH about its tip, which is
 * bounded by a parabola, and a margin beside its far edge.
 *
 * That margin is CONE_REACH too. But if phi is obtuse, the series misses only the residues of the small
 * period there, so as many small periods do. One more shift keeps the series' centre off the edge. */
KERNEL vec shifts_to_reach(const periods *p, xnum z) {
    const double reach = CONE_REACH;
    xnum unit = x_mul(z, p->large_inverse);
    vec needed = reach - value(unit.re);
    if (!IS_REAL) {
        cnum slant = c_near_one(p->ratio); /* has the angle -phi */
        num height = with_sign(unit.im, -slant.im.hi);
        vec y = value(height);
        needed = blend(below(vabs(y), reach), vfma(y * y, splat(-0.5 / reach), needed), splat(0));
        mask has_edge = ~(is(slant.im.hi, 0) & above(slant.re.hi, 0));
        if (any(has_edge)) {
            vec size = vsqrt(vfma(slant.re.hi, slant.re.hi, slant.im.hi * slant.im.hi));
            vec sine = vabs(slant.im.hi) / size, cosine = slant.re.hi / size;
            vec margin = blend(below(cosine, 0), vmin(reach / size + sine, splat(reach)), splat(reach));
            vec depth = value(sub(mul(height, rough(cosine)), mul(unit.re, rough(sine)))) + margin;
            has_edge &= less(y, -reach * cosine) & above(depth, 0);
            needed = blend(has_edge, vmax(depth / sine, needed), needed);
        }
    }
    return vmax(-vfloor(-needed), splat(0));
}

/* A key to sort by: twice the shifts, plus one if the first is reflected, or past 12 their logarithm. */
KERNEL vec cost_of(normalisation kind, bool with_mirror, const arguments *in) {
    periods p;
    find_periods(kind, x_coarse(in->a), &p);
    vec shifts = splat(0);
    mask reflected = no_lanes();
    UNROLL for (int mirrored = 0; mirrored <= with_mirror; mirrored++) {
        xnum z = x_coarse(position(&p, (spot){in->z, mirrored}));
        shifts = vmax(shifts, shifts_to_reach(&p, z));
        if (!IS_REAL) reflected |= below(value(x_mul(z, p.small_inverse).re), 0.5);
    }
    return blend(below(shifts, 13), 2 * shifts + pick(reflected, 1, 0), 25 + 0.5 * exponent_of(shifts));
}

INLINE vec shifts_for_b(const arguments *in) { return cost_of(RECIPROCAL_PERIODS, false, in); }
INLINE vec shifts_with_mirror(const arguments *in) { return cost_of(RECIPROCAL_PERIODS, true, in); }
INLINE vec shifts_for_tau(const arguments *in) { return cost_of(UNIT_PERIOD, false, in); }
