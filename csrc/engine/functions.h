/* Generated from python/tablegen/catalogue.py. Do not edit. */
/* clang-format off */
#pragma once

enum { LOGARITHMS, DERIVATIVES, DIFFERENCES, DOUBLE_GAMMA, FAMILIES };

/* ROW(name, parts, signature, family, index of its plan there) */
#define FUNCTIONS(ROW) \
    ROW(loggamma, REAL, UNARY, LOGARITHMS, 0) \
    ROW(cloggamma, COMPLEX, UNARY, LOGARITHMS, 0) \
    ROW(logbarnesg, REAL, UNARY, LOGARITHMS, 1) \
    ROW(clogbarnesg, COMPLEX, UNARY, LOGARITHMS, 1) \
    ROW(gamma, REAL, UNARY, LOGARITHMS, 2) \
    ROW(cgamma, COMPLEX, UNARY, LOGARITHMS, 2) \
    ROW(barnesg, REAL, UNARY, LOGARITHMS, 3) \
    ROW(cbarnesg, COMPLEX, UNARY, LOGARITHMS, 3) \
    ROW(gammaln, REAL, UNARY, LOGARITHMS, 4) \
    ROW(barnesgln, REAL, UNARY, LOGARITHMS, 5) \
    ROW(gammasgn, REAL, UNARY, LOGARITHMS, 6) \
    ROW(barnesgsgn, REAL, UNARY, LOGARITHMS, 7) \
    ROW(dilog, REAL, UNARY, LOGARITHMS, 8) \
    ROW(cdilog, COMPLEX, UNARY, LOGARITHMS, 4) \
    ROW(rgamma, REAL, UNARY, LOGARITHMS, 9) \
    ROW(crgamma, COMPLEX, UNARY, LOGARITHMS, 5) \
    ROW(digamma, REAL, UNARY, DERIVATIVES, 0) \
    ROW(cdigamma, COMPLEX, UNARY, DERIVATIVES, 0) \
    ROW(polygamma, REAL, ORDERED, DERIVATIVES, 1) \
    ROW(cpolygamma, COMPLEX, ORDERED, DERIVATIVES, 1) \
    ROW(dlogbarnesg, REAL, UNARY, DERIVATIVES, 2) \
    ROW(cdlogbarnesg, COMPLEX, UNARY, DERIVATIVES, 2) \
    ROW(loggamma_diff, REAL, BINARY, DIFFERENCES, 0) \
    ROW(cloggamma_diff, COMPLEX, BINARY, DIFFERENCES, 0) \
    ROW(digamma_diff, REAL, BINARY, DERIVATIVES, 3) \
    ROW(cdigamma_diff, COMPLEX, BINARY, DERIVATIVES, 3) \
    ROW(logbarnesg_diff, REAL, BINARY, DIFFERENCES, 1) \
    ROW(clogbarnesg_diff, COMPLEX, BINARY, DIFFERENCES, 1) \
    ROW(logbarnesg_diff2, REAL, TERNARY, DIFFERENCES, 2) \
    ROW(clogbarnesg_diff2, COMPLEX, TERNARY, DIFFERENCES, 2) \
    ROW(poch, REAL, BINARY, DIFFERENCES, 3) \
    ROW(cpoch, COMPLEX, BINARY, DIFFERENCES, 3) \
    ROW(beta, REAL, BINARY, DIFFERENCES, 4) \
    ROW(cbeta, COMPLEX, BINARY, DIFFERENCES, 4) \
    ROW(betaln, REAL, BINARY, DIFFERENCES, 5) \
    ROW(logbeta, REAL, BINARY, DIFFERENCES, 6) \
    ROW(clogbeta, COMPLEX, BINARY, DIFFERENCES, 5) \
    ROW(binom, REAL, BINARY, DIFFERENCES, 7) \
    ROW(cbinom, COMPLEX, BINARY, DIFFERENCES, 6) \
    ROW(binomln, REAL, BINARY, DIFFERENCES, 8) \
    ROW(multigammaln, REAL, BINARY, DIFFERENCES, 9) \
    ROW(cmultigammaln, COMPLEX, BINARY, DIFFERENCES, 7) \
    ROW(logdoublegamma, REAL, BINARY, DOUBLE_GAMMA, 0) \
    ROW(clogdoublegamma, COMPLEX, BINARY, DOUBLE_GAMMA, 0) \
    ROW(logdoublesine, REAL, BINARY, DOUBLE_GAMMA, 1) \
    ROW(clogdoublesine, COMPLEX, BINARY, DOUBLE_GAMMA, 1) \
    ROW(logupsilon, REAL, BINARY, DOUBLE_GAMMA, 2) \
    ROW(clogupsilon, COMPLEX, BINARY, DOUBLE_GAMMA, 2) \
    ROW(logdoublebarnesg, REAL, BINARY, DOUBLE_GAMMA, 3) \
    ROW(clogdoublebarnesg, COMPLEX, BINARY, DOUBLE_GAMMA, 3)

