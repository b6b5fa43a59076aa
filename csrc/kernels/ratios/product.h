/* A small whole step makes a ratio a short product, which is what counts need. Every value that is a whole
 * number below 2^53 is such a product, and is exact. */
#pragma once

#include "kernels/ratios/finish.h"
#include "kernels/shared/factors.h"
#include "kernels/shared/log_difference.h"

enum { LONGEST_PRODUCT = 28 }; /* binom(58, 29) is over 2^53 */

/* x if it is a whole number from `least` up, and otherwise more than any product has factors. */
KERNEL vec as_count(xnum x, double least) {
    vec count = leading(x.re);
    mask whole = x_is_on_axis(x) & is(fraction(count), 0) & at_least(count, least);
    if (has_lo(x.re) || !DOUBLE) whole &= is(x.re.lo, 0);
    if (RANGED) whole &= exponent_in(x.re) ? no_lanes() : all_lanes();
    return blend(whole, count, splat(INFINITY));
}

/* The factors are x + first, x + first + direction, ... */
typedef struct {
    vec count, first, direction;
    mask from_second; /* x is the second argument */
} factors;

/* The shortest of three products. binom(n, k) = binom(n, n - k), unless k is a negative whole number. For
 * whole k >= 0 and n < 0 it is also +-binom(k - n - 1, -n - 1). */
KERNEL factors binomial_factors(const arguments *in) {
    const xnum n = in->z, k = in->a;
    mask whole = is_whole(k, in->a_tail), negative = below(k.re.hi, 0);
    xnum rest = EXTENDED ? x_add(x_sub(n, k), x_sub(in->z_tail, in->a_tail))
                         : (xnum){two_sum(n.re.hi, -k.re.hi), exact(n.im.hi - k.im.hi)};
    mask keeps_k = whole & negative;
    if (RANGED && (exponent_in(n.re) < 0 || exponent_in(k.re) < 0) && !any(x_is_zero(x_real(rest.re))))
        keeps_k = all_lanes(); /* n - k only seems whole, since a tiny argument is lost in it */
    vec count = vmin(as_count(k, 0), blend(keeps_k, splat(INFINITY), as_count(rest, 0)));
    vec turned = blend(whole & ~negative, as_count(x_neg(n), 1) - 1, splat(INFINITY));
    mask turns = less(turned, count);
    return (factors){vmin(turned, count), pick(turns, 1, 0), pick(turns, 1, -1), turns};
}

KERNEL factors factors_of(ratio r, const arguments *in) {
    if (r == BINOM) return binomial_factors(in);
    if (r == BETA) {
        vec counts[] = {as_count(in->z, 1), as_count(in->a, 1)};
        return (factors){vmin(counts[0], counts[1]), splat(0), splat(1), less(counts[0], counts[1])};
    }
    vec count = as_count((xnum){magnitude(in->a.re), in->a.im}, 0);
    mask falls = below(in->a.re.hi, 0);
    return (factors){count, pick(falls, -1, 0), pick(falls, -1, 1), no_lanes()};
}

KERNEL mask is_product(ratio r, const arguments *in) {
    return up_to(factors_of(r, in).count, LONGEST_PRODUCT) &
           (EXTENDED ? is_in_range(1, in) : ~x_is_nan(in->z));
}

typedef struct {
    xnum product;
    num factorial; /* of the count, or for beta of one less */
    mask zero, fits;
} multiplied;

/* At most one factor is below 1/2 in size, so if the product is in range, so was every step towards it. */
KERNEL multiplied multiply(ratio r, const arguments *in, factors f) {
    const xnum x = r == POCH ? in->z : x_choose(f.from_second, in->a, in->z), one = x_real(number(1));
    const xnum tail = EXTENDED ? x_choose(f.from_second, in->a_tail, in->z_tail) : one;
    xnum product = x_carried(one);
    num factorial = carried(number(1));
    vec offset = f.first;
    for (double k = 0; k < LONGEST_PRODUCT && any(above(f.count, k)); k++, offset += f.direction) {
        mask wanted = above(f.count, k);
        xnum factor = x_add_real(x, exact(offset));
        product = x_mul(product, x_choose(wanted, EXTENDED ? x_add(factor, tail) : factor, one));
        if (r != POCH) factorial = mul(factorial, exact(pick(wanted, r == BINOM ? k + 1 : k > 0 ? k : 1, 1)));
    }
    product = x_tight(product);
    mask zero = x_is_finite(product) & x_is_zero(product);
    return (multiplied){product, factorial, zero, zero | fits_within(product, IS_REAL ? 0x1p790 : 0x1p390)};
}

