/* psi, its derivatives, and G'/G. */
#pragma once

#include "kernels/derivatives/digamma.h"
#include "kernels/derivatives/polygamma.h"
