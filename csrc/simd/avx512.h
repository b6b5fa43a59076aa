/* Eight lanes, with AVX-512 F and DQ, and BMI2. */
#pragma once

#include <immintrin.h>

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

INLINE vec eight_rows(const double *p, int w) {
    return (vec){p[0], p[w], p[2 * w], p[3 * w], p[4 * w], p[5 * w], p[6 * w], p[7 * w]};
}

/* The compiler folds the column into two constant vectors, which leaves one instruction. */
INLINE vec lookup(const double *table, int width, int column, uvec row) {
    return permute(eight_rows(table + column, width), eight_rows(table + 8 * width + column, width), row);
}

#define COMPRESS_UP_TO 16

INLINE unsigned lane_bits(size_t size, unsigned bits) {
    return size == 16 ? _pdep_u32(bits, 0x55) * 3 : bits;
}
INLINE size_t run_length(size_t size, unsigned lanes) {
    return (size_t)__builtin_popcount(lanes) * (size == 4 ? 4 : 8);
}

INLINE size_t compress(size_t size, const void *places, unsigned bits, void *run) {
    unsigned m = lane_bits(size, bits);
    _mm512_storeu_si512(run, size == 4
                                 ? _mm512_maskz_compress_epi32((__mmask16)m, _mm512_loadu_si512(places))
                                 : _mm512_maskz_compress_epi64((__mmask8)m, _mm512_loadu_si512(places)));
    return run_length(size, m);
}

INLINE size_t expand(size_t size, const void *run, unsigned bits, void *places) {
    unsigned m = lane_bits(size, bits);
    __m512i packed = _mm512_loadu_si512(run);
    if (size == 4) {
        _mm512_mask_storeu_epi32(places, (__mmask16)m, _mm512_maskz_expand_epi32((__mmask16)m, packed));
    } else {
        _mm512_mask_storeu_epi64(places, (__mmask8)m, _mm512_maskz_expand_epi64((__mmask8)m, packed));
    }
    return run_length(size, m);
}
