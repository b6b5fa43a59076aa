/* Which derivative is meant. */
#pragma once

#include "engine/identifiers.h"

/* How many times to differentiate in each of a call's arguments. The order of an ORDERED function is none of
 * them, and a place past the last argument holds 0. */
typedef struct {
    int in[MAX_ARGUMENTS];
} derivative_orders;

static inline int total_of(derivative_orders orders) { return orders.in[0] + orders.in[1] + orders.in[2]; }
