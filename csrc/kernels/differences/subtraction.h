/* For steps of ordinary size near the origin, the unrounded logarithms can simply be subtracted. That is
 * quicker than shifting, which takes over wherever their errors could show. EXTENDED has no digits to spare
 * for this, and complex SINGLE no need of it. */
#pragma once

#include "kernels/differences/stirling.h"

#define SUBTRACTS (DOUBLE || (SINGLE && IS_REAL))
#define SUBTRACTED_BELOW 128

/* A guess at where subtraction will do. It needs each corner clear of the cut, and not too large. `far` is
 * set where Stirling's series serves them all. The margins cover the rounding of the corners. */
KERNEL mask suits_subtraction(int order, const arguments *in, mask *far) {
    xnum z = in->z;
    *far = all_lanes();
    vec size = x_size(z), steps = x_size(in->a), least = splat(IS_REAL ? 1.0 / 64 : 1.0 / 16);
    if (order == 2) steps *= x_size(in->b), least = vfma(size, size * 0x1p-11, splat(1.0 / 8));
    mask suits = at_most(least, steps);
    UNROLL for (int i = 0; i < 4; i++) {
        if (i >= 1 << order) continue;
        const xnum a = i == 2 ? in->b : in->a, b = in->b; /* a + b does not depend on their order */
        vec x = i ? z.re.hi + (i == 3 ? a.re.hi + b.re.hi : a.re.hi) : z.re.hi;
        vec y = i ? z.im.hi + (i == 3 ? a.im.hi + b.im.hi : a.im.hi) : z.im.hi;
        vec reach = IS_REAL ? x : vmax(x, vabs(y));
        suits &= below(vabs(x), SUBTRACTED_BELOW) & above(reach, IS_REAL ? 0x1p-20 : 0.501);
        if (!IS_REAL) suits &= below(vabs(y), SUBTRACTED_BELOW);
        *far &= above(reach, 0.001 + (IS_REAL ? PIECES_BELOW : STIRLING_FROM));
    }
    return suits;
}

/* The logarithm, and a bound on its error in units of 2^-52 for DOUBLE and 2^-23 for SINGLE. */
KERNEL tally logarithm_at(which f, xnum w, bool far) {
    vec size = x_size(w), growth = f == GAMMA ? size : size * size, periodic = splat(0);
    if (IS_REAL) {
        num found = !far         ? logarithm_on_axis(f, w.re)
                    : f == GAMMA ? gamma_axis_far(w.re)
                                 : barnes_axis_far(w.re);
        vec near = far ? splat(0x1p-8) : pick(below(size, 1.125), 0x1p-4, 0x1p-6);
        return (tally){x_real(found),
                       vfma(growth, splat(DOUBLE ? 0x1p-13 : 0x1p-19), DOUBLE ? near : splat(0x1p-13))};
    }
    cnum upper = {w.re, magnitude(w.im)};
    cnum found = !far         ? logarithm_off_cut(f, upper, &periodic)
                 : f == GAMMA ? loggamma_stirling(upper)
                              : logbarnesg_stirling(upper);
    vec error = vfma(growth, splat(0x1p-12), far ? splat(0.125) : pick(below(size, 2), 0.5, 0.125));
    if (!far) error = vfma(periodic, f == GAMMA ? splat(4) : 4 * size + 4, error);
    return (tally){x_on_side(found, w.im.hi), error};
}

/* The far ones take two corners at once, since they have no branches and their chains can overlap. */
KERNEL void logarithms_at(which f, bool far, const xnum w[2], tally found[2]) {
    tally first = logarithm_at(f, x_received(w[0]), far);
    if (far) found[1] = logarithm_at(f, x_received(w[1]), far);
    found[0] = first;
}

ROUTINE void gamma_near(const xnum w[2], tally found[2]) { logarithms_at(GAMMA, false, w, found); }
ROUTINE void gamma_far(const xnum w[2], tally found[2]) { logarithms_at(GAMMA, true, w, found); }
ROUTINE void barnes_near(const xnum w[2], tally found[2]) { logarithms_at(BARNES, false, w, found); }
ROUTINE void barnes_far(const xnum w[2], tally found[2]) { logarithms_at(BARNES, true, w, found); }

/* x (x + 1) ... (x + 5), or 1 where it is not wanted. */
KERNEL num six_factors(num x, mask wanted) {
    num outer = mul(x, plus(x, 5));
    return choose(wanted, mul(mul(outer, plus(outer, 4)), plus(outer, 6)), number(1));
}

/* Real ln Gamma needs no pieces: one more logarithm, of a ratio of products, brings both corners to the
 * series. */
KERNEL tally subtract_real_gamma(num z, num w, bool far) {
    num log_ratio = number(0);
    if (!far) {
        mask near_z = below(z.hi, PIECES_BELOW), near_w = below(w.hi, PIECES_BELOW);
        log_ratio = real_log(tight(mul(six_factors(z, near_z), reciprocal(tight(six_factors(w, near_w))))));
        z = add(z, exact(pick(near_z, 6, 0))), w = add(w, exact(pick(near_w, 6, 0)));
    }
    /* The bound on the error counts on the two-word inverse that a low word brings. */
    tally first = logarithm_at(GAMMA, x_real(carried(z)), true), last = logarithm_at(GAMMA, x_real(w), true);
    xnum f = x_sub(last.value, first.value);
    return (tally){far ? f : x_add_real(f, log_ratio), 1.5 * (first.size + last.size)};
}

/* The size in the tally is the least result that keeps the bound. */
KERNEL tally subtract(which f, const stencil *s, bool far) {
    tally sum = {x_carried(x_real(number(0))), splat(0)}, terms[2];
    if (IS_REAL && f == GAMMA) return subtract_real_gamma(s->corner[0].re, s->corner[1].re, far);
    EACH_CORNER (i, s) {
        if (!far || i % 2 == 0) {
            const xnum w[] = {x_carried(s->corner[i]), x_carried(s->corner[i | 1])};
            (f == GAMMA ? far ? gamma_far : gamma_near : far ? barnes_far : barnes_near)(w, terms);
        }
        xnum found = x_received(terms[far && i % 2].value);
        sum.value = x_add(sum.value, corner_sign(s->order, i) < 0 ? x_neg(found) : found);
        sum.size += terms[far && i % 2].size;
    }
    /* Rounding leaves 3/2 of an eps, or 3/2 of an ulp, which may be half an eps. */
    return (tally){sum.value, sum.size * (IS_REAL ? 1.5 : 0.75)};
}
