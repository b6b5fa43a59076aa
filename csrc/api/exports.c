/* The entry points that barnesg.h declares for one function, and the tables of that function's plans.
 *
 * It is compiled once for each function, so that a linker takes only those that are called. The build gives
 * FUNCTION, SIGNATURE, REAL_ARGUMENTS and PAIRED from the catalogue, and <set>_<precision> as the name of the
 * plan that serves there. */
#include "api/run.h"

#define DECLARE_TARGET(name, scalars, precision) extern const plan name##_##precision, scalars##_##precision;
#define VECTOR_PLAN(name, scalars, precision) &name##_##precision,
#define SCALAR_PLAN(name, scalars, precision) &scalars##_##precision,
#define DEFINE_TABLES(precision)                                                                             \
    TARGETS(DECLARE_TARGET, precision)                                                                       \
    static plan_by_target precision##_scalar_plans = {TARGETS(SCALAR_PLAN, precision)};                      \
    static plan_by_target precision##_vector_plans = {TARGETS(VECTOR_PLAN, precision)};

DEFINE_TABLES(single)
DEFINE_TABLES(double)
DEFINE_TABLES(extended)

const plan_choice JOINED(barnesg_internal_plans_of, FUNCTION)[PRECISIONS] = {
    [SINGLE_PRECISION] = {single_scalar_plans, single_vector_plans},
    [DOUBLE_PRECISION] = {double_scalar_plans, double_vector_plans},
    [EXTENDED_PRECISION] = {extended_scalar_plans, extended_vector_plans},
};

/* For each signature: the parameters of the scalar and array forms, the operands of the latter, and the
 * values of one element, where `at` is * for an array. A function of fewer than three arguments repeats z. */
#define OPERAND(pointer, step) {pointer, (step) * (ptrdiff_t)sizeof *(pointer)}

#define UNARY_SCALARS(type) type z
#define UNARY_VALUES(at) at z, at z, at z, -1
#define UNARY_ARRAYS(type) const type *z
#define UNARY_OPERANDS .arguments = {OPERAND(z, 1)}

#define BINARY_SCALARS(type) type z, type a
#define BINARY_VALUES(at) at z, at a, at z, -1
#define BINARY_ARRAYS(type) const type *z, ptrdiff_t z_step, const type *a, ptrdiff_t a_step
#define BINARY_OPERANDS .arguments = {OPERAND(z, z_step), OPERAND(a, a_step)}

#define TERNARY_SCALARS(type) type z, type a, type b
#define TERNARY_VALUES(at) at z, at a, at b, -1
#define TERNARY_ARRAYS(type) BINARY_ARRAYS(type), const type *b, ptrdiff_t b_step
#define TERNARY_OPERANDS .arguments = {OPERAND(z, z_step), OPERAND(a, a_step), OPERAND(b, b_step)}

#define ORDERED_SCALARS(type) int order, type z
#define ORDERED_VALUES(at) at z, at z, at z, at order
#define ORDERED_ARRAYS(type) const int *order, ptrdiff_t order_step, const type *z, ptrdiff_t z_step
#define ORDERED_OPERANDS .arguments = {OPERAND(z, z_step)}, .order = OPERAND(order, order_step)

#define RUN(scalar, vector, type, its_format, ...)                                                           \
    barnesg_internal_run(                                                                                    \
        scalar, vector,                                                                                      \
        &(call){.format = its_format, .order_size = sizeof(int), .out_stride = sizeof(type), __VA_ARGS__})

/* One element the long way. It is apart so that the short way needs no frame. */
#define DEFINE_LONG_WAY(one, type, format, precision)                                                        \
    ROUTINE type one(type z, type a, type b, int order) {                                                    \
        type out;                                                                                            \
        RUN(precision##_scalar_plans, NULL, type, format, .arguments = {{&z, 0}, {&a, 0}, {&b, 0}},          \
            .order = {&order, 0}, .out = &out, .n = 1);                                                      \
        return out;                                                                                          \
    }

#define DEFINE_ONE(one, type, format, precision, field)                                                      \
    DEFINE_LONG_WAY(one##_slowly, type, format, precision)                                                   \
    INLINE type one(type z, type a, type b, int order) {                                                     \
        const target_id target = chosen_target();                                                            \
        if (target == TARGET_COUNT) return one##_slowly(z, a, b, order);                                     \
        const plan *p = plan_for_order(precision##_scalar_plans[target], order);                             \
        return (has_short_way(p) ? p->short_way.field : one##_slowly)(z, a, b, order);                       \
    }

#define DEFINE_EXPORTS(name, suffix, signature, one, type, format, precision)                                \
    type barnesg_##name##suffix(signature##_SCALARS(type)) { return one(signature##_VALUES()); }             \
    void barnesg_##name##suffix##_array(signature##_ARRAYS(type), type *out, size_t n) {                     \
        n == 1 ? (void)(*out = one(signature##_VALUES(*)))                                                   \
               : RUN(precision##_scalar_plans, precision##_vector_plans, type, format, signature##_OPERANDS, \
                     .out = out, .n = n);                                                                    \
    }

#define EXPAND(macro, ...) macro(__VA_ARGS__)
#define EXPORT(suffix, ...) EXPAND(DEFINE_EXPORTS, FUNCTION, suffix, SIGNATURE, __VA_ARGS__)

#ifdef REAL_ARGUMENTS
#define BY_PARTS(real, complex) real
#else
#define BY_PARTS(real, complex) complex
#endif

typedef BY_PARTS(float, barnesg_complexf) floats;
DEFINE_ONE(one_float, floats, FORMAT_FLOAT, single, BY_PARTS(real_float, complex_float))
EXPORT(f, one_float, floats, FORMAT_FLOAT, single)

typedef BY_PARTS(double, barnesg_complex) doubles;
DEFINE_ONE(one_double, doubles, FORMAT_DOUBLE, double, BY_PARTS(real_double, complex_double))
EXPORT(, one_double, doubles, FORMAT_DOUBLE, double)

#if LDBL_MANT_DIG == 53
#define LONG_DOUBLE_PRECISION double
#else
#define LONG_DOUBLE_PRECISION extended
#endif

typedef BY_PARTS(long double, barnesg_complexl) long_doubles;
EXPAND(DEFINE_LONG_WAY, one_long_double, long_doubles, FORMAT_LONG_DOUBLE, LONG_DOUBLE_PRECISION)
EXPORT(l, one_long_double, long_doubles, FORMAT_LONG_DOUBLE, LONG_DOUBLE_PRECISION)

#ifdef PAIRED
typedef BY_PARTS(barnesg_dd, barnesg_complex_dd) word_pairs;
DEFINE_LONG_WAY(one_pair, word_pairs, FORMAT_DOUBLE_DOUBLE, extended)
EXPORT(_dd, one_pair, word_pairs, FORMAT_DOUBLE_DOUBLE, extended)
#endif
