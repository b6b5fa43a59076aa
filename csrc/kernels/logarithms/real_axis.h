/* ln |Gamma(x)| and ln |G(x)| for real x: by the pieces for x > 0, and by reflection onto them for x < 0. */
#pragma once

#include "arith/log.h"
#include "arith/rounding.h"
#include "kernels/logarithms/pieces.h"
#include "kernels/logarithms/split.h"

INLINE mask is_axis_between(const arguments *in, double low, double high) {
    return x_is_on_axis(in->z) & is_between(re_z(in), low, high) & is_not_scaled_down(in);
}

INLINE mask is_axis_far(const arguments *in) { return is_axis_between(in, PIECES_BELOW, HUGE_ARGUMENT); }
INLINE mask is_axis_middle(const arguments *in) { return is_axis_between(in, POLE_TERM_BELOW, PIECES_BELOW); }
INLINE mask is_axis_small(const arguments *in) { return is_axis_between(in, TINY_ARGUMENT, POLE_TERM_BELOW); }

/* On the negative axis, between the poles. */
INLINE mask is_on_cut(const arguments *in) {
    return x_is_on_axis(in->z) & up_to(re_z(in), -TINY_ARGUMENT) & is_moderate(in) & ~is_pole(in);
}

INLINE mask loggamma_is_far_on_cut(const arguments *in) {
    return is_on_cut(in) & up_to(re_z(in), 1 - MIRRORED_PIECES_BELOW);
}
INLINE mask logbarnesg_is_far_on_cut(const arguments *in) {
    return is_on_cut(in) & up_to(re_z(in), 2 - MIRRORED_PIECES_BELOW);
}

KERNEL num gamma_axis_middle(num x, vec tail) { return axis_middle(GAMMA_PIECES, x, tail); }
KERNEL num barnes_axis_middle(num x, vec tail) { return axis_middle(BARNES_PIECES, x, tail); }
KERNEL num gamma_axis_small(num x) { return sub(axis_small(GAMMA_PIECES, x), real_log(x)); }

/* Apart, the odd and even powers of r = 1/x decay fast enough for the cheap kind of Horner step. */
INLINE num plus_odd_powers(num c, num r) {
    return horner_step(polynomial(AXIS_FAR_ODD, EXTENDED ? mul_term(r, r) : rough(r.hi * r.hi)), r, c, true);
}

INLINE num gamma_far_rest(num r) { return plus_odd_powers(constant(STIRLING_CONSTANT), r); }

INLINE num barnes_far_rest(num r) {
#if EXTENDED
    return plus_odd_powers(polynomial(AXIS_FAR_EVEN, mul_term(r, r)), neg(r));
#else
    return polynomial(BARNES_AXIS_FAR, r);
#endif
}

/* (x - 1/2)(ln x - 1) + ... The logarithm is inlined even in EXTENDED, to overlap with the series. */
KERNEL num gamma_axis_far(num x) {
    return mul_add_ordered(add_ordered(x, number(-0.5)), log_of_reduced(reduce_for_log(x), 1),
                           gamma_far_rest(inverse_of(x)));
}

/* (w^2 / 2 - 1/12)(ln x - 3/2) + w (ln 2 pi - 1)/2 + ..., with w = x - 1. */
INLINE num barnes_lower_terms(num x, num w) {
    return mul_add_ordered(w, constant(STIRLING_CONSTANT), barnes_far_rest(inverse_of(x)));
}

KERNEL num barnes_axis_far(num x) {
    num w = add_ordered(x, number(-1)), quadratic = mul_add_ordered(half(w), w, neg(constant(TWELFTH)));
    num logarithm = log_of_reduced(reduce_for_log(x), 1.5);
    if (!DOUBLE || has_lo(x)) return mul_add_ordered(quadratic, logarithm, barnes_lower_terms(x, w));

    /* The rest is below 1/16, so one word will do, but for a mirror image. It is ready last. */
    num linear = mul(exact(w.hi), constant(STIRLING_CONSTANT));
    return add(mul_add_ordered(quadratic, logarithm, linear), coarse(barnes_far_rest(inverse_of(x))));
}

KERNEL num barnes_axis_small(num x) { return add(axis_small(BARNES_PIECES, x), real_log(x)); }

/* For x < 0 the formulas are those near the axis in reflection.h. S(t) = ln(|sin pi t| / pi) is split. */
KERNEL num log_offset(num t) { return EXTENDED ? small_log(magnitude(t), splat(0)) : real_log(magnitude(t)); }
KERNEL num log_sinc(num t) { return mul(mul(t, t), polynomial(SINE_AXIS, mul(t, t))); }
KERNEL num log_sine(num t) { return add_ordered(log_offset(t), log_sinc(t)); }

/* The real parts have zeros on the cut, where only their absolute error is small. One below `limit` could
 * miss its last bit, so it goes to the next precision. A limit is a power of two, over 2^53 times the error
 * seen beside those zeros: 2^-61.5 for Gamma's near ones, and 2^-63 for the rest. SINGLE rounds correctly, so
 * it retries whatever that error could carry across a midpoint. */
KERNEL result unless_cancelled(num re, num im, double limit) {
    mask cancelled = SINGLE ? near_float_midpoint(value(re), 0x1p-37) : below(vabs(value(re)), limit);
    return retry_where(EXTENDED ? no_lanes() : cancelled, complex_result((cnum){re, im}));
}

/* ln Gamma(x + 0i), given ln Gamma(1 - x). */
KERNEL result gamma_on_cut(const arguments *in, num mirrored, double limit) {
    num re = neg(add(mirrored, log_sine(z_offset(in).re)));
    return unless_cancelled(re, mul(neg(poles_passed(in)), constant(PI)), limit);
}

/* pi k (k + 1) / 2. */
KERNEL num barnes_phase(num k) { return mul(half(mul(k, plus(k, 1))), constant(PI)); }

/* ln G(x + 0i), given ln G(2 - x). */
KERNEL result barnes_on_cut(const arguments *in, num mirrored, double limit) {
    split x = split_real_part(in);
    num rest = mul_add(x.t, polynomial(CLAUSEN_AXIS, mul(x.t, x.t)), mirrored);
    num re = mul_add(log_sine(x.t), shift(neg(x.n), splat(1)), rest);
    return unless_cancelled(re, barnes_phase(poles_passed(in)), limit);
}

/* The same for EXTENDED, far out. Beside the zeros of ln |G| two terms of several hundred cancel, and long
 * double needs what is left to 1e-29. So their leading doubles are added apart from all the rest. */
ROUTINE result barnes_on_cut_in_three_words(const arguments *in) {
    split x = split_real_part(in);
    num w = one_minus(in), order = plus(neg(x.n), 1), ln_t = log_offset(x.t),
        m = log_minus(two_minus(in), 1.5);
    num square = exact(0.5 * w.hi * w.hi), square_rest = sub(product_rest(half(w), w), constant(TWELFTH));
    num rest = mul_add(square_rest, m, barnes_lower_terms(two_minus(in), w));
    rest = mul_add(order, log_sinc(x.t), mul_add(x.t, polynomial(CLAUSEN_AXIS, mul(x.t, x.t)), rest));
    rest = add(rest, add(product_rest(square, m), product_rest(order, ln_t)));
    num re = add(two_sum(square.hi * m.hi, order.hi * ln_t.hi), rest);
    return complex_result((cnum){re, barnes_phase(poles_passed(in))});
}
