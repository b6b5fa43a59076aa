/* The double gamma function, and the three that are made from it. core.h has the method, and
 * residues.h a quicker one for the double sine.
 *
 * The vector kernels leave to RANGED: z beyond 2^200, a parameter beyond 2^40 or below 2^-40, and long
 * doubles beyond a double's range. */
#pragma once

#include "kernels/double_gamma/core.h"
#include "kernels/double_gamma/residues.h"

INLINE mask is_in_domain(normalisation kind, const arguments *in) {
    mask right = above(in->a.re.hi, 0), finite = x_is_finite(in->z) & x_is_finite(in->a);
    if (IS_REAL) return finite & right & at_least(in->z.re.hi, 0);
    return finite & (kind == UNIT_PERIOD ? right | ~x_is_on_axis(in->a) : right);
}

INLINE mask is_within_reach(const arguments *in) {
    if (RANGED) return x_is_finite(in->z) & x_is_finite(in->a);
    mask fits = below(x_size(in->z), LEADING_LIMIT) & fits_within(in->a, 0x1p40);
    return EXTENDED ? fits & ~has_stand_in(in->z) : fits;
}
INLINE mask suits_b(const arguments *in) {
    return is_in_domain(RECIPROCAL_PERIODS, in) & is_within_reach(in);
}
INLINE mask suits_tau(const arguments *in) { return is_in_domain(UNIT_PERIOD, in) & is_within_reach(in); }
INLINE mask is_undefined_for_b(const arguments *in) { return ~is_in_domain(RECIPROCAL_PERIODS, in); }
INLINE mask is_undefined_for_tau(const arguments *in) { return ~is_in_domain(UNIT_PERIOD, in); }

/* (b + 1/b - z) b, whose sign is exact. */
KERNEL vec room_below_sum(num z, num b) {
    if (SINGLE) return vfma(b.hi, b.hi, vfma(-z.hi, b.hi, splat(1))); /* a product of two floats is exact */
    return value(plus(mul(tight(sub(b, z)), b), 1));
}

/* A real z must not lie on the cut of its mirror image either. */
INLINE mask is_past_sum(const arguments *in) {
    return IS_REAL ? below(room_below_sum(in->z.re, in->a.re), 0) & is_within_reach(in) : no_lanes();
}

INLINE mask suits_mirror(const arguments *in) { return suits_b(in) & ~is_past_sum(in); }
INLINE mask suits_residues(const arguments *in) { return suits_b(in) & has_few_residues(in); }
INLINE mask is_undefined_for_mirror(const arguments *in) { return is_undefined_for_b(in) | is_past_sum(in); }

/* The point where ln Gamma_b or ln G(z; tau) is 0. It needs many shifts only in a cone near a half-plane. */
KERNEL xnum origin(normalisation kind, xnum sum) {
    return x_carried(kind == UNIT_PERIOD ? x_real(number(1)) : x_times(sum, splat(0.5)));
}

/* A key to sort by: twice the number of shifts, plus one if the first is reflected. Over 12 shifts count by
 * their logarithm. */
KERNEL vec cost_of(normalisation kind, bool with_mirror, const arguments *in) {
    periods p;
    find_periods(kind, x_coarse(in->a), &p);
    vec shifts = splat(0);
    mask reflected = no_lanes();
    UNROLL for (int mirrored = 0; mirrored <= with_mirror; mirrored++) {
        xnum z = x_coarse(position(&p, (spot){in->z, mirrored}));
        shifts = vmax(shifts, shifts_to_reach(&p, z));
        if (!IS_REAL) reflected |= below(value(x_mul(z, p.small_inverse).re), 0.5);
    }
    return blend(below(shifts, 13), 2 * shifts + pick(reflected, 1, 0), 25 + 0.5 * exponent_of(shifts));
}

INLINE vec shifts_for_b(const arguments *in) { return cost_of(RECIPROCAL_PERIODS, false, in); }
INLINE vec shifts_with_mirror(const arguments *in) { return cost_of(RECIPROCAL_PERIODS, true, in); }
INLINE vec shifts_for_tau(const arguments *in) { return cost_of(UNIT_PERIOD, false, in); }

ROUTINE void prepare(struct memo *m, normalisation kind, const xnum *given) {
    xnum parameter = x_received(*given);
    periods p;
    find_periods(kind, parameter, &p);
    m->periods = p;
    xnum log_given = m->log_given = x_tight(x_log_minus(parameter, x_side(parameter, splat(1)), 0));
    m->log_small =
        x_choose(p.given_is_large, x_times(log_given, splat(kind == UNIT_PERIOD ? 0 : -1)), log_given);
    m->product_inverse = x_tight(x_mul(p.large_inverse, p.small_inverse));
    m->first_coefficient =
        x_tight(x_scale(x_add(x_square(p.large), x_square(p.small)), neg(half(constant(TWELFTH)))));
    find_coefficients(m);
}

ROUTINE void find_double_gamma(const struct memo *m, const xnum *z, bool mirrored, evaluated *f) {
    *f = log_double_gamma(m, (spot){x_received(*z), mirrored});
}

