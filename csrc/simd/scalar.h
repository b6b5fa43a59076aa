/* One lane in plain C: the baseline path, and the scalar entry points of every path. */
#pragma once

#include "simd/common.h"

#define LANES 1
typedef double vec;
typedef uint64_t uvec;
typedef unsigned mask; /* only bit 0 counts */

INLINE vec splat(double a) { return a; }
INLINE uvec to_bits(vec a) { return READ_AS(uvec, &a); }
INLINE vec from_bits(uvec bits) { return READ_AS(vec, &bits); }

#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || defined(__FP_FAST_FMA)
INLINE vec vfma(vec a, vec b, vec c) {
    vec sum = __builtin_fma(a, b, c);
#if defined(__x86_64__) /* GCC would fold a negation into the instruction, and change the sign of a zero */
    __asm__("" : "+x"(sum));
#elif defined(__aarch64__)
    __asm__("" : "+w"(sum));
#endif
    return sum;
}

INLINE vec vround(vec a) { return __builtin_rint(a); }
#else
#include "simd/fma.h"
INLINE vec vfma(vec a, vec b, vec c) { return barnesg_internal_fma(a, b, c); }

/* rint may be a call here, and MinGW's follows the rounding mode of the x87 unit, which we leave alone. */
INLINE vec vround(vec a) { return fabs(a) < 0x1p52 ? copysign((fabs(a) + 0x1p52) - 0x1p52, a) : a; }
#endif

#define HAS_OWN_ABS /* which keeps it out of the integer registers */
INLINE vec vabs(vec a) { return fabs(a); }

INLINE vec vsqrt(vec a) { return sqrt(a); }
INLINE vec vmin(vec a, vec b) { return a < b ? a : b; }
INLINE vec vmax(vec a, vec b) { return a > b ? a : b; }

INLINE mask less(vec a, vec b) { return a < b; }
INLINE mask at_most(vec a, vec b) { return a <= b; }
INLINE mask equal(vec a, vec b) { return a == b; }
INLINE unsigned mask_bits(mask m) { return m & 1; }
INLINE vec blend(mask m, vec yes, vec no) { return m & 1 ? yes : no; }

INLINE vec load_doubles(const double *p) { return *p; }
INLINE vec load_floats(const float *p) { return *p; }
INLINE void store_doubles(double *p, vec a) { *p = a; }
INLINE void store_floats(float *p, vec a) { *p = (float)a; }
INLINE void load_double_pairs(const double *p, vec *a, vec *b) { *a = p[0], *b = p[1]; }
INLINE void load_float_pairs(const float *p, vec *a, vec *b) { *a = p[0], *b = p[1]; }
INLINE void store_double_pairs(double *p, vec a, vec b) { p[0] = a, p[1] = b; }
INLINE void store_float_pairs(float *p, vec a, vec b) { p[0] = (float)a, p[1] = (float)b; }

INLINE vec gather_doubles(const double *p, const place *at) { return p[*at]; }
INLINE vec gather_floats(const float *p, const place *at) { return p[*at]; }
INLINE void scatter_doubles(double *p, const place *at, vec a) { p[*at] = a; }
INLINE void scatter_floats(float *p, const place *at, vec a) { p[*at] = (float)a; }

INLINE void gather_double_pairs(const double *p, size_t width, const place *at, vec *a, vec *b) {
    load_double_pairs(p + width * *at, a, b);
}

INLINE void gather_float_pairs(const float *p, const place *at, vec *a, vec *b) {
    load_float_pairs(p + 2 * *at, a, b);
}

INLINE void scatter_double_pairs(double *p, size_t width, const place *at, vec a, vec b) {
    store_double_pairs(p + width * *at, a, b);
}

INLINE void scatter_float_pairs(float *p, const place *at, vec a, vec b) {
    store_float_pairs(p + 2 * *at, a, b);
}

/* Unless the row's address is hidden from it, GCC computes that of each column anew. */
INLINE vec lookup(const double *table, int width, int column, uvec row) {
    const double *start = table + row % TABLE_ROWS * width;
    __asm__("" : "+r"(start));
    return start[column];
}
