/* Chooses a ufunc's loop for the dtypes of a call. */
#pragma once

#include "numpy/api.h"

/* Gives -1, with an exception set, if it fails. */
int add_promoter(PyObject *ufunc);
