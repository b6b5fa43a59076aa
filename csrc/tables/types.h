/* The shapes of the tables. This is the one file here that is not generated. */
#pragma once

/* hi + lo. */
typedef struct {
    double hi, lo;
} coefficient;

/* The sum of terms[k] (x - centre)^k. Only the first `head` terms are large enough to need two words. From
 * `ordered_from` on, each of those is over twice the rest of its step of Horner's rule, for a real x. */
typedef struct {
    int count, head, ordered_from;
    const coefficient *terms;
    double centre; /* 0, except in some extended series of a real x */
} series;

/* Sixteen polynomials, one a row. A row holds the centre of its piece, a zero, hi and lo of each of the
 * first `head` terms, and then the other terms. */
typedef struct {
    int count, head, ordered_from, width;
    const double *rows;
} piecewise;
