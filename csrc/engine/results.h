/* Moves one vector's worth of results from a kernel to memory, or to a finisher. */
#pragma once

#include "arith/rounding.h"
#include "engine/flags.h"
#include "kernels/result.h"

/* Rounding is long in EXTENDED, so all the passes share it. */
ROUTINE void store_extended(signature_id signature, work *w, size_t i, const loaded *l, const result *r) {
    const shape s = {.signature = signature};
    vec exponent = blend(is_finite(r->exponent), r->exponent, splat(0));
    num re = r->value.re, im = r->value.im;
    const wide f[] = {{re.hi, re.lo, r->tail, exponent + exponent_in(re)},
                      {im.hi, im.lo, .exponent = exponent + exponent_in(im) + l->im_exponent}};
    bool in_order = is_in_order(s, w, i);
    unsigned infinite = scatter_any(w->format, PARTS, w->out + in_order * i * size_of(w),
                                    in_order ? IN_ORDER : places_from(s, w, i), f, &l->side);
    outcome o = {mask_bits(is_nan(re.hi)), infinite & 0xff, infinite >> 8, mask_bits(r->singular),
                 mask_bits(r->retry)};
    if (o.nan | infinite | o.retry) record(signature, w, i, o);
}

/* The same for what SINGLE and DOUBLE have stored, where that is out of range or void. */
ROUTINE void record_stored(signature_id signature, work *w, size_t i, const vec f[2], unsigned singular,
                           unsigned retry) {
    const double limit = overflow_limit(format_of(w));
    record(signature, w, i,
           (outcome){mask_bits(is_nan(f[0])), mask_bits(at_least(vabs(f[0]), limit)),
                     IS_REAL ? 0 : mask_bits(at_least(vabs(f[1]), limit)), singular, retry});
}

/* A result of SINGLE or DOUBLE in one word a part, on the side of the axis where its argument was. */
typedef struct {
    vec re, im;
    mask singular, retry;
} deliverable;

INLINE deliverable deliverable_from(const loaded *l, result r) {
    vec re = value(r.value.re), im = IS_REAL ? splat(0) : flip_sign(value(r.value.im), l->side);
    if (SINGLE && IS_REAL && FAMILY_ROUNDS_FLOATS) r.retry |= may_round_wrongly(re);
    return (deliverable){re, im, r.singular, r.retry};
}

/* It calls for no flag and no retry. */
INLINE mask is_settled(deliverable f) {
    const double limit = overflow_limit(SINGLE ? FORMAT_FLOAT : FORMAT_DOUBLE);
    return below(IS_REAL ? vabs(f.re) : vabs(f.re) + vabs(f.im), limit) & ~f.retry;
}

INLINE void store_result(shape s, const work *fixed, work *w, size_t i, const loaded *l, result r) {
    if (EXTENDED) {
        store_extended(s.signature, w, i, l, &r);
        return;
    }

    const format_id format = format_of(w);
    const deliverable f = deliverable_from(l, r);
    is_in_order(s, fixed, i)
        ? store_native(format, PARTS, fixed->out + i * size_of(w), f.re, f.im)
        : scatter_native(format, PARTS, fixed->out, places_from(s, fixed, i), f.re, f.im);
    if (__builtin_expect(all(is_settled(f)), 1)) return;
    if (w->flags & FE_OVERFLOW && !any(f.retry | f.singular | is_nan(f.re))) return; /* nothing new */
    record_stored(s.signature, w, i, (vec[]){f.re, f.im}, mask_bits(f.singular), mask_bits(f.retry));
}

/* A result in plain words, as it waits in the scratch for a finisher. */
typedef struct {
    vec re[2], im[2], exponent;
    mask singular, retry;
} unrounded;

_Static_assert(sizeof(unrounded) <= LANES * UNROUNDED_BYTES, "the driver provides the room");

INLINE unrounded *waiting(const work *w, size_t i) {
    return (unrounded *)((char *)w->scratch + (i - w->start) * (sizeof(unrounded) / LANES));
}

INLINE void put_words(vec words[2], num a) {
    words[0] = a.hi;
    if (!SINGLE) words[1] = has_lo(a) ? a.lo : splat(0);
}

INLINE num get_words(const vec words[2]) { return SINGLE ? rough(words[0]) : pair(words[0], words[1]); }

INLINE void put_unrounded(unrounded *u, result r) {
    put_words(u->re, r.value.re);
    if (!IS_REAL) put_words(u->im, r.value.im);
    if (EXTENDED) u->exponent = r.exponent;
    u->singular = r.singular, u->retry = r.retry;
}

INLINE result get_unrounded(const unrounded *u) {
    cnum f = {get_words(u->re), IS_REAL ? number(0) : get_words(u->im)};
    return (result){f, EXTENDED ? u->exponent : splat(0), u->singular, u->retry, splat(0)};
}

/* One real argument waits in the place of the imaginary part, which spares the finisher gathering it. */
INLINE bool argument_waits(shape s) { return IS_REAL && !EXTENDED && s.signature == UNARY; }

/* Stores a kernel's result, or keeps it for the finisher. */
INLINE void deliver(shape s, const work *fixed, work *w, size_t i, const loaded *l, result r) {
    if (!s.has_finisher || !fixed->exponentiated) {
        store_result(s, fixed, w, i, l, r);
        return;
    }
    put_unrounded(waiting(fixed, i), r);
    if (argument_waits(s)) waiting(fixed, i)->im[0] = l->in.z.re.hi;
}

/* What a finisher made of a logarithm, with what the kernel said of that. */
INLINE result inherit(result logarithm, result f) {
    return singular_where(logarithm.singular, retry_where(logarithm.retry, f));
}
