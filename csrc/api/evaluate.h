/* Evaluation of any function in any format, from the caller's floating-point environment and back. These
 * symbols are internal. */
#pragma once

#include "api/dispatch.h"
#include "api/environment.h"

void barnesg_internal_evaluate(const call *c);

/* The same for one element. `out` must not be an argument. */
static inline void evaluate_one(function_id function, format_id format, const void *const in[MAX_ARGUMENTS],
                                int order, void *out) {
    const plan *p = current_target()->scalar[function][precision_of(format)];
    environment saved = enter_default_environment();
    int flags = drive_one(p, format, in, order, out);
    restore_environment(saved);
    if (flags) feraiseexcept(flags);
}
