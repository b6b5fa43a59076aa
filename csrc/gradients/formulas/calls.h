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

/* For floats, doubles and pairs. A real element's words go to every other place. */
INLINE element read_element(const void *from, format_id format, int parts) {
    double words[4] = {0};
    for (int i = 0; i < parts * (format == FORMAT_DOUBLE_DOUBLE ? 2 : 1); i++)
        words[i * (3 - parts)] =
            format == FORMAT_FLOAT ? ((const float *)from)[i] : ((const double *)from)[i];
    return (element){{words[0], words[1]}, {words[2], words[3]}};
}

INLINE void write_element(void *to, format_id format, int parts, element z) {
    const double words[4] = {z.hi.re, z.hi.im, z.lo.re, z.lo.im};
    for (int i = 0; i < parts * (format == FORMAT_DOUBLE_DOUBLE ? 2 : 1); i++)
        if (format == FORMAT_FLOAT)
            ((float *)to)[i] = (float)words[i * (3 - parts)];
        else
            ((double *)to)[i] = words[i * (3 - parts)];
}

/* Gives each element to one way after another, until one can vouch for its result. */
void barnesg_internal_attempt(const call *c, const derivative *d);

/* The last way, for any finite arguments and orders within DEPTH. It is NaN where it cannot keep the bound.
 */
plain barnesg_internal_careful_derivative(const derivative *d, const element x[MAX_ARGUMENTS]);
