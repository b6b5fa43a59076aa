/* What compiled JAX code calls on the CPU, as the custom call "barnesg_evaluate". A program saved by
 * jax.export holds such calls, so later releases must go on accepting them.
 *
 *   attributes  function: a ufunc's name. orders: for each of its inputs, how often to differentiate, as
 * int64. operands    the ufunc's inputs, each a scalar or of the result's shape. They have the result's
 * dtype, but for an integer order, which is int32 or int64. result      one array of float32, float64,
 * complex64 or complex128
 */
#pragma once

#include "xla/interface.h"

/* NULL if it succeeds. */
xla_error *barnesg_internal_xla_handler(xla_call_frame *frame);
