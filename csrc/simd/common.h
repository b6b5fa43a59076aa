/* What the headers of all the instruction sets use. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* arith/precision.h has the other two ways to declare a function, and the rule for choosing. */
#define INLINE static inline __attribute__((always_inline))

#if defined(__clang__)
#define UNROLL _Pragma("clang loop unroll(full)")
#else
#define UNROLL _Pragma("GCC unroll 128")
#endif

enum { TABLE_ROWS = 16 };

/* The index of an element in a block. */
typedef uint16_t place;

/* Two floats, moved as one word. */
INLINE double load_word(const float *p) {
    double word;
    memcpy(&word, p, sizeof word);
    return word;
}

INLINE void store_word(float *p, double word) { memcpy(p, &word, sizeof word); }
