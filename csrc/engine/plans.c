/* Builds the plans of one family from its lists of regions. It is compiled once for each instruction set,
 * precision and family, for real and for complex arguments.
 *
 * The build names the arrays of plans: PLANS, RARE_PLANS, and NEXT_PLANS for the next precision. With
 * BORROWS_RARE_PLANS, the second is another unit's. engine/functions.h gives the family's header and rows. */
#include "engine/passes.h"

#include FAMILY_HEADER

#define DEFINE_LISTS(name, ...)                                                                              \
    static const shape name##_shape = {__VA_ARGS__};                                                         \
    DEFINE_PASSES(name##_usual, name##_shape)
FAMILY_LISTS(DEFINE_LISTS)

#define DEFINE_FINISH(name, ...) DEFINE_FINISHER(name##_finish, name##_from_log, ((shape){__VA_ARGS__}))
FAMILY_FINISHERS(DEFINE_FINISH)

extern const plan PLANS[], RARE_PLANS[];

#ifdef NEXT_PLANS
extern const plan NEXT_PLANS[];
#define NEXT_PRECISION(index) NEXT_PLANS + index
#else
#define NEXT_PRECISION(index) NULL
#endif

#define PLAN(list, its_screen, its_signature, finisher, then, zero)                                          \
    {.parts = PARTS,                                                                                         \
     .lanes = LANES,                                                                                         \
     .signature = its_signature,                                                                             \
     PASSES(list),                                                                                           \
     .screen = its_screen,                                                                                   \
     .finish = finisher,                                                                                     \
     .next = then,                                                                                           \
     .order_zero = zero},

#ifndef BORROWS_RARE_PLANS
#define DEFINE_RARE_LIST(name, ...) DEFINE_PASSES(name##_rare, listed_if(true, name##_shape))
FAMILY_LISTS(DEFINE_RARE_LIST)

#define RARE_PLAN(index, lists, signature, finisher, zero)                                                   \
    PLAN(lists##_rare, NULL, signature, finisher, NEXT_PRECISION(index), NULL)
const plan RARE_PLANS[] = {FAMILY_PLANS(RARE_PLAN)};
#endif

#define USUAL_PLAN(index, lists, signature, finisher, zero)                                                  \
    PLAN(lists##_usual, SCREEN(lists##_usual), signature, finisher, RARE_PLANS + index, zero)
const plan PLANS[] = {FAMILY_PLANS(USUAL_PLAN)};
