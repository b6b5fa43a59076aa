/* The inner loops of the ufuncs, built on the C library's entry points. */
#pragma once

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL barnesg_internal_array_api
#define PY_UFUNC_UNIQUE_SYMBOL barnesg_internal_ufunc_api
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "engine/identifiers.h"

/* A function of the library on n contiguous elements. */
typedef void array_function(const void *in, void *out, size_t n);

/* Applies it to a ufunc's strided input and output. */
void apply_strided(array_function *function, size_t size, char *const *arrays, npy_intp n,
                   const npy_intp *strides);

#define DECLARE_LOOP(name)                                                                                   \
    void loop_##name(char **arrays, const npy_intp *n, const npy_intp *strides, void *unused);
#define DECLARE_LOOPS(name, ...) DECLARE_LOOP(name##f) DECLARE_LOOP(name) DECLARE_LOOP(name##l)
FUNCTIONS(DECLARE_LOOPS)
DECLARE_LOOP(loggamma_dd)
DECLARE_LOOP(cloggamma_dd)
DECLARE_LOOP(logbarnesg_dd)
DECLARE_LOOP(clogbarnesg_dd)

/* Gives the module's real functions a loop for the class of this numpy-quaddtype dtype. */
PyObject *add_quad_loops(PyObject *module, PyObject *descriptor);
