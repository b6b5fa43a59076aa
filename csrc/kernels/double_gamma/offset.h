/* How far the argument w = (position + k large) / small of a log-gamma is from its pole at -n.
 *
 * w + n is (z + i given) / other + j, for integers i and j, times other / small. So it is made from exact
 * numbers, and is 0 just at a singularity. */
#pragma once

#include "kernels/double_gamma/periods.h"
#include "kernels/shared/scaled.h"

/* (z + i given) / other + j. */
KERNEL xnum lattice_sum(const periods *p, xnum z, vec i, vec j) {
    xnum sum = x_tight(x_scale_add(x_received(p->given), exact(i), z));
    return x_tight(x_mul_add_real(sum, x_received(p->other_inverse), exact(j)));
}

/* sum + a b, with the rounding errors kept in the low word that SINGLE otherwise ignores. */
INLINE num plus_whole_product(num sum, vec a, vec b) {
    num product = product_words(exact(a), exact(b)), total = two_sum(sum.hi, product.hi);
    return pair(total.hi, total.lo + (product.lo + sum.lo));
}

/* a b + c d + e in that way, rounded at the end. */
INLINE num compensated_sum(num a, vec b, num c, vec d, vec e) {
    num sum = plus_whole_product(plus_whole_product(exact(e), a.hi, b), c.hi, d);
    return rough(sum.hi + vfma(a.lo, b, vfma(c.lo, d, sum.lo)));
}

/* Beside a singularity, lattice_sum loses its digits. In SINGLE, which has one word, it cancels, so this
 * takes two. In the others it may underflow, so this gives it times 2^LIFT. */
ROUTINE void find_close_sum(const periods *p, const xnum *point, const vec i_and_j[2], xnum *found) {
    const xnum z = x_received(*point);
    const vec i = i_and_j[0], j = i_and_j[1], factor = power_of_two(splat(LIFT));
    if (!SINGLE) {
        *found = lattice_sum(p, x_times(z, factor), i * factor, j * factor);
        return;
    }
    num x = plus_whole_product(exact(z.re.hi), p->given.re.hi, i),
        y = plus_whole_product(exact(z.im.hi), p->given.im.hi, i);
    vec re = p->other_inverse.re.hi, im = p->other_inverse.im.hi;
    *found = (xnum){compensated_sum(x, re, y, -im, j), compensated_sum(x, im, y, re, splat(0))};
}

INLINE xnum in_small_periods(const periods *p, xnum sum) {
    return x_tight(x_choose(p->given_is_large, sum, x_mul(sum, x_received(p->ratio))));
}

/* In the `wanted` lanes. A tiny offset is scaled up to 2^-LEADING_BITS. */
KERNEL scaled offset_from_pole(const periods *p, spot at, vec k, vec n, mask wanted) {
    const vec i = blend(p->given_is_large, k, n) + (double)at.mirrored,
              j = blend(p->given_is_large, n, k) + (double)at.mirrored;
    const xnum z = at.mirrored ? x_neg(at.z) : at.z;
    xnum d = in_small_periods(p, lattice_sum(p, z, i, j)), close;

    /* From here up, SINGLE has lost at most 20 of its 53 bits, and in the others d^2 does not underflow. */
    vec least = SINGLE ? 0x1p-20 * (n + (double)at.mirrored + k) : splat(LIFTED_BELOW);
    mask near = wanted & at_most(x_size(d), least);
    if (RANGED || !any(near)) return (scaled){d, splat(0)};

    find_close_sum(p, &z, (vec[]){i, j}, &close);
    close = in_small_periods(p, x_received(close));
    if (SINGLE) return (scaled){x_choose(near, close, d), splat(0)};
    vec excess = binade_of(close) + LEADING_BITS;
    return (scaled){x_choose(near, x_scaled_by(close, -excess), d),
                    blend(near & ~x_is_zero(close), excess - LIFT, splat(0))};
}

/* The offset can be the square of the parameter's smaller part. If that is this tiny, 2^LIFT may not save it
 * from underflow, so an offset of 0 is not to be believed. */
KERNEL mask may_hide_offset(xnum parameter) {
    vec least = vmin(vabs(parameter.re.hi), vabs(parameter.im.hi));
    return IS_REAL || !NEEDS_SCALING ? no_lanes() : above(least, 0) & below(least, 0x1p-600);
}
