/* A real number of any format, in lanes of doubles. */
#pragma once

#include "arith/num.h"

/* (hi + lo + tail) 2^exponent, exactly. The exponent is 0 wherever the words can do without it. */
typedef struct {
    vec hi, lo, tail, exponent;
} wide;

INLINE wide widen(vec a) { return (wide){a, splat(0), splat(0), splat(0)}; }

INLINE wide wide_choose(mask m, wide yes, wide no) {
    return (wide){blend(m, yes.hi, no.hi), blend(m, yes.lo, no.lo), blend(m, yes.tail, no.tail),
                  blend(m, yes.exponent, no.exponent)};
}

/* a 2^exponent, for any integer exponent. */
INLINE vec scale_by(vec a, vec exponent) { return vscale(a, clamp(exponent, SCALE_LIMIT)); }

/* One part of a result as it will lie in memory: one word, or two for the 16-byte formats. */
typedef struct {
    vec words[2];
    mask infinite;
} encoded;
