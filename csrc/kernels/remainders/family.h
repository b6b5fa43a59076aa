/* What Stirling's leading terms leave of real ln Gamma and psi, and of the Poisson log-probability. */
#pragma once

#include "kernels/remainders/poisson.h"
#include "kernels/remainders/stirling.h"
