/* Eight lanes, with AVX-512 F and DQ. */
#pragma once

#include "simd/common.h"
#include "simd/x86.h"

#define LANES 8
typedef double vec __attribute__((vector_size(64)));
typedef uint64_t uvec __attribute__((vector_size(64)));
typedef __mmask8 mask;

INLINE vec splat(double a) { return _mm512_set1_pd(a); }
INLINE uvec to_bits(vec a) { return (uvec)a; }
INLINE vec from_bits(uvec bits) { return (vec)bits; }

INLINE vec vfma(vec a, vec b, vec c) { return _mm512_fmadd_pd(a, b, c); }
INLINE vec vround(vec a) { return _mm512_roundscale_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC); }
INLINE vec vsqrt(vec a) { return _mm512_sqrt_pd(a); }
INLINE vec vmin(vec a, vec b) { return _mm512_min_pd(a, b); }
INLINE vec vmax(vec a, vec b) { return _mm512_max_pd(a, b); }

INLINE mask less(vec a, vec b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
INLINE mask at_most(vec a, vec b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }
INLINE mask equal(vec a, vec b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
INLINE unsigned mask_bits(mask m) { return m; }
INLINE vec blend(mask m, vec yes, vec no) { return _mm512_mask_blend_pd(m, no, yes); }

INLINE vec load_doubles(const double *p) { return _mm512_loadu_pd(p); }
INLINE vec load_floats(const float *p) { return _mm512_cvtps_pd(_mm256_loadu_ps(p)); }
INLINE void store_doubles(double *p, vec a) { _mm512_storeu_pd(p, a); }
INLINE void store_floats(float *p, vec a) { _mm256_storeu_ps(p, _mm512_cvtpd_ps(a)); }

/* Lanes of a (0 to 7) and b (8 to 15). */
INLINE vec permute(vec a, vec b, uvec lanes) { return _mm512_permutex2var_pd(a, (__m512i)lanes, b); }

INLINE void unzip(vec first, vec second, vec *a, vec *b) {
    *a = permute(first, second, (uvec){0, 2, 4, 6, 8, 10, 12, 14});
    *b = permute(first, second, (uvec){1, 3, 5, 7, 9, 11, 13, 15});
}

INLINE vec zip_first(vec a, vec b) { return permute(a, b, (uvec){0, 8, 1, 9, 2, 10, 3, 11}); }
INLINE vec zip_second(vec a, vec b) { return permute(a, b, (uvec){4, 12, 5, 13, 6, 14, 7, 15}); }

INLINE void load_double_pairs(const double *p, vec *a, vec *b) {
    unzip(load_doubles(p), load_doubles(p + LANES), a, b);
}

INLINE void load_float_pairs(const float *p, vec *a, vec *b) {
    unzip(load_floats(p), load_floats(p + LANES), a, b);
}

INLINE void store_double_pairs(double *p, vec a, vec b) {
    store_doubles(p, zip_first(a, b));
    store_doubles(p + LANES, zip_second(a, b));
}

INLINE void store_float_pairs(float *p, vec a, vec b) {
    store_floats(p, zip_first(a, b));
    store_floats(p + LANES, zip_second(a, b));
}

INLINE vec gather_doubles(const double *p, const place *at) {
    return (vec){p[at[0]], p[at[1]], p[at[2]], p[at[3]], p[at[4]], p[at[5]], p[at[6]], p[at[7]]};
}

INLINE vec gather_floats(const float *p, const place *at) {
    __m256 narrow = {p[at[0]], p[at[1]], p[at[2]], p[at[3]], p[at[4]], p[at[5]], p[at[6]], p[at[7]]};
    return _mm512_cvtps_pd(narrow);
}

/* The pairs at every other place. */
INLINE vec load_quarters(const double *p, size_t width, const place *at) {
    vec a = _mm512_castpd128_pd512(_mm_loadu_pd(p + width * at[0]));
    a = _mm512_insertf64x2(a, _mm_loadu_pd(p + width * at[2]), 1);
    a = _mm512_insertf64x2(a, _mm_loadu_pd(p + width * at[4]), 2);
    return _mm512_insertf64x2(a, _mm_loadu_pd(p + width * at[6]), 3);
}

INLINE void store_quarters(double *p, size_t width, const place *at, vec a) {
    _mm_storeu_pd(p + width * at[0], _mm512_castpd512_pd128(a));
    _mm_storeu_pd(p + width * at[2], _mm512_extractf64x2_pd(a, 1));
    _mm_storeu_pd(p + width * at[4], _mm512_extractf64x2_pd(a, 2));
    _mm_storeu_pd(p + width * at[6], _mm512_extractf64x2_pd(a, 3));
}

INLINE void gather_double_pairs(const double *p, size_t width, const place *at, vec *a, vec *b) {
    vec even = load_quarters(p, width, at), odd = load_quarters(p, width, at + 1);
    *a = _mm512_unpacklo_pd(even, odd), *b = _mm512_unpackhi_pd(even, odd);
}

INLINE void gather_float_pairs(const float *p, const place *at, vec *a, vec *b) {
    uvec pairs = (uvec)(vec){load_word(p + 2 * at[0]), load_word(p + 2 * at[1]), load_word(p + 2 * at[2]),
                             load_word(p + 2 * at[3]), load_word(p + 2 * at[4]), load_word(p + 2 * at[5]),
                             load_word(p + 2 * at[6]), load_word(p + 2 * at[7])};
    *a = _mm512_cvtps_pd((__m256)_mm512_cvtepi64_epi32((__m512i)pairs));
    *b = _mm512_cvtps_pd((__m256)_mm512_cvtepi64_epi32((__m512i)(pairs >> 32)));
}

INLINE void scatter_doubles(double *p, const place *at, vec a) {
    __m128d pairs[] = {_mm512_castpd512_pd128(a), _mm512_extractf64x2_pd(a, 1), _mm512_extractf64x2_pd(a, 2),
                       _mm512_extractf64x2_pd(a, 3)};
    UNROLL for (int k = 0; k < LANES; k++) p[at[k]] = pairs[k / 2][k % 2];
}

INLINE void scatter_floats(float *p, const place *at, vec a) {
    __m256 narrow = _mm512_cvtpd_ps(a);
    __m128 halves[] = {_mm256_castps256_ps128(narrow), _mm256_extractf128_ps(narrow, 1)};
    UNROLL for (int k = 0; k < LANES; k++) p[at[k]] = halves[k / 4][k % 4];
}

INLINE void scatter_double_pairs(double *p, size_t width, const place *at, vec a, vec b) {
    store_quarters(p, width, at, _mm512_unpacklo_pd(a, b));
    store_quarters(p, width, at + 1, _mm512_unpackhi_pd(a, b));
}

INLINE void scatter_float_pairs(float *p, const place *at, vec a, vec b) {
    __m256 re = _mm512_cvtpd_ps(a), im = _mm512_cvtpd_ps(b);
    __m256d low = (__m256d)_mm256_unpacklo_ps(re, im), high = (__m256d)_mm256_unpackhi_ps(re, im);
    __m128d pairs[] = {_mm256_castpd256_pd128(low), _mm256_castpd256_pd128(high),
                       _mm256_extractf128_pd(low, 1), _mm256_extractf128_pd(high, 1)};
    UNROLL for (int k = 0; k < LANES; k++) store_word(p + 2 * at[k], pairs[k / 2][k % 2]);
}

INLINE vec eight_rows(const double *p, int w) {
    return (vec){p[0], p[w], p[2 * w], p[3 * w], p[4 * w], p[5 * w], p[6 * w], p[7 * w]};
}

/* The compiler folds the column into two constant vectors, which leaves one instruction. */
INLINE vec lookup(const double *table, int width, int column, uvec row) {
    return permute(eight_rows(table + column, width), eight_rows(table + 8 * width + column, width), row);
}
