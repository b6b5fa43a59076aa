/* The two words that the float64 kernels of the real logarithms give, before they are rounded. */
#define PRECISION_DOUBLE
#include "kernels/logarithms/family.h"

#include <stddef.h>

/* A result that is passed on to the next precision has no region. */
#define TRY_REGION(test, kernel, frequency, ...)                                                             \
    if (any(test(p))) {                                                                                      \
        result r = kernel(p);                                                                                \
        words[0] = r.value.re.hi, words[1] = has_lo(r.value.re) ? r.value.re.lo : 0;                         \
        return any(r.retry) ? "" : #kernel;                                                                  \
    }

#define DEFINE_UNROUNDED(name)                                                                               \
    static const char *name##_at(point p, double words[2]) { REGIONS_##name(TRY_REGION, ) return ""; }       \
    void unrounded_##name(const double *x, double (*words)[2], const char **regions, size_t n) {             \
        for (size_t i = 0; i < n; i++) {                                                                     \
            regions[i] = name##_at(plain_point((cnum){exact(x[i]), number(0)}, true), words[i]);             \
        }                                                                                                    \
    }

DEFINE_UNROUNDED(loggamma)
DEFINE_UNROUNDED(logbarnesg)
