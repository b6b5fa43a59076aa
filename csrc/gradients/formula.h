/* Each function as a sum of ln Gamma or ln G at sums of its arguments, or as the exponential of one. Every
 * derivative follows from that. */
#pragma once

#include <math.h>
#include <stdbool.h>

#include "gradients/orders.h"
#include "tables/orders.h"

/* The last derivative of ln Gamma that polygamma gives. */
enum { DEPTH = MAX_ORDER + 1 };

/* The values 1 and 2 are used as numbers: the reflection formula relates w to 1 - w or to 2 - w, and it takes
 * one or two differences over whole steps to remove the poles. */
typedef enum { LOG_GAMMA = 1, LOG_BARNES = 2 } logarithm;

/* constant + slope[0] x[0] + slope[1] x[1] + ..., for the arguments x. */
typedef struct {
    int slope[MAX_ARGUMENTS];
    double constant;
} linear_form;

typedef struct {
    int sign;
    linear_form at;
    bool peeled; /* whether its multiple of ln d is left out, for the offset d from the nearest pole */
} summand;

enum { MAX_TERMS = 4 };

/* The sum of sign F^(order)(at) over the terms, where F is ln Gamma or ln G. Two terms of opposite signs are
 * a difference, and four are a second difference. */
typedef struct {
    logarithm of;
    int order, count;
    summand terms[MAX_TERMS];
} combination;

typedef enum {
    NO_DERIVATIVES,
    SUM,           /* up to a constant */
    SUM_BY_HALVES, /* the same, where the arguments a, d stand for a, ceil(d / 2), floor(d / 2) */
    EXP_OF_SUM,    /* the exponential of the sum */
    POLYGAMMA,
    DILOGARITHM,
    STIRLING_REMAINDER, /* what Stirling's formula leaves of the sum */
    POISSON,
    SIGN
} formula_kind;

typedef struct {
    formula_kind kind;
    combination sum;
} formula;

const formula *barnesg_internal_formula_of(function_id function);

/* One derivative of one function. */
typedef struct {
    function_id function;
    int parts;
    const formula *formula;
    derivative_orders orders;
} derivative;

/* An argument or a result. A real one has an imaginary part of 0. */
typedef struct {
    double re, im;
} plain;

/* The arguments of one element, each as the sum of two words. */
typedef struct {
    plain hi[MAX_ARGUMENTS], lo[MAX_ARGUMENTS];
} argument_words;

/* A macro, because NAN is not a constant expression on every platform. */
#define UNDEFINED ((plain){NAN, NAN})

/* A call may use 64 KiB of stack, and the kernels take up to 48. The arrays of this folder share the rest. */
enum { CHUNK_LENGTH = 32 };

/* The arguments of a few elements. */
typedef struct {
    size_t n;
    plain x[MAX_ARGUMENTS][CHUNK_LENGTH];
} chunk;

/* A term survives only if it depends on every argument that is differentiated in. */
static inline combination differentiated(const combination *c, derivative_orders orders) {
    combination result = {.of = c->of, .order = c->order + total_of(orders)};
    for (int t = 0; t < c->count; t++) {
        summand next = c->terms[t];
        for (int k = 0; k < MAX_ARGUMENTS; k++) {
            int slope = next.at.slope[k];
            if (orders.in[k]) next.sign *= orders.in[k] % 2 ? slope : slope * slope;
        }
        if (next.sign) result.terms[result.count++] = next;
    }
    return result;
}

static inline bool depends_on(summand t, int argument) { return t.at.slope[argument] != 0; }

static inline linear_form step_between(linear_form from, linear_form to) {
    for (int k = 0; k < MAX_ARGUMENTS; k++) to.slope[k] -= from.slope[k];
    to.constant -= from.constant;
    return to;
}

/* Which argument the form is, if it is just one of them, and otherwise -1. */
static inline int lone_argument(linear_form f) {
    int found = -1;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        if (f.slope[k] == 0) continue;
        if (f.slope[k] != 1 || found >= 0) return -1;
        found = k;
    }
    return f.constant == 0 ? found : -1;
}

static inline bool is_difference(const combination *c) {
    return c->count == 2 && c->terms[0].sign != c->terms[1].sign;
}

static inline bool is_beta(const combination *c) { return c->count == 3 && c->terms[0].sign > 0; }

static inline double sign_of_power(int k) { return k % 2 ? -1 : 1; }

/* For n up to DEPTH, where it is exact. */
static inline double binomial(int n, int k) {
    double result = 1;
    for (int j = 1; j <= k; j++) result = result * (n + 1 - j) / j;
    return result;
}

/* The derivatives of f = e^L in two arguments form a table, in which the orders (i, j) have the cell numbered
 * i * columns + j. Leibniz's rule for f' = L' f gives each cell from the earlier ones:
 *
 *     f[cell] = the sum over `by` of leibniz_weight(cell, by) L[by] f[cell - by] */
static inline double leibniz_weight(int cell, int by, int columns) {
    int i = cell / columns, j = cell % columns, s = by / columns, t = by % columns;
    if (t > j) return 0;
    if (i) return s ? binomial(i - 1, s - 1) * binomial(j, t) : 0;
    return t ? binomial(j - 1, t - 1) : 0;
}
