/* The derivatives of ln Gamma and ln G at one point, in parts that can each be differenced on its own.
 *
 * On the right they are smooth. On the left, with w = n + d for a whole n, reflection gives
 *
 *     ln Gamma(w) = -ln Gamma(1 - w) + P(w),           P(w) = ln(pi / sin(pi w))
 *     (ln G)'(w)  = -(ln G)'(2 - w) + ln 2 pi + (w - 1) P'(w)
 *
 * and above the axis, with q = e^(2 pi i d), P is the sum of ln 2 pi - ln(1 - q) and its ramp pi i (w - 1/2).
 * On the left, the terms at 1 - w and 2 - w are called the smooth part, and those with P the periodic part.
 * Order 0 is needed only to be exponentiated, so it is given for ln Gamma alone, and modulo 2 pi i. */
#pragma once

#include "gradients/careful/locus.h"

#include "kernels/periodic.h"

/* The kth derivative of ln z, from k = -1. */
ROUTINE cnum log_derivative(int k, cnum z) {
    if (k <= 0) return k ? product(z, c_plus(principal_log(z), -1)) : principal_log(z);
    cnum result = inverse(z), ratio = result;
    for (int j = 1; j < k; j++) result = c_scale(product(result, ratio), number(-j));
    return result;
}

/* An infinite word would turn into NaN in the arithmetic. This stands for it. */
#define HUGE_WORD 0x1p1000

/* The kth derivative of ln Gamma or ln G, by the kernels of two words. */
ROUTINE cnum by_kernel(int parts, logarithm of, int k, cnum z) {
    num re = words_times_two_to(z.re, z.re.exponent), im = words_times_two_to(z.im, z.im.exponent);
    double words[4];
    write_element(words, FORMAT_DOUBLE_DOUBLE, parts, (element){{re.hi, im.hi}, {re.lo, im.lo}});
    evaluate_logarithm(call_on(FORMAT_DOUBLE_DOUBLE, parts, words, 1), parts, of, k);
    for (int i = 0; i < 2 * parts; i++) words[i] = clamp(words[i], HUGE_WORD);
    element f = read_element(words, FORMAT_DOUBLE_DOUBLE, parts);
    return (cnum){ranged(f.hi.re, f.lo.re), ranged(f.hi.im, f.lo.im)};
}

/* From 2^36 on, the kernels' high derivatives could underflow, and three terms of Stirling's series do. */
enum { STIRLING_SCALE = 36 };

/* (ln Gamma)^(k), at 1/4 or more from the poles and with |arg z| up to about 2 if z is large. */
ROUTINE tracked smooth_gamma(int k, cnum z) {
    if (scale_of(z) >= STIRLING_SCALE) {
        cnum sum = c_scale_add(log_derivative(k, z), number(-0.5), log_derivative(k - 1, z));
        sum = c_scale_add(log_derivative(k + 1, z), constant(TWELFTH), sum);
        return intact(k ? sum : c_add_real(sum, half(constant(LN_TWO_PI))));
    }
    /* ln Gamma and psi have zeros here, beside which their error is that of a number near 1. */
    return with_peak(by_kernel(z.im.hi == 0 ? REAL : COMPLEX, LOG_GAMMA, k, z), k <= 1 ? 0 : SCALE_OF_ZERO);
}

/* The (k - 1)th derivative of (w - 1) f', given the kth of f and the one before. */
ROUTINE tracked weighted(int k, locus w, tracked last, tracked earlier) {
    return t_sub(t_times(earlier, k - 1), t_scale(last, number_at(subtracted_from(1, w))));
}

/* What a part depends on, besides the order and the point. */
typedef struct {
    logarithm of;
    approach from;
    bool without_ramp;
} setting;

typedef tracked part_function(const setting *s, int k, locus w);

/* The same, for a part f. */
ROUTINE tracked weighted_part(part_function *f, const setting *s, int k, locus w) {
    return weighted(k, w, f(s, k, w), k > 1 ? f(s, k - 1, w) : intact(c_number(0)));
}

/* (ln G)' = (w - 1) psi(w) - w + (1 + ln 2 pi)/2. */
ROUTINE tracked smooth_at(const setting *s, int k, locus w) {
    if (s->of == LOG_GAMMA) return smooth_gamma(k, number_at(w));
    tracked sum = weighted_part(smooth_at, &(setting){.of = LOG_GAMMA}, k, w);
    if (k > 1) return t_plus(sum, c_number(-(k == 2)));
    return t_plus(sum, c_add_real(c_neg(number_at(w)), half(plus(constant(LN_TWO_PI), 1))));
}

/* P^(k). From k = 1, its part in q is (2 pi i)^k times the sum of j^(k-1) q^j (DLMF 26.14.5). */
ROUTINE tracked periodic_gamma(const setting *s, int k, locus w) {
    cnum d = offset_off_pole(w, s->from), ramp = c_number(k == 1);
    double side = flip_sign(1, d.im.hi);
    d = x_on_side(d, side);
    period p = period_at(d);
    cnum gap = one_minus_q(p);
    tracked result;
    if (k == 0) {
        result = t_plus(intact(c_neg(principal_log(gap))), x_real(constant(LN_TWO_PI)));
        ramp = c_plus(d, w.odd - 0.5);
    } else {
        cnum q = q_of(p), ratio = times_pi_i(c_times(inverse(gap), 2));
        result = t_scale(with_peak(x_series(EULERIAN[k - 1], q, false), 0), product(q, power(ratio, k)));
    }
    if (!s->without_ramp) result = t_plus(result, times_pi_i(ramp));
    return (tracked){x_on_side(result.value, side), result.peak};
}

ROUTINE tracked periodic_at(const setting *s, int k, locus w) {
    return s->of == LOG_GAMMA ? periodic_gamma(s, k, w) : weighted_part(periodic_gamma, s, k, w);
}

/* The periodic part without its multiple of ln d, for |d| < 1/2:
 *
 *     P + ln d = ln Gamma(1 + d) + ln Gamma(1 - d) + pi i n
 *
 * In (ln G)', that ln d becomes (w - 1)/d = (n - 1)/d + 1. Only the pole is left out, so 1 is put back. */
ROUTINE tracked peeled_at(const setting *s, int k, locus w) {
    if (s->of == LOG_BARNES)
        return t_plus(weighted_part(peeled_at, &(setting){.of = LOG_GAMMA}, k, w), c_number(-(k == 1)));
    tracked sum = t_add(t_times(smooth_gamma(k, c_plus(c_neg(w.offset), 1)), sign_of_power(k)),
                        smooth_gamma(k, c_plus(w.offset, 1)));
    return t_plus(sum, times_pi_i(c_number(k == 0 && w.odd)));
}
