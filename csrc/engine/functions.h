/* Generated from python/tablegen/catalogue.py. Do not edit. */
/* clang-format off */
#pragma once

/* ROW(name, parts, signature) */
#define FUNCTIONS(ROW) \
    ROW(loggamma, REAL, UNARY) \
    ROW(cloggamma, COMPLEX, UNARY) \
    ROW(logbarnesg, REAL, UNARY) \
    ROW(clogbarnesg, COMPLEX, UNARY) \
    ROW(gamma, REAL, UNARY) \
    ROW(cgamma, COMPLEX, UNARY) \
    ROW(barnesg, REAL, UNARY) \
    ROW(cbarnesg, COMPLEX, UNARY) \
    ROW(gammaln, REAL, UNARY) \
    ROW(barnesgln, REAL, UNARY) \
    ROW(gammasgn, REAL, UNARY) \
    ROW(barnesgsgn, REAL, UNARY) \
    ROW(dilog, REAL, UNARY) \
    ROW(cdilog, COMPLEX, UNARY) \
    ROW(rgamma, REAL, UNARY) \
    ROW(crgamma, COMPLEX, UNARY) \
    ROW(digamma, REAL, UNARY) \
    ROW(cdigamma, COMPLEX, UNARY) \
    ROW(polygamma, REAL, ORDERED) \
    ROW(cpolygamma, COMPLEX, ORDERED) \
    ROW(dlogbarnesg, REAL, UNARY) \
    ROW(cdlogbarnesg, COMPLEX, UNARY) \
    ROW(loggamma_diff, REAL, BINARY) \
    ROW(cloggamma_diff, COMPLEX, BINARY) \
    ROW(digamma_diff, REAL, BINARY) \
    ROW(cdigamma_diff, COMPLEX, BINARY) \
    ROW(logbarnesg_diff, REAL, BINARY) \
    ROW(clogbarnesg_diff, COMPLEX, BINARY) \
    ROW(logbarnesg_diff2, REAL, TERNARY) \
    ROW(clogbarnesg_diff2, COMPLEX, TERNARY) \
    ROW(poch, REAL, BINARY) \
    ROW(cpoch, COMPLEX, BINARY) \
    ROW(beta, REAL, BINARY) \
    ROW(cbeta, COMPLEX, BINARY) \
    ROW(betaln, REAL, BINARY) \
    ROW(logbeta, REAL, BINARY) \
    ROW(clogbeta, COMPLEX, BINARY) \
    ROW(binom, REAL, BINARY) \
    ROW(cbinom, COMPLEX, BINARY) \
    ROW(binomln, REAL, BINARY) \
    ROW(multigammaln, REAL, BINARY) \
    ROW(cmultigammaln, COMPLEX, BINARY) \
    ROW(gammaln_remainder, REAL, UNARY) \
    ROW(digamma_remainder, REAL, UNARY) \
    ROW(poissonln, REAL, BINARY) \
    ROW(logdoublegamma, REAL, BINARY) \
    ROW(clogdoublegamma, COMPLEX, BINARY) \
    ROW(logdoublesine, REAL, BINARY) \
    ROW(clogdoublesine, COMPLEX, BINARY) \
    ROW(logupsilon, REAL, BINARY) \
    ROW(clogupsilon, COMPLEX, BINARY) \
    ROW(logdoublebarnesg, REAL, BINARY) \
    ROW(clogdoublebarnesg, COMPLEX, BINARY)

/* ROW(name, parts), for those with a _dd form */
#define PAIRED_FUNCTIONS(ROW) \
    ROW(loggamma, REAL) \
    ROW(cloggamma, COMPLEX) \
    ROW(logbarnesg, REAL) \
    ROW(clogbarnesg, COMPLEX)

