#include "gradients/formula.h"

/* A term's sign, constant and slopes. */
#define TERM(s, c, ...)                                                                                      \
    {                                                                                                        \
        .sign = s, .at = {{__VA_ARGS__}, c}                                                                  \
    }

#define COMBINATION(of, order, ...)                                                                          \
    {                                                                                                        \
        of, order, sizeof((summand[]){__VA_ARGS__}) / sizeof(summand), { __VA_ARGS__ }                       \
    }

#define ALONE TERM(1, 0, 1)
#define DIFFERENCE TERM(-1, 0, 1, 0), TERM(1, 0, 1, 1)
#define SECOND_DIFFERENCE TERM(1, 0, 1, 0, 0), TERM(-1, 0, 1, 1, 0), TERM(-1, 0, 1, 0, 1), TERM(1, 0, 1, 1, 1)
#define BETA_TERMS TERM(1, 0, 1, 0), TERM(1, 0, 0, 1), TERM(-1, 0, 1, 1)
#define BINOMIAL_TERMS TERM(-1, 1, 0, 1), TERM(-1, 1, 1, -1), TERM(1, 1, 1, 0)

/* As ln G(w + 1) - ln G(w) = ln Gamma(w), the sums of ln Gamma(a - j/2) over even and odd j telescope. */
#define TELESCOPES TERM(-1, 1, 1, -1, 0), TERM(1, 1, 1, 0, 0), TERM(-1, 0.5, 1, 0, -1), TERM(1, 0.5, 1, 0, 0)

#define REAL_ONLY(name, ...) [FUNCTION_##name] = {__VA_ARGS__}
#define EITHER(name, ...) REAL_ONLY(name, __VA_ARGS__), REAL_ONLY(c##name, __VA_ARGS__)

static const formula FORMULAS[FUNCTION_COUNT] = {
    EITHER(loggamma, SUM, COMBINATION(LOG_GAMMA, 0, ALONE)),
    REAL_ONLY(gammaln, SUM, COMBINATION(LOG_GAMMA, 0, ALONE)),
    EITHER(digamma, SUM, COMBINATION(LOG_GAMMA, 1, ALONE)),
    EITHER(logbarnesg, SUM, COMBINATION(LOG_BARNES, 0, ALONE)),
    REAL_ONLY(barnesgln, SUM, COMBINATION(LOG_BARNES, 0, ALONE)),
    EITHER(dlogbarnesg, SUM, COMBINATION(LOG_BARNES, 1, ALONE)),

    EITHER(loggamma_diff, SUM, COMBINATION(LOG_GAMMA, 0, DIFFERENCE)),
    EITHER(digamma_diff, SUM, COMBINATION(LOG_GAMMA, 1, DIFFERENCE)),
    EITHER(logbarnesg_diff, SUM, COMBINATION(LOG_BARNES, 0, DIFFERENCE)),
    EITHER(logbarnesg_diff2, SUM, COMBINATION(LOG_BARNES, 0, SECOND_DIFFERENCE)),
    EITHER(logbeta, SUM, COMBINATION(LOG_GAMMA, 0, BETA_TERMS)),
    REAL_ONLY(betaln, SUM, COMBINATION(LOG_GAMMA, 0, BETA_TERMS)),
    REAL_ONLY(binomln, SUM, COMBINATION(LOG_GAMMA, 0, BINOMIAL_TERMS)),
    EITHER(multigammaln, SUM_BY_HALVES, COMBINATION(LOG_BARNES, 0, TELESCOPES)),

    EITHER(gamma, EXP_OF_SUM, COMBINATION(LOG_GAMMA, 0, ALONE)),
    EITHER(rgamma, EXP_OF_SUM, COMBINATION(LOG_GAMMA, 0, TERM(-1, 0, 1))),
    EITHER(barnesg, EXP_OF_SUM, COMBINATION(LOG_BARNES, 0, ALONE)),
    EITHER(poch, EXP_OF_SUM, COMBINATION(LOG_GAMMA, 0, DIFFERENCE)),
    EITHER(beta, EXP_OF_SUM, COMBINATION(LOG_GAMMA, 0, BETA_TERMS)),
    EITHER(binom, EXP_OF_SUM, COMBINATION(LOG_GAMMA, 0, BINOMIAL_TERMS)),

    REAL_ONLY(gammaln_remainder, STIRLING_REMAINDER, COMBINATION(LOG_GAMMA, 0, ALONE)),
    REAL_ONLY(digamma_remainder, STIRLING_REMAINDER, COMBINATION(LOG_GAMMA, 1, ALONE)),
    REAL_ONLY(poissonln, .kind = POISSON),

    EITHER(polygamma, .kind = POLYGAMMA),
    EITHER(dilog, .kind = DILOGARITHM),
    REAL_ONLY(gammasgn, .kind = SIGN),
    REAL_ONLY(barnesgsgn, .kind = SIGN),
};

const formula *barnesg_internal_formula_of(function_id function) { return FORMULAS + function; }
