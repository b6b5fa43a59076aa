#include "numpy/integers.h"

#include "formats/long_double.h"
#include "mixed/numbers.h"

enum { QUAD_DIGITS = 113 };

/* Rounds toward zero, from the hexadecimal digits. */
static bool read_long_integer(PyObject *whole, python_integer *integer, bool *truncated) {
    PyObject *hexadecimal = PyNumber_ToBase(whole, 16);
    const char *text = hexadecimal ? PyUnicode_AsUTF8(hexadecimal) : NULL;
    uint64_t *words = integer->words, length = 0;
    for (const char *digit = text ? strchr(text, 'x') + 1 : ""; *digit; digit++) {
        for (int shift = 3; shift >= 0; shift--) {
            uint64_t bit = (uint64_t)(*digit - (*digit > '9' ? 'a' - 10 : '0')) >> shift & 1;
            length += length || bit;
            if (length > QUAD_DIGITS)
                *truncated |= integer->lost_odd_part = bit;
            else if (length > 1)
                words[(QUAD_DIGITS - length) / 64] |= bit << (QUAD_DIGITS - length) % 64;
        }
    }
    if (text) words[1] |= (uint64_t)(*text == '-') << 63 | (WIDE_BIAS + length - 1) << 48;
    Py_XDECREF(hexadecimal);
    if (length > WIDE_BIAS) PyErr_SetString(PyExc_OverflowError, "int too large to convert to float");
    return text && length <= WIDE_BIAS;
}

bool read_integer(PyObject *object, task *t, int k, python_integer *integer) {
    int is_long;
    long long value = PyLong_AsLongLongAndOverflow(object ? object : Py_None, &is_long);
    if (value == -1 && PyErr_Occurred()) return false;
    if (!is_long) integer->words[0] = (uint64_t)value;
    if (is_long && !read_long_integer(object, integer, t->truncated + k)) return false;
    t->stored[k] = is_long ? STORED_QUAD : STORED_INT64;
    const char *held =
        barnesg_internal_exactly_in(t->format, t->stored[k], t->parts, (operand){integer->words, 0}, 1);
    if (held && !t->truncated[k])
        memcpy(integer->words, held, element_size(t->format, t->parts)), t->stored[k] = AS_CALLED;
    return true;
}

ROUTINE bool are_close(const task *t, const char *f, const char *g) {
    static const double TOLERANCES[] = {0x1p-23, 0x1p-52, [FORMAT_X87] = 0x1p-63, [FORMAT_QUAD] = 0x1p-94};
    wide a[2], b[2];
    read_number(stored_as(t->format), t->parts, f, a), read_number(stored_as(t->format), t->parts, g, b);
    double size = (isfinite(a[0].hi) ? fabs(a[0].hi) : 0) + (isfinite(a[1].hi) ? fabs(a[1].hi) : 0);
    for (int k = 0; k < t->parts; k++) {
        double shift = b[k].exponent - a[k].exponent;
        double gap = (a[k].hi - scale_by(b[k].hi, shift)) + (a[k].lo - scale_by(b[k].lo, shift));
        if (memcmp(a + k, b + k, sizeof *a) && !(fabs(gap) <= TOLERANCES[t->format] * size)) return false;
    }
    return true;
}

/* Both neighbours of a truncated integer are even. In a ratio, adding 1 to an argument changes the sign once
 * for each of its Gamma functions that is on the negative axis. */
static bool has_wrong_sign(const call *c, const task *t, const python_integer *integers) {
    function_id id = c->function;
    bool is_poch = id == FUNCTION_poch || id == FUNCTION_cpoch;
    bool is_binom = id == FUNCTION_binom || id == FUNCTION_cbinom;
    if (!is_poch && !is_binom && id != FUNCTION_beta && id != FUNCTION_cbeta) return false;
    wide z[2], a[2], f[2];
    read_number(storage_in(t->format, t->stored[0]), t->parts, c->arguments[0].data, z);
    read_number(storage_in(t->format, t->stored[1]), t->parts, c->arguments[1].data, a);
    read_number(stored_as(t->format), t->parts, c->out, f);
    double shift = a->exponent - z->exponent, step = scale_by(is_binom ? -a->hi : a->hi, shift);
    bool sum_is_left = (z->hi + step) + (z->lo + scale_by(is_binom ? -a->lo : a->lo, shift)) < 0;
    bool flips = (integers[0].lost_odd_part && sum_is_left != (z->hi < 0)) !=
                 (integers[1].lost_odd_part && sum_is_left != (a->hi < 0 && !is_poch));
    return flips && fabs(f[0].hi) + fabs(f[1].hi) > 0;
}

bool bears_truncation(const task *t, const python_integer *integers, char *const *arrays, npy_intp n,
                      const npy_intp *strides) {
    if (!memchr(t->truncated, true, MAX_ARGUMENTS)) return true;
    environment saved = enter_default_environment();
    bool bears = true;
    for (npy_intp i = 0; bears && i < n; i++) {
        double f[4], beside[4];
        call c = part_of_call((call[]){call_of(t, arrays, n, strides)}, (size_t)i, 1);
        c.out = f;
        barnesg_internal_evaluate_mixed(&c, t->stored);
        bears = !has_wrong_sign(&c, t, integers);
        for (int k = 0; bears && k < MAX_ARGUMENTS; k++) {
            if (!t->truncated[k]) continue;
            uint64_t next[4] = {integers[k].words[0] + 1,
                                integers[k].words[1] + (integers[k].words[0] == UINT64_MAX)};
            c.arguments[k].data = next, c.out = beside;
            barnesg_internal_evaluate_mixed(&c, t->stored);
            c.arguments[k].data = integers[k].words, bears = are_close(t, (char *)f, (char *)beside);
        }
    }
    restore_environment(saved);
    return bears;
}
