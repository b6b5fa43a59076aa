#pragma once

#include "gradients/formulas/calls.h"

/* Gives each element to one way after another, until one can vouch for its result. */
void barnesg_internal_attempt(const call *c, const derivative *d);