/* ROW(name, parts), for those with a _dd form */
#define PAIRED_FUNCTIONS(ROW) \
    ROW(loggamma, REAL) \
    ROW(cloggamma, COMPLEX) \
    ROW(logbarnesg, REAL) \
    ROW(clogbarnesg, COMPLEX)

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
    ROW(logdoublegamma, COMPLEX, BINARY) \
    ROW(logdoublesine, COMPLEX, BINARY) \
    ROW(logupsilon, COMPLEX, BINARY) \
    ROW(logdoublebarnesg, COMPLEX, BINARY)

/* For engine/plans.c. */
#if defined(FAMILY_LOGARITHMS) && defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/logarithms/family.h"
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
#define FAMILY_PLANS(ROW) \
    ROW(0, loggamma, UNARY, NULL, NULL) \
    ROW(1, logbarnesg, UNARY, NULL, NULL) \
    ROW(2, gammaln, UNARY, gamma_finish, NULL) \
    ROW(3, barnesgln, UNARY, barnesg_finish, NULL) \
    ROW(4, gammaln, UNARY, NULL, NULL) \
    ROW(5, barnesgln, UNARY, NULL, NULL) \
    ROW(6, gammasgn, UNARY, NULL, NULL) \
    ROW(7, barnesgsgn, UNARY, NULL, NULL) \
    ROW(8, dilog, UNARY, NULL, NULL) \
    ROW(9, gammaln, UNARY, rgamma_finish, NULL)
#endif

#if defined(FAMILY_LOGARITHMS) && !defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/logarithms/family.h"
enum { FAMILY_SCALED = 1, FAMILY_ROUNDS_FLOATS = 1 };
#define FAMILY_LISTS(ROW) \
    ROW(loggamma, .signature = UNARY, .cut = CUT_LEFT, .has_finisher = true) \
    ROW(logbarnesg, .signature = UNARY, .cut = CUT_LEFT, .has_finisher = true) \
    ROW(dilog, .signature = UNARY, .cut = CUT_RIGHT)
