/* A loop of calls to libquadmath's lgammaq. Rounding the results to doubles is a small part of the time. */
#include <quadmath.h>
#include <stddef.h>

void quadmath_d(const double *in, double *out, size_t n) {
    for (size_t i = 0; i < n; i++) out[i] = (double)lgammaq(in[i]);
}
