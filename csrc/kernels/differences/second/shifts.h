/* The recurrences that bring any corner to Stirling's series. With u = z + N:
 *
 *   ln Gamma(z) = ln Gamma(u) - the sum of ln(z + k) over 0 <= k < N
 *   ln G(z)     = ln G(1 + u) - (N + 1) ln Gamma(u) + the sum of (k + 1) ln(z + k)
 *
 * N may be negative: the sums then run over N <= k < 0, with the other sign. That leads to the left, where
 * the series lacks the terms in q = e^(2 pi i z) of logarithms/reflection.h, so it is done only clear of the
 * axis. No step is too small or too large for any of this. */
#pragma once

#include "kernels/differences/second/stirling.h"
#include "kernels/periodic.h"

/* Beyond this, the part that comes from the poles is differenced on its own. */
#define MAX_SHIFTS 144

KERNEL xnum offset_of(xnum a) { return (xnum){offset_from_integer(a.re, number(0)), a.im}; }

/* Corner i, plus an integer. */
KERNEL xnum corner_plus(const stencil *s, int i, vec k) {
#if RANGED
    if (s->whole[i].hi < 0) return x_add_real(s->offset[i], add(s->whole[i], exact(k)));
#endif
    return x_tight(x_add_real(s->corner[i], exact(k)));
}

typedef struct {
    vec shifts;    /* N */
    mask leftward; /* the terms in q are needed */
} route;

/* The shorter way, right or left, for every corner to get DIFFERENCES_FROM from the origin. The circle of
 * that radius is bounded by a parabola, `edge`. For G the formula has u + 1, so no shift at all is N = -1. */
KERNEL route route_for(which f, const stencil *s) {
    vec right = splat(f == GAMMA ? 0 : -1), left = -right;
    mask clear = RANGED || IS_REAL ? no_lanes() : all_lanes();
    EACH_CORNER (i, s) {
        xnum w = s->corner[i];
        vec x = leading(w.re), y = leading(w.im), edge = splat(DIFFERENCES_FROM);
        if (!IS_REAL) edge = vmax(vfma(y * y, splat(-0.5 / DIFFERENCES_FROM), edge), splat(1));
        vec needed = vmax(right, edge - x);
        right = IS_REAL ? needed : blend(less(vabs(y), least_height(s->order, w.re)), needed, right);
        left = vmax(left, edge + x), clear &= at_least(y, s->order * LOWEST_FOR_Q);
    }
    mask leftward = clear & less(left + 1, right);
    return (route){blend(leftward, vfloor(-left), -vfloor(-right)), leftward};
}

/* q and its differences, as small terms. A step that leads down would make q grow, so it is reversed, and the
 * jet starts from the lowest corner. Each reversal negates the difference, which `sign` records. `position`
 * is the jet of z - 1. */
KERNEL jet q_jet(int order, const xnum given[3], jet *position, vec *sign) {
    xnum z = x_received(given[0]), d = x_carried(offset_of(z)), zero = x_small_zero(), gaps[] = {zero, zero};
    *position = (jet){x_coarse(x_plus(z, -1)), {zero, zero}, zero}, *sign = splat(1);
    EACH_BELOW (k, order < 2 ? order : 2) {
        xnum step = x_received(given[k + 1]);
        vec side = x_side(step, splat(1)), down = pick(below(side, 0), 1, 0);
        d = x_add(d, x_times(offset_of(step), down)), *sign *= side;
        position->value = x_add(position->value, x_coarse(x_times(step, down)));
        position->along[k] = x_coarse(x_with_sign(step, side));
        gaps[k] = x_coarse(gap_at(x_with_sign(offset_of(step), side)));
    }
    xnum q = x_coarse(q_at(offset_of(x_tight(d)))), first = x_mul(q, gaps[0]);
    return (jet){q, {x_neg(first), x_neg(x_mul(q, gaps[1]))}, x_mul(first, gaps[1])};
}

/* P = -ln(1 - q) for ln Gamma, and (z - 1) P + i Li2(q) / 2 pi for ln G. */
ROUTINE void q_difference(which f, int order, const xnum z_and_steps[3], xnum *found) {
    jet position;
    vec sign;
    jet q = q_jet(order, z_and_steps, &position, &sign);
    xnum sum = series_difference(order, Q_LOGARITHM, q, f == GAMMA ? q : jet_mul(order, q, position));
    if (f == BARNES) {
        cnum dilog = series_difference(order, Q_DILOGARITHM, q, q);
        sum = x_scale_add(c_times_i(dilog), constant(ONE_OVER_TWO_PI), sum);
    }
    *found = x_with_sign(sum, sign);
}

