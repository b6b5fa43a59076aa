/* Calls whose arguments are stored otherwise than their results, as integers are. No argument is rounded: an
 * element is evaluated in the call's format if that holds it, and otherwise in the first wider one that does.
 */
#pragma once

#include "api/evaluate.h"
#include "gradients/gradients.h"
#include "mixed/storage.h"

/* As barnesg_internal_evaluate, given the storage of each argument. With an order, it must be AS_CALLED. */
void barnesg_internal_evaluate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS]);

/* Likewise for barnesg_internal_differentiate. No argument may be stored in 16 bytes a part. */
bool barnesg_internal_differentiate_mixed(const call *c, const storage_id stored[MAX_ARGUMENTS],
                                          derivative_orders orders);

/* Converts one number, and tells whether that was exact. */
bool barnesg_internal_is_held(storage_id storage, format_id format, int parts, const void *from, void *to);
