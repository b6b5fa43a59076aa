/* Each function as a sum of ln Gamma or ln G at sums of its arguments, or as the exponential of one. Every
 * derivative follows from that. */
#pragma once

#include <math.h>
#include <stdbool.h>

#include "engine/identifiers.h"
#include "tables/orders.h"

/* How many times to differentiate in each of a call's arguments. The order of an ORDERED function is none of
 * them, and a place past the last argument holds 0. */
typedef struct {
    int in[MAX_ARGUMENTS];
} derivative_orders;

static inline int total_of(derivative_orders orders) { return orders.in[0] + orders.in[1] + orders.in[2]; }

/* The last derivative of ln Gamma that polygamma gives. */
enum { DEPTH = MAX_ORDER + 1 };

/* The values 1 and 2 are used as numbers: the reflection formula relates w to 1 - w or to 2 - w, and it takes
 * one or two differences over whole steps to remove the poles. */
typedef enum { LOG_GAMMA = 1, LOG_BARNES = 2 } logarithm;

/* constant + slope[0] x[0] + slope[1] x[1] + ..., for the arguments x. */
typedef struct {
    double slope[MAX_ARGUMENTS], constant;
} linear_form;

typedef struct {
    int sign;
    linear_form at;
    bool peeled; /* whether its multiple of ln d is left out, for the offset d from the nearest pole */
} summand;

enum { MAX_TERMS = 4 };

/* The sum of sign F^(order)(at) over the terms, where F is ln Gamma or ln G. The terms come in groups of
 * 2^steps. Each group is a difference over that many steps, and its term 2^j is one step j from its first. */
typedef struct {
    logarithm of;
    int order, steps, count;
    summand terms[MAX_TERMS];
} combination;

#define EACH_TERM(t, c) for (const summand *t = (c)->terms; t < (c)->terms + (c)->count; t++)
#define EACH_GROUP(t, c)                                                                                     \
    for (const summand *t = (c)->terms; t < (c)->terms + (c)->count; t += 1 << (c)->steps)

typedef enum {
    NO_DERIVATIVES,
    SIGN,
    POLYGAMMA,
    DILOGARITHM,
    POISSON,
    STIRLING_REMAINDER, /* what Stirling's formula leaves of the sum */
    SUM,                /* up to a constant */
    SUM_BY_HALVES,      /* the same, where the second argument is a count of half steps */
    EXP_OF_TERM,        /* this and the rest are the exponential of the sum */
    POCH_RATIO,
    BETA_RATIO,
    BINOM_RATIO
} formula_kind;

typedef struct {
    formula_kind kind;
    combination sum;
} formula;

const formula *barnesg_internal_formula_of(function_id function);

/* One derivative of one function. */
typedef struct {
    function_id function;
    int parts, count; /* of the arguments */
    const formula *formula;
    derivative_orders orders;
} derivative;

static inline bool is_exponential(const formula *f) { return f->kind >= EXP_OF_TERM; }
static inline bool depends_on(summand t, int argument) { return t.at.slope[argument] != 0; }

/* Adds a term to some of those of `whole`. Any two of opposite signs are a difference. */
static inline void append_term(combination *part, summand next, const combination *whole) {
    part->terms[part->count++] = next;
    bool pair_off = part->count == 2 && part->terms[0].sign != next.sign;
    part->steps = part->count == whole->count ? whole->steps : pair_off;
}

/* A term survives only if it depends on every argument that is differentiated in. */
static inline combination differentiated(const combination *c, derivative_orders orders) {
    combination result = {.of = c->of, .order = c->order + total_of(orders)};
    EACH_TERM (t, c) {
        summand next = *t;
        for (int k = 0; k < MAX_ARGUMENTS; k++) {
            int slope = (int)next.at.slope[k];
            if (orders.in[k]) next.sign *= orders.in[k] % 2 ? slope : slope * slope;
        }
        if (next.sign) append_term(&result, next, c);
    }
    return result;
}

/* Step j of the difference that starts at t. */
static inline linear_form step_of(const summand *t, int j) {
    linear_form step = t[1 << j].at;
    for (int k = 0; k < MAX_ARGUMENTS; k++) step.slope[k] -= t->at.slope[k];
    step.constant -= t->at.constant;
    return step;
}

static inline double sign_of_power(int k) { return k % 2 ? -1 : 1; }

/* For n up to DEPTH, where these are exact. */
static inline double factorial_of(int n) { return n ? n * FACTORIALS[n - 1].hi : 1; }
static inline double binomial(int n, int k) {
    return factorial_of(n) / (factorial_of(k) * factorial_of(n - k));
}

/* The derivatives of f = e^L in two arguments form a table, whose cell i * columns + j has the orders (i, j).
 * Leibniz's rule for f' = L' f gives each from the earlier ones, as the sum over s <= i and t <= j of
 *
 *     leibniz_weight(i, j, s, t) L(s, t) f(i - s, j - t) */
static inline double leibniz_weight(int i, int j, int s, int t) {
    if (i) return s ? binomial(i - 1, s - 1) * binomial(j, t) : 0;
    return t ? binomial(j - 1, t - 1) : 0;
}

static inline int cell_count(derivative_orders orders) { return (orders.in[0] + 1) * (orders.in[1] + 1); }
