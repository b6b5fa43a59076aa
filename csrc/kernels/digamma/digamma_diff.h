/* psi(z + a) - psi(z), anywhere.
 *
 * A corner w on the left, or beside 0, is mirrored: psi(w) = psi(1 - w) - pi cot(pi w). That leaves a
 * difference on the right, and one of cotangents, which has all the poles. Each has a small relative error at
 * any size, so only beside a zero, where the two cancel, is an element retried. */
#pragma once

#include "kernels/digamma/psi_difference.h"
#include "kernels/periodic.h"
#include "kernels/shared/scaled.h"

/* Stirling's series serves without a shift. On the left that needs a height at which the slope of the
 * cotangent is negligible beside 1/w: above the wedge x = -SPAN_WEDGE y. Any other corner is mirrored if it
 * is left of a line, which from a height of 1 on is the high one. */
enum { SPAN_WEDGE = 128, HIGH_MIRROR_LINE = -2 };
#define LOW_MIRROR_LINE 0x1p-20

INLINE mask is_beyond_shifts(vec x, vec y) {
    if (IS_REAL) return at_least(x, SPAN_RADIUS);
    return at_least(vmax(x, vabs(y)), SPAN_RADIUS) & less((double)-SPAN_WEDGE * vabs(y), x);
}

INLINE mask needs_mirror(vec x, vec y) {
    if (IS_REAL) return below(x, LOW_MIRROR_LINE);
    return less(x, pick(below(vabs(y), 1), LOW_MIRROR_LINE, HIGH_MIRROR_LINE)) & ~is_beyond_shifts(x, y);
}

/* Corners that are close together are mirrored together. */
KERNEL void find_mirrors(const vec x[2], const vec y[2], mask mirrored[2]) {
    mask either = needs_mirror(x[0], y[0]) | needs_mirror(x[1], y[1]);
    UNROLL for (int i = 0; i < 2; i++) mirrored[i] = either & below(x[i], MIRROR_LINE);
}

KERNEL span span_of(const arguments *in) {
    stencil s;
    make_stencil(1, in, &s);
    return (span){{s.corner[0], s.corner[1]}, in->a};
}

/* The difference on the right. */

/* Far out, psi(2^k w) = psi(w) + k ln 2. Corners of like size are scaled alike, which keeps their step. */
#define SMALLER_CORNER_BITS (LEADING_BITS - 50)

KERNEL void scale_corners(span *s, vec powers[2]) {
    vec binades[] = {binade_of(s->corner[0]), binade_of(s->corner[1])};
    vec most = vmax(binades[0], binades[1]) - (LEADING_BITS - 1);
    UNROLL for (int i = 0; i < 2; i++) {
        powers[i] = vmax(vmin(most, binades[i] - SMALLER_CORNER_BITS), splat(0));
        s->corner[i] = x_scaled_by(s->corner[i], -powers[i]);
    }
}

KERNEL num close_difference(num a, num b) { return add_closely(a, neg(b)); }

KERNEL scaled mirrored_difference(span s, const mask mirrored[2]) {
    UNROLL for (int i = 0; i < 2; i++) {
        s.corner[i] = x_choose(mirrored[i], x_tight(x_plus(x_neg(s.corner[i]), 1)), s.corner[i]);
    }
    vec powers[] = {splat(0), splat(0)}, size = vmax(x_size(s.corner[0]), x_size(s.corner[1]));
    if (NEEDS_SCALING && any(at_least(size, LEADING_LIMIT))) scale_corners(&s, powers);

    mask apart = (mirrored[0] ^ mirrored[1]) | ~equal(powers[0], powers[1]);
    xnum gap = {close_difference(s.corner[1].re, s.corner[0].re),
                IS_REAL ? number(0) : close_difference(s.corner[1].im, s.corner[0].im)};
    s.step = x_choose(apart, gap, x_with_sign(s.step, pick(mirrored[0], -1, 1)));

    /* The result is proportional to a step that is lost beside the corners. */
    vec exponent = splat(0);
    mask extreme =
        at_least(size, LEADING_LIMIT) | (less(x_size(s.step) * LEADING_LIMIT, size) & ~x_is_zero(s.step));
    if (NEEDS_SCALING && any(extreme)) {
        vec power = blend(apart, splat(0), powers[0]);
        vec least = vmax(binade_of(s.corner[0]), binade_of(s.corner[1])) + power - (LEADING_BITS + 1);
        scaled step = lifted(s.step, least);
        s.step = x_scaled_by(step.value, -power), exponent = step.exponent;
    }
    xnum f = span_on_right(s);
    if (NEEDS_SCALING) f.re = mul_add(exact(powers[1] - powers[0]), constant(LN2), f.re);
    return (scaled){f, exponent};
}

