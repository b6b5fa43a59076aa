/* The double gamma function, and the three that are made from it. core.h has the method.
 *
 * The vector kernels leave to RANGED: z beyond 2^200 or below 2^-200, a parameter beyond 2^40 or below 2^-40,
 * and the singularities. */
#pragma once

#include "kernels/double_gamma/core.h"

/* A vector takes as long as its slowest lane, so the points are sorted by their number of shifts. */
#define DOUBLE_GAMMA_REGIONS(REGION, kernel, ...)                                                            \
    REGION(needs_no_shift, kernel, USUAL, __VA_ARGS__)                                                       \
    REGION(needs_3_fewer, kernel, AGAIN, __VA_ARGS__)                                                        \
    REGION(needs_2_fewer, kernel, AGAIN, __VA_ARGS__)                                                        \
    REGION(needs_1_fewer, kernel, AGAIN, __VA_ARGS__)                                                        \
    REGION(needs_few_shifts, kernel, AGAIN, __VA_ARGS__)                                                     \
    REGION(needs_30_shifts, kernel, AGAIN, __VA_ARGS__)                                                      \
    REGION(needs_100_shifts, kernel, AGAIN, __VA_ARGS__)                                                     \
    REGION(needs_1000_shifts, kernel, AGAIN, __VA_ARGS__)                                                    \
    REGION(needs_10000_shifts, kernel, AGAIN, __VA_ARGS__)                                                   \
    REGION(is_within_reach, kernel, AGAIN, __VA_ARGS__)                                                      \
    REGION(is_extreme, pass_on, USUAL, __VA_ARGS__)                                                          \
    REGION(always, undefined, USUAL, __VA_ARGS__)

#define REGIONS_logdoublegamma(REGION, ...) DOUBLE_GAMMA_REGIONS(REGION, double_gamma, __VA_ARGS__)
#define REGIONS_logdoublesine(REGION, ...) DOUBLE_GAMMA_REGIONS(REGION, double_sine, __VA_ARGS__)
#define REGIONS_logupsilon(REGION, ...) DOUBLE_GAMMA_REGIONS(REGION, upsilon, __VA_ARGS__)
#define REGIONS_logdoublebarnesg(REGION, ...) DOUBLE_GAMMA_REGIONS(REGION, double_barnes, __VA_ARGS__)
#define REGIONS_clogdoublegamma REGIONS_logdoublegamma
#define REGIONS_clogdoublesine REGIONS_logdoublesine
#define REGIONS_clogupsilon REGIONS_logupsilon
#define REGIONS_clogdoublebarnesg REGIONS_logdoublebarnesg

#define is_usual always
#define KEEPS_MEMO

#define ESTIMATES_EFFORT
#define EFFORT_logdoublegamma(in) effort(RECIPROCAL_PERIODS, false, true, in)
#define EFFORT_logdoublesine(in) effort(RECIPROCAL_PERIODS, true, false, in)
#define EFFORT_logupsilon(in) effort(RECIPROCAL_PERIODS, true, true, in)
#define EFFORT_logdoublebarnesg(in) effort(UNIT_PERIOD, false, true, in)
#define EFFORT_clogdoublegamma EFFORT_logdoublegamma
#define EFFORT_clogdoublesine EFFORT_logdoublesine
#define EFFORT_clogupsilon EFFORT_logupsilon
#define EFFORT_clogdoublebarnesg EFFORT_logdoublebarnesg

/* Above MAX_SHIFTS, a number of shifts stands for one of the others. */
enum { MAX_SHIFTS = 100000, UNDEFINED, EXTREME };

INLINE mask needs_no_shift(arguments in) { return up_to(in.effort, 0); }
INLINE mask needs_3_fewer(arguments in) { return up_to(in.effort, CONE_REACH + 0.5 - 3); }
INLINE mask needs_2_fewer(arguments in) { return up_to(in.effort, CONE_REACH + 0.5 - 2); }
INLINE mask needs_1_fewer(arguments in) { return up_to(in.effort, CONE_REACH + 0.5 - 1); }
INLINE mask needs_few_shifts(arguments in) { return up_to(in.effort, CONE_REACH + 2); }
INLINE mask needs_30_shifts(arguments in) { return up_to(in.effort, 30); }
INLINE mask needs_100_shifts(arguments in) { return up_to(in.effort, 100); }
INLINE mask needs_1000_shifts(arguments in) { return up_to(in.effort, 1000); }
INLINE mask needs_10000_shifts(arguments in) { return up_to(in.effort, 10000); }
INLINE mask is_within_reach(arguments in) { return up_to(in.effort, MAX_SHIFTS); }
INLINE mask is_extreme(arguments in) { return is(in.effort, EXTREME); }

