/* How the derivatives call the array kernels. */
#pragma once

#include "api/evaluate.h"
#include "gradients/formula.h"

#define REAL_OR_COMPLEX(parts, name) ((parts) == REAL ? FUNCTION_##name : FUNCTION_c##name)

/* Evaluates the kth derivative of ln Gamma or ln G in place of the call's own function. For ln Gamma k may be
 * up to DEPTH, and for ln G up to 1. A real logarithm is that of the modulus. */
static inline void evaluate_logarithm(call c, int parts, logarithm of, int k) {
    int32_t order = k - 1;
    if (of == LOG_BARNES) {
        c.function = k               ? REAL_OR_COMPLEX(parts, dlogbarnesg)
                     : parts == REAL ? FUNCTION_barnesgln
                                     : FUNCTION_clogbarnesg;
    } else if (k == 0) {
        c.function = parts == REAL ? FUNCTION_gammaln : FUNCTION_cloggamma;
    } else {
        c.function = k == 1 ? REAL_OR_COMPLEX(parts, digamma) : REAL_OR_COMPLEX(parts, polygamma);
    }
    c.order = (operand){&order, 0}, c.order_size = sizeof order;
    barnesg_internal_evaluate(&c);
}

/* An element of FORMAT_DOUBLE_DOUBLE, real or complex. */
typedef struct {
    double words[4];
} pairs;

static inline pairs pairs_of(int parts, plain hi, plain lo) {
    return parts == REAL ? (pairs){{hi.re, lo.re}} : (pairs){{hi.re, hi.im, lo.re, lo.im}};
}

/* The high words for 0, and the low ones for 1. */
static inline plain words_of(int parts, const pairs *p, int which) {
    return parts == REAL ? (plain){p->words[which], 0}
                         : (plain){p->words[2 * which], p->words[2 * which + 1]};
}

/* A call on arrays of one type, which has yet to be given its function. */
#define CALL_ON(format_id, in, results, count)                                                               \
    ((call){.format = format_id,                                                                             \
            .arguments = {{in, sizeof *(in)}},                                                               \
            .out = results,                                                                                  \
            .out_stride = sizeof *(results),                                                                 \
            .n = count})
