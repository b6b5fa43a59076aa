/* The inner loops of the ufuncs. They hand NumPy's arrays to the engine as they are. */
#pragma once

#include "numpy/extension.h"

#include "mixed/mixed.h"

/* NumPy's long double need not be this compiler's: on Windows it is a double, while MinGW's is wider. */
#if NPY_SIZEOF_LONGDOUBLE == 8
#define FORMAT_NUMPY_LONG_DOUBLE FORMAT_DOUBLE
#else
#define FORMAT_NUMPY_LONG_DOUBLE FORMAT_LONG_DOUBLE
_Static_assert(NPY_SIZEOF_LONGDOUBLE == sizeof(long double), "NumPy has another long double than the loops");
#endif
_Static_assert(NPY_SIZEOF_COMPLEX_LONGDOUBLE == 2 * NPY_SIZEOF_LONGDOUBLE, "a complex number is two parts");

/* Below this many elements, other threads would gain less than it costs to let them run. */
enum { FEW_ELEMENTS = 500 };

/* For a floating-point type from float32 on, or an integer of 64 bits. */
static inline storage_id storage_of_type(int type) {
    if (PyTypeNum_ISINTEGER(type)) return PyTypeNum_ISSIGNED(type) ? STORED_INT64 : STORED_UINT64;
    if (type == NPY_FLOAT || type == NPY_CFLOAT) return STORED_FLOAT;
    return type == NPY_DOUBLE || type == NPY_CDOUBLE ? STORED_DOUBLE : stored_as(FORMAT_NUMPY_LONG_DOUBLE);
}

/* What a loop evaluates. */
typedef struct {
    function_id function;
    format_id format;
    signature_id signature;
    int parts;
    storage_id stored[MAX_ARGUMENTS];
    bool truncated[MAX_ARGUMENTS]; /* it is a Python integer that has lost its last bits */
} task;

enum { MAX_LOOPS = 6, MAX_OPERANDS = MAX_ARGUMENTS + 1 }; /* as many as a function of pairs has */

/* All that a ufunc borrows, which is therefore never freed. */
typedef struct {
    task tasks[MAX_LOOPS]; /* the first is for float64, and the last is complex if any is */
    void *data[MAX_LOOPS];
    PyUFuncGenericFunction loops[MAX_LOOPS];
    char types[MAX_LOOPS * MAX_OPERANDS];
    int count;
    bool has_quad_loops;
    char docstring[];
} loop_table;

static inline loop_table *table_of(PyObject *ufunc) { return ((PyUFuncObject *)ufunc)->data[0]; }

/* The call that an inner loop is asked for, with any order as int64. What it lacks is never read. */
INLINE call call_of(const task *t, char *const *arrays, npy_intp n, const npy_intp *strides) {
    const int first = t->signature == ORDERED, last = first + argument_count(t->signature),
              third = last > 2 ? 2 : 0;
    const operand z = {arrays[first], strides[first]}, a = {arrays[1], strides[1]},
                  b = {arrays[third], strides[third]};
    return (call){t->function,       t->format,    {z, a, b},     {arrays[0], strides[0]},
                  sizeof(npy_int64), arrays[last], strides[last], (size_t)n};
}

/* Each takes a task as its data. */
void plain_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);
void pair_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);

/* The same as pair_loop, but false if an integer's sum with the other word had to be rounded, to its harm. */
bool evaluate_sums(const task *t, char *const *arrays, npy_intp n, const npy_intp *strides);
