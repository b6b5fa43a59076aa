/* Loops over arrays for xsimd, or with -DSLEEF for SLEEF's 1-ulp functions, at the widest vectors that the
 * flags allow. They leave out the elements that do not fill a vector. */
#include <cstddef>
#include <cstring>

#ifdef __AVX512F__
#define BYTES 64
#else
#define BYTES 32
#endif

#ifndef SLEEF
#include <xsimd/xsimd.hpp>
#define CALL(function, code, type, x) xsimd::function(xsimd::batch<type>(x))
#else
#include <sleef.h>
#define CALL(function, code, type, x) CALL_##code(function)(x)
#if BYTES == 64
#define CALL_d(function) Sleef_##function##d8_u10avx512f
#define CALL_f(function) Sleef_##function##f16_u10avx512f
#else
#define CALL_d(function) Sleef_##function##d4_u10avx2
#define CALL_f(function) Sleef_##function##f8_u10avx2
#endif
#endif

#define LOOP(name, function, code, type)                                                                     \
    extern "C" void name##_##code(const type *in, type *out, size_t n) {                                     \
        type x __attribute__((vector_size(BYTES)));                                                          \
        for (size_t i = 0; i + BYTES / sizeof *in <= n; i += BYTES / sizeof *in) {                           \
            memcpy(&x, in + i, BYTES);                                                                       \
            x = CALL(function, code, type, x);                                                               \
            memcpy(out + i, &x, BYTES);                                                                      \
        }                                                                                                    \
    }

LOOP(gammaln, lgamma, d, double)
LOOP(gammaln, lgamma, f, float)
LOOP(gamma, tgamma, d, double)
LOOP(gamma, tgamma, f, float)
