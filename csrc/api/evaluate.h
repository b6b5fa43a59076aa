/* Evaluation of any function in any format, from the caller's floating-point environment and back. These
 * symbols are internal. */
#pragma once

#include <float.h>

#include "api/dispatch.h"
#include "api/environment.h"
#include "engine/one_lane.h"

#if LDBL_MANT_DIG == 53
#define FORMAT_LONG_DOUBLE FORMAT_DOUBLE
#elif LDBL_MANT_DIG == 64
#define FORMAT_LONG_DOUBLE FORMAT_X87
#elif LDBL_MANT_DIG == 113
#define FORMAT_LONG_DOUBLE FORMAT_QUAD
#else
#error "long double must be binary64, x87 extended or binary128"
#endif
_Static_assert(LDBL_MANT_DIG == 53 || sizeof(long double) == 16, "a wide long double must take 16 bytes");

void barnesg_internal_evaluate(const call *c);

/* The same for one element. `out` must not be an argument. */
INLINE void evaluate_one(function_id function, format_id format, const void *const in[MAX_ARGUMENTS],
                         int order, void *out) {
    const plan *p = find_plan(current_target()->scalar, function, format);
    if (p->lanes > 1) {
        barnesg_internal_evaluate(&(call){function,
                                          format,
                                          {{in[0], 0}, {in[1], 0}, {in[2], 0}},
                                          {&order, 0},
                                          sizeof order,
                                          out,
                                          (ptrdiff_t)element_size(format, p->parts),
                                          1});
        return;
    }
    environment saved = enter_default_environment();
    int flags = drive_one(p, format, in, order, out);
    restore_environment(saved);
    if (flags) raise_flags(flags);
}
