/* The entry points that barnesg.h declares. */
#include "api/evaluate.h"
#include "barnesg.h"

#define OPERAND(pointer, step) {pointer, (step) * (ptrdiff_t)sizeof *(pointer)}

/* The bodies of the scalar and array forms. */
#define RETURN_ONE(name, type, its_format, order, ...)                                                       \
    type out;                                                                                                \
    evaluate_one(FUNCTION_##name, its_format, (const void *[MAX_ARGUMENTS]){__VA_ARGS__}, order, &out);      \
    return out;
#define EVALUATE(name, its_format, ...)                                                                      \
    barnesg_internal_evaluate(&(call){.function = FUNCTION_##name,                                           \
                                      .format = its_format,                                                  \
                                      .out = out,                                                            \
                                      .out_stride = sizeof *out,                                             \
                                      .n = n,                                                                \
                                      __VA_ARGS__});

#define EXPORT_UNARY(name, suffix, type, format)                                                             \
    type barnesg_##name##suffix(type z) { RETURN_ONE(name, type, format, 0, &z) }                            \
    void barnesg_##name##suffix##_array(const type *in, type *out, size_t n) {                               \
        EVALUATE(name, format, .arguments = {OPERAND(in, 1)})                                                \
    }

#define EXPORT_BINARY(name, suffix, type, format)                                                            \
    type barnesg_##name##suffix(type z, type a) { RETURN_ONE(name, type, format, 0, &z, &a) }                \
    void barnesg_##name##suffix##_array(const type *z, ptrdiff_t z_step, const type *a, ptrdiff_t a_step,    \
                                        type *out, size_t n) {                                               \
        EVALUATE(name, format, .arguments = {OPERAND(z, z_step), OPERAND(a, a_step)})                        \
    }

#define EXPORT_TERNARY(name, suffix, type, format)                                                           \
    type barnesg_##name##suffix(type z, type a, type b) { RETURN_ONE(name, type, format, 0, &z, &a, &b) }    \
    void barnesg_##name##suffix##_array(const type *z, ptrdiff_t z_step, const type *a, ptrdiff_t a_step,    \
                                        const type *b, ptrdiff_t b_step, type *out, size_t n) {              \
        EVALUATE(name, format, .arguments = {OPERAND(z, z_step), OPERAND(a, a_step), OPERAND(b, b_step)})    \
    }

#define EXPORT_ORDERED(name, suffix, type, format)                                                           \
    type barnesg_##name##suffix(int order, type z) { RETURN_ONE(name, type, format, order, &z) }             \
    void barnesg_##name##suffix##_array(const int *order, ptrdiff_t order_step, const type *z,               \
                                        ptrdiff_t z_step, type *out, size_t n) {                             \
        EVALUATE(name, format, .arguments = {OPERAND(z, z_step)}, .order = OPERAND(order, order_step),       \
                 .order_size = sizeof *order)                                                                \
    }

#define EXPORT_REAL(name, EXPORT)                                                                            \
    EXPORT(name, f, float, FORMAT_FLOAT)                                                                     \
    EXPORT(name, , double, FORMAT_DOUBLE)                                                                    \
    EXPORT(name, l, long double, FORMAT_LONG_DOUBLE)

#define EXPORT_COMPLEX(name, EXPORT)                                                                         \
    EXPORT(name, f, barnesg_complexf, FORMAT_FLOAT)                                                          \
    EXPORT(name, , barnesg_complex, FORMAT_DOUBLE)                                                           \
    EXPORT(name, l, barnesg_complexl, FORMAT_LONG_DOUBLE)

#define EXPORT_FUNCTION(name, parts, signature, ...) EXPORT_##parts(name, EXPORT_##signature)
FUNCTIONS(EXPORT_FUNCTION)

#define PAIR_REAL barnesg_dd
#define PAIR_COMPLEX barnesg_complex_dd
#define EXPORT_PAIRED(name, parts) EXPORT_UNARY(name, _dd, PAIR_##parts, FORMAT_DOUBLE_DOUBLE)
PAIRED_FUNCTIONS(EXPORT_PAIRED)

const char *barnesg_version(void) { return BARNESG_VERSION; }
