/* Builds the plans of one family from its lists of regions. It is compiled once for each instruction set,
 * precision and family, for real and for complex arguments.
 *
 * Each plan is a symbol of its own, so that a linker can drop it. Its name is its function's, after a prefix
 * that the build gives: PLANS, RARE_PLANS, and NEXT_PLANS for the next precision. With BORROWS_RARE_PLANS,
 * the second is another unit's. engine/functions.h gives the family's kernels and rows. */
#include "engine/passes.h"

#define DEFINE_SHAPE(name, ...) static const shape name##_shape = {__VA_ARGS__};
FAMILY_LISTS(DEFINE_SHAPE)

#define DEFINE_FINISH(name, ...) DEFINE_FINISHER(name##_finish, name##_from_log, ((shape){__VA_ARGS__}))
FAMILY_FINISHERS(DEFINE_FINISH)

#define DECLARE_PLANS(name, ...) extern const plan JOINED(PLANS, name), JOINED(RARE_PLANS, name);
FAMILY_PLANS(DECLARE_PLANS)

#ifdef NEXT_PLANS
#define DECLARE_NEXT_PLAN(name, ...) extern const plan JOINED(NEXT_PLANS, name);
FAMILY_PLANS(DECLARE_NEXT_PLAN)
#define NEXT_PRECISION(name) &JOINED(NEXT_PLANS, name)
#else
#define NEXT_PRECISION(name) NULL
#endif

#define PLAN(kind, finisher, then, ...)                                                                      \
    {.parts = PARTS, .lanes = LANES, .signature = kind, .finish = finisher, .next = then, __VA_ARGS__}

#ifndef BORROWS_RARE_PLANS
#define DEFINE_RARE_LIST(name, ...) DEFINE_PASSES(name##_rare, listed_if(true, name##_shape))
FAMILY_LISTS(DEFINE_RARE_LIST)

#define DEFINE_RARE_PLAN(name, lists, signature, finisher, ...)                                              \
    const plan JOINED(RARE_PLANS, name) =                                                                    \
        PLAN(signature, finisher, NEXT_PRECISION(name), PASSES(lists##_rare));
FAMILY_PLANS(DEFINE_RARE_PLAN)
#endif

#if defined(SERVES_SCALARS) && !EXTENDED
#include "engine/short_way.h"
#define DEFINE_WAY(name, lists, signature, finisher, from_log, quiet, ...)                                   \
    DEFINE_SHORT_WAY(name##_short_way, lists##_usual, lists##_shape, from_log, quiet,                        \
                     &JOINED(RARE_PLANS, name))
FAMILY_PLANS(DEFINE_WAY)
#define SHORT_WAY(name) .short_way.SHORT_WAY_FIELD = name##_short_way,
#else
#define SHORT_WAY(name)
#endif

/* Where a unit sees no arrays, the short way takes the place of the usual passes. */
#if defined(SERVES_ARRAYS) || EXTENDED
#define DEFINE_USUAL_LIST(name, ...) DEFINE_PASSES(name##_usual, name##_shape)
FAMILY_LISTS(DEFINE_USUAL_LIST)
#define USUAL_PASSES(list) PASSES(list), .screen = SCREEN(list)
#else
#define USUAL_PASSES(list)
#endif

/* A table of whole numbers pays only where it spares a block its sorting. */
#if LANES > 1 && !EXTENDED
#define DEFINE_COUNTS_PLAN(name)                                                                             \
    DEFINE_PASSES(name##_counts, ((shape){.signature = UNARY}))                                              \
    static const plan name##_for_counts =                                                                    \
        PLAN(UNARY, NULL, &JOINED(PLANS, name), USUAL_PASSES(name##_counts));
FAMILY_COUNTS(DEFINE_COUNTS_PLAN)
#define FOR_COUNTS(name) &name##_for_counts
#else
#define FOR_COUNTS(name) NULL
#endif

#define DEFINE_USUAL_PLAN(name, lists, signature, finisher, from_log, quiet, ...)                            \
    const plan JOINED(PLANS, name) = PLAN(signature, finisher, &JOINED(RARE_PLANS, name),                    \
                                          __VA_ARGS__ SHORT_WAY(name) USUAL_PASSES(lists##_usual));
FAMILY_PLANS(DEFINE_USUAL_PLAN)
