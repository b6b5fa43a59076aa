#include "numpy/loops.h"

/* In `reduce`, `reduceat` and `accumulate`, each result is the first argument of the next. */
static bool feeds_back(char *const *arrays, const npy_intp *strides) {
    return strides[2] == strides[0] && arrays[2] == arrays[0] + strides[0];
}

void plain_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data) {
    const task *t = data;
    int first = t->signature == ORDERED, last = first + argument_count(t->signature);
    call c = {.function = t->function,
              .format = t->format,
              .order = {arrays[0], strides[0]},
              .order_size = sizeof(npy_int64),
              .out = arrays[last],
              .out_stride = strides[last],
              .n = (size_t)*n};
    for (int k = first; k < last; k++) c.arguments[k - first] = (operand){arrays[k], strides[k]};
    if (t->signature != BINARY || !feeds_back(arrays, strides)) {
        barnesg_internal_evaluate(&c);
        return;
    }
    c.n = 1;
    for (npy_intp i = 0; i < *n; i++) {
        for (int k = 0; k < 2; k++) c.arguments[k].data = arrays[k] + i * strides[k];
        c.out = arrays[2] + i * strides[2];
        barnesg_internal_evaluate(&c);
    }
}

enum { PAIR_BUFFER_BYTES = 4096 };

/* The engine takes the two words of a pair as neighbours. Inlined, so that their size is a constant. */
INLINE void evaluate_pairs(function_id function, size_t size, char *pairs, char *const *arrays, npy_intp n,
                           const npy_intp *strides) {
    npy_intp step = 2 * (npy_intp)size, block = PAIR_BUFFER_BYTES / step;
    call c = {function, FORMAT_DOUBLE_DOUBLE, {{pairs, step}}, .out = pairs, .out_stride = step};
    for (npy_intp start = 0; start < n; start += block) {
        npy_intp count = n - start < block ? n - start : block;
        for (int k = 0; k < 2; k++) {
            copy_strided(size, pairs + k * size, step, arrays[k] + start * strides[k], strides[k], count);
        }
        c.n = (size_t)count;
        barnesg_internal_evaluate(&c);
        for (int k = 2; k < 4; k++) {
            copy_strided(size, arrays[k] + start * strides[k], strides[k], pairs + (k - 2) * size, step,
                         count);
        }
    }
}

void pair_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data) {
    const task *t = data;
    _Alignas(64) char pairs[PAIR_BUFFER_BYTES];
    if (t->parts == REAL) {
        evaluate_pairs(t->function, sizeof(double), pairs, arrays, *n, strides);
    } else {
        evaluate_pairs(t->function, 2 * sizeof(double), pairs, arrays, *n, strides);
    }
}
