/* A first or second difference of T = (ln Gamma)^(k), in which nothing cancels however short the steps are.
 * With r = 1/w and n = k - 1, shifts take the corners to Stirling's series (DLMF 5.15.8):
 *
 *     T(w) = T(w + 1) + (-1)^k n! r^k = (-1)^k n! r^n (1/n + r/2 + r^2 S(r^2))
 *
 * For n = 0, r^n / n stands for -ln w. Jets take the differences through the powers of r. */
#pragma once

#include "gradients/quick/terms.h"
#include "kernels/differences/second/stirling.h"

/* Terms are subtracted instead if one is further left than this, or in one word lower than this on the left.
 * Two words can spare some digits, so they subtract unless a step is shorter than this share of a corner. */
#define LEFTMOST_SHIFT -32
#define LOWEST_SHIFT 0.5
#define SHORT_SHARE 0x1p-12

/* Relative, of the series and the roundings together. */
#define JET_ERROR(k) BY_PRECISION(0x1p-4, 3 + 2 * (k), 0x1p-4 * (k))

/* f r^p. */
KERNEL jet times_power(int steps, jet f, jet r, int p) {
    while (p--) f = jet_mul(steps, f, r);
    return f;
}

/* A bound on the terms of the difference of r^p / divisor. Where all have one sign, that is its own size. */
KERNEL vec size_of_terms(const stencil *u, int p, double divisor, xnum difference) {
    if (IS_REAL && !EXTENDED) return norm1(difference);
    vec r[4] = {0}, largest = splat(0);
    EACH_CORNER (i, u) largest = vmax(largest, r[i] = 1 / x_size(u->corner[i]));
    vec size = u->order == 1 ? r[0] : (p + 1) / 2.0 * norm1(u->step[1]) * r[2] * (r[0] + r[3]);
    for (size *= p / divisor * norm1(u->step[0]) * r[1]; --p;) size *= largest;
    return size;
}

/* The corners, moved right by a whole number. Outside EXTENDED they are rounded to one word. */
KERNEL stencil shifted(const stencil *s, vec by) {
    stencil u = *s;
    EACH_CORNER (i, s) {
        xnum w = s->corner[i], in_one = {exact(w.re.hi + by + w.re.lo), exact(value(w.im))};
        u.corner[i] = EXTENDED ? x_add_real(w, exact(by)) : in_one, u.side[i] = x_side(w, splat(1));
    }
    return u;
}

/* How far right w must go for the series, whose error a difference magnifies. On the left that lacks terms in
 * e^(2 pi i w), which from some height are too small beside 1/w^(k + steps). */
KERNEL vec shifts_for(int k, int steps, xnum w) {
    const double radius = POLYGAMMA_RADII[k - 1] + steps;
    vec height = vabs(w.im.hi), clear = radius + (exponent_of(norm1(w) + 1) + 4) * ((k + steps) / 8.0);
    if (IS_REAL) return radius - w.re.hi;
    return blend(less(height, clear), pick(below(height, radius), radius, 0) - w.re.hi, splat(0));
}

KERNEL estimate by_jets(int k, const stencil *s, vec shifts) {
    const int steps = s->order, n = k - 1;
    vec size = splat(0);
    xnum sum = x_small_zero();
    for (double j = 0; any(above(shifts, j)); j++) {
        const stencil u = shifted(s, splat(j));
        const jet r = inverse_jet(&u);
        xnum term = difference_of(steps, times_power(steps, r, r, n));
        sum = x_coarse(x_choose(above(shifts, j), x_add(sum, term), sum));
        size += blend(above(shifts, j), size_of_terms(&u, k, 1, term), splat(0));
    }
    const stencil u = shifted(s, -vfloor(-shifts));
    jet r = inverse_jet(&u), f = jet_series(steps, POLYGAMMA_SERIES[n], jet_mul(steps, r, r));
    f = jet_mul_add(steps, f, r, coarse(number(0.5)));
    f = jet_mul_add(steps, f, r, n ? reciprocal(coarse(number(n))) : coarse(number(0)));
    xnum rest = difference_of(steps, times_power(steps, f, r, n));
    if (!n) rest = x_sub(rest, x_coarse(log_difference(steps, u.corner, u.side, excess_of(&u))));
    size += n ? size_of_terms(&u, n, n, rest) : norm1(rest);
    sum = x_scale(x_add(sum, rest), number(sign_of_power(k) * factorial_of(n)));
    return with_error(sum, JET_ERROR(k) * factorial_of(n) * size + UNDERFLOW_ERROR);
}

