/* Real numbers that carry as many words as the precision needs.
 *
 * In SINGLE a num is one double, and in EXTENDED a normalised double-double (Dekker, 1971). In DOUBLE it has
 * a kind, known at compile time, so that each operation costs only what its operands deserve:
 *
 *   EXACT  one word with no error. Sums and products keep their rounding errors, and give a PAIR.
 *   PAIR   hi + lo. It is not renormalised, so lo may be far above an ulp of hi.
 *   ROUGH  one word for a small term, whose rounding does not matter. A product with it is ROUGH, and
 *          adding it to a PAIR only changes lo.
 *
 * A product of two PAIRs drops lo * lo, so one of them must be tight: its lo about an ulp of hi.
 *
 * In RANGED a num also has a binary exponent. That is 0 between 2^-300 and 2^300, so code that looks at the
 * words themselves works unchanged on numbers of ordinary size. */
#pragma once

#include "arith/precision.h"

typedef struct {
    vec hi, lo;
#if DOUBLE
    enum { EXACT, PAIR, ROUGH } kind;
#elif RANGED
    int exponent;
#endif
} num;

#if DOUBLE
INLINE num exact(vec a) { return (num){a, splat(0), EXACT}; }
INLINE num rough(vec a) { return (num){a, splat(0), ROUGH}; }
INLINE num pair(vec hi, vec lo) { return (num){hi, lo, PAIR}; }
#define is_rough(a) ((a).kind == ROUGH)
#define has_lo(a) ((a).kind == PAIR)
#else
INLINE num pair(vec hi, vec lo) { return (num){.hi = hi, .lo = lo}; }
INLINE num exact(vec a) { return pair(a, splat(0)); }
INLINE num rough(vec a) { return exact(a); }
#define is_rough(a) SINGLE
#define has_lo(a) EXTENDED
#endif
