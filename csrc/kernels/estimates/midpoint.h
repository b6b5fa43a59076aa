/* Far out, a difference is a Taylor series about the middle of its corners, in which nothing cancels.
 *
 * With m that middle, less 1/2 for Gamma and 1 for G, and r = 1/m, Stirling's series gives:
 *
 *   first, of ln Gamma     a (ln m + P((a r)^2))
 *   first, of ln G         a (m (ln m - 1 + P((a r)^2)) + ln(2 pi)/2)
 *   second, of ln G        a b (ln m + P[(a + b)^2 r^2, (a - b)^2 r^2])
 *
 * Each has its own small polynomial P, whose coefficients are series in r^2. P[s, t] is the divided
 * difference of s P(s). */
#pragma once

#include "kernels/shared/axis.h"
#include "kernels/shared/point.h"

/* P(s), or for the second order P[s, t]. */
KERNEL xnum midpoint_series(int order, const series *coefficients, int count, xnum square, xnum s, xnum t) {
    xnum sum = x_polynomial(coefficients[count - 1], square), divided = sum;
    UNROLL_TERMS for (int j = count - 2; j >= 0; j--) {
        sum = x_mul_add(sum, s, x_polynomial(coefficients[j], square));
        if (order == 2) divided = x_mul_add(divided, t, sum);
    }
    return order == 2 ? divided : sum;
}

typedef struct {
    xnum centre;     /* m */
    xnum a, b, span; /* the steps, and their sum */
} midpoint;

KERNEL midpoint midpoint_of(which f, int order, xnum z, xnum a, xnum b) {
    xnum span = order == 2 ? x_add(a, b) : a;
    return (midpoint){x_add(x_plus(x_times(span, splat(0.5)), f == GAMMA ? -0.5 : -1), z), a, b, span};
}

#define SERIES(table) midpoint_series(order, table, sizeof table / sizeof *table, x_square(r), s, t)

/* `log_m` is ln m, or for the first difference of ln G, ln m - 1. */
KERNEL xnum midpoint_difference(which f, int order, midpoint m, xnum log_m) {
    xnum r = small_inverse(m.centre), s = x_square(x_mul(m.span, r));
    xnum t = order == 2 ? x_square(x_mul(x_sub(x_coarse(m.a), x_coarse(m.b)), r)) : s;
    if (f == GAMMA) return x_mul(m.a, x_add(log_m, SERIES(GAMMA_MIDPOINT)));
    if (order == 1) {
        return x_mul(
            m.a, x_mul_add_real(m.centre, x_add(log_m, SERIES(BARNES_MIDPOINT)), half(constant(LN_TWO_PI))));
    }
    xnum product = x_mul(m.a, m.b);
    return x_mul(IS_REAL ? product : x_tight(product), x_add(log_m, SERIES(SECOND_MIDPOINT)));
}

#undef SERIES
