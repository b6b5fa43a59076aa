/* Complex beta and binom with three huge terms, in RANGED.
 *
 * Along the imaginary axis the real parts of the terms cancel to any number of digits. Stirling's series,
 * differenced by hand, keeps what is left. With t = x + y - c, where c is 0 for beta and 1 for binom,
 *
 *     ln Gamma(t) - ln Gamma(x) - ln Gamma(y) = (x - 1/2) ln(t/x) + (y - 1/2) ln(t/y) + (1/2 - c) ln t + c
 *                                               - ln(2 pi) / 2 + (1/t - 1/x - 1/y) / 12. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/ratios/terms.h"
#include "kernels/shared/log_difference.h"

/* One term of the series is enough, and the poles have no effect. */
KERNEL mask is_huge_term(const term *t) {
    xnum w = place_at(t);
    return above(x_size(w), 0x1p40) & (above(w.re.hi, 0) | above(vabs(leading(w.im)), 40));
}

/* Terms that are nearly opposite are left to `pair_by_reflection`. */
KERNEL mask has_huge_terms(const quotient *q) {
    return is_huge_term(&q->top) & is_huge_term(&q->base) & is_huge_term(&q->third) &
           ~x_is_smaller(x_times(place_at(&q->top), splat(2)), q->step);
}

ROUTINE estimate huge_quotient(ratio r, const quotient *q) {
    const double c = r == BINOM;
    const term *lower[] = {&q->base, &q->third};
    const xnum t = place_at(&q->top);
    xnum sum = x_times(x_log_minus(t, q->top.at.side, 0), splat(0.5 - c)), inverses = x_reciprocal(t);
    for (int k = 0; k < 2; k++) {
        xnum x = place_at(lower[k]), step = x_plus(place_at(lower[1 - k]), -c);
        xnum log = log_difference(1, (xnum[]){x, t}, (vec[]){lower[k]->at.side, q->top.at.side}, step);
        sum = x_mul_add(x_plus(x, -0.5), log, sum), inverses = x_sub(inverses, x_reciprocal(x));
    }
    sum = x_add_real(sum, plus(neg(half(constant(LN_TWO_PI))), c));
    return estimated(x_scale_add(inverses, constant(TWELFTH), sum), splat(0));
}
