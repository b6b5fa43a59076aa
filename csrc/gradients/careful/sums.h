/* A combination of derivatives of ln Gamma or ln G, at any finite arguments.
 *
 * With 30 digits, a difference can be a subtraction unless its step is tiny beside the distance over which
 * the function changes. That distance is |w| for the smooth part and at most 1 for the periodic one, so they
 * are differenced apart. */
#pragma once

#include "gradients/careful/parts.h"

/* A difference of order `count` is a signed sum over 2^count points, its corners. Corner i is the start, plus
 * step j for each bit j that is set in i. */
typedef struct {
    int count;
    locus start, steps[2]; /* the last is the longest */
    int peeled;            /* a bit for each corner */
} corners;

/* Only a first difference has peeled corners. */
enum { BOTH_PEELED = 3 };

ROUTINE locus corner(const corners *c, int i) {
    locus w = i & 1 ? locus_sum(c->start, c->steps[0]) : c->start;
    return i & 2 ? locus_sum(w, c->steps[1]) : w;
}

INLINE double sign_at_corner(const corners *c, int i) { return sign_of_power(c->count + (i & 1) + (i >> 1)); }

/* The corners at the start or the end of the last step. */
ROUTINE corners end_of(const corners *c, bool far) {
    corners end = *c;
    end.count--;
    if (far) end.start = locus_sum(c->start, c->steps[end.count]), end.peeled >>= 1 << end.count;
    end.peeled &= (1 << (1 << end.count)) - 1;
    return end;
}

/* The corners at the start of the last step, moved a little. */
ROUTINE corners nudged(const corners *c, cnum by) {
    corners end = end_of(c, false);
    end.start.offset = c_add(end.start.offset, by);
    return end;
}

ROUTINE void put_longest_last(corners *c) {
    if (c->count < 2 || scale_of(number_at(c->steps[0])) <= scale_of(number_at(c->steps[1]))) return;
    locus longer = c->steps[0];
    c->steps[0] = c->steps[1], c->steps[1] = longer;
}

/* The scale of the distance over which a part changes. */
ROUTINE int distance_scale(part_function *f, locus w) {
    return f == smooth_at ? scale_of(number_at(w)) : f == peeled_at ? 0 : -higher(-scale_of(w.offset), 0);
}

/* A step is tiny below 2^-16 of the distance. Gauss's rule on three nodes is then off by under 2^-96, and for
 * a longer step a subtraction loses at most 17 bits. At the last order there is no next derivative to
 * integrate. There a centred difference over 2^-24 of the distance is off by about 2^-48. */
enum { TINY_STEP = -16, CENTRED_STEP = -24 };

/* A step is short below 2^-3 of the distance. It then stays clear of the poles, or on its side of them. */
enum { SHORT_STEP = -3 };

ROUTINE tracked difference_of_part(part_function *f, const setting *s, int k, const corners *c) {
    if (c->count == 0) return f(s, k, c->start);
    cnum step = number_at(c->steps[c->count - 1]), middle = c_times(step, 0.5);
    int scale = scale_of(step) - distance_scale(f, c->start);
    if (scale >= (k < DEPTH ? TINY_STEP : CENTRED_STEP)) {
        corners near = end_of(c, false), far = end_of(c, true);
        return t_sub(difference_of_part(f, s, k, &far), difference_of_part(f, s, k, &near));
    }
    if (k == DEPTH) { /* the step is stretched about its middle, and the result scaled back */
        cnum reach = c_scale(middle, two_to(CENTRED_STEP - scale));
        corners before = nudged(c, c_sub(middle, reach)), after = nudged(c, c_add(middle, reach));
        tracked change = t_sub(difference_of_part(f, s, k, &after), difference_of_part(f, s, k, &before));
        return t_scale(change, x_real(two_to(scale - CENTRED_STEP)));
    }

    /* The nodes are 0 and +-sqrt(3/5), with weights 8/9 and 5/9. A Newton step gives the root two words. */
    num root = number(vsqrt(0.6));
    root = half(mul_add(number(3), reciprocal(mul(root, number(5))), root));
    tracked sum = intact(c_number(0));
    for (int node = -1; node <= 1; node++) {
        corners at = nudged(c, c_scale_add(middle, mul(root, number(node)), middle));
        sum = t_add(sum, t_times(difference_of_part(f, s, k + 1, &at), node ? 5 : 8));
    }
    return t_scale(sum, c_scale(middle, reciprocal(number(9))));
}