/* ROW(name) */
#define QUIET_FUNCTIONS(ROW) \
    ROW(loggamma) \
    ROW(logbarnesg) \
    ROW(gamma) \
    ROW(barnesg) \
    ROW(gammaln) \
    ROW(barnesgln) \
    ROW(gammasgn) \
    ROW(barnesgsgn) \
    ROW(digamma) \
    ROW(dlogbarnesg) \
    ROW(loggamma_diff) \
    ROW(digamma_diff) \
    ROW(betaln) \
    ROW(logbeta) \
    ROW(binomln) \
    ROW(gammaln_remainder) \
    ROW(digamma_remainder) \
    ROW(poissonln)

/* ROW(name, most parts, signature), for real and complex together */
#define UFUNCS(ROW) \
    ROW(loggamma, COMPLEX, UNARY) \
    ROW(logbarnesg, COMPLEX, UNARY) \
    ROW(gamma, COMPLEX, UNARY) \
    ROW(barnesg, COMPLEX, UNARY) \
    ROW(gammaln, REAL, UNARY) \
    ROW(barnesgln, REAL, UNARY) \
    ROW(gammasgn, REAL, UNARY) \
    ROW(barnesgsgn, REAL, UNARY) \
    ROW(dilog, COMPLEX, UNARY) \
    ROW(rgamma, COMPLEX, UNARY) \
    ROW(digamma, COMPLEX, UNARY) \
    ROW(polygamma, COMPLEX, ORDERED) \
    ROW(dlogbarnesg, COMPLEX, UNARY) \
    ROW(loggamma_diff, COMPLEX, BINARY) \
    ROW(digamma_diff, COMPLEX, BINARY) \
    ROW(logbarnesg_diff, COMPLEX, BINARY) \
    ROW(logbarnesg_diff2, COMPLEX, TERNARY) \
    ROW(poch, COMPLEX, BINARY) \
    ROW(beta, COMPLEX, BINARY) \
    ROW(betaln, REAL, BINARY) \
    ROW(logbeta, COMPLEX, BINARY) \
    ROW(binom, COMPLEX, BINARY) \
    ROW(binomln, REAL, BINARY) \
    ROW(multigammaln, COMPLEX, BINARY) \
    ROW(gammaln_remainder, REAL, UNARY) \
    ROW(digamma_remainder, REAL, UNARY) \
    ROW(poissonln, REAL, BINARY) \
    ROW(logdoublegamma, COMPLEX, BINARY) \
    ROW(logdoublesine, COMPLEX, BINARY) \
    ROW(logupsilon, COMPLEX, BINARY) \
    ROW(logdoublebarnesg, COMPLEX, BINARY)

/* For engine/plans.c. A plan is
 * ROW(name, lists, signature, finisher's pass, finisher, quiet, other fields). */
#if defined(FAMILY_LOGARITHMS) && defined(REAL_ARGUMENTS)
#include "kernels/logarithms/family.h"
enum { FAMILY_SCALED = 1, FAMILY_ROUNDS_FLOATS = 1 };
#define FAMILY_LISTS(ROW) \
    ROW(loggamma, .signature = UNARY, .cut = CUT_LEFT) \
    ROW(logbarnesg, .signature = UNARY, .cut = CUT_LEFT) \
    ROW(gammaln, .signature = UNARY, .cut = CUT_NONE, .has_finisher = true) \
    ROW(barnesgln, .signature = UNARY, .cut = CUT_NONE, .has_finisher = true) \
    ROW(gammasgn, .signature = UNARY, .cut = CUT_NONE) \
    ROW(barnesgsgn, .signature = UNARY, .cut = CUT_NONE) \
    ROW(dilog, .signature = UNARY, .cut = CUT_RIGHT)
