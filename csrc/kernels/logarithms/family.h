/* ln Gamma and ln G, and the functions that are read off them. */
#pragma once

#include "kernels/logarithms/exponential.h"
#include "kernels/logarithms/logbarnesg.h"
#include "kernels/logarithms/loggamma.h"

#define is_usual is_usual_point
#define TAKES_POINTS
#define CORRECTLY_ROUNDS_FLOATS