INLINE evaluated evaluate_at(const struct memo *m, xnum z, bool mirrored) {
    evaluated f;
    xnum words = x_carried(z);
    find_double_gamma(m, &words, mirrored, &f);
    return (evaluated){x_received(f.value), f.singular};
}

INLINE mask same_words(num a, num b) {
    mask signs = above(flip_sign(flip_sign(splat(1), a.hi), b.hi), 0);
    return exponent_in(a) != exponent_in(b)
               ? no_lanes()
               : equal(a.hi, b.hi) & signs & (EXTENDED ? equal(a.lo, b.lo) : signs);
}

/* An argument, and the memo of its parameter. */
typedef struct {
    xnum z;
    vec side; /* that the result belongs on */
    const struct memo *memo;
} problem;

/* The engine has conjugated the parameter in the lanes where Im z < 0. This folds by the parameter instead,
 * so that one memo serves both half-planes. It is made anew only if the parameters differ from the last
 * vector's. */
KERNEL problem pose(normalisation kind, bool normalised, const arguments *in) {
    struct memo *m = in->memo;
    xnum p = x_carried(in->a);
    vec side = x_side(p, splat(1));
    p.im = magnitude(p.im);
    if (!m->ready || !all(same_words(p.re, m->periods.given.re) & same_words(p.im, m->periods.given.im))) {
        prepare(m, kind, &p);
        if (normalised) m->normaliser = evaluate_at(m, origin(kind, KEPT(periods.sum)), false).value;
        m->ready = true;
    }
    return (problem){x_on_side(in->z, side), side, m};
}

/* f, whose real part is the infinity of this sign where it is singular. */
KERNEL result finish(const arguments *in, vec side, xnum f, mask singular, vec sign) {
    /* Between the cuts a real argument has a real value, whatever the rounding of the phases says. */
    mask real = x_is_on_axis(in->z) & x_is_on_axis(in->a) & below(vabs(value(f.im)), 1);
    if (!IS_REAL) f.im = choose(real, number(0), with_sign(f.im, side));
    singular &= ~is_nan(f.re.hi);
    if (!any(singular)) return x_result(f);
    f.re = choose(singular, exact(sign * INFINITY), f.re);
    return retry_where(singular & may_hide_offset(in->a), singular_where(singular, x_result(f)));
}

KERNEL result double_gamma(const arguments *in) {
    problem p = pose(RECIPROCAL_PERIODS, true, in);
    evaluated f = evaluate_at(p.memo, p.z, false);
    return finish(in, p.side, x_sub(f.value, x_received(p.memo->normaliser)), f.singular, splat(1));
}

KERNEL result double_sine(const arguments *in) {
    problem p = pose(RECIPROCAL_PERIODS, false, in);
    evaluated f = evaluate_at(p.memo, p.z, false), mirror = evaluate_at(p.memo, p.z, true);
    return finish(in, p.side, x_sub(f.value, mirror.value), f.singular | mirror.singular,
                  pick(f.singular, 1, -1));
}

KERNEL result upsilon(const arguments *in) {
    problem p = pose(RECIPROCAL_PERIODS, true, in);
    evaluated f = evaluate_at(p.memo, p.z, false), mirror = evaluate_at(p.memo, p.z, true);
    xnum twice = x_times(x_received(p.memo->normaliser), splat(2));
    return finish(in, p.side, x_sub(twice, x_add(f.value, mirror.value)), f.singular | mirror.singular,
                  splat(-1));
}

/* L(1) - L(z) + (z - 1)(ln 2 pi + (1 - z / tau) ln tau)/2. */
KERNEL result double_barnes(const arguments *in) {
    problem p = pose(UNIT_PERIOD, true, in);
    const struct memo *m = p.memo;
    evaluated f = evaluate_at(m, p.z, false);
    xnum rest = x_tight(x_plus(x_neg(x_mul(p.z, KEPT(product_inverse))), 1));
    xnum slope = x_tight(x_mul_add_real(rest, KEPT(log_given), constant(LN_TWO_PI)));
    xnum sum = x_mul_add(x_times(x_plus(p.z, -1), splat(0.5)), slope, x_sub(KEPT(normaliser), f.value));
    return finish(in, p.side, sum, f.singular, splat(-1));
}

static const region logdoublegamma_usual[] = {REGION(suits_b, double_gamma, shifts_for_b)};
static const region logdoublesine_usual[] = {
#if !IS_REAL && !RANGED
    REGION(suits_residues, sine_by_residues, residues_needed),
#endif
    REGION(suits_mirror, double_sine, shifts_with_mirror),
};
static const region logupsilon_usual[] = {REGION(suits_mirror, upsilon, shifts_with_mirror)};
static const region logdoublebarnesg_usual[] = {REGION(suits_tau, double_barnes, shifts_for_tau)};

static const region logdoublegamma_rare[] = {REGION(is_undefined_for_b, undefined)};
static const region logdoublesine_rare[] = {REGION(is_undefined_for_mirror, undefined)};
static const region logupsilon_rare[] = {REGION(is_undefined_for_mirror, undefined)};
static const region logdoublebarnesg_rare[] = {REGION(is_undefined_for_tau, undefined)};
