/* The x86 intrinsics. GCC takes longer to read all of <immintrin.h> than to compile some units, so the
 * versions that it was tried with get only the parts that are used. */
#pragma once

#if defined(__clang__) || __GNUC__ > 12 || defined(_IMMINTRIN_H_INCLUDED)
#include <immintrin.h>
#else
#define _IMMINTRIN_H_INCLUDED /* the parts refuse to be included without it */
#include <smmintrin.h>

#include <avxintrin.h>

#include <avx2intrin.h>
#include <fmaintrin.h>
#ifdef SIMD_AVX512
#include <avx512fintrin.h>

#include <avx512dqintrin.h>
#endif
#endif
