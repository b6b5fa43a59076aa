/* Builds the plans of one family from its kernels. Compiled once for each instruction set, precision and
 * family. Its plans are named PLANS##name, and those of the next precision NEXT_PLANS##name. */
#include FAMILY_HEADER

#include "engine/classify.h"
#include "engine/passes.h"

#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##b
#define FAMILY_FUNCTIONS JOIN(FUNCTIONS_, FAMILY)

#define OR_FINISHER(name, parts, signature, regions, finish, cut) || HAS_FINISHER_##finish
enum { FINISHERS = false FAMILY_FUNCTIONS(OR_FINISHER) };

#ifdef ONE_ELEMENT
#undef DEFINE_CLASSIFY
#define DEFINE_CLASSIFY(name, signature)
#define CLASSIFIER(name) NULL
#else
#define CLASSIFIER(name) name##_classify
#endif

#define DEFINE_DIRECT(name, signature) REGIONS_##name(DEFINE_PASS, name) DEFINE_CLASSIFY(name, signature)
#define DEFINE_EXPONENTIAL(name, signature) DEFINE_FINISHER(name)
#define FINISHER_DIRECT(name) NULL
#define FINISHER_EXPONENTIAL(name) name##_finish

#define DEFINE_PASSES(name, parts, signature, regions, finish, cut)                                          \
    static const shape name##_shape = {parts, signature, cut};                                               \
    DEFINE_##finish(name, signature)
FAMILY_FUNCTIONS(DEFINE_PASSES)

#ifdef NEXT_PLANS
#define DECLARE_NEXT(name, ...) extern const plan JOIN(NEXT_PLANS, name);
FAMILY_FUNCTIONS(DECLARE_NEXT)
#define NEXT(name) &JOIN(NEXT_PLANS, name)
#else
#define NEXT(name) NULL
#endif

#define DECLARE_PLAN(name, ...) extern const plan JOIN(PLANS, name);
FAMILY_FUNCTIONS(DECLARE_PLAN)
#define ORDER_ZERO_UNARY(name) NULL
#define ORDER_ZERO_BINARY(name) NULL
#define ORDER_ZERO_TERNARY(name) NULL
#define ORDER_ZERO_ORDERED(name) &JOIN(PLANS, AT_ORDER_ZERO_##name)

#define PLUS_ONE(...) +1
#define COMMON_OR_NOT(test, kernel, role, ...) !EXTENDED && (role & COMMON) != 0,
#define TENTATIVE_OR_NOT(test, kernel, role, ...) (role & TENTATIVE) != 0,
#define PASS_NAME(test, kernel, role, regions) regions##_##kernel,
#define DEFINE_PLAN(name, parts, signature, regions, finish, cut)                                            \
    DEFINE_ONE(name, regions, finish)                                                                        \
    const plan JOIN(PLANS, name) = {parts,                                                                   \
                                    signature,                                                               \
                                    RUN_OF(signature),                                                       \
                                    REGIONS_##regions(PLUS_ONE, ),                                           \
                                    {REGIONS_##regions(COMMON_OR_NOT, )},                                    \
                                    {REGIONS_##regions(TENTATIVE_OR_NOT, )},                                 \
                                    {REGIONS_##regions(PASS_NAME, regions)},                                 \
                                    FINISHER_##finish(name),                                                 \
                                    CLASSIFIER(regions),                                                     \
                                    ONE(name),                                                               \
                                    NEXT(name),                                                              \
                                    ORDER_ZERO_##signature(name)};
FAMILY_FUNCTIONS(DEFINE_PLAN)
