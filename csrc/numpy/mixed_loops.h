/* The inner loop for integers and quad numbers, which learns from the dtypes how each argument is stored. */
#pragma once

#include "numpy/table.h"

/* It must be given the GIL if an argument is an object or the result is quad. */
PyArrayMethod_StridedLoop mixed_loop;
