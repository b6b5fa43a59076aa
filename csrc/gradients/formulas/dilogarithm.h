/* The kth derivative of the dilogarithm is (k - 1)! I(k), where I(k) is the integral of t^(k-1) / (1 - z t)^k
 * over (0, 1). With u = 1 - z and w = -z / u,
 *
 *     I(k) = u^-k (1/k + w/(k + 1) + w^2/(k + 2) + ...)
 *     I(1) = -ln(u) / z,      I(k + 1) = (u^-k / k - I(k)) / z
 *
 * The recurrence magnifies errors by |w|^-k, so the series takes small w. Both methods use this. */
#pragma once

#include "gradients/formulas/formula.h"
#include "kernels/shared/log_difference.h"

/* If both parts of w are under 1/4, each term gives 1.5 bits. The first derivative needs no recurrence. */
#define DILOG_SERIES_BELOW(k) ((k) == 1 ? 0x1p-30 : 0.25)
enum { DILOG_TERMS = EXTENDED ? 70 : 35 };

/* For Im z >= 0, and on the upper side of the cut. `loss` is the error over that of one logarithm. */
KERNEL xnum dilog_derivative(int k, xnum z, xnum u, vec *loss) {
    xnum log_u = x_coarse(log_ratio(u, x_real(number(1)), x_neg(z))), over_z = x_reciprocal(x_coarse(z));
    xnum over_u = x_reciprocal(x_coarse(u)), w = x_neg(x_mul(z, over_u)), power = over_u;
    xnum integral = x_mul((xnum){neg(log_u.re), magnitude(log_u.im)}, over_z), sum = x_small_zero();
    const mask is_small = below(x_size(w), DILOG_SERIES_BELOW(k));
    *loss = splat(k + 2);
    for (int j = 1; j < k; j++, power = x_mul(power, over_u)) {
        integral = x_mul(x_sub(x_scale(power, reciprocal(number(j))), integral), over_z);
        *loss /= blend(is_small, splat(1), vmin(x_size(w), splat(1)));
    }
    for (int j = any(is_small) ? DILOG_TERMS : -1; j >= 0; j--)
        sum = x_mul_add_real(sum, w, reciprocal(coarse(number(k + j))));
    return x_scale(x_coarse(x_choose(is_small, x_mul(sum, power), integral)), number(factorial_of(k - 1)));
}
