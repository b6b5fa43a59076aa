/* Scaling by powers of two, and the exponent of a RANGED num, which the other precisions lack. */
#pragma once

#include "arith/words.h"

/* Each word times 2^k, for an integer |k| <= SCALE_LIMIT. A kind or an exponent stays as it is. */
INLINE num words_scaled(num a, vec k) {
    a.hi = vscale(a.hi, k), a.lo = vscale(a.lo, k);
    return a;
}

#if RANGED

_Static_assert(LANES == 1, "an exponent serves one lane");

enum { ORDINARY_EXPONENT = 300 };

INLINE int exponent_in(num a) { return a.exponent; }

KERNEL num words_times_two_to(num a, int exponent) {
    return words_scaled(pair(a.hi, a.lo), clamp(exponent, SCALE_LIMIT));
}

ROUTINE num rescale_extreme(num a, int exponent) {
    if (a.hi == 0 || !isfinite(a.hi)) return pair(a.hi, a.hi == 0 ? a.lo : 0);
    int own = (int)exponent_of(vabs(a.hi)), total = own + exponent;
    if (-ORDINARY_EXPONENT <= total && total < ORDINARY_EXPONENT) return words_times_two_to(a, exponent);
    a = words_times_two_to(a, -own);
    a.exponent = total;
    return a;
}

/* The words of a, times 2^exponent. */
KERNEL num rescale(num a, int exponent) {
    bool ordinary = exponent == 0 && ((vabs(a.hi) >= 0x1p-300 && vabs(a.hi) < 0x1p300) || a.hi == 0);
    return ordinary ? pair(a.hi, a.lo) : rescale_extreme(a, exponent);
}

ROUTINE int align_extreme(num *a, num *b) {
    int exponent = b->hi == 0 || (a->hi != 0 && a->exponent > b->exponent) ? a->exponent : b->exponent;
    *a = words_times_two_to(*a, a->exponent - exponent), *b = words_times_two_to(*b, b->exponent - exponent);
    return exponent;
}

/* Takes the exponent of the larger out of both, and gives it. */
KERNEL int align(num *a, num *b) {
    if (!a->exponent && !b->exponent) return 0;
    num first = *a, second = *b; /* so that the usual path need not keep them in memory */
    int exponent = align_extreme(&first, &second);
    *a = first, *b = second;
    return exponent;
}

/* The leading word, for comparisons. Out of a double's range it is 2^1000 or 2^-1000, with the right sign. */
INLINE vec leading(num a) { return a.exponent ? a.hi * power_of_two(clamp(a.exponent, 1000)) : a.hi; }

/* a 2^k for an integer k, which in the other precisions must be at most 1022 in size. */
INLINE num times_two_to(num a, vec k) { return rescale(a, a.exponent + (int)k); }

#else

#define exponent_in(a) 0
#define rescale(a, exponent) ((void)(exponent), (a))
#define leading(a) (a).hi
INLINE int align(UNUSED const num *a, UNUSED const num *b) { return 0; }

INLINE num times_two_to(num a, vec k) {
    a.hi *= power_of_two(k), a.lo *= power_of_two(k);
    return a;
}

#endif
