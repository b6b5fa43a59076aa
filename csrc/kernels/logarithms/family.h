/* ln Gamma and ln G, the functions that are read off them, and the dilogarithm that reflects ln G. */
#pragma once

#include "kernels/logarithms/dilog.h"
#include "kernels/logarithms/exponential.h"
#include "kernels/logarithms/factorial.h"
#include "kernels/logarithms/logbarnesg.h"
#include "kernels/logarithms/loggamma.h"
