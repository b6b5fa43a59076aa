/* Four lanes, with AVX2 and FMA. */
#pragma once

#include <immintrin.h>

#include "tables/lanes.h"

#define LANES 4
typedef double vec __attribute__((vector_size(32)));
typedef uint64_t uvec __attribute__((vector_size(32)));
typedef uvec mask;

INLINE vec splat(double a) { return _mm256_set1_pd(a); }
INLINE uvec to_bits(vec a) { return (uvec)a; }
INLINE vec from_bits(uvec bits) { return (vec)bits; }

INLINE vec vfma(vec a, vec b, vec c) { return _mm256_fmadd_pd(a, b, c); }
INLINE vec vround(vec a) { return _mm256_round_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC); }
INLINE vec vsqrt(vec a) { return _mm256_sqrt_pd(a); }
INLINE vec vmin(vec a, vec b) { return _mm256_min_pd(a, b); }
INLINE vec vmax(vec a, vec b) { return _mm256_max_pd(a, b); }

INLINE mask less(vec a, vec b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LT_OQ); }
INLINE mask at_most(vec a, vec b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LE_OQ); }
INLINE mask equal(vec a, vec b) { return (mask)_mm256_cmp_pd(a, b, _CMP_EQ_OQ); }
INLINE unsigned mask_bits(mask m) { return (unsigned)_mm256_movemask_pd((vec)m); }
INLINE vec blend(mask m, vec yes, vec no) { return _mm256_blendv_pd(no, yes, (vec)m); }

INLINE vec load_doubles(const double *p) { return _mm256_loadu_pd(p); }
INLINE vec load_floats(const float *p) { return _mm256_cvtps_pd(_mm_loadu_ps(p)); }
INLINE void store_doubles(double *p, vec a) { _mm256_storeu_pd(p, a); }
INLINE void store_floats(float *p, vec a) { _mm_storeu_ps(p, _mm256_cvtpd_ps(a)); }

INLINE vec load_halves(const double *low, const double *high) {
    return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}

INLINE void store_halves(double *low, double *high, vec a) {
    _mm_storeu_pd(low, _mm256_castpd256_pd128(a));
    _mm_storeu_pd(high, _mm256_extractf128_pd(a, 1));
}

INLINE void load_double_pairs(const double *p, vec *a, vec *b) {
    vec even = load_halves(p, p + 4), odd = load_halves(p + 2, p + 6);
    *a = _mm256_unpacklo_pd(even, odd);
    *b = _mm256_unpackhi_pd(even, odd);
}

INLINE void load_float_pairs(const float *p, vec *a, vec *b) {
    __m128 first = _mm_loadu_ps(p), second = _mm_loadu_ps(p + 4);
    *a = _mm256_cvtps_pd(_mm_shuffle_ps(first, second, _MM_SHUFFLE(2, 0, 2, 0)));
    *b = _mm256_cvtps_pd(_mm_shuffle_ps(first, second, _MM_SHUFFLE(3, 1, 3, 1)));
}

INLINE void store_double_pairs(double *p, vec a, vec b) {
    store_halves(p, p + 4, _mm256_unpacklo_pd(a, b));
    store_halves(p + 2, p + 6, _mm256_unpackhi_pd(a, b));
}

INLINE void store_float_pairs(float *p, vec a, vec b) {
    __m128 narrow_a = _mm256_cvtpd_ps(a), narrow_b = _mm256_cvtpd_ps(b);
    _mm_storeu_ps(p, _mm_unpacklo_ps(narrow_a, narrow_b));
    _mm_storeu_ps(p + 4, _mm_unpackhi_ps(narrow_a, narrow_b));
}

/* Two neighbouring columns share their loads, which beats a gather for each. */
INLINE vec lookup(const double *table, int width, int column, uvec row) {
    const double *p = table + (column & ~1);
    uvec at = row % TABLE_ROWS * (uint64_t)width;
    vec even = load_halves(p + at[0], p + at[2]), odd = load_halves(p + at[1], p + at[3]);
    return column & 1 ? _mm256_unpackhi_pd(even, odd) : _mm256_unpacklo_pd(even, odd);
}

#define COMPRESS_UP_TO 8

/* Bit k names the 4-byte lane k. */
INLINE unsigned lane_bits(size_t size, unsigned bits) {
    return size == 4 ? bits & 0xff : DOUBLED_BITS[bits & 0xf];
}

INLINE __m256i spread_nibbles(uint32_t nibbles) {
    return _mm256_srlv_epi32(_mm256_set1_epi32((int)nibbles), _mm256_setr_epi32(0, 4, 8, 12, 16, 20, 24, 28));
}

INLINE size_t compress(size_t size, const void *places, unsigned bits, void *run) {
    unsigned lanes = lane_bits(size, bits);
    _mm256_storeu_ps(
        run, _mm256_permutevar8x32_ps(_mm256_loadu_ps(places), spread_nibbles(COMPRESS_LANES[lanes])));
    return 4 * (size_t)__builtin_popcount(lanes);
}

INLINE size_t expand(size_t size, const void *run, unsigned bits, void *places) {
    unsigned lanes = lane_bits(size, bits);
    __m256i sources = spread_nibbles(EXPAND_LANES[lanes]);
    __m256 spread = _mm256_permutevar8x32_ps(_mm256_loadu_ps(run), sources);
    _mm256_storeu_ps(
        places, _mm256_blendv_ps(_mm256_loadu_ps(places), spread, (__m256)_mm256_slli_epi32(sources, 28)));
    return 4 * (size_t)__builtin_popcount(lanes);
}
