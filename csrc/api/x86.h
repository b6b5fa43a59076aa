/* What an x86-64 CPU can run. __builtin_cpu_supports would tell, but it needs a run-time library that
 * clang-cl and some other toolchains do not link. */
#pragma once

#include <cpuid.h>
#include <stdatomic.h>
#include <stdbool.h>

#if __has_include(<sys/platform/x86.h>)
#include <sys/platform/x86.h>
#define LIBC_ALLOWS_FMA CPU_FEATURE_ACTIVE(FMA) /* GLIBC_TUNABLES can hide it, to imitate an older CPU */
#else
#define LIBC_ALLOWS_FMA true
#endif

/* Each level includes those before it. */
typedef enum { X86_UNKNOWN, X86_SSE2, X86_FMA, X86_AVX2, X86_AVX512 } x86_level;

static inline bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

static inline x86_level detect_x86_level(void) {
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 }; /* the registers that the operating system must save */
    unsigned eax, ebx, ecx, edx, state;
    __cpuid(1, eax, ebx, ecx, edx);
    if (!has_all(ecx, bit_OSXSAVE | bit_AVX | bit_FMA) || !LIBC_ALLOWS_FMA) return X86_SSE2;
    __asm__ volatile("xgetbv" : "=a"(state), "=d"(edx) : "c"(0));
    if (!has_all(state, YMM_STATE)) return X86_SSE2;
    __cpuid_count(7, 0, eax, ebx, ecx, edx); /* with XSAVE, the leaves go up to 13 at least */
    if (!has_all(ebx, bit_AVX2 | bit_BMI | bit_BMI2)) return X86_FMA;
    return has_all(ebx, bit_AVX512F | bit_AVX512DQ) && has_all(state, ZMM_STATE) ? X86_AVX512 : X86_AVX2;
}

/* It is remembered, because cpuid takes microseconds in a virtual machine. */
static inline bool reaches(x86_level wanted) {
    static atomic_int level;
    if (level == X86_UNKNOWN) level = detect_x86_level();
    return level >= (int)wanted;
}
