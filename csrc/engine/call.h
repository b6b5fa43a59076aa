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

static inline char *result_at(const call *c, size_t i) {
    return (char *)c->out + (ptrdiff_t)i * c->out_stride;
}

/* Up to `length` elements of a call, from `start` on. */
static inline call part_of_call(const call *c, size_t start, size_t length) {
    call part = *c;
    part.n = c->n - start < length ? c->n - start : length, part.out = result_at(c, start);
    for (int k = 0; k < MAX_ARGUMENTS; k++)
        if (c->arguments[k].stride) part.arguments[k].data = element_at(c->arguments[k], start);
    if (c->order.stride) part.order.data = element_at(c->order, start);
    return part;
}

/* Inlined, so that the size is a constant. */
INLINE void copy_strided(size_t size, char *to, ptrdiff_t to_stride, operand from, size_t n) {
    if (to_stride == (ptrdiff_t)size && from.stride == (ptrdiff_t)size) {
        memcpy(to, from.data, n * size);
        return;
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) memcpy(to + (ptrdiff_t)i * to_stride, element_at(from, i), size);
}

/* The same for the size of any element. */
static inline void copy_elements(size_t size, char *to, ptrdiff_t to_stride, operand from, size_t n) {
    size == 4    ? copy_strided(4, to, to_stride, from, n)
    : size == 8  ? copy_strided(8, to, to_stride, from, n)
    : size == 16 ? copy_strided(16, to, to_stride, from, n)
                 : copy_strided(size, to, to_stride, from, n);
}

/* No function takes an order past ORDER_LIMIT, so all those are given as -1, like the negative ones. */
enum { ORDER_LIMIT = 31 };

static inline int order_at(const call *c, size_t i) {
    const char *at = element_at(c->order, i);
    int64_t order = c->order_size == sizeof(int32_t) ? READ_AS(int32_t, at) : READ_AS(int64_t, at);
    return order < 0 || order > ORDER_LIMIT ? -1 : (int)order;
}