#define FAMILY_FINISHERS(ROW) \
    ROW(gamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(barnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(rgamma, .signature = UNARY, .cut = CUT_NONE)
#define FAMILY_COUNTS(ROW) \
    ROW(gamma)
#define FAMILY_PLANS(ROW) \
    ROW(loggamma, loggamma, UNARY, NULL, NULL, true,) \
    ROW(logbarnesg, logbarnesg, UNARY, NULL, NULL, true,) \
    ROW(gamma, gammaln, UNARY, gamma_finish, gamma_from_log, true, .for_counts = FOR_COUNTS(gamma),) \
    ROW(barnesg, barnesgln, UNARY, barnesg_finish, barnesg_from_log, true,) \
    ROW(gammaln, gammaln, UNARY, NULL, NULL, true,) \
    ROW(barnesgln, barnesgln, UNARY, NULL, NULL, true,) \
    ROW(gammasgn, gammasgn, UNARY, NULL, NULL, true,) \
    ROW(barnesgsgn, barnesgsgn, UNARY, NULL, NULL, true,) \
    ROW(dilog, dilog, UNARY, NULL, NULL, false,) \
    ROW(rgamma, gammaln, UNARY, rgamma_finish, rgamma_from_log, false,)
#endif

#if defined(FAMILY_LOGARITHMS) && !defined(REAL_ARGUMENTS)
#include "kernels/logarithms/family.h"
enum { FAMILY_SCALED = 1, FAMILY_ROUNDS_FLOATS = 1 };
#define FAMILY_LISTS(ROW) \
    ROW(loggamma, .signature = UNARY, .cut = CUT_LEFT, .has_finisher = true) \
    ROW(logbarnesg, .signature = UNARY, .cut = CUT_LEFT, .has_finisher = true) \
    ROW(dilog, .signature = UNARY, .cut = CUT_RIGHT)
#define FAMILY_FINISHERS(ROW) \
    ROW(gamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(barnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(rgamma, .signature = UNARY, .cut = CUT_NONE)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(loggamma, loggamma, UNARY, NULL, NULL, false,) \
    ROW(logbarnesg, logbarnesg, UNARY, NULL, NULL, false,) \
    ROW(gamma, loggamma, UNARY, gamma_finish, gamma_from_log, false,) \
    ROW(barnesg, logbarnesg, UNARY, barnesg_finish, barnesg_from_log, false,) \
    ROW(dilog, dilog, UNARY, NULL, NULL, false,) \
    ROW(rgamma, loggamma, UNARY, rgamma_finish, rgamma_from_log, false,)
#endif

#if defined(FAMILY_DIGAMMA) && defined(REAL_ARGUMENTS)
#include "kernels/digamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(digamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(polygamma, .signature = ORDERED, .cut = CUT_NONE) \
    ROW(dlogbarnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(digamma_diff, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(digamma, digamma, UNARY, NULL, NULL, true,) \
    ROW(polygamma, polygamma, ORDERED, NULL, NULL, false, .order_zero = &JOINED(PLANS, digamma),) \
    ROW(dlogbarnesg, dlogbarnesg, UNARY, NULL, NULL, true,) \
    ROW(digamma_diff, digamma_diff, BINARY, NULL, NULL, true,)
#endif

#if defined(FAMILY_DIGAMMA) && !defined(REAL_ARGUMENTS)
#include "kernels/digamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(digamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(polygamma, .signature = ORDERED, .cut = CUT_NONE) \
    ROW(dlogbarnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(digamma_diff, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(digamma, digamma, UNARY, NULL, NULL, false,) \
    ROW(polygamma, polygamma, ORDERED, NULL, NULL, false, .order_zero = &JOINED(PLANS, digamma),) \
    ROW(dlogbarnesg, dlogbarnesg, UNARY, NULL, NULL, false,) \
    ROW(digamma_diff, digamma_diff, BINARY, NULL, NULL, false,)
#endif

#if defined(FAMILY_DIFFERENCES) && defined(REAL_ARGUMENTS)
#include "kernels/differences/family.h"
#include "kernels/ratios/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(loggamma_diff, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbarnesg_diff, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbarnesg_diff2, .signature = TERNARY, .cut = CUT_NONE) \
    ROW(poch, .signature = BINARY, .cut = CUT_NONE) \
    ROW(beta, .signature = BINARY, .cut = CUT_NONE) \
    ROW(betaln, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbeta, .signature = BINARY, .cut = CUT_NONE) \
    ROW(binom, .signature = BINARY, .cut = CUT_NONE) \
    ROW(binomln, .signature = BINARY, .cut = CUT_NONE) \
    ROW(multigammaln, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(loggamma_diff, loggamma_diff, BINARY, NULL, NULL, true,) \
    ROW(logbarnesg_diff, logbarnesg_diff, BINARY, NULL, NULL, false,) \
    ROW(logbarnesg_diff2, logbarnesg_diff2, TERNARY, NULL, NULL, false,) \
    ROW(poch, poch, BINARY, NULL, NULL, false,) \
    ROW(beta, beta, BINARY, NULL, NULL, false,) \
    ROW(betaln, betaln, BINARY, NULL, NULL, true,) \
    ROW(logbeta, logbeta, BINARY, NULL, NULL, true,) \
    ROW(binom, binom, BINARY, NULL, NULL, false,) \
    ROW(binomln, binomln, BINARY, NULL, NULL, true,) \
    ROW(multigammaln, multigammaln, BINARY, NULL, NULL, false,)
#endif

#if defined(FAMILY_DIFFERENCES) && !defined(REAL_ARGUMENTS)
#include "kernels/differences/family.h"
#include "kernels/ratios/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(loggamma_diff, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbarnesg_diff, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbarnesg_diff2, .signature = TERNARY, .cut = CUT_NONE) \
    ROW(poch, .signature = BINARY, .cut = CUT_NONE) \
    ROW(beta, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logbeta, .signature = BINARY, .cut = CUT_NONE) \
    ROW(binom, .signature = BINARY, .cut = CUT_NONE) \
    ROW(multigammaln, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(loggamma_diff, loggamma_diff, BINARY, NULL, NULL, false,) \
    ROW(logbarnesg_diff, logbarnesg_diff, BINARY, NULL, NULL, false,) \
    ROW(logbarnesg_diff2, logbarnesg_diff2, TERNARY, NULL, NULL, false,) \
    ROW(poch, poch, BINARY, NULL, NULL, false,) \
    ROW(beta, beta, BINARY, NULL, NULL, false,) \
    ROW(logbeta, logbeta, BINARY, NULL, NULL, false,) \
    ROW(binom, binom, BINARY, NULL, NULL, false,) \
    ROW(multigammaln, multigammaln, BINARY, NULL, NULL, false,)
#endif

#if defined(FAMILY_REMAINDERS) && defined(REAL_ARGUMENTS)
#include "kernels/remainders/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(gammaln_remainder, .signature = UNARY, .cut = CUT_NONE) \
    ROW(digamma_remainder, .signature = UNARY, .cut = CUT_NONE) \
    ROW(poissonln, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(gammaln_remainder, gammaln_remainder, UNARY, NULL, NULL, true,) \
    ROW(digamma_remainder, digamma_remainder, UNARY, NULL, NULL, true,) \
    ROW(poissonln, poissonln, BINARY, NULL, NULL, true,)
#endif

#if defined(FAMILY_DOUBLE_GAMMA) && defined(REAL_ARGUMENTS)
#include "kernels/double_gamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(logdoublegamma, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublesine, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logupsilon, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublebarnesg, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(logdoublegamma, logdoublegamma, BINARY, NULL, NULL, false,) \
    ROW(logdoublesine, logdoublesine, BINARY, NULL, NULL, false,) \
    ROW(logupsilon, logupsilon, BINARY, NULL, NULL, false,) \
    ROW(logdoublebarnesg, logdoublebarnesg, BINARY, NULL, NULL, false,)
#endif

#if defined(FAMILY_DOUBLE_GAMMA) && !defined(REAL_ARGUMENTS)
#include "kernels/double_gamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(logdoublegamma, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublesine, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logupsilon, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublebarnesg, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_COUNTS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(logdoublegamma, logdoublegamma, BINARY, NULL, NULL, false,) \
    ROW(logdoublesine, logdoublesine, BINARY, NULL, NULL, false,) \
    ROW(logupsilon, logupsilon, BINARY, NULL, NULL, false,) \
    ROW(logdoublebarnesg, logdoublebarnesg, BINARY, NULL, NULL, false,)
#endif
