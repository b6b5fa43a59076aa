/* Polynomials with real coefficients: the small terms in plain doubles, then the head in nums. */
#pragma once

#include "arith/complex.h"

enum { MAX_TAIL = 16 }; /* terms past the head, where the argument is real */

/* Folds away wherever the table is known. */
INLINE void check_tail(int count) {
    if (count < 1 || count > MAX_TAIL) __builtin_trap();
}

/* The sum of terms[k] u^k. A long one goes by even and odd terms, which halves the chain of dependence. */
INLINE num rough_polynomial(const vec *terms, int count, vec u) {
    vec sum = terms[count - 1];
    if (count < 7) {
        UNROLL for (int k = count - 2; k >= 0; k--) sum = vfma(sum, u, terms[k]);
        return rough(sum);
    }
    vec square = u * u, other = terms[count - 2];
    UNROLL for (int k = count - 3; k >= 0; k--) {
        vec next = vfma(sum, square, terms[k]);
        sum = other, other = next;
    }
    return rough(vfma(sum, u, other));
}

/* sum x + c, not renormalised. If c outweighs the product, c.hi - hi is exact and gives the rounding error.
 * If not, the error is that of a plain product, which DOUBLE accepts and EXTENDED does not. */
KERNEL num horner_step(num sum, num x, num c, bool ordered) {
    if (is_rough(sum) || is_rough(x) || exponent_in(sum) || exponent_in(x) || exponent_in(c))
        return mul_add(sum, x, c);
    if (DOUBLE) {
        vec hi = vfma(sum.hi, x.hi, c.hi), lo = vfma(sum.lo, x.hi, c.lo);
        if (has_lo(x)) lo = vfma(value(sum), x.lo, lo);
        return pair(hi, lo + vfma(sum.hi, x.hi, c.hi - hi));
    }
    if (ordered) {
        vec hi = vfma(sum.hi, x.hi, c.hi), error = vfma(sum.hi, x.hi, c.hi - hi);
        return pair(hi, vfma(sum.lo, x.hi, error + vfma(sum.hi, x.lo, c.lo)));
    }
    vec product = sum.hi * x.hi, error = vfma(sum.hi, x.lo, vfma(sum.hi, x.hi, -product));
    num first = two_sum(product, c.hi);
    return pair(first.hi, vfma(sum.lo, x.hi, (error + c.lo) + first.lo));
}

INLINE num horner_result(num sum) { return EXTENDED && !exponent_in(sum) ? two_sum(sum.hi, sum.lo) : sum; }

INLINE num polynomial(series s, num x) {
    check_tail(s.count - s.head);
    if (EXTENDED && s.centre != 0) x = plus(x, -s.centre);
    vec tail[MAX_TAIL];
    UNROLL for (int k = s.head; k < s.count; k++) tail[k - s.head] = splat(s.terms[k].hi);
    num sum = rough_polynomial(tail, s.count - s.head, value(x));
    UNROLL_HEAD for (int k = s.head - 1; k >= 0; k--) sum =
        horner_step(sum, x, constant(s.terms[k]), k >= s.ordered_from);
    return EXTENDED && s.ordered_from == 0 && !exponent_in(sum) ? fast_two_sum(sum.hi, sum.lo)
                                                                : horner_result(sum);
}

/* Horner's rule on re + i y slope, for the terms before `count`. It takes three products a term, but the
 * error of Knuth's rule below grows with the degree of the terms that matter, and in a series that does not
 * decay those are the high ones. */
KERNEL cnum c_horner_from(const coefficient *terms, int count, num re, num slope, cnum z) {
    num x = coarse(z.re), y = coarse(z.im), minus_square = neg(mul(y, y));
    UNROLL_TERMS for (int k = count - 1; k >= 0; k--) {
        num rest = horner_step(slope, minus_square, coarse(constant(terms[k])), false);
        slope = horner_step(slope, x, re, false), re = horner_step(re, x, rest, false);
    }
    return (cnum){horner_result(re), mul(horner_result(slope), y)};
}

/* Knuth's rule takes two fma a term: the polynomial is divided by t^2 - 2 Re(z) t + |z|^2, which vanishes at
 * z and leaves the remainder a t + b (TAOCP 4.6.4). It needs two terms or more. */
typedef struct {
    vec a, b;
} linear_remainder;

INLINE linear_remainder knuth_step(linear_remainder r, vec trace, vec norm, coefficient term) {
    return (linear_remainder){vfma(trace, r.a, r.b), vfma(-norm, r.a, splat(term.hi))};
}