KERNEL mask is_in_domain(normalisation kind, xnum z, xnum parameter) {
    mask right = above(parameter.re.hi, 0), finite = x_is_finite(z) & x_is_finite(parameter);
    if (z.real) return finite & right & at_least(z.re.hi, 0);
    return finite & (kind == UNIT_PERIOD ? right | ~x_is_on_axis(parameter) : right);
}

/* (b + 1/b - z) b, whose sign is exact. */
KERNEL vec room_below_sum(num z, num b) { return value(plus(mul(tight(sub(b, z)), b), 1)); }

/* The point where ln Gamma_b or ln G(z; tau) is 0. It needs many shifts only in a cone near a half-plane. */
KERNEL xnum origin(normalisation kind, xnum sum) {
    return x_carried(kind == UNIT_PERIOD ? x_like(sum, number(1)) : x_times(sum, splat(0.5)));
}

KERNEL vec effort_of(normalisation kind, bool with_mirror, bool normalised, xnum z, xnum parameter) {
    periods p;
    find_periods(kind, parameter, &p);
    vec shifts = shifts_to_reach(&p, z);
    if (with_mirror) shifts = vmax(shifts, shifts_to_reach(&p, position(&p, (place){z, true})));
    mask defined = up_to(shifts, MAX_SHIFTS), wide = below(p.ratio.re.hi, 0);
    if (normalised && any(wide)) defined &= up_to(shifts_to_reach(&p, origin(kind, p.sum)), MAX_SHIFTS);
    if (with_mirror && z.real) defined &= at_least(room_below_sum(z.re, parameter.re), 0);
    mask fits = fits_within(z, 0x1p200) & fits_within(parameter, 0x1p40);
    shifts = blend(fits, blend(defined, shifts, splat(UNDEFINED)), splat(EXTREME));
    return blend(is_in_domain(kind, z, parameter), shifts, splat(UNDEFINED));
}

/* The long parts are compiled once for each type, and called. */
#define DEFINE_ROUTINES(type, is_real)                                                                       \
    ROUTINE vec type##_effort(normalisation kind, bool with_mirror, bool normalised,                         \
                              const xnum z_and_parameter[2]) {                                               \
        return effort_of(kind, with_mirror, normalised, x_as_carried(z_and_parameter[0], is_real),           \
                         x_as_carried(z_and_parameter[1], is_real));                                         \
    }                                                                                                        \
    ROUTINE void type##_core(const struct memo *m, const xnum *z, bool mirrored, evaluated *f) {             \
        *f = log_double_gamma(m, (place){x_as_carried(*z, is_real), mirrored});                              \
    }                                                                                                        \
    ROUTINE void type##_prepare(struct memo *m, normalisation kind, const xnum *parameter) {                 \
        prepare(m, kind, x_as_carried(*parameter, is_real));                                                 \
    }

KERNEL void prepare(struct memo *m, normalisation kind, xnum parameter) {
    periods p;
    find_periods(kind, parameter, &p);
    m->periods = p;
    xnum log_given = m->log_given = x_tight(x_log_minus(parameter, x_side(parameter, splat(1)), 0));
    m->log_small =
        x_choose(p.given_is_large, x_times(log_given, splat(kind == UNIT_PERIOD ? 0 : -1)), log_given);
    m->product_inverse = x_tight(x_mul(p.large_inverse, p.small_inverse));
    m->first_coefficient =
        x_tight(x_scale(x_add(x_square(p.large), x_square(p.small)), neg(half(constant(TWELFTH)))));
    find_coefficients(m, parameter.real);
}

DEFINE_ROUTINES(real, true)
DEFINE_ROUTINES(complex, false)

INLINE vec effort(normalisation kind, bool with_mirror, bool normalised, arguments in) {
    const xnum given[] = {x_carried(in.value[0]), x_carried(in.value[1])};
    return (given[0].real ? real_effort : complex_effort)(kind, with_mirror, normalised, given);
}

