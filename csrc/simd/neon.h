/* Two lanes, with AArch64's Advanced SIMD. */
#pragma once

#include <arm_neon.h>

#include "simd/common.h"

#define LANES 2
typedef float64x2_t vec;
typedef uint64x2_t uvec;
typedef uvec mask;

INLINE vec splat(double a) { return vdupq_n_f64(a); }
INLINE uvec to_bits(vec a) { return vreinterpretq_u64_f64(a); }
INLINE vec from_bits(uvec bits) { return vreinterpretq_f64_u64(bits); }

INLINE mask less(vec a, vec b) { return vcltq_f64(a, b); }
INLINE mask at_most(vec a, vec b) { return vcleq_f64(a, b); }
INLINE mask equal(vec a, vec b) { return vceqq_f64(a, b); }
INLINE unsigned mask_bits(mask m) { return (unsigned)vaddvq_u64(m & (uvec){1, 2}); }
INLINE vec blend(mask m, vec yes, vec no) { return vbslq_f64(m, yes, no); }

INLINE vec vfma(vec a, vec b, vec c) { return vfmaq_f64(c, a, b); }
INLINE vec vround(vec a) { return vrndnq_f64(a); }

INLINE vec vsqrt(vec a) { return vsqrtq_f64(a); }

/* Not fmin and fmax, which treat NaN and signed zeros unlike the other instruction sets. */
INLINE vec vmin(vec a, vec b) { return blend(less(a, b), a, b); }
INLINE vec vmax(vec a, vec b) { return blend(less(b, a), a, b); }

INLINE vec load_doubles(const double *p) { return vld1q_f64(p); }
INLINE vec load_floats(const float *p) { return vcvt_f64_f32(vld1_f32(p)); }
INLINE void store_doubles(double *p, vec a) { vst1q_f64(p, a); }
INLINE void store_floats(float *p, vec a) { vst1_f32(p, vcvt_f32_f64(a)); }

INLINE void load_double_pairs(const double *p, vec *a, vec *b) {
    float64x2x2_t parts = vld2q_f64(p);
    *a = parts.val[0], *b = parts.val[1];
}

INLINE void load_float_pairs(const float *p, vec *a, vec *b) {
    float32x2x2_t parts = vld2_f32(p);
    *a = vcvt_f64_f32(parts.val[0]), *b = vcvt_f64_f32(parts.val[1]);
}

INLINE void store_double_pairs(double *p, vec a, vec b) { vst2q_f64(p, ((float64x2x2_t){{a, b}})); }

INLINE void store_float_pairs(float *p, vec a, vec b) {
    vst2_f32(p, ((float32x2x2_t){{vcvt_f32_f64(a), vcvt_f32_f64(b)}}));
}

INLINE vec gather_doubles(const double *p, const place *at) { return (vec){p[at[0]], p[at[1]]}; }
INLINE vec gather_floats(const float *p, const place *at) {
    return vcvt_f64_f32((float32x2_t){p[at[0]], p[at[1]]});
}
INLINE void scatter_doubles(double *p, const place *at, vec a) { p[at[0]] = a[0], p[at[1]] = a[1]; }

INLINE void scatter_floats(float *p, const place *at, vec a) {
    float32x2_t narrow = vcvt_f32_f64(a);
    p[at[0]] = narrow[0], p[at[1]] = narrow[1];
}

INLINE void gather_double_pairs(const double *p, size_t width, const place *at, vec *a, vec *b) {
    vec first = vld1q_f64(p + width * at[0]), second = vld1q_f64(p + width * at[1]);
    *a = vzip1q_f64(first, second), *b = vzip2q_f64(first, second);
}

INLINE void gather_float_pairs(const float *p, const place *at, vec *a, vec *b) {
    float32x2_t first = vld1_f32(p + 2 * at[0]), second = vld1_f32(p + 2 * at[1]);
    *a = vcvt_f64_f32(vzip1_f32(first, second)), *b = vcvt_f64_f32(vzip2_f32(first, second));
}

INLINE void scatter_double_pairs(double *p, size_t width, const place *at, vec a, vec b) {
    vst1q_f64(p + width * at[0], vzip1q_f64(a, b)), vst1q_f64(p + width * at[1], vzip2q_f64(a, b));
}

INLINE void scatter_float_pairs(float *p, const place *at, vec a, vec b) {
    float32x2_t re = vcvt_f32_f64(a), im = vcvt_f32_f64(b);
    vst1_f32(p + 2 * at[0], vzip1_f32(re, im)), vst1_f32(p + 2 * at[1], vzip2_f32(re, im));
}

INLINE vec lookup(const double *table, int width, int column, uvec row) {
    const double *p = table + (column & ~1);
    vec first = vld1q_f64(p + row[0] % TABLE_ROWS * width),
        second = vld1q_f64(p + row[1] % TABLE_ROWS * width);
    return column & 1 ? vzip2q_f64(first, second) : vzip1q_f64(first, second);
}