/* Of the terms from `first` on. */
INLINE linear_remainder knuth_from(int first, series s, vec trace, vec norm) {
    linear_remainder r = {splat(s.terms[s.count - 1].hi), splat(s.terms[s.count - 2].hi)};
    UNROLL_TERMS for (int k = s.count - 3; k >= first; k--) r = knuth_step(r, trace, norm, s.terms[k]);
    return r;
}

INLINE cnum remainder_at(linear_remainder r, vec x, vec y) {
    return (cnum){rough(vfma(r.a, x, r.b)), rough(r.a * y)};
}

/* The terms of the head, given the sum of the tail. */
INLINE cnum c_finish_head(series s, cnum sum, cnum z) {
    UNROLL_TERMS for (int k = s.head - 1; k >= 0; k--) sum = c_mul_add_real(sum, z, constant(s.terms[k]));
    return sum;
}

KERNEL cnum c_polynomial_given(series s, cnum z, vec trace, vec norm) {
    vec x = value(z.re), y = value(z.im);
    linear_remainder r = knuth_from(s.head, s, trace, norm);
    if (EXTENDED) return c_horner_from(s.terms, s.head, rough(vfma(r.a, x, r.b)), rough(r.a), z);
    return c_finish_head(s, remainder_at(r, x, y), z);
}

INLINE cnum c_polynomial(series s, cnum z) {
    vec x = value(z.re), y = value(z.im);
    return c_polynomial_given(s, z, x + x, vfma(x, x, y * y));
}

/* For a tail of twenty terms or more, it pays to halve the chain: even and odd ones take turns, in z^2. */
KERNEL cnum c_long_polynomial(series s, cnum z) {
    if (EXTENDED) return c_polynomial(s, z);
    cnum square = c_square(c_coarse(z));
    vec x = square.re.hi, y = square.im.hi, trace = x + x, norm = vfma(x, x, y * y);
    const coefficient *last = s.terms + s.count - 1;
    linear_remainder sum = {splat(last[0].hi), splat(last[-2].hi)},
                     other = {splat(last[-1].hi), splat(last[-3].hi)};
    UNROLL_TERMS for (int k = s.count - 5; k >= s.head; k--) {
        linear_remainder next = knuth_step(sum, trace, norm, s.terms[k]);
        sum = other, other = next;
    }
    return c_finish_head(s, c_mul_add(remainder_at(sum, x, y), z, remainder_at(other, x, y)), z);
}

/* For a series that does not decay, and has all its terms in the head or none. In DOUBLE the error is about
 * that of Horner's rule throughout, and SINGLE has bits to spare. */
KERNEL cnum c_stable_horner(series s, cnum z) {
    if (SINGLE) return c_polynomial(s, z);
    if (EXTENDED) {
        num slope = constant(s.terms[s.count - 1]);
        return c_horner_from(s.terms, s.count - 2, mul_add(slope, z.re, constant(s.terms[s.count - 2])),
                             slope, z);
    }
    enum { BY_HORNER = 6 };
    vec x = value(z.re), y = value(z.im);
    linear_remainder r = knuth_from(BY_HORNER, s, x + x, vfma(x, x, y * y));
    return c_horner_from(s.terms, BY_HORNER, rough(vfma(r.a, x, r.b)), rough(r.a), z);
}

INLINE vec piece_centre(piecewise p, uvec piece) { return lookup(p.rows, p.width, 0, piece); }
INLINE num piece_value(piecewise p, uvec piece) { return table_pair(p.rows, p.width, 2, piece); }

/* Each lane's own polynomial, at the distance x from its centre. */
INLINE num piece_polynomial(piecewise p, uvec piece, num x) {
    check_tail(p.count - p.head);
    vec tail[MAX_TAIL];
    UNROLL for (int k = p.head; k < p.count; k++) tail[k - p.head] =
        lookup(p.rows, p.width, 2 + p.head + k, piece);
    num sum = rough_polynomial(tail, p.count - p.head, value(x));
    UNROLL_HEAD for (int k = p.head - 1; k >= 0; k--) {
        num term = table_pair(p.rows, p.width, 2 + 2 * k, piece);
        sum = k ? horner_step(sum, x, term, k >= p.ordered_from)
                : mul_add(sum, x, term); /* beside a zero, the last step cancels */
    }
    return horner_result(sum);
}
