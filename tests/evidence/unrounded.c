/* The two words that the float64 kernels of the real logarithms give, before they are rounded. */
#define PRECISION_DOUBLE
#define REAL_ARGUMENTS
#include "kernels/logarithms/family.h"

#include <stddef.h>

/* Gives the number of the region from `first` on, or -1 if the list has none that serves. */
static int search(const region *list, int count, int first, const arguments *in, double words[2]) {
    for (int k = 0; k < count; k++) {
        if (!any(list[k].test(in))) continue;
        result r = list[k].kernel(in);
        words[0] = r.value.re.hi, words[1] = has_lo(r.value.re) ? r.value.re.lo : 0;
        return any(r.retry) ? -1 : first + k;
    }
    return -1;
}

#define LENGTH(list) (int)(sizeof list / sizeof *list)
#define DEFINE_UNROUNDED(name)                                                                               \
    void unrounded_##name(const double *x, double (*words)[2], int *regions, size_t n) {                     \
        for (size_t i = 0; i < n; i++) {                                                                     \
            const arguments in = {.z = x_real(exact(x[i]))};                                                 \
            regions[i] = search(name##_usual, LENGTH(name##_usual), 0, &in, words[i]);                       \
            if (regions[i] < 0)                                                                              \
                regions[i] = search(name##_rare, LENGTH(name##_rare), LENGTH(name##_usual), &in, words[i]);  \
        }                                                                                                    \
    }

DEFINE_UNROUNDED(loggamma)
DEFINE_UNROUNDED(logbarnesg)
