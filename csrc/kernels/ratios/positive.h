/* The quick way for real arguments whose terms are all positive. Those below Stirling's series are raised by
 * six, at the cost of one logarithm for all, and the series is differenced by hand:
 *
 *     ln Gamma(x + h) - ln Gamma(x) = (x - 1/2) ln(1 + h/x) + h (ln(x + h) - 1) + small terms.
 *
 * So the error follows the step, however large x is. EXTENDED does without. */
#pragma once

#include "kernels/estimates/values.h"
#include "kernels/ratios/finish.h"
#include "kernels/shared/factors.h"

/* The terms of binom are rounded sums, so they must stay this clear of the pole at 0. Its logarithm is about
 * k (n - k) for small arguments, and is left to the other regions where that would be too small to keep. */
#define POSITIVE_MARGIN 0x1p-20

KERNEL mask has_positive_terms(ratio r, form f, const arguments *in) {
    vec x = in->z.re.hi, y = in->a.re.hi;
    if (r != BINOM) return is_factor(x) & is_factor(r == BETA ? y : x + y);
    mask positive = above(vmin(x, vmin(y, x - y)), POSITIVE_MARGIN - 1) & is_factor(x + 1) & is_factor(y + 1);
    return f == VALUE ? positive : positive & above(vmin(vabs(y), vabs(x - y)) * vabs(x), 0x1p-10);
}

typedef struct {
    num top, base, third, step;
} positive_quotient;

ROUTINE void find_positive_quotient(bool has_third, const positive_quotient *q, estimate *found) {
    num w = received(q->top), x = received(q->base), y = received(q->third), h = received(q->step);
    mask near = below(vmin(x.hi, w.hi), PIECES_BELOW),
         near_third = has_third ? below(y.hi, PIECES_BELOW) : no_lanes();
    num sum = carried(number(0));
    if (any(near | near_third)) {
        num raised = mul(six_factors(x, near), reciprocal(six_factors(w, near)));
        sum = real_log(tight(has_third ? mul(raised, six_factors(y, near_third)) : raised));
    }
    x = add(x, exact(pick(near, 6, 0))), w = add(w, exact(pick(near, 6, 0)));
    num inverse = reciprocal(x), growth = log_one_plus(mul(h, inverse), mul(w, inverse));
    sum = add(sum, sub(gamma_far_rest(reciprocal(w)), gamma_far_rest(inverse)));
    sum = mul_add(add_ordered(x, number(-0.5)), growth, mul_add(h, log_minus(w, 1), sum));
    if (has_third) sum = sub(sum, gamma_axis_far(add(y, exact(pick(near_third, 6, 0)))));

    /* h multiplies two logarithms. ln(1 + h/x) has a relative error for h < x/32, so x counts up to 32 h. */
    vec reach = vfma(vabs(h.hi), splat(2), vmin(x.hi, 32 * vabs(h.hi)));
    *found = estimated(x_real(sum), stirling_error(GAMMA, true, reach) + RAISED_TERMS_ERROR);
}

KERNEL positive_quotient positive_quotient_of(ratio r, num x, num y) {
    if (r == POCH) return (positive_quotient){add(x, y), carried(x), carried(y), carried(y)};
    if (r == BETA) {
        num larger = carried(exact(vmax(x.hi, y.hi))), smaller = carried(exact(vmin(x.hi, y.hi)));
        return (positive_quotient){add(x, y), larger, smaller, smaller};
    }
    num rest = sub(x, y);
    mask swap = less(vabs(rest.hi), vabs(y.hi));
    num step = choose(swap, rest, y);
    return (positive_quotient){plus(x, 1), tight(plus(choose(swap, y, rest), 1)), tight(plus(step, 1)), step};
}

KERNEL estimate log_of_positive_ratio(ratio r, const arguments *in) {
    const positive_quotient q = positive_quotient_of(r, in->z.re, in->a.re);
    estimate found;
    find_positive_quotient(r != POCH, &q, &found);
    return estimated(r == BETA ? x_neg(value_of(found)) : value_of(found), found.error);
}

KERNEL result by_positive_terms(ratio r, form f, const arguments *in) {
    estimate log = log_of_positive_ratio(r, in);
    if (f == LOGARITHM) return unless_lost(ERROR_MARGIN, log.error, value_of(log));
    return exponential_of(log, splat(1), all_lanes());
}
