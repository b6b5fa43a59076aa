#include "api/evaluate.h"

/* exports.c defines these, by precision. */
#define DECLARE(name, ...) extern const plan_choice barnesg_internal_plans_of_##name[PRECISIONS];
FUNCTIONS(DECLARE)

#define NAME(name, ...) barnesg_internal_plans_of_##name,
static const plan_choice *const PLANS_BY_FUNCTION[] = {FUNCTIONS(NAME)};

void barnesg_internal_evaluate(const call *c) {
    const plan_choice *choice = PLANS_BY_FUNCTION[c->function] + precision_of(c->format);
    barnesg_internal_run(choice->scalar, choice->vector, c);
}

const plan *barnesg_internal_plan_of(function_id function) { return PLANS_BY_FUNCTION[function]->scalar[0]; }
