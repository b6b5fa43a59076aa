/* F(z) = n! (z^-(n+1) + (z + 1)^-(n+1) + ...) for 1 <= n <= 20, and P(z), the same sum over all integers.
 *
 * F takes terms until x or y reaches the order's own radius, and Stirling's series gives the rest. Real
 * floats and doubles have a fit instead. P has three forms:
 *
 *     y = 0                a polynomial in cot(pi x), whose terms have one sign
 *     y < 1/2 + n/16       the poles on either side: P(d) = F(d) - (-1)^n F(1 - d)
 *     above that           a rational function of q = e^(2 pi i z), with Eulerian numbers
 */
#pragma once

#include "kernels/digamma/domain.h"
#include "kernels/periodic.h"
#include "tables/orders.h"

#define HAS_POLE_SUM_FIT (IS_REAL && !EXTENDED)

INLINE double radius_for(int n) { return POLYGAMMA_RADII[n]; }
INLINE mask is_among_poles(int n, vec y) { return below(y, 0.5 + n / 16.0); }

/* How many terms F has at x + iy before the series. */
INLINE vec terms_at(int n, vec x, vec y) {
    return vmax(-vfloor(-blend(below(y, radius_for(n)), radius_for(n) - x, splat(0))), splat(0));
}

/* x^n for n >= 1, tight. */
KERNEL xnum x_power(xnum x, int n) {
    xnum power = x = x_carried(x);
    for (int bit = (1 << (31 - __builtin_clz((unsigned)n))) >> 1; bit; bit >>= 1) {
        power = x_square(power);
        if (n & bit) power = x_mul(power, x);
        if (!IS_REAL) power = x_tight(power); /* its parts cancel */
    }
    return IS_REAL ? x_tight(power) : power;
}

/* A sum or a fit errs by up to a quarter of an eps, so its floor is this share of its size. */
#define POLE_SUM_SHARE 0.25

INLINE floored floored_zero(void) { return (floored){x_zero(), splat(0)}; }
INLINE floored floored_term(xnum f) { return (floored){f, POLE_SUM_SHARE * x_size(f)}; }

KERNEL floored floored_choose(mask m, floored yes, floored no) {
    return (floored){x_choose(m, yes.value, no.value), blend(m, yes.floor, no.floor)};
}

/* F(w) w^n / n! = 1/n + r/2 + ..., given r = 1/w (DLMF 5.15.8). */
KERNEL xnum stirling_factor(int n, xnum r) {
    xnum square = x_square(x_coarse(r)), first = x_add_real(x_times(r, splat(0.5)), reciprocal(number(n)));
    return x_mul_add(square, x_series(POLYGAMMA_SERIES[n], square, true), first);
}

/* F(z) for Re z > -1, where z is tight. */
KERNEL floored sum_by_shifts(int n, xnum z, vec shifts) {
    xnum sum = x_zero();
    for (double k = 0; any(above(shifts, k)); k++) {
        xnum term = x_power(x_reciprocal(x_tight(x_plus(z, k))), n + 1);
        sum = x_choose(above(shifts, k), x_add(sum, term), sum);
    }
    xnum r = x_reciprocal(x_tight(x_add_real(z, exact(shifts))));
    xnum rest = x_mul(x_power(r, n), stirling_factor(n, r));
    num factorial = constant(FACTORIALS[n]);
    return (floored){x_scale(x_add(sum, rest), factorial), POLE_SUM_SHARE * factorial.hi * x_size(rest)};
}

#if HAS_POLE_SUM_FIT
/* The length, a multiple of 4, is known only at run time. Four chains of Horner's rule run side by side. */
KERNEL num interleaved_polynomial(series s, vec t) {
    vec square = t * t, fourth = square * square, sums[4];
    UNROLL for (int j = 0; j < 4; j++) sums[j] = splat(s.terms[s.count - 4 + j].hi);
    for (const coefficient *c = s.terms + s.count - 4; c > s.terms; c -= 4)
        UNROLL for (int j = 0; j < 4; j++) sums[j] = vfma(sums[j], fourth, splat(c[j - 4].hi));
    return rough(vfma(vfma(sums[3], t, sums[2]), square, vfma(sums[1], t, sums[0])));
}

