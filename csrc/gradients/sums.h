/* A combination of derivatives of ln Gamma or ln G, at any finite arguments.
 *
 * With 30 digits, a difference can be a subtraction unless its step is tiny beside the distance over which
 * the function changes. That distance is |w| for the smooth part and at most 1 for the periodic one, so they
 * are differenced apart. */
#pragma once

#include "gradients/parts.h"

/* The corners of a difference of order `count`. The bits of a corner's number are the steps that lead to it.
 */
typedef struct {
    int count;
    point start, steps[2]; /* the last is the longest */
    int peeled;            /* a bit for each corner */
} corners;

ROUTINE point corner(const corners *c, int i) {
    point w = i & 1 ? moved(c->start, c->steps[0]) : c->start;
    return i & 2 ? moved(w, c->steps[1]) : w;
}

INLINE double corner_sign(const corners *c, int i) { return sign_of_power(c->count + (i & 1) + (i >> 1)); }

/* The corners at the start or the end of the last step. */
ROUTINE corners end_of(const corners *c, bool far) {
    corners end = *c;
    end.count--;
    if (far) end.start = moved(c->start, c->steps[end.count]), end.peeled >>= 1 << end.count;
    end.peeled &= (1 << (1 << end.count)) - 1;
    return end;
}

/* Those at the start, moved a little. */
ROUTINE corners nudged(const corners *c, cnum by) {
    corners end = end_of(c, false);
    end.start.offset = c_add(end.start.offset, by);
    return end;
}

/* A step is tiny below 2^-16 of the distance. Then Gauss's rule on two nodes is off by 2^-64, and otherwise
 * two subtractions lose 32 bits. A centred difference over 2^-24 of the distance has half the digits. */
enum { TINY_STEP = -16, CENTRED_STEP = -24 };

ROUTINE cnum difference_of(part *f, const setting *s, int k, const corners *c) {
    if (c->count == 0) return f(s, k, c->start);
    cnum step = position(c->steps[c->count - 1]), middle = c_times(step, 0.5);
    int distance = scale_of(f == smooth_part ? position(c->start) : c->start.offset);
    if (f != smooth_part && distance > 0) distance = 0;
    int scale = scale_of(step) - distance;
    if (scale >= (k < DEPTH ? TINY_STEP : CENTRED_STEP)) {
        corners near = end_of(c, false), far = end_of(c, true);
        return c_sub(difference_of(f, s, k, &far), difference_of(f, s, k, &near));
    }

    /* Where there is no next derivative to integrate, the step is stretched about its middle. */
    cnum reach = c_scale(middle, k < DEPTH ? number(vsqrt(1.0 / 3)) : two_to(CENTRED_STEP - scale));
    corners before = nudged(c, c_sub(middle, reach)), after = nudged(c, c_add(middle, reach));
    if (k < DEPTH)
        return product(middle,
                       c_add(difference_of(f, s, k + 1, &after), difference_of(f, s, k + 1, &before)));
    return c_scale(c_sub(difference_of(f, s, k, &after), difference_of(f, s, k, &before)),
                   two_to(scale - CENTRED_STEP));
}

/* The difference of the part that reflection takes to the right. */
ROUTINE cnum mirrored_difference(const setting *s, int k, const corners *c) {
    corners mirror = {c->count, mirrored(s->of, c->start), {opposite(c->steps[0]), opposite(c->steps[1])}, 0};
    cnum result = c_times(difference_of(smooth_part, s, k, &mirror), sign_of_power(k + (int)s->of));
    return s->of == LOG_BARNES && k == 1 && c->count == 0 ? c_add_real(result, constant(LN_TWO_PI)) : result;
}

/* For ln Gamma itself, w modulo 2. */
ROUTINE cnum height_of_ramp(logarithm of, point w) {
    return of == LOG_GAMMA ? c_plus(w.offset, w.odd) : position(w);
}

/* What the ramp adds is pi i times a polynomial of degree 1 or 0, with the sign of Im w. So the signs are
 * added up first, and what cancels does so exactly. */
