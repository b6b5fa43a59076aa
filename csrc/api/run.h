/* Runs a call on the plans that it is given, from the caller's floating-point environment and back.
 *
 * Nothing here names a function, so a program carries only the plans of the entry points that it calls. */
#pragma once

#include <float.h>

#include "api/dispatch.h"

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

/* The first plan of one function in one precision, on each path. */
typedef const plan *const plan_by_target[TARGET_COUNT];

typedef struct {
    const plan *const *scalar; /* for a few elements: most have one lane */
    const plan *const *vector;
} plan_choice;

/* A call of one element needs no `vector` plans. */
void barnesg_internal_run(plan_by_target scalar, plan_by_target vector, const call *c);
