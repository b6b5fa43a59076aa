/* A combination of derivatives of ln Gamma or ln G. With T(k) for (ln Gamma)^(k), and c = (1 + ln 2 pi)/2,
 *
 *     (ln G)^(k) = (w - 1) T(k) + (k - 1) T(k - 1) + the (k - 1)th derivative of c - w
 *
 * A function that gives a bool says whether a term may have been peeled. */
#pragma once

#include "gradients/quick/differences.h"

/* Adds a difference of T(k) times a sum of the arguments. */
ROUTINE bool add_multiple(const batch *b, linear_form factor, int k, const summand *t, int steps, slot *sum) {
    slot found[VECTORS];
    bool is_peeled = (clear(b, found), add_difference(b, k, t, steps, found));
    EACH_VECTOR (v) {
        estimate multiple = e_mul(rounded(form_at(b, &factor, v), splat(0)), held(found + v));
        hold(sum + v, e_add(held(sum + v), multiple));
    }
    return is_peeled;
}

/* Subtracting values of (w - 1) T would lose a short step a beside a huge w, so this uses the product rule:
 *
 *     (w + a - 1) T(w + a) - (w - 1) T(w) = (w - 1) (T(w + a) - T(w)) + a T(w + a)
 *
 * Peeling takes -1/d from T(1), and so (1 - w)/d from (ln G)'. That is 1 less than its pole. */
ROUTINE bool add_barnes_difference(const batch *b, int k, const summand *t, int steps, slot *sum) {
    linear_form factor = t->at;
    factor.constant -= 1;
    bool is_peeled = add_multiple(b, factor, k, t, steps, sum);
    for (int j = 0; j < steps; j++)
        add_multiple(b, step_of(t, j), k, (summand[]){t[1 << j], t[2 * steps - 1]}, steps - 1, sum);
    if (k == 2) add_difference(b, 1, t, steps, sum);
    if (k > 2) add_multiple(b, (linear_form){.constant = k - 1}, k - 1, t, steps, sum);
    const linear_form falling = k > 1 ? (linear_form){.constant = 1} : steps ? step_of(t, 0) : factor;
    const num start = constant(k + steps == 1 ? STIRLING_CONSTANT : (coefficient){0, 0});
    for (size_t v = 0; k + steps <= 2 && v < b->n / LANES; v++) {
        xnum polynomial = x_add_real(x_neg(form_at(b, &falling, v)), start);
        add_where(all_lanes(), sum + v, rounded(polynomial, splat(0)), t[steps].sign);
    }
    for (const summand *s = t; is_peeled && k == 1 && s < t + (1 << steps); s++)
        EACH_VECTOR (v)
            add_where(is_peeled_at(b, s, v, form_at(b, &s->at, v)), sum + v, exactly(splat(-1)), s->sign);
    return is_peeled;
}

/* The sum of the terms, of which those on a pole are peeled. */
ROUTINE bool sum_terms(const batch *b, const combination *c, slot *out) {
    bool is_peeled = false;
    clear(b, out);
    EACH_GROUP (t, c)
        is_peeled |=
            (c->of == LOG_GAMMA ? add_difference : add_barnes_difference)(b, c->order, t, c->steps, out);
    return is_peeled;
}

/* Beside the pole -n, ln Gamma is -ln d and ln G is (n + 1) ln d. Unless they cancel, the sum is infinite. */
ROUTINE void sum_with_poles(const batch *b, const combination *c, slot *out) {
    if (!sum_terms(b, c, out)) return;
    EACH_VECTOR (v) {
        vec residue = splat(0), furthest = splat(0);
        mask has_all = all_lanes();
        EACH_TERM (t, c) {
            xnum w = form_at(b, &t->at, v);
            mask pole = is_on_pole(b, v, w);
            residue += blend(pole, t->sign * (c->of == LOG_GAMMA ? splat(-1) : 1 - w.re.hi), splat(0));
            has_all &= above(w.re.hi, -FURTHEST_POLE) & is_finite(w.re.hi);
            furthest = vmin(furthest, blend(pole, w.re.hi, splat(0)));
        }
        estimate limit =
            limit_on_pole(b, v, -residue * sign_of_power(c->order), splat(c->order), is(furthest, 0));
        hold(out + v, e_choose(is(residue, 0), held(out + v), only_if(has_all, limit)));
    }
}
