/* What the quick method works on: a few elements, numbers with an error estimate, and sums of arguments. */
#pragma once

#define PRECISION_DOUBLE

#include <stdlib.h>

#include "arith/exp.h"
#include "gradients/calls.h"

typedef struct {
    size_t n;
    const plain *x[MAX_ARGUMENTS];
    int parts;
    double limit;  /* a term is declined if it is larger than this, or nearer to a pole than its reciprocal */
    bool in_pairs; /* whether values have two words */
    bool on_poles; /* whether a term that is exactly on a pole gives its regular part, or is declined */
} batch;

/* A copy for loops in one word, from which the compiler can drop the tests of `in_pairs`. */
#define IN_ONE_WORD(w) (&(const batch){.n = (w)->n, .parts = (w)->parts})

#define EACH_ELEMENT(i) for (size_t i = 0; i < w->n; i++)

/* A value hi + lo, and the sum of the sizes of the terms that went into it. Its error is a few roundings of a
 * number of that size, in one word or in two. The size is NaN if the value is declined. A kernel can write
 * straight into the first fields, in either precision. */
typedef struct {
    plain hi, lo;
    double size;
} sized;

#define DECLINED ((sized){.size = NAN})

/* How far the terms may outweigh their sum. In one word, 16 times a few eps is well within the bound of 450
 * eps. In two, 2^40 times an error of 2^-96 is lost in the last rounding. */
#define LOSS 16
#define LOSS_IN_PAIRS 0x1p40

/* No power that a derivative takes of a number between this and its reciprocal leaves the range, up to the
 * last order. It is also small enough for two words to hold the logarithm of an exponential, or its phase. */
#define MODERATE_LIMIT 0x1p36

/* A low word is put back by the next derivative only if it is under this share of the distance from a pole.
 * The term after that is then below 2^-60 of the value. */
#define LINEAR_SHARE 0x1p-30

INLINE double plain_size(plain z) { return fabs(z.re) + fabs(z.im); }
INLINE plain plain_times(plain z, double factor) { return (plain){z.re * factor, z.im * factor}; }
INLINE plain plain_sum(plain a, plain b) { return (plain){a.re + b.re, a.im + b.im}; }

INLINE plain plain_product(plain a, plain b) {
    return (plain){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/* A real kernel writes no imaginary part. */
INLINE plain written(const batch *w, plain z) { return (plain){z.re, w->parts == REAL ? 0 : z.im}; }

INLINE sized one_word(plain z) { return (sized){.hi = z, .size = plain_size(z)}; }
INLINE sized real_word(double x) { return one_word((plain){x, 0}); }
INLINE sized times_sign(sized a, double sign) {
    return (sized){plain_times(a.hi, sign), plain_times(a.lo, sign), a.size};
}
INLINE cnum both_words(sized a) { return (cnum){pair(a.hi.re, a.lo.re), pair(a.hi.im, a.lo.im)}; }

INLINE sized two_words(const batch *w, cnum z, double size) {
    num re = tight(z.re), im = w->parts == REAL ? pair(0, 0) : tight(z.im);
    return (sized){{re.hi, im.hi}, {re.lo, im.lo}, size};
}

INLINE sized sized_sum(const batch *w, sized a, sized b) {
    if (!w->in_pairs) return (sized){.hi = plain_sum(a.hi, b.hi), .size = a.size + b.size};
    return two_words(w, c_add(both_words(a), both_words(b)), a.size + b.size);
}

INLINE sized sized_product(const batch *w, sized a, sized b) {
    double size = a.size * plain_size(b.hi) + (b.size - plain_size(b.hi)) * plain_size(a.hi);
    if (!w->in_pairs) return (sized){.hi = plain_product(a.hi, b.hi), .size = size};
    cnum x = both_words(a), y = both_words(b);
    return w->parts == REAL ? two_words(w, (cnum){mul(x.re, y.re), x.im}, size)
                            : two_words(w, c_mul(x, y), size);
}

/* The value rounded to one word. It is declined if it is not finite, or if too much has cancelled. */
INLINE sized vouched(const batch *w, sized a) {
    double size = plain_size(a.hi);
    return a.size <= size * (w->in_pairs ? LOSS_IN_PAIRS : LOSS) && size < INFINITY ? one_word(a.hi)
                                                                                    : DECLINED;
}

/* A linear form at each element, as hi + lo. */
typedef struct {
    plain hi[CHUNK_LENGTH], lo[CHUNK_LENGTH];
} positions;

INLINE void accumulate(double *hi, double *lo, double addend) {
    num sum = two_sum(*hi, addend);
    sum = two_sum(sum.hi, sum.lo + *lo);
    *hi = sum.hi, *lo = sum.lo;
}

ROUTINE void locate(const batch *w, linear_form f, positions *at) {
    bool first = true;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        double slope = f.slope[k];
        const plain *x = w->x[k];
        if (!f.slope[k]) continue;
        if (first) {
            EACH_ELEMENT(i) at->hi[i] = plain_times(x[i], slope), at->lo[i] = (plain){0, 0};
        } else {
            EACH_ELEMENT(i) accumulate(&at->hi[i].re, &at->lo[i].re, slope * x[i].re);
            if (w->parts == COMPLEX)
                EACH_ELEMENT(i) accumulate(&at->hi[i].im, &at->lo[i].im, slope * x[i].im);
        }
        first = false;
    }
    if (f.constant != 0) EACH_ELEMENT(i) accumulate(&at->hi[i].re, &at->lo[i].re, f.constant);
}

/* The distance from the nearest of 0, -1, -2, ... */
INLINE double pole_distance(plain z) { return plain_size((plain){z.re > 0 ? z.re : fraction(z.re), z.im}); }

/* z is within the batch's limits, and its distance from the poles is at least `share` of its size. */
INLINE bool is_tractable(const batch *w, plain z, double share) {
    double size = plain_size(z), distance = pole_distance(z);
    return size < w->limit && distance * w->limit > 1 && distance >= share * size;
}

INLINE bool has_real_arguments(const batch *w, size_t i) {
    return w->parts == REAL || (w->x[0][i].im == 0 && w->x[1][i].im == 0 && w->x[2][i].im == 0);
}

/* Counts the poles from 1: n + 1 if the arguments are real and the position is -n, and otherwise 0. */
INLINE double pole_index(const batch *w, const positions *at, size_t i) {
    double x = at->hi[i].re;
    bool is_whole_and_left = (x <= 0) & (x > -w->limit) & (fraction(x) == 0) & (at->lo[i].re == 0);
    return has_real_arguments(w, i) && is_whole_and_left ? 1 - x : 0;
}

/* The limit of c / d^k as the offset d from a pole goes to 0, by the rules of careful.c. The limit at the
 * pole 0 is from the side of a zero first argument's sign, or else from the right. */
INLINE sized limit_on_pole(const batch *w, size_t i, double c, int k, bool is_pole_zero) {
    if (k % 2 && !is_pole_zero && w->parts == REAL) return (sized){.hi = UNDEFINED};
    if (k % 2 && is_pole_zero && w->x[0][i].re == 0) c = flip_sign(c, w->x[0][i].re);
    return (sized){.hi = {flip_sign(INFINITY, c), flip_sign(0, w->x[0][i].im)}};
}
