#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#include "numpy/loops.h"

#include <stdbool.h>

#include "barnesg.h"

enum { BUFFER_BYTES = 4096 };

static inline void copy_strided(size_t size, char *to, npy_intp to_stride, const char *from,
                                npy_intp from_stride, npy_intp n) {
#pragma GCC unroll 4
    for (npy_intp i = 0; i < n; i++) memcpy(to + i * to_stride, from + i * from_stride, size);
}

/* Inlined into each loop, where the size is a constant. */
static inline __attribute__((always_inline)) void
apply(array_function *function, size_t size, char *const *arrays, npy_intp n, const npy_intp *strides) {
    npy_intp step = (npy_intp)size, block = BUFFER_BYTES / step;
    /* NumPy passes overlapping arrays uncopied if a forward loop can handle them. The library cannot. */
    uintptr_t distance = (uintptr_t)arrays[0] - (uintptr_t)arrays[1];
    bool apart = distance == 0 || distance >= (uintptr_t)(n * step);
    bool out_direct = strides[1] == step;
    if (strides[0] == step && out_direct && apart) {
        function(arrays[0], arrays[1], (size_t)n);
        return;
    }
    _Alignas(64) char spare_in[BUFFER_BYTES], spare_out[BUFFER_BYTES];
    for (npy_intp start = 0; start < n; start += block) {
        npy_intp count = n - start < block ? n - start : block;
        char *in = arrays[0] + start * strides[0], *out = arrays[1] + start * strides[1];
        copy_strided(size, spare_in, step, in, strides[0], count);
        function(spare_in, out_direct ? out : spare_out, (size_t)count);
        if (!out_direct) copy_strided(size, out, strides[1], spare_out, step, count);
    }
}

void apply_strided(array_function *function, size_t size, char *const *arrays, npy_intp n,
                   const npy_intp *strides) {
    apply(function, size, arrays, n, strides);
}

/* (hi, lo) -> (hi, lo), from four arrays whose elements have this size. */
static inline void apply_to_pairs(array_function *function, size_t size, char *const *arrays, npy_intp n,
                                  const npy_intp *strides) {
    _Alignas(64) char pairs[BUFFER_BYTES];
    npy_intp step = 2 * (npy_intp)size, block = BUFFER_BYTES / step;
    for (npy_intp start = 0; start < n; start += block) {
        npy_intp count = n - start < block ? n - start : block;
        for (int k = 0; k < 2; k++) {
            copy_strided(size, pairs + k * size, step, arrays[k] + start * strides[k], strides[k], count);
        }
        function(pairs, pairs, (size_t)count);
        for (int k = 2; k < 4; k++) {
            copy_strided(size, arrays[k] + start * strides[k], strides[k], pairs + (k - 2) * size, step,
                         count);
        }
    }
}

#define DEFINE_ARRAY_FUNCTION(name)                                                                          \
    static void array_##name(const void *in, void *out, size_t n) { barnesg_##name##_array(in, out, n); }

#define DEFINE_LOOP(name, type)                                                                              \
    DEFINE_ARRAY_FUNCTION(name)                                                                              \
    void loop_##name(char **arrays, const npy_intp *n, const npy_intp *strides, void *Py_UNUSED(data)) {     \
        if (*n == 1) {                                                                                       \
            *(type *)arrays[1] = barnesg_##name(*(type *)arrays[0]);                                         \
        } else {                                                                                             \
            apply(array_##name, sizeof(type), arrays, *n, strides);                                          \
        }                                                                                                    \
    }

#define DEFINE_PAIR_LOOP(name, type)                                                                         \
    DEFINE_ARRAY_FUNCTION(name)                                                                              \
    void loop_##name(char **arrays, const npy_intp *n, const npy_intp *strides, void *Py_UNUSED(data)) {     \
        apply_to_pairs(array_##name, sizeof(type), arrays, *n, strides);                                     \
    }

#define DEFINE_REAL_LOOPS(name)                                                                              \
    DEFINE_LOOP(name##f, float) DEFINE_LOOP(name, double) DEFINE_LOOP(name##l, long double)
#define DEFINE_COMPLEX_LOOPS(name)                                                                           \
    DEFINE_LOOP(name##f, barnesg_complexf)                                                                   \
    DEFINE_LOOP(name, barnesg_complex) DEFINE_LOOP(name##l, barnesg_complexl)
#define DEFINE_LOOPS(name, domain, ...) DEFINE_##domain##_LOOPS(name)
FUNCTIONS(DEFINE_LOOPS)

DEFINE_PAIR_LOOP(loggamma_dd, double)
DEFINE_PAIR_LOOP(logbarnesg_dd, double)
DEFINE_PAIR_LOOP(cloggamma_dd, barnesg_complex)
DEFINE_PAIR_LOOP(clogbarnesg_dd, barnesg_complex)
