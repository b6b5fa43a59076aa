/* The second difference of ln G for steps of any size, by shifting all the corners to Stirling's series.
 *
 * Unless subtraction will do, that leaves to RANGED: steps beyond 2^190 or that lead over MAX_SHIFTS to the
 * left, corners within about 2^-30 of a pole, and results that lose 30 bits even in EXTENDED. */
#pragma once

#include "kernels/differences/second/shifts.h"
#include "kernels/estimates/phase.h"

/* A shift rounds the corner, so its distance from a pole must be at least this share of its size. */
#define POLE_SHARE (SINGLE ? 0x1p-16 : 0x1p-30)

KERNEL mask can_be_shifted(xnum w, vec least) {
    vec x = w.re.hi, y = vabs(w.im.hi), share = splat(POLE_SHARE);
    if (IS_REAL) return less(least, x);
    return less(vmax(vmin(-x, splat(2 * MAX_SHIFTS)) * share, least),
                vmax(y, blend(above(x, 0), x, vabs(fraction(x)))));
}

/* The smaller step crosses the cut, or in the lanes `both` either does. */
KERNEL mask jumps(const stencil *s, mask both) {
    mask found = both & ~equal(s->side[0], s->side[1]) & up_to(s->corner[0].re.hi, 0);
    EACH_BELOW (i, 2) found |= ~equal(s->side[i], s->side[i + 2]) & up_to(s->corner[i].re.hi, 0);
    return found;
}

/* In bits: the range of the corners and steps, that to which they are brought, and what counts as tiny. */
enum { SHIFTS_RANGE = 190, SCALED_RANGE = 180, TINY_RANGE = 60 };

/* Makes the stencil of arguments that are brought into range by powers of two, and gives the lanes that it
 * serves. The difference is 2^exponent times the sum of its own and a b ln 2^lowering.
 *
 *     lowering   A huge z is divided with its steps, since only w^2 ln(w) / 2 shows.
 *     lift       If all three are tiny they are enlarged, since only ln w shows. So are a tiny z and b alone.
 *     stretch    A step that is tinier still is enlarged alone, since the result is in proportion to it.
 */
FRAMED_KERNEL mask make_scaled_stencil(const arguments *given, stencil *s, vec *lowering, vec *exponent) {
    arguments in = with_steps_sorted(given);
    const vec z = x_size(in.z), a = x_size(in.a), b = x_size(in.b);
    *lowering = NEEDS_SCALING ? vmax(exponent_of(z) - SCALED_RANGE, splat(0)) : splat(0);
    vec shared = missing_bits(vmax(z, a), splat(-TINY_RANGE)) - *lowering;
    vec lift = missing_bits(vmax(z, b), -SCALED_RANGE - shared),
        least = vmin(exponent_of(z) + shared + lift, splat(-TINY_RANGE)) - 125;
    vec stretch[] = {missing_bits(a, least - shared), missing_bits(b, least - shared - lift)};
    *exponent = 2 * *lowering - stretch[0] - stretch[1];

    /* A step that is scaled must not cross the cut, so the stencil is made both before and after. */
    mask fits = is(lift, 0) | below(a, 0x1p60), moved = ~is(shared, 0) | above(lift + stretch[1], 0);
    for (bool is_final = !NEEDS_SCALING || !any(moved);; is_final = true) {
        make_stencil(2, &in, s);
        fits = ~moved | (fits & ~jumps(s, above(stretch[0], 0)));
        if (is_final) break;
        const vec k[] = {shared + lift, shared + stretch[0], shared + lift + stretch[1]};
        xnum *numbers[] = {&in.z, &in.a, &in.b, &in.z_tail, &in.a_tail, &in.b_tail};
        UNROLL for (int i = 0; i < (EXTENDED ? 6 : 3); i++) * numbers[i] = x_scaled_by(*numbers[i], k[i % 3]);
    }
    vec room = blend(above(*lowering, 0), splat(110),
                     blend(above(stretch[1], 0), least + 111, splat(-SHIFTS_RANGE)));
    EACH_CORNER (i, s) fits &= can_be_shifted(s->corner[i], power_of_two(vmax(room, splat(-SHIFTS_RANGE))));
    return fits & less(x_size(in.a), power_of_two(splat(SHIFTS_RANGE))) & is_in_range(2, given);
}

KERNEL mask suits_shifts(const arguments *in) {
    stencil s;
    vec lowering, exponent;
    return make_scaled_stencil(in, &s, &lowering, &exponent);
}

