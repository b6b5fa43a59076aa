/* The formulas for psi and for the slope G'/G that other kernels share. */
#pragma once

#include "arith/log.h"
#include "kernels/logarithms/pieces.h"

/* On the positive axis, for a tight x. "Small" is below POLE_TERM_BELOW, "far" is from PIECES_BELOW on, and
 * "middle" is between them. */
KERNEL num psi_axis_far(num x) { return add_ordered(real_log(x), polynomial(PSI_AXIS_FAR, inverse_of(x))); }
KERNEL num psi_axis_middle(num x) { return axis_middle(PSI_PIECES, x, splat(0)); }
KERNEL num slope_axis_middle(num x) { return axis_middle(SLOPE_PIECES, x, splat(0)); }

KERNEL num psi_axis_small(num x) { return sub(axis_small(PSI_PIECES, x), reciprocal(x)); }
KERNEL num slope_axis_small(num x) { return add(axis_small(SLOPE_PIECES, x), reciprocal(x)); }

KERNEL num slope_axis_far(num x) {
    return mul_add(add_ordered(x, number(-1)), log_minus(x, 1), polynomial(SLOPE_AXIS_FAR, inverse_of(x)));
}

/* ln z - r/2 - r^2 (1/12 - ...), given r = 1/z to one word or two (DLMF 5.11.2). */
KERNEL cnum psi_series(cnum z, cnum r) {
    cnum square = c_square(c_coarse(r));
    return c_mul_add(square, c_polynomial(PSI_SERIES, square), c_sub(c_log(z), c_times(r, splat(0.5))));
}
