/* The precision that this translation unit is compiled for. All run the same kernels.
 *
 *   SINGLE    float results, from plain double arithmetic and short tables
 *   DOUBLE    double results: large terms in two words, small ones in one
 *   EXTENDED  30 digits: double-double throughout
 *   RANGED    EXTENDED, one lane at a time, with an exponent that never overflows. It is the last resort of
 *             the families whose arguments cannot simply be scaled.
 */
#pragma once

#include "simd/simd.h"

#if defined(PRECISION_SINGLE)
#define SINGLE 1
#include "tables/single.h"
#elif defined(PRECISION_DOUBLE)
#define DOUBLE 1
#include "tables/double.h"
#else
#define EXTENDED 1
#include "tables/extended.h"
#endif

#ifdef PRECISION_RANGED
#define RANGED 1
#else
#define RANGED 0
#endif

#ifndef SINGLE
#define SINGLE 0
#endif
#ifndef DOUBLE
#define DOUBLE 0
#endif
#ifndef EXTENDED
#define EXTENDED 0
#endif

/* A single or double kernel becomes one straight run of instructions with its tables folded in. The extended
 * ones would be far too long for that, so they keep their calls and loops, as all do in a COMPACT build. */
#if EXTENDED || defined(COMPACT)
#define KERNEL static inline
#define UNROLL_TERMS
#else
#define KERNEL INLINE
#define UNROLL_TERMS UNROLL
#endif

/* A STRAIGHT kernel has no calls even in EXTENDED, so that its chains overlap. */
#ifdef COMPACT
#define STRAIGHT KERNEL
#define UNROLL_HEAD
#else
#define STRAIGHT KERNEL __attribute__((flatten))
#define UNROLL_HEAD UNROLL
#endif

/* A long kernel that several others use is called in every precision. */
#define ROUTINE static __attribute__((noinline, unused))

/* A STAGE of a long kernel stays a call in EXTENDED, so that its frame is gone before the next one's. */
#if EXTENDED
#define STAGE ROUTINE
#else
#define STAGE KERNEL
#endif