/* The difference of the smooth part on the left, which is taken at the mirror images of the corners. */
ROUTINE tracked difference_of_mirror(const setting *s, int k, const corners *c) {
    corners mirror = {
        c->count, subtracted_from(s->of, c->start), {opposite(c->steps[0]), opposite(c->steps[1])}, 0};
    tracked result = t_times(difference_of_part(smooth_at, s, k, &mirror), sign_of_power(k + (int)s->of));
    return s->of == LOG_BARNES && k == 1 && c->count == 0 ? t_plus(result, x_real(constant(LN_TWO_PI)))
                                                          : result;
}

/* The difference of P^(k), peeled at both ends or at neither. The whole part of a step changes only the ramp
 * of P itself, so a step that is nearly whole counts as a tiny one. */
ROUTINE tracked difference_of_period(const setting *s, int k, corners c) {
    tracked turn = intact(times_pi_i(c_number(k == 0 && c.count && c.steps[0].odd && !s->without_ramp)));
    for (int j = 0; j < c.count; j++) {
        if (is_zero(c.steps[j].offset)) return turn;
        c.steps[j] = (locus){.offset = c.steps[j].offset};
    }
    put_longest_last(&c);
    return t_add(difference_of_part(c.peeled ? peeled_at : periodic_gamma, s, k, &c), turn);
}

/* The difference of the periodic part of ln G, whose main term is (w - 1) P^(k)(w). Subtracting those
 * products would lose a short step beside a huge w, so this uses the product rule, for each step a:
 *
 *     (w + a - 1) P(w + a) - (w - 1) P(w) = (w - 1) (P(w + a) - P(w)) + a P(w + a) */
ROUTINE tracked difference_of_weighted(const setting *s, int k, const corners *c) {
    tracked earlier = k > 1 ? difference_of_period(s, k - 1, *c) : intact(c_number(0));
    tracked sum = weighted(k, c->start, difference_of_period(s, k, *c), earlier);
    for (int j = 0; j < c->count; j++) {
        corners end = {c->count - 1, locus_sum(c->start, c->steps[j]), {c->steps[!j]}, 0};
        sum = t_add(sum, t_scale(difference_of_period(s, k, end), number_at(c->steps[j])));
    }
    return sum;
}

/* The w of the ramp pi i (w - 1/2). ln Gamma is needed only modulo 2 pi i, so its w only modulo 2. */
ROUTINE cnum height_of_ramp(logarithm of, locus w) {
    return of == LOG_GAMMA ? c_plus(w.offset, w.odd) : number_at(w);
}

/* At each corner the ramp adds pi i times a polynomial in w of degree 1 or 0, with the sign of Im w. The
 * signs of the start and of each step are added up first, so that what cancels does so exactly. */
ROUTINE tracked ramp_difference(logarithm of, int k, const corners *c) {
    double signs = 0, along[2] = {0, 0};
    for (int i = 0; i < 1 << c->count; i++) {
        double sign = flip_sign(sign_at_corner(c, i), corner(c, i).offset.im.hi);
        signs += sign, along[0] += (i & 1) * sign, along[1] += (i >> 1) * sign;
    }
    if (k >= (int)of) return intact(times_pi_i(c_number(k == (int)of ? signs : 0)));
    tracked sum = intact(c_times(c_plus(height_of_ramp(of, c->start), -0.5 * of), signs));
    for (int j = 0; j < c->count; j++) sum = t_plus(sum, c_times(height_of_ramp(of, c->steps[j]), along[j]));
    return t_scale(sum, times_pi_i(c_number(1)));
}

