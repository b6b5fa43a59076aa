/* Python's and NumPy's headers. The one file that imports NumPy's API defines IMPORTS_NUMPY first. */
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
