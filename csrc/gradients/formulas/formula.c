#include "gradients/formulas/formula.h"

/* A term's sign, constant and slopes. */
#define TERM(sign, constant, ...) {sign, {{__VA_ARGS__}, constant}, false}
#define TERMS(steps, ...)                                                                                    \
    steps, sizeof((summand[]){__VA_ARGS__}) / sizeof(summand), { __VA_ARGS__ }

#define ALONE TERMS(0, TERM(1, 0, 1))
#define DIFFERENCE TERMS(1, TERM(-1, 0, 1, 0), TERM(1, 0, 1, 1))
#define SECOND_DIFFERENCE                                                                                    \
    TERMS(2, TERM(1, 0, 1, 0, 0), TERM(-1, 0, 1, 1, 0), TERM(-1, 0, 1, 0, 1), TERM(1, 0, 1, 1, 1))
#define BETA_TERMS TERMS(0, TERM(1, 0, 1, 0), TERM(1, 0, 0, 1), TERM(-1, 0, 1, 1))
#define BINOMIAL_TERMS TERMS(0, TERM(-1, 1, 0, 1), TERM(-1, 1, 1, -1), TERM(1, 1, 1, 0))

/* F(w) = ln G(w + 1) + ln G(w + 1/2) rises by ln Gamma(w) from w - 1/2 to w, so that the terms telescope. */
#define TELESCOPES TERMS(1, TERM(-1, 1, 1, -0.5), TERM(1, 1, 1), TERM(-1, 0.5, 1, -0.5), TERM(1, 0.5, 1))

#define REAL_ONLY(name, ...) [FUNCTION_##name] = {__VA_ARGS__}
#define EITHER(name, ...) REAL_ONLY(name, __VA_ARGS__), REAL_ONLY(c##name, __VA_ARGS__)

static const formula FORMULAS[FUNCTION_COUNT] = {
    EITHER(loggamma, SUM, {LOG_GAMMA, 0, ALONE}),
    REAL_ONLY(gammaln, SUM, {LOG_GAMMA, 0, ALONE}),
    EITHER(digamma, SUM, {LOG_GAMMA, 1, ALONE}),
    EITHER(logbarnesg, SUM, {LOG_BARNES, 0, ALONE}),
    REAL_ONLY(barnesgln, SUM, {LOG_BARNES, 0, ALONE}),
    EITHER(dlogbarnesg, SUM, {LOG_BARNES, 1, ALONE}),

    EITHER(loggamma_diff, SUM, {LOG_GAMMA, 0, DIFFERENCE}),
    EITHER(digamma_diff, SUM, {LOG_GAMMA, 1, DIFFERENCE}),
    EITHER(logbarnesg_diff, SUM, {LOG_BARNES, 0, DIFFERENCE}),
    EITHER(logbarnesg_diff2, SUM, {LOG_BARNES, 0, SECOND_DIFFERENCE}),
    EITHER(logbeta, SUM, {LOG_GAMMA, 0, BETA_TERMS}),
    REAL_ONLY(betaln, SUM, {LOG_GAMMA, 0, BETA_TERMS}),
    REAL_ONLY(binomln, SUM, {LOG_GAMMA, 0, BINOMIAL_TERMS}),
    EITHER(multigammaln, SUM_BY_HALVES, {LOG_BARNES, 0, TELESCOPES}),

    EITHER(gamma, EXP_OF_TERM, {LOG_GAMMA, 0, ALONE}),
    EITHER(rgamma, EXP_OF_TERM, {LOG_GAMMA, 0, TERMS(0, TERM(-1, 0, 1))}),
    EITHER(barnesg, EXP_OF_TERM, {LOG_BARNES, 0, ALONE}),
    EITHER(poch, POCH_RATIO, {LOG_GAMMA, 0, DIFFERENCE}),
    EITHER(beta, BETA_RATIO, {LOG_GAMMA, 0, BETA_TERMS}),
    EITHER(binom, BINOM_RATIO, {LOG_GAMMA, 0, BINOMIAL_TERMS}),

    REAL_ONLY(gammaln_remainder, STIRLING_REMAINDER, {LOG_GAMMA, 0, ALONE}),
    REAL_ONLY(digamma_remainder, STIRLING_REMAINDER, {LOG_GAMMA, 1, ALONE}),
    REAL_ONLY(poissonln, .kind = POISSON),

    EITHER(polygamma, .kind = POLYGAMMA),
    EITHER(dilog, .kind = DILOGARITHM),
    REAL_ONLY(gammasgn, .kind = SIGN),
    REAL_ONLY(barnesgsgn, .kind = SIGN),
};

const formula *barnesg_internal_formula_of(function_id function) { return FORMULAS + function; }
