/* One term (ln Gamma)^(k)(w), by the array kernels.
 *
 * A peeled term lacks its multiple of ln d, for the offset d from a pole. By reflection, what is left is
 *
 *     -ln Gamma(1 - w) + ln Gamma(1 + d) + ln Gamma(1 - d) */
#pragma once

#include "gradients/quick/columns.h"

/* A pole further out than the first is the careful method's. Within the second of a zero, peeling.h peels. */
#define FURTHEST_POLE 0x1p50
#define PEELING_RADIUS 0.25

/* The offset from the nearest of the poles 0, -1, -2, ... */
KERNEL xnum pole_offset(xnum w) {
    num offset = two_sum(fraction(w.re.hi), fraction(w.re.lo));
    return (xnum){choose(above(w.re.hi, 0), w.re, offset), w.im};
}

KERNEL mask is_on_pole(const batch *b, size_t v, xnum w) {
    return is_whole_number(w) & up_to(w.re.hi, 0) & above(w.re.hi, -FURTHEST_POLE) & is(height_at(b, v), 0);
}

/* The limit of c / d^k as the offset d from a pole goes to 0. At the pole 0 that is from the side of a zero
 * first argument's sign, or else from the right. Elsewhere a real limit needs both sides to agree. */
KERNEL estimate limit_on_pole(const batch *b, size_t v, vec c, vec k, mask is_pole_zero) {
    vec x = argument_at(b, 0, v).re.hi;
    mask odd = ~is(fraction(k / 2), 0);
    vec limit = flip_sign(splat(INFINITY), blend(odd & is_pole_zero & is(x, 0), flip_sign(c, x), c));
    return exactly(IS_REAL ? blend(odd & ~is_pole_zero, splat(NAN), limit) : limit);
}

/* A term is peeled on a pole, and also beside one if it says so. A zero of G is left alone if its order is so
 * high that nothing cancels. */
KERNEL mask is_peeled_at(const batch *b, const summand *t, size_t v, xnum w) {
    if (!any(below(w.re.hi, PEELING_RADIUS))) return no_lanes();
    double furthest = !t->peeled                            ? -1
                      : b->d->formula->sum.of == LOG_BARNES ? b->d->orders.in[0]
                                                            : FURTHEST_POLE;
    mask is_near = is_between(norm1(pole_offset(w)), 1 / QUICK_LIMIT, PEELING_RADIUS);
    return is_on_pole(b, v, w) | (is_near & above(w.re.hi, PEELING_RADIUS - furthest));
}

INLINE void apply_kernel(const batch *b, int k, double *points) {
    evaluate_logarithm(call_on(WORKING_FORMAT, PARTS, points, b->n), PARTS, LOG_GAMMA, k);
}

/* The kernels are right to 2 units. Rounding a point on the right costs k / 2 more, even at psi's zero. */
KERNEL estimate from_kernel(int k, const double *found, size_t v, mask is_rounded) {
    xnum f = load_vector(WORKING_FORMAT, found, v);
    vec error = vfma(norm1(f), pick(is_rounded, 2 + k / 2.0, 2), pick(is_rounded, k == 1, 0));
    return with_error(f, (EXTENDED ? 1 : DOUBLE_EPS) * error + UNDERFLOW_ERROR);
}

/* What the low word of a point on the left does to a term. At a distance d from a pole, the term's slope is
 * under 3 k! / d^(k+1). One word is corrected by the slope, which leaves a square. In two words, the kernel's
 * own error counts beside a term of the usual size, 3 k! / d^k, and far out it ignores the low word. */
KERNEL estimate low_word_effect(int k, xnum w, xnum slope) {
    xnum low = {rough(w.re.lo), rough(w.im.lo)};
    vec d = x_size(pole_offset(w)), share = norm1(low) / d, error = DOUBLE_EPS * share;
    error = 3 * factorial_of(k) * (EXTENDED ? error + 1 : error * ((k + 1) * 0x1p52 * share + 2));
    for (int j = 0; j < k; j++) error /= d;
    if (EXTENDED) return only_if(is_in_reach(w) | x_is_zero(low), with_error(x_zero(), error));
    return only_if(below(share, 0x1p-10), with_error(x_mul(low, slope), error));
}

/* Adds a further part of the term in some lanes: that at 1 + side d, or for a side of 0 the low word's. */
ROUTINE void add_part(const batch *b, int k, const summand *t, double side, const mask *wanted, slot *sum) {
    double found[BATCH_LENGTH];
    EACH_VECTOR (v) {
        xnum w = form_at(b, &t->at, v), d = x_times(x_coarse(pole_offset(w)), splat(side));
        store_vector(WORKING_FORMAT, found, v,
                     x_choose(wanted[v], side ? x_plus(d, 1) : w, x_real(number(1))));
    }
    if (side || !EXTENDED) apply_kernel(b, k + !side, found);
    EACH_VECTOR (v) {
        estimate part = from_kernel(k, found, v, all_lanes());
        if (!side) part = low_word_effect(k, form_at(b, &t->at, v), part.value);
        add_where(wanted[v], sum + v, part, side < 0 && k % 2 ? -t->sign : t->sign);
    }
}

/* Adds the term to the sums in the wanted lanes, and says whether it was peeled in any. */
ROUTINE bool add_term(const batch *b, int k, const summand *t, const mask *wanted, slot *sum) {
    double found[BATCH_LENGTH];
    mask peeled[VECTORS], has_low[VECTORS], some_peeled = no_lanes(), some_left = no_lanes();
    mask left[VECTORS]; /* where the low word matters */
    EACH_VECTOR (v) {
        xnum w = form_at(b, &t->at, v);
        has_low[v] = EXTENDED ? all_lanes() : ~is(vabs(w.re.lo) + vabs(w.im.lo), 0);
        some_peeled |= peeled[v] = wanted[v] & is_peeled_at(b, t, v, w);
        some_left |= left[v] = wanted[v] & ~peeled[v] & has_low[v] & below(w.re.hi, 0);
        if (any(peeled[v])) w = x_choose(peeled[v], x_tight(x_plus(x_neg(w), 1)), w);
        store_vector(WORKING_FORMAT, found, v, w);
    }
    apply_kernel(b, k, found);
    EACH_VECTOR (v) {
        estimate f = from_kernel(k, found, v, has_low[v] | peeled[v]);
        add_where(wanted[v], sum + v, e_signed(f, pick(peeled[v], -sign_of_power(k), 1)), t->sign);
    }
    if (any(some_left)) add_part(b, k, t, 0, left, sum);
    if (any(some_peeled)) add_part(b, k, t, -1, peeled, sum), add_part(b, k, t, 1, peeled, sum);
    return any(some_peeled);
}
