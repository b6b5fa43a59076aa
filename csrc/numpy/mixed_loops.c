/* The inner loop for integers and quad numbers, which learns from the dtypes how each argument is stored. It
 * must be given the GIL if an argument is an object or the result is quad. */
#include "numpy/integers.h"
#include "numpy/quad.h"

static int refuse_rounding(const PyUFuncObject *ufunc) {
    PyGILState_STATE state = PyGILState_Ensure();
    PyErr_Format(PyExc_OverflowError,
                 "an integer has more digits than %s can carry, and the result depends on them", ufunc->name);
    PyGILState_Release(state);
    return -1;
}

/* Any object is the same for all these elements. */
static int run_stretch(PyArrayMethod_Context *context, task t, bool has_gil, char **arrays, npy_intp n,
                       npy_intp *strides) {
    const PyUFuncObject *ufunc = (PyUFuncObject *)context->caller;
    python_integer integers[MAX_ARGUMENTS] = {0};
    for (int k = 0; k < ufunc->nin; k++) {
        if (context->descriptors[k]->type_num != NPY_OBJECT) continue;
        if (!read_integer(*(PyObject **)arrays[k], &t, k, integers + k)) return -1;
        arrays[k] = (char *)integers[k].words, strides[k] = 0;
    }
    PyThreadState *state = has_gil && n > FEW_ELEMENTS ? PyEval_SaveThread() : NULL;
    bool is_right = ufunc->nout == 2 ? evaluate_sums(&t, arrays, n, strides)
                                     : bears_truncation(&t, integers, arrays, n, strides);
    if (is_right && ufunc->nout == 1) plain_loop(arrays, &n, strides, &t);
    if (state) PyEval_RestoreThread(state);
    return is_right ? 0 : refuse_rounding(ufunc);
}

int mixed_loop(PyArrayMethod_Context *context, char *const *arrays, const npy_intp *n,
               const npy_intp *strides, NpyAuxData *Py_UNUSED(data)) {
    const PyUFuncObject *ufunc = (PyUFuncObject *)context->caller;
    const loop_table *table = table_of(context->caller);
    PyArray_Descr *const *dtypes = context->descriptors, *result = dtypes[ufunc->nin];
    task t = table->tasks[PyDataType_ISCOMPLEX(result) ? table->count - 1 : 0];
    int storage = storage_of_dtype(result), first = t.signature == ORDERED;
    if (storage < 0) return -1;
    t.format = (format_id)(storage - STORED_FLOAT);
    bool has_gil = is_quad(NPY_DTYPE(result));
    npy_intp length = *n;
    for (int k = first; k < ufunc->nin; k++) {
        bool is_object = dtypes[k]->type_num == NPY_OBJECT;
        int own = is_object || dtypes[k] == result ? storage : storage_of_dtype(dtypes[k]);
        if (own < 0) return -1;
        t.stored[k - first] = own == storage ? AS_CALLED : own, has_gil |= is_object;
        if (is_object && strides[k]) length = 1;
    }
    for (npy_intp start = 0; start < *n; start += length) {
        char *from[MAX_OPERANDS];
        npy_intp steps[MAX_OPERANDS];
        for (int k = 0; k < ufunc->nargs; k++)
            from[k] = arrays[k] + start * strides[k], steps[k] = strides[k];
        if (run_stretch(context, t, has_gil, from, length, steps) < 0) return -1;
    }
    return 0;
}
