/* Lanes of doubles, on the instruction set that this translation unit is compiled for.
 *
 * A header for one instruction set defines:
 *   LANES, and the types vec (doubles), uvec (their bits) and mask, which take C's operators;
 *   splat, to_bits, from_bits, vfma, vsqrt, vround, vmin, vmax;
 *   less, at_most, equal (all false for NaN), blend, mask_bits;
 *   load and store for doubles and floats, alone and as interleaved pairs, at any alignment;
 *   gather and scatter, the same for the elements at LANES places, with pairs of doubles `width` apart;
 *   lookup: table[(row % 16) * width + column] in each lane, for an even width.
 * Each is exact or correctly rounded, which is why every instruction set gives the same bits. */
#pragma once

#include "simd/common.h"

#if defined(SIMD_AVX512)
#include "simd/avx512.h"
#elif defined(SIMD_AVX2)
#include "simd/avx2.h"
#elif defined(SIMD_NEON)
#include "simd/neon.h"
#else
#include "simd/scalar.h"
#endif

/* lookup, for a column of positive numbers that have six bits and fall to no less than half of the first. */
#ifndef HAS_SHORT_LOOKUP
#define short_lookup lookup
#endif

#define SIGN_BIT (UINT64_C(1) << 63)
#define EXPONENT_BITS (UINT64_C(0x7ff) << 52)

#ifndef HAS_OWN_ABS
INLINE vec vabs(vec a) { return from_bits(to_bits(a) & ~SIGN_BIT); }
#endif

/* a, negated where the sign bit of s is set. */
INLINE vec flip_sign(vec a, vec s) { return from_bits(to_bits(a) ^ (to_bits(s) & SIGN_BIT)); }

INLINE mask below(vec a, double limit) { return less(a, splat(limit)); }
INLINE mask above(vec a, double limit) { return less(splat(limit), a); }
INLINE mask up_to(vec a, double limit) { return at_most(a, splat(limit)); }
INLINE mask at_least(vec a, double limit) { return at_most(splat(limit), a); }
INLINE mask is(vec a, double b) { return equal(a, splat(b)); }
INLINE mask is_nan(vec a) { return ~equal(a, a); }
INLINE mask is_finite(vec a) { return below(vabs(a), INFINITY); }
INLINE mask is_infinite(vec a) { return is(vabs(a), INFINITY); }
INLINE mask all_lanes(void) { return (mask) ~(mask){0}; }
INLINE mask no_lanes(void) { return (mask){0}; }
INLINE bool any(mask m) { return mask_bits(m) != 0; }
INLINE bool all(mask m) { return mask_bits(m) == (1u << LANES) - 1; }

/* low <= a < high, for 0 < low < high. One lane compares the bits: that is one branch, known sooner. */
INLINE mask is_between(vec a, double low, double high) {
#if LANES == 1
    return to_bits(a) - to_bits(low) < to_bits(high) - to_bits(low);
#else
    return at_least(a, low) & below(a, high);
#endif
}

/* One of two constants in each lane. */
INLINE vec pick(mask m, double yes, double no) { return blend(m, splat(yes), splat(no)); }

INLINE vec vfloor(vec a) { return vround(a) - pick(less(a, vround(a)), 1, 0); }

/* Between integers in [0, 2^52) and their values. */
INLINE vec from_integer(uvec n) { return from_bits(n | to_bits(splat(0x1p52))) - 0x1p52; }
INLINE uvec to_integer(vec n) { return to_bits(n + 0x1p52) ^ to_bits(splat(0x1p52)); }

/* floor(log2 a) for a finite a > 0. */
INLINE vec exponent_of(vec a) {
    mask small = below(a, 1);
    return from_integer(to_bits(a * pick(small, 0x1p64, 1)) >> 52) - pick(small, 1023 + 64, 1023);
}

/* Adding this rounds a small number to an integer, which then stands in the low bits of the sum. */
#define ROUNDER 0x1.8p52

/* 2^k for an integer |k| <= 1022. */
INLINE vec power_of_two(vec k) { return from_bits(to_bits(k + (ROUNDER + 1023)) << 52); }

/* a 2^k for an integer |k| <= SCALE_LIMIT, which takes any nonzero double out of range. */
#define SCALE_LIMIT 3060
INLINE vec vscale(vec a, vec k) {
    vec third = vfma(k, splat(1.0 / 3), splat(ROUNDER)) - ROUNDER;
    vec factor = power_of_two(third);
    return a * factor * factor * power_of_two(vfma(third, splat(-2), k));
}

/* NaN passes through. */
INLINE vec clamp(vec a, double limit) { return vmax(splat(-limit), vmin(splat(limit), a)); }
