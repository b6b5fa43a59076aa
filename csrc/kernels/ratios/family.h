/* Ratios of gamma functions. They are compiled with the differences, whose routines they share. The usual
 * regions are quick ways, which retry if they lose digits or leave their range. anywhere.h takes the rest. */
#pragma once

#include "kernels/ratios/infinity.h"
#include "kernels/ratios/multigamma_positive.h"
#include "kernels/ratios/plane.h"
#include "kernels/ratios/positive.h"
#include "kernels/ratios/product.h"
#include "kernels/ratios/small.h"

typedef void ratio_routine(ratio r, form f, const operands *sent, result *found);

INLINE result called(ratio_routine *find, ratio r, form f, const arguments *in) {
    const operands sent = operands_of(in);
    result found;
    find(r, f, &sent, &found);
    return result_taken(found);
}

INLINE mask ratio_is_in_range(const arguments *in) { return is_in_range(1, in); }

/* The tests, kernels and costs of one function. */
#define DEFINE_KERNELS(name, r, f)                                                                           \
    INLINE mask name##_has_few_factors(const arguments *in) { return has_few_factors(r, in); }               \
    INLINE mask name##_is_product(const arguments *in) { return is_product(r, in); }                         \
    INLINE mask name##_is_positive(const arguments *in) { return has_positive_terms(r, f, in); }             \
    INLINE mask name##_is_clear(const arguments *in) { return has_clear_terms(r, in); }                      \
    INLINE result name##_few_factors(const arguments *in) { return by_few_factors(r, f, in); }               \
    INLINE result name##_product(const arguments *in) {                                                      \
        return f == VALUE ? value_by_product(r, in) : logarithm_by_product(r, in);                           \
    }                                                                                                        \
    INLINE result name##_positive(const arguments *in) { return by_positive_terms(r, f, in); }               \
    INLINE result name##_clear(const arguments *in) { return called(find_clear_ratio, r, f, in); }           \
    INLINE result name##_limit(const arguments *in) { return called(find_limit, r, f, in); }                 \
    INLINE result name##_anywhere(const arguments *in) { return called(find_ratio, r, f, in); }              \
    INLINE vec name##_factors(const arguments *in) { return factors_of(r, in).count; }                       \
    INLINE vec name##_methods(const arguments *in) { return methods_needed(r, f, in); }

DEFINE_KERNELS(poch, POCH, VALUE)
DEFINE_KERNELS(beta, BETA, VALUE)
DEFINE_KERNELS(binom, BINOM, VALUE)
DEFINE_KERNELS(betaln, BETA, LOGARITHM)
DEFINE_KERNELS(binomln, BINOM, LOGARITHM)

#define FEW(name) REGION(name##_has_few_factors, name##_few_factors)
#define PRODUCT(name) REGION(name##_is_product, name##_product, name##_factors)
#define POSITIVE(name) REGION(name##_is_positive, name##_positive)
#define CLEAR(name) REGION(name##_is_clear, name##_clear, name##_methods)
#define THE_REST(name)                                                                                       \
    REGION(is_not_finite, name##_limit), REGION(ratio_is_in_range, name##_anywhere, name##_methods)

INLINE mask has_negative_argument(const arguments *in) {
    return below(in->z.re.hi, 0) | below(in->a.re.hi, 0);
}

/* Complex logbeta is never a product, which would not tell its branch. */
#if EXTENDED
static const region poch_usual[] = {PRODUCT(poch)};
static const region beta_usual[] = {PRODUCT(beta)};
static const region binom_usual[] = {PRODUCT(binom)};
static const region multigammaln_usual[] = {REGION(has_no_dimension, undefined)};
#if IS_REAL
static const region betaln_usual[] = {PRODUCT(betaln)};
static const region binomln_usual[] = {PRODUCT(binomln)};
static const region logbeta_usual[] = {REGION(has_negative_argument, undefined), PRODUCT(betaln)};
#else
static const region logbeta_usual[] = {REGION(has_nan, undefined)};
#endif
#elif IS_REAL
static const region poch_usual[] = {FEW(poch), PRODUCT(poch), POSITIVE(poch)};
static const region beta_usual[] = {FEW(beta), PRODUCT(beta), POSITIVE(beta)};
static const region binom_usual[] = {FEW(binom), PRODUCT(binom), POSITIVE(binom)};
static const region betaln_usual[] = {FEW(betaln), PRODUCT(betaln), POSITIVE(betaln)};
static const region binomln_usual[] = {FEW(binomln), PRODUCT(binomln), POSITIVE(binomln)};
static const region logbeta_usual[] = {REGION(has_negative_argument, undefined), FEW(betaln), PRODUCT(betaln),
                                       POSITIVE(betaln)};
static const region multigammaln_usual[] = {
    REGION(has_few_positive_terms, by_few_positive_terms, few_pieces_needed),
    REGION(has_positive_corners, by_positive_corners, pieces_needed), REGION(has_no_dimension, undefined)};
#else
static const region poch_usual[] = {PRODUCT(poch), CLEAR(poch)};
static const region beta_usual[] = {PRODUCT(beta), CLEAR(beta)};
static const region binom_usual[] = {PRODUCT(binom), CLEAR(binom)};
static const region logbeta_usual[] = {CLEAR(betaln)};
static const region multigammaln_usual[] = {REGION(has_no_dimension, undefined)};
#endif

static const region poch_rare[] = {THE_REST(poch)};
static const region beta_rare[] = {THE_REST(beta)};
static const region binom_rare[] = {THE_REST(binom)};
static const region logbeta_rare[] = {THE_REST(betaln)};
static const region multigammaln_rare[] = {REGION(has_infinite_argument, limit_of_terms),
                                           REGION(has_terms_in_range, multigamma, terms_summed)};
#if IS_REAL
static const region betaln_rare[] = {THE_REST(betaln)};
static const region binomln_rare[] = {REGION(is_small_binomial, small_binomial), THE_REST(binomln)};
#endif
