#include "numpy/loops.h"

#include "mixed/numbers.h"

/* In `reduce`, `reduceat` and `accumulate`, each result is the first argument of the next. */
static bool feeds_back(char *const *arrays, const npy_intp *strides) {
    return strides[2] == strides[0] && arrays[2] == arrays[0] + strides[0];
}

void plain_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data) {
    const task *t = data;
    const call c = call_of(t, arrays, *n, strides);
    const bool in_turn = t->signature == BINARY && feeds_back(arrays, strides);
    if (!in_turn) barnesg_internal_evaluate_mixed(&c, t->stored);
    for (size_t i = 0; in_turn && i < c.n; i++)
        barnesg_internal_evaluate_mixed((call[]){part_of_call(&c, i, 1)}, t->stored);
}

enum { PAIR_BUFFER_BYTES = 4096 };

/* Makes pairs of the sums of two operands, of which one at least is an integer. What a pair cannot hold
 * does harm if the sum has cancelled, or among the poles. */
ROUTINE bool add_operands(const task *t, double *pairs, char *const *arrays, const npy_intp *strides,
                          npy_intp start, npy_intp n) {
    for (npy_intp i = start; i < start + n; i++, pairs += 2 * t->parts) {
        wide z[2][2];
        double lost = 0;
        for (int k = 0; k < 2; k++) {
            read_number(storage_in(FORMAT_DOUBLE, t->stored[k]), t->parts, arrays[k] + i * strides[k], z[k]);
            wide *x = z[k];
            if (x->exponent)
                *x = (wide){scale_by(x->hi, x->exponent), scale_by(x->lo, x->exponent),
                            scale_by(x->tail, x->exponent), 0};
            if (t->stored[k] && isinf(x->hi)) return false;
            lost += fabs(x->tail) + (t->truncated[k] ? 0x1p-112 * fabs(x->hi) : 0);
            pairs[(k + 1) * t->parts - 1] = z[k][1].hi, pairs[k * t->parts] = x->hi;
        }
        if ((z[0]->lo == 0 && z[1]->lo == 0 && lost == 0) || !isfinite(z[0]->hi + z[1]->hi)) continue;
        num high = two_sum(z[0]->hi, z[1]->hi), low = two_sum(z[0]->lo, z[1]->lo),
            rest = two_sum(high.lo, low.hi);
        pairs[0] = high.hi, pairs[t->parts] = rest.hi, lost += fabs(low.lo) + fabs(rest.lo);
        double sum = high.hi + rest.hi;
        if (lost > (t->parts == COMPLEX && sum < 0 ? 0 : 0x1p-103 * fabs(sum))) return false;
    }
    return true;
}

/* The engine takes the two words of a pair as neighbours. Inlined, so that their size is a constant. */
INLINE bool evaluate_pairs(const task *t, size_t size, char *pairs, char *const *arrays, npy_intp n,
                           const npy_intp *strides) {
    npy_intp step = 2 * (npy_intp)size, block = PAIR_BUFFER_BYTES / step;
    call c = {t->function, FORMAT_DOUBLE_DOUBLE, {{pairs, step}}, .out = pairs, .out_stride = step};
    for (npy_intp start = 0; start < n; start += block) {
        c.n = (size_t)(n - start < block ? n - start : block);
        bool are_doubles = !t->truncated[0] && !t->truncated[1];
        for (int k = 0; are_doubles && k < 2; k++) {
            operand in = {arrays[k] + start * strides[k], strides[k]};
            if (t->stored[k])
                in.data = barnesg_internal_exactly_in(FORMAT_DOUBLE, t->stored[k], t->parts, in, c.n),
                in.stride = step / 2;
            are_doubles = in.data;
            if (are_doubles) copy_strided(size, pairs + k * size, step, in, c.n);
        }
        if (!are_doubles) {
            environment saved = enter_default_environment();
            bool are_held = add_operands(t, (double *)pairs, arrays, strides, start, (npy_intp)c.n);
            restore_environment(saved);
            if (!are_held) return false;
        }

        barnesg_internal_evaluate(&c);
        for (int k = 2; k < 4; k++)
            copy_strided(size, arrays[k] + start * strides[k], strides[k],
                         (operand){pairs + (k - 2) * size, step}, c.n);
    }
    return true;
}

bool evaluate_sums(const task *t, char *const *arrays, npy_intp n, const npy_intp *strides) {
    BUFFER(PAIR_BUFFER_BYTES) pairs;
    return t->parts == REAL ? evaluate_pairs(t, sizeof(double), pairs.bytes, arrays, n, strides)
                            : evaluate_pairs(t, 2 * sizeof(double), pairs.bytes, arrays, n, strides);
}

void pair_loop(char **arrays, const npy_intp *n, const npy_intp *strides, void *data) {
    evaluate_sums(data, arrays, *n, strides);
}
