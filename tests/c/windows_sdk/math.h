/* A stand-in for the math.h of Windows SDK 10.0.26100. There NAN is a call, so it cannot initialise a static.
 */
#pragma once
#pragma GCC system_header

#include_next <math.h>

static inline float stand_in_nan(void) { return __builtin_nanf(""); }
#undef NAN
#define NAN (stand_in_nan())