/* About how many shifts `route_for` will choose. The terms in q cost about as much as one. */
INLINE vec shifts_needed(const arguments *in) {
    vec x = re_z(in), y = im_z(in),
        edge = vfma(y * y, splat(-0.5 / DIFFERENCES_FROM), splat(DIFFERENCES_FROM + 1));
    vec shifts = blend(at_least(y, 1) & below(x, 0), vmax(edge + x, splat(0)) + 1, edge - x);
    return IS_REAL ? shifts : blend(below(y, DIFFERENCES_FROM), shifts, splat(0));
}

/* Far to the left and near the axis, z is moved by a whole number n to its offset d. The reflection formula
 * at both places gives, for corners that are not below the axis and with P of `pole_difference`,
 *
 *     f(z) = f(d) + f(2 - z) - f(2 - d) + n P(z).
 *
 * This makes the stencil of one of the first three terms, in the lanes that are `far`. */
#define MOVED_STEP_LIMIT 0x1p40 /* one word must hold the whole part of a moved corner */

FRAMED_KERNEL stencil moved_from_left(const stencil *s, int term, mask far) {
    stencil moved = *s;
    const vec sign = pick(far, term ? -1 : 1, 1);
    UNROLL for (int k = 0; k < 2; k++) moved.step[k] = x_with_sign(s->step[k], sign);
    EACH_CORNER (i, s) {
        vec reached = value(s->offset[0].re) + (i & 1 ? value(s->step[0].re) : splat(0)) +
                      (i & 2 ? value(s->step[1].re) : splat(0));
        xnum w = x_add_real(s->offset[i], exact(vround(reached - value(s->offset[i].re))));
        w = x_plus(x_with_sign(term == 1 ? x_carried(s->corner[i]) : x_carried(w), sign), term ? 2 : 0);
        moved.corner[i] = x_choose(far, x_tight(w), s->corner[i]), moved.side[i] *= sign;
    }
    return moved;
}

FRAMED_KERNEL estimate plus_poles(const stencil *s, estimate sum) {
    const estimate poles = pole_difference(s, 0, 3);
    const num n = whole_part(s->corner[0].re, s->offset[0].re);
    sum = plus_term(sum, x_scale(poles.value, n));
    return estimated(sum.value, sum.error + poles.error * vabs(n.hi));
}

KERNEL estimate second_difference_by_shifts(const arguments *in) {
    stencil s;
    vec lowering, exponent;
    make_scaled_stencil(in, &s, &lowering, &exponent);
    mask far = IS_REAL ? no_lanes() : above(route_for(BARNES, &s).shifts, MAX_SHIFTS);
    EACH_CORNER (i, &s) far &= above(s.side[i], 0) & below(x_size(s.step[0]), MOVED_STEP_LIMIT);

    estimate sum = estimated(x_zero(), splat(0));
    for (int term = 0; term < (any(far) ? 3 : 1); term++) {
        const stencil moved = IS_REAL ? s : moved_from_left(&s, term, far);
        estimate part = difference_by_shifts(BARNES, &moved);
        part = estimated(x_add(sum.value, x_with_sign(part.value, splat(term == 2 ? -1 : 1))),
                         sum.error + part.error);
        sum = estimate_choose(term ? far : all_lanes(), part, sum);
    }
    if (!IS_REAL && any(far)) sum = estimate_choose(far, plus_poles(&s, sum), sum);
    if (NEEDS_SCALING && any(above(lowering, 0))) {
        xnum term = x_scale(excess_of(&s), mul(exact(-lowering), constant(LN2)));
        sum = estimate_choose(above(lowering, 0), plus_term(sum, term), sum);
    }
    keep_small_phase_of(BARNES, &s, &sum);
    return (estimate){sum.value, sum.error, exponent};
}

/* RANGED has no more digits than EXTENDED, but it does better beside the zeros in closed form. So EXTENDED
 * hands over only a result that is below this share of its terms. */
#define HANDOVER_SHARE 0x1p-30

KERNEL result second_by_shifts(const arguments *in) {
    estimate found = second_difference_by_shifts(in);
    if (EXTENDED) found.error *= HANDOVER_SHARE / SHIFTED_TERM_ERROR / ERROR_MARGIN;
    return retry_where(IS_REAL ? no_lanes() : overflows(found), result_of(found));
}
