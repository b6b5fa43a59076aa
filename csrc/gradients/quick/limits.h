/* The limits where one argument x is infinite, and its real part is not -inf. What is declined is NaN. */
#pragma once

#include "gradients/quick/sums.h"

/* A difference of F^(k) over m steps, far out, is the product of the steps and F^(k+m). That is ln x for the
 * first derivative of ln Gamma and the second of ln G, and later ones vanish. Other terms keep their sum. */
ROUTINE void sum_at_infinity(const batch *b, const combination *sum, int k, slot *out) {
    combination moving = {.of = sum->of, .order = sum->order}, fixed = moving;
    double lowest = 0; /* slope */
    EACH_TERM (t, sum)
        append_term(depends_on(*t, k) ? &moving : &fixed, *t, sum), lowest = fmin(lowest, t->at.slope[k]);
    sum_with_poles(b, &fixed, out);
    const int growth = (int)sum->of - sum->order - moving.steps;
    EACH_VECTOR (v) {
        xnum x = argument_at(b, k, v), factor = x_small_zero();
        EACH_GROUP (t, &moving) {
            xnum product = x_coarse(x_real(number(growth < 0 ? 0 : t[(1 << moving.steps) - 1].sign)));
            for (int j = 0; j < moving.steps; j++)
                product = x_mul(product, form_at(b, (linear_form[]){step_of(t, j)}, v));
            factor = x_add(factor, product);
        }
        vec angle = blend(is_finite(x.im.hi), splat(0), flip_sign(splat(PI.hi / 2), x.im.hi) + x.re.hi * 0);
        if (growth) angle = pick(x_is_on_axis(x) | below(splat(growth), 0), 0, NAN);
        estimate rest = held(out + v), found = e_add(rest, closely(c_scale(c_times_i(factor), rough(angle))));
        vec re = blend(is(factor.re.hi, 0), value(found.value.re), factor.re.hi * INFINITY);
        vec im = blend(is(factor.im.hi, 0), value(found.value.im), factor.im.hi * INFINITY);
        found =
            e_choose(x_is_finite(rest.value), with_error((xnum){exact(re), exact(im)}, found.error), rest);
        hold(out + v, only_if(is(splat(lowest), 0), found));
    }
}

/* Gamma and G grow along the real axis, and decay along the imaginary one. A ratio is like x^power, where the
 * power is linear in the other argument. A derivative in that one adds a factor ln x, and one in x lowers the
 * power. But in their second arguments poch is like Gamma, and binom oscillates. */
KERNEL estimate product_at_infinity(const batch *b, int k, size_t v) {
    const formula_kind kind = b->d->formula->kind;
    const int own = b->d->orders.in[k], others = b->d->orders.in[!k];
    const estimate zero = exactly(splat(0)), infinite = exactly(splat(INFINITY));
    const xnum x = argument_at(b, k, v), other = argument_at(b, !k, v);
    const mask is_real = is(height_at(b, v), 0), is_upright = is_finite(x.re.hi);
    if (kind == EXP_OF_TERM && b->d->formula->sum.terms[0].sign < 0) return only_if(is_finite(x.im.hi), zero);
    if (kind == EXP_OF_TERM || (kind == POCH_RATIO && k))
        return e_choose(is_upright, zero, only_if(is_real & above(other.re.hi, 0), infinite));
    if (kind == BINOM_RATIO && k) return only_if(is_finite(x.im.hi) & above(other.re.hi, -1), zero);
    vec power = (kind == BETA_RATIO ? -other.re.hi : other.re.hi) - own;
    mask is_constant = is(power, 0) & x_is_on_axis(other) & is(splat(others), 0);
    estimate limit = e_choose(is_constant, exactly(splat(kind == POCH_RATIO ? factorial_of(own) : 1)),
                              only_if(is_real, infinite));
    if (kind == BETA_RATIO)
        limit = only_if(x_is_zero(other),
                        limit_on_pole(b, v, splat(sign_of_power(others)), splat(others + 1), all_lanes()));
    return e_choose(below(power, 0), zero, limit);
}
