/* Every numerical entry point of barnesg.h, behind one signature.
 *
 * The arguments of one call lie side by side in a *row*, each in a slot of the size of an element. An order
 * is an int at the start of its slot.
 */
#pragma once

#include <float.h>
#include <stdbool.h>
#include <stddef.h>

#include "../../csrc/engine/functions.h"
#include "barnesg.h"

enum { PAIR_DIGITS = 2 * DBL_MANT_DIG, MOST_SLOTS = 3 };

typedef struct {
    const char *symbol, *function;
    int digits; /* in the significand: names the format */
    size_t parts, size, alignment, slots;
    bool ordered;
    void (*scalar)(const void *row, void *out);
    void (*array)(const void *const *in, const ptrdiff_t *steps, void *out, size_t n);
} entry;

#define REAL_ENTRIES(ROW, name, signature)                                                                   \
    ROW(name, f, float, 1, FLT_MANT_DIG, signature)                                                          \
    ROW(name, , double, 1, DBL_MANT_DIG, signature)                                                          \
    ROW(name, l, long double, 1, LDBL_MANT_DIG, signature)
#define COMPLEX_ENTRIES(ROW, name, signature)                                                                \
    ROW(name, f, barnesg_complexf, 2, FLT_MANT_DIG, signature)                                               \
    ROW(name, , barnesg_complex, 2, DBL_MANT_DIG, signature)                                                 \
    ROW(name, l, barnesg_complexl, 2, LDBL_MANT_DIG, signature)
#define REAL_PAIR_ENTRY(ROW, name) ROW(name, _dd, barnesg_dd, 1, PAIR_DIGITS, UNARY)
#define COMPLEX_PAIR_ENTRY(ROW, name) ROW(name, _dd, barnesg_complex_dd, 2, PAIR_DIGITS, UNARY)

#define UNARY_SHAPE 1, false
#define UNARY_SCALARS x[0]
#define UNARY_ARRAYS ((void)steps, in[0])
#define BINARY_SHAPE 2, false
#define BINARY_SCALARS x[0], x[1]
#define BINARY_ARRAYS in[0], steps[0], in[1], steps[1]
#define TERNARY_SHAPE 3, false
#define TERNARY_SCALARS BINARY_SCALARS, x[2]
#define TERNARY_ARRAYS BINARY_ARRAYS, in[2], steps[2]
#define ORDERED_SHAPE 2, true
#define ORDERED_SCALARS *(const int *)row, x[1]
#define ORDERED_ARRAYS BINARY_ARRAYS

#define DEFINE_CALLS(name, suffix, type, parts, digits, signature)                                           \
    static void scalar_##name##suffix(const void *row, void *out) {                                          \
        const type *x = row;                                                                                 \
        *(type *)out = barnesg_##name##suffix(signature##_SCALARS);                                          \
    }                                                                                                        \
    static void array_##name##suffix(const void *const *in, const ptrdiff_t *steps, void *out, size_t n) {   \
        barnesg_##name##suffix##_array(signature##_ARRAYS, out, n);                                          \
    }
#define DEFINE_FUNCTION(name, parts, signature) parts##_ENTRIES(DEFINE_CALLS, name, signature)
#define DEFINE_PAIRED(name, parts) parts##_PAIR_ENTRY(DEFINE_CALLS, name)
FUNCTIONS(DEFINE_FUNCTION)
PAIRED_FUNCTIONS(DEFINE_PAIRED)

#define DESCRIBE(name, suffix, type, parts, digits, signature)                                               \
    {"barnesg_" #name #suffix,                                                                               \
     #name,                                                                                                  \
     digits,                                                                                                 \
     parts,                                                                                                  \
     sizeof(type),                                                                                           \
     _Alignof(type),                                                                                         \
     signature##_SHAPE,                                                                                      \
     scalar_##name##suffix,                                                                                  \
     array_##name##suffix},
#define DESCRIBE_FUNCTION(name, parts, signature) parts##_ENTRIES(DESCRIBE, name, signature)
#define DESCRIBE_PAIRED(name, parts) parts##_PAIR_ENTRY(DESCRIBE, name)
static const entry entries[] = {FUNCTIONS(DESCRIBE_FUNCTION) PAIRED_FUNCTIONS(DESCRIBE_PAIRED)};

enum { ENTRIES = sizeof entries / sizeof *entries };

static inline size_t row_size(const entry *e) { return e->slots * e->size; }

static inline bool is_order(const entry *e, size_t slot) { return e->ordered && slot == 0; }

static inline size_t argument_size(const entry *e, size_t slot) {
    return is_order(e, slot) ? sizeof(int) : e->size;
}

/* Calls the array entry point on n rows, where they lie. */
static inline void call_on_rows(const entry *e, const char *rows, char *out, size_t n) {
    const void *in[MOST_SLOTS];
    ptrdiff_t steps[MOST_SLOTS];
    for (size_t k = 0; k < e->slots; k++) {
        in[k] = rows + k * e->size;
        steps[k] = (ptrdiff_t)(row_size(e) / argument_size(e, k));
    }
    e->array(in, steps, out, n);
}