/* x rounded to a whole number in these lanes, for EXTENDED. Rounding to float or double does it anyway. */
KERNEL num whole_where(mask m, num x) {
    vec hi = vround(x.hi);
    return choose(m & below(vabs(leading(x)), 0x1p90), fast_two_sum(hi, vround((x.hi - hi) + x.lo)), x);
}

KERNEL result value_by_product(ratio r, const arguments *given) {
    vec side = splat(1);
    const arguments sorted = IS_REAL ? *given : larger_first(r, given, &side), *in = &sorted;
    factors f = factors_of(r, in);
    multiplied m = multiply(r, in, f);
    xnum found = m.product;
    mask inverted = r == BETA ? all_lanes() : r == POCH ? below(f.direction, 0) : no_lanes();
    if (r != BINOM && any(inverted)) found = x_choose(inverted, x_reciprocal(found), found);
    if (r != POCH) found = x_scale(found, r == BETA ? m.factorial : reciprocal(m.factorial));
    if (r == BINOM) {
        if (EXTENDED) found.re = whole_where(is_whole(in->z, in->z_tail), found.re);
        mask odd = above(vabs(fraction(0.5 * residue_of(in->a.re, in->a_tail.re))), 0.25);
        found.re = with_sign(found.re, pick(f.from_second & odd, -1, 1));
    }
    vec order = pick(inverted & m.zero, -1, 0);
    return on_side(with_order(VALUE, order, splat(1), retry_where(~m.fits, x_result(found))), side);
}

/* The rounding of the product becomes an absolute error in its logarithm. The longest takes about 80
 * roundings, each of 2^-53 in SINGLE and about 2^-104 in the others. A result below this floor is retried. */
#define LONG_PRODUCT_FLOOR BY_PRECISION(0x1p-20, 0x1p-40, 0x1p-6)

/* For real arguments. */
KERNEL result logarithm_by_product(ratio r, const arguments *in) {
    factors f = factors_of(r, in);
    multiplied m = multiply(r, in, f);
    xnum top = x_real(magnitude(m.product.re)), bottom = x_real(m.factorial);
    xnum log = log_ratio(top, bottom, x_tight(x_sub(top, bottom)));
    vec floor = pick(above(f.count, 1), LONG_PRODUCT_FLOOR, 0);
    result found = retry_where(~m.fits, unless_lost(1, floor, r == BETA ? x_neg(log) : log));
    return with_order(LOGARITHM, pick(m.zero, r == BETA ? -1 : 1, 0), splat(1), found);
}

/* The commonest counts need no loop and no sorting, in real SINGLE and DOUBLE. For beta and binom the product
 * divided by the factorial is then either at least 2 or exact, so its logarithm needs no retry. */
enum { FEW_FACTORS = 4 };

INLINE mask is_few(vec k) { return equal(vround(vmax(vmin(k, splat(FEW_FACTORS)), splat(0))), k); }

KERNEL mask has_few_factors(ratio r, const arguments *in) {
    vec x = in->z.re.hi, k = in->a.re.hi;
    if (r == POCH) return is_few(k) & is_factor(x);
    if (r == BETA) return is_few(vmin(x, k)) & above(vmin(x, k), 0) & below(x + k, FACTOR_LIMIT);
    return is_few(k) & (at_least(x - k, 1) | equal(x, k)) & below(x, FACTOR_LIMIT);
}

INLINE num over_factorial(num a, vec k) {
    vec factorial = blend(above(k, 3), splat(24), blend(above(k, 2), splat(6), vmax(k, splat(1))));
    return mul(a, reciprocal(exact(factorial)));
}

KERNEL result by_few_factors(ratio r, form f, const arguments *in) {
    vec x = in->z.re.hi, y = in->a.re.hi;
    if (r == POCH) return real_result(four_factors(exact(x), y, 0));
    vec k = r == BETA ? vmin(x, y) : blend(equal(x, y), splat(0), y);
    num first = r == BETA ? exact(vmax(x, y)) : add(exact(x), exact(1 - k));
    num found = over_factorial(four_factors(first, k, 0), r == BETA ? k - 1 : k);
    if (f == VALUE) return real_result(r == BETA ? reciprocal(found) : found);
    return x_result(x_with_sign(x_real(real_log(found)), splat(r == BETA ? -1 : 1)));
}
