/* What compiled JAX code calls on the CPU, as the custom call "barnesg_evaluate". A program saved by
 * jax.export holds such calls, so later releases must go on accepting them.
 *
 *     attributes   `function`, a ufunc's name, and `orders`: for each input, a derivative's order as int64
 *     operands     the inputs, each a scalar or of the result's shape, and of its dtype or an integer one
 *     result       one array of float32, float64, complex64 or complex128 */
#pragma once

#include "xla/interface.h"

/* NULL if it succeeds. */
xla_error *barnesg_internal_xla_handler(xla_call_frame *frame);
