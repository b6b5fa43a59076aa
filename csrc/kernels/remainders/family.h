/* What Stirling's leading terms leave of ln Gamma and psi, and the Poisson log-probability, in which they
 * cancel. All are real. */
#pragma once

#include "kernels/remainders/poisson.h"
#include "kernels/remainders/stirling.h"
