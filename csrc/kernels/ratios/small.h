/* ln binom(n, k) for small real n and k, where it is about zeta(2) k m, with m = n - k.
 *
 * If ln Gamma(1 + x) = x Q(x), it is k m (Q[n, k] + Q[n, m]) in divided differences, and nothing cancels. */
#pragma once

#include "kernels/estimates/estimate.h"
#include "kernels/shared/stencil.h"

#define SMALL_BINOMIAL (ZERO_RADIUS / 2)

KERNEL mask is_small_binomial(const arguments *in) {
    vec n = re_z(in), k = leading(in->a.re);
    return below(vmax(vabs(n - k), vmax(vabs(n), vabs(k))), SMALL_BINOMIAL) & is_in_range(1, in);
}

KERNEL result small_binomial(const arguments *in) {
    num n = in->z.re, k = in->a.re, m = add_closely(n, neg(k));
    if (EXTENDED) m = add(m, sub(in->z_tail.re, in->a_tail.re));
    const series q = GAMMA_ABOUT_1;
    num at_n = carried(number(0)), to_k = at_n, to_m = at_n;
    for (int j = q.count - 1; j > 0; j--) {
        at_n = mul_add(at_n, n, constant(q.terms[j]));
        to_k = mul_add(to_k, k, at_n), to_m = mul_add(to_m, m, at_n);
    }
    const vec lift = splat(NEEDS_SCALING ? 500 : 0); /* so that only the result can underflow */
    xnum product = x_mul(x_scaled(x_real(k), lift), x_scaled(x_real(m), lift));
    return result_of((estimate){x_scale(product, add(to_k, to_m)), splat(0), -2 * lift});
}
