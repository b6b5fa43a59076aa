/* ln |Gamma(x)| and ln |G(x)| for real x.
 *
 *     0 < x < 15/32          the pole's -ln x or ln x, plus a polynomial (2 pieces)
 *     15/32 <= x < 11/2      a polynomial alone (14 pieces, four to a binade; a zero is its piece's centre)
 *     11/2 <= x              Stirling's elementary terms, plus a polynomial in 1/x
 *     x < 0                  reflection onto one of the last two
 */
#pragma once

#include "arith/log.h"
#include "kernels/point.h"

#define POLE_TERM_BELOW (15.0 / 32)
#define PIECES_BELOW 5.5

KERNEL mask is_axis_far(point p) {
    return is_on_axis(p) & at_least(p.z.re.hi, PIECES_BELOW) & is_moderate(p);
}
KERNEL mask is_axis_middle(point p) { return is_on_axis(p) & at_least(p.z.re.hi, POLE_TERM_BELOW); }
KERNEL mask is_axis_small(point p) { return is_on_axis(p) & above(p.z.re.hi, 0); }

/* The margin keeps the rounded mirror image of any other point within the pieces. */
KERNEL mask is_gamma_cut_far(point p) { return is_on_axis(p) & up_to(p.z.re.hi, 1 - PIECES_BELOW + 0x1p-20); }
KERNEL mask is_barnes_cut_far(point p) {
    return is_on_axis(p) & up_to(p.z.re.hi, 2 - PIECES_BELOW + 0x1p-20);
}

KERNEL num piece_at(piecewise fit, uvec piece, num x, vec tail) {
    num u = shift(x, -piece_centre(fit, piece));
    return piece_polynomial(fit, piece, EXTENDED ? add(u, exact(tail)) : u);
}

/* The polynomial at x + tail. Rounding x to three bits gives the piece, where that of 1/2 is the third. */
KERNEL num axis_middle(piecewise fit, num x, vec tail) {
    return piece_at(fit, (to_bits(x.hi) + ((UINT64_C(1) << 49) - to_bits(splat(0.375)))) >> 50, x, tail);
}

KERNEL num axis_small(piecewise fit, num x) {
    return piece_at(fit, to_bits(pick(below(x.hi, POLE_TERM_BELOW / 2), ROUNDER, ROUNDER + 1)), x, splat(0));
}

/* A mirror image, which has a low word, gets a two-word inverse too: reflection needs the absolute accuracy.
 */
KERNEL num inverse_of(num x) { return reciprocal(has_lo(x) ? x : rough(x.hi)); }

/* (x - 1/2)(ln x - 1) + ... */
KERNEL num gamma_axis_far(num x) {
    return mul_add_ordered(add_ordered(x, number(-0.5)), log_minus(x, 1),
                           polynomial(GAMMA_AXIS_FAR, inverse_of(x)));
}

/* (w^2 / 2 - 1/12)(ln x - 3/2) + w (ln 2 pi - 1)/2 + ..., with w = x - 1. */
KERNEL num barnes_lower_terms(num x, num w) {
    return mul_add_ordered(w, constant(STIRLING_CONSTANT), polynomial(BARNES_AXIS_FAR, inverse_of(x)));
}

KERNEL num barnes_axis_far(num x) {
    num w = add_ordered(x, number(-1)), quadratic = mul_add_ordered(half(w), w, neg(constant(TWELFTH)));
    return mul_add_ordered(quadratic, log_minus(x, 1.5), barnes_lower_terms(x, w));
}

/* For x < 0 the formulas are those near the axis in reflection.h. S(t) = ln(|sin pi t| / pi) comes in two
 * parts. */
KERNEL num log_offset(num t) { return EXTENDED ? small_log(magnitude(t), splat(0)) : real_log(magnitude(t)); }
KERNEL num log_sinc(num t) { return mul(mul(t, t), polynomial(SINE_AXIS, mul(t, t))); }
KERNEL num log_sine(num t) { return add_ordered(log_offset(t), log_sinc(t)); }

/* The real parts have zeros on the cut, where only their absolute error is small. One below `limit` could
 * miss its last bit, so it goes to the next precision. A limit is a power of two, over 2^53 times the error
 * seen beside those zeros: 2^-61.5 for Gamma's near ones, and 2^-63 for the rest; in SINGLE, 2^24 times
 * 2^-36. */
KERNEL result unless_cancelled(num re, num im, double limit) {
    mask cancelled = EXTENDED ? no_lanes() : below(vabs(value(re)), SINGLE ? 0x1p-10 : limit);
    return retry_where(cancelled, complex_result((cnum){re, im}));
}

/* ln Gamma(x + 0i), given ln Gamma(1 - x). */
KERNEL result gamma_on_cut(point p, num mirrored, double limit) {
    num re = neg(add(mirrored, log_sine(split_real_part(p).t)));
    return unless_cancelled(re, mul(neg(poles_passed(p)), constant(PI)), limit);
}

/* pi k (k + 1) / 2. */
KERNEL num barnes_phase(num k) { return mul(half(mul(k, plus(k, 1))), constant(PI)); }

/* ln G(x + 0i), given ln G(2 - x). */
KERNEL result barnes_on_cut(point p, num mirrored, double limit) {
    split x = split_real_part(p);
    num rest = mul_add(x.t, polynomial(CLAUSEN_AXIS, mul(x.t, x.t)), mirrored);
    num re = mul_add(log_sine(x.t), shift(neg(x.n), splat(1)), rest);
    return unless_cancelled(re, barnes_phase(poles_passed(p)), limit);
}

/* The same for EXTENDED, far out. Beside the zeros of ln |G| two terms of several hundred cancel, and long
 * double needs what is left to 1e-29. So their leading doubles are added apart from all the rest. */
KERNEL result barnes_on_cut_in_three_words(point p) {
    split x = split_real_part(p);
    num w = one_minus(p), order = plus(neg(x.n), 1), ln_t = log_offset(x.t), m = log_minus(two_minus(p), 1.5);
    num square = exact(0.5 * w.hi * w.hi), square_rest = sub(product_rest(half(w), w), constant(TWELFTH));
    num rest = mul_add(square_rest, m, barnes_lower_terms(two_minus(p), w));
    rest = mul_add(order, log_sinc(x.t), mul_add(x.t, polynomial(CLAUSEN_AXIS, mul(x.t, x.t)), rest));
    rest = add(rest, add(product_rest(square, m), product_rest(order, ln_t)));
    num re = add(two_sum(square.hi * m.hi, order.hi * ln_t.hi), rest);
    return complex_result((cnum){re, barnes_phase(poles_passed(p))});
}
