/* One float or double, real or complex, from its registers to its usual region and back.
 *
 * The loading, the regions and the rounding are those of a pass, but with no pointer or format left to run
 * time, so all that remains of them is the kernel. */
#pragma once

#include "engine/environment.h"
#include "engine/one_lane.h"
#include "engine/passes.h"

#if SINGLE && IS_REAL
#define SHORT_WAY_FIELD real_float
typedef float by_value;
#elif SINGLE
#define SHORT_WAY_FIELD complex_float
typedef barnesg_complexf by_value;
#elif IS_REAL
#define SHORT_WAY_FIELD real_double
typedef double by_value;
#else
#define SHORT_WAY_FIELD complex_double
typedef barnesg_complex by_value;
#endif

INLINE void pin(by_value *x) {
#if IS_REAL
    PIN(*x);
#else
    PIN(x->re);
    PIN(x->im);
#endif
}

/* The end of a call whose result is void or calls for a flag. It is apart to spare the usual end a frame. */
ROUTINE by_value conclude_slowly(by_value z, by_value a, by_value b, int order, vec re, vec im, bool singular,
                                 bool retry, const plan *rare, environment saved) {
    by_value out;
    workspace s;
    if (unusual_modes(saved)) set_default_modes(); /* a quiet call has not done so */
    open_workspace(&s, SINGLE ? FORMAT_FLOAT : FORMAT_DOUBLE, &out);
    s.w.in[0] = (char *)&z, s.w.in[1] = (char *)&a, s.w.in[2] = (char *)&b, s.w.order = order;
    store_native(s.w.format, PARTS, &out, re, im);
    retry ? run_in_workspace(rare, &s)
          : record_stored(rare->signature, &s.w, 0, (vec[]){re, im}, singular, 0);
    restore_environment(saved);
    raise_flags(s.w.flags);
    return out;
}

typedef struct {
    by_value z, a, b;
    int order;
    bool quiet;
    const plan *rare;
    environment saved;
    unsigned unusual;
    loaded l;
} scalar_call;

/* A function that the catalogue calls `quiet` meets no subnormal and raises no flag but inexact, if its real
 * arguments are in [2^-32, 2^32) and its result is finite. Then flushing may stay on, and there is nothing to
 * restore, which saves a quarter of the time or more. This tests the bits, as a comparison could trap. */
INLINE bool is_in_quiet_range(by_value x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, SINGLE ? sizeof(float) : sizeof(double));
    const uint64_t sign_and_exponent = bits >> ((SINGLE ? FLT_MANT_DIG : DBL_MANT_DIG) - 1);
    return sign_and_exponent - ((SINGLE ? FLT_MAX_EXP : DBL_MAX_EXP) - 1) + 32 < 64;
}

INLINE bool is_quiet(const scalar_call *c) {
    return c->quiet && !(c->unusual & ~FLUSH_MODES) && is_in_quiet_range(c->z) && is_in_quiet_range(c->a) &&
           is_in_quiet_range(c->b);
}

INLINE void pin_arguments(int count, scalar_call *c) {
    pin(&c->z);
    count > 1 ? pin(&c->a) : (void)(c->a = c->z); /* what is ignored need not hold a register */
    count > 2 ? pin(&c->b) : (void)(c->b = c->z);
}

INLINE void begin_scalar(shape s, scalar_call *c, bool exponentiated, char *memo) {
    c->saved = read_environment(), c->unusual = unusual_modes(c->saved);
    __asm__("" : "+r"(c->unusual)); /* or a test could reuse a byte of a register that waits for it */
    if (c->quiet) pin_arguments(argument_count(s.signature), c); /* or GCC would hold them as integers */
    if (__builtin_expect(c->unusual != 0, 0) && !is_quiet(c)) set_default_modes();
    pin_arguments(argument_count(s.signature), c);
    if (s.signature != ORDERED) c->order = 0;
    const work w = {.in = {(char *)&c->z, (char *)&c->a, (char *)&c->b},
                    .exponentiated = exponentiated,
                    .order = c->order,
                    .scratch = memo};
    load_inline(s, &w, 0, &c->l);
    memo[0] = 0;
}

INLINE by_value conclude(const scalar_call *c, result r) {
    const deliverable f = deliverable_from(&c->l, r);
    if (__builtin_expect(!all(is_settled(f)), 0)) {
        return conclude_slowly(c->z, c->a, c->b, c->order, f.re, f.im, any(f.singular), any(f.retry), c->rare,
                               c->saved);
    }
    by_value out;
    store_native(SINGLE ? FORMAT_FLOAT : FORMAT_DOUBLE, PARTS, &out, f.re, f.im);
    pin(&out);
    if (__builtin_expect(!is_quiet(c), 0)) restore_environment(c->saved);
    return out;
}

/* The regions share one copy of a finisher, and hand it their results in plain words as a pass does. */
#define FIND(k, list)                                                                                        \
    if (k < LENGTH(list) && any(ROW(list, k).test(&c.l.in))) {                                               \
        result r = ROW(list, k).kernel(&c.l.in);                                                             \
        if (!from_log) return conclude(&c, r);                                                               \
        put_unrounded(&logarithm, r);                                                                        \
    } else

#define DEFINE_SHORT_WAY(function, list, its_shape, finisher, quiet, rare_plan)                              \
    static by_value function(by_value z, by_value a, by_value b, int order) {                                \
        result (*from_log)(const arguments *in, result logarithm) = finisher;                                \
        scalar_call c = {z, a, b, order, quiet, .rare = rare_plan};                                          \
        BUFFER(MEMO_BYTES) memo;                                                                             \
        unrounded logarithm;                                                                                 \
        begin_scalar(its_shape, &c, from_log, memo.bytes);                                                   \
        EACH_REGION(FIND, list) return conclude(&c, retry_all());                                            \
        result r = get_unrounded(&logarithm);                                                                \
        return conclude(&c, inherit(r, from_log(&c.l.in, r)));                                               \
    }
