/* The double gamma function, and the three that are made from it. core.h has the method, and
 * residues.h a quicker one for the double sine. */
#pragma once

#include "kernels/double_gamma/core.h"
#include "kernels/double_gamma/domain.h"

/* The point where ln Gamma_b or ln G(z; tau) is 0. It needs many shifts only in a cone near a half-plane. */
KERNEL xnum origin(normalisation kind, xnum sum) {
    return x_carried(kind == UNIT_PERIOD ? x_real(number(1)) : x_times(sum, splat(0.5)));
}

/* An argument, and the memo of its parameter. */
typedef struct {
    xnum z;
    vec side; /* that the result belongs on */
    const struct memo *memo;
} problem;

/* The engine has conjugated the parameter in the lanes where Im z < 0. This folds by the parameter instead,
 * so that one memo serves both half-planes. It is made anew only if the parameters change. */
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
