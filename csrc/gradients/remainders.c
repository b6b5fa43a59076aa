/* These functions are real, and their derivatives have closed forms in polygamma and powers. Outside a
 * function's domain they are NaN. */
#include "gradients/remainders.h"

#include "gradients/batch.h"

#include "arith/log.h"

/* c times the kth derivative of ln x, for x >= 0 and k >= 1. It overflows or underflows only if the result
 * does. */
static double times_log_derivative(double c, int k, double x) {
    if (c == 0) return 0;
    if (x == 0 || isinf(x) || isinf(c)) return sign_of_power(k - 1) * c / x;
    int c_exponent, x_exponent;
    double significand = frexp(x, &x_exponent), result = frexp(c, &c_exponent) / significand;
    for (int j = 1; j < k; j++) result *= -j / significand;
    return vscale(result, clamp(c_exponent - k * x_exponent, SCALE_LIMIT));
}

/* From here on, two terms of Stirling's series are enough. Below, its leading terms cancel by up to 2^36,
 * which two words can spare. */
#define TWO_TERMS_FROM 0x1p16

/* Below this, a derivative is its pole alone, to all our digits. */
#define POLE_ALONE_BELOW 0x1p-200

/* With (ln x)^(k) written L(k), the kth derivative of gammaln_remainder is
 *
 *     (ln Gamma)^(k)(x + 1) - h L(k) - L(k - 1)  =  -(h - 1/2) L(k) + L(k + 1)/12 - L(k + 3)/720 + ...
 *
 * for h = 1/2. With h = 1 that is the (k - 1)th of digamma_remainder. It is found as a multiple of L(k), so
 * that only the last product can leave the range. For k = 1, digamma_remainder(x) + L(1)/2 saves a logarithm.
 */
static void stirling_derivative(const batch *w, int k, double h, plain *out) {
    pairs found[CHUNK_LENGTH];
    EACH_ELEMENT(i) {
        double x = w->x[0][i].re;
        out[i].re = x > POLE_ALONE_BELOW && x < TWO_TERMS_FROM ? x : POLE_ALONE_BELOW;
        num at = two_sum(out[i].re, k > 1);
        found[i] = (pairs){{at.hi, at.lo}};
    }
    call values = CALL_ON(FORMAT_DOUBLE_DOUBLE, found, found, w->n);
    values.function = FUNCTION_digamma_remainder;
    k > 1 ? evaluate_logarithm(values, REAL, LOG_GAMMA, k) : barnesg_internal_evaluate(&values);
    double factorial = FACTORIALS[k - 1].hi;
    EACH_ELEMENT(i) {
        double x = w->x[0][i].re, multiple;
        num sum = pair(found[i].words[0], found[i].words[1]), moderate_x = exact(out[i].re);
        if (x >= TWO_TERMS_FROM) {
            multiple = 0.5 - h - (k - k * (k + 1) * (k + 2) / (60 * x * x)) / 12 / x;
        } else if (k == 1) {
            multiple = value(mul_add(sum, moderate_x, exact(h)));
        } else { /* L(k) is -(k - 1)! / (-x)^k, and L(k - 1) is -x L(k) / (k - 1) */
            for (int j = 1; j < k; j++) sum = tight(mul(sum, neg(moderate_x)));
            sum = tight(plus(sum, FACTORIALS[k - 2].hi));
            multiple = value(mul_add(sum, moderate_x, exact(-h * factorial))) / factorial;
        }
        out[i].re = x >= 0 ? times_log_derivative(multiple, k, fabs(x)) : NAN;
    }
}

/* ln(mean / (k + 1)) to a small relative error, for k > -1 and mean >= 0. */
static double log_of_quotient(double mean, double k) {
    num count = two_sum(k, 1);
    if (mean == 0 || isinf(mean) || isinf(k)) return INFINITY * (mean - count.hi);
    double scale = exponent_of(count.hi), gap = exponent_of(mean) - scale;
    if (fabs(gap) <= 1) gap = 0; /* or its multiple of ln 2 could cancel against the rest */
    count = words_scaled(count, -scale);
    num excess = tight(mul(tight(sub(exact(vscale(mean, -scale - gap)), count)), reciprocal(count)));
    return value(mul_add(exact(gap), constant(LN2), log_one_plus(excess, tight(plus(excess, 1)))));
}

/* poissonln is k ln(mean) - mean - ln Gamma(k + 1). Its slope in k would cancel near k = mean, so it is taken
 * as ln(mean / (k + 1)) - digamma_remainder(k + 1). */
static void poisson_derivative(const batch *w, int in_k, int in_mean, plain *out) {
    EACH_ELEMENT(i) out[i].re = w->x[0][i].re + 1;
    call values = CALL_ON(FORMAT_DOUBLE, out, out, in_mean ? 0 : w->n);
    values.function = FUNCTION_digamma_remainder;
    in_k > 1 ? evaluate_logarithm(values, REAL, LOG_GAMMA, in_k) : barnesg_internal_evaluate(&values);
    EACH_ELEMENT(i) {
        double k = w->x[0][i].re, mean = fabs(w->x[1][i].re), *g = &out[i].re;
        if (!(w->x[1][i].re >= 0 && (k >= -1 || fraction(k) == 0))) {
            *g = NAN;
        } else if (in_mean == 0) {
            *g = in_k > 1 ? -*g : k > -1 ? log_of_quotient(mean, k) - *g : NAN;
        } else if (in_k == 0 && in_mean == 1) {
            *g = k == 0 ? -1 : isinf(mean) ? k / mean - 1 : (k - mean) / mean;
        } else {
            *g = times_log_derivative(in_k ? in_k == 1 : k, in_mean, mean);
        }
    }
}

void barnesg_internal_remainder_derivative(const derivative *d, const chunk *in, plain *out) {
    const batch w = {.n = in->n, .x = {in->x[0], in->x[1]}};
    int order = d->formula->sum.order;
    if (d->formula->kind == POISSON) {
        poisson_derivative(&w, d->orders.in[0], d->orders.in[1], out);
    } else {
        stirling_derivative(&w, order + d->orders.in[0], order ? 1 : 0.5, out);
    }
}
