/* The fused multiply-add of code that is compiled for CPUs without one. libm's will not do: glibc's
 * emulation is very slow, and MinGW's is wrongly rounded. */
#pragma once

#include <stdbool.h>

/* a b + c, rounded once to nearest, for any input. It assumes that mode, and raises flags at random. */
__attribute__((const)) double barnesg_internal_fma(double a, double b, double c);

/* Set on an x86-64 CPU that turns out to have the instruction. That changes the speed, and no result. */
extern _Atomic bool barnesg_internal_has_fma;
