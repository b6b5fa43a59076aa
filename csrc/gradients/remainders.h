/* The derivatives of gammaln_remainder, digamma_remainder and poissonln, at any arguments. */
#pragma once

#include "gradients/formula.h"

/* The total order must be within DEPTH. */
void barnesg_internal_remainder_derivative(const derivative *d, const chunk *in, plain *out);
