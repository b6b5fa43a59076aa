/* Loops of scalar calls, for barnesg and for the C library's lgamma. */
#include <math.h>

#include "barnesg.h"

#define LOOP(name, type, function)                                                                           \
    void name(const type *in, type *out, size_t n) {                                                         \
        for (size_t i = 0; i < n; i++) out[i] = function(in[i]);                                             \
    }

LOOP(libm_d, double, lgamma)
LOOP(libm_g, long double, lgammal)
LOOP(loggamma_d, double, barnesg_loggamma)
LOOP(loggamma_D, barnesg_complex, barnesg_cloggamma)
