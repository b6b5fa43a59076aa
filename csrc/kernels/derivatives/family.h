/* psi, its derivatives and its difference, and G'/G. */
#pragma once

#include "kernels/derivatives/digamma.h"
#include "kernels/derivatives/digamma_diff.h"
#include "kernels/derivatives/polygamma.h"
