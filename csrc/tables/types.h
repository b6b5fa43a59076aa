/* The shapes of the tables. This is the one file here that is not generated. */
#pragma once

/* hi + lo. */
typedef struct {
    double hi, lo;
} coefficient;

/* The sum of terms[k] x^k. Only the first `head` terms are large enough to need two words. */
typedef struct {
    int count, head;
    const coefficient *terms;
} series;

/* Sixteen polynomials, one a row. A row holds the centre of its piece, a zero, hi and lo of each of the
 * first `head` terms, and then the other terms. */
typedef struct {
    int count, head, width;
    const double *rows;
} piecewise;