#define FAMILY_FINISHERS(ROW) \
    ROW(gamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(barnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(rgamma, .signature = UNARY, .cut = CUT_NONE)
#define FAMILY_PLANS(ROW) \
    ROW(0, loggamma, UNARY, NULL, NULL) \
    ROW(1, logbarnesg, UNARY, NULL, NULL) \
    ROW(2, loggamma, UNARY, gamma_finish, NULL) \
    ROW(3, logbarnesg, UNARY, barnesg_finish, NULL) \
    ROW(4, dilog, UNARY, NULL, NULL) \
    ROW(5, loggamma, UNARY, rgamma_finish, NULL)
#endif

#if defined(FAMILY_DERIVATIVES) && defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/derivatives/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(digamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(polygamma, .signature = ORDERED, .cut = CUT_NONE) \
    ROW(dlogbarnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(digamma_diff, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(0, digamma, UNARY, NULL, NULL) \
    ROW(1, polygamma, ORDERED, NULL, PLANS + 0) \
    ROW(2, dlogbarnesg, UNARY, NULL, NULL) \
    ROW(3, digamma_diff, BINARY, NULL, NULL)
#endif

#if defined(FAMILY_DERIVATIVES) && !defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/derivatives/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(digamma, .signature = UNARY, .cut = CUT_NONE) \
    ROW(polygamma, .signature = ORDERED, .cut = CUT_NONE) \
    ROW(dlogbarnesg, .signature = UNARY, .cut = CUT_NONE) \
    ROW(digamma_diff, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(0, digamma, UNARY, NULL, NULL) \
    ROW(1, polygamma, ORDERED, NULL, PLANS + 0) \
    ROW(2, dlogbarnesg, UNARY, NULL, NULL) \
    ROW(3, digamma_diff, BINARY, NULL, NULL)
#endif

#if defined(FAMILY_DIFFERENCES) && defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/differences/family.h"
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
#define FAMILY_PLANS(ROW) \
    ROW(0, loggamma_diff, BINARY, NULL, NULL) \
    ROW(1, logbarnesg_diff, BINARY, NULL, NULL) \
    ROW(2, logbarnesg_diff2, TERNARY, NULL, NULL) \
    ROW(3, poch, BINARY, NULL, NULL) \
    ROW(4, beta, BINARY, NULL, NULL) \
    ROW(5, betaln, BINARY, NULL, NULL) \
    ROW(6, logbeta, BINARY, NULL, NULL) \
    ROW(7, binom, BINARY, NULL, NULL) \
    ROW(8, binomln, BINARY, NULL, NULL) \
    ROW(9, multigammaln, BINARY, NULL, NULL)
#endif

#if defined(FAMILY_DIFFERENCES) && !defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/differences/family.h"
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
#define FAMILY_PLANS(ROW) \
    ROW(0, loggamma_diff, BINARY, NULL, NULL) \
    ROW(1, logbarnesg_diff, BINARY, NULL, NULL) \
    ROW(2, logbarnesg_diff2, TERNARY, NULL, NULL) \
    ROW(3, poch, BINARY, NULL, NULL) \
    ROW(4, beta, BINARY, NULL, NULL) \
    ROW(5, logbeta, BINARY, NULL, NULL) \
    ROW(6, binom, BINARY, NULL, NULL) \
    ROW(7, multigammaln, BINARY, NULL, NULL)
#endif

#if defined(FAMILY_DOUBLE_GAMMA) && defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/double_gamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(logdoublegamma, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublesine, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logupsilon, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublebarnesg, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(0, logdoublegamma, BINARY, NULL, NULL) \
    ROW(1, logdoublesine, BINARY, NULL, NULL) \
    ROW(2, logupsilon, BINARY, NULL, NULL) \
    ROW(3, logdoublebarnesg, BINARY, NULL, NULL)
#endif

#if defined(FAMILY_DOUBLE_GAMMA) && !defined(REAL_ARGUMENTS)
#define FAMILY_HEADER "kernels/double_gamma/family.h"
enum { FAMILY_SCALED = 0, FAMILY_ROUNDS_FLOATS = 0 };
#define FAMILY_LISTS(ROW) \
    ROW(logdoublegamma, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublesine, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logupsilon, .signature = BINARY, .cut = CUT_NONE) \
    ROW(logdoublebarnesg, .signature = BINARY, .cut = CUT_NONE)
#define FAMILY_FINISHERS(ROW)
#define FAMILY_PLANS(ROW) \
    ROW(0, logdoublegamma, BINARY, NULL, NULL) \
    ROW(1, logdoublesine, BINARY, NULL, NULL) \
    ROW(2, logupsilon, BINARY, NULL, NULL) \
    ROW(3, logdoublebarnesg, BINARY, NULL, NULL)
#endif