/* The cotangents. */

/* 2 sin(pi d) e^(-pi |Im d|). */
KERNEL xnum damped_sine(xnum d) {
    if (IS_REAL) return x_real(times(fine_circle(half(d.re)).im, splat(2)));
    period p = period_at((cnum){d.re, magnitude(d.im)});
    return x_on_side((xnum){mul(p.sine, plus(p.decay, 1)), mul(neg(p.cosine), p.excess)}, d.im.hi);
}

ROUTINE void find_damped_sine(xnum *d) { *d = damped_sine(x_received(*d)); }

/* The factors e^(-pi |Im d|) of the three sines cancel, unless the corners are on one side of the axis. Then
 * they leave e^(-2 pi y), where y is the distance of the nearer corner from it. */
KERNEL scaled damping(num y0, num y1) {
    const double highest = RANGED ? HEIGHT_LIMIT : SINGLE ? 50 : 200;
    num y = magnitude(choose(below(value(sub(magnitude(y1), magnitude(y0))), 0), y1, y0));
    y = choose(below(leading(y), highest), y, number(highest));
    y = choose(below(flip_sign(flip_sign(splat(1), y0.hi), y1.hi), 0), number(0), y);
    vec exponent;
    num factor = tight(exp_split(mul(neg(y), constant(TWO_PI)), &exponent));
    vec kept = NEEDS_SCALING ? vmax(exponent, splat(-LEADING_BITS)) : exponent;
    return (scaled){x_real(times_two_to(factor, kept)), exponent - kept};
}

/* pi cot(pi d0) - pi cot(pi d1) = pi sin(pi (d1 - d0)) / (sin(pi d0) sin(pi d1)). d[2] is d1 - d0 less a
 * whole number. If it is 0 so is the result, at two poles too. */
KERNEL scaled cotangent_difference(const xnum d[3]) {
    vec whole = vround(leading(d[1].re) - leading(d[0].re) - leading(d[2].re));
    scaled f = {x_real(with_sign(constant(TWO_PI), pick(is(whole, 0), 1, -1))), splat(0)};
    if (!IS_REAL) {
        scaled left_over = damping(d[0].im, d[1].im);
        f = (scaled){x_real(mul(f.value.re, left_over.value.re)), left_over.exponent};
    }
    xnum sines[3];
    UNROLL for (int i = 0; i < 3; i++) {
        sines[i] = x_carried(d[i]);
        if (NEEDS_SCALING && any(below(x_size(d[i]), 1 / LEADING_LIMIT) & ~x_is_zero(d[i]))) {
            scaled offset = lifted(sines[i], splat(-LEADING_BITS));
            sines[i] = offset.value, f.exponent += i < 2 ? -offset.exponent : offset.exponent;
        }
        if (!IS_REAL) find_damped_sine(sines + i);
        sines[i] = IS_REAL ? damped_sine(sines[i]) : x_received(sines[i]);
    }
    xnum quotient = x_mul(x_scale(sines[2], f.value.re), x_reciprocal(x_mul(sines[0], sines[1])));
    return (scaled){x_choose(x_is_zero(d[2]), x_real(number(0)), quotient), f.exponent};
}

/* The offsets of the corners and the step from whole numbers. A corner that is not mirrored counts as 1/2,
 * where the cotangent is 0. */
KERNEL void find_offsets(const arguments *in, const mask mirrored[2], xnum d[3]) {
    stencil s;
    make_stencil(1, in, &s);
    xnum last = s.offset[1];
    if (DOUBLE && !IS_REAL) last.im = choose(is_finite(last.im.hi), last.im, in->z.im); /* both are high */
    d[0] = x_choose(mirrored[0], z_offset(in), x_real(number(0.5)));
    d[1] = x_choose(mirrored[1], last, x_real(number(0.5)));
    mask both = mirrored[0] & mirrored[1];
    d[2] = x_choose(both, in->a, x_tight(x_sub(d[1], d[0])));
    d[2].re = offset_from_integer(d[2].re, choose(both, in->a_tail.re, number(0)));
}

/* The reciprocal of an offset below 2^TINY_OFFSET overflows the result's format. Every argument that is so
 * small is beyond EXTENDED, and goes to RANGED. */
