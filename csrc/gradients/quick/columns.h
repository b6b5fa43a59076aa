/* The quick method's numbers: `estimate`s in one word, or in EXTENDED two. A column holds one for each
 * element of a batch. An error of NaN declines the element. */
#pragma once

#include "engine/elements.h"
#include "gradients/quick/batch.h"
#include "kernels/estimates/estimate.h"

#define WORKING_FORMAT (EXTENDED ? FORMAT_DOUBLE_DOUBLE : FORMAT_DOUBLE)
#define BATCH_FORMAT (SINGLE ? FORMAT_FLOAT : WORKING_FORMAT)
#define EACH_VECTOR(v) for (size_t v = 0, vectors_ = b->n / LANES; v < vectors_; v++)

enum { WORDS = 1 + EXTENDED, VECTORS = BATCH_LENGTH / (PARTS * WORDS * LANES) };

/* In the unit of estimates/bounds.h: a double's eps, and the relative errors of an operation and of ln. */
#define DOUBLE_EPS BY_PRECISION(0x1p-29, 1, 0x1p42)
#define OPERATION_ERROR (EXTENDED ? ROUNDING_ERROR : DOUBLE_EPS)
#define LOGARITHM_ERROR BY_PRECISION(0x1p-6, 2, 0x1p-2)

/* Arguments, steps and offsets within this factor of 1 keep every jet and reciprocal in range. */
#define QUICK_LIMIT 0x1p200

/* Unlike x_size, this lets no NaN slip by. */
INLINE vec norm1(xnum a) { return IS_REAL ? vabs(value(a.re)) : vabs(value(a.re)) + vabs(value(a.im)); }
INLINE mask is_in_reach(xnum a) { return is_between(norm1(a), 1 / QUICK_LIMIT, QUICK_LIMIT); }
INLINE mask is_whole_number(xnum a) {
    return is(fraction(a.re.hi), 0) & is(fraction(a.re.lo), 0) & x_is_on_axis(a);
}

INLINE estimate with_error(xnum a, vec error) { return (estimate){x_coarse(a), error, splat(0)}; }
INLINE estimate exactly(vec a) { return with_error(x_real(exact(a)), splat(0)); }
INLINE estimate closely(xnum a) { return with_error(a, LOGARITHM_ERROR * norm1(a)); }
INLINE estimate rounded(xnum a, vec error) { return with_error(a, OPERATION_ERROR * norm1(a) + error); }
INLINE estimate only_if(mask m, estimate a) { return with_error(a.value, blend(m, a.error, splat(NAN))); }
INLINE estimate e_signed(estimate a, vec sign) { return with_error(x_with_sign(a.value, sign), a.error); }
KERNEL estimate e_add(estimate a, estimate b) { return rounded(x_add(a.value, b.value), a.error + b.error); }

INLINE estimate e_choose(mask m, estimate yes, estimate no) {
    return with_error(x_choose(m, yes.value, no.value), blend(m, yes.error, no.error));
}

KERNEL estimate e_mul(estimate a, estimate b) {
    vec first = norm1(a.value), second = norm1(b.value);
    vec underflow = pick(is(vmin(first, second), 0), 0, UNDERFLOW_ERROR);
    return rounded(x_mul(a.value, b.value), vfma(first, b.error, vfma(second, a.error, underflow)));
}

/* A result with no error is kept, even if it is infinite or NaN. */
INLINE mask is_trusted(const batch *b, estimate a) {
    return is_finite(a.error) & ~less(b->tolerance * DOUBLE_EPS * norm1(a.value), a.error);
}

/* An estimate as it lies in a column. */
typedef struct {
    vec words[PARTS][WORDS], error;
} slot;

INLINE num num_in(const vec *words) { return EXTENDED ? pair(words[0], words[WORDS - 1]) : rough(words[0]); }
INLINE void clear(const batch *b, slot *column) { memset(column, 0, b->n / LANES * sizeof *column); }

INLINE estimate held(const slot *s) {
    return with_error((xnum){num_in(s->words[0]), IS_REAL ? number(0) : num_in(s->words[PARTS - 1])},
                      s->error);
}

INLINE void hold(slot *s, estimate e) {
    vec *re = s->words[0], *im = s->words[PARTS - 1];
    im[WORDS - 1] = e.value.im.lo, im[0] = e.value.im.hi; /* first, as a real slot has no room for them */
    re[WORDS - 1] = e.value.re.lo, re[0] = e.value.re.hi, s->error = e.error;
}

INLINE void add_where(mask m, slot *sum, estimate term, double sign) {
    hold(sum, e_choose(m, e_add(held(sum), e_signed(term, splat(sign))), held(sum)));
}

/* Vector v of an array. */
INLINE xnum load_vector(format_id format, const void *array, size_t v) {
    const double *in = (const double *)((const char *)array + v * LANES * element_size(format, PARTS));
    vec a, b, c, d;
    if (format != FORMAT_DOUBLE_DOUBLE)
        return load_native(format, PARTS, in, &a, &b), (xnum){exact(a), exact(b)};
    gather_double_pairs(in, 2 * PARTS, IN_ORDER, &a, &b);
    if (IS_REAL) return (xnum){pair(a, b), carried(number(0))};
    gather_double_pairs(in + 2, 4, IN_ORDER, &c, &d);
    return (xnum){pair(a, c), pair(b, d)};
}

INLINE void store_vector(format_id format, void *array, size_t v, xnum z) {
    double *out = (double *)((char *)array + v * LANES * element_size(format, PARTS));
    const bool in_pairs = format == FORMAT_DOUBLE_DOUBLE;
    if (!in_pairs) store_native(format, PARTS, out, value(z.re), value(z.im));
    if (in_pairs) scatter_double_pairs(out, 2 * PARTS, IN_ORDER, z.re.hi, IS_REAL ? z.re.lo : z.im.hi);
    if (in_pairs && !IS_REAL) scatter_double_pairs(out + 2, 4, IN_ORDER, z.re.lo, z.im.lo);
}

/* As in the engine, the work is done on conjugates where the first argument is below the axis. */
INLINE vec side_at(const batch *b, size_t v) { return load_vector(BATCH_FORMAT, b->x[0], v).im.hi; }
INLINE xnum argument_at(const batch *b, int k, size_t v) {
    return x_on_side(load_vector(BATCH_FORMAT, b->x[k], v), side_at(b, v));
}

/* The largest imaginary part of an argument. */
KERNEL vec height_at(const batch *b, size_t v) {
    return vmax(vabs(side_at(b, v)),
                vmax(vabs(argument_at(b, 1, v).im.hi), vabs(argument_at(b, 2, v).im.hi)));
}

/* In two tight words, even in SINGLE. Outside EXTENDED, b has one word. */
INLINE num plus_closely(num a, num b) {
    num sum = two_sum(a.hi, b.hi);
    return EXTENDED ? add_closely(a, b) : two_sum(sum.hi, sum.lo + a.lo);
}

/* A sum of the arguments, in two words, so that its distance from a pole survives. */
KERNEL xnum form_at(const batch *b, const linear_form *f, size_t v) {
    xnum w = x_carried(x_real(number(f->constant)));
    bool is_empty = f->constant == 0;
    UNROLL_TERMS for (int k = 0; k < MAX_ARGUMENTS; k++) {
        if (f->slope[k] == 0) continue;
        xnum x = x_carried(x_times(argument_at(b, k, v), splat(f->slope[k])));
        if (!is_empty) x = (xnum){plus_closely(w.re, x.re), IS_REAL ? w.im : plus_closely(w.im, x.im)};
        w = x, is_empty = false;
    }
    return w;
}
