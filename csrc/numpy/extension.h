/* Python's and NumPy's headers, and the parts that the module is made from. The one file that imports NumPy's
 * API defines IMPORTS_NUMPY first. A part that fails sets an exception, and gives -1 or NULL. */
#pragma once

#ifndef IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#endif
#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL barnesg_internal_array_api
#define PY_UFUNC_UNIQUE_SYMBOL barnesg_internal_ufunc_api
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

int add_ufuncs(PyObject *module);
int add_promotion(PyObject *ufunc);
PyObject *differentiate(PyObject *module, PyObject *const *given, Py_ssize_t count);
PyArrayMethod_StridedLoop mixed_loop;
