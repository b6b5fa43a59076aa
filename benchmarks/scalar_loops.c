/* Loops of scalar calls: <function>_<dtype code> is ours, and libm_ comes before the C library's counterpart.
 */
#include <math.h>

#include "barnesg.h"

/* A second argument is the element at the other end. */
#define LOOP(name, type, call)                                                                               \
    void name(const type *in, type *out, size_t n) {                                                         \
        for (size_t i = 0; i < n; i++) {                                                                     \
            type x = in[i], y __attribute__((unused)) = in[n - 1 - i];                                       \
            out[i] = call;                                                                                   \
        }                                                                                                    \
    }

#define BOTH(name, type, ours, theirs) LOOP(name, type, ours) LOOP(libm_##name, type, theirs)

BOTH(gammaln_d, double, barnesg_gammaln(x), lgamma(x))
BOTH(gammaln_f, float, barnesg_gammalnf(x), lgammaf(x))
BOTH(gammaln_g, long double, barnesg_gammalnl(x), lgammal(x))
BOTH(gamma_d, double, barnesg_gamma(x), tgamma(x))
BOTH(logbarnesg_d, double, barnesg_logbarnesg(x), lgamma(x))
BOTH(digamma_d, double, barnesg_digamma(x), lgamma(x))
BOTH(loggamma_diff_d, double, barnesg_loggamma_diff(x, y), lgamma(x + y) - lgamma(x))
BOTH(betaln_d, double, barnesg_betaln(x, y), lgamma(x) + lgamma(y) - lgamma(x + y))
LOOP(loggamma_d, double, barnesg_loggamma(x))
LOOP(loggamma_D, barnesg_complex, barnesg_cloggamma(x))
