/* A derivative at any arguments, one element at a time. */
#pragma once

#include "gradients/formula.h"

/* No argument may be NaN, and the total order must be within DEPTH. The result is NaN where so much cancels
 * that it could be outside the documented bound. */
plain barnesg_internal_careful_derivative(const derivative *d, const argument_words *given);
