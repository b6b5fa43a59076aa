/* The loops for numpy-quaddtype. */
#pragma once

#include "numpy/table.h"

bool is_quad(const PyArray_DTypeMeta *dtype);

/* Does nothing if the ufunc has the loop. Gives -1, with an exception set, if it fails. */
int add_quad_loop(PyObject *ufunc, PyArray_DTypeMeta *quad);
