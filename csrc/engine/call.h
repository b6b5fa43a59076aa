/* A request to evaluate one function on arrays. */
#pragma once

#include "engine/identifiers.h"
#include "simd/common.h"

/* The stride is in bytes. It may be negative, or 0 to repeat one value. */
typedef struct {
    const void *data;
    ptrdiff_t stride;
} operand;

/* `out` may be an argument, or overlap one from behind: it is written only after the elements are read. */
typedef struct {
    function_id function; /* for api/evaluate.h, which finds the plans by it */
    format_id format;
    operand arguments[MAX_ARGUMENTS];
    operand order;     /* of an ORDERED function */
    size_t order_size; /* that of int32_t or of int64_t */
    void *out;
    ptrdiff_t out_stride;
    size_t n;
} call;

static inline const char *element_at(operand a, size_t i) {
    return (const char *)a.data + (ptrdiff_t)i * a.stride;
}

/* Inlined, so that the size is a constant. */
INLINE void copy_strided(size_t size, char *to, ptrdiff_t to_stride, const char *from, ptrdiff_t from_stride,
                         size_t n) {
    if (to_stride == (ptrdiff_t)size && from_stride == (ptrdiff_t)size) {
        memcpy(to, from, n * size);
        return;
    }
#pragma GCC unroll 4
    for (ptrdiff_t i = 0; i < (ptrdiff_t)n; i++) memcpy(to + i * to_stride, from + i * from_stride, size);
}

/* No function takes an order past ORDER_LIMIT, so all those are given as -1, like the negative ones. */
enum { ORDER_LIMIT = 31 };

static inline int order_at(const call *c, size_t i) {
    int32_t narrow;
    int64_t order;
    if (c->order_size == sizeof narrow) {
        memcpy(&narrow, element_at(c->order, i), sizeof narrow);
        order = narrow;
    } else {
        memcpy(&order, element_at(c->order, i), sizeof order);
    }
    return order < 0 || order > ORDER_LIMIT ? -1 : (int)order;
}
