/* Arithmetic on the numbers of words.h. */
#pragma once

#include "arith/range.h"

INLINE num number(double a) { return exact(splat(a)); }
INLINE num constant(coefficient c) { return pair(splat(c.hi), splat(c.lo)); }

/* The nearest double; but see `leading`. */
INLINE vec value(num a) { return DOUBLE && has_lo(a) ? a.hi + a.lo : leading(a); }

/* Marks a term as small: in DOUBLE, what is computed from it takes one word. */
INLINE num coarse(num a) { return EXTENDED ? a : rough(value(a)); }

INLINE num two_sum(vec a, vec b) {
    vec sum = a + b, b_part = sum - a;
    return pair(sum, (a - (sum - b_part)) + (b - b_part));
}

/* two_sum where a is a multiple of b's ulp, as it is when |a| >= |b|. */
INLINE num fast_two_sum(vec a, vec b) {
    vec sum = a + b;
    return pair(sum, b - (sum - a));
}

/* The result of an operation: only EXTENDED pays to renormalise it. */
INLINE num settle(vec hi, vec lo) { return EXTENDED ? fast_two_sum(hi, lo) : pair(hi, lo); }

INLINE num tight(num a) { return DOUBLE && has_lo(a) ? two_sum(a.hi, a.lo) : a; }

INLINE num neg(num a) {
    a.hi = -a.hi, a.lo = -a.lo;
    return a;
}

/* a times a factor that causes no rounding, such as a power of two. */
KERNEL num times(num a, vec factor) {
    a.hi *= factor, a.lo *= factor;
    return rescale(a, exponent_in(a));
}

INLINE num half(num a) { return times(a, splat(0.5)); }

/* a, negated where the sign bit of s is set. */
INLINE num with_sign(num a, vec s) {
    a.hi = flip_sign(a.hi, s), a.lo = flip_sign(a.lo, s);
    return a;
}

INLINE num magnitude(num a) { return with_sign(a, a.hi); }

/* Not for ROUGH numbers. */
INLINE num choose(mask m, num yes, num no) {
    if (RANGED) return any(m) ? yes : no;
    vec hi = blend(m, yes.hi, no.hi);
    if (!has_lo(yes) && !has_lo(no)) return exact(hi);
    return pair(hi, blend(m, has_lo(yes) ? yes.lo : splat(0), has_lo(no) ? no.lo : splat(0)));
}

/* a + small, where small is ROUGH. */
INLINE num add_rough(num a, vec small) {
    return is_rough(a) ? rough(a.hi + small) : pair(a.hi, has_lo(a) ? a.lo + small : small);
}

/* a + b, given the sum of their leading words. */
INLINE num add_low_words(num first, num a, num b) {
    if (has_lo(a) && has_lo(b)) return settle(first.hi, first.lo + (a.lo + b.lo));
    if (has_lo(a) || has_lo(b)) return pair(first.hi, first.lo + (has_lo(a) ? a.lo : b.lo));
    return first;
}

KERNEL num add(num a, num b) {
    if (is_rough(b)) return add_rough(a, b.hi);
    if (is_rough(a)) return add_rough(b, a.hi);
    int exponent = align(&a, &b);
    return rescale(add_low_words(two_sum(a.hi, b.hi), a, b), exponent);
}

/* add with an error that is relative to the sum, however much cancels. Not for ROUGH numbers. */
KERNEL num add_closely(num a, num b) {
    if (!EXTENDED) return tight(add(a, b));
    int exponent = align(&a, &b);
    num high = two_sum(a.hi, b.hi), low = two_sum(a.lo, b.lo), sum = two_sum(high.hi, high.lo + low.hi);
    return rescale(fast_two_sum(sum.hi, sum.lo + low.lo), exponent);
}

INLINE num sub(num a, num b) { return add(a, neg(b)); }
INLINE num plus(num a, double b) { return add(a, number(b)); }

/* add where the leading words suit fast_two_sum, and neither is ROUGH. */
INLINE num add_ordered(num a, num b) {
    return SINGLE || RANGED ? add(a, b) : add_low_words(fast_two_sum(a.hi, b.hi), a, b);
}

/* a + b where a.hi + b has no rounding error in DOUBLE. */
INLINE num shift(num a, vec b) {
    if (EXTENDED) return add(a, exact(b));
    a.hi += b;
    return a;
}

