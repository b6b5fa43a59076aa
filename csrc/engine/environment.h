/* Runs the kernels in the default floating-point environment: round to nearest, subnormals kept, no traps.
 * The caller gets its own modes and flags back. fenv.h would do, but is too slow for a scalar call. */
#pragma once

#include <fenv.h>
#include <float.h>

#include "simd/common.h"

/* By arithmetic. MinGW's feraiseexcept sets only the x87 unit's flags, which NumPy does not read there. */
INLINE void raise_flags(int flags) {
    static const volatile double zero = 0, largest = DBL_MAX;
    UNUSED volatile double result;
    if (flags & FE_INVALID) result = zero / zero;
    if (flags & FE_DIVBYZERO) result = 1 / zero;
    if (flags & FE_OVERFLOW) result = largest * largest;
}

/* `unusual_modes` gives the control bits that are not the default. -ffast-math sets the FLUSH_MODES. */
#if defined(__x86_64__)
#include <xmmintrin.h>

typedef unsigned environment;
enum { MXCSR_FLAGS = 0x3f, MXCSR_INEXACT = 0x20, MXCSR_DEFAULT = 0x1f80, FLUSH_MODES = 0x8040 };

#define FLOAT_REGISTER "x"

/* GCC takes _mm_getcsr for pure, so it may let one read stand for a later one. */
INLINE environment read_environment(void) {
    environment e;
    __asm__ volatile("stmxcsr %0" : "=m"(e) : : "memory");
    return e;
}

INLINE unsigned unusual_modes(environment e) { return (e & ~MXCSR_FLAGS) ^ MXCSR_DEFAULT; }
INLINE void set_default_modes(void) { _mm_setcsr(MXCSR_DEFAULT); }

/* Writing the register is slow. Most calls raise inexact alone, so leaving that set avoids it. */
INLINE void restore_environment(environment saved) {
    if ((read_environment() ^ saved) & ~MXCSR_INEXACT) _mm_setcsr(saved);
}

#elif defined(__aarch64__)

typedef struct {
    uint64_t control, status;
} environment;
enum { FLUSH_MODES = 1 << 24 };

#define FLOAT_REGISTER "w"

INLINE environment read_environment(void) {
    environment e;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(e.control), "=r"(e.status) : : "memory");
    return e;
}

INLINE unsigned unusual_modes(environment e) { return e.control; }
INLINE void set_default_modes(void) { __asm__ volatile("msr fpcr, xzr" : : : "memory"); }

INLINE void restore_environment(environment saved) {
    if (saved.control) __asm__ volatile("msr fpcr, %0" : : "r"(saved.control) : "memory");
    __asm__ volatile("msr fpsr, %0" : : "r"(saved.status) : "memory");
}

#else

typedef fenv_t environment;
enum { FLUSH_MODES = 0 };

#define FLOAT_REGISTER "m"

INLINE environment read_environment(void) {
    environment e;
    return fegetenv(&e), e;
}

INLINE unsigned unusual_modes(UNUSED environment e) { return 1; /* fenv.h cannot tell */ }
INLINE void set_default_modes(void) { fesetenv(FE_DFL_ENV); }
INLINE void restore_environment(environment saved) { fesetenv(&saved); }

#endif

INLINE environment enter_default_environment(void) {
    const environment saved = read_environment();
    if (__builtin_expect(unusual_modes(saved) != 0, 0)) set_default_modes();
    return saved;
}

/* A compiler does not know that arithmetic depends on the environment. Where both are in one function, this
 * keeps what is computed from a number after this point, and what it is computed from before. */
#define PIN(number) __asm__ volatile("" : "+" FLOAT_REGISTER(number))
