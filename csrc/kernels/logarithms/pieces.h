/* The pieces of the positive axis, which the logarithms share with their derivatives.
 *
 *     0 < x < 15/32          the pole's term, plus a polynomial (2 pieces)
 *     15/32 <= x < 11/2      a polynomial alone (14 pieces, four to a binade; a zero is its piece's centre)
 *     11/2 <= x              Stirling's elementary terms, plus a polynomial in 1/x
 */
#pragma once

#include "arith/polynomial.h"

#define POLE_TERM_BELOW (15.0 / 32)
#define PIECES_BELOW 5.5

/* The margin keeps the rounded mirror image of a nearer point within the pieces. */
#define MIRRORED_PIECES_BELOW (PIECES_BELOW - 0x1p-20)

INLINE num piece_at(piecewise fit, uvec piece, num x, vec tail) {
    num u = shift(x, -piece_centre(fit, piece));
    return piece_polynomial(fit, piece, EXTENDED ? add(u, exact(tail)) : u);
}

/* Rounding x to three bits gives the piece, where that of 1/2 is the third. */
INLINE uvec middle_piece(vec x) { return (to_bits(x) + ((UINT64_C(1) << 49) - to_bits(splat(0.375)))) >> 50; }

/* The polynomial at x + tail. A whole number is the centre of its piece, so it needs only one term. */
INLINE num axis_middle(piecewise fit, num x, vec tail) {
    uvec piece = middle_piece(x.hi);
    mask centred = equal(x.hi, piece_centre(fit, piece));
    if (!EXTENDED && all(has_lo(x) ? centred & is(x.lo, 0) : centred)) return piece_value(fit, piece);
    return piece_at(fit, piece, x, tail);
}

INLINE num axis_small(piecewise fit, num x) {
    return piece_at(fit, to_bits(pick(below(leading(x), POLE_TERM_BELOW / 2), ROUNDER, ROUNDER + 1)), x,
                    splat(0));
}

/* A mirror image has a low word, and so gets a two-word inverse: reflection needs the absolute accuracy. */
INLINE num inverse_of(num x) { return reciprocal(has_lo(x) ? x : rough(x.hi)); }