INLINE evaluated evaluate_at(const struct memo *m, xnum z, bool mirrored) {
    evaluated f;
    xnum words = x_carried(z);
    (z.real ? real_core : complex_core)(m, &words, mirrored, &f);
    return (evaluated){x_as_carried(f.value, z.real), f.singular};
}

INLINE mask same_words(num a, num b) {
    mask signs = above(flip_sign(flip_sign(splat(1), a.hi), b.hi), 0);
    return exponent_in(a) != exponent_in(b)
               ? no_lanes()
               : equal(a.hi, b.hi) & signs & (EXTENDED ? equal(a.lo, b.lo) : signs);
}

/* Folding has conjugated the parameter in the lanes where Im z < 0. This folds by the parameter instead, so
 * that one memo serves both half-planes, and gives the side that the result belongs on. */
KERNEL vec fold_by_parameter(arguments *in) {
    xnum p = x_carried(in->value[1]);
    vec side = x_side(p, splat(1));
    in->value[0] = x_on_side(in->value[0], side), in->value[1] = (xnum){p.re, magnitude(p.im), p.real};
    return side;
}

/* The memo for these parameters, which is new only if they differ from those of the last vector. */
KERNEL const struct memo *memo_for(normalisation kind, bool normalised, arguments in) {
    struct memo *m = in.memo;
    xnum p = in.value[1];
    if (m->ready && all(same_words(p.re, m->periods.given.re) & same_words(p.im, m->periods.given.im)))
        return m;
    (p.real ? real_prepare : complex_prepare)(m, kind, &p);
    if (normalised)
        m->normaliser = evaluate_at(m, origin(kind, x_as_carried(m->periods.sum, p.real)), false).value;
    m->ready = true;
    return m;
}

/* f, whose real part is the infinity of this sign where it is singular. */
KERNEL result finish(arguments in, vec side, xnum f, mask singular, vec sign) {
    /* Between the cuts a real argument has a real value, whatever the rounding of the phases says. */
    mask real = x_is_on_axis(in.value[0]) & x_is_on_axis(in.value[1]) & below(vabs(value(f.im)), 1);
    if (!f.real) f.im = choose(real, number(0), with_sign(f.im, side));
    if (!RANGED) return retry_where(singular, x_result(f));
    f.re = choose(singular, exact(sign * INFINITY), f.re);
    return singular_where(singular, x_result(f));
}

KERNEL result double_gamma(arguments in) {
    vec side = fold_by_parameter(&in);
    const struct memo *m = memo_for(RECIPROCAL_PERIODS, true, in);
    evaluated f = evaluate_at(m, in.value[0], false);
    return finish(in, side, x_sub(f.value, x_as_carried(m->normaliser, f.value.real)), f.singular, splat(1));
}

KERNEL result double_sine(arguments in) {
    vec side = fold_by_parameter(&in);
    const struct memo *m = memo_for(RECIPROCAL_PERIODS, false, in);
    evaluated f = evaluate_at(m, in.value[0], false), mirror = evaluate_at(m, in.value[0], true);
    return finish(in, side, x_sub(f.value, mirror.value), f.singular | mirror.singular,
                  pick(f.singular, 1, -1));
}

KERNEL result upsilon(arguments in) {
    vec side = fold_by_parameter(&in);
    const struct memo *m = memo_for(RECIPROCAL_PERIODS, true, in);
    evaluated f = evaluate_at(m, in.value[0], false), mirror = evaluate_at(m, in.value[0], true);
    xnum twice = x_times(x_as_carried(m->normaliser, f.value.real), splat(2));
    return finish(in, side, x_sub(twice, x_add(f.value, mirror.value)), f.singular | mirror.singular,
                  splat(-1));
}

/* L(1) - L(z) + (z - 1)(ln 2 pi + (1 - z / tau) ln tau)/2. */
KERNEL result double_barnes(arguments in) {
    vec side = fold_by_parameter(&in);
    const struct memo *m = memo_for(UNIT_PERIOD, true, in);
    xnum z = in.value[0];
    bool real = z.real;
    evaluated f = evaluate_at(m, z, false);
    xnum rest = x_tight(x_plus(x_neg(x_mul(z, KEPT(product_inverse))), 1));
    xnum slope = x_tight(x_mul_add_real(rest, KEPT(log_given), constant(LN_TWO_PI)));
    xnum sum = x_mul_add(x_times(x_plus(z, -1), splat(0.5)), slope, x_sub(KEPT(normaliser), f.value));
    return finish(in, side, sum, f.singular, splat(-1));
}
