/* The floating-point control register, and the state of the vector registers. */
#pragma once

#include <fenv.h>
#include <stdbool.h>
#include <stdint.h>

/* C has no way to flush subnormals, and fenv.h shows only some of the control bits. */
#if defined(__x86_64__)
#include <cpuid.h>
#include <pmmintrin.h>

static inline uint64_t control_bits(void) {
    uint16_t x87;
    __asm__ volatile("fnstcw %0" : "=m"(x87));
    return (uint64_t)x87 << 32 | (_mm_getcsr() & ~_MM_EXCEPT_MASK);
}

static inline void flush_subnormals(void) {
    _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON);
}

static inline void unmask_traps(void) {
    enum { X87_MASKS = 0x3d }; /* those of the five flags of C */
    uint16_t x87 = control_bits() >> 32 & ~X87_MASKS;
    __asm__ volatile("fldcw %0" : : "m"(x87));
    _mm_setcsr(_mm_getcsr() & ~_MM_MASK_MASK);
}

static inline bool upper_halves_are_in_use(void) {
    unsigned low, high;
    __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(1));
    return low & 0x44; /* those of ymm and zmm */
}

/* Whether code has used wide registers since the last call, with no vzeroupper after it. That slows SSE code.
 * Older CPUs and emulators cannot tell, and GCC leaves it out at -O1 or around emulated intrinsics. */
static inline bool vzeroupper_was_missed(void) {
#ifdef BUILT_WITHOUT_VZEROUPPER
    return false;
#endif
    static int can_tell = -1;
    unsigned a, b, c, d;
    if (can_tell < 0) {
        can_tell = __get_cpuid(1, &a, &b, &c, &d) && c & bit_OSXSAVE && c & bit_AVX &&
                   __get_cpuid_count(13, 1, &a, &b, &c, &d) && a & 4;
    }
    if (!can_tell || !upper_halves_are_in_use()) return false;
    __asm__ volatile("vzeroupper");
    can_tell = !upper_halves_are_in_use();
    return can_tell;
}
#elif defined(__aarch64__)
static inline bool vzeroupper_was_missed(void) { return false; }

static inline uint64_t control_bits(void) {
    uint64_t bits;
    __asm__ volatile("mrs %0, fpcr" : "=r"(bits));
    return bits;
}

static inline void flush_subnormals(void) {
    __asm__ volatile("msr fpcr, %0" : : "r"(control_bits() | 1 << 24));
}
#else
#error "the control register of this CPU is unknown"
#endif

static inline void reset_modes(void) {
    fesetenv(FE_DFL_ENV);
#if defined(__x86_64__)
    _mm_setcsr(_MM_MASK_MASK); /* MinGW's fesetenv leaves this register as it is */
#endif
}
