/* What is left of ln Gamma and ln G after their elementary terms, by two-point Pade approximation.
 *
 * Kuznetsov (arXiv:2109.12061), Proposition 1, with w = z - 1:
 *     ln Gamma(z) = elementary terms + 1/(12 z) - F'(w)
 *     ln G(z)     = elementary terms - 1/(12 z) + F(w) - w F'(w)
 */
#pragma once

#include "arith/polynomial.h"

/* For Re z >= 1/2. Each remainder is a Laplace transform, so the paper's fit applies to it directly. That
 * gives simple poles, a third of the degree of its Phi', and needs no shift by the functional equations. */
KERNEL cnum rational(series top, series bottom, cnum z) {
    /* The limit keeps the polynomials finite. Past it, the remainder is far below an ulp of the result. */
    if (!EXTENDED) z = (cnum){rough(vmin(z.re.hi, splat(0x1p20))), rough(z.im.hi)};
    cnum upper = c_stable_horner(top, z), lower = c_stable_horner(bottom, z);
    return c_mul(upper, c_reciprocal(lower));
}

/* -F'(w). */
KERNEL cnum gamma_remainder(cnum z) { return rational(GAMMA_PADE_TOP, GAMMA_PADE_BOTTOM, z); }

/* F(w) - w F'(w). */
KERNEL cnum barnes_remainder(cnum z) { return rational(BARNES_PADE_TOP, BARNES_PADE_BOTTOM, z); }
