/* Sums of arguments that cancel to more bits than two words hold, as binary128 numbers can. For EXTENDED. */
#pragma once

#include "kernels/arguments.h"

/* A word of a, as a number by itself. */
KERNEL num word_of(num a, vec word) {
    a.hi = word, a.lo = splat(0);
    return rescale(a, exponent_in(a));
}

/* Makes two words their rounded sum and its error. RANGED ones that are far apart are that already. */
KERNEL void split_sum(num *sum, num *error) {
    const num a = *sum, b = *error, both = add(a, b);
    const int gap = RANGED && any(~is(a.hi, 0) & ~is(b.hi, 0)) ? exponent_in(a) - exponent_in(b) : 0;
    *sum = word_of(both, both.hi), *error = gap > 600 ? b : gap < -600 ? a : word_of(both, both.lo);
}

/* The sum of the words, or its offset from the nearest integer, to a small relative error. They are first
 * made into words that do not overlap (Shewchuk, 1997), and so cannot cancel. It needs room for one more. */
ROUTINE void sum_words(num words[], int count, bool offset, num *sum) {
    if (offset) {
        vec total = splat(0);
        for (int j = 0; j < count; j++) total += leading(words[j] = offset_from_integer(words[j], number(0)));
        words[count++] = exact(-vround(total));
    }
    for (int j = 1; j < count; j++)
        for (int k = 0; k < j; k++) split_sum(words + j, words + k);
    *sum = number(0);
    for (int j = 0; j < count; j++) *sum = add(*sum, words[j]);
}

/* Finds z, plus a if i & 1, plus b if i & 2, anew in the lanes where a quicker sum may have lost bits. Two
 * terms lose them only if one has a tail, and three if one has a second word. */
ROUTINE void mend_sum(int i, const arguments *in, xnum *sum, num *offset) {
    const xnum *terms[] = {&in->z, &in->a, &in->b}, *tails[] = {&in->z_tail, &in->a_tail, &in->b_tail};
    num *found[] = {offset, &sum->re, &sum->im}, words[10], mended;
    for (int part = 0; part < 3 - IS_REAL; part++) {
        int count = 0;
        mask wanted = no_lanes();
        for (int k = 0; k < 3; k++) {
            if (k && !(i & k)) continue;
            const num x = part == 2 ? terms[k]->im : terms[k]->re,
                      tail = part == 2 ? tails[k]->im : tails[k]->re;
            words[count++] = word_of(x, x.hi), words[count++] = word_of(x, x.lo), words[count++] = tail;
            wanted |= ~is(i == 3 ? x.lo : tail.hi, 0);
        }
        if (!any(wanted)) continue;
        sum_words(words, count, part == 0, &mended);
        *found[part] = choose(wanted, mended, *found[part]);
    }
}