/* For any x > 0, F(x) = (n - 1)! x^-(n+1) (x + n - v (w + p(2v - 1))), with v = x/(x + c) and a small p. */
KERNEL floored pole_sum(int n, xnum z) {
    num x = z.re, v = mul(x, reciprocal(plus(x, POLYGAMMA_SCALES[n])));
    num bend = interleaved_polynomial(POLYGAMMA_FITS[n], vfma(value(v), splat(2), splat(-1)));
    num factor = add_ordered(plus(x, n), mul(v, number(-POLYGAMMA_WEIGHTS[n])));
    num power = mul(reciprocal(x_power(z, n + 1).re), constant(FACTORIALS[n - 1]));
    return floored_term(x_real(mul(mul_add(coarse(neg(v)), bend, factor), power)));
}
#else
KERNEL floored pole_sum(int n, xnum z) {
    return sum_by_shifts(n, z, terms_at(n, leading(z.re), leading(z.im)));
}
#endif

ROUTINE void find_pole_sum(int n, const xnum *z, floored *f) { *f = pole_sum(n, x_received(*z)); }

INLINE floored sum_from(int n, xnum z) {
    floored f;
    find_pole_sum(n, (xnum[]){x_carried(z)}, &f);
    return (floored){x_received(f.value), f.floor};
}

/* (-1)^n F(1 - z). */
KERNEL floored mirrored_sum(int n, xnum z) {
    floored f = sum_from(n, x_tight((xnum){plus(neg(z.re), 1), z.im}));
    return (floored){x_with_sign(x_on_side(f.value, splat(-1)), splat(n % 2 ? -1 : 1)), f.floor};
}

/* Past |t| = 1/4, the cotangent is a reciprocal, so that it keeps its digits down to the zero at 1/2. */
KERNEL num periodic_on_axis(int n, num t) {
    mask outer = above(vabs(value(t)), 0.25);
    num rest = tight(sub(exact(flip_sign(splat(0.5), t.hi)), t)),
        c = tight(cotangent(choose(outer, rest, t)));
    num other =
        choose(is(value(rest), 0), number(0), tight(mul(mul(constant(PI), constant(PI)), reciprocal(c))));
    c = choose(outer, other, c);
    num f = x_series(COTANGENT_DERIVATIVES[n], x_real(mul(c, c)), false).re;
    return n % 2 ? f : mul(f, c);
}

/* (-2 pi i)^(n+1) times the sum of k^n q^k over k >= 1 (DLMF 26.14.5). */
KERNEL floored periodic_by_q(int n, cnum d) {
    xnum q = q_of(period_at(d));
    xnum ratio = x_scale(x_reciprocal(x_tight(x_plus(x_neg(q), 1))), constant(TWO_PI));
    xnum power = x_power(x_tight((xnum){ratio.im, neg(ratio.re)}), n + 1);
    return floored_term(x_mul(x_tight(x_mul(q, x_series(EULERIAN[n], q, false))), power));
}

/* P at the offset d from an integer. Where `without_pole`, it lacks the term in d^-(n+1). */
KERNEL floored periodic_sum(int n, xnum d, mask without_pole) {
    mask on_axis = x_is_on_axis(d) & ~without_pole, among_poles = is_among_poles(n, leading(d.im)) & ~on_axis;
    floored f = floored_zero();
    if (any(on_axis)) f = floored_choose(on_axis, floored_term(x_real(periodic_on_axis(n, d.re))), f);
    if (!IS_REAL && any(among_poles)) {
        /* With Re d >= 0 the two sums are mirror images at 1/2, where one of their parts cancels exactly. */
        vec sign = flip_sign(splat(1), d.re.hi);
        xnum folded = {magnitude(d.re), d.im};
        floored right = sum_from(n, x_choose(without_pole, x_plus(folded, 1), folded)),
                left = mirrored_sum(n, folded);
        xnum both = x_with_sign(x_on_side(x_sub(right.value, left.value), sign), n % 2 ? splat(1) : sign);
        /* For an even order that leaves the imaginary part, whose error shrinks with y. */
        mask imaginary = n % 2 ? no_lanes() : is(value(plus(folded.re, -0.5)), 0);
        vec share = blend(imaginary, vmin(16 * leading(d.im), splat(1)), splat(1));
        f = floored_choose(among_poles, (floored){both, share * (right.floor + left.floor)}, f);
    }
    if (!IS_REAL && !all(on_axis | among_poles))
        f = floored_choose(on_axis | among_poles, f, periodic_by_q(n, d));
    return f;
}

ROUTINE void find_periodic_sum(int n, const xnum *d, const mask *without_pole, floored *f) {
    *f = periodic_sum(n, x_received(*d), *without_pole);
}

INLINE floored periodic_from(int n, xnum d, mask without_pole) {
    floored f;
    find_periodic_sum(n, (xnum[]){x_carried(d)}, &without_pole, &f);
    return (floored){x_received(f.value), f.floor};
}
