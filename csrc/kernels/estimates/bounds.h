/* The bounds that an `estimate` adds up, to decide whether a difference or a ratio is kept or retried.
 *
 * Each is on the modulus of an absolute error, unless it says that it is relative. The unit is 2^-UNIT_BITS:
 * an eps of float or double, and in EXTENDED 2^-94, about the 1e-28 that a 128-bit format is allowed.
 *
 * The bounds that depend on a fitted table are not here. python/tablegen/errors.py derives them, and writes
 * them with their explanations at the end of the tables. tests/evidence/estimates.py checks all by Arb. */
#pragma once

#include "arith/precision.h"

#define BY_PRECISION(single, double_, extended) (SINGLE ? (single) : DOUBLE ? (double_) : (extended))

/* x_size is the larger part of a complex number, whose modulus is up to this many times as much. */
#define ROOT_TWO 1.415

/* Relative, of a few operations on full words: 2^-50, 2^-100 or 2^-103. DOUBLE does not renormalise. */
#define ROUNDING_ERROR BY_PRECISION(0x1p-27, 0x1p-48, 0x1p-9)

/* What low words lose when they are subnormal: 2^-1074, with room for many such losses in any unit. */
#define UNDERFLOW_ERROR 0x1p-940

/* Stirling's formula multiplies ln w by about w for Gamma, and w^2 / 2 for G. These are the errors for each
 * unit of |w| or |w|^2. That of the logarithm is 2^-44, 2^-66 or 2^-104 (arith/log.h), and off the axis the
 * angle adds its own. */
#define AXIS_GROWTH_ERROR BY_PRECISION(0x1p-19, 0x1p-13, 0x1p-6)
#define PLANE_GROWTH_ERROR BY_PRECISION(0x1p-12, 0x1p-12, 0x1p-6)

/* Of the complex ln d that is added to a Taylor series about the origin: that of arith/log.h, with room. */
#define OFFSET_LOG_ERROR BY_PRECISION(0x1p-13, 0x1p-8, 0x1p-8)

/* Relative, of P = -ln(1 - q) for Im d >= 1/2. In DOUBLE q has one word, and takes several roundings. In
 * EXTENDED it has the absolute error of its exponent, which is up to 2 pi PERIODIC_HEIGHT in size. */
#define CLEAR_OF_AXIS_ERROR BY_PRECISION(3, 3, 0x1p-2)

/* Relative, of pi cot(pi d) off the axis. It comes from the exponential and the circle of arith/exp.h. */
#define COTANGENT_PLANE_ERROR BY_PRECISION(0.125, 0.125, 0x1p-8)

/* The factor of rho^-2n in the relative error of Gauss's rule. For a simple pole that tends to pi / 2. */
#define GAUSS_RULE_ERROR 2

/* Of the second difference by shifts, relative to the sum of the sizes of its terms. It is measured, and is
 * greatest for tiny steps from a corner just on DIFFERENCES_FROM, where the series is least accurate. */
#define SHIFTED_TERM_ERROR                                                                                   \
    (IS_REAL ? BY_PRECISION(0x1.8p-6, 0x1p-6, 0x1p-4) : BY_PRECISION(0x1p-3 / 3, 0x1p-4 / 3, 0x1p-4))

/* Relative, of the ratio of seven factors like 1 - q whose logarithm is the second difference of P. */
#define POLE_RATIO_ERROR BY_PRECISION(0.375, 0.375, 0x1p-4)

/* Of ratios/positive.h, beyond one Stirling's formula: the logarithm that makes up for raising the terms by
 * six, and the series of the other two terms. */
#define RAISED_TERMS_ERROR BY_PRECISION(0x1p-12, 0x1p-7, 0x1p-7)

/* Relative, of the multiples of ln pi and ln 2 in multigammaln, which are rounded and may partly cancel. */
#define ELEMENTARY_ERROR BY_PRECISION(0x1p-26, 0x1p-40, 0x1p-8)
