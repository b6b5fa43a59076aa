/* The derivatives of ln Gamma and ln G at one point, in parts that can each be differenced on its own.
 *
 * On the right they are smooth. On the left, with w = n + d for a whole n, reflection gives
 *
 *     ln Gamma(w) = -ln Gamma(1 - w) + P(w),           P(w) = ln(pi / sin(pi w))
 *     (ln G)'(w)  = -(ln G)'(2 - w) + ln 2 pi + (w - 1) P'(w)
 *
 * and above the axis, with q = e^(2 pi i d), P is the sum of ln 2 pi - ln(1 - q) and its ramp pi i (w - 1/2).
 * A logarithm itself, of order 0, is for an exponential: it is ln Gamma alone, and only modulo 2 pi i. */
#pragma once

#include "gradients/point.h"

#include "gradients/calls.h"
#include "kernels/periodic.h"

/* The kth derivative of ln z, from k = -1. */
ROUTINE cnum log_derivative(int k, cnum z) {
    if (k <= 0) return k ? product(z, c_plus(principal_log(z), -1)) : principal_log(z);
    cnum result = inverse(z), ratio = result;
    for (int j = 1; j < k; j++) result = c_scale(product(result, ratio), number(-j));
    return result;
}

ROUTINE pairs packed(int parts, cnum z) {
    num re = words_times_two_to(z.re, z.re.exponent), im = words_times_two_to(z.im, z.im.exponent);
    return pairs_of(parts, (plain){re.hi, im.hi}, (plain){re.lo, im.lo});
}

ROUTINE cnum unpacked(int parts, const pairs *p) {
    plain hi = words_of(parts, p, 0), lo = words_of(parts, p, 1);
    return (cnum){ranged(hi.re, lo.re), ranged(hi.im, lo.im)};
}

/* The kernel's pairs would soon leave a double's range, and three terms of Stirling's series are enough. */
enum { STIRLING_SCALE = 36 };

/* (ln Gamma)^(k), at 1/4 or more from the poles and with |arg z| up to about 2 if z is large. */
ROUTINE cnum smooth_gamma(int k, cnum z) {
    if (scale_of(z) >= STIRLING_SCALE) {
        cnum sum = c_scale_add(log_derivative(k, z), number(-0.5), log_derivative(k - 1, z));
        sum = c_scale_add(log_derivative(k + 1, z), constant(TWELFTH), sum);
        return k ? sum : c_add_real(sum, half(constant(LN_TWO_PI)));
    }
    int parts = z.im.hi == 0 ? REAL : COMPLEX;
    pairs argument = packed(parts, z), found;
    evaluate_log_gamma(CALL_ON(FORMAT_DOUBLE_DOUBLE, &argument, &found, 1), parts, k);
    return unpacked(parts, &found);
}

/* The (k - 1)th derivative of (w - 1) f', given the kth of f and the one before. */
ROUTINE cnum weighted(int k, cnum w, cnum last, cnum earlier) {
    return c_scale_add(earlier, number(k - 1), product(c_plus(w, -1), last));
}

/* What a part depends on, besides the order and the point. */
typedef struct {
    logarithm of;
    approach from;
    bool without_ramp;
} setting;

typedef cnum part(const setting *s, int k, point w);

/* (ln G)' = (w - 1) psi(w) - w + (1 + ln 2 pi)/2. */
ROUTINE cnum smooth_part(const setting *s, int k, point w) {
    cnum z = position(w), last = smooth_gamma(k, z);
    if (s->of == LOG_GAMMA) return last;
    if (k > 1) return c_plus(weighted(k, z, last, smooth_gamma(k - 1, z)), -(k == 2));
    return c_add_real(c_sub(weighted(k, z, last, c_number(0)), z), half(plus(constant(LN_TWO_PI), 1)));
}

/* P^(k). From k = 1, its part in q is (2 pi i)^k times the sum of j^(k-1) q^j (DLMF 26.14.5). */
ROUTINE cnum periodic_gamma(const setting *s, int k, point w) {
    cnum d = offset_off_pole(w, s->from), result, ramp = c_number(k == 1);
    double side = flip_sign(1, d.im.hi);
    d = x_on_side(d, side);
    period p = period_at(d);
    cnum gap = one_minus_q(p);
    if (k == 0) {
        result = c_sub(x_real(constant(LN_TWO_PI)), principal_log(gap)), ramp = c_plus(d, w.odd - 0.5);
    } else {
        cnum q = q_of(p), ratio = times_pi_i(c_times(inverse(gap), 2));
        result = product(product(q, x_series(EULERIAN[k - 1], q, false)), power(ratio, k));
    }
    return x_on_side(s->without_ramp ? result : c_add(result, times_pi_i(ramp)), side);
}

ROUTINE cnum periodic_part(const setting *s, int k, point w) {
    cnum last = periodic_gamma(s, k, w);
    if (s->of == LOG_GAMMA) return last;
    return weighted(k, position(w), last, k > 1 ? periodic_gamma(s, k - 1, w) : c_number(0));
}

/* The same for P + ln d, which is ln Gamma(1 + d) + ln Gamma(1 - d) + pi i n. For |d| < 1/2. */
ROUTINE cnum regular_gamma(int k, point w) {
    cnum sum = c_scale_add(smooth_gamma(k, c_plus(c_neg(w.offset), 1)), number(sign_of_power(k)),
                           smooth_gamma(k, c_plus(w.offset, 1)));
    return k ? sum : c_add(sum, times_pi_i(c_number(w.odd)));
}

/* The periodic part without its multiple of ln d. For G, that is what (w - 1)/d = (n - 1)/d + 1 leaves. */
ROUTINE cnum peeled_part(const setting *s, int k, point w) {
    cnum last = regular_gamma(k, w);
    if (s->of == LOG_GAMMA) return last;
    return c_plus(weighted(k, position(w), last, k > 1 ? regular_gamma(k - 1, w) : c_number(0)), -(k == 1));
}
