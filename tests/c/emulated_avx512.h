/* Lets the avx512 path run on a CPU with AVX2: the intrinsics of simd/avx512.h in plain C, by their
 * definitions in Intel's manual. It is included ahead of that path's sources, and of dispatch.c. */
#pragma once

#ifndef SIMD_AVX512
#include "api/x86.h"
#define X86_AVX512 X86_AVX2
#else

#include <immintrin.h>
#include <string.h>

#define EMULATED static __attribute__((noinline, unused))

#define LANEWISE(type, expression, name, ...)                                                                \
    EMULATED type name(__VA_ARGS__) {                                                                        \
        type lanes = {0};                                                                                    \
        for (int i = 0; i < 8; i++) lanes[i] = expression;                                                   \
        return lanes;                                                                                        \
    }

LANEWISE(__m512d, __builtin_fma(a[i], b[i], c[i]), emulated_fma, __m512d a, __m512d b, __m512d c)
LANEWISE(__m512d, __builtin_rint(a[i]), emulated_round, __m512d a)
LANEWISE(__m512d, __builtin_sqrt(a[i]), emulated_sqrt, __m512d a)
LANEWISE(__m512d, a[i] < b[i] ? a[i] : b[i], emulated_min, __m512d a, __m512d b)
LANEWISE(__m512d, a[i] > b[i] ? a[i] : b[i], emulated_max, __m512d a, __m512d b)
LANEWISE(__m512d, m >> i & 1 ? b[i] : a[i], emulated_blend, unsigned m, __m512d a, __m512d b)
LANEWISE(__m512d, (at[i] & 8 ? b : a)[at[i] & 7], emulated_permute, __m512d a, __m512i at, __m512d b)
LANEWISE(__m512d, (i % 2 ? b : a)[i / 2 * 2 + high], emulated_unpack, __m512d a, __m512d b, int high)

EMULATED __m512d emulated_splat(double a) { return (__m512d){a, a, a, a, a, a, a, a}; }

EMULATED __mmask8 emulated_compare(__m512d a, __m512d b, int kind) {
    unsigned m = 0;
    for (int i = 0; i < 8; i++) {
        m |= (unsigned)(kind == _CMP_LT_OQ   ? a[i] < b[i]
                        : kind == _CMP_LE_OQ ? a[i] <= b[i]
                                             : a[i] == b[i])
             << i;
    }
    return (__mmask8)m;
}

EMULATED __m512d emulated_insert(__m512d a, __m128d pair, int quarter) {
    a[2 * quarter] = pair[0], a[2 * quarter + 1] = pair[1];
    return a;
}

EMULATED __m128d emulated_extract(__m512d a, int quarter) {
    return (__m128d){a[2 * quarter], a[2 * quarter + 1]};
}

#define _mm512_set1_pd emulated_splat
#define _mm512_fmadd_pd emulated_fma
#define _mm512_roundscale_pd(a, mode) emulated_round(a)
#define _mm512_sqrt_pd emulated_sqrt
#define _mm512_min_pd emulated_min
#define _mm512_max_pd emulated_max
#define _mm512_cmp_pd_mask emulated_compare
#define _mm512_mask_blend_pd emulated_blend
#define _mm512_permutex2var_pd emulated_permute
#define _mm512_cvtps_pd(a) __builtin_convertvector(a, __m512d)
#define _mm512_cvtpd_ps(a) __builtin_convertvector(a, __m256)
#define _mm512_cvtepi64_epi32(a) __builtin_convertvector(a, __v8si)
#define _mm512_loadu_pd(p) (*(const __m512d_u *)(p))
#define _mm512_storeu_pd(p, a) (*(__m512d_u *)(p) = (a))
#define _mm512_insertf64x2 emulated_insert
#define _mm512_extractf64x2_pd emulated_extract
#define _mm512_castpd128_pd512(pair) emulated_insert(emulated_splat(0), pair, 0)
#define _mm512_castpd512_pd128(a) emulated_extract(a, 0)
#define _mm512_unpacklo_pd(a, b) emulated_unpack(a, b, 0)
#define _mm512_unpackhi_pd(a, b) emulated_unpack(a, b, 1)

#endif
