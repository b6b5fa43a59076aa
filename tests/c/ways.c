/* A derivative by one way alone, for test_ways.py. */
#include "gradients/attempts.c"
#include "gradients/names.h"

const int way_numbers[] = {AS_WRITTEN, NEAR_ORIGIN, PEELING, QUICK_WAYS /* the careful method */};

/* The arrays are of floats if the way works in that format, and otherwise of doubles. `x` has a row of n for
 * each argument, where n is at most 32. A result that the way declines is NaN. */
void by_way(const char *name, int parts, format_id format, int which, const derivative_orders *orders,
            size_t n, const char *x, void *out) {
    static progress p;
    const named_function *f = function_named(name, strlen(name));
    const function_id id = f->functions[parts - 1];
    const derivative d = {id, parts, input_count(f), barnesg_internal_formula_of(id), *orders};
    p.c = call_on(format == FORMAT_FLOAT ? format : FORMAT_DOUBLE, parts, out, n), p.d = &d, p.count = n;
    for (int k = 0; k < d.count; k++)
        p.c.arguments[k] = (operand){x + k * n * p.c.out_stride, p.c.out_stride};
    for (size_t i = 0; i < n; i++) {
        element point[MAX_ARGUMENTS];
        read_arguments(&p, i, point);
        set_result(&p, i, which == QUICK_WAYS ? barnesg_internal_careful_derivative(&d, point) : UNDEFINED);
        p.at[i] = (uint8_t)i, p.ways[i] = (uint8_t)(1 << which);
    }
    if (which != QUICK_WAYS) try_way(&p, format, which);
}
