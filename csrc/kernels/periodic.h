/* q = e^(2 pi i d) for the offset d = t + iy from an integer, with y >= 0, and what is made from it. Nothing
 * here cancels, however near d is to 0. */
#pragma once

#include "arith/either.h"
#include "arith/exp.h"

/* From this height on, q is lost beside any power of z that a kernel meets. */
#define HEIGHT_LIMIT (RANGED ? 1e5 : 100)

typedef struct {
    num decay, excess; /* |q| and |q| - 1 */
    num cosine, sine;  /* of pi t */
} period;

KERNEL period period_at(cnum d) {
    period p;
    num y = choose(below(value(d.im), HEIGHT_LIMIT), d.im, number(HEIGHT_LIMIT));
    p.decay = exp_and_excess(mul(neg(y), constant(TWO_PI)), &p.excess);
    cnum unit = fine_circle(half(d.re));
    p.cosine = unit.re, p.sine = unit.im;
    return p;
}

KERNEL cnum q_of(period p) { return c_tight(c_scale(c_square((cnum){p.cosine, p.sine}), p.decay)); }

/* 1 - q = 1 - |q| + 2 |q| sin(pi t) (sin(pi t) - i cos(pi t)). */
KERNEL cnum one_minus_q(period p) {
    num factor = mul(times(p.decay, splat(2)), p.sine);
    return c_tight((cnum){mul_add(factor, p.sine, neg(p.excess)), mul(neg(factor), p.cosine)});
}

/* The same two, called. Their callers need several, and seldom. */
ROUTINE void find_period(const xnum *d, xnum *q, xnum *gap) {
    period p = period_at(x_received(*d));
    *q = q_of(p), *gap = one_minus_q(p);
}

KERNEL xnum q_or_gap(xnum d, int gap) {
    xnum found[2];
    find_period((xnum[]){x_carried(d)}, found, found + 1);
    return x_received(found[gap]);
}

KERNEL xnum q_at(xnum d) { return q_or_gap(d, 0); }
KERNEL xnum gap_at(xnum d) { return q_or_gap(d, 1); }

/* pi cot(pi d), with a small relative error in each part. */
KERNEL cnum c_cotangent(period p) {
    num factor = mul(times(p.decay, splat(4)), p.sine);
    num norm = mul_add(factor, p.sine, mul(p.excess, p.excess));
    cnum top = {mul(factor, p.cosine), mul(p.excess, plus(p.decay, 1))};
    return c_scale(top, tight(mul(reciprocal(norm), constant(PI))));
}

/* pi cot(pi t) for |t| <= 1/2, to a small absolute error beside 1/t. */
KERNEL num cotangent(num t) { return mul_add(t, polynomial(COTANGENT_AXIS, mul(t, t)), reciprocal(t)); }