/* Where all the corners have |Im w| >= 1, the ramp would drown the rest, and so is differenced apart. */
ROUTINE tracked periodic_difference(const setting *given, int k, const corners *c) {
    if (c->peeled == BOTH_PEELED) return difference_of_period(given, k, *c);
    if (c->peeled) {
        tracked sum = intact(c_number(0));
        for (int i = 0; i < 1 << c->count; i++) {
            part_function *f = c->peeled >> i & 1 ? peeled_at : periodic_at;
            sum = t_add(sum, t_times(f(given, k, corner(c, i)), sign_at_corner(c, i)));
        }
        return sum;
    }
    setting s = *given;
    s.without_ramp = true;
    for (int i = 0; i < 1 << c->count; i++) s.without_ramp &= real_scale(corner(c, i).offset.im) >= 0;
    tracked rest = s.of == LOG_GAMMA ? difference_of_period(&s, k, *c) : difference_of_weighted(&s, k, c);
    return s.without_ramp ? t_add(rest, ramp_difference(s.of, k, c)) : rest;
}

/* Whether the periodic parts can nearly cancel over the last step. All the corners must be on the left, where
 * one at 1 may count, since G has no zero there. Then either the step is nearly whole, or the corners of a
 * second difference are all off the axis, and their ramps cancel. */
ROUTINE bool poles_cancel(logarithm of, const corners *c) {
    cnum excess = c->steps[c->count - 1].offset;
    if (c->peeled) return c->peeled == BOTH_PEELED;
    bool is_nearly_whole = true, ramps_cancel = c->count == 2;
    for (int i = 0; i < 1 << c->count; i++) {
        locus w = corner(c, i);
        if (leading(w.whole) >= (int)of) return false;
        is_nearly_whole &= is_zero(excess) || scale_of(excess) < distance_scale(periodic_at, w) + SHORT_STEP;
        ramps_cancel &= real_scale(w.offset.im) >= 0;
    }
    return is_nearly_whole || ramps_cancel;
}

/* Over a step that is short beside max(|start|, 1), the parts that hold at the start hold at the end too, and
 * are differenced apart. A longer step is a plain subtraction, unless poles cancel. */
ROUTINE tracked difference(const setting *s, int k, const corners *c) {
    bool is_long = c->count && scale_of(number_at(c->steps[c->count - 1])) >=
                                   higher(scale_of(number_at(c->start)), 0) + SHORT_STEP;
    if (is_long && !poles_cancel(s->of, c)) {
        corners near = end_of(c, false), far = end_of(c, true);
        return t_sub(difference(s, k, &far), difference(s, k, &near));
    }
    if (!is_long && !is_left(c->start)) return difference_of_part(smooth_at, s, k, c);
    return t_add(difference_of_mirror(s, k, c), periodic_difference(s, k, c));
}

/* The sum of the 2^count terms from t on, which are the corners of a difference. */
ROUTINE tracked summands_at(const site *where, const combination *sum, const summand *t, int count) {
    corners c = {.count = count, .start = locus_in(where, t[0].at)};
    for (int j = 0; j < count; j++) {
        c.steps[j] = locus_in(where, step_of(t, j));
        if (is_zero(number_at(c.steps[j])) && t[0].peeled == t[1].peeled) return intact(c_number(0));
    }
    put_longest_last(&c);
    for (int i = 0; i < 1 << count; i++) c.peeled |= t[i].peeled << i;
    return t_times(difference(&(setting){sum->of, where->from, false}, sum->order, &c),
                   t[(1 << count) - 1].sign);
}

ROUTINE tracked combination_at(const site *where, const combination *sum) {
    tracked total = intact(c_number(0));
    EACH_GROUP (t, sum) total = t_add(total, summands_at(where, sum, t, sum->steps));
    return total;
}
