/* Every derivative of the functions: the private entry behind barnesg.jax and barnesg.torch. */
#pragma once

#include "engine/call.h"
#include "gradients/formulas/formula.h"

/* Evaluates this derivative of the call's function, in floats, doubles or pairs, real or complex. With
 * all orders 0 that is the function itself. The results may not overlap the arguments. It raises no
 * floating-point flag, allocates nothing and may run in any thread. It gives false, and writes nothing, if
 * the function has no derivatives or an order is negative. Past polygamma's last order the result is NaN. */
bool barnesg_internal_differentiate(const call *c, const derivative_orders *orders);
