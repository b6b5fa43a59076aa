/* What the headers of all the instruction sets use. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* arith/precision.h has the third way to declare a function, and the rule for choosing. */
#define INLINE static inline __attribute__((always_inline))
#define ROUTINE static __attribute__((noinline, unused))
#define UNUSED __attribute__((unused))

#if defined(__clang__)
#define UNROLL _Pragma("clang loop unroll(full)")
#else
#define UNROLL _Pragma("GCC unroll 128")
#endif

/* A loop over the few terms of a formula, whose count the compiler may learn only once it is inlined. */
#define EACH_BELOW(i, count) UNROLL for (int i = 0; i < 4; i++) if (i < (count))

enum { TABLE_ROWS = 16 };

/* The index of an element in a block. */
typedef uint16_t place;

/* The value of this type that lies at an address, however that is typed or aligned. */
#define READ_AS(type, from) (*(type *)memcpy(&(type){0}, from, sizeof(type)))

/* Two floats, moved as one word. */
INLINE double load_word(const float *p) { return READ_AS(double, p); }
INLINE void store_word(float *p, double word) { memcpy(p, &word, sizeof word); }
