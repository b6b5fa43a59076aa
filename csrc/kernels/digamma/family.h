/* psi, its derivatives and its difference, and G'/G. */
#pragma once

#include "kernels/digamma/digamma.h"
#include "kernels/digamma/digamma_diff.h"
#include "kernels/digamma/polygamma.h"
