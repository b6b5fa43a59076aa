/* Generated from python/tablegen/catalogue.py. Do not edit. */
/* clang-format off */
#pragma once

#define FUNCTIONS_logarithms(ROW) \
    ROW(loggamma, REAL, UNARY, loggamma, DIRECT, CUT_LEFT) \
    ROW(cloggamma, COMPLEX, UNARY, cloggamma, DIRECT, CUT_LEFT) \
    ROW(logbarnesg, REAL, UNARY, logbarnesg, DIRECT, CUT_LEFT) \
    ROW(clogbarnesg, COMPLEX, UNARY, clogbarnesg, DIRECT, CUT_LEFT) \
    ROW(gamma, REAL, UNARY, gammaln, EXPONENTIAL, CUT_NONE) \
    ROW(cgamma, COMPLEX, UNARY, cloggamma, EXPONENTIAL, CUT_NONE) \
    ROW(barnesg, REAL, UNARY, barnesgln, EXPONENTIAL, CUT_NONE) \
    ROW(cbarnesg, COMPLEX, UNARY, clogbarnesg, EXPONENTIAL, CUT_NONE) \
    ROW(gammaln, REAL, UNARY, gammaln, DIRECT, CUT_NONE) \
    ROW(barnesgln, REAL, UNARY, barnesgln, DIRECT, CUT_NONE) \
    ROW(gammasgn, REAL, UNARY, gammasgn, DIRECT, CUT_NONE) \
    ROW(barnesgsgn, REAL, UNARY, barnesgsgn, DIRECT, CUT_NONE)

#define FUNCTIONS_dilogarithm(ROW) \
    ROW(dilog, REAL, UNARY, dilog, DIRECT, CUT_RIGHT) \
    ROW(cdilog, COMPLEX, UNARY, cdilog, DIRECT, CUT_RIGHT)

/* ROW(name, parts, signature, regions, finish, cut) */
#define FUNCTIONS(ROW) \
    FUNCTIONS_logarithms(ROW) \
    FUNCTIONS_dilogarithm(ROW)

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
    ROW(dilog, COMPLEX, UNARY)
