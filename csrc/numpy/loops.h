/* The inner loops of the ufuncs. They hand NumPy's arrays to the engine as they are. */
#pragma once

#include "numpy/api.h"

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

/* Each takes a task as its data. The plain one serves any signature, with an order as int64. */
void plain_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);
void pair_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);

/* The same as pair_loop, but false if an integer's sum with the other word had to be rounded, to its harm. */
bool evaluate_sums(const task *t, char *const *arrays, npy_intp n, const npy_intp *strides);
