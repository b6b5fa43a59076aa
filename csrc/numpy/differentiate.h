/* The derivatives on NumPy arrays, for barnesg.torch and for the callback of barnesg.jax. */
#pragma once

#include "numpy/api.h"

/* _differentiate(name, orders, *arrays), with an order and an array for each input of the ufunc. The last
 * array has the result's dtype. So if the last of several arguments is an integer, one more must follow.
 * A capsule with torch_parallel_for may come last, for a long call to be split. */
PyObject *differentiate(PyObject *module, PyObject *const *given, Py_ssize_t count);
