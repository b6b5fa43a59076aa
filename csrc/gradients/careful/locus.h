/* Where the careful method evaluates a term. A sum of arguments is kept as a whole number and an offset from
 * it, so that its distance from a pole survives, however far out that pole lies. */
#pragma once

#include "gradients/careful/tracked.h"

typedef struct {
    num whole;
    cnum offset; /* its real part is at most 1/2 in size */
    bool odd;    /* of the whole part, which may have lost its last digits */
} locus;

ROUTINE locus locus_at(plain z) {
    double whole = vround(z.re);
    return (locus){ranged(whole, 0), {ranged(z.re - whole, 0), ranged(z.im, 0)}, fraction(whole / 2) != 0};
}

ROUTINE locus locus_sum(locus a, locus b) {
    num offset = add_closely(a.offset.re, b.offset.re);
    double carry = vround(leading(offset));
    return (locus){add_closely(add_closely(a.whole, b.whole), number(carry)),
                   {add_closely(offset, number(-carry)), add_closely(a.offset.im, b.offset.im)},
                   a.odd ^ b.odd ^ (carry != 0)};
}

INLINE locus opposite(locus a) { return (locus){neg(a.whole), c_neg(a.offset), a.odd}; }

ROUTINE locus subtracted_from(double c, locus w) { return locus_sum(opposite(w), locus_at((plain){c, 0})); }

ROUTINE cnum number_at(locus w) { return c_add_real(w.offset, w.whole); }

/* "On the left" means that the nearest whole number is one of the poles 0, -1, -2, ... */
INLINE bool is_left(locus w) { return w.whole.hi <= 0; }

/* A term that is on a pole is moved off it by 2^POLE_OFFSET_SCALE. That is so little that a pole always
 * overflows and a zero always underflows, whatever they are multiplied by: see LEAST_LOGARITHM. */
enum { POLE_OFFSET_SCALE = -40000 };

/* The directions of that move, 1 or -1, at the pole 0 and at the others. */
typedef struct {
    double zero, others;
} approach;

ROUTINE cnum offset_off_pole(locus w, approach from) {
    if (!is_zero(w.offset)) return w.offset;
    return x_real(with_sign(two_to(POLE_OFFSET_SCALE), w.whole.hi == 0 ? from.zero : from.others));
}

/* The arguments of a function, and the sides from which they approach a pole. */
typedef struct {
    locus x[MAX_ARGUMENTS];
    approach from;
} site;

ROUTINE locus locus_in(const site *s, linear_form f) {
    locus w = locus_at((plain){0, 0});
    bool first = true;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        locus x = f.slope[k] < 0 ? opposite(s->x[k]) : s->x[k];
        for (int left = (int)fabs(f.slope[k]); left; left--, first = false) w = first ? x : locus_sum(w, x);
    }
    return f.constant == 0 ? w : locus_sum(w, locus_at((plain){f.constant, 0}));
}
