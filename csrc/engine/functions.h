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
    ROW(barnesgsgn, REAL, UNARY, barnesgsgn, DIRECT, CUT_NONE) \
    ROW(rgamma, REAL, UNARY, gammaln, EXPONENTIAL, CUT_NONE) \
    ROW(crgamma, COMPLEX, UNARY, cloggamma, EXPONENTIAL, CUT_NONE)

#define FUNCTIONS_dilogarithm(ROW) \
    ROW(dilog, REAL, UNARY, dilog, DIRECT, CUT_RIGHT) \
    ROW(cdilog, COMPLEX, UNARY, cdilog, DIRECT, CUT_RIGHT)

#define FUNCTIONS_derivatives(ROW) \
    ROW(digamma, REAL, UNARY, digamma, DIRECT, CUT_NONE) \
    ROW(cdigamma, COMPLEX, UNARY, cdigamma, DIRECT, CUT_NONE) \
    ROW(polygamma, REAL, ORDERED, polygamma, DIRECT, CUT_NONE) \
    ROW(cpolygamma, COMPLEX, ORDERED, cpolygamma, DIRECT, CUT_NONE) \
    ROW(dlogbarnesg, REAL, UNARY, dlogbarnesg, DIRECT, CUT_NONE) \
    ROW(cdlogbarnesg, COMPLEX, UNARY, cdlogbarnesg, DIRECT, CUT_NONE)

#define FUNCTIONS_differences(ROW) \
    ROW(loggamma_diff, REAL, BINARY, loggamma_diff, DIRECT, CUT_NONE) \
    ROW(cloggamma_diff, COMPLEX, BINARY, cloggamma_diff, DIRECT, CUT_NONE) \
    ROW(logbarnesg_diff, REAL, BINARY, logbarnesg_diff, DIRECT, CUT_NONE) \
    ROW(clogbarnesg_diff, COMPLEX, BINARY, clogbarnesg_diff, DIRECT, CUT_NONE) \
    ROW(logbarnesg_diff2, REAL, TERNARY, logbarnesg_diff2, DIRECT, CUT_NONE) \
    ROW(clogbarnesg_diff2, COMPLEX, TERNARY, clogbarnesg_diff2, DIRECT, CUT_NONE)

#define FUNCTIONS_double_gamma(ROW) \
    ROW(logdoublegamma, REAL, BINARY, logdoublegamma, DIRECT, CUT_NONE) \
    ROW(clogdoublegamma, COMPLEX, BINARY, clogdoublegamma, DIRECT, CUT_NONE) \
    ROW(logdoublesine, REAL, BINARY, logdoublesine, DIRECT, CUT_NONE) \
    ROW(clogdoublesine, COMPLEX, BINARY, clogdoublesine, DIRECT, CUT_NONE) \
    ROW(logupsilon, REAL, BINARY, logupsilon, DIRECT, CUT_NONE) \
    ROW(clogupsilon, COMPLEX, BINARY, clogupsilon, DIRECT, CUT_NONE) \
    ROW(logdoublebarnesg, REAL, BINARY, logdoublebarnesg, DIRECT, CUT_NONE) \
    ROW(clogdoublebarnesg, COMPLEX, BINARY, clogdoublebarnesg, DIRECT, CUT_NONE)

/* ROW(name, parts, signature, regions, finish, cut) */
#define FUNCTIONS(ROW) \
    FUNCTIONS_logarithms(ROW) \
    FUNCTIONS_dilogarithm(ROW) \
    FUNCTIONS_derivatives(ROW) \
    FUNCTIONS_differences(ROW) \
    FUNCTIONS_double_gamma(ROW)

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
    ROW(logbarnesg_diff, COMPLEX, BINARY) \
    ROW(logbarnesg_diff2, COMPLEX, TERNARY) \
    ROW(logdoublegamma, COMPLEX, BINARY) \
    ROW(logdoublesine, COMPLEX, BINARY) \
    ROW(logupsilon, COMPLEX, BINARY) \
    ROW(logdoublebarnesg, COMPLEX, BINARY)