/* A difference is 0 if a step is, unless that parts a peeled corner from one that is not. For odd k, T is the
 * same at w and 1 - w if those are halves, or whole and peeled. For any k it is the same at 0 and 1. */
KERNEL mask vanishes(int k, const stencil *s, const mask *peeled) {
    if (s->order == 2) return x_is_zero(s->step[0]) | x_is_zero(s->step[1]);
    vec x = s->corner[0].re.hi, y = s->corner[1].re.hi;
    mask is_mirrored = is(x + y, 1) & (peeled[0] | peeled[1] | ~is(fraction(x), 0)) & is(x * y * !(k % 2), 0);
    EACH_CORNER (i, s) is_mirrored &= is_whole_number(x_times(s->corner[i], splat(2)));
    return is_mirrored | (x_is_zero(s->step[0]) & ~(peeled[0] ^ peeled[1]));
}

/* Adds the difference that starts at t where jets serve, and says whether that is everywhere. It marks the
 * lanes that need their terms subtracted. */
INLINE bool add_by_jets(const batch *b, int k, const summand *t, int steps, mask *others, slot *sum) {
    const linear_form forms[2] = {step_of(t, 0), step_of(t, steps - 1)};
    mask always = all_lanes();
    EACH_VECTOR (v) {
        stencil s = {.order = steps};
        vec shifts = splat(0);
        mask fits = all_lanes(), is_short = EXTENDED ? no_lanes() : all_lanes(), peeled[4];
        EACH_CORNER (i, &s) {
            xnum w = s.corner[i] = form_at(b, &t[i].at, v);
            peeled[i] = is_peeled_at(b, t + i, v, w);
            fits &= ~peeled[i] & is_in_reach(EXTENDED ? pole_offset(w) : w);
            if (!EXTENDED) fits &= above(w.re.hi, 0) | above(vabs(w.im.hi), LOWEST_SHIFT);
            shifts = vmax(shifts, shifts_for(k, steps, w));
        }
        UNROLL for (int j = 0; j < steps; j++) {
            xnum step = form_at(b, forms + j, v);
            s.step[j] = EXTENDED ? step : (xnum){exact(step.re.hi), exact(step.im.hi)};
            fits &= is_in_reach(step), is_short |= less(norm1(step), SHORT_SHARE * (norm1(s.corner[0]) + 1));
        }
        always &= fits &= is_short & below(shifts, POLYGAMMA_RADII[k - 1] + steps - LEFTMOST_SHIFT);
        others[v] = all(fits) ? no_lanes()
                              : ~fits & ~(vanishes(k, &s, peeled) & x_is_finite(s.corner[2 * steps - 1]));
        if (any(fits))
            add_where(fits, sum + v, by_jets(k, &s, blend(fits, shifts, splat(0))), t[2 * steps - 1].sign);
    }
    return all(always);
}

/* Adds the difference over 0, 1 or 2 steps that starts at t. False if no term can have been peeled. */
ROUTINE bool add_difference(const batch *b, int k, const summand *t, int steps, slot *sum) {
    mask others[VECTORS], some = no_lanes();
    if (!steps) return add_term(b, k, t, memset(others, 0xff, sizeof others), sum);
    if (steps == 1 ? add_by_jets(b, k, t, 1, others, sum) : add_by_jets(b, k, t, 2, others, sum))
        return false;
    EACH_VECTOR (v) some |= others[v];
    for (int i = 0; any(some) && i < 1 << steps; i++) add_term(b, k, t + i, others, sum);
    return true;
}
