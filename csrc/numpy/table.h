/* What belongs to each ufunc. */
#pragma once

#include <stdbool.h>

#include "numpy/loops.h"

enum { MAX_LOOPS = 6, MAX_OPERANDS = MAX_ARGUMENTS + 1 }; /* as many as a function of pairs has */

/* All that a ufunc borrows, which is therefore never freed. */
typedef struct {
    task tasks[MAX_LOOPS]; /* the first is for float64, and the last is complex if any is */
    void *data[MAX_LOOPS];
    PyUFuncGenericFunction loops[MAX_LOOPS];
    char types[MAX_LOOPS * MAX_OPERANDS];
    int count;
    bool has_quad_loops;
    char docstring[];
} loop_table;

static inline loop_table *table_of(PyObject *ufunc) { return ((PyUFuncObject *)ufunc)->data[0]; }
