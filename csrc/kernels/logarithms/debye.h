/* The core of the dilogarithm: Li2(z) = D(-ln(1 - z)), where the Debye function is
 *     D(w) = w - w^2/4 + w^3 (1/36 - w^2/3600 + ...)          (Kuznetsov, Appendix A).
 * `tail` is the series in brackets, cut to suit the largest |w|. */
#pragma once

#include "arith/polynomial.h"

KERNEL num debye(series tail, num w) {
    num u = coarse(w), square = mul(u, u);
    return mul_add(square, mul_add(u, polynomial(tail, square), coarse(number(-0.25))), w);
}

KERNEL cnum c_debye(series tail, cnum w) {
    cnum u = c_coarse(w), square = c_square(u);
    return c_mul_add(square, c_mul_add_real(u, c_polynomial(tail, square), coarse(number(-0.25))), w);
}
