/* The inner loops of the ufuncs. They hand NumPy's arrays to the engine as they are. */
#pragma once

#include "numpy/api.h"

#include "api/evaluate.h"

/* NumPy's long double need not be this compiler's: on Windows it is a double, while MinGW's is wider. */
#if NPY_SIZEOF_LONGDOUBLE == 8
#define FORMAT_NUMPY_LONG_DOUBLE FORMAT_DOUBLE
#else
#define FORMAT_NUMPY_LONG_DOUBLE FORMAT_LONG_DOUBLE
_Static_assert(NPY_SIZEOF_LONGDOUBLE == sizeof(long double), "NumPy has another long double than the loops");
#endif
_Static_assert(NPY_SIZEOF_COMPLEX_LONGDOUBLE == 2 * NPY_SIZEOF_LONGDOUBLE, "a complex number is two parts");

/* What a loop evaluates. */
typedef struct {
    function_id function;
    format_id format;
    signature_id signature;
    int parts;
} task;

/* Each takes a task as its data. The plain one serves any signature, with an order as int64. */
void plain_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);
void pair_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data);
