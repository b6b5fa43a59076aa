/* Calls whose arguments are stored otherwise than their results, as integers are. No argument is rounded: an
 * element is evaluated in the call's format if that holds it, or else in the first wider one that does. */
#pragma once

#include "api/evaluate.h"
#include "gradients/gradients.h"

/* As barnesg_internal_evaluate, given the storage of each argument. With an order, it must be AS_CALLED. */
void barnesg_internal_evaluate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS]);

/* Likewise for barnesg_internal_differentiate. No argument may be stored in 16 bytes a part. */
bool barnesg_internal_differentiate_mixed(const call *c, const storage_id *stored,
                                          const derivative_orders *orders);

/* Up to BLOCK numbers side by side in this format, until the thread's next call. NULL if one is rounded. */
const char *barnesg_internal_exactly_in(format_id format, storage_id from, int parts, operand in, size_t n);
