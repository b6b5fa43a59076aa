/* What core.h needs of the periods alone, which is kept from one vector to the next. */
#pragma once

#include "kernels/double_gamma/periods.h"

/* A small term, as tables of them are kept. */
typedef struct {
    vec words[EXTENDED ? 4 : 2];
} small_term;

struct memo {
    bool ready; /* the first byte */
    periods periods;
    xnum log_given, log_small, product_inverse, first_coefficient; /* the last is a_1 */
    small_term coefficients[CONE_TERMS];                           /* a_k (2k - 3)! / large^2k */
    xnum normaliser;                                               /* L where the function's logarithm is 0 */
};

_Static_assert(sizeof(struct memo) <= MEMO_BYTES, "the engine provides the room");

INLINE small_term to_small_term(xnum a) {
    small_term t = {{value(a.re), value(a.im)}};
#if EXTENDED
    /* A RANGED part with an exponent is negligible. */
    num im = choose(below(vabs(value(a.im)), 0x1p-299), number(0), a.im);
    num re = choose(below(vabs(value(a.re)), 0x1p-299), number(0), a.re);
    t = (small_term){{re.hi, im.hi, re.lo, im.lo}};
#endif
    return t;
}

INLINE xnum from_small_term(const small_term *t) {
    const vec *w = t->words;
    return EXTENDED ? (xnum){pair(w[0], w[2 * EXTENDED]), pair(w[1], w[3 * EXTENDED])}
                    : (xnum){rough(w[0]), rough(w[1])};
}

/* The series of the small period is summed into that of the large one, from the last term down, in place. */
KERNEL void find_coefficients(struct memo *m) {
    xnum slant = x_coarse(x_mul(x_received(m->periods.small), x_received(m->periods.large_inverse)));
    xnum square = x_square(slant), power = x_coarse(x_real(number(1)));
    for (int k = 0; k < CONE_TERMS; k++) {
        m->coefficients[k] = to_small_term(x_scale(power, constant(SINH_SERIES[k])));
        power = x_mul(power, square);
    }
    for (int k = CONE_TERMS - 1; k >= 2; k--) {
        xnum sum = from_small_term(m->coefficients + k);
        for (int j = 0; j < k; j++)
            sum = x_scale_add(from_small_term(m->coefficients + j), constant(SINH_SERIES[k - j]), sum);
        m->coefficients[k] = to_small_term(x_scale(sum, constant(CONE_FACTORIALS[k])));
    }
}

/* A field of the memo, with its kinds known to the compiler. */
#define KEPT(field) x_received(m->field)

ROUTINE void prepare(struct memo *m, normalisation kind, const xnum *given) {
    xnum parameter = x_received(*given);
    periods p;
    find_periods(kind, parameter, &p);
    m->periods = p;
    xnum log_given = m->log_given = x_tight(x_log_minus(parameter, x_side(parameter, splat(1)), 0));
    m->log_small =
        x_choose(p.given_is_large, x_times(log_given, splat(kind == UNIT_PERIOD ? 0 : -1)), log_given);
    m->product_inverse = x_tight(x_mul(p.large_inverse, p.small_inverse));
    m->first_coefficient =
        x_tight(x_scale(x_add(x_square(p.large), x_square(p.small)), neg(half(constant(TWELFTH)))));
    find_coefficients(m);
}

INLINE mask same_words(num a, num b) {
    mask signs = above(flip_sign(flip_sign(splat(1), a.hi), b.hi), 0);
    if (exponent_in(a) != exponent_in(b)) return no_lanes();
    return equal(a.hi, b.hi) & signs & (EXTENDED ? equal(a.lo, b.lo) : signs);
}
