/* Evaluates a function that is known only at run time. Whatever calls this carries the whole library. */
#pragma once

#include "api/run.h"
#include "engine/environment.h"

void barnesg_internal_evaluate(const call *c);

/* One of its plans, which all tell its signature and parts. */
const plan *barnesg_internal_plan_of(function_id function);
