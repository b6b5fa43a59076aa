/* Makes a ufunc of each function. */
#pragma once

#include "numpy/api.h"

/* Gives -1, with an exception set, if it fails. */
int add_ufuncs(PyObject *module);
