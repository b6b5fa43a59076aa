/* Over a step that is short beside the distance to a pole, a difference is the integral of the derivative,
 * and Gauss's rule converges fast: with n nodes its relative error is about rho^-2n, where rho + 1/rho is
 * twice the distances from the pole to both ends, over the step (Trefethen, Approximation Theory and
 * Approximation Practice, chapter 19). */
#pragma once

#include "kernels/estimates/slopes.h"

typedef struct {
    vec nodes;     /* more than MAX_NODES, if the step is too long */
    vec bits;      /* that so many nodes give */
    mask wanted;   /* the other lanes get no result */
    mask periodic; /* here only the periodic part is wanted */
} quadrature;

/* With u the distances from both ends to their poles, over the step, rho = u + sqrt(u^2 - 1). From u = 5/4 on
 * that is at least 2u - 1/2. The caps on rho and on the bits only keep the powers of two in range. */
KERNEL quadrature quadrature_for(const point ends[2], xnum step) {
    vec u = size_ratio(room_at(ends), step) + size_ratio(room_at(ends + 1), step);
    mask converges = at_least(u, 1.25);
    vec rho = vmin(blend(converges, u + u - 0.5, splat(2)), splat(0x1p400));
    vec bits = from_integer(to_bits(rho) >> 44) * 0x1p-7 - 2046; /* just under 2 log2(rho), from its bits */
    vec nodes = -vfloor(-QUADRATURE_BITS / bits);
    return (quadrature){nodes, vmin(vfloor(nodes * bits), splat(800)), converges & up_to(nodes, MAX_NODES),
                        no_lanes()};
}

/* The integral of the slope from `start` over the step. Three scalings keep it in range:
 *
 *     lift       Beside a pole, the integral depends only on the step over the offset, so both are enlarged.
 *     stretch    A step that is tinier still is enlarged alone, since the integral is in proportion to it.
 *     lowering   A huge w is reduced. Only the periodic part is wanted there, and G's is linear in w.
 */
ROUTINE void integrate(which f, const point *start, const xnum *step, const quadrature *rule,
                       estimate *found) {
    vec lift = missing_bits(x_size(room_at(start)), splat(-LEADING_BITS));
    vec stretch = missing_bits(x_size(x_received(*step)), -2 * LEADING_BITS - lift);
    vec lowering = excess_bits(vabs(start->w.re.hi));
    xnum a = x_scaled(x_received(*step), lift + stretch), d = x_scaled(offset_at(start), lift);
    num x = x_scaled(x_real(place_of(start).re), -lowering).re;
    x = choose(below(vabs(leading(x)), 0.25), d.re, x);

    estimate mean = estimated(x_zero(), splat(0));
    uvec row = to_integer(blend(rule->wanted, rule->nodes, splat(0)));
    for (int k = 0; any(rule->wanted & above(rule->nodes, k)); k++) {
        const double *table = GAUSS_RULES + 4 * TABLE_ROWS * k;
        mask wanted = rule->wanted & above(rule->nodes, k);
        xnum move = x_scale(a, table_pair(table, 4, 0, row)), w = x_tight(x_add((xnum){x, d.im}, move));
        point node = make_point(w, offset_from_integer(tight(add(d.re, move.re)), number(0)), start->side);
        estimate slope = slope_at(f, &node, wanted, rule->periodic & wanted);
        num weight = table_pair(table, 4, 2, row);
        xnum sum = x_scale_add(value_of(slope), weight, value_of(mean));
        mean = estimate_choose(wanted, estimated(sum, vfma(slope.error, weight.hi, mean.error)), mean);
    }

    /* The rule's own error is 2^-bits times the size of the slope's terms: 1/distance beside a pole, and for
     * G up to 1 + |w| times that. */
    vec terms = GAUSS_RULE_ERROR * (f == GAMMA ? splat(1) : x_size((xnum){x, d.im}) + 1) /
                vmin(x_size(x_choose(is_on_left(start), d, (xnum){x, d.im})), splat(1));
    vec error = vfma(terms, power_of_two(UNIT_BITS - rule->bits), mean.error);
    *found = estimated(x_mul(a, value_of(mean)), error * x_size(a) * (IS_REAL ? 1 : ROOT_TWO));
    found->exponent = (f == GAMMA ? splat(0) : lowering) - stretch;
}