ROUTINE cnum ramp_difference(logarithm of, int k, const corners *c) {
    double signs = 0, along[2] = {0, 0};
    for (int i = 0; i < 1 << c->count; i++) {
        double sign = flip_sign(corner_sign(c, i), corner(c, i).offset.im.hi);
        signs += sign, along[0] += (i & 1) * sign, along[1] += (i >> 1) * sign;
    }
    if (k >= (int)of) return times_pi_i(c_number(k == (int)of ? signs : 0));
    cnum sum = c_times(c_plus(height_of_ramp(of, c->start), -0.5 * of), signs);
    for (int j = 0; j < c->count; j++) sum = c_add(sum, c_times(height_of_ramp(of, c->steps[j]), along[j]));
    return times_pi_i(sum);
}

/* Far from the axis, the ramp would drown the rest. */
ROUTINE cnum periodic_difference(const setting *given, int k, const corners *c) {
    setting s = *given;
    s.without_ramp = true;
    for (int i = 0; i < 1 << c->count; i++) s.without_ramp &= real_scale(corner(c, i).offset.im) >= 0;
    if (c->peeled) {
        cnum sum = c_number(0);
        for (int i = 0; i < 1 << c->count; i++) {
            part *f = c->peeled >> i & 1 ? peeled_part : periodic_part;
            sum = c_add(sum, c_times(f(given, k, corner(c, i)), corner_sign(c, i)));
        }
        return sum;
    }
    cnum rest = difference_of(periodic_part, &s, k, c);
    return s.without_ramp ? c_add(rest, ramp_difference(s.of, k, c)) : rest;
}

/* Then the periodic parts cancel exactly. G has neither a zero nor a pole at 1, so it may be on either side.
 */
ROUTINE bool poles_cancel(logarithm of, const corners *c) {
    if (c->count != (int)of || c->peeled) return false;
    for (int j = 0; j < c->count; j++) {
        if (!is_zero(c->steps[j].offset)) return false;
    }
    for (int i = 0; i < 1 << c->count; i++) {
        if (leading(corner(c, i).whole) >= (int)of) return false;
    }
    return true;
}

/* A step that may lead from one side to the other is long enough to be a subtraction. */
ROUTINE cnum difference(const setting *s, int k, const corners *c) {
    if (poles_cancel(s->of, c)) {
        return c_add(mirrored_difference(s, k, c), times_pi_i(c_number(k == 0 && c->steps[0].odd)));
    }
    if (c->count &&
        scale_of(position(c->steps[c->count - 1])) >= larger(scale_of(position(c->start)), 0) - 3) {
        corners near = end_of(c, false), far = end_of(c, true);
        return c_sub(difference(s, k, &far), difference(s, k, &near));
    }
    if (!is_left(c->start)) return difference_of(smooth_part, s, k, c);
    return c_add(mirrored_difference(s, k, c), periodic_difference(s, k, c));
}

/* The sum of the 2^count terms from t on, which are the corners of a difference. */
ROUTINE cnum terms_at(const site *where, const combination *sum, const term *t, int count) {
    corners c = {.count = count, .start = point_in(where, t[0].at)};
    for (int j = 0; j < count; j++) {
        c.steps[j] = point_in(where, step_between(t[0].at, t[1 << j].at));
        if (is_zero(position(c.steps[j])) && t[0].peeled == t[1].peeled) return c_number(0);
    }
    if (count == 2 && scale_of(position(c.steps[0])) > scale_of(position(c.steps[1]))) {
        point longer = c.steps[0];
        c.steps[0] = c.steps[1], c.steps[1] = longer;
    }
    for (int i = 0; i < 1 << count; i++) c.peeled |= t[i].peeled << i;
    return c_times(difference(&(setting){sum->of, where->from, false}, sum->order, &c),
                   t[(1 << count) - 1].sign);
}

/* For up to two terms, or the four of a second difference. */
ROUTINE cnum combination_at(const site *where, const combination *sum) {
    const term *t = sum->terms;
    if (sum->count != 2 || is_difference(sum)) return terms_at(where, sum, t, sum->count / 2);
    return c_add(terms_at(where, sum, t, 0), terms_at(where, sum, t + 1, 0));
}
