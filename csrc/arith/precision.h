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
#define PRECISION_LEVEL 1
#include "tables/single.h"
#elif defined(PRECISION_DOUBLE)
#define PRECISION_LEVEL 2
#include "tables/double.h"
#elif defined(PRECISION_RANGED)
#define PRECISION_LEVEL 4
#include "tables/extended.h"
#else
#define PRECISION_LEVEL 3
#include "tables/extended.h"
#endif

#define SINGLE (PRECISION_LEVEL == 1)
#define DOUBLE (PRECISION_LEVEL == 2)
#define EXTENDED (PRECISION_LEVEL >= 3)
#define RANGED (PRECISION_LEVEL == 4)

/* A family is compiled once for real arguments and once for complex ones. */
#ifdef REAL_ARGUMENTS
#define IS_REAL 1
#else
#define IS_REAL 0
#endif

/* There are three ways to declare a function, and the choice is by its length.
 *
 *   INLINE   a few instructions: always inlined.
 *   KERNEL   a formula. In SINGLE and DOUBLE it is inlined too, so that a pass is one straight run with its
 *            tables folded in. In EXTENDED that would be far too long, so the compiler chooses, as it does in
 *            a COMPACT build.
 *   ROUTINE  long, and used in several places or with a large frame: always called. Its numbers cross the
 *            call by pointer, as `carried` gives them and `received` takes them.
 */
#if EXTENDED || defined(COMPACT)
#define KERNEL static inline
#define UNROLL_TERMS
#else
#define KERNEL INLINE
#define UNROLL_TERMS UNROLL
#endif

#if EXTENDED
#define FRAMED_KERNEL ROUTINE /* a KERNEL whose frame must be off the stack while its caller goes on */
#else
#define FRAMED_KERNEL KERNEL
#endif

#ifdef COMPACT
#define UNROLL_HEAD
#else
#define UNROLL_HEAD UNROLL
#endif
