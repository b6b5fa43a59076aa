/* The floating-point control register. */
#pragma once

#include <fenv.h>
#include <stdint.h>

/* C has no way to flush subnormals, and fenv.h shows only some of the control bits. */
#if defined(__x86_64__)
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
#elif defined(__aarch64__)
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