enum { TINY_OFFSET = SINGLE ? -128 : DOUBLE ? -1024 : -16384 };
enum { SETS_POLE_APART = !IS_REAL && (!EXTENDED || RANGED) };

/* If one corner is that near a pole, its cotangent is 1/d, whose real part may overflow while the imaginary
 * part of the result is small. So this takes it out of the offsets, to be added to each part alone. It gives
 * those lanes, and in `pole` the reciprocal of the term. */
KERNEL mask set_pole_apart(xnum d[3], xnum *pole) {
    const vec sizes[] = {x_size(d[0]), x_size(d[1])};
    if (!SETS_POLE_APART || !any(below(vmin(sizes[0], sizes[1]), 0x1p-128))) return no_lanes();
    const vec binades[] = {x_binade(d[0]), x_binade(d[1])};
    mask apart[2];
    UNROLL for (int i = 0; i < 2; i++) {
        apart[i] = below(binades[i], TINY_OFFSET) & at_least(binades[1 - i], TINY_OFFSET + 2);
    }
    *pole = x_choose(apart[0], d[0], x_neg(d[1]));
    UNROLL for (int i = 0; i < 2; i++) d[i] = x_choose(apart[i], x_real(number(0.5)), d[i]);
    xnum gap = x_tight(x_sub(d[1], d[0]));
    d[2] = x_choose(apart[0] | apart[1], (xnum){offset_from_integer(gap.re, number(0)), gap.im}, d[2]);
    return apart[0] | apart[1];
}

/* The whole. */

/* Where z + a overflows, half of each has the same difference on the right. */
KERNEL span finite_span(const arguments *in) {
    if (!DOUBLE) return span_of(in);
    arguments halved = *in;
    vec factor = pick(x_is_finite(x_add(in->z, in->a)), 1, 0.5);
    halved.z = x_times(in->z, factor), halved.a = x_times(in->a, factor);
    return span_of(&halved);
}

/* What digamma gives at the pole, negated if that is z. */
KERNEL xnum at_one_pole(mask at_z, const vec corners[2]) {
    vec sign = pick(at_z, -1, 1), x = blend(at_z, corners[0], corners[1]);
    if (!IS_REAL) return x_with_sign(x_real(number(INFINITY)), sign);
    return x_real(exact(blend(is(x, 0), flip_sign(-sign * INFINITY, x), splat(NAN))));
}

/* Each of the two parts has a relative error of up to an eighth of an eps. A result that is at least this
 * share of their sizes errs by at most 4/3 of an ulp or eps. */
#define SPAN_SHARE (IS_REAL ? 3.0 / 16 : 3.0 / 32)

/* Beside a pole a real z has a large term, which the quotient of sines lets into the imaginary part. */
KERNEL mask drowns_complex_step(const arguments *in) {
    return x_is_on_axis(in->z) & below(re_z(in), -0.5) & below(vabs(fraction(re_z(in))), 0x1p-16) &
           ~x_is_on_axis(in->a) & below(vabs(in->a.im.hi), 0x1p-30);
}

KERNEL result finite_psi_difference(const arguments *in) {
    span s = finite_span(in);
    const vec x[] = {leading(s.corner[0].re), leading(s.corner[1].re)};
    mask mirrored[2], poles[] = {no_lanes(), no_lanes()}, apart = no_lanes();
    xnum pole = x_carried(x_real(number(1)));
    find_mirrors(x, (vec[]){leading(s.corner[0].im), leading(s.corner[1].im)}, mirrored);
    scaled smooth = mirrored_difference(s, mirrored), periodic = {x_zero(), splat(0)};
    if (any(mirrored[0] | mirrored[1])) {
        xnum d[3];
        find_offsets(in, mirrored, d);
        apart = set_pole_apart(d, &pole);
        periodic = cotangent_difference(d), poles[0] = x_is_zero(d[0]), poles[1] = x_is_zero(d[1]);
    }
    vec exponent = NEEDS_SCALING ? share_exponent(&smooth, &periodic) : splat(0);

    vec size = x_size(smooth.value) + x_size(periodic.value);
    result r = unless_smaller(SPAN_SHARE, size, x_add(smooth.value, periodic.value));
    if (!IS_REAL && !EXTENDED) r.retry |= drowns_complex_step(in);
    r = result_scaled_by(r, exponent), r.singular = poles[0] ^ poles[1], r.retry &= ~(r.singular | apart);
    if (SETS_POLE_APART && any(apart)) {
        xnum sum = RANGED ? x_add(r.value, x_reciprocal(pole)) : with_pole(r.value, scaled_reciprocal(pole));
        r.value = x_choose(apart, sum, r.value);
    }
    if (any(r.singular)) r.value = x_choose(r.singular, at_one_pole(poles[0], x), r.value);
    return r;
}

