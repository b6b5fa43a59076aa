/* ln Gamma and ln G, and the functions that are read off them. */
#pragma once

#include "kernels/logarithms/exponential.h"
#include "kernels/logarithms/logbarnesg.h"
#include "kernels/logarithms/loggamma.h"

typedef point input;
