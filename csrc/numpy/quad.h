/* The dtype of numpy-quaddtype, which holds binary128 or, with its other backend, long double. */
#pragma once

#include "numpy/loops.h"

bool is_quad(const PyArray_DTypeMeta *dtype);

/* As storage_of_type, or -1 with an exception set. For a quad dtype it needs the GIL. */
int storage_of_dtype(PyArray_Descr *descriptor);

PyArrayMethod_ResolveDescriptors *quad_resolver(int inputs);
