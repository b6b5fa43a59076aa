/* What is left of ln Gamma and ln G after their elementary terms, by two-point Pade approximation.
 *
 * Kuznetsov (arXiv:2109.12061), Proposition 1, with w = z - 1:
 *     ln Gamma(z) = elementary terms + 1/(12 z) - F'(w)
 *     ln G(z)     = elementary terms - 1/(12 z) + F(w) - w F'(w)
 */
#pragma once

#include "arith/polynomial.h"

typedef struct {
    cnum gamma;  /* -F'(w) */
    cnum barnes; /* F(w) - w F'(w) */
} remainders;

#if EXTENDED

/* For Re z >= 3/2: F is replaced by Phi(w), the sum of c / (w + lambda)^2 over the 48 poles of the fit. As
 * one fraction it would be too ill-conditioned for 30 digits. */
#define PADE_FROM 1.5

KERNEL __attribute__((flatten)) remainders pade_remainders(cnum z) {
    cnum w = c_plus(z, -1), phi = {number(0), number(0)}, cubes = phi;
    for (size_t j = 0; j < sizeof PADE_POLES / sizeof *PADE_POLES; j++) {
        pole p = PADE_POLES[j];
        cnum inverse = c_reciprocal(c_add(w, (cnum){constant(p.rate_re), constant(p.rate_im)}));
        cnum term = c_mul((cnum){constant(p.weight_re), constant(p.weight_im)}, c_square(inverse));
        phi = c_add(phi, term);
        cubes = c_mul_add(term, inverse, cubes);
    }
    cnum minus_slope = c_times(cubes, splat(2));
    return (remainders){minus_slope, c_mul_add(w, minus_slope, phi)};
}

#else

/* For Re z >= 1/2. Each remainder is a Laplace transform, so the paper's fit applies to it directly. That
 * gives simple poles, a third of the degree of Phi', and needs no shift by the functional equations. */
#define PADE_FROM 0.5

KERNEL cnum rational(series top, series bottom, cnum z) {
    /* The limit keeps |bottom|^2 finite. Past it, the remainder is far below an ulp of the result. */
    cnum near = {rough(vmin(z.re.hi, splat(0x1p20))), rough(z.im.hi)};
    return c_mul(c_rough_horner(top, near), c_reciprocal(c_rough_horner(bottom, near)));
}

KERNEL remainders pade_remainders(cnum z) {
    return (remainders){rational(GAMMA_PADE_TOP, GAMMA_PADE_BOTTOM, z),
                        rational(BARNES_PADE_TOP, BARNES_PADE_BOTTOM, z)};
}

#endif
