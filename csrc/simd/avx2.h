/* Four lanes, with AVX2 and FMA. */
#pragma once

#include "simd/common.h"
#include "simd/x86.h"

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

#define HAS_OWN_ABS /* GCC would build an integer mask anew for each use */
INLINE vec vabs(vec a) { return _mm256_andnot_pd(splat(-0.0), a); }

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

/* The parts of elements 0 and 2, and of 1 and 3. */
INLINE void unzip(vec even, vec odd, vec *a, vec *b) {
    *a = _mm256_unpacklo_pd(even, odd), *b = _mm256_unpackhi_pd(even, odd);
}

INLINE void unzip_floats(__m128 first, __m128 second, vec *a, vec *b) {
    *a = _mm256_cvtps_pd(_mm_shuffle_ps(first, second, _MM_SHUFFLE(2, 0, 2, 0)));
    *b = _mm256_cvtps_pd(_mm_shuffle_ps(first, second, _MM_SHUFFLE(3, 1, 3, 1)));
}

INLINE void zip_floats(vec a, vec b, __m128 *first, __m128 *second) {
    __m128 narrow_a = _mm256_cvtpd_ps(a), narrow_b = _mm256_cvtpd_ps(b);
    *first = _mm_unpacklo_ps(narrow_a, narrow_b), *second = _mm_unpackhi_ps(narrow_a, narrow_b);
}

INLINE void load_double_pairs(const double *p, vec *a, vec *b) {
    unzip(load_halves(p, p + 4), load_halves(p + 2, p + 6), a, b);
}

INLINE void load_float_pairs(const float *p, vec *a, vec *b) {
    unzip_floats(_mm_loadu_ps(p), _mm_loadu_ps(p + 4), a, b);
}

INLINE void store_double_pairs(double *p, vec a, vec b) {
    store_halves(p, p + 4, _mm256_unpacklo_pd(a, b));
    store_halves(p + 2, p + 6, _mm256_unpackhi_pd(a, b));
}

INLINE void store_float_pairs(float *p, vec a, vec b) {
    __m128 first, second;
    zip_floats(a, b, &first, &second);
    _mm_storeu_ps(p, first), _mm_storeu_ps(p + 4, second);
}

INLINE vec gather_doubles(const double *p, const place *at) {
    return (vec){p[at[0]], p[at[1]], p[at[2]], p[at[3]]};
}

INLINE vec gather_floats(const float *p, const place *at) {
    return _mm256_cvtps_pd((__m128){p[at[0]], p[at[1]], p[at[2]], p[at[3]]});
}

INLINE void gather_double_pairs(const double *p, size_t width, const place *at, vec *a, vec *b) {
    unzip(load_halves(p + width * at[0], p + width * at[2]),
          load_halves(p + width * at[1], p + width * at[3]), a, b);
}

INLINE void gather_float_pairs(const float *p, const place *at, vec *a, vec *b) {
    __m128d first = {load_word(p + 2 * at[0]), load_word(p + 2 * at[1])};
    __m128d second = {load_word(p + 2 * at[2]), load_word(p + 2 * at[3])};
    unzip_floats((__m128)first, (__m128)second, a, b);
}

INLINE void scatter_doubles(double *p, const place *at, vec a) {
    __m128d low = _mm256_castpd256_pd128(a), high = _mm256_extractf128_pd(a, 1);
    p[at[0]] = low[0], p[at[1]] = low[1], p[at[2]] = high[0], p[at[3]] = high[1];
}

INLINE void scatter_floats(float *p, const place *at, vec a) {
    __m128 narrow = _mm256_cvtpd_ps(a);
    p[at[0]] = narrow[0], p[at[1]] = narrow[1], p[at[2]] = narrow[2], p[at[3]] = narrow[3];
}

INLINE void scatter_double_pairs(double *p, size_t width, const place *at, vec a, vec b) {
    store_halves(p + width * at[0], p + width * at[2], _mm256_unpacklo_pd(a, b));
    store_halves(p + width * at[1], p + width * at[3], _mm256_unpackhi_pd(a, b));
}

INLINE void scatter_float_pairs(float *p, const place *at, vec a, vec b) {
    __m128 first, second;
    zip_floats(a, b, &first, &second);
    store_word(p + 2 * at[0], ((__m128d)first)[0]), store_word(p + 2 * at[1], ((__m128d)first)[1]);
    store_word(p + 2 * at[2], ((__m128d)second)[0]), store_word(p + 2 * at[3], ((__m128d)second)[1]);
}

/* Two neighbouring columns share their loads, which beats a gather for each. */
INLINE vec lookup(const double *table, int width, int column, uvec row) {
    const double *p = table + (column & ~1);
    uvec at = row % TABLE_ROWS * (uint64_t)width;
    vec even = load_halves(p + at[0], p + at[2]), odd = load_halves(p + at[1], p + at[3]);
    return column & 1 ? _mm256_unpackhi_pd(even, odd) : _mm256_unpacklo_pd(even, odd);
}

/* The compiler folds the column into 16 bytes, and shuffling them takes one cycle where loads take twenty. */
#define HAS_SHORT_LOOKUP
INLINE vec short_lookup(const double *table, int width, int column, uvec row) {
    enum { SHIFT = 47 };
    uvec first = to_bits(splat(table[column])), bytes = {0};
    UNROLL for (int k = 0; k < TABLE_ROWS; k++) {
        uvec half = k < 8 ? (uvec){1, 0, 1, 0} : (uvec){0, 1, 0, 1};
        bytes |= ((first - to_bits(splat(table[k * width + column]))) >> SHIFT << k % 8 * 8) & -half;
    }
    return from_bits(first -
                     ((uvec)_mm256_shuffle_epi8((__m256i)bytes, (__m256i)(row % TABLE_ROWS)) << SHIFT));
}
