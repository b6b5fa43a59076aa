/* A derivative at any arguments, one element at a time. */
#pragma once

#include "gradients/formula.h"

/* No argument is NaN, and the total order is within DEPTH. */
plain barnesg_internal_careful_derivative(const derivative *d, const plain x[MAX_ARGUMENTS]);
