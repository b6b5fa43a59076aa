/* The arguments of the gamma functions in a ratio, and what can be read off them: its poles and its sign. */
#pragma once

#include "kernels/ratios/ratio.h"

/* The argument of one gamma function. Two words may not hold it, so its parity and offset are kept too. */
typedef struct {
    point at;
    vec residue; /* about Re w, less an even number */
} term;

KERNEL vec residue_of(num x, num tail) {
    if (exponent_in(x)) return splat(0);
    vec turns = fraction(0.5 * x.hi);
    if (EXTENDED) turns += fraction(0.5 * x.lo) + fraction(0.5 * leading(tail));
    return 2 * turns;
}

/* z, a and z + a. On the axis they are above it. */
ROUTINE void find_terms(const operands *given, term found[3]) {
    const arguments plain = arguments_from(given);
    stencil s;
    make_stencil(1, &plain, &s);
    vec residues[] = {residue_of(plain.z.re, plain.z_tail.re), residue_of(plain.a.re, plain.a_tail.re)};
    num offset = offset_from_integer(plain.a.re, plain.a_tail.re);
    found[0] = (term){corner_point(&s, 0), residues[0]};
    found[1] = (term){make_point(plain.a, offset, x_side(plain.a, splat(1))), residues[1]};
    found[2] = (term){corner_point(&s, 1), residues[0] + residues[1]};
}

/* The same for z and a times these powers of two. */
KERNEL void make_terms(const arguments *in, double first, double second, term found[3]) {
    operands given = operands_of(in);
    UNROLL for (int k = 0; k < (EXTENDED ? 4 : 2); k++) given.at[k] =
        x_times(given.at[k], splat(k % 2 ? second : first));
    find_terms(&given, found);
}

INLINE xnum place_at(const term *t) { return place_of(&t->at); }
INLINE num offset_in(const term *t) { return received(t->at.offset); }

KERNEL term term_choose(mask m, const term *yes, const term *no) {
    return (term){make_point(x_choose(m, place_at(yes), place_at(no)),
                             choose(m, offset_in(yes), offset_in(no)), blend(m, yes->at.side, no->at.side)),
                  blend(m, yes->residue, no->residue)};
}

/* w + k, for a small integer k. If that cancels, what is left is the offset. */
KERNEL term term_plus(const term *t, double k) {
    xnum w = x_tight(x_plus(place_at(t), k));
    w.re = choose(below(vabs(leading(w.re)), 0.25), offset_in(t), w.re);
    return (term){make_point(w, offset_in(t), t->at.side), t->residue + k};
}

/* k - w. */
KERNEL term term_mirrored(const term *t, double k) {
    xnum w = x_neg(place_at(t));
    term opposite = {make_point(w, neg(offset_in(t)), x_side(w, splat(1))), -t->residue};
    return k == 0 ? opposite : term_plus(&opposite, k);
}

/* Whether the nearest integer is odd. */
INLINE mask is_odd(const term *t) {
    return above(vabs(fraction(0.5 * (t->residue - leading(t->at.offset)))), 0.25);
}

/* Gamma is real and negative, or at a pole it is just to the right. */
INLINE mask is_negative(const term *t) {
    return is_on_left(&t->at) & x_is_on_axis(t->at.w) & (is_odd(t) ^ below(t->at.offset.hi, 0));
}

INLINE vec poles_at(const term *t) { return pick(is_at_pole(&t->at), 1, 0); }

/* What the result needs beside the logarithm of the finite parts. */
typedef struct {
    vec order; /* positive where the ratio is 0, and negative where it is infinite */
    vec sign;  /* where it is real */
    mask real;
} nature;

/* The ratio is Gamma(top) / (Gamma(base) Gamma(third)), where top = base + step. poch has no third term, and
 * beta is the reciprocal. */
typedef struct {
    term top, base, third;
    xnum step;
    nature is;
} quotient;

/* Terms that are singular together move together, so the limit is a matter of counting them. */
KERNEL nature nature_of(ratio r, const quotient *q) {
    vec order = poles_at(&q->base) - poles_at(&q->top);
    mask negative = is_negative(&q->top) ^ is_negative(&q->base);
    mask real = x_is_on_axis(q->top.at.w) & x_is_on_axis(q->base.at.w);
    if (r != POCH) negative ^= is_negative(&q->third);
    if (r == BINOM) order = blend(is_at_pole(&q->third.at), splat(1), order); /* k stays where it is */
    if (r != BETA) return (nature){order, pick(negative, -1, 1), real};
    real |= x_is_on_axis(q->top.at.w) & x_is_zero(x_real(sub(place_at(&q->base).re, place_at(&q->third).re)));
    return (nature){-order - poles_at(&q->third), pick(negative, -1, 1), real};
}

/* The step is the smaller of k and n - k. For a whole k and n < 0, the real functions take the terms of
 * binom(k - n - 1, k), which has the same modulus. Its step can be -n - 1, so the logarithm keeps its digits
 * beside its zero at n = -1. */
KERNEL void binomial_quotient(const arguments *in, quotient *q) {
    term given[3];
    make_terms(in, 1, -1, given);
    term k = term_mirrored(given + 1, 0), rest = given[2];
    q->top = term_plus(given, 1), q->base = term_plus(&rest, 1), q->third = term_plus(&k, 1);
    q->is = nature_of(BINOM, q);

    mask turned = below(given[0].at.w.re.hi, 0) & is(k.at.offset.hi, 0);
    if (IS_REAL && any(turned)) {
        const term top = term_mirrored(&rest, 0), base = term_mirrored(given, 0),
                   step = term_mirrored(given, -1);
        q->top = term_choose(turned, &top, &q->top), q->base = term_choose(turned, &base, &q->base);
        rest = term_choose(turned, &step, &rest);
    }
    mask swap = x_is_smaller(place_at(&rest), place_at(&k));
    const term base = q->base;
    q->base = term_choose(swap, &q->third, &base), q->third = term_choose(swap, &base, &q->third);
    q->step = x_choose(swap, place_at(&rest), place_at(&k));
}

/* Of poch or beta, for arguments that `larger_first` has sorted, with the side that it gave. */
KERNEL void make_quotient(ratio r, form f, const arguments *in, vec side, quotient *q) {
    term given[3];
    make_terms(in, 1, 1, given);
    q->base = given[0], q->third = given[1], q->top = given[2], q->step = place_at(given + 1);
    q->is = nature_of(r, q);
    if (!IS_REAL && f == LOGARITHM) { /* on the cut, p + q takes the side of the p that was given */
        q->third.at.side = flip_sign(splat(1), in->a.im.hi);
        q->top.at.side = x_side(place_at(&q->top), side);
    }
}
