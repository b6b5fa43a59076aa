/* Runs the kernels in the default floating-point environment: round to nearest, subnormals kept, no traps.
 * The caller gets its own modes and flags back. fenv.h would do, but is too slow for a scalar call. */
#pragma once

#include <fenv.h>
#include <float.h>

#include "simd/common.h"

/* By arithmetic. MinGW's feraiseexcept sets only the flags of the x87 unit, which Microsoft's library, and so
 * NumPy, does not read. */
INLINE void raise_flags(int flags) {
    static const volatile double zero = 0, largest = DBL_MAX;
    __attribute__((unused)) volatile double result;
    if (flags & FE_INVALID) result = zero / zero;
    if (flags & FE_DIVBYZERO) result = 1 / zero;
    if (flags & FE_OVERFLOW) result = largest * largest;
}

#if defined(__x86_64__)
#include <xmmintrin.h>

typedef unsigned environment;
enum { MXCSR_FLAGS = 0x3f, MXCSR_INEXACT = 0x20, MXCSR_DEFAULT = 0x1f80 };

#define FLOAT_REGISTER "x"

INLINE bool has_default_modes(environment e) { return (e & ~MXCSR_FLAGS) == MXCSR_DEFAULT; }

INLINE environment enter_default_environment(void) {
    environment saved = _mm_getcsr();
    if (__builtin_expect(!has_default_modes(saved), 0)) _mm_setcsr(MXCSR_DEFAULT);
    return saved;
}

/* Writing the register is slow. Most calls raise inexact alone, so leaving that set avoids it. */
INLINE void restore_environment(environment saved) {
    if ((_mm_getcsr() ^ saved) & ~MXCSR_INEXACT) _mm_setcsr(saved);
}

#elif defined(__aarch64__)

typedef struct {
    uint64_t control, status;
} environment;

#define FLOAT_REGISTER "w"

INLINE bool has_default_modes(environment e) { return !e.control; }

INLINE environment enter_default_environment(void) {
    environment saved;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(saved.control), "=r"(saved.status) : : "memory");
    if (saved.control) __asm__ volatile("msr fpcr, xzr" : : : "memory");
    return saved;
}

INLINE void restore_environment(environment saved) {
    if (saved.control) __asm__ volatile("msr fpcr, %0" : : "r"(saved.control) : "memory");
    __asm__ volatile("msr fpsr, %0" : : "r"(saved.status) : "memory");
}

#else

typedef fenv_t environment;

#define FLOAT_REGISTER "m"

INLINE bool has_default_modes(environment e) {
    (void)e;
    return false; /* fenv.h cannot tell */
}

INLINE environment enter_default_environment(void) {
    environment saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

INLINE void restore_environment(environment saved) { fesetenv(&saved); }

#endif

/* A compiler does not know that arithmetic depends on the environment. Where both are in one function, this
 * keeps what is computed from a number after this point, and what it is computed from before. */
#define PIN(number) __asm__ volatile("" : "+" FLOAT_REGISTER(number))
