/* Python's integers. One that the loop's format does not hold is carried as an int64, or in 113 bits. */
#pragma once

#include "numpy/loops.h"

typedef struct {
    uint64_t words[4];  /* one element, real or complex */
    bool lost_odd_part; /* in the truncation */
} python_integer;

/* Also notes in the task how its argument k is stored. False, with an exception set, if it fails. */
bool read_integer(PyObject *object, task *t, int k, python_integer *integer);

/* Whether each result is the same, within rounding, whatever bits the truncated integers have lost. */
bool bears_truncation(const task *t, const python_integer *integers, char *const *arrays, npy_intp n,
                      const npy_intp *strides);