/* One part of the step is infinite, and it does not run to the left. */
INLINE mask has_endless_step(const arguments *in) {
    vec x = in->a.re.hi, y = IS_REAL ? splat(0) : in->a.im.hi;
    return (is(x, INFINITY) & is_finite(y)) | (is_finite(x) & is_infinite(y));
}

/* 0 for a finite part, and for an infinite one a number beside which any z is lost. */
KERNEL num bounded_step(num a, mask endless) {
    num far = times_two_to(exact(flip_sign(splat(1), a.hi)), splat(RANGED ? 60000 : SINGLE ? 200 : 1000));
    return choose(endless, choose(is_finite(a.hi), number(0), far), a);
}

/* With an endless step the real part is infinite, but the imaginary part has a limit. */
KERNEL result psi_difference_anywhere(const arguments *in) {
    mask endless = has_endless_step(in);
    arguments bounded = *in;
    if (any(endless)) bounded.a = EACH_PART(in->a, bounded_step, endless);
    result r = finite_psi_difference(&bounded);
    if (!any(endless)) return r;
    mask no_limit = endless & r.singular & ~above(r.value.re.hi, 0);
    r.value.re = nan_where(no_limit, choose(endless, number(INFINITY), r.value.re));
    r.value.im = nan_where(no_limit, r.value.im);
    return RANGED ? r : retry_where(endless & above(x_size(in->z), 0x1p900), r);
}

/* At an infinite z the difference dies away, unless a step that is not whole runs among the poles. */
KERNEL result psi_difference_at_infinity(const arguments *in) {
    mask whole = is_whole(in->a, in->a_tail);
    mask vanishes = x_is_finite(in->a) & ~x_is_nan(in->z) & (whole | ~is(in->z.re.hi, -INFINITY));
    num f = nan_where(~vanishes, number(0));
    return complex_result((cnum){f, f});
}

/* The regions. Where a larger z and its step cancel, their low words could move the last corner. */
#define PLAIN_SPAN_BELOW 0x1p40

KERNEL mask is_plain_span(const arguments *in) {
    vec x = re_z(in), y = im_z(in), last_x = x + leading(in->a.re), last_y = y + leading(in->a.im);
    mask fits = fits_within(in->z, LEADING_LIMIT) & (fits_within(in->a, LEADING_LIMIT) | x_is_zero(in->a));
    if (HAS_SPAN_FIT) return fits & above(vmin(x, last_x), 1 / LEADING_LIMIT);
    if (EXTENDED) fits &= below(x_size(in->z), PLAIN_SPAN_BELOW);
    return fits & is_beyond_shifts(x, y) & is_beyond_shifts(last_x, last_y);
}

KERNEL result plain_difference(const arguments *in) {
    return x_result(HAS_SPAN_FIT ? span_on_right(span_of(in)) : span_by_stirling(span_of(in)));
}

INLINE mask has_finite_start(const arguments *in) {
    return x_is_finite(in->z) & (x_is_finite(in->a) | has_endless_step(in));
}

INLINE mask has_no_finite_start(const arguments *in) { return ~has_finite_start(in); }

KERNEL mask is_any_span(const arguments *in) {
    if (!EXTENDED || RANGED) return has_finite_start(in);
    return has_finite_start(in) & ~has_stand_in(in->z) & ~has_stand_in(in->a);
}

/* A key to sort by: whether the cotangents are needed, and then the number of shifts. */
KERNEL vec span_cost(const arguments *in) {
    const vec x[] = {re_z(in), re_z(in) + leading(in->a.re)}, y[] = {im_z(in), im_z(in) + leading(in->a.im)};
    mask mirrored[2];
    find_mirrors(x, y, mirrored);
    vec shifts = splat(0);
    UNROLL for (int i = 0; i < 2; i++) {
        shifts = vmax(shifts, shifts_at(blend(mirrored[i], 1 - x[i], x[i]), y[i]));
    }
    return shifts + pick(mirrored[0] | mirrored[1], SPAN_RADIUS + 3, 0);
}

static const region digamma_diff_usual[] = {
    REGION(is_plain_span, plain_difference),
    REGION(is_any_span, psi_difference_anywhere, HAS_SPAN_FIT ? NULL : span_cost)};
static const region digamma_diff_rare[] = {REGION(has_no_finite_start, psi_difference_at_infinity)};
