/* Moves one vector's worth of elements between memory and a family's kernels.
 *
 * Arguments are conjugated together where the first has a negative imaginary part, and the result is
 * conjugated back. That makes the symmetry exact, and leaves the kernels half the plane. */
#pragma once

#include "arith/rounding.h"
#include "engine/flags.h"
#include "formats/any.h"
#include "formats/scaling.h"
#include "formats/unscaled.h"

/* What a pass knows of its function at compile time. */
typedef struct {
    int parts;
    signature_id signature;
    branch_cut cut;
} shape;

/* SINGLE and DOUBLE serve one format each. */
INLINE format_id format_of(const work *w) {
    return SINGLE ? FORMAT_FLOAT : DOUBLE ? FORMAT_DOUBLE : w->format;
}

INLINE const char *argument_at(shape s, const work *w, int k, size_t i) {
    return w->in[k] +
           i * (argument_count(s.signature) == 1 ? element_size(format_of(w), s.parts) : w->step[k]);
}

INLINE char *result_at(shape s, const work *w, size_t i) {
    return w->out + i * element_size(format_of(w), s.parts);
}

INLINE void load_argument(shape s, const work *w, int k, size_t i, wide z[2]) {
#if EXTENDED
    load_any(w->format, s.parts, argument_at(s, w, k, i), z);
#else
    vec x, y;
    load_native(format_of(w), s.parts, argument_at(s, w, k, i), &x, &y);
    z[0] = widen(x), z[1] = widen(y);
#endif
}

/* A family's header may define:
 *   TAKES_POINTS             its kernels take a `point`, scaled if need be, and not `arguments`
 *   CORRECTLY_ROUNDS_FLOATS  its real SINGLE results are accurate enough for `may_round_wrongly`
 *   ESTIMATES_EFFORT         its region tests share the work of EFFORT_<name>(arguments), as `effort`
 *   KEEPS_MEMO               it defines struct memo, which `arguments` explains */
#ifdef TAKES_POINTS
typedef point input;

INLINE void set_argument(shape s, const work *w, int k, const wide z[2], vec side, input *p,
                         vec *im_exponent) {
    (void)k, (void)side;
    if (EXTENDED) {
        to_point(s.parts, s.cut, z, p, im_exponent);
    } else {
        *p = plain_point((cnum){exact(z[0].hi), exact(vabs(z[1].hi))}, s.parts == REAL);
    }
    p->sign_apart = w->unrounded != NULL;
}
#else
typedef arguments input;

INLINE void set_argument(shape s, const work *w, int k, const wide z[2], vec side, input *in,
                         vec *im_exponent) {
    (void)im_exponent;
    in->order = s.signature == ORDERED ? w->order : 0;
    to_argument(s.parts, z, side, in->value + k, in->tail + k);
}
#endif

/* The kernels' input, and what is needed to deliver their result. */
typedef struct {
    input kernel;
    vec im_exponent; /* see to_point */
    vec side;        /* has the sign of the first imaginary part */
    mask nan, finite;
} loaded;

INLINE void load_elements(shape s, const work *w, size_t i, loaded *l) {
    l->nan = no_lanes(), l->finite = all_lanes(), l->im_exponent = splat(0);
    UNROLL_TERMS for (int k = 0; k < argument_count(s.signature); k++) {
        wide z[2];
        load_argument(s, w, k, i, z);
        if (k == 0) l->side = z[1].hi;
        UNROLL for (int part = 0; part < s.parts; part++) {
            l->nan |= is_nan(z[part].hi), l->finite &= is_finite(z[part].hi);
        }
        set_argument(s, w, k, z, l->side, &l->kernel, &l->im_exponent);
    }
}

#ifdef ESTIMATES_EFFORT
#define LOAD_FOR_TESTS(name, w, i, l)                                                                        \
    (load_input(name##_shape, w, i, &(l)), (l).kernel.effort = EFFORT_##name((l).kernel))
#else
#define LOAD_FOR_TESTS(name, w, i, l) load_input(name##_shape, w, i, &(l))
#endif

#if EXTENDED

/* Decoding and rounding are long, so all the passes share them. */
static __attribute__((noinline)) void load_real(shape s, const work *w, size_t i, loaded *l) {
    load_elements((shape){REAL, s.signature, s.cut}, w, i, l);
}

static __attribute__((noinline)) void load_complex(shape s, const work *w, size_t i, loaded *l) {
    load_elements((shape){COMPLEX, s.signature, s.cut}, w, i, l);
}

INLINE void load_input(shape s, const work *w, size_t i, loaded *l) {
    s.parts == REAL ? load_real(s, w, i, l) : load_complex(s, w, i, l);
#ifdef TAKES_POINTS
    l->kernel.real = s.parts == REAL; /* so that the compiler knows it again */
#endif
}

static __attribute__((noinline)) void deliver(int parts, work *w, size_t i, const loaded *l,
                                              const result *r) {
    vec exponent = blend(is_finite(r->exponent), r->exponent, splat(0));
    encoded f[2];
    f[0] = encode_any(w->format, r->value.re, exponent + exponent_in(r->value.re), splat(1));
    f[1].infinite = no_lanes();
    if (parts == COMPLEX)
        f[1] =
            encode_any(w->format, r->value.im, exponent + exponent_in(r->value.im) + l->im_exponent, l->side);
    outcome o = {l->nan,      l->finite, is_nan(r->value.re.hi), f[0].infinite, f[1].infinite,
                 r->singular, r->retry};
    if (any(o.nan_out | o.infinite_re_out | o.infinite_im_out | o.retry)) record(w, i, o);
    store_any(w->format, parts, w->out + i * element_size(w->format, parts), f);
}

INLINE void store_result(shape s, const work *places, work *w, size_t i, const loaded *l, result r) {
    (void)places;
    deliver(s.parts, w, i, l, &r);
}

#else

#define load_input load_elements

/* `places` is a copy of *w that the compiler can keep in registers. */
INLINE void store_result(shape s, const work *places, work *w, size_t i, const loaded *l, result r) {
    const double limit = overflow_limit(format_of(w));
    vec re = value(r.value.re), im = s.parts == COMPLEX ? value(r.value.im) : splat(0);
#ifdef CORRECTLY_ROUNDS_FLOATS
    if (SINGLE && s.parts == REAL) r.retry |= may_round_wrongly(re);
#endif
    mask in_range = below(s.parts == COMPLEX ? vabs(re) + vabs(im) : vabs(re), limit);
    if (__builtin_expect(!all(in_range & ~r.retry), 0)) {
        loaded again; /* from memory, which spares the usual path the registers */
        load_elements(s, w, i, &again);
        record(w, i,
               (outcome){again.nan, again.finite, is_nan(re), at_least(vabs(re), limit),
                         at_least(vabs(im), limit), r.singular, r.retry});
    }
    store_native(format_of(w), s.parts, result_at(s, places, i), re, flip_sign(im, l->side));
}

#endif
