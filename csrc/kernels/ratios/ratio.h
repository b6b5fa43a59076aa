/* Which function of the family a kernel is working for, and the symmetry of beta. */
#pragma once

#include "kernels/shared/scaled.h"
#include "kernels/shared/stencil.h"

typedef enum { POCH, BETA, BINOM } ratio;

/* The ratio itself, or its logarithm: ln |f| for real arguments, and for complex ones a sum of loggammas. */
typedef enum { VALUE, LOGARITHM } form;

INLINE mask has_nan(const arguments *in) { return x_is_nan(in->z) | x_is_nan(in->a); }

/* The two arguments, and in EXTENDED their tails, as they cross a call. In DOUBLE each is one word. */
typedef struct {
    xnum at[EXTENDED ? 4 : 2];
} operands;

INLINE operands operands_of(const arguments *in) {
    const xnum given[] = {in->z, in->a, in->z_tail, in->a_tail};
    operands sent;
    UNROLL for (int k = 0; k < (EXTENDED ? 4 : 2); k++) sent.at[k] = given[k];
    return sent;
}

/* Like `received`, for a number that in DOUBLE is one exact word. */
INLINE num taken(num a) { return EXTENDED ? a : exact(a.hi); }

INLINE arguments arguments_from(const operands *sent) {
    const xnum zero = x_real(number(0));
    xnum given[] = {zero, zero, zero, zero};
    UNROLL for (int k = 0; k < (EXTENDED ? 4 : 2); k++) given[k] =
        (xnum){taken(sent->at[k].re), IS_REAL ? zero.im : taken(sent->at[k].im)};
    return (arguments){
        .z = given[0], .a = given[1], .b = given[1], .z_tail = given[2], .a_tail = given[3], .b_tail = zero};
}

/* Puts the larger argument of beta first, in a way that depends neither on their order nor on conjugation,
 * and folds them again. The result is to be conjugated where `side` is negative. */
KERNEL arguments larger_first(ratio r, const arguments *in, vec *side) {
    arguments sorted = *in;
    *side = splat(1);
    if (r != BETA) return sorted;
    xnum p = in->z, q = in->a;
    num gap = sub(p.re, q.re);
    if (EXTENDED) gap = add(gap, sub(in->z_tail.re, in->a_tail.re));
    vec tie = IS_REAL ? gap.hi : blend(is(gap.hi, 0), sub(p.im, magnitude(q.im)).hi, gap.hi);
    mask swap = x_is_smaller(p, q) | (~x_is_smaller(q, p) & below(tie, 0));
    if (RANGED) swap = ~x_is_finite(q) | (swap & x_is_finite(p)); /* it cannot compare with infinity */
    if (!IS_REAL) *side = blend(swap, flip_sign(splat(1), q.im.hi), splat(1));
    swap_where(swap, &sorted.z, &sorted.a);
    sorted.z = x_on_side(sorted.z, *side), sorted.a = x_on_side(sorted.a, *side);
    if (!EXTENDED) return sorted;
    swap_where(swap, &sorted.z_tail, &sorted.a_tail);
    sorted.z_tail = x_on_side(sorted.z_tail, *side), sorted.a_tail = x_on_side(sorted.a_tail, *side);
    return sorted;
}

/* f, conjugated where `side` is negative. DOUBLE rounds first, or adding words could undo a zero's sign. */
INLINE result on_side(result f, vec side) {
    if (!IS_REAL) f.value.im = with_sign(DOUBLE ? in_one_word(f.value.im) : f.value.im, side);
    return f;
}
