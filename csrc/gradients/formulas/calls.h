/* How the derivatives call the array kernels, and the entries of their own methods. */
#pragma once

#include "api/evaluate.h"
#include "gradients/formulas/formula.h"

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

/* A call in place on `count` elements, which has yet to be given its function. */
static inline call call_on(format_id format, int parts, void *elements, size_t count) {
    ptrdiff_t size = (ptrdiff_t)element_size(format, parts);
    return (call){
        .format = format, .arguments = {{elements, size}}, .out = elements, .out_stride = size, .n = count};
}

/* One argument or result, as hi + lo. A real one has imaginary parts of 0. */
typedef struct {
    double re, im;
} plain;

typedef struct {
    plain hi, lo;
} element;

/* A macro, because NAN is not a constant expression on every platform. */
#define UNDEFINED ((plain){NAN, NAN})

/* For floats, doubles and pairs. */
INLINE element read_element(const void *from, format_id format, int parts) {
    const float *f = from;
    const double *d = from;
    if (format == FORMAT_FLOAT) return (element){.hi = {f[0], parts == REAL ? 0 : f[1]}};
    const plain hi = {d[0], parts == REAL ? 0 : d[1]};
    return (element){hi,
                     format == FORMAT_DOUBLE ? (plain){0, 0} : (plain){d[parts], parts == REAL ? 0 : d[3]}};
}

/* A real element's imaginary parts are written first, and then overwritten. */
INLINE void write_element(void *to, format_id format, int parts, element z) {
    float *f = to;
    double *d = to;
    if (format == FORMAT_FLOAT) f[parts - 1] = (float)z.hi.im, f[0] = (float)z.hi.re;
    if (format != FORMAT_FLOAT) d[parts - 1] = z.hi.im, d[0] = z.hi.re;
    if (format == FORMAT_DOUBLE_DOUBLE) d[2 * parts - 1] = z.lo.im, d[parts] = z.lo.re;
}

/* Gives each element to one way after another, until one can vouch for its result. */
void barnesg_internal_attempt(const call *c, const derivative *d);

/* The last way, for any finite arguments and orders within DEPTH. It is NaN where it could miss the bound. */
plain barnesg_internal_careful_derivative(const derivative *d, const element x[MAX_ARGUMENTS]);