/* Step k, less the nearest integer. It has to agree with the corners' offsets, which have every bit. */
KERNEL xnum step_offset(const stencil *s, int k) {
    return (xnum){offset_from_integer(s->step[k].re, exact(s->step_tail[k])), s->step[k].im};
}

/* The difference of P = -ln(1 - q) over the corners that `first` and the set `steps` span, none of them below
 * the axis. For log_difference, the excess of 1 - q is q at the lowest corner, times 1 - e^(2 pi i step) for
 * each step, taken upward. */
KERNEL estimate pole_difference(const stencil *s, int first, int steps) {
    xnum gaps[4], excess = x_carried(x_real(number(steps == 3 ? -1 : 1))), lowest = s->offset[first];
    vec sides[4], place = splat(0);
    UNROLL for (int k = 0; k < 2; k++) {
        if (!(steps >> k & 1)) continue;
        vec sign = x_side(s->step[k], splat(1));
        excess = x_tight(x_mul(excess, x_with_sign(gap_at(x_with_sign(step_offset(s, k), sign)), sign)));
        place += pick(below(sign, 0), 1 << k, 0);
    }
    int count = 0;
    UNROLL for (int i = 0; i < 4; i++) {
        if (i & ~steps) continue;
        gaps[count] = gap_at(s->offset[first | i]), sides[count] = x_side(gaps[count], splat(1)), count++;
        lowest = x_choose(is(place, i), s->offset[first | i], lowest);
    }
    excess = x_mul(excess, q_at(lowest));
    vec share =
        steps == 3 ? vmin(size_ratio(excess, x_mul(gaps[0], gaps[3])), splat(1 / SMALL_RATIO)) : splat(0);
    return estimated(x_neg(log_difference(count / 2, gaps, sides, excess)), POLE_RATIO_ERROR * share);
}

/* In DOUBLE the terms in q have one word, which has 9 bits fewer than the others. In EXTENDED they lose up
 * to 2 bits, since the absolute error of the exponent 2 pi i w becomes a relative one in q. */
#define Q_TERM_WEIGHT (DOUBLE ? 0x1p9 : EXTENDED ? 0x1p2 : 1)

KERNEL estimate difference_by_shifts(which f, const stencil *s) {
    route way = route_for(f, s);
    mask too_far = RANGED ? no_lanes() : above(blend(way.leftward, 1 - way.shifts, way.shifts), MAX_SHIFTS);
    way.shifts = blend(too_far, splat(0), way.shifts), way.leftward &= ~too_far;
    stencil u = *s;
    EACH_CORNER (i, s) u.corner[i] = corner_plus(s, i, way.shifts);
    estimate t = stirling_difference(f, exact(-1 - way.shifts), &u);
    t.error = blend(too_far, splat(NAN), t.error); /* which makes the caller retry */

    if (!IS_REAL && any(way.leftward)) {
        xnum terms;
        q_difference(f, s->order,
                     (xnum[]){x_carried(s->corner[0]), x_carried(s->step[0]), x_carried(s->step[1])}, &terms);
        terms = EXTENDED ? terms : (xnum){rough(terms.re.hi), rough(terms.im.hi)};
        vec error = vfma(x_size(terms), splat(Q_TERM_WEIGHT * SHIFTED_TERM_ERROR), t.error);
        t = estimate_choose(way.leftward, estimated(x_add(t.value, terms), error), t);
    }

    /* For G the term of k = -1 has no weight. */
    vec direction = pick(way.leftward, -1, 1), k = pick(way.leftward, f == GAMMA ? -1 : -2, 0);
    vec count = blend(way.leftward, k + 1 - way.shifts, way.shifts);
    xnum excess = excess_of(s), factors[4] = {excess};
    for (double done = 0; any(above(count, done)); done++, k += direction) {
        EACH_CORNER (i, s) factors[i] = corner_plus(s, i, k);
        xnum term = log_difference(s->order, factors, s->side, excess);
        term = f == GAMMA ? x_with_sign(term, -direction) : x_scale(term, exact((k + 1) * direction));
        t = estimate_choose(above(count, done), plus_term(t, term), t);
    }
    return t;
}