/* The words of a b, not yet settled. */
INLINE num product_words(num a, num b) {
    vec product = a.hi * b.hi, error = vfma(a.hi, b.hi, -product);
    if (has_lo(b)) error = vfma(a.hi, b.lo, error);
    if (has_lo(a)) error = vfma(a.lo, b.hi, error);
    return pair(product, error);
}

KERNEL num mul(num a, num b) {
    if (is_rough(a) || is_rough(b)) return rough(value(a) * value(b));
    num product = product_words(a, b);
    return rescale(settle(product.hi, product.lo), exponent_in(a) + exponent_in(b));
}

/* a b as a term of a sum, which settles it. */
INLINE num mul_term(num a, num b) { return EXTENDED && !RANGED ? product_words(a, b) : mul(a, b); }

/* a b + c. */
KERNEL num mul_add(num a, num b, num c) {
    if (!is_rough(a) && !is_rough(b)) return add(mul_term(a, b), c);
    if (is_rough(c)) return rough(vfma(value(a), value(b), c.hi));
    return pair(c.hi, has_lo(c) ? vfma(value(a), value(b), c.lo) : value(a) * value(b));
}

/* a b + c where the product and c suit add_ordered. */
INLINE num mul_add_ordered(num a, num b, num c) {
    if (!DOUBLE) return SINGLE ? mul_add(a, b, c) : add_ordered(mul_term(a, b), c);
    /* The low words come last, as those of a logarithm or a series are ready late. */
    num product = product_words(exact(a.hi), exact(b.hi)), sum = add_ordered(product, exact(c.hi));
    if (has_lo(a)) sum.lo = vfma(a.lo, b.hi, sum.lo);
    if (has_lo(b)) sum.lo = vfma(a.hi, b.lo, sum.lo);
    return has_lo(c) ? add_rough(sum, c.lo) : sum;
}

/* A sum of several products, in half the operations of `mul_add`. DOUBLE adds a bias of over twice the sizes
 * of all the terms, so that each step changes the leading word by an exact difference, and one fma finds its
 * error. A bias that is too large only loosens the low word. Not for ROUGH numbers. */
INLINE num begin_sum(vec bias, num first) { return DOUBLE ? add_ordered(exact(bias), first) : first; }

KERNEL num add_product(num sum, num a, num b) {
    if (!DOUBLE) return mul_add(a, b, sum);
    vec hi = vfma(a.hi, b.hi, sum.hi), lo = vfma(a.hi, b.hi, sum.hi - hi) + sum.lo;
    if (has_lo(a)) lo = vfma(a.lo, b.hi, lo);
    return pair(hi, has_lo(b) ? vfma(a.hi, b.lo, lo) : lo);
}

INLINE num end_sum(vec bias, num sum) { return DOUBLE ? pair(sum.hi - bias, sum.lo) : sum; }

/* k b + c for an integer k. DOUBLE's tables round the leading words so that theirs is exact. */
INLINE num mul_add_aligned(vec k, num b, num c) {
    if (!DOUBLE) return mul_add(exact(k), b, c);
    return pair(vfma(k, b.hi, c.hi), has_lo(c) ? vfma(k, b.lo, c.lo) : k * b.lo);
}

/* In EXTENDED: a b less the double a.hi * b.hi, which together hold the product to three words. */
INLINE num product_rest(num a, num b) {
    num rest = add(exact(vfma(a.hi, b.hi, -(a.hi * b.hi))), mul(exact(a.hi), exact(b.lo)));
    return add(rest, mul(exact(a.lo), b));
}

/* 1 / a, for a tight a. */
KERNEL num reciprocal(num a) {
    vec inverse = 1 / a.hi;
    if (is_rough(a)) return rough(inverse);
    vec residual = vfma(-inverse, a.hi, splat(1));
    if (has_lo(a)) residual = vfma(-inverse, a.lo, residual);
    return rescale(settle(inverse, inverse * residual), -exponent_in(a));
}

/* A number of the kind that sums and products give, as one that a loop carries must be. */
INLINE num carried(num a) { return DOUBLE && !has_lo(a) ? pair(a.hi, splat(0)) : a; }

/* A carried number that has crossed a call, with its kind made known to the compiler again. */
INLINE num received(num a) { return DOUBLE ? pair(a.hi, a.lo) : a; }

/* Columns `column` and `column + 1` of a table, as hi and lo. */
INLINE num table_pair(const double *table, int width, int column, uvec row) {
    vec hi = lookup(table, width, column, row);
    return SINGLE ? rough(hi) : pair(hi, lookup(table, width, column + 1, row));
}
