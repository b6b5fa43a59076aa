/* The kth derivative of the dilogarithm is (k - 1)! I(k), where I(k) is the integral of t^(k-1) / (1 - z t)^k
 * over (0, 1). With u = 1 - z and w = -z / u,
 *
 *     I(k) = u^-k (1/k + w/(k + 1) + w^2/(k + 2) + ...)
 *     I(1) = -ln(u) / z,      I(k + 1) = (u^-k / k - I(k)) / z
 *
 * The recurrence magnifies errors by |w|^-k, so the series takes small w. */
#pragma once

#include "gradients/locus.h"

/* The series is taken if both parts of w are under 1/4, so that |w| < 0.36. Then 80 terms give over 106 bits,
 * and each halving of w takes one more bit off each term. */
enum { DILOG_SERIES_SCALE = -2, DILOG_TERMS = 80 };

/* For Im z >= 0, and on the upper side of the cut. */
ROUTINE cnum dilog_derivative(int k, locus at) {
    cnum z = number_at(at), u = number_at(subtracted_from(1, at));
    if (is_zero(u)) return c_number(INFINITY);
    cnum over_u = inverse(u), w = c_neg(product(z, over_u)), integral = c_number(0);
    if (scale_of(w) < DILOG_SERIES_SCALE) {
        for (int j = DILOG_TERMS / (-1 - scale_of(w)); j >= 0; j--) {
            integral = c_add_real(product(integral, w), reciprocal(number(k + j)));
        }
        integral = product(integral, power(over_u, k));
    } else {
        cnum over_z = inverse(z), term = c_number(1);
        integral = c_neg(product(x_log_minus(u, -1, 0), over_z));
        for (int j = 1; j < k; j++) {
            term = product(term, over_u);
            integral = product(c_sub(c_scale(term, reciprocal(number(j))), integral), over_z);
        }
    }
    return c_scale(integral, constant(FACTORIALS[k - 1]));
}
