/* The two periods of a double gamma function, and all that depends on them alone. */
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

/* How many large periods take z to CONE_REACH of them from the cone of singularities.
 *
 * In units of the large period, and reflected so that the small one points upward at an angle phi, the cone
 * lies below the negative axis. The path meets either the arc about its tip or the line beside its far edge.
 * The arc is bounded by a parabola. */
KERNEL vec shifts_to_reach(const periods *p, xnum z) {
    const double reach = CONE_REACH;
    xnum unit = x_mul(z, p->large_inverse);
    vec x = value(unit.re), needed = reach - x;
    if (!IS_REAL) {
        cnum slant = c_near_one(p->ratio); /* has the angle -phi */
        num height = with_sign(unit.im, -slant.im.hi);
        vec y = value(height), cosine = splat(1), beside_edge = splat(0);
        if (!all(is(slant.im.hi, 0) &
                 above(slant.re.hi, 0))) { /* real periods would get the same, more slowly */
            vec size = vsqrt(vfma(slant.re.hi, slant.re.hi, slant.im.hi * slant.im.hi)),
                sine = vabs(slant.im.hi) / size;
            cosine = slant.re.hi / size;
            vec depth = value(sub(mul(height, rough(cosine)), mul(unit.re, rough(sine)))) + reach;
            beside_edge = blend(above(depth, 0), depth / sine, splat(0));
        }
        needed = blend(at_most(-reach * cosine, y), vfma(y * y, splat(-0.5 / reach), needed), beside_edge);
        needed = blend(below(y, reach), needed, splat(0));
    }
    return vmax(-vfloor(-needed), splat(0));
}
