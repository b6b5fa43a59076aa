/* Chooses a ufunc's loop for the dtypes of a call. */
#pragma once

#include "numpy/api.h"

/* Adds the promoter, and the loops for mixed dtypes. Gives -1, with an exception set, if it fails. */
int add_promotion(PyObject *ufunc);
